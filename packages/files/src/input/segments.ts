// A copy is new bytes and stretches of the original, which are read only when they are wanted.
import { concat } from './bytes.js';
import { chunksOf, inMemory, type RandomAccess } from './source.js';

export type Segment = Uint8Array | RandomAccess;

/** What takes the place of some bytes. */
export interface Patch {
  readonly from: number;
  readonly to: number;
  readonly bytes: Uint8Array;
}

export function sizeOf(segment: Segment): number {
  return 'read' in segment ? segment.size : segment.length;
}

export function stretchOf(file: RandomAccess, from: number, to: number): RandomAccess {
  return {
    size: to - from,
    read: (at, length) => file.read(from + at, Math.max(Math.min(length, to - from - at), 0)),
  };
}

/** The segments as one file. */
export function joined(segments: readonly Segment[]): RandomAccess {
  const parts = segments.map((segment) => ('read' in segment ? segment : inMemory(segment)));
  const starts = [0];
  for (const { size } of parts) starts.push(starts.at(-1)! + size);
  const size = starts.at(-1)!;
  async function read(at: number, length: number): Promise<Uint8Array> {
    let [low, high] = [0, parts.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (starts[middle + 1]! <= at) low = middle + 1;
      else high = middle;
    }
    const fragments: Uint8Array[] = [];
    for (let index = low; index < parts.length && starts[index]! < at + length; index++) {
      const from = Math.max(at - starts[index]!, 0);
      fragments.push(
        await parts[index]!.read(from, Math.min(at + length, starts[index + 1]!) - starts[index]! - from),
      );
    }
    return fragments.length === 1 ? fragments[0]! : concat(fragments);
  }
  return { size, read };
}

export async function* chunksIn(
  segments: AsyncIterable<Segment> | Iterable<Segment>,
): AsyncGenerator<Uint8Array> {
  for await (const segment of segments) yield* 'read' in segment ? chunksOf(segment) : [segment];
}

/** The copy of what was in memory already, to which no limit applies. */
export async function wholeCopy(segments: AsyncIterable<Segment>): Promise<Uint8Array> {
  return concat(await allChunks(segments));
}

export async function allChunks(segments: AsyncIterable<Segment>): Promise<Uint8Array[]> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of chunksIn(segments)) chunks.push(chunk);
  return chunks;
}

/** Its bytes may be in fragments too. */
export interface NestedPatch extends Omit<Patch, 'bytes'> {
  readonly bytes: Uint8Array | readonly Uint8Array[];
}

/** The patched bytes, none of them copied. Of two patches that overlap, the first wins. */
export function patchedFragments(original: Uint8Array, patches: readonly NestedPatch[]): Uint8Array[] {
  const fragments: NestedPatch['bytes'][] = [];
  let copied = 0;
  for (const { from, to, bytes } of patches.toSorted((left, right) => left.from - right.from)) {
    if (from < copied) continue;
    fragments.push(original.subarray(copied, from), bytes);
    copied = to;
  }
  fragments.push(original.subarray(copied));
  return fragments.flat();
}

export function applyPatches(original: Uint8Array, patches: readonly Patch[]): Uint8Array {
  return concat(patchedFragments(original, patches));
}
