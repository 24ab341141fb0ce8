// 捐贈碼: three to seven digits, and leading zeros count. It has no checksum.
import type { Branded } from './format/brand.js';
import { DONATION_CODE, SHORTEST_DONATION_CODE } from './format/invoice-layouts.js';
import { defineKind, type Kind } from './format/kind.js';

export type * from './format/public-types.js';

/** A valid e-invoice donation code, such as `00123`. */
export type DonationCode = Branded<'DonationCode'>;

type Functions = Kind<DonationCode>;

const kind: Functions = defineKind({ layout: DONATION_CODE, minLength: SHORTEST_DONATION_CODE });

/**
 * Whether a value is a donation code, exactly as given.
 *
 * @example
 * ```ts
 * import { isValid } from '@taiwan-id/core/donation-code';
 *
 * isValid('00123'); // => true
 * ```
 */
export const isValid: Functions['isValid'] = kind.isValid;

/**
 * The donation code, or the first thing wrong with the value. Never throws.
 *
 * @example
 * ```ts
 * import { safeParse } from '@taiwan-id/core/donation-code';
 *
 * safeParse('12').error; // => { code: 'invalid-length', expected: 3, direction: 'too-short' }
 * ```
 */
export const safeParse: Functions['safeParse'] = kind.safeParse;

/**
 * The donation code, or a thrown `TaiwanIdError`.
 *
 * @example
 * ```ts
 * import { parse } from '@taiwan-id/core/donation-code';
 *
 * parse('００１２３', { normalize: true }); // => '00123'
 * ```
 */
export const parse: Functions['parse'] = kind.parse;

/**
 * What a person typed, as canonical text.
 *
 * @example
 * ```ts
 * import { normalize } from '@taiwan-id/core/donation-code';
 *
 * normalize('００１２３'); // => '00123'
 * ```
 */
export const normalize: Functions['normalize'] = kind.normalize;
