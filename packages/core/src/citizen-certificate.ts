// 自然人憑證條碼: two capitals and fourteen digits. It has no checksum.
import type { Branded } from './format/brand.js';
import { CITIZEN_CERTIFICATE } from './format/invoice-layouts.js';
import { defineKind, type Kind } from './format/kind.js';

export type * from './format/public-types.js';

/** A valid Citizen Digital Certificate barcode, such as `AB12345678901234`. */
export type CitizenCertificate = Branded<'CitizenCertificate'>;

type Functions = Kind<CitizenCertificate>;

const kind: Functions = defineKind({ layout: CITIZEN_CERTIFICATE });

/**
 * Whether a value is a citizen certificate barcode, exactly as given.
 *
 * @example
 * ```ts
 * import { isValid } from '@taiwan-id/core/citizen-certificate';
 *
 * isValid('AB12345678901234'); // => true
 * ```
 */
export const isValid: Functions['isValid'] = kind.isValid;

/**
 * The citizen certificate barcode, or the first thing wrong with the value. Never throws.
 *
 * @example
 * ```ts
 * import { safeParse } from '@taiwan-id/core/citizen-certificate';
 *
 * safeParse('AB12').error; // => { code: 'invalid-length', expected: 16, direction: 'too-short' }
 * ```
 */
export const safeParse: Functions['safeParse'] = kind.safeParse;

/**
 * The citizen certificate barcode, or a thrown `TaiwanIdError`.
 *
 * @example
 * ```ts
 * import { parse } from '@taiwan-id/core/citizen-certificate';
 *
 * parse('ab 1234567 8901234', { normalize: true }); // => 'AB12345678901234'
 * ```
 */
export const parse: Functions['parse'] = kind.parse;

/**
 * What a person typed, as canonical text.
 *
 * @example
 * ```ts
 * import { normalize } from '@taiwan-id/core/citizen-certificate';
 *
 * normalize('ab 1234567 8901234'); // => 'AB12345678901234'
 * ```
 */
export const normalize: Functions['normalize'] = kind.normalize;
