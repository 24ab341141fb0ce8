// A plain text file, searched in ranges that need nothing from one another. Each starts a line, so its columns are
// right as they are, and its line numbers only need the earlier ranges' lines added. An embedded part, such as base64,
// can cross from one range into the next, so those are read afterwards, from where the ranges saw them start.
import { changedInput } from './error.js';
import { findInItem, hitInBytes, TOP_LEVEL, type Finding, type Hit } from './finder.js';
import { DECLARATION_BYTES, declarationAt, DeclaredParts } from './formats/declared-parts.js';
import { LF } from './input/bytes.js';
import type { Meter } from './input/meter.js';
import { CHUNK_BYTES } from './input/source.js';
import { packHits, type PackedHits } from './packed-hits.js';
import type { Encoding } from './records.js';
import { StreamSearcher, type Chunk } from './search/stream-searcher.js';
import { PositionTracker } from './search/position.js';
import { LONGEST, type SearchRules } from './search/rules.js';
import { HEADER_BYTES } from './search/text-headers.js';
import { CODECS } from './text/codecs.js';
import { fastestPrefilter } from './text/kernel.js';

/** Gives fewer bytes only at the end. They are valid until the next call. */
export type ReadAt = (at: number, length: number) => Uint8Array;

export interface TextRange {
  readonly from: number;
  /** The last has `Infinity`, since a log may grow. */
  readonly to: number;
  /** Of the file's line ends. */
  readonly encoding: Encoding | undefined;
}

/** One report of a range's progress: what has been found since the report before. */
export interface Searched {
  /** Their lines count from the range's first. */
  readonly hits: PackedHits;
  /** The indexes, in the file, of the chunks that declare a part. */
  readonly declaring: number[];
  readonly bytes: number;
  /** In all of the range so far. */
  readonly lineEnds: number;
}

/** Passing each chunk's findings on would cost as much as searching it. */
const [REPORT_BYTES, REPORT_HITS] = [8 * CHUNK_BYTES, 1000];
/** On each side of a chunk. A declaration needs more than a number does. */
const CONTEXT_BYTES = DECLARATION_BYTES;
/** Where no line ends within this, the file is not split there. */
const LINE_SEARCH_BYTES = 64 * 1024;

/** Splits a file into ranges of about `rangeBytes`, each of which starts a line. */
export function splitAtLines(
  read: ReadAt,
  { size, rangeBytes, encoding }: { size: number; rangeBytes: number; encoding: Encoding | undefined },
  rules: SearchRules,
): TextRange[] {
  const { unit, codeAt } = CODECS[encoding ?? 'utf-8'];
  // Where encodings are mixed, a line feed's byte can be half of a space in a number.
  const isInNumber = (split: number): boolean => {
    const searcher = newSearcher(read, encoding, rules);
    const before = readChunk(read, Math.max(split - LONGEST, 0), split);
    return before !== undefined && searcher.searchChunk(before).to > before.to;
  };
  const starts = [0];
  for (let wanted = rangeBytes; wanted < size; wanted = Math.max(wanted, starts.at(-1)!) + rangeBytes) {
    const at = wanted - (wanted % unit);
    const bytes = read(at, LINE_SEARCH_BYTES);
    let end = 0;
    while (end < bytes.length && (unit === 1 ? bytes[end] : codeAt(bytes, end)) !== LF) end += unit;
    // No line ends in the rest of the file.
    if (end >= bytes.length && bytes.length < LINE_SEARCH_BYTES) break;
    if (end < bytes.length && !isInNumber(at + end + unit)) starts.push(at + end + unit);
  }
  return starts.map((from, index) => ({ from, to: starts[index + 1] ?? Infinity, encoding }));
}

export async function* findInRange(
  read: ReadAt,
  range: TextRange,
  rules: SearchRules,
  meter: Meter,
): AsyncGenerator<Searched> {
  const searcher = newSearcher(read, range.encoding, rules);
  const position = new PositionTracker(range.encoding, range.from);
  const toHit = hitInBytes(rules, []);
  for (let at = range.from, isOver = false; !isOver;) {
    const [hits, declaring, start]: [Hit[], number[], number] = [[], [], at];
    while (at - start < REPORT_BYTES && hits.length < REPORT_HITS) {
      const index = Math.floor(at / CHUNK_BYTES);
      const end = Math.min(at + searcher.step, (index + 1) * CHUNK_BYTES, range.to);
      const chunk = at < end && readChunk(read, at, end);
      isOver = !chunk;
      if (!chunk) break;
      const searched = searcher.searchChunk(chunk);
      for (const hit of position.locate(searched, toHit)) hits.push(hit);
      position.leave(searched);
      if (searched.declarations.some((candidate) => declarationAt(chunk.bytes, candidate)))
        declaring.push(index);
      at = chunk.base + chunk.to;
    }
    // The lines of the ranges after this one would be counted from the wrong one.
    if (isOver && at < range.to && range.to < Infinity) throw changedInput();
    yield { hits: packHits(hits), declaring, bytes: at - start, lineEnds: position.line - 1 };
    await meter.pace();
  }
}

/** It reads only the `declaring` chunks, and those that their parts run on into. */
export async function* findInDeclaredParts(
  read: ReadAt,
  declaring: ReadonlySet<number>,
  rules: SearchRules,
  meter: Meter,
): AsyncGenerator<Finding[]> {
  const parts = new DeclaredParts(meter);
  for (let index = 0, left = declaring.size; left > 0 || parts.needsNextChunk; index++) {
    if (declaring.has(index)) left--;
    else if (!parts.needsNextChunk) continue;
    await meter.pace();
    const chunk = readChunk(read, index * CHUNK_BYTES, (index + 1) * CHUNK_BYTES);
    if (!chunk) break;
    parts.add({
      ...chunk,
      declarations: fastestPrefilter().findCandidates(chunk.bytes, chunk.from, chunk.to).declarations,
    });
  }
  for (const item of parts.end()) yield* findInItem(item, 'text', rules, TOP_LEVEL, meter);
}

function newSearcher(read: ReadAt, encoding: Encoding | undefined, rules: SearchRules): StreamSearcher {
  const searcher = new StreamSearcher(rules, encoding, false);
  searcher.seeStart(read(0, HEADER_BYTES));
  return searcher;
}

function readChunk(read: ReadAt, at: number, end: number): Chunk | undefined {
  const base = Math.max(at - CONTEXT_BYTES, 0);
  const bytes = read(base, end + CONTEXT_BYTES - base);
  const [from, to] = [at - base, Math.min(end - base, bytes.length)];
  return from < to ? { bytes, base, from, to } : undefined;
}
