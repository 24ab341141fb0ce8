import type { PersonalId, TaiwanId } from '@taiwan-id/core';
import type { BusinessNumber } from '@taiwan-id/core/business';
import type { CitizenCertificate } from '@taiwan-id/core/citizen-certificate';
import type { DonationCode } from '@taiwan-id/core/donation-code';
import type { MobileBarcode } from '@taiwan-id/core/mobile-barcode';
import { globalRegistry, pipe, string, unknown, type ZodMiniType } from 'zod/mini';
import type { Field } from './field.js';
import * as fields from './fields.js';
import type {
  BusinessNumberOptions,
  CurrentFormatOptions,
  SchemaOptions,
  TaiwanIdOptions,
} from './options.js';

export type { BusinessNumberOptions, IssueParams, SchemaOptions, TaiwanIdOptions } from './options.js';

function toSchema<Value>({ check, inputMeta, outputMeta }: Field): ZodMiniType<Value, string> {
  const input = unknown().check(check).register(globalRegistry, inputMeta);
  const output = string().register(globalRegistry, outputMeta);
  return pipe(input, output) as unknown as ZodMiniType<Value, string>;
}

/**
 * A national ID or resident certificate number.
 *
 * @example
 * ```ts
 * import { getRegion, toParts } from '@taiwan-id/core';
 * import { taiwanId } from '@taiwan-id/zod/mini';
 *
 * getRegion(taiwanId().parse(' a123456789 ')); // => 'A'
 * taiwanId({ legacy: true }).parse('AB23456789'); // => 'AB23456789'
 * toParts(taiwanId({ legacy: true }).parse('AB23456789')); // compile error: not assignable
 * ```
 */
export function taiwanId(options?: CurrentFormatOptions): ZodMiniType<TaiwanId, string>;
export function taiwanId(options?: TaiwanIdOptions): ZodMiniType<PersonalId, string>;
export function taiwanId(options?: TaiwanIdOptions): ZodMiniType<PersonalId, string> {
  return toSchema(fields.taiwanIdField(options));
}

/**
 * A business number (統一編號).
 *
 * @example
 * ```ts
 * import { businessNumber } from '@taiwan-id/zod/mini';
 *
 * businessNumber().parse('0459-5252'); // => '04595252'
 * ```
 */
export function businessNumber(options?: BusinessNumberOptions): ZodMiniType<BusinessNumber, string> {
  return toSchema(fields.businessNumberField(options));
}

/**
 * An e-invoice mobile barcode (手機條碼).
 *
 * @example
 * ```ts
 * import { mobileBarcode } from '@taiwan-id/zod/mini';
 *
 * mobileBarcode().parse('/ab-12+.'); // => '/AB-12+.'
 * ```
 */
export function mobileBarcode(options?: SchemaOptions): ZodMiniType<MobileBarcode, string> {
  return toSchema(fields.mobileBarcodeField(options));
}

/**
 * An e-invoice donation code (捐贈碼).
 *
 * @example
 * ```ts
 * import { donationCode } from '@taiwan-id/zod/mini';
 *
 * donationCode().parse('００１２３'); // => '00123'
 * ```
 */
export function donationCode(options?: SchemaOptions): ZodMiniType<DonationCode, string> {
  return toSchema(fields.donationCodeField(options));
}

/**
 * A Citizen Digital Certificate barcode (自然人憑證條碼).
 *
 * @example
 * ```ts
 * import { citizenCertificate } from '@taiwan-id/zod/mini';
 *
 * citizenCertificate().parse('ab12345678901234'); // => 'AB12345678901234'
 * ```
 */
export function citizenCertificate(options?: SchemaOptions): ZodMiniType<CitizenCertificate, string> {
  return toSchema(fields.citizenCertificateField(options));
}
