import Papa from 'papaparse';
import { enforce, overLimit } from '../error.js';
import type { Limits } from '../limits.js';
import type { Row } from './table.js';

/** A line with more is not quoted text at all, and is simply split. */
const MOST_STRAY_QUOTES = 8;
/** The delimiter that the parser is given for a plain list, whose lines may still be quoted. */
const NO_DELIMITER = '\uffff';
/** Only a run of quotes of odd length can close a cell. */
const MAY_CLOSE = /(?<!")(?:"")*"(?!")/;

/**
 * Turns lines into rows. Papa Parse reads RFC 4180's quoting; this class finds which lines make a record, so that
 * a stray quote stays one odd character and never swallows the rows after it.
 */
export class RecordReader {
  private readonly parser: Papa.Parser;
  /** A delimiter, any spaces, and a quoted cell, which is taken whole so that its own text stays as it is. */
  private readonly quotedCell: RegExp;
  /** Lines that wait for a quote to close. The first is line number `line`. */
  private waiting: string[] = [];
  /** Cells in the last row that had several. */
  private width = Infinity;
  private count = 0;

  constructor(
    private readonly delimiter: string | undefined,
    private readonly isNumber: (cell: string) => boolean,
    private line: number,
    private readonly limits: Limits,
  ) {
    this.parser = new Papa.Parser({ delimiter: delimiter ?? NO_DELIMITER, newline: '\n' });
    const code = (delimiter ?? NO_DELIMITER).charCodeAt(0).toString(16).padStart(4, '0');
    this.quotedCell = new RegExp(`(^|\\u${code}) *("[^"]*(?:""[^"]*)*"?)`, 'g');
  }

  read(batch: string[], isLast: boolean): Row[] {
    const lines = this.waiting.length > 0 ? this.waiting.concat(batch) : batch;
    const rows: Row[] = [];
    let at = 0;
    while (at < lines.length) {
      const text = lines[at]!;
      const quoted = text.includes('"') && this.readQuoted(lines, at, isLast);
      if (quoted === undefined) break;
      const cells = quoted ? quoted.cells : this.split(text);
      if (cells.length > this.limits.rowCells) throw overLimit(this.limits, 'rowCells', this.line + at);
      const line = this.line + at;
      rows.push(++this.count === line ? { line, cells } : { line, row: this.count, cells });
      if (cells.length > 1) this.width = cells.length;
      at = quoted ? quoted.next : at + 1;
    }
    this.waiting = lines.slice(at);
    this.line += at;
    return rows;
  }

  private split(text: string): string[] {
    return this.delimiter === undefined ? [text] : text.split(this.delimiter);
  }

  /** The record that starts at `first`, or `undefined` if it needs lines that have not come yet. */
  private readQuoted(
    lines: string[],
    first: number,
    isLast: boolean,
  ): { cells: string[]; next: number } | undefined {
    let text = this.trimBeforeQuotes(lines[first]!);
    let next = first + 1;
    for (let strays = 0; strays <= MOST_STRAY_QUOTES;) {
      const { data, errors } = this.parser.parse(`${text}\n`, 0, false) as Papa.ParseResult<string[]>;
      if (errors.length > this.limits.rowCells) break;
      const [error] = errors;
      const [cells = []] = data;
      if (!error && !this.hidesRows(lines.slice(first, next), cells)) return { cells, next };

      if (error?.code === 'MissingQuotes') {
        const closing = this.findClosingLine(lines, next, text.length, first);
        if (closing < lines.length) {
          // These lines start inside the quote.
          text += this.trimBeforeQuotes(`"\n${lines.slice(next, (next = closing + 1)).join('\n')}`).slice(1);
          continue;
        }
        if (!isLast) return undefined;
      }
      // A space before the stray quote makes it a plain character. The lines after its own are read afresh.
      const stray = (error?.index ?? this.findOpenQuote(text)) - 1;
      const lineEnd = `${text}\n`.indexOf('\n', stray);
      text = `${text.slice(0, stray)} ${text.slice(stray, lineEnd)}`;
      next = first + text.split('\n').length;
      strays++;
    }
    return { cells: this.split(lines[first]!), next: first + 1 };
  }

  private findClosingLine(lines: string[], from: number, length: number, first: number): number {
    let at = from;
    for (; at < lines.length; at++) {
      const line = lines[at]!;
      enforce(this.limits, 'recordCharacters', (length += line.length + 1), this.line + first);
      if (MAY_CLOSE.test(line)) break;
    }
    return at;
  }

  /** Just past the quote that the first line leaves open. */
  private findOpenQuote(text: string): number {
    const { errors } = this.parser.parse(text.slice(0, text.indexOf('\n')), 0, false) as Papa.ParseResult<
      string[]
    >;
    return errors[0]?.index ?? 1;
  }

  /**
   * Two ditto marks pair up into a legal quoted cell. What gives them away is that each stands alone as a
   * cell of a whole row, and that a number would be lost between them.
   */
  private hidesRows(lines: string[], record: string[]): boolean {
    if (lines.length === 1) return false;
    const width = Math.min(record.length, this.width);
    const isRowWithDitto = (line = ''): boolean => {
      const cells = this.split(line);
      return cells.length >= width && cells.some((cell) => cell.trim() === '"');
    };
    const swallowsNumber = (cell: string): boolean => {
      const rows = cell.split('\n').map((line) => this.split(line));
      const isBetweenDittos = rows.length > 1 && !rows[0]?.[0]?.trim() && !rows.at(-1)?.at(-1)?.trim();
      return isBetweenDittos && rows.flat().some(this.isNumber);
    };
    return isRowWithDitto(lines[0]) && isRowWithDitto(lines.at(-1)) && record.some(swallowsNumber);
  }

  /** Papa Parse sees a quoted cell only directly after the delimiter, but people write `a, "b, c"`. */
  private trimBeforeQuotes(text: string): string {
    return text.includes(' "') ? text.replace(this.quotedCell, '$1$2') : text;
  }
}
