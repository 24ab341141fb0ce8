// In plain text, the rest of a number's line may show its hidden digits: in a column, or in someone else's mask.
import {
  BLANK,
  DigitColumns,
  type ShownDigits,
  type TableCell,
  type TableRow,
} from '../document/digit-columns.js';
import { findForeignMasks, fitsMask, halfWidth } from '../document/masks.js';
import { concat, isLineEnd } from '../input/bytes.js';
import { applyPatches, type Patch } from '../input/segments.js';
import type { Encoding } from '../records.js';
import { delimiterOf, splitCells } from '../table/delimiter.js';
import { CODECS, isAsciiDigit, OTHER, type Codec } from '../text/codecs.js';
import { likeliestEncoding } from '../text/plausible.js';
import { edgeOfLine, endsMember, isInQuotes, mayShow } from './line-bytes.js';

/** So much text is judged together, unless it comes from a live pipe. */
const WINDOW_BYTES = 64 * 1024;
/** A line may be a whole file of JSON, so only so many bytes and numbers count on either side of a number. */
const REACH = { bytes: 4096, numbers: 6 };
/** The count of all the numbers in lines that have several. */
const ANY_COLUMN = REACH.numbers + 1;
/** Before and after an amount in JSON, SQL or CSV. */
const BARE = { before: /(?:^|[:,([])\s*(\d*)$/, after: /^\d*(?:\.0)?(?=\s*(?:[,)\]}]|$))/ };
/** The delimiter on either side of a number's cell. */
const BOUND = { before: /([\t,;|])["' ]*$/, after: /^\0+["' ]*([\t,;|])/ };
const LINE_END_BYTES = 4;

/** A number, and where its mask or its replacement is in the copy. */
export interface MaskedNumber {
  readonly id: string;
  start: number;
  end: number;
  readonly codec: Codec;
}

/** Some of a line. `offsets` has each character's place in the bytes, and then the end. */
interface Stretch {
  readonly text: string;
  readonly offsets: readonly number[];
  readonly codec: Codec;
}

/** Its column counts from the number's own. */
interface TextCell extends TableCell {
  readonly stretch: Stretch;
  readonly start: number;
  /** Where the number starts in the stretch. */
  readonly numberAt: number;
}

/** Is given a text in which the numbers have been masked, and holds back whole lines. */
export class LineMasker {
  private held: Uint8Array[] = [];
  private size = 0;
  private numbers: MaskedNumber[] = [];
  private readonly columns = new DigitColumns();

  /** Without `encoding`, each line's is judged by itself. */
  constructor(private readonly encoding: Encoding | undefined) {}

  get isFull(): boolean {
    return this.size >= WINDOW_BYTES;
  }

  add(bytes: Uint8Array, numbers: readonly MaskedNumber[]): void {
    for (const number of numbers) this.numbers.push(move(number, this.size));
    this.held.push(bytes);
    this.size += bytes.length;
  }

  /** The whole lines, or all that is left. */
  take(isLast = false): Uint8Array[] {
    const bytes = this.held.length === 1 ? this.held[0]! : concat(this.held);
    const end = isLast ? bytes.length : this.endOfLines(bytes, CODECS[this.encoding ?? 'utf-8']);
    const count = this.numbers.findLastIndex(({ start }) => start < end) + 1;
    const numbers = this.numbers.slice(0, count);
    this.numbers = this.numbers.slice(count).map((number) => move(number, -end));
    [this.held, this.size] = [end < bytes.length ? [concat([bytes.subarray(end)])] : [], bytes.length - end];
    if (end === 0) return [];
    const lines = bytes.subarray(0, end);
    const patches = this.patchesFor(lines, numbers);
    return [patches.length > 0 ? applyPatches(lines, patches) : lines];
  }

  private endOfLines(bytes: Uint8Array, codec: Codec): number {
    const { unit, codeAt } = codec;
    const floor = bytes.length - (bytes.length % unit) - WINDOW_BYTES;
    for (let end = floor + WINDOW_BYTES; end > Math.max(floor, 0); end -= unit)
      if (
        isLineEnd(codeAt(bytes, end - unit)) &&
        !endsMember(bytes, codec, end - unit) &&
        !isInQuotes(bytes, codec, end - unit, Math.max(bytes.length - REACH.bytes, 0))
      )
        return end;
    if (floor <= 0) return 0;
    // A longer line is cut just before a number, since a record mostly has its own digits after it.
    return this.numbers.findLast(({ start }) => start >= floor)?.start ?? floor + WINDOW_BYTES;
  }

  private patchesFor(bytes: Uint8Array, numbers: readonly MaskedNumber[]): Patch[] {
    const patches: Patch[] = [];
    const rows = this.rowsOf(bytes, numbers, patches);
    let allRows: TableRow<TextCell>[] | undefined;
    for (const digits of this.columns.find(rows, () => (allRows ??= this.rowsOf(bytes, numbers))))
      patches.push(patchOf(digits));
    return patches;
  }

  /** With `patches`, it adds those for other masks, and only counts a row that cannot show any digits. */
  private rowsOf(
    bytes: Uint8Array,
    numbers: readonly MaskedNumber[],
    patches?: Patch[],
  ): TableRow<TextCell>[] {
    const rows: TableRow<TextCell>[] = [];
    let { encoding } = this;
    for (let index = 0, ordinal = 0, to = 0; index < numbers.length; index++) {
      const { id, start, end, codec } = numbers[index]!;
      const before = index >= REACH.numbers ? numbers[index - REACH.numbers]!.end : -1;
      const after = numbers[index + REACH.numbers]?.start ?? Infinity;
      const from = edgeOfLine(bytes, codec, start, Math.max(before, start - REACH.bytes, 0));
      if (!patches && from > to + LINE_END_BYTES) rows.push({ numbers: [], cells: [] });
      ordinal = start < to ? Math.min(ordinal + 1, REACH.numbers) : 0;
      to = edgeOfLine(bytes, codec, end, Math.min(after, end + REACH.bytes, bytes.length));
      // Several numbers on a line may be one record's columns, or as many records.
      const hasOthers = ordinal > 0 || (numbers[index + 1]?.start ?? to) < to;
      if (patches && !mayShow(id, bytes, codec, from, start) && !mayShow(id, bytes, codec, end, to)) {
        this.columns.countRow(ordinal);
        if (hasOthers) this.columns.countRow(ANY_COLUMN);
        continue;
      }

      encoding ??= codec.unit === 1 ? likeliestEncoding(bytes.subarray(from, to)) : undefined;
      const own = encoding && CODECS[encoding].unit + codec.unit === 2 ? CODECS[encoding] : codec;
      const near = numbers.slice(Math.max(index - REACH.numbers, 0), index + REACH.numbers);
      const line = withoutMasks(decode(bytes, own, from, to, near), id, patches ?? []);
      // Where a line has been cut, its quotes and its columns cannot be counted.
      const isCut = from === before || to === after;
      rows.push({
        numbers: (hasOthers ? [ordinal, ANY_COLUMN] : [ordinal]).map((column) => ({ id, column })),
        cells: cellsOf(line, isCut, line.offsets.indexOf(start)),
      });
    }
    return rows;
  }
}

function move(number: MaskedNumber, by: number): MaskedNumber {
  number.start += by;
  number.end += by;
  return number;
}

/** `text` is ASCII. */
function replacing({ offsets, codec }: Stretch, from: number, to: number, text: string): Patch {
  const bytes = new Uint8Array(text.length * codec.unit);
  const shift = Number(codec.encoding === 'utf-16be');
  for (let at = 0; at < text.length; at++) bytes[at * codec.unit + shift] = text.charCodeAt(at);
  return { from: offsets[from]!, to: offsets[to]!, bytes };
}

/** Where the number is a quoted string, an amount with stars must become one too. */
function patchOf({
  cell: { text, start, stretch, numberAt },
  from,
  to,
  stars,
}: ShownDigits<TextCell>): Patch {
  const quote = stretch.text.charAt(numberAt - 1);
  const between = stretch.text.slice(Math.min(numberAt, start + from), Math.max(numberAt, start + from));
  const isOutside = /["']/.test(quote) && between.split(quote).length % 2 === 0;
  const [before, after] = isOutside
    ? [BARE.before.exec(text.slice(0, from))?.[1], BARE.after.exec(text.slice(to))?.[0]]
    : [];
  const mask = '*'.repeat(stars);
  return before === undefined || after === undefined
    ? replacing(stretch, start + from, start + to, mask)
    : replacing(
        stretch,
        start + from - before.length,
        start + to + after.length,
        quote + before + mask + after + quote,
      );
}

/** Adds the patches for other masks of a number, and blanks those. */
function withoutMasks(line: Stretch, id: string, patches: Patch[]): Stretch {
  let { text } = line;
  for (const { start, end, digitsToHide } of findForeignMasks(text, (mask) => fitsMask(id, mask))) {
    for (let [at, left] = [end - 1, digitsToHide]; left > 0; at--)
      if (isAsciiDigit(text.charCodeAt(at)) && left-- > 0) patches.push(replacing(line, at, at + 1, '*'));
    text = text.slice(0, start) + BLANK.repeat(end - start) + text.slice(end);
  }
  return { text, offsets: line.offsets, codec: line.codec };
}

function decode(
  bytes: Uint8Array,
  codec: Codec,
  from: number,
  to: number,
  numbers: readonly MaskedNumber[],
): Stretch {
  const [codes, offsets]: [number[], number[]] = [[], []];
  for (let at = from, next = 0; at < to; at += codec.sizeAt(bytes, at)) {
    while ((numbers[next]?.end ?? Infinity) <= at) next++;
    const code = at >= (numbers[next]?.start ?? Infinity) ? BLANK.charCodeAt(0) : codec.codeAt(bytes, at);
    codes.push(code > 0xffff ? OTHER : code);
    offsets.push(at);
  }
  offsets.push(to);
  return { text: halfWidth(String.fromCharCode(...codes)), offsets, codec };
}

/** A line with no delimiter is one cell. The one that bounds the number counts, since a cell's text may have another. */
function cellsOf(stretch: Stretch, isCut: boolean, numberAt: number): TextCell[] {
  const { text } = stretch;
  const [before, after] = [
    BOUND.before.exec(text.slice(0, numberAt)),
    BOUND.after.exec(text.slice(numberAt)),
  ];
  const delimiter = isCut
    ? undefined
    : (delimiterOf([before?.[1], after?.[1]].join('')) ?? delimiterOf(text));
  const lengths = (delimiter ? splitCells(text, delimiter) : [text]).map(({ length }) => length);
  let end = -1;
  const starts = lengths.map((length) => (end += length + 1) - length);
  const own = starts.findLastIndex((start) => start <= numberAt);
  return starts.map((start, index) => ({
    text: text.slice(start, start + lengths[index]!),
    column: index - own,
    start,
    stretch,
    numberAt,
  }));
}
