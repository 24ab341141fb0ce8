import type { Gender, Issuer } from './holder.js';
import { fromParts, toParts } from './parts.js';
import type { Region } from './region.js';
import type { TaiwanId } from './rules.js';

/**
 * The ID with another region, and the check digit to match.
 *
 * @example
 * ```ts
 * import { parse, setRegion } from '@taiwan-id/core';
 *
 * setRegion(parse('A123456789'), 'B'); // => 'B123456780'
 * ```
 */
export function setRegion(id: TaiwanId, region: Region): TaiwanId {
  return fromParts({ ...toParts(id), region });
}

/**
 * The ID with another gender, and the check digit to match.
 *
 * @example
 * ```ts
 * import { parse, setGender } from '@taiwan-id/core';
 *
 * setGender(parse('A123456789'), 'female'); // => 'A223456781'
 * ```
 */
export function setGender(id: TaiwanId, gender: Gender): TaiwanId {
  return fromParts({ ...toParts(id), gender });
}

/**
 * The ID with another issuer, and the check digit to match.
 *
 * @example
 * ```ts
 * import { parse, setIssuer } from '@taiwan-id/core';
 *
 * setIssuer(parse('A123456789'), 'national-immigration-agency'); // => 'A823456783'
 * ```
 */
export function setIssuer(id: TaiwanId, issuer: Issuer): TaiwanId {
  return fromParts({ ...toParts(id), issuer });
}
