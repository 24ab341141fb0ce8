import { requireOneOf } from '../format/require-one-of.js';
import { getGender, getIssuer, holderCode, type Gender, type Issuer } from './holder.js';
import { parse, requirePersonalId } from './parse.js';
import { getRegion, REGIONS, type Region } from './region.js';
import { checkDigit, type PersonalId, type TaiwanId } from './rules.js';

/** One decimal digit. */
export type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;

/** An ID taken apart. The check digit is computed, so every such record is a valid ID. */
export interface Parts {
  readonly region: Region;
  readonly gender: Gender;
  readonly issuer: Issuer;
  readonly serial: readonly [Digit, Digit, Digit, Digit, Digit, Digit, Digit];
}

/**
 * Takes an ID apart.
 *
 * @example
 * ```ts
 * import { parse, toParts } from '@taiwan-id/core';
 *
 * toParts(parse('A123456789'));
 * // => { region: 'A', gender: 'male', issuer: 'household-registration-office', serial: [2, 3, 4, 5, 6, 7, 8] }
 * ```
 */
export function toParts(id: TaiwanId): Parts {
  const serial = Array.from(parse(id).slice(2, -1), Number) as unknown as Parts['serial'];
  return { region: getRegion(id), gender: getGender(id), issuer: getIssuer(id), serial };
}

/**
 * Puts an ID together and adds its check digit.
 *
 * @example
 * ```ts
 * import { fromParts } from '@taiwan-id/core';
 *
 * fromParts({ region: 'A', gender: 'male', issuer: 'national-immigration-agency', serial: [0, 0, 0, 0, 0, 0, 1] });
 * // => 'A800000014'
 * ```
 */
export function fromParts(parts: Parts): TaiwanId {
  if (Object(parts) !== parts) throw new TypeError('parts must be { region, gender, issuer, serial }.');
  const { region, gender, issuer, serial } = parts;
  return withCheckDigit(
    requireOneOf('region', region, REGIONS) + holderCode(gender, issuer) + joinSerial(serial),
  );
}

/** The caller vouches for the nine characters. */
export function withCheckDigit(body: string): TaiwanId {
  return `${body}${checkDigit(body)}` as TaiwanId;
}

function joinSerial(serial: unknown): string {
  // Array.from turns the holes of a sparse array, which `every` would pass over, into undefined.
  const digits: unknown[] = Array.isArray(serial) && serial.length === 7 ? Array.from(serial) : [];
  if (digits.length > 0 && digits.every(isDigit)) return digits.join('');
  throw new TypeError('serial must be an array of seven integers from 0 to 9.');
}

function isDigit(value: unknown): value is Digit {
  return typeof value === 'number' && Number.isInteger(value) && value >= 0 && value <= 9;
}

/**
 * The check digit of an ID, or the one that its parts call for.
 *
 * @example
 * ```ts
 * import { checksum, parse } from '@taiwan-id/core';
 *
 * checksum(parse('A123456789')); // => 9
 * ```
 */
export function checksum(idOrParts: PersonalId | Parts): Digit {
  return checkDigit(
    typeof idOrParts === 'string' ? requirePersonalId(idOrParts) : fromParts(idOrParts),
  ) as Digit;
}
