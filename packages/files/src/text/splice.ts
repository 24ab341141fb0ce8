// Edits text in its bytes. Decoding and encoding it again would lose each character that has two codes, or none.
import { applyPatches } from '../input/segments.js';
import { createDecoder } from './transcode.js';

/** What takes the place of some of a decoded text. */
export interface TextEdit {
  readonly from: number;
  readonly to: number;
  readonly text: string;
}

/** A decoder may hold back this many bytes of a character that is not yet whole. */
const HELD_BYTES = 4;

/** For each offset in the text, in order: where the character before it ends in the bytes. */
function byteOffsets(bytes: Uint8Array, label: string, offsets: readonly number[]): number[] {
  const decoder = createDecoder(label);
  let [fed, decoded] = [0, 0];
  return offsets.map((offset) => {
    while (decoded < offset && fed < bytes.length) {
      const step = Math.max(offset - decoded - HELD_BYTES, 1);
      decoded += decoder.write(bytes.subarray(fed, (fed += step))).length;
    }
    // An invalid byte is known for one only when the next has come, and they are then decoded together.
    return Math.min(fed - Math.max(decoded - offset, 0), bytes.length);
  });
}

/** Of two edits that overlap, the first wins. */
export function splice(
  bytes: Uint8Array,
  label: string,
  edits: readonly TextEdit[],
  encode: (text: string, old: Uint8Array) => Uint8Array,
): Uint8Array {
  let passed = 0;
  const apart = edits
    .toSorted((left, right) => left.from - right.from)
    .filter(({ from, to }) => from >= passed && (passed = to) >= 0);
  const offsets = byteOffsets(
    bytes,
    label,
    apart.flatMap(({ from, to }) => [from, to]),
  );
  return applyPatches(
    bytes,
    apart.map(({ text }, index) => {
      const [from, to] = [offsets[index * 2]!, offsets[index * 2 + 1]!];
      return { from, to, bytes: encode(text, bytes.subarray(from, to)) };
    }),
  );
}
