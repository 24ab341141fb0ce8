// The numbers in a document's paragraphs, and the columns of its tables that show their hidden digits.
import {
  BLANK,
  DigitColumns,
  type ShownDigits,
  type TableCell,
  type TableRow,
} from '../document/digit-columns.js';
import { DigitLists } from '../document/digit-lists.js';
import type { Word } from '../document/lines.js';
import { halfWidth } from '../document/masks.js';
import { NO_TABLE, type Paragraph, type Run } from '../document/paragraph.js';
import type { Redaction } from '../document/redactions.js';
import type { Masker } from './format.js';

/** So many rows are judged together. */
const MOST_ROWS = 1000;
/** A paragraph with more is a list of its own, and some amount in it would match each number. */
const MOST_NUMBERS = 12;
/** In points: on a page, words that end this close to one another are a column. */
const COLUMN_WIDTH = 6;
/** So many rows under a form's number are still that person's. */
const FORM_ROWS = 12;
const LINK = /(?:mailto:|https?:)\S*\d{3}/;

interface ParagraphCell extends TableCell {
  readonly runs: readonly Run[];
}

interface Table {
  readonly columns: DigitColumns;
  readonly lists: DigitLists | undefined;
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
  private readonly lines: Table;
  private current: Table;
  private readonly forms = new DigitColumns();
  /** A page's words that have a number, or a piece of one that wraps. */
  private readonly masked = new WeakSet<Run>();
  /** Targets, which may come before the text of their links has been judged. */
  private readonly links: Run[] = [];

  constructor(
    private readonly masker: Pick<Masker, 'findRedactions' | 'endings' | 'addresses' | 'splitDigits'>,
  ) {
    this.current = this.lines = this.newTable();
  }

  readonly add = (paragraph: Paragraph): Redaction[] => {
    const own = this.masker.findRedactions(paragraph);
    const { cell, runs } = paragraph;
    for (const { spans } of own) for (const { run } of spans) if ('right' in run) this.masked.add(run);
    for (const run of own.length === 0 ? runs : [])
      if ((!cell || run.isCode) && LINK.test(run.text)) this.links.push(run);
    const line = paragraph.wrapsTo && this.open?.cells.pop();
    if (line) {
      // A number that wraps on a page belongs to the line where it starts, which has just come.
      this.open!.numbers.push(...own.map(({ id }) => ({ id, column: line.column })));
      this.open!.cells.push({ ...line, text: without(own, line.runs, line.text) });
    }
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
    for (const { id, digitsToHide } of numbers.length > MOST_NUMBERS ? [] : numbers)
      if (!digitsToHide) row.numbers.push({ id, column: cell.column });
    const text = without(numbers, plain, halfWidth(plain.reduce((soFar, run) => soFar + run.text, '')));
    row.cells.push({ text, column: cell.column, runs: shown });
    return ready;
  };

  /** What has been held back. More paragraphs may follow, as on a PDF's next page. */
  end(): Redaction[] {
    const rest = [...this.endRow(), ...this.judge(), ...this.masker.addresses.findIn(this.links.splice(0))];
    this.enter(NO_TABLE);
    return rest;
  }

  private endRow(): Redaction[] {
    const { open, rows, table } = this;
    this.open = undefined;
    if (!open) return [];
    const ready = open.table !== table || rows.length >= MOST_ROWS ? this.judge() : [];
    if (open.table !== table) this.enter(open.table);
    // A row with no digits, such as a header, parts two tables in one sheet.
    if (open.index > (this.rows.at(-1)?.index ?? Infinity) + 1)
      this.rows.push({ ...open, numbers: [], cells: [], redactions: [] });
    this.rows.push(open);
    return ready;
  }

  private enter(table: number): void {
    [this.table, this.current] = [table, table === NO_TABLE ? this.lines : this.newTable()];
  }

  private newTable(): Table {
    const { endings } = this.masker;
    return { columns: new DigitColumns(), lists: endings && new DigitLists(endings) };
  }

  /** On a page, a row's number may be on another line than its digits, so each word is a cell where it stands. */
  private cellsOf({ cells }: Row): readonly ParagraphCell[] {
    if (!cells[0] || !cells[0].runs.some((run) => 'right' in run)) return cells;
    return cells[0].runs
      .filter((run): run is Word => 'right' in run && !this.masked.has(run))
      .map((word) => ({
        text: halfWidth(word.text),
        column: Math.round(word.right / COLUMN_WIDTH),
        runs: [word],
      }));
  }

  private judge(): Redaction[] {
    const [rows, { columns, lists }] = [this.rows.splice(0), this.current];
    const inLists = lists?.find(rows.map((row) => this.cellsOf(row))) ?? [];
    const digits = [...columns.find(rows), ...this.forms.find(formsIn(rows)), ...inLists];
    for (const each of digits) this.masker.addresses.add(each);
    this.hasDigitColumns ||= digits.length > 0;
    this.masker.splitDigits.count += digits.length;
    return [...rows.flatMap(({ redactions }) => redactions), ...digits.map(redactionOf)];
  }
}

/** A form has one person's values under the number, which stands apart from others. Each form is judged as one row. */
function formsIn(rows: readonly Row[]): TableRow<ParagraphCell>[] {
  return rows.flatMap(({ numbers: [number] }, at) => {
    if (!number || rows[at - 1]?.numbers.length) return [];
    const cells: ParagraphCell[] = [];
    for (let next = at + 1; next <= at + FORM_ROWS && rows[next]?.numbers.length === 0; next++)
      for (const cell of rows[next]!.cells) cells.push({ ...cell, column: 0 });
    return cells.length > 0 ? { numbers: [{ id: number.id, column: 0 }], cells } : [];
  });
}

function isInText({ change, isCode }: Run): boolean {
  return change !== 'deleted' && !isCode;
}

/** `text` is as long as all of `runs`. */
function without(numbers: readonly Redaction[], runs: readonly Run[], text: string): string {
  if (numbers.length === 0) return text;
  let end = 0;
  const starts = new Map(runs.map((run) => [run, (end += run.text.length) - run.text.length]));
  const chars = text.split('');
  for (const { run, from, to } of numbers.flatMap(({ spans }) => spans)) {
    const start = starts.get(run) ?? Infinity;
    chars.fill(BLANK, start + from, start + to);
  }
  return chars.join('');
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
