// 統一編號: eight digits, with a weighted sum that must divide by 5.
import type { Branded } from './format/brand.js';
import { defineKind, type Kind } from './format/kind.js';
import { DIGITS, repeat } from './format/layout.js';

export type * from './format/public-types.js';

/** A valid business number, such as `04595257`. */
export type BusinessNumber = Branded<'BusinessNumber'>;

/** Which checksum to apply. */
export interface BusinessOptions {
  /** The rule in force before 2023-04-01, when the sum had to divide by 10. It refuses newer businesses. */
  readonly rule?: 'pre-2023' | undefined;
}

const WEIGHTS = [1, 2, 1, 2, 1, 2, 4, 1];
/** It adds up, but e-invoices use it to mean "no business". It is refused as `invalid-checksum`. */
const NO_BUSINESS = '00000000';

function addsUp(text: string, options: BusinessOptions | undefined): boolean {
  const divisor = options?.rule === 'pre-2023' ? 10 : 5;
  let sum = 0;
  for (let index = 0; index < WEIGHTS.length; index++) {
    const product = DIGITS.indexOf(text.charAt(index)) * WEIGHTS[index]!;
    sum += Math.floor(product / 10) + (product % 10);
  }
  // A seventh digit of 7 gives 28, whose digits add to 10, and that may count as either 0 or 1.
  return (
    text !== NO_BUSINESS && (sum % divisor === 0 || (text.charAt(6) === '7' && (sum + 1) % divisor === 0))
  );
}

type Functions = Kind<BusinessNumber, BusinessOptions>;

const kind: Functions = defineKind({ layout: repeat(DIGITS, WEIGHTS.length), addsUp });

/**
 * Whether a value is a business number, exactly as given.
 *
 * @example
 * ```ts
 * import { isValid } from '@taiwan-id/core/business';
 *
 * isValid('04595252'); // => true
 * isValid('04595252', { rule: 'pre-2023' }); // => false
 * ```
 */
export const isValid: Functions['isValid'] = kind.isValid;

/**
 * The business number, or the first thing wrong with the value. Never throws.
 *
 * @example
 * ```ts
 * import { safeParse } from '@taiwan-id/core/business';
 *
 * safeParse('04595253').error; // => { code: 'invalid-checksum' }
 * ```
 */
export const safeParse: Functions['safeParse'] = kind.safeParse;

/**
 * The business number, or a thrown `TaiwanIdError`.
 *
 * @example
 * ```ts
 * import { parse } from '@taiwan-id/core/business';
 *
 * parse('0459-5252', { normalize: true }); // => '04595252'
 * ```
 */
export const parse: Functions['parse'] = kind.parse;

/**
 * What a person typed, as canonical text.
 *
 * @example
 * ```ts
 * import { normalize } from '@taiwan-id/core/business';
 *
 * normalize('0459-5252'); // => '04595252'
 * ```
 */
export const normalize: Functions['normalize'] = kind.normalize;
