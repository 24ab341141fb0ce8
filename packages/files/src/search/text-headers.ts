// The headers of a table in plain text. They are looked for at the text's start, which each range of a file can read.
import { labelOfCell, mayBeHeader, type Label } from '../document/labels.js';
import { concat, NO_BYTES } from '../input/bytes.js';
import type { Encoding } from '../records.js';
import { delimiterOf, splitCells } from '../table/delimiter.js';
import { guessEncoding } from '../text/names.js';

export const HEADER_BYTES = 4096;

interface HeaderRow {
  /** The offset of its end in the text's bytes. */
  readonly end: number;
  readonly delimiter: string | RegExp;
  readonly labels: readonly (Label | undefined)[];
}

function cellsOf(line: string, delimiter: string | RegExp): string[] {
  return splitCells(line.replace(/^[ \ufeff]+/, ''), delimiter);
}

export class TextHeaders {
  private start = NO_BYTES;
  private rows: HeaderRow[] | undefined;

  constructor(private readonly encoding: Encoding | undefined) {}

  /** The text's next bytes. They are copied, unless they are all that there is. */
  add(bytes: Uint8Array, isWhole = false): void {
    if (this.start.length >= HEADER_BYTES) return;
    const more = bytes.subarray(0, HEADER_BYTES - this.start.length);
    [this.start, this.rows] = [isWhole ? more : concat([this.start, more]), undefined];
  }

  /** The label over the value at an offset. `lineSoFar` gives its line up to it, if that can be seen. */
  labelAt(at: number, lineSoFar: () => string | undefined): Label | undefined {
    const row = (this.rows ??= this.findRows()).findLast(({ end }) => end <= at);
    const line = row && lineSoFar();
    if (!row || line === undefined) return undefined;
    const cells = cellsOf(line, row.delimiter);
    // A title heads a list, and not every line that mentions a number.
    return /^[\s"'=]*[\dA-Za-z]*$/.test(cells.at(-1)!) ? row.labels[cells.length - 1] : undefined;
  }

  private findRows(): HeaderRow[] {
    const encoding = this.encoding ?? guessEncoding(this.start);
    const text = new TextDecoder(encoding, { ignoreBOM: true }).decode(this.start);
    const sizeOf = ({ length }: string): number => (encoding.startsWith('utf-16') ? length * 2 : length);
    // Characters beyond ASCII take more than a byte, so the ends are found in the bytes.
    const units = encoding.startsWith('utf-16') ? text : String.fromCharCode(...this.start);
    const ends = Array.from(units.matchAll(/[\r\n]/g), ({ index }) => sizeOf(units.slice(0, index)));
    return text.split(/[\r\n]/, ends.length).flatMap((line, index) => {
      const delimiter = delimiterOf(line) ?? /\s+/;
      const labels = cellsOf(line, delimiter).map(labelOfCell);
      // `National ID` over a list is one header, and not two.
      if (typeof delimiter !== 'string' && /^\ufeff?[ -~]+$/.test(line)) labels[0] ??= labelOfCell(line);
      return labels.some(Boolean) && mayBeHeader(line) ? [{ end: ends[index]!, delimiter, labels }] : [];
    });
  }
}
