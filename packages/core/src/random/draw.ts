import { uniformInt } from 'pure-rand/distribution/uniformInt';
import type { RandomGenerator } from './generator.js';

/** Each try succeeds at least half of the time, so only a stuck generator fails this often. */
const MAX_TRIES = 1000;
/** How many distinct draws are remembered before `drawDistinct` turns to a shuffle. */
const REMEMBERED = 100_000;
const FEISTEL_ROUNDS = 8;

function bitsFor(size: number): number {
  return 32 - Math.clz32(size - 1);
}

/** A uniform integer below `size`. Masking and rejecting, as the Haskell tool does, keeps its sequence. */
export function draw(rng: RandomGenerator, size: number): number {
  const max = (1 << bitsFor(size)) - 1;
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const index = uniformInt(rng, 0, max);
    if (index < size) return index;
  }
  throw new TypeError('rng is not random: it keeps returning values that are out of range.');
}

/**
 * Every integer below `size`, once, in bounded memory. It starts as `draw` without the repeats, so a seed
 * gives the same first numbers with and without `unique`.
 */
export function* drawDistinct(rng: RandomGenerator, size: number): Generator<number, void> {
  const seen = new Set<number>();
  for (let tries = 0; tries < REMEMBERED; tries++) {
    const index = draw(rng, size);
    if (seen.has(index)) continue;
    seen.add(index);
    yield index;
  }
  const halfBits = Math.ceil(bitsFor(size) / 2);
  const keys = Array.from({ length: FEISTEL_ROUNDS }, () => rng.next());
  for (let counter = 0; counter < 4 ** halfBits; counter++) {
    const index = permute(counter, halfBits, keys);
    if (index < size && !seen.has(index)) yield index;
  }
}

/** A Feistel network: whatever the keys, no two values map to the same result. */
function permute(value: number, halfBits: number, keys: readonly number[]): number {
  let left = value >>> halfBits;
  let right = value & ((1 << halfBits) - 1);
  for (const key of keys) {
    const stirred = Math.imul(right ^ key, 0x85ebca6b);
    const next = left ^ (Math.imul(stirred ^ (stirred >>> 15), 0xc2b2ae35) >>> (32 - halfBits));
    left = right;
    right = next;
  }
  return (left << halfBits) | right;
}
