import type { PersonalId } from '@taiwan-id/core';
import { redact } from '@taiwan-id/core/scan';

/** What takes the place of each whole number. Without it, the last four digits become `*`. */
export type Replace = string | ((id: PersonalId) => string) | undefined;

const ANY_SHAPE = { legacy: true, spaced: true };

/** A number's text with core's mask on it, which keeps its length. */
export function masked(text: string): string {
  return redact(text, ANY_SHAPE);
}

export function replacementOf(id: PersonalId, replace: NonNullable<Replace>): string {
  const text: unknown = typeof replace === 'function' ? replace(id) : replace;
  if (typeof text !== 'string')
    throw new TypeError('replace must be a string, or a function that returns one.');
  return text;
}
