import { Failure } from '../failure.js';
import type { Column, Place } from './problem.js';

const MOST_NUMBERS = 8_000_000;
const SLOTS = 9_000_000;
/** Beyond this many, a repeat is still found, but not where it first stood. */
const MOST_PLACES = 200_000;

/**
 * Remembers numbers in a fixed 72 MB, where a Set would take ten times that. Each is kept as a 64-bit
 * fingerprint; even when full, the chance that any two share one is 2 in a million.
 */
export class Repeats {
  private readonly fingerprints = new Int32Array(SLOTS * 2);
  private readonly places = new Map<number, Place>();
  private count = 0;

  /** Notes a number. For a repeat, returns what is known of its first place. */
  note(number: string, column: Column, line: number): { first: Place | undefined } | undefined {
    // A zero marks an empty slot.
    const high = hash(number, 0x85ebca6b) || 1;
    const low = hash(number, 0xc2b2ae35);
    let slot = (low >>> 0) % SLOTS;
    for (; this.fingerprints[slot * 2] !== 0; slot = (slot + 1) % SLOTS) {
      if (this.fingerprints[slot * 2] === high && this.fingerprints[slot * 2 + 1] === low) {
        return { first: this.places.get(slot) };
      }
    }
    if (++this.count > MOST_NUMBERS) {
      throw new Failure((messages) => messages.tooManyToCompare(MOST_NUMBERS.toLocaleString('en')));
    }
    this.fingerprints[slot * 2] = high;
    this.fingerprints[slot * 2 + 1] = low;
    if (this.count <= MOST_PLACES) this.places.set(slot, { column, line });
    return undefined;
  }
}

function hash(text: string, multiplier: number): number {
  let state = multiplier;
  for (let at = 0; at < text.length; at++) {
    state = Math.imul(state ^ text.charCodeAt(at), multiplier);
    state ^= state >>> 15;
  }
  return state;
}
