// A workbook's cells, whichever format they came from.
import type { Meter } from '../../input/meter.js';
import type { Area, Expression, CellAddress } from './expression.js';
import { amend, UNTAINTED, TAINT, type Taint, type FormulaValue } from './value.js';

export interface Formula<Origin> {
  /** For one of the cells that have it. It throws `UNREADABLE`. */
  readonly read: (at: CellAddress) => Expression;
  /** For a shared formula or an array formula: the cell that has it written. */
  readonly owner?: SheetCell<Origin> | undefined;
  /** An array formula's cells, which are frozen together or not at all. */
  readonly fills?: Area | undefined;
}

export interface SheetCell<Origin = unknown> extends CellAddress {
  /** For a row that is stored once and repeated. */
  readonly lastLine?: number;
  /** Its value, or its formula's stored result. `undefined` if that was never computed. */
  readonly text: string | undefined;
  readonly isNumber: boolean;
  /** Its stored result may be a placeholder, which its writer stores for `any` result, or for any that is `text`. */
  placeholderFor?: 'any' | 'text' | undefined;
  /** The index of its shared string. */
  readonly sharedText?: number | undefined;
  formula?: Formula<Origin> | undefined;
  /** What its format needs to rewrite it. */
  readonly origin?: Origin | undefined;
}

/** Keeping a cell costs about this much, so its repeats count against the limit on decompressed bytes. */
const CELL_COST_BYTES = 32;

/** What a format gathers of one workbook. */
export class WorkbookCells<Origin> {
  /** Row by row, and sheet by sheet. */
  readonly all: SheetCell<Origin>[] = [];
  readonly sheetNames: string[] = [];

  constructor(
    private readonly meter: Meter,
    readonly sharedStringAt: (index: number) => string | undefined = () => undefined,
  ) {}

  add(cell: SheetCell<Origin>, isRepeat = false): void {
    if (isRepeat) this.meter.countUnpacked(CELL_COST_BYTES);
    this.all.push(cell);
  }
}

/** Of a tainted cell. `known` is its text with `HIDDEN` for each hidden digit, if their positions are known. */
export interface CellTaint {
  readonly taint: Exclude<Taint, typeof TAINT.none>;
  readonly known: string | undefined;
}

export function valueOfCell(cell: SheetCell | undefined, tainted: CellTaint | undefined): FormulaValue {
  if (tainted) return tainted;
  if (!cell) return amend(UNTAINTED, { known: '' });
  if (cell.placeholderFor) return UNTAINTED;
  return { taint: TAINT.none, known: cell.isNumber ? Number(cell.text) : cell.text };
}
