import type { PersonalId } from '@taiwan-id/core';
import type { FoundNumber } from './numbers.js';

/** What takes the place of each whole number. Without it, the last four digits become `*`. */
export type Replace = string | ((id: PersonalId) => string) | undefined;

/** `undefined` for the mask. A function is never given a look-alike. */
export function replacementOf({ id, isLookAlike }: FoundNumber, replace: Replace): string | undefined {
  if (replace === undefined || (isLookAlike && typeof replace === 'function')) return undefined;
  const text: unknown = typeof replace === 'function' ? replace(id as PersonalId) : replace;
  if (typeof text !== 'string')
    throw new TypeError('replace must be a string, or a function that returns one.');
  return text;
}

export function isSameLengthToken(text: string): boolean {
  return /^ID-[a-z]{7}$/.test(text);
}

/** What `pseudonymizer` was given. */
export interface TokenRecipe {
  readonly key: Uint8Array;
  readonly sameLength: boolean | undefined;
}

/** A function cannot be sent to a thread, but a pseudonymizer can be made again there. */
const RECIPES = new WeakMap<object, TokenRecipe>();

export function rememberRecipe(replace: object, recipe: TokenRecipe): void {
  RECIPES.set(replace, recipe);
}

export function recipeOf(replace: object): TokenRecipe | undefined {
  return RECIPES.get(replace);
}
