import * as personal from '@taiwan-id/core';
import * as business from '@taiwan-id/core/business';
import * as citizenCertificate from '@taiwan-id/core/citizen-certificate';
import * as donationCode from '@taiwan-id/core/donation-code';
import * as mobileBarcode from '@taiwan-id/core/mobile-barcode';
import { findExclusion, requireKnownValues } from './exclusion.js';
import { defineField, type Field } from './field.js';
import type { BusinessNumberOptions, SchemaOptions, TaiwanIdOptions } from './options.js';

export function taiwanIdField(options: TaiwanIdOptions = {}): Field {
  requireKnownValues(options);
  const { legacy } = options;
  return defineField(
    {
      kind: 'personal',
      shape: [
        ['A-Z', ''],
        [legacy ? '1289A-D' : '1289', ''],
        ['0-9', '{8}'],
      ],
      safeParse: (value, { normalize }) => personal.safeParse(value, { normalize, legacy }),
      exclude(parsed, value, normalize) {
        // A refused value may still be a valid old-format number.
        const id = parsed ?? personal.safeParse(value, { normalize, legacy: true }).data;
        return id && findExclusion(id, options);
      },
    },
    options,
  );
}

export function businessNumberField(options: BusinessNumberOptions = {}): Field {
  return defineField(
    {
      kind: 'business',
      shape: [['0-9', '{8}']],
      safeParse: (value, { normalize }) => business.safeParse(value, { normalize, rule: options.rule }),
    },
    options,
  );
}

export function mobileBarcodeField(options: SchemaOptions = {}): Field {
  const shape = [
    ['/', ''],
    ['0-9A-Z.+\\-', '{7}'],
  ] as const;
  return defineField({ kind: 'mobile-barcode', shape, safeParse: mobileBarcode.safeParse }, options);
}

export function donationCodeField(options: SchemaOptions = {}): Field {
  const shape = [['0-9', '{3,7}']] as const;
  return defineField({ kind: 'donation-code', shape, safeParse: donationCode.safeParse }, options);
}

export function citizenCertificateField(options: SchemaOptions = {}): Field {
  const shape = [
    ['A-Z', '{2}'],
    ['0-9', '{14}'],
  ] as const;
  return defineField(
    { kind: 'citizen-certificate', shape, safeParse: citizenCertificate.safeParse },
    options,
  );
}
