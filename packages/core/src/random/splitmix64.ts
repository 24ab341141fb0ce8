import type { RandomGenerator } from './generator.js';

// V8 keeps BigInt arithmetic in machine words only when it sees `BigInt.asUintN` applied directly.

function mix(z: bigint): bigint {
  z = BigInt.asUintN(64, (z ^ (z >> 33n)) * 0xff51afd7ed558ccdn);
  z = BigInt.asUintN(64, (z ^ (z >> 33n)) * 0xc4ceb9fe1a85ec53n);
  return z ^ (z >> 33n);
}

function stepFor(seed: bigint): bigint {
  let z = BigInt.asUintN(64, seed + 0x9e3779b97f4a7c15n);
  z = BigInt.asUintN(64, (z ^ (z >> 30n)) * 0xbf58476d1ce4e5b9n);
  z = BigInt.asUintN(64, (z ^ (z >> 27n)) * 0x94d049bb133111ebn);
  const step = (z ^ (z >> 31n)) | 1n;
  const bitChanges = (step ^ (step >> 1n)).toString(2).replaceAll('0', '').length;
  return bitChanges < 24 ? step ^ 0xaaaaaaaaaaaaaaaan : step;
}

class SplitMix64 implements RandomGenerator {
  /** The state, then the step. */
  private readonly words: BigUint64Array;

  constructor(words: Iterable<bigint>) {
    this.words = BigUint64Array.from(words);
  }

  next(): number {
    const state = BigInt.asUintN(64, this.words[0]! + this.words[1]!);
    this.words[0] = state;
    return Number(BigInt.asIntN(32, mix(state)));
  }

  clone(): RandomGenerator {
    return new SplitMix64(this.words);
  }

  getState(): readonly number[] {
    return Array.from(new Int32Array(this.words.buffer));
  }
}

/** SplitMix64, seeded as Haskell's `mkStdGen` seeds it. The seed wraps to 64 bits. */
export function splitMix64(seed: bigint): RandomGenerator {
  const wrapped = BigInt.asUintN(64, seed);
  return new SplitMix64([mix(wrapped), stepFor(wrapped)]);
}
