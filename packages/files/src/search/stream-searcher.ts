import { isLineEnd, NO_BYTES } from '../input/bytes.js';
import { CHUNK_BYTES } from '../input/source.js';
import type { Encoding } from '../records.js';
import { CODECS, isAsciiDigit, type Codec } from '../text/codecs.js';
import { fastestPrefilter } from '../text/kernel.js';
import type { Utf16Order, Prefilter } from '../text/prefilter.js';
import { isAsciiText } from '../text/transcode.js';
import { isDigit, mayBeDoubtful } from './digit-run.js';
import { doubtInBytes, mayHoldDoubtful } from './doubt.js';
import { readEightBit } from './eight-bit.js';
import { readKnown } from './known.js';
import { readMatch, readPlainShape, type ByteMatch } from './byte-match.js';
import { AHEAD, BEHIND, LONGEST, validOnly, widened, type SearchRules } from './rules.js';
import { TextHeaders } from './text-headers.js';
import { orderAtStart, readUtf16 } from './utf16.js';

export interface Chunk {
  /** The chunk is `from` to `to`. The bytes around it are context. */
  readonly bytes: Uint8Array;
  readonly from: number;
  readonly to: number;
  /** Where `bytes` starts in the input. */
  readonly base: number;
}

/** A chunk and its numbers, valid until the next is asked for. Together they hold every byte once. */
export interface SearchedChunk extends Chunk {
  readonly matches: readonly ByteMatch[];
  /** How many lines end before each match, and in all of the chunk. */
  readonly linesBefore: readonly number[];
  readonly lineEnds: number;
  /** Where an embedded part, such as base64, may be declared. */
  readonly declarations: readonly number[];
}

/** The byte of a full-width digit that the prefilter lists in UTF-8, which is its second. */
const UTF_8_DIGIT = 0xbc;
/** How far back a zero shows that a line end's byte may be half of a UTF-16 character. */
const UTF_16_REACH = 32;

/** After this much of a chunk, no number needs the one before it. */
const OVERLAP_BYTES = BEHIND + LONGEST * 2 + AHEAD;

/** With a number in so many bytes, it goes in small steps, or the matches would outlive V8's young generation. */
const [DENSE_BYTES, DENSE_STEP] = [128, 16 * 1024];

/** Finds the numbers in a stream of bytes, however it is split into chunks and whatever its encodings. */
export class StreamSearcher {
  /** The most bytes that the next searched chunk should have. */
  step: number = CHUNK_BYTES;
  private storage = new Uint8Array(0);
  private bytes: Uint8Array = this.storage;
  private atStart: Codec | undefined;
  private readonly order: Utf16Order | undefined;
  private readonly headers: TextHeaders;
  private base = 0;
  /** All before this has been passed on. */
  private from = 0;

  /** `encoding` is the one that the text starts in, if known. A live pipe's lines do not wait for the next. */
  constructor(
    private readonly rules: SearchRules,
    private readonly encoding: Encoding | undefined,
    private readonly isLive: boolean,
    private readonly prefilter: Prefilter = fastestPrefilter(),
  ) {
    this.order = encoding === 'utf-16le' || encoding === 'utf-16be' ? encoding : undefined;
    this.headers = new TextHeaders(encoding);
  }

  /** Only the overlap between two chunks is copied; the rest of a long one is searched where it is. */
  *next(chunk: Uint8Array): Generator<SearchedChunk> {
    this.headers.add(chunk);
    const isLong = chunk.length > OVERLAP_BYTES * 4;
    this.keep(isLong ? chunk.subarray(0, OVERLAP_BYTES) : chunk);
    yield this.advance(this.settledUpTo());
    if (!isLong) return;
    this.moveTo(chunk, this.bytes.length - OVERLAP_BYTES);
    const settled = this.settledUpTo();
    while (this.from + this.step < settled) yield this.advance(this.from + this.step);
    yield this.advance(settled);
    // The chunk's buffer may be reused.
    this.keep(NO_BYTES);
  }

  /** Copies all that is still needed into storage, with `more` after it. */
  private keep(more: Uint8Array): void {
    const dropped = Math.max(this.from - BEHIND - LONGEST, 0);
    const kept = this.bytes.subarray(dropped);
    const length = kept.length + more.length;
    if (length > this.storage.length) this.storage = new Uint8Array(length + OVERLAP_BYTES * 2);
    this.storage.set(kept);
    this.storage.set(more, kept.length);
    this.moveTo(this.storage.subarray(0, length), dropped);
  }

  /** `offset` is where the new bytes start among the old. */
  private moveTo(bytes: Uint8Array, offset: number): void {
    this.bytes = bytes;
    this.base += offset;
    this.from -= offset;
  }

  /** The rest; or, given the only chunk that there is, all of it without a copy. */
  last(whole?: Uint8Array): SearchedChunk {
    if (whole) this.headers.add((this.bytes = whole), true);
    return this.advance(this.bytes.length);
  }

  /** In place of `next`, for a chunk that comes with its own context on both sides. */
  searchChunk({ bytes, base, from, to }: Chunk): SearchedChunk {
    this.from = Math.max(this.base + this.from - base, from);
    [this.bytes, this.base] = [bytes, base];
    return this.advance(to);
  }

  /** Before `searchChunk`, it must be shown the input's first bytes. */
  seeStart(bytes: Uint8Array): void {
    this.headers.add(bytes);
    this.seeOrder(bytes);
  }

  private seeOrder(bytes: Uint8Array): void {
    // Nearly every file shows at once that it is not UTF-16.
    if (bytes[0]! >= 0xfe || this.prefilter.hasOddControls(bytes.subarray(0, 64)))
      this.atStart = orderAtStart(bytes);
  }

  /** Searches from where the last chunk ended up to `settled`, or to the end of a number that crosses that. */
  private advance(settled: number): SearchedChunk {
    const { bytes, base, from, order, prefilter } = this;
    if (base + from === 0) this.seeOrder(bytes);
    // Line ends are counted in whole units.
    const odd = (at: number): number => (order && at < bytes.length ? (base + at) % 2 : 0);
    const start = from + odd(from);
    const limit = Math.max(settled - odd(settled), start);
    const anyCase = this.rules.known !== undefined;
    const candidates = prefilter.findCandidates(bytes, start, limit, order, anyCase);
    const { digits, linesBefore: lines, lineEnds, declarations } = candidates;
    // A number that starts in the chunk may have its digits after it.
    if (limit < bytes.length)
      digits.push(
        ...prefilter.findCandidates(bytes, limit, Math.min(limit + LONGEST, bytes.length), undefined, anyCase)
          .digits,
      );

    const [matches, linesBefore]: [ByteMatch[], number[]] = [[], []];
    // Where encodings are mixed, half of a space in a number can have been counted as a line end.
    const miscounted = ({ codec, text, start }: ByteMatch, end: number): number =>
      codec.unit === 2 && !isAsciiText(text)
        ? prefilter.findCandidates(bytes, start + odd(start), Math.min(end - odd(end), limit), order).lineEnds
        : 0;
    let [passed, inNumbers] = [from, 0];
    for (let index = 0; index < digits.length; index++) {
      const anchor = digits[index]!;
      if (anchor <= passed) continue;
      const sure = this.readAt(anchor);
      const doubtful = this.isInDoubt(anchor, sure) ? this.readDoubtful(anchor, sure, passed) : undefined;
      if (!sure && !doubtful) continue;
      // A look-alike may overlap a doubtful number.
      const found =
        sure && doubtful
          ? [sure, doubtful].sort((left, right) => left.start - right.start)
          : [(sure ?? doubtful)!];
      const first = found[0]!;
      if (first.start < passed || first.start >= limit) continue;
      for (const match of found) {
        matches.push(match);
        linesBefore.push((lines[index] ?? lineEnds) - inNumbers - miscounted(match, anchor));
        passed = Math.max(passed, match.end);
      }
      inNumbers += miscounted(first, first.end);
    }
    this.from = Math.max(limit, passed);
    this.step = matches.length * DENSE_BYTES > this.from - from ? DENSE_STEP : CHUNK_BYTES;
    return {
      bytes,
      from,
      to: this.from,
      base,
      matches,
      linesBefore,
      lineEnds: lineEnds - inNumbers,
      declarations,
    };
  }

  /** `anchor` is a byte of a candidate's first digit. */
  private readAt(anchor: number): ByteMatch | undefined {
    const { known } = this.rules;
    const reading = this.readValidFirst(this.rules, anchor);
    if (reading && !reading.isLookAlike) return reading;
    return (known && readKnown(this.bytes, anchor, known, this.order)) ?? reading;
  }

  private isInDoubt(anchor: number, sure: ByteMatch | undefined): boolean {
    const { bytes, rules } = this;
    if (!rules.widest || (sure && !mayHoldDoubtful(sure, rules))) return false;
    return mayBeDoubtful(bytes, anchor, rules.isUnreadFile === true);
  }

  /** The doubtful value at an anchor, unless it is the look-alike that was read there, or starts before `from`. */
  private readDoubtful(anchor: number, sure: ByteMatch | undefined, from: number): ByteMatch | undefined {
    const { bytes, base, rules, headers } = this;
    const wide = widened(rules);
    const isPlain = wide.embedded && !this.order;
    const match =
      (isPlain && readPlainShape(bytes, anchor, CODECS['utf-8'], wide.legacy)) ||
      this.readValidFirst(wide, anchor);
    if (!match || match.start < from || match.id === sure?.id) return undefined;
    return doubtInBytes(bytes, match, rules, (line) => headers.labelAt(base + match.start, line));
  }

  /** A valid number in any encoding wins over a look-alike in another. */
  private readValidFirst(rules: SearchRules, anchor: number): ByteMatch | undefined {
    const reading = this.readBy(rules, anchor);
    return reading?.isLookAlike ? (this.readBy(validOnly(rules), anchor) ?? reading) : reading;
  }

  private readBy(rules: SearchRules, anchor: number): ByteMatch | undefined {
    const { bytes } = this;
    const byte = bytes[anchor]!;
    const isEven = (this.base + anchor) % 2 === 0;
    if (rules.encoding && this.encoding) {
      const codec = CODECS[this.encoding];
      const isSecondByte = codec.unit === 2 ? !isEven : byte === UTF_8_DIGIT;
      const digit = isSecondByte ? anchor - 1 : anchor;
      return isDigit(codec.codeAt(bytes, digit)) ? readMatch(bytes, digit, codec, rules) : undefined;
    }
    if (byte === 0xff) return readUtf16(bytes, anchor + 1, rules, !isEven, this.atStart);
    const isBesideZero = bytes[anchor - 1] === 0 || bytes[anchor + 1] === 0;
    if (byte < 0x20 || (isAsciiDigit(byte) && isBesideZero))
      return readUtf16(bytes, anchor, rules, isEven, this.atStart);
    return readEightBit(bytes, byte === UTF_8_DIGIT ? anchor - 1 : anchor, rules);
  }

  /** No later byte can change whether a number starts before this offset. A line end settles all before it. */
  private settledUpTo(): number {
    const { bytes } = this;
    const settled = Math.max(bytes.length - LONGEST - AHEAD, this.from);
    if (!this.isLive) return settled;
    const { unit, codeAt } = CODECS[this.encoding ?? 'utf-8'];
    for (let end = bytes.length - ((this.base + bytes.length) % unit); end > settled; end -= unit) {
      if (!isLineEnd(codeAt(bytes, end - unit))) continue;
      if (
        unit === 2 ||
        !bytes.subarray(Math.max(end - UTF_16_REACH, 0), end).some((byte) => byte === 0 || byte === 0xff)
      )
        return end;
    }
    return settled;
  }
}
