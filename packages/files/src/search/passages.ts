import type { PersonalId } from '@taiwan-id/core';
import { findAll, type Match } from '@taiwan-id/core/scan';
import { CR, LF } from '../input/bytes.js';
import { boundaryBefore, CODECS, type Codec } from '../text/codecs.js';
import type { Block } from '../text/blocks.js';
import { findCandidates, type Span } from './candidates.js';

/** Bytes that `findAll` may need before a number's digits: its letters, and 64 characters of an escape. */
const BEHIND = 144;
/** Bytes from the start of a number to past the character that follows it. */
const AHEAD = 48;
const LONGEST_CHARACTER = 4;
const SPACE = 0x20;

/** A stretch of the input, good until the next is asked for. Together they hold every byte once. */
export interface Passage {
  readonly bytes: Uint8Array;
  readonly codec: Codec;
  /** With byte offsets into `bytes`. */
  readonly matches: readonly Match<PersonalId>[];
}

/** Runs `findAll` over a stream, decoding only the bytes around long runs of digits. */
export async function* findPassages(blocks: AsyncIterable<Block>, legacy: boolean): AsyncGenerator<Passage> {
  let storage = new Uint8Array(0);
  /** Context that has been passed on, up to `from`; then the bytes that have not. */
  let bytes = storage;
  let from = 0;
  let codec = CODECS['utf-8'];

  const advance = (limit: number): Passage => {
    const matches = findMatches(bytes, from, limit, codec, legacy);
    const start = from;
    from = Math.max(limit, start + (matches.at(-1)?.end ?? 0));
    return { bytes: bytes.subarray(start, from), codec, matches };
  };

  for await (const block of blocks) {
    const kept = bytes.subarray(boundaryBefore(codec, bytes, from - BEHIND, 0));
    from -= bytes.length - kept.length;
    const length = kept.length + block.bytes.length;
    if (length > storage.length) storage = new Uint8Array(length + BEHIND + AHEAD);
    storage.set(kept);
    storage.set(block.bytes, kept.length);
    bytes = storage.subarray(0, length);
    codec = CODECS[block.encoding];
    yield advance(settledUpTo(bytes, from, codec));
  }
  yield advance(bytes.length);
}

/** No later byte can change whether a number starts before this offset. A line end settles all before it. */
function settledUpTo(bytes: Uint8Array, from: number, codec: Codec): number {
  let limit = boundaryBefore(codec, bytes, bytes.length - AHEAD, from);
  for (let at = limit; at < bytes.length; at += codec.sizeAt(bytes, at)) {
    const code = codec.codeAt(bytes, at);
    if (code === LF || code === CR) limit = at + codec.unit;
  }
  return limit;
}

/** The numbers that start from `from` up to `limit`, with offsets counted from `from`. */
function findMatches(
  bytes: Uint8Array,
  from: number,
  limit: number,
  codec: Codec,
  legacy: boolean,
): Match<PersonalId>[] {
  const matches: Match<PersonalId>[] = [];
  let floor = 0;
  for (const span of findCandidates(bytes, from, codec.digitBytes, BEHIND)) {
    floor = boundaryBefore(codec, bytes, contextStart(bytes, span, codec), floor);
    const { text, offsets } = transcribe(
      bytes,
      { start: floor, end: Math.min(span.end + LONGEST_CHARACTER, bytes.length) },
      codec,
    );
    for (const match of findAll(text, { legacy })) {
      const start = offsets[match.start]!;
      const end = offsets[match.end]!;
      // Anything outside the span was seen without its own context.
      if (start >= from && start < limit && end > span.start && end <= span.end) {
        matches.push({ id: match.id, start: start - from, end: end - from });
      }
    }
  }
  return matches;
}

/** No escape holds a space or a line end, so the context can usually be far shorter than BEHIND. */
function contextStart(bytes: Uint8Array, { start }: Span, { unit }: Codec): number {
  const earliest = Math.max(start - BEHIND, 0);
  if (unit === 2) return earliest;
  let at = start;
  while (at > earliest && bytes[at] !== SPACE && bytes[at] !== LF) at--;
  return at;
}

/** One UTF-16 unit a character, and the byte offset of each. */
function transcribe(
  bytes: Uint8Array,
  { start, end }: Span,
  codec: Codec,
): { text: string; offsets: number[] } {
  let text = '';
  const offsets: number[] = [];
  let at = start;
  for (; at < end; at += codec.sizeAt(bytes, at)) {
    text += String.fromCharCode(codec.codeAt(bytes, at));
    offsets.push(at);
  }
  offsets.push(at);
  return { text, offsets };
}
