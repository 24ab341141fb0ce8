// 國民身分證統一編號 and 外來人口統一證號: a region letter, a holder code, seven serial digits, a check digit.
import type { Branded } from '../format/brand.js';
import { DIGITS, LETTERS, repeat, type Layout } from '../format/layout.js';

/** A valid national ID or resident certificate number, such as `A123456789`. */
export type TaiwanId = Branded<'TaiwanId'>;
/** A valid resident certificate number in the format issued before 2021, such as `AB23456789`. */
export type LegacyId = Branded<'LegacyId'>;
/** A valid personal number in either format. */
export type PersonalId = TaiwanId | LegacyId;

export const LENGTH = 10;
export const HOLDER_CODES = '1289';
export const HOLDER_CODES_WITH_LEGACY: string = HOLDER_CODES + 'ABCD';
/** A character's value is its place here: A is 10, and O is 35. */
export const BY_VALUE = '0123456789ABCDEFGHJKLMNPQRSTUVXYWZIO';

export function layoutWith(holderCodes: string): Layout {
  return [LETTERS, holderCodes, ...repeat(DIGITS, 8)];
}

/**
 * What a character adds to the weighted sum, which must divide by 10. The weights are 9 down to 1, then 1
 * for the check digit. The region letter adds the tens of its value as well.
 */
export function term(index: number, char: string): number {
  const value = BY_VALUE.indexOf(char);
  return value * (9 - index || 1) + (index ? 0 : (value / 10) | 0);
}

/** The check digit for the first nine characters of `text`. */
export function checkDigit(text: string): number {
  let sum = 0;
  for (let index = 0; index < LENGTH - 1; index++) sum += term(index, text.charAt(index));
  return (10 - (sum % 10)) % 10;
}
