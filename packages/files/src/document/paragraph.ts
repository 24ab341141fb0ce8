// The search sees every document as paragraphs of runs, each with its place in the document.
import type { Part } from '../records.js';
import { CellLabels, LABEL_REACH, type Label } from './labels.js';

export interface Place {
  readonly page?: number | undefined;
  readonly sheet?: string | undefined;
  readonly part?: Part | undefined;
  readonly hidden?: boolean | undefined;
  /** Duplicate text, such as a cache or a fallback. A number here is reported only if it is found nowhere else. */
  readonly isDuplicate?: boolean | undefined;
}

/** Raw bytes, stale records and bookkeeping, which mostly repeat the document's own text. */
export const INTERNAL_DATA: Place = { part: 'other', isDuplicate: true };

/** A stretch of text with one formatting. */
export interface Run {
  readonly text: string;
  readonly hidden?: boolean | undefined;
  /** A tracked change. */
  readonly change?: 'deleted' | 'inserted' | undefined;
  readonly part?: Part | undefined;
  /** A field's instruction, which stands between the texts that a person sees. */
  readonly isCode?: boolean | undefined;
  /** Where it starts in the text that it was taken from, as a box's character is from its padding. */
  readonly offset?: number | undefined;
  /** For a file that people also open as plain text, such as HTML: how and where it has this run. */
  readonly written?: SourceText | undefined;
}

export interface SourceText {
  readonly text: string;
  readonly line: number;
  readonly column: number;
}

/** Text within which a number may run on from one run to the next. */
export interface Paragraph {
  readonly runs: readonly Run[];
  readonly place: Place;
  /** Where it starts; a line feed in it starts another. */
  readonly line: number;
  /** A cell's. Without it, a column counts characters. */
  readonly column?: number | undefined;
  /** Set where the ends of lines have been joined: only a number that reaches this run from before it is new. */
  readonly wrapsTo?: Run | undefined;
  /** The label that a run has in another cell: on its left, or over its column. */
  readonly labelOf?: ((run: Run) => Label | undefined) | undefined;
  /** No number in it is doubtful, since every report shows it masked. */
  readonly isFileName?: boolean | undefined;
  /** For an edit: where it is in the document's body. Rows are counted through all of its tables. */
  readonly cell?: { readonly table: number; readonly row: number; readonly column: number } | undefined;
}

export const NO_TABLE = -1;
/** Those at a number's end. */
export const HIDDEN_DIGITS = 4;
export const NUMBER_LENGTH = 10;
/** A look-alike may lack a digit. */
export const SHORTEST_NUMBER = 9;
const GAP = '[^0-9０-９A-Za-zＡ-Ｚａ-ｚ\\u4e00-\\u9fff]*';
/** What every number has, in any shape: a letter and then eight digits, with no letter and no Chinese between them. */
export const NUMBER_LIKE: RegExp = /* @__PURE__ */ new RegExp(
  `[0-9０-９](?<=[A-Za-zＡ-Ｚａ-ｚ]${GAP}.)(?:${GAP}[0-9０-９]){7}`,
);
export const BREAK: Run = { text: '\t' };
/** Where a field starts or ends. A number may stop there, or go on. */
export const FIELD_MARK: Run = { text: '\t', isCode: true };
/** Where two texts almost touch. A number may stop there, or go on. */
export const NARROW_GAP: Run = { text: '' };

export const DIGIT: RegExp = /[0-9０-９]/;
const VISIBLE = /[^\s\p{Cc}\p{DI}]/u;

/** Whether a person sees anything of a run. */
export function isShown({ text, change, isCode }: Run): boolean {
  return change !== 'deleted' && !isCode && VISIBLE.test(text);
}

/** Gathers paragraphs, except those too short for a number. */
export class Paragraphs {
  /** Whether the body has shown any text, however short. */
  hasText = false;
  private gathered: Paragraph[] = [];
  private readonly watchers: Paragraph[][] = [];
  private labels = new CellLabels();
  private sheet: string | undefined;
  /** Where the next paragraph is, in a table that is not a sheet. */
  private readonly cell = { row: 0, column: 0 };
  private readonly counts = { tables: 0, rows: 0 };

  /** `keepsAll` is for a number's context, which may be as short as a name. */
  constructor(
    private readonly keepsAll = false,
    readonly isEditing = false,
  ) {}

  /** These keep each text that has a digit, with its cell, since it may show a number's hidden digits. */
  static forEditing(): Paragraphs {
    return new Paragraphs(false, true);
  }

  get count(): number {
    return this.gathered.length;
  }

  add(runs: readonly Run[], place: Place, line: number, column?: number): void {
    this.hasText ||= !place.part && runs.some(isShown);
    let length = 0;
    for (const { text } of runs) length += text.length;
    const label =
      length > 0 && length <= LABEL_REACH && !place.part && this.labelOf(runs, place, line, column);
    const cell = this.isEditing && !place.part && !place.isDuplicate ? this.cellOf(line, column) : undefined;
    if (
      this.isEditing
        ? runs.some(({ text }) => DIGIT.test(text))
        : length >= (this.keepsAll ? 1 : SHORTEST_NUMBER)
    )
      this.push({ runs, place, line, column, labelOf: label ? () => label : undefined, cell });
  }

  endCell(): void {
    this.cell.column++;
  }

  endRow(): void {
    this.cell.row++;
    this.counts.rows++;
    this.cell.column = 0;
  }

  /** Its labels say nothing of what follows it. */
  endTable(): void {
    if (this.cell.row === 0) return;
    [this.cell.row, this.labels] = [0, new CellLabels()];
    this.counts.tables++;
  }

  addText(text: string, place: Place, line = 1, column?: number): void {
    this.add([{ text }], place, line, column);
  }

  push(paragraph: Paragraph): void {
    this.gathered.push(paragraph);
    for (const added of this.watchers) added.push(paragraph);
  }

  /** Returns a function that gives all that is added from now until it is called. */
  watch(): () => Paragraph[] {
    const added: Paragraph[] = [];
    this.watchers.push(added);
    return () => {
      this.watchers.splice(this.watchers.indexOf(added), 1);
      return added;
    };
  }

  take(): { type: 'paragraphs'; paragraphs: Paragraph[]; hasText: boolean } {
    const paragraphs = this.gathered;
    this.gathered = [];
    return { type: 'paragraphs', paragraphs, hasText: this.hasText };
  }

  /** A line of a page is a row by itself, as a paragraph is that no table has been seen to start with. */
  cellOf(line: number, column?: number): Paragraph['cell'] {
    const { cell, counts } = this;
    if (column) return { table: counts.tables, row: line, column };
    if (cell.row + cell.column > 0) return { table: counts.tables, row: counts.rows, column: cell.column };
    return { table: NO_TABLE, row: ++counts.rows, column: 0 };
  }

  private labelOf(runs: readonly Run[], { sheet }: Place, line: number, column?: number): Label | undefined {
    if (sheet !== this.sheet) [this.sheet, this.labels] = [sheet, new CellLabels()];
    const text = runs.length === 1 ? runs[0]!.text : runs.map((run) => run.text).join('');
    return this.labels.pass(text, column ? line : this.cell.row, column ?? this.cell.column);
  }
}
