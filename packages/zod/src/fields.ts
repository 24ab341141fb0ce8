import * as personal from '@taiwan-id/core';
import * as business from '@taiwan-id/core/business';
import * as citizenCertificate from '@taiwan-id/core/citizen-certificate';
import * as donationCode from '@taiwan-id/core/donation-code';
import * as mobileBarcode from '@taiwan-id/core/mobile-barcode';
import { findExclusion, requireKnownValues } from './exclusion.js';
import { defineField, type Field, type Rules } from './field.js';
import type {
  BusinessNumberOptions,
  PersonalOrBusinessOptions,
  SchemaOptions,
  TaiwanIdOptions,
} from './options.js';

/** A national ID, then a resident's number of each category: whatever the options, one of them passes. */
const PERSONAL_EXAMPLES = ['A123456789', 'A800000014', 'A870000015', 'A880000018', 'A890000011'];

function personalRules(options: TaiwanIdOptions): Rules {
  requireKnownValues(options);
  const { legacy } = options;
  return {
    kind: 'personal',
    description: 'Taiwan national ID or resident certificate number',
    example: PERSONAL_EXAMPLES.find((id) => !findExclusion(personal.parse(id), options)) ?? 'A123456789',
    shape: [
      ['A-Z', ''],
      [legacy ? '1289A-D' : '1289', ''],
      ['0-9', '{8}'],
    ],
    safeParse: (value, { normalize }) => personal.safeParse(value, { normalize, legacy }),
    exclude(parsed, value, normalize) {
      // A refused value may still be a valid old-format number.
      const id = personal.safeParse(parsed ?? value, { normalize, legacy: true }).data;
      return id && findExclusion(id, options);
    },
  };
}

function businessRules({ rule }: BusinessNumberOptions): Rules {
  return {
    kind: 'business',
    description: 'Taiwan business number',
    example: '04595257',
    shape: [['0-9', '{8}']],
    safeParse: (value, { normalize }) => business.safeParse(value, { normalize, rule }),
  };
}

export function taiwanIdField(options: TaiwanIdOptions = {}): Field {
  return defineField([personalRules(options)], options);
}

export function businessNumberField(options: BusinessNumberOptions = {}): Field {
  return defineField([businessRules(options)], options);
}

export function personalOrBusinessField(options: PersonalOrBusinessOptions = {}): Field {
  const [person, company] = [personalRules(options), businessRules(options)];
  const startsWithDigit = (value: unknown): boolean =>
    typeof value === 'number' || (typeof value === 'string' && /^\d/.test(personal.normalize(value)));
  return defineField([person, company], options, (value) => (startsWithDigit(value) ? company : person));
}

export function mobileBarcodeField(options: SchemaOptions = {}): Field {
  const rules: Rules = {
    kind: 'mobile-barcode',
    description: 'Taiwan e-invoice mobile barcode',
    example: '/ABC+123',
    shape: [
      ['/', ''],
      ['0-9A-Z.+\\-', '{7}'],
    ],
    safeParse: mobileBarcode.safeParse,
  };
  return defineField([rules], options);
}

export function donationCodeField(options: SchemaOptions = {}): Field {
  const rules: Rules = {
    kind: 'donation-code',
    description: 'Taiwan e-invoice donation code',
    example: '00123',
    shape: [['0-9', '{3,7}']],
    safeParse: donationCode.safeParse,
  };
  return defineField([rules], options);
}

export function citizenCertificateField(options: SchemaOptions = {}): Field {
  const rules: Rules = {
    kind: 'citizen-certificate',
    description: 'Taiwan Citizen Digital Certificate barcode',
    example: 'AB12345678901234',
    shape: [
      ['A-Z', '{2}'],
      ['0-9', '{14}'],
    ],
    safeParse: citizenCertificate.safeParse,
  };
  return defineField([rules], options);
}
