import type { RandomGenerator } from './generator.js';
import { splitMix64 } from './splitmix64.js';

// Node and browsers both have it, and core is compiled with the types of neither.
declare const crypto: { getRandomValues?(array: Uint32Array): Uint32Array } | undefined;

/** Where the randomness comes from. With neither option, `crypto.getRandomValues` gives the seed. */
export interface RandomOptions {
  /** The same seed always gives the same result. It wraps to 64 bits. */
  readonly seed?: number | bigint | undefined;
  /** Any pure-rand generator. Drawing advances it. */
  readonly rng?: RandomGenerator | undefined;
}

export function resolveRng(options: RandomOptions): RandomGenerator {
  if (Object(options) !== options) throw new TypeError('options must be an object, such as { seed: 888 }.');
  const { seed, rng } = options;
  if (rng !== undefined) {
    if (seed !== undefined) throw new TypeError('Give either seed or rng, not both.');
    return guarded(rng);
  }
  if (seed === undefined) return splitMix64(randomSeed());
  if (typeof seed === 'bigint' || Number.isSafeInteger(seed)) return splitMix64(BigInt(seed));
  throw new TypeError('seed must be a safe integer or a bigint.');
}

function randomSeed(): bigint {
  // Polyfills take no array of bigints.
  const words = typeof crypto === 'undefined' ? undefined : crypto.getRandomValues?.(new Uint32Array(2));
  if (words) return (BigInt(words[0]!) << 32n) | BigInt(words[1]!);
  throw new TypeError(
    'There is no crypto.getRandomValues here. Give a seed or an rng or, in React Native, import react-native-get-random-values first.',
  );
}

/** A faulty generator must end in an error, never in an invalid ID. */
function guarded(rng: RandomGenerator): RandomGenerator {
  const fault = 'rng must be a pure-rand RandomGenerator, whose next() returns a signed 32-bit integer.';
  if (typeof (rng as Partial<RandomGenerator> | null)?.next !== 'function') throw new TypeError(fault);
  return {
    next() {
      const value: unknown = rng.next();
      if (typeof value === 'number' && (value | 0) === value) return value;
      throw new TypeError(fault);
    },
    clone: () => guarded(rng.clone()),
    getState: () => rng.getState(),
  };
}
