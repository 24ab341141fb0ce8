import { GENDERS, ISSUERS, type Gender, type Issuer } from './personal/holder.js';
import { REGIONS, type Region } from './personal/region.js';
import type { TaiwanId } from './personal/rules.js';
import { draw, drawDistinct } from './random/draw.js';
import { resolveRng, type RandomOptions } from './random/source.js';
import { spaceOf, type Constraints } from './random/space.js';

export type { RandomOptions };

/** The options of `generate`: a source of randomness, and attributes to hold fixed. */
export interface GenerateOptions extends RandomOptions, Constraints {}

/** The options of `generateMany`. */
export interface GenerateManyOptions extends GenerateOptions {
  /** How many IDs to give. `Infinity` never ends. */
  readonly count: number;
  /** Never give an ID twice. */
  readonly unique?: boolean | undefined;
}

/**
 * One ID, uniform among those that meet the options. It may belong to a real person.
 *
 * @example
 * ```ts
 * import { getGender } from '@taiwan-id/core';
 * import { generate } from '@taiwan-id/core/generate';
 *
 * generate({ seed: 888 }); // => 'X207421526'
 * getGender(generate({ gender: 'female' })); // => 'female'
 * ```
 */
export function generate(options: GenerateOptions = {}): TaiwanId {
  const rng = resolveRng(options);
  const space = spaceOf(options);
  return space.at(draw(rng, space.size));
}

/**
 * Many IDs, made as they are asked for, in bounded memory. Bad options throw at once.
 *
 * @example
 * ```ts
 * import { generateMany } from '@taiwan-id/core/generate';
 *
 * [...generateMany({ count: 2, seed: 888, unique: true })]; // => ['X207421526', 'H891911565']
 * generateMany({ count: 2e9, unique: true }); // throws RangeError: count must be at most 1040000000
 * ```
 */
export function generateMany(options: GenerateManyOptions): IterableIterator<TaiwanId> {
  const rng = resolveRng(options);
  const { size, at } = spaceOf(options);
  const { count, unique = false } = options;
  if (!(Number.isInteger(count) || count === Infinity) || count < 0) {
    throw new RangeError('count must be a whole number, 0 or more.');
  }
  if (typeof unique !== 'boolean') throw new TypeError('unique must be true or false.');
  if (unique && count > size) {
    throw new RangeError(`count must be at most ${size}: there are no more unique IDs with these options.`);
  }
  const distinct = unique ? drawDistinct(rng, size) : undefined;
  return (function* () {
    for (let made = 0; made < count; made++)
      yield at(distinct ? (distinct.next().value as number) : draw(rng, size));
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
