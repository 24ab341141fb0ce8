import type { PersonalId, TaiwanId } from '@taiwan-id/core';
import type { BusinessNumber } from '@taiwan-id/core/business';
import type { CitizenCertificate } from '@taiwan-id/core/citizen-certificate';
import type { DonationCode } from '@taiwan-id/core/donation-code';
import type { MobileBarcode } from '@taiwan-id/core/mobile-barcode';
import { pipe, string, unknown, type ZodType } from 'zod';
import type { Field } from './field.js';
import * as fields from './fields.js';
import type {
  BusinessNumberOptions,
  CurrentFormatOptions,
  SchemaOptions,
  TaiwanIdOptions,
} from './options.js';

export type { BusinessNumberOptions, IssueParams, SchemaOptions, TaiwanIdOptions } from './options.js';

function toSchema<Value>({ check, inputMeta, outputMeta }: Field): ZodType<Value, string> {
  return pipe(unknown().check(check).meta(inputMeta), string().meta(outputMeta)) as unknown as ZodType<
    Value,
    string
  >;
}

/**
 * A national ID or resident certificate number.
 *
 * @example
 * ```ts
 * import { getRegion, toParts } from '@taiwan-id/core';
 * import { taiwanId } from '@taiwan-id/zod';
 *
 * getRegion(taiwanId().parse(' a123456789 ')); // => 'A'
 * taiwanId({ legacy: true }).parse('AB23456789'); // => 'AB23456789'
 * toParts(taiwanId({ legacy: true }).parse('AB23456789')); // compile error: not assignable
 * ```
 */
export function taiwanId(options?: CurrentFormatOptions): ZodType<TaiwanId, string>;
export function taiwanId(options?: TaiwanIdOptions): ZodType<PersonalId, string>;
export function taiwanId(options?: TaiwanIdOptions): ZodType<PersonalId, string> {
  return toSchema(fields.taiwanIdField(options));
}

/**
 * A business number (統一編號).
 *
 * @example
 * ```ts
 * import { businessNumber } from '@taiwan-id/zod';
 *
 * businessNumber().parse('0459-5252'); // => '04595252'
 * ```
 */
export function businessNumber(options?: BusinessNumberOptions): ZodType<BusinessNumber, string> {
  return toSchema(fields.businessNumberField(options));
}

/**
 * An e-invoice mobile barcode (手機條碼).
 *
 * @example
 * ```ts
 * import { mobileBarcode } from '@taiwan-id/zod';
 *
 * mobileBarcode().parse('/ab-12+.'); // => '/AB-12+.'
 * ```
 */
export function mobileBarcode(options?: SchemaOptions): ZodType<MobileBarcode, string> {
  return toSchema(fields.mobileBarcodeField(options));
}

/**
 * An e-invoice donation code (捐贈碼).
 *
 * @example
 * ```ts
 * import { donationCode } from '@taiwan-id/zod';
 *
 * donationCode().parse('００１２３'); // => '00123'
 * ```
 */
export function donationCode(options?: SchemaOptions): ZodType<DonationCode, string> {
  return toSchema(fields.donationCodeField(options));
}

/**
 * A Citizen Digital Certificate barcode (自然人憑證條碼).
 *
 * @example
 * ```ts
 * import { citizenCertificate } from '@taiwan-id/zod';
 *
 * citizenCertificate().parse('ab12345678901234'); // => 'AB12345678901234'
 * ```
 */
export function citizenCertificate(options?: SchemaOptions): ZodType<CitizenCertificate, string> {
  return toSchema(fields.citizenCertificateField(options));
}
