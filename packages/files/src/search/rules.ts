import { safeParse } from '@taiwan-id/core';
import type { FindOptions } from '@taiwan-id/core/scan';
import type { Endings } from '../document/digit-lists.js';
import { encodingIn, type SearchOptions } from '../options.js';
import type { Encoding } from '../records.js';
import type { RawBytes } from '../text/raw-bytes.js';

export interface Known {
  readonly has: (id: string) => boolean;
  /** Whether one of them fits a mask, which has `*` for any character. */
  readonly hasMask: (mask: string) => boolean;
  readonly endings: Endings;
}

/** What counts as a number. */
export interface SearchRules extends FindOptions {
  readonly legacy: boolean;
  readonly spaced: boolean;
  readonly embedded: boolean;
  readonly mistyped: boolean;
  readonly context: boolean;
  /** Which values to find that are not valid: look-alikes, those in a word too, all that have a number's shape, or none. */
  readonly invalid: 'look-alikes' | 'joined' | 'shapes' | 'none';
  /** `legacy` and `embedded`, each on unless it was switched off. What only these find is doubtful. */
  readonly widest: Pick<SearchRules, 'legacy' | 'embedded'> | undefined;
  /** Also report the numbers in a document's duplicate text, which saves remembering them all. */
  readonly keepsDuplicates?: boolean;
  readonly allowed: ReadonlySet<string>;
  /** Numbers that the file has been found to hold. They count wherever they stand, whatever touches them. */
  readonly known?: Known | undefined;
  readonly raw?: RawBytes | undefined;
  /** For a binary file that is reported as unread: only plain digits can be a doubtful number's. */
  readonly isUnreadFile?: boolean;
  /** For a folder's copy: an icon counts as read, and a file that cannot be read at all as an unread part, not an error. */
  readonly isInFolder: boolean;
  /** Read bytes in this encoding alone. */
  readonly encoding: Encoding | undefined;
}

export function searchRulesOf(
  options: SearchOptions & { readonly [Key in 'context' | 'isInFolder']?: boolean | undefined },
): SearchRules {
  const { legacy = false, spaced = true, embedded = false, mistyped = false, context = false } = options;
  const allowed = new Set(
    Array.from(options.allow ?? [], (text) => {
      const { data } = safeParse(text, { normalize: true, legacy: true });
      if (!data) throw new TypeError('allow must list valid numbers.');
      return data;
    }),
  );
  const encoding = encodingIn(options);
  const wide = { legacy: options.legacy ?? true, embedded: options.embedded ?? true };
  const widest = wide.legacy === legacy && wide.embedded === embedded ? undefined : wide;
  // With every field, so that the search meets one shape of object, and is compiled once.
  const unset = { keepsDuplicates: false, known: undefined, raw: undefined, isUnreadFile: false };
  return {
    legacy,
    spaced,
    embedded,
    mistyped,
    context,
    allowed,
    encoding,
    isInFolder: options.isInFolder ?? false,
    invalid: 'look-alikes',
    widest,
    ...unset,
  };
}

/** Rules that follow from others are made once for each. */
function derived(change: (rules: SearchRules) => Partial<SearchRules>): (rules: SearchRules) => SearchRules {
  const made = new WeakMap<SearchRules, SearchRules>();
  return (rules) => made.get(rules) ?? made.set(rules, { ...rules, ...change(rules) }).get(rules)!;
}

export const validOnly: (rules: SearchRules) => SearchRules = derived(() => ({ invalid: 'none' }));

export const forUnreadFile: (rules: SearchRules) => SearchRules = derived(() => ({ isUnreadFile: true }));

/** They find doubtful numbers too, and the values like them that are evidence against them. */
export const widened: (rules: SearchRules) => SearchRules = derived(({ widest, known }) => ({
  ...widest,
  invalid: known ? 'none' : 'shapes',
}));

/** Spaced shapes would be found among operators and coordinates. */
export function forRawBytes(rules: SearchRules, raw: RawBytes = {}): SearchRules {
  return { ...rules, spaced: false, raw, invalid: raw.hasPieces ? 'none' : rules.invalid };
}

/** The bytes before a number's first digit that can bear on it. */
export const BEHIND = 1024;
/** The most bytes in a number. Only invisible characters can take it past 60. */
export const LONGEST = 512;
/** The bytes after a number that can bear on it, unless its line ends sooner. */
export const AHEAD = 64;
