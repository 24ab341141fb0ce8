// The sources of taint: the numbers in a workbook's cells and string literals, and the columns that show their hidden
// digits.
import { CellBoxes } from '../../document/boxes.js';
import { textEditsOf, charEditsOf, type Redaction, type TextEdit } from '../../document/redactions.js';
import { NUMBER_LENGTH, Paragraphs, type Run } from '../../document/paragraph.js';
import type { Masker } from '../format.js';
import { TableRedactions } from '../table-redactions.js';
import type { SheetCell, CellTaint } from './cells.js';
import { HIDDEN, TAINT, type FormulaValue } from './value.js';

interface CellRun extends Run {
  readonly cell: SheetCell;
}

/** A cell that has a number, or some of its hidden digits. The offsets of `edits` are in the cell's text. */
export interface SourceCell extends CellTaint {
  readonly known: string;
  readonly edits: readonly TextEdit[];
  /** Its column shows hidden digits. No other step masks such a cell, though it has no formula. */
  readonly isInColumn: boolean;
}

function marked(text: string, redaction: Redaction, isOwn: (run: Run) => boolean): string {
  let result = text;
  for (const { run, at } of charEditsOf(redaction)) {
    const offset = (run.offset ?? 0) + at;
    if (isOwn(run)) result = result.slice(0, offset) + HIDDEN + result.slice(offset + 1);
  }
  return result;
}

export class TaintSources {
  readonly byCell: Map<SheetCell, SourceCell> = new Map();
  /** How many characters the mask leaves at the start of any of them. */
  shownLength: number = NUMBER_LENGTH;
  /** Whether two different numbers get the same mask. */
  hasCollision = false;
  /** The last four digits of each. */
  readonly endings: Set<string> = new Set();
  private readonly byMask = new Map<string, string>();

  constructor(private readonly masker: Masker) {}

  /** It pauses after each row. */
  *read(cells: readonly SheetCell[]): Generator<void> {
    const [paragraphs, tables] = [Paragraphs.forEditing(), new TableRedactions(this.masker)];
    const boxes = new CellBoxes(paragraphs);
    for (const [index, cell] of cells.entries()) {
      const runs: CellRun[] = [{ text: cell.text ?? '', cell }];
      boxes.add(runs, {}, cell.line, cell.column);
      paragraphs.add(runs, {}, cell.line, cell.column);
      const next = cells[index + 1];
      if (next?.line === cell.line && next.sheet === cell.sheet) continue;
      boxes.end();
      for (const redaction of paragraphs.take().paragraphs.flatMap(tables.add)) this.add(redaction);
      if (next?.sheet !== cell.sheet) for (const redaction of tables.end()) this.add(redaction);
      yield;
    }
  }

  /** A text in a formula may be a number too. */
  valueOfText(text: string): FormulaValue {
    const redactions =
      text.length < NUMBER_LENGTH - 1
        ? []
        : this.masker.findRedactions({ runs: [{ text }], place: {}, line: 1 });
    for (const redaction of redactions) this.note(redaction);
    const known = redactions.reduce((soFar, redaction) => marked(soFar, redaction, () => true), text);
    return { taint: redactions.length > 0 ? TAINT.wholeNumbers : TAINT.none, known };
  }

  private add(redaction: Redaction): void {
    const { isInColumn = false } = redaction;
    if (!isInColumn) this.note(redaction);
    for (const edit of textEditsOf(redaction)) {
      const { cell, offset = 0 } = edit.run as CellRun;
      const old = this.byCell.get(cell);
      const known = marked(old?.known ?? cell.text!, redaction, (run) => run === edit.run);
      if (!known.includes(HIDDEN)) continue;
      this.byCell.set(cell, {
        taint:
          edit.isWhole && !isInColumn && old?.taint !== TAINT.hiddenDigits
            ? TAINT.wholeNumbers
            : TAINT.hiddenDigits,
        known,
        isInColumn: isInColumn || old?.isInColumn === true,
        edits: [...(old?.edits ?? []), { ...edit, from: edit.from + offset, to: edit.to + offset }],
      });
    }
  }

  private note({ id, replacement, spans, digitsToHide }: Redaction): void {
    // A barcode's check character is no number of its own.
    if (spans.length === 1 && spans[0]!.to - spans[0]!.from === 1) return;
    const mask = replacement ?? id.slice(0, -4);
    this.shownLength = Math.min(this.shownLength, replacement === undefined ? mask.length : 0);
    this.hasCollision ||= (this.byMask.get(mask) ?? id) !== id;
    if (!this.hasCollision) this.byMask.set(mask, id);
    if (!digitsToHide) this.endings.add(id.slice(-4));
  }
}
