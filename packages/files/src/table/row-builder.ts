import { enforce } from '../error.js';
import type { Limits } from '../limits.js';
import type { Row } from './table.js';

/** Gathers the cells of a sheet into rows, within the limits. */
export class RowBuilder {
  private readonly rows: Row[] = [];
  private cells: string[] = [];
  private unevaluated: Map<number, string> | undefined;
  private size = 0;
  private lastLine = 0;

  constructor(private readonly limits: Limits) {}

  /** `column` counts from 1. */
  set(column: number, value: string): void {
    if (value === '') return;
    enforce(this.limits, 'rowCells', column, this.lastLine + 1);
    enforce(this.limits, 'sharedTextBytes', (this.size += value.length));
    this.cells[column - 1] = value;
  }

  setUnevaluated(column: number, formula: string): void {
    (this.unevaluated ??= new Map()).set(column - 1, formula);
  }

  end(line: number): void {
    // One blank row stands for any number that the sheet leaves out.
    if (line > this.lastLine + 1) this.rows.push({ line: this.lastLine + 1, cells: [] });
    this.rows.push({ line, cells: this.cells, unevaluated: this.unevaluated });
    this.unevaluated = undefined;
    this.cells = [];
    this.size = 0;
    this.lastLine = line;
  }

  take(): Row[] {
    return this.rows.splice(0);
  }
}
