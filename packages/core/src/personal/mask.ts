import { requirePersonalId } from './parse.js';
import type { PersonalId } from './rules.js';

const STARS = '****';

/**
 * Hides the last four digits, as the government's rule for display does. That leaves 1,000 candidates, so
 * it does not make a number anonymous.
 *
 * @example
 * ```ts
 * import { mask, parse } from '@taiwan-id/core';
 *
 * mask(parse('A123456789')); // => 'A12345****'
 * ```
 */
export function mask(id: PersonalId): string {
  return requirePersonalId(id).slice(0, -STARS.length) + STARS;
}
