import { hiddenRange, withStars, type HideOption } from './hide.js';
import { requirePersonalId } from './parse.js';
import type { PersonalId } from './rules.js';

/**
 * Hides the last four digits, as the government's rule for display does, or the characters that `hide` names.
 * Few numbers fit a mask, so it does not make a number anonymous.
 *
 * @example
 * ```ts
 * import { mask, parse } from '@taiwan-id/core';
 *
 * const id = parse('A123456789');
 *
 * [id].map(mask); // => ['A12345****']
 * mask(id, { hide: [3, 7] }); // => 'A12****789'
 * mask(id, { hide: [4, -3] }); // => 'A123***789'
 * ```
 */
export function mask(id: PersonalId, options: HideOption | undefined): string;
// Last, because `ids.map(mask)` infers from the last signature.
export function mask(id: PersonalId): string;
export function mask(id: PersonalId, options?: HideOption): string {
  return withStars(requirePersonalId(id), ...hiddenRange(options));
}
