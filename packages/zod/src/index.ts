import { optional, pipe, string, unknown, type ZodOptional, type ZodType } from 'zod/v4';
import type { Field } from './field.js';
import * as fields from './fields.js';
import type { CurrentFormat, OptionalOption, Toggle } from './options.js';
import type {
  BusinessNumber,
  BusinessNumberOptions,
  CitizenCertificate,
  DonationCode,
  MobileBarcode,
  PersonalId,
  PersonalOrBusinessOptions,
  SchemaOptions,
  TaiwanId,
  TaiwanIdOptions,
} from './public-types.js';
import { withUnionErrorMap } from './unions.js';

export type * from './public-types.js';

// Each function's last signature is the plain one, since that is what `ReturnType` sees.
type Schema<Value, Optional extends Toggle> = true extends Optional
  ? ZodOptional<ZodType<Value | undefined, string>>
  : ZodType<Value, string>;

function toSchema({ check, isOptional, inputMeta, outputMeta }: Field): ZodType {
  const input = withUnionErrorMap(unknown().check(check).meta(inputMeta));
  const output = string().meta(outputMeta);
  return isOptional ? optional(pipe(input, optional(output))) : pipe(input, output);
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
export function taiwanId<Optional extends Toggle = false>(
  options?: TaiwanIdOptions & CurrentFormat & OptionalOption<Optional>,
): Schema<TaiwanId, Optional>;
export function taiwanId<Optional extends Toggle = false>(
  options?: TaiwanIdOptions & OptionalOption<Optional>,
): Schema<PersonalId, Optional>;
export function taiwanId(options?: TaiwanIdOptions): ZodType<PersonalId, string>;
export function taiwanId(options?: TaiwanIdOptions): ZodType {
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
 * businessNumber({ optional: true }).parse(' '); // => undefined
 * ```
 */
export function businessNumber<Optional extends Toggle = false>(
  options?: BusinessNumberOptions & OptionalOption<Optional>,
): Schema<BusinessNumber, Optional>;
export function businessNumber(options?: BusinessNumberOptions): ZodType<BusinessNumber, string>;
export function businessNumber(options?: BusinessNumberOptions): ZodType {
  return toSchema(fields.businessNumberField(options));
}

/**
 * A personal or a business number. A value that starts with a digit is judged as a business number.
 *
 * @example
 * ```ts
 * import { personalOrBusiness } from '@taiwan-id/zod';
 *
 * personalOrBusiness().parse('a123456789'); // => 'A123456789'
 * personalOrBusiness().safeParse('0459').error?.issues[0]?.message;
 * // => 'The business number is too short: it must have 8 digits.'
 * ```
 */
export function personalOrBusiness<Optional extends Toggle = false>(
  options?: PersonalOrBusinessOptions & CurrentFormat & OptionalOption<Optional>,
): Schema<TaiwanId | BusinessNumber, Optional>;
export function personalOrBusiness<Optional extends Toggle = false>(
  options?: PersonalOrBusinessOptions & OptionalOption<Optional>,
): Schema<PersonalId | BusinessNumber, Optional>;
export function personalOrBusiness(options?: PersonalOrBusinessOptions): ZodType {
  return toSchema(fields.personalOrBusinessField(options));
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
export function mobileBarcode<Optional extends Toggle = false>(
  options?: SchemaOptions & OptionalOption<Optional>,
): Schema<MobileBarcode, Optional>;
export function mobileBarcode(options?: SchemaOptions): ZodType<MobileBarcode, string>;
export function mobileBarcode(options?: SchemaOptions): ZodType {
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
export function donationCode<Optional extends Toggle = false>(
  options?: SchemaOptions & OptionalOption<Optional>,
): Schema<DonationCode, Optional>;
export function donationCode(options?: SchemaOptions): ZodType<DonationCode, string>;
export function donationCode(options?: SchemaOptions): ZodType {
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
export function citizenCertificate<Optional extends Toggle = false>(
  options?: SchemaOptions & OptionalOption<Optional>,
): Schema<CitizenCertificate, Optional>;
export function citizenCertificate(options?: SchemaOptions): ZodType<CitizenCertificate, string>;
export function citizenCertificate(options?: SchemaOptions): ZodType {
  return toSchema(fields.citizenCertificateField(options));
}
