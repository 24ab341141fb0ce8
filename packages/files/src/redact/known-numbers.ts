import type { Endings } from '../document/digit-lists.js';
import { HIDDEN_DIGITS } from '../document/paragraph.js';
import type { Known } from '../search/rules.js';

/** In this base, ten letters and digits fit a double exactly. */
const RADIX = 36;
const CODE = { zero: 0x30, A: 0x41 };

function includes(sorted: Float64Array, key: number): boolean {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle]! < key) low = middle + 1;
    else high = middle;
  }
  return sorted[low] === key;
}

/** `parseInt` is slower. `*` counts as 0. */
function keyOf(id: string): number {
  let key = 0;
  for (let at = 0; at < id.length; at++) {
    const code = id.charCodeAt(at);
    key = key * RADIX + (code >= CODE.A ? code - CODE.A + 10 : Math.max(code - CODE.zero, 0));
  }
  return key;
}

/** With 0 for each character that the mask hides. */
function keyUnder(mask: string, key: number): number {
  let shown = 0;
  for (let at = mask.length - 1, unit = 1; at >= 0; at--, unit *= RADIX)
    if (mask[at] !== '*') shown += (key % (unit * RADIX)) - (key % unit);
  return shown;
}

/** The numbers that a file holds, in 8 bytes each: a Set of a roster's million would take 60 MB. */
export class KnownNumbers implements Known {
  private keys = new Float64Array(64);
  private count = 0;
  private sorted: Float64Array | undefined;
  /** What each kind of mask shows of them all, by the places that it hides. */
  private readonly byMask = new Map<string, Float64Array>();
  private readonly lastFour = new Set<string>();
  private readonly lastThree = new Set<string>();

  readonly endings: Endings = {
    has: (digits) => this.lastFour.has(digits) || this.lastThree.has(digits),
    shareOf: (length) => (length === HIDDEN_DIGITS ? this.lastFour : this.lastThree).size / 10 ** length,
  };

  /** `id` is valid and canonical. */
  add(id: string): void {
    if (this.count === this.keys.length) {
      this.sort();
      const keys = new Float64Array(Math.max(this.count * 2, this.keys.length));
      keys.set(this.keys);
      this.keys = keys;
    }
    this.keys[this.count++] = keyOf(id);
    this.sorted = undefined;
    const ending = id.slice(-HIDDEN_DIGITS);
    if (this.lastFour.has(ending)) return;
    this.lastFour.add(ending);
    this.lastThree.add(ending.slice(1));
  }

  get size(): number {
    return (this.sorted ?? this.sort()).length;
  }

  has(id: string): boolean {
    return includes(this.sorted ?? this.sort(), keyOf(id));
  }

  readonly hasMask = (mask: string): boolean => {
    const kind = mask.replace(/[^*]/g, '0');
    if (!this.byMask.has(kind))
      this.byMask.set(kind, (this.sorted ?? this.sort()).map((key) => keyUnder(mask, key)).sort());
    return includes(this.byMask.get(kind)!, keyOf(mask));
  };

  /** It drops repeats too. */
  private sort(): Float64Array {
    const sorted = this.keys.subarray(0, this.count).sort();
    this.count = 0;
    for (const key of sorted)
      if (this.count === 0 || key !== sorted[this.count - 1]) sorted[this.count++] = key;
    return (this.sorted = sorted.subarray(0, this.count));
  }
}
