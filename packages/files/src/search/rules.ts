import type { FindOptions } from '@taiwan-id/core/scan';
import { encodingIn, type SearchOptions } from '../options.js';
import type { Encoding } from '../records.js';

/** What counts as a number. */
export interface Rules extends FindOptions {
  readonly legacy: boolean;
  readonly spaced: boolean;
  readonly embedded: boolean;
  /** Read bytes in this encoding alone. */
  readonly encoding: Encoding | undefined;
}

export function rulesOf(options: SearchOptions): Rules {
  const { legacy = false, spaced = true, embedded = false } = options;
  return { legacy, spaced, embedded, encoding: encodingIn(options) };
}

/** The bytes before a number's first digit that can bear on it. */
export const BEHIND = 1024;
/** The most bytes in a number. Only invisible characters can take it past 60. */
export const LONGEST = 512;
/** The bytes after a number that can bear on it, unless its line ends sooner. */
export const AHEAD = 64;
