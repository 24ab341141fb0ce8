import { LETTERS } from '../format/layout.js';
import { requireOneOf } from '../format/require-one-of.js';
import type { CharsOf } from './chars-of.js';
import { requirePersonalId } from './parse.js';
import type { PersonalId } from './rules.js';

/** The first letter of a number: where it was first issued. */
export type Region = CharsOf<typeof LETTERS>;

/** A region that still exists has an ISO 3166-2 code. A retired one has the region that absorbed it. */
export type RegionInfo =
  | { readonly isoCode: string; readonly successor?: undefined }
  | { readonly isoCode: undefined; readonly successor: Region };

/** Every region, from A to Z. */
export const REGIONS: readonly Region[] = /* @__PURE__ */ Object.freeze(
  /* @__PURE__ */ Array.from(LETTERS) as Region[],
);

// prettier-ignore
const ISO_CODE_OR_SUCCESSOR: Record<Region, `TW-${string}` | Region> = {
  A: 'TW-TPE', B: 'TW-TXG', C: 'TW-KEE', D: 'TW-TNN', E: 'TW-KHH', F: 'TW-NWT', G: 'TW-ILA', H: 'TW-TAO',
  I: 'TW-CYI', J: 'TW-HSQ', K: 'TW-MIA', M: 'TW-NAN', N: 'TW-CHA', O: 'TW-HSZ', P: 'TW-YUN', Q: 'TW-CYQ',
  T: 'TW-PIF', U: 'TW-HUA', V: 'TW-TTT', W: 'TW-KIN', X: 'TW-PEN', Z: 'TW-LIE',
  L: 'B', R: 'D', S: 'E', Y: 'A',
};

/**
 * Whether a value is a region letter.
 *
 * @example
 * ```ts
 * import { isRegion } from '@taiwan-id/core';
 *
 * ['A', 'a', 'AB'].filter(isRegion); // => ['A']
 * ```
 */
export function isRegion(value: unknown): value is Region {
  return REGIONS.includes(value as Region);
}

/**
 * The region letter of a number.
 *
 * @example
 * ```ts
 * import { getRegion, parse } from '@taiwan-id/core';
 *
 * getRegion(parse('A123456789')); // => 'A'
 * ```
 */
export function getRegion(id: PersonalId): Region {
  return requirePersonalId(id).charAt(0) as Region;
}

/**
 * A region's ISO 3166-2 code or, for a retired letter, its successor.
 *
 * @example
 * ```ts
 * import { getRegionInfo } from '@taiwan-id/core';
 *
 * getRegionInfo('A'); // => { isoCode: 'TW-TPE' }
 * getRegionInfo('L'); // => { isoCode: undefined, successor: 'B' }
 * ```
 */
export function getRegionInfo(region: Region): RegionInfo {
  const entry = ISO_CODE_OR_SUCCESSOR[requireOneOf('region', region, REGIONS)];
  return isRegion(entry) ? { isoCode: undefined, successor: entry } : { isoCode: entry };
}
