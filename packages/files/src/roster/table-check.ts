import { compact, type CheckedCell, type Column, type NumberKind } from '../records.js';
import type { Row } from '../table/table.js';
import { resolveLayout } from './chosen-columns.js';
import { findLayout, headerOf, type Layout } from './columns.js';
import type { Judge } from './judge.js';
import { findLabelColumn } from './label.js';
import { LateColumns } from './late-columns.js';
import { kindsIn } from './other-kinds.js';
import { Sample } from './sample.js';

const SAMPLE_ROWS = 1000;
const SAMPLE_CHARACTERS = 500_000;

interface Extras {
  readonly label?: boolean | undefined;
  readonly onCell?: ((cell: CheckedCell) => void) | undefined;
}

/** Checks one table: holds its first rows until the columns are known, then streams the rest. */
export class TableCheck {
  readonly columns: Column[] = [];
  /** Every column, named by the header row or, without one, by the first row. */
  allColumns: Column[] = [];
  /** Those of the wanted columns that this table has. */
  found: readonly string[] = [];
  /** With no column of the kind asked for: the kinds that have one. */
  otherKinds: NumberKind[] = [];

  private held: Row[] | undefined = [];
  private heldSize = 0;
  private headerOf: (index: number) => string | undefined = () => undefined;
  private late: LateColumns | undefined;
  private labelColumn: number | undefined;
  /** In the cells of a text file's rows so far. */
  private lineEnds = 0;

  constructor(
    private readonly table: Pick<Column, 'file' | 'sheet'>,
    private readonly wanted: readonly string[],
    private readonly judge: Judge,
    private readonly extras: Extras,
  ) {}

  add(rows: readonly Row[]): void {
    for (const row of rows) {
      if (this.held) this.hold(row, this.held);
      else this.check(row);
    }
  }

  end(): void {
    if (this.held) this.start(this.held);
  }

  private hold(row: Row, held: Row[]): void {
    // One blank row marks a gap; more would only crowd the sample.
    const previous = held.at(-1);
    if (this.isBlank(row) && (!previous || this.isBlank(previous))) return;
    held.push(row);
    for (const cell of row.cells) this.heldSize += 1 + (cell?.length ?? 0);
    if (held.length === SAMPLE_ROWS || this.heldSize > SAMPLE_CHARACTERS) this.start(held);
  }

  private start(rows: Row[]): void {
    this.held = undefined;
    const { profile } = this.judge;
    const sample = new Sample(rows, profile);
    const layout = this.wanted.length > 0 ? resolveLayout(sample, this.wanted) : findLayout(sample);
    this.found = layout.found;
    this.headerOf = (index) => headerOf(sample, layout, index);
    const headerRow =
      layout.header ??
      Math.max(
        0,
        rows.findIndex((_, row) => sample.isFull(row)),
      );
    this.allColumns = sample.columns.map((index) =>
      this.columnAt(index, sample.cell(headerRow, index) || undefined),
    );
    for (const index of layout.columns) this.adopt(index);
    if (this.columns.length === 0) this.otherKinds = kindsIn(rows);
    if (this.extras.label)
      this.labelColumn = findLabelColumn(
        new Map(sample.columns.map((index) => [index, this.headerOf(index) ?? ''])),
      );

    this.checkPreamble(sample, layout);
    for (const row of rows.slice(layout.firstData)) this.check(row);
    if (this.wanted.length === 0) this.late = new LateColumns(sample, layout);
  }

  /** Titles are passed over, but a number among them is still a number. */
  private checkPreamble(sample: Sample, { firstData }: Layout): void {
    this.judge.label = undefined;
    sample.rows.slice(0, firstData).forEach(({ line, cells }, row) => {
      this.countLineEnds(cells);
      for (const column of this.columns) {
        const index = column.column - 1;
        const value = sample.value(row, index);
        const { profile } = this.judge;
        const isNumber =
          profile.looks.evidence === 'shape' ? profile.isNumberLike(value) : profile.isValid(value);
        if (isNumber) this.judge.cell(cells[index] ?? '', column, line);
      }
    });
  }

  private readonly adopt = (index: number): void => {
    this.columns.push(this.columnAt(index, this.headerOf(index)));
  };

  private columnAt(index: number, header: string | undefined): Column {
    return compact<Column>({ ...this.table, column: index + 1, header });
  }

  private check(row: Row): void {
    const { line, cells } = row;
    this.late?.watch(row, this.adopt);
    if (this.labelColumn !== undefined) this.judge.label = cells[this.labelColumn]?.trim();
    if (this.extras.onCell) this.tell(this.extras.onCell, row);
    let empties: Column[] | undefined;
    for (const column of this.columns) {
      const value = cells[column.column - 1] ?? '';
      // Printed reports and joined exports repeat their header.
      if (value === column.header) continue;
      const formula = row.unevaluated?.get(column.column - 1);
      if (formula !== undefined) this.judge.unevaluatedCell(formula, column, line);
      else if (!this.judge.cell(value, column, line)) (empties ??= []).push(column);
    }
    if (!empties || this.isBlank(row)) return;
    if (empties.length === this.columns.length) this.judge.tally.empty++;
    for (const column of empties) this.judge.emptyCell(cells[column.column - 1] ?? '', column, line);
  }

  private tell(onCell: (cell: CheckedCell) => void, { line, cells }: Row): void {
    for (const column of this.columns) {
      const value = cells[column.column - 1] ?? '';
      onCell({ ...column, line, row: line - this.lineEnds, tidied: this.judge.profile.mend(value) ?? value });
    }
    this.countLineEnds(cells);
  }

  private countLineEnds(cells: Row['cells']): void {
    if (this.table.sheet === undefined) this.lineEnds += cells.join().split(/\r\n?|\n/).length - 1;
  }

  private isBlank({ cells, unevaluated }: Row): boolean {
    return !unevaluated && cells.every((cell) => !cell || this.judge.profile.tidy(cell) === '');
  }
}
