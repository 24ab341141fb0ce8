// Formulas that are stored as text. A workbook may have a million, so cells share one object wherever they can.
import { detached } from '../../xml/tag.js';
import type { Formula, SheetCell } from './cells.js';
import { UNKNOWN, type Area, type CellAddress, type Expression } from './expression.js';
import { parseFormula, type Syntax } from './parse.js';
import type { Names } from './references.js';

const RELATIVE_ROW = /(?<=[A-Z])\d+/g;

/** Of a cell with a formula of its own. */
class PlainFormula {
  constructor(
    readonly syntax: Syntax,
    private readonly names: Names,
    private readonly text: string,
    private readonly line: number,
  ) {}

  /** As it would be written if it were filled down to there. It is a guess, so compare it with the cell's own. */
  textAt({ line }: CellAddress): string {
    if (line === this.line) return this.text;
    return this.text.replace(RELATIVE_ROW, (row) => String(Number(row) + line - this.line));
  }

  read(at: CellAddress): Expression {
    const { syntax, names } = this;
    const text = this.textAt(at);
    return text ? parseFormula(text, { syntax, names, at }) : UNKNOWN;
  }
}

/** The formulas of one workbook. */
export class WrittenFormulas<Origin> {
  private readonly lastByColumn = new Map<number, PlainFormula>();

  constructor(private readonly names: Names) {}

  plain(text: string, syntax: Syntax, at: CellAddress): Formula<Origin> {
    const above = this.lastByColumn.get(at.column);
    if (above?.syntax === syntax && above.textAt(at) === text) return above;
    const formula = new PlainFormula(syntax, this.names, detached(text), at.line);
    this.lastByColumn.set(at.column, formula);
    return formula;
  }

  /** A shared formula, whose references move with each cell, or with `fills` an array formula, whose do not. */
  owned(written: string, syntax: Syntax, owner: SheetCell<Origin>, fills?: Area): Formula<Origin> {
    const [text, { names }] = [detached(written), this];
    const read = (cell: CellAddress): Expression => {
      const at = fills ? owner : cell;
      const shift = { lines: at.line - owner.line, columns: at.column - owner.column };
      return text ? parseFormula(text, { syntax, names, at }, shift) : UNKNOWN;
    };
    return { read, owner, fills };
  }
}
