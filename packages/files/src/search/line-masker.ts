// In plain text, the rest of a number's line may show its hidden digits: in a column, or in someone else's mask.
import { BLANK, DigitColumns, type TableCell, type TableRow } from '../document/digit-columns.js';
import { findForeignMasks, fitsMask, halfWidth } from '../document/masks.js';
import { concat, isLineEnd } from '../input/bytes.js';
import { applyPatches, type Patch } from '../input/segments.js';
import type { Encoding } from '../records.js';
import { delimiterOf, splitCells } from '../table/delimiter.js';
import { CODECS, isAsciiDigit, isAsciiLetter, OTHER, type Codec } from '../text/codecs.js';
import { likeliestEncoding } from '../text/plausible.js';
import { encodeText } from '../text/transcode.js';

/** So much text is judged together, unless it comes from a live pipe. */
const WINDOW_BYTES = 64 * 1024;
/** A line may be a whole file of JSON, so only so many bytes and numbers count on either side of a number. */
const REACH = { bytes: 4096, numbers: 6 };
const ANY_COLUMN = -1;
const LOWER_CASE_BIT = 0x20;
const NO_CELLS: readonly never[] = [];

/** A number, and where its mask or its replacement is in the copy. */
export interface MaskedNumber {
  readonly id: string;
  readonly start: number;
  readonly end: number;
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
    for (const number of numbers) this.numbers.push(moved(number, this.size));
    this.held.push(bytes);
    this.size += bytes.length;
  }

  /** The whole lines, or all that is left. */
  take(isLast = false): Uint8Array[] {
    const bytes = this.held.length === 1 ? this.held[0]! : concat(this.held);
    const end = isLast ? bytes.length : this.endOfLines(bytes, CODECS[this.encoding ?? 'utf-8']);
    const count = this.numbers.findLastIndex(({ start }) => start < end) + 1;
    const numbers = this.numbers.slice(0, count);
    this.numbers = this.numbers.slice(count).map((number) => moved(number, -end));
    [this.held, this.size] = [end < bytes.length ? [concat([bytes.subarray(end)])] : [], bytes.length - end];
    if (end === 0) return [];
    const lines = bytes.subarray(0, end);
    const patches = this.patchesFor(lines, numbers);
    return [patches.length > 0 ? applyPatches(lines, patches) : lines];
  }

  private endOfLines(bytes: Uint8Array, { unit, codeAt }: Codec): number {
    const floor = bytes.length - (bytes.length % unit) - WINDOW_BYTES;
    for (let end = floor + WINDOW_BYTES; end > Math.max(floor, 0); end -= unit)
      if (isLineEnd(codeAt(bytes, end - unit))) return end;
    if (floor <= 0) return 0;
    // A longer line is cut just before a number, since a record mostly has its own digits after it.
    return this.numbers.findLast(({ start }) => start >= floor)?.start ?? floor + WINDOW_BYTES;
  }

  private patchesFor(bytes: Uint8Array, numbers: readonly MaskedNumber[]): Patch[] {
    const patches = new Map<number, Patch>();
    const hide = ({ offsets, codec }: Stretch, at: number, stars = 1): void => {
      const [from, to] = [offsets[at]!, offsets[at + 1]!];
      patches.set(from, { from, to, bytes: encodeText('*'.repeat(stars), codec.encoding) });
    };
    const rows: TableRow<TextCell>[] = [];
    let [ordinal, lineEnd] = [0, 0];
    numbers.forEach((number, index) => {
      const { id, start, end, codec } = number;
      const [before, after] = [numbers[index - REACH.numbers], numbers[index + REACH.numbers]];
      const from = edgeOfLine(bytes, codec, start, Math.max(before?.end ?? 0, start - REACH.bytes));
      ordinal = start < lineEnd ? Math.min(ordinal + 1, REACH.numbers) : 0;
      lineEnd = edgeOfLine(bytes, codec, end, Math.min(after?.start ?? bytes.length, end + REACH.bytes));
      const row = { numbers: [{ id, column: ordinal }], cells: NO_CELLS as readonly TextCell[] };
      // Several numbers on a line may be a record's columns, or as many records.
      if (ordinal > 0 || (numbers[index + 1]?.start ?? lineEnd) < lineEnd)
        row.numbers.push({ id, column: ANY_COLUMN });
      rows.push(row);
      if (!mayShow(id, bytes, codec, from, start) && !mayShow(id, bytes, codec, end, lineEnd)) return;

      const near = numbers.slice(Math.max(index - REACH.numbers, 0), index + REACH.numbers);
      const encoding =
        codec.unit === 1 && (this.encoding ?? likeliestEncoding(bytes.subarray(from, lineEnd)));
      const stretch = decode(
        bytes,
        encoding && CODECS[encoding].unit === 1 ? CODECS[encoding] : codec,
        from,
        lineEnd,
        near,
      );
      let { text } = stretch;
      for (const mask of findForeignMasks(text, (each) => fitsMask(id, each))) {
        for (let [at, left] = [mask.end - 1, mask.digitsToHide]; left > 0; at--)
          if (isAsciiDigit(text.charCodeAt(at)) && left-- > 0) hide(stretch, at);
        text = text.slice(0, mask.start) + BLANK.repeat(mask.end - mask.start) + text.slice(mask.end);
      }
      // Where a line has been cut, its quotes and its columns cannot be counted.
      const delimiter = from === before?.end || lineEnd === after?.start ? undefined : delimiterOf(text);
      row.cells = cellsOf({ ...stretch, text }, delimiter, start);
    });
    for (const { cell, from, to, stars } of this.columns.find(rows))
      for (let at = from; at < to; at++)
        hide(cell.stretch, cell.start + at, at === from ? stars - (to - from) + 1 : 1);
    return [...patches.values()];
  }
}

function moved({ id, start, end, codec }: MaskedNumber, by: number): MaskedNumber {
  return { id, start: start + by, end: end + by, codec };
}

/** From `at` towards `limit`, as far as its line goes. */
function edgeOfLine(bytes: Uint8Array, { unit, codeAt }: Codec, at: number, limit: number): number {
  const [step, ahead] = limit < at ? [-unit, -unit] : [unit, 0];
  for (; (limit - at) * step >= unit * unit; at += step)
    if (isLineEnd(unit === 1 ? bytes[at + ahead] : codeAt(bytes, at + ahead))) break;
  return at;
}

/** Most lines need no decoding: they lack the two digits in the middle of the hidden four, and a mask's start. */
function mayShow(id: string, bytes: Uint8Array, { unit }: Codec, from: number, to: number): boolean {
  const [letter, second] = [id.charCodeAt(0) | LOWER_CASE_BIT, id.charCodeAt(1)];
  const [one, other] = [id.charCodeAt(id.length - 3), id.charCodeAt(id.length - 2)];
  // An amount loses its leading zeros.
  if (id.at(-3) === '0' && to > from) return true;
  for (let at = from; at < to; at++) {
    const [byte, next] = [bytes[at]!, bytes[at + unit] ?? 0];
    if ((byte === one && next === other) || isFullWidthLead(byte, next, unit)) return true;
    if ((byte | LOWER_CASE_BIT) !== letter || isAsciiLetter(bytes[at - unit])) continue;
    if (next === second || (next === bytes[at + unit * 2] && !isAsciiDigit(next))) return true;
  }
  return false;
}

/** Of a full-width digit: in UTF-8, in Big5 and in UTF-16. */
function isFullWidthLead(byte: number, next: number, unit: number): boolean {
  return unit === 2 ? byte === 0xff : (byte === 0xbc && next >> 4 === 9) || (byte === 0xa2 && next >= 0xaf);
}

function decode(
  bytes: Uint8Array,
  codec: Codec,
  from: number,
  to: number,
  numbers: readonly MaskedNumber[],
): Stretch {
  let text = '';
  const offsets: number[] = [];
  for (let at = from; at < to; at += codec.sizeAt(bytes, at)) {
    const code = codec.codeAt(bytes, at);
    const isInNumber = numbers.some(({ start, end }) => at >= start && at < end);
    text += isInNumber ? BLANK : String.fromCharCode(code > 0xffff ? OTHER : code);
    offsets.push(at);
  }
  return { text: halfWidth(text), offsets: [...offsets, to], codec };
}

/** A line with no delimiter is one cell. */
function cellsOf(stretch: Stretch, delimiter: string | undefined, numberAt: number): TextCell[] {
  let end = -1;
  const cells = (delimiter ? splitCells(stretch.text, delimiter) : [stretch.text]).map(({ length }) => {
    const start = (end += length + 1) - length;
    return { text: stretch.text.slice(start, end), start, stretch };
  });
  const own = cells.findLastIndex(({ start }) => stretch.offsets[start]! <= numberAt);
  return cells.map((cell, index) => ({ ...cell, column: index - own }));
}
