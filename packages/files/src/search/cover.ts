import type { PersonalId } from '@taiwan-id/core';

/** What takes the place of each whole number. Without it, the last four digits become `*`. */
export type Replace = string | ((id: PersonalId) => string) | undefined;

const LAST_FOUR_DIGITS = /[0-9０-９](?=(?:[^0-9０-９]*[0-9０-９]){0,3}$)/g;

/** A number's text with core's mask on it, which keeps its length. It may have gaps that core would not find. */
export function masked(text: string): string {
  return text.replace(LAST_FOUR_DIGITS, '*');
}

export function replacementOf(id: PersonalId, replace: NonNullable<Replace>): string {
  const text: unknown = typeof replace === 'function' ? replace(id) : replace;
  if (typeof text !== 'string')
    throw new TypeError('replace must be a string, or a function that returns one.');
  return text;
}

/** A function cannot be sent to a thread, but a pseudonymizer can be made again there. */
const KEYS = new WeakMap<object, Uint8Array>();

export function rememberKey(replace: object, key: Uint8Array): void {
  KEYS.set(replace, key);
}

export function keyOf(replace: object): Uint8Array | undefined {
  return KEYS.get(replace);
}
