// The numbers in a document's paragraphs, and the columns of its tables that show their hidden digits.
import {
  BLANK,
  DigitColumns,
  type ShownDigits,
  type TableCell,
  type TableRow,
} from '../document/digit-columns.js';
import { halfWidth } from '../document/masks.js';
import { NO_TABLE, type Paragraph, type Run } from '../document/paragraph.js';
import type { Redaction } from '../document/redactions.js';
import type { Masker } from './format.js';

/** So many rows are judged together. */
const MOST_ROWS = 1000;

interface ParagraphCell extends TableCell {
  readonly runs: readonly Run[];
}

interface Row extends TableRow<ParagraphCell> {
  readonly numbers: { id: string; column: number }[];
  readonly cells: ParagraphCell[];
  readonly redactions: Redaction[];
  readonly index: number;
  table: number;
}

/** Is given the paragraphs of `Paragraphs.forEditing`, in order. A row's redactions come together, but may come late. */
export class TableRedactions {
  hasDigitColumns = false;
  private open: Row | undefined;
  private rows: Row[] = [];
  private table = NO_TABLE;
  /** Outside tables, each paragraph or line is a row of one cell. */
  private readonly lines = new DigitColumns();
  private columns = this.lines;

  constructor(private readonly masker: Pick<Masker, 'findRedactions' | 'endings' | 'splitDigits'>) {}

  readonly add = (paragraph: Paragraph): Redaction[] => {
    const own = this.masker.findRedactions(paragraph);
    const { cell, runs } = paragraph;
    if (!cell) return own;
    const ready = cell.row === this.open?.index ? [] : this.endRow();
    const row = (this.open ??= {
      numbers: [],
      cells: [],
      redactions: [],
      index: cell.row,
      table: cell.table,
    });
    // A table's first cell is known for one only by its second.
    row.table = cell.table;
    row.redactions.push(...own);

    const shown = runs.every(isInText) ? runs : runs.filter(isInText);
    // Those that HTML has plainly written are left to the search of its text, and are not among `own`.
    const plain = shown.some(({ written }) => written) ? shown.map(({ text }) => ({ text })) : shown;
    const numbers = plain === shown ? own : this.masker.findRedactions({ ...paragraph, runs: plain });
    for (const { id, digitsToHide } of numbers)
      if (!digitsToHide) row.numbers.push({ id, column: cell.column });
    const text = halfWidth(plain.reduce((soFar, run) => soFar + without(numbers, run), ''));
    row.cells.push({ text, column: cell.column, runs: shown });
    return ready;
  };

  /** What has been held back. More paragraphs may follow, as on a PDF's next page. */
  end(): Redaction[] {
    const rest = [...this.endRow(), ...this.judge()];
    [this.table, this.columns] = [NO_TABLE, this.lines];
    return rest;
  }

  private endRow(): Redaction[] {
    const { open, rows, table } = this;
    this.open = undefined;
    if (!open) return [];
    const ready = open.table !== table || rows.length >= MOST_ROWS ? this.judge() : [];
    if (open.table !== table)
      this.columns =
        (this.table = open.table) === NO_TABLE ? this.lines : new DigitColumns(this.masker.endings);
    // A row with no digits, such as a header, parts two tables in one sheet.
    if (open.index > (this.rows.at(-1)?.index ?? Infinity) + 1)
      this.rows.push({ ...open, numbers: [], cells: [], redactions: [] });
    this.rows.push(open);
    return ready;
  }

  private judge(): Redaction[] {
    const rows = this.rows.splice(0);
    const digits = this.columns.find(rows).map(redactionOf);
    this.hasDigitColumns ||= digits.length > 0;
    this.masker.splitDigits.count += digits.length;
    return [...rows.flatMap(({ redactions }) => redactions), ...digits];
  }
}

function isInText({ change, isCode }: Run): boolean {
  return change !== 'deleted' && !isCode;
}

function without(numbers: readonly Redaction[], run: Run): string {
  let { text } = run;
  for (const { spans } of numbers)
    for (const { run: own, from, to } of spans)
      if (own === run) text = text.slice(0, from) + BLANK.repeat(to - from) + text.slice(to);
  return text;
}

function redactionOf({ cell, from, to, stars }: ShownDigits<ParagraphCell>): Redaction {
  let end = 0;
  const spans = cell.runs.flatMap((run) => {
    const start = (end += run.text.length) - run.text.length;
    return start < to && end > from
      ? { run, from: Math.max(from - start, 0), to: Math.min(to, end) - start }
      : [];
  });
  return { id: '', spans, replacement: stars > to - from ? '*'.repeat(stars) : undefined, isInColumn: true };
}
