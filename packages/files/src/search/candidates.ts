/** Every number holds a run of this many digits. */
const SHORTEST_RUN = 8;
const LONGEST_RUN = 9;

export interface Span {
  readonly start: number;
  end: number;
}

/**
 * The runs of digit bytes that might end a number, joined where they are less than `gap` apart. This only
 * saves work: it may let anything through, but must never hold a number back.
 */
export function findCandidates(bytes: Uint8Array, from: number, digitBytes: Uint8Array, gap: number): Span[] {
  const spans: Span[] = [];
  const { length } = bytes;

  for (let probe = nextProbe(bytes, from, digitBytes); probe >= 0;) {
    let start = probe;
    let end = probe + 1;
    while (start > 0 && digitBytes[bytes[start - 1]!]) start--;
    while (end < length && digitBytes[bytes[end]!]) end++;
    probe = nextProbe(bytes, end, digitBytes);
    if (end - start < SHORTEST_RUN || isPlainlyNoNumber(bytes, start, end)) continue;
    const last = spans.at(-1);
    if (last && start - last.end < gap) last.end = end;
    else spans.push({ start, end });
  }
  return spans;
}

/** A run of eight covers one of every eighth byte, and also the byte four before it or four after. */
function nextProbe(bytes: Uint8Array, from: number, digitBytes: Uint8Array): number {
  const { length } = bytes;
  for (let at = from + SHORTEST_RUN - 1; at < length; at += SHORTEST_RUN) {
    if (digitBytes[bytes[at]!] === 0) continue;
    if (digitBytes[bytes[at - 4]!] === 1 || (at + 4 < length && digitBytes[bytes[at + 4]!] === 1)) return at;
  }
  return -1;
}

/** Rules out the timestamps, amounts and hashes that fill logs, where all is ASCII and so easy to judge. */
function isPlainlyNoNumber(bytes: Uint8Array, start: number, end: number): boolean {
  for (let at = Math.max(start - 1, 0); at < end; at++) {
    const byte = bytes[at]!;
    if (byte >= 0x80 || byte === 0) return false;
  }
  return end - start > LONGEST_RUN || !isLetter(bytes[start - 1]) || isLetter(bytes[end]);
}

function isLetter(byte = 0): boolean {
  return (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;
}
