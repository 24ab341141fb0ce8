// 手機條碼: a slash, then seven digits, capitals, dots, pluses or hyphens. It has no checksum.
import type { Branded } from './format/brand.js';
import { MOBILE_BARCODE } from './format/invoice-layouts.js';
import { defineKind, type Kind } from './format/kind.js';
import { tidyKeepingDashes } from './format/tidy.js';

export type * from './format/public-types.js';

/** A valid e-invoice mobile barcode, such as `/AB-12+.`. */
export type MobileBarcode = Branded<'MobileBarcode'>;

type Functions = Kind<MobileBarcode>;

const kind: Functions = defineKind({
  layout: MOBILE_BARCODE,
  tidy: tidyKeepingDashes,
});

/**
 * Whether a value is a mobile barcode, exactly as given.
 *
 * @example
 * ```ts
 * import { isValid } from '@taiwan-id/core/mobile-barcode';
 *
 * isValid('/AB-12+.'); // => true
 * ```
 */
export const isValid: Functions['isValid'] = kind.isValid;

/**
 * The mobile barcode, or the first thing wrong with the value. Never throws.
 *
 * @example
 * ```ts
 * import { safeParse } from '@taiwan-id/core/mobile-barcode';
 *
 * safeParse('AB-12+.').error; // => { code: 'invalid-char', index: 0, expected: { kind: 'set', chars: ['/'] } }
 * ```
 */
export const safeParse: Functions['safeParse'] = kind.safeParse;

/**
 * The mobile barcode, or a thrown `TaiwanIdError`.
 *
 * @example
 * ```ts
 * import { parse } from '@taiwan-id/core/mobile-barcode';
 *
 * parse(' ／ab-12+.', { normalize: true }); // => '/AB-12+.'
 * ```
 */
export const parse: Functions['parse'] = kind.parse;

/**
 * What a person typed, as canonical text. Hyphens are data here, so they stay.
 *
 * @example
 * ```ts
 * import { normalize } from '@taiwan-id/core/mobile-barcode';
 *
 * normalize(' ／ab-12+.'); // => '/AB-12+.'
 * ```
 */
export const normalize: Functions['normalize'] = kind.normalize;
