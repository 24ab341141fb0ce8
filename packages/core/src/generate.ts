import type { BusinessNumber } from './business.js';
import type { CitizenCertificate } from './citizen-certificate.js';
import type { DonationCode } from './donation-code.js';
import { requireOneOf } from './format/require-one-of.js';
import type { MobileBarcode } from './mobile-barcode.js';
import { GENDERS, ISSUERS, type Gender, type Issuer } from './personal/holder.js';
import { REGIONS, type Region } from './personal/region.js';
import type { LegacyId, TaiwanId } from './personal/rules.js';
import { draw, drawDistinct } from './random/draw.js';
import {
  businessSpace,
  citizenCertificateSpace,
  donationCodeSpace,
  mobileBarcodeSpace,
} from './random/other-spaces.js';
import { currentSpace, legacySpace, type Constraints } from './random/personal-spaces.js';
import { resolveRng, type RandomOptions } from './random/source.js';
import type { Space } from './random/space.js';

export type { RandomOptions };

const SPACES: {
  readonly personal: (constraints: Constraints) => Space<TaiwanId>;
  readonly legacy: (constraints: Constraints) => Space<LegacyId>;
  readonly business: () => Space<BusinessNumber>;
  readonly 'mobile-barcode': () => Space<MobileBarcode>;
  readonly 'donation-code': () => Space<DonationCode>;
  readonly 'citizen-certificate': () => Space<CitizenCertificate>;
} = {
  personal: currentSpace,
  legacy: legacySpace,
  business: businessSpace,
  'mobile-barcode': mobileBarcodeSpace,
  'donation-code': donationCodeSpace,
  'citizen-certificate': citizenCertificateSpace,
};
type Kind = keyof typeof SPACES;

/** The options of `generate`: a source of randomness, and attributes to hold fixed. */
export interface GenerateOptions extends RandomOptions, Constraints {}

/** The options of `generateMany`. */
export interface GenerateManyOptions extends GenerateOptions {
  /** How many IDs to give. `Infinity` never ends. */
  readonly count: number;
  /**
   * Never give an ID twice. If `count` is more than there are, the `RangeError` has that number as `max`.
   * For mobile barcodes the most is 90 million, and for citizen certificates 676 million.
   */
  readonly unique?: boolean | undefined;
}

/**
 * One ID, uniform among those that meet the options: without `issuer`, half are residents'. It may belong
 * to a real person.
 *
 * @example
 * ```ts
 * import { getGender, getResidentCategory } from '@taiwan-id/core';
 * import { generate } from '@taiwan-id/core/generate';
 *
 * generate({ seed: 888 }); // => 'X207421526'
 * getGender(generate({ gender: 'female' })); // => 'female'
 * getResidentCategory(generate({ category: 'mainland' })); // => 'mainland'
 * ```
 */
export function generate(options: GenerateOptions = {}): TaiwanId {
  return drawOne(currentSpace, options);
}

/**
 * One resident number in the format issued before 2021, uniform among those that meet the options.
 *
 * @example
 * ```ts
 * import { generateLegacyId } from '@taiwan-id/core/generate';
 *
 * generateLegacyId({ seed: 888 }); // => 'XB07421524'
 * ```
 */
export function generateLegacyId(options: GenerateOptions = {}): LegacyId {
  return drawOne(legacySpace, options);
}

/**
 * One business number, uniform under today's rule. It may belong to a real business.
 *
 * @example
 * ```ts
 * import { generateBusinessNumber } from '@taiwan-id/core/generate';
 *
 * generateBusinessNumber({ seed: 888 }); // => '32733045'
 * ```
 */
export function generateBusinessNumber(options: RandomOptions = {}): BusinessNumber {
  return drawOne(businessSpace, options);
}

/**
 * One uniform mobile barcode.
 *
 * @example
 * ```ts
 * import { generateMobileBarcode } from '@taiwan-id/core/generate';
 *
 * generateMobileBarcode({ seed: 888 }); // => '/HO2C+.O'
 * ```
 */
export function generateMobileBarcode(options: RandomOptions = {}): MobileBarcode {
  return drawOne(mobileBarcodeSpace, options);
}

/**
 * One donation code, uniform among all of them, so nine in ten have seven digits.
 *
 * @example
 * ```ts
 * import { generateDonationCode } from '@taiwan-id/core/generate';
 *
 * generateDonationCode({ seed: 888 }); // => '6884272'
 * ```
 */
export function generateDonationCode(options: RandomOptions = {}): DonationCode {
  return drawOne(donationCodeSpace, options);
}

/**
 * One uniform citizen certificate barcode.
 *
 * @example
 * ```ts
 * import { generateCitizenCertificate } from '@taiwan-id/core/generate';
 *
 * generateCitizenCertificate({ seed: 888 }); // => 'LX19115645847598'
 * ```
 */
export function generateCitizenCertificate(options: RandomOptions = {}): CitizenCertificate {
  return drawOne(citizenCertificateSpace, options);
}

function drawOne<Value extends string>(
  spaceOf: (constraints: Constraints) => Space<Value>,
  options: GenerateOptions,
): Value {
  const rng = resolveRng(options);
  const { size, at } = spaceOf(options);
  return at(draw(rng, size), rng);
}

/**
 * Many IDs, or numbers of another `kind`, made as they are asked for, in bounded memory. Bad options throw at once.
 *
 * @example
 * ```ts
 * import { generateMany } from '@taiwan-id/core/generate';
 *
 * [...generateMany({ count: 2, seed: 888, unique: true })]; // => ['X207421526', 'H891911565']
 * [...generateMany({ count: 1, seed: 888, kind: 'business' })]; // => ['32733045']
 * generateMany({ count: 2e9, unique: true }); // throws RangeError: count must be at most 1040000000
 * ```
 */
export function generateMany<Chosen extends Kind>(
  options: GenerateManyOptions & { readonly kind: Chosen },
): IterableIterator<ReturnType<ReturnType<(typeof SPACES)[Chosen]>['at']>>;
export function generateMany(options: GenerateManyOptions): IterableIterator<TaiwanId>;
export function generateMany(
  options: GenerateManyOptions & { readonly kind?: Kind },
): IterableIterator<string> {
  const rng = resolveRng(options);
  const { count, unique = false, kind = 'personal' } = options;
  const { size, at } = SPACES[requireOneOf('kind', kind, Object.keys(SPACES) as Kind[])](options);
  const attribute = options.region ?? options.gender ?? options.issuer ?? options.category;
  if (kind !== 'personal' && kind !== 'legacy' && attribute) {
    throw new TypeError('region, gender, issuer and category are only for personal numbers.');
  }
  if (!(Number.isInteger(count) || count === Infinity) || count < 0) {
    throw new RangeError('count must be a whole number, 0 or more.');
  }
  if (typeof unique !== 'boolean') throw new TypeError('unique must be true or false.');
  if (unique && count > size) {
    const message = `count must be at most ${size}: no more can be unique with these options.`;
    throw Object.assign(new RangeError(message), { max: size });
  }
  const distinct = unique ? drawDistinct(rng, size) : undefined;
  return (function* () {
    for (let made = 0; made < count; made++)
      yield at(distinct ? (distinct.next().value as number) : draw(rng, size), rng);
  })();
}

function pick<Value>(values: readonly Value[], options: RandomOptions): Value {
  return values[draw(resolveRng(options), values.length)]!;
}

/**
 * A uniform region.
 *
 * @example
 * ```ts
 * import { generateRegion } from '@taiwan-id/core/generate';
 *
 * generateRegion({ seed: 888 }); // => 'I'
 * ```
 */
export function generateRegion(options: RandomOptions = {}): Region {
  return pick(REGIONS, options);
}

/**
 * A uniform gender.
 *
 * @example
 * ```ts
 * import { generateGender } from '@taiwan-id/core/generate';
 *
 * generateGender({ seed: 888 }); // => 'male'
 * ```
 */
export function generateGender(options: RandomOptions = {}): Gender {
  return pick(GENDERS, options);
}

/**
 * A uniform issuer.
 *
 * @example
 * ```ts
 * import { generateIssuer } from '@taiwan-id/core/generate';
 *
 * generateIssuer({ seed: 888 }); // => 'household-registration-office'
 * ```
 */
export function generateIssuer(options: RandomOptions = {}): Issuer {
  return pick(ISSUERS, options);
}
