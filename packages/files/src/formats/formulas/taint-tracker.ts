// Propagates taint from the masked cells through the formulas that read them.
import { CellIndex } from './cell-index.js';
import { valueOfCell, type SheetCell, type CellTaint } from './cells.js';
import { areaContains, UNREADABLE, type Area, type Expression, type CellAddress } from './expression.js';
import { call } from './functions.js';
import type { TaintSources } from './taint-sources.js';
import { hasDigitsOutsideNumbers, markEndings, markResult, type MarkedResult } from './result.js';
import {
  amend,
  UNTAINTED,
  HIDDEN,
  TAINT,
  knownTextOf,
  type EvaluationScope,
  type FormulaValue,
} from './value.js';

/** For INDIRECT. It throws `UNREADABLE`. */
export type ReadAddress = (address: string, at: CellAddress) => Expression;

function attempt(read: () => Expression): Expression | undefined {
  try {
    return read();
  } catch (error) {
    if (error !== UNREADABLE) throw error;
    return undefined;
  }
}

/**
 * Orders taints: by level, then by whether the hidden positions are unknown, then by how many there are. A cell's taint
 * only ever rises, so the rounds reach a fixed point.
 */
function severityOf(tainted: CellTaint | undefined): number {
  if (!tainted) return 0;
  return (
    tainted.taint * 2 ** 20 + (tainted.known === undefined ? 2 ** 19 : tainted.known.split(HIDDEN).length)
  );
}

/** In the index. An `amount` has hidden digits, and is stored as a number. */
const FLAG = { unvisited: 1, unfinished: 2, tainted: 4, hiddenDigits: 8, amount: 16 };

export class TaintTracker {
  readonly tainted: Map<SheetCell, CellTaint> = new Map();
  /** The stored results that have hidden digits. */
  readonly marks: Map<SheetCell, MarkedResult> = new Map();
  /** The formulas that compare a masked cell, or use one as a key. */
  readonly implicitlyTainted: Set<SheetCell> = new Set();
  /** Those whose result could differ if it were computed again in the copy. */
  readonly changing: Set<SheetCell> = new Set();
  /** Those whose result depends on a masked cell in any way. */
  readonly usingMasked: Set<SheetCell> = new Set();
  /** Those that have no stored result to trust. */
  readonly uncomputed: Set<SheetCell> = new Set();
  private readonly index: CellIndex;
  private readonly withDigitsByText = new Map<string | undefined, SheetCell[]>();
  /** The areas that the last evaluation read, and that have a formula which is yet to be visited. */
  private awaited: Area[] = [];
  /** No order is right for all: some formula reads an area that depends on it, or is a source of taint itself. */
  private needsRounds = false;

  constructor(
    cells: readonly SheetCell[],
    private readonly sources: TaintSources,
    private readonly readAddress: ReadAddress,
  ) {
    this.index = new CellIndex(cells);
    for (const [cell, tainted] of sources.byCell) this.raise(cell, tainted);
  }

  /** Evaluates the formulas up to a fixed point, and pauses after each. */
  *run(formulas: readonly SheetCell[]): Generator<void> {
    let hasRisen = false;
    for (const cell of formulas) this.index.set(cell, FLAG.unvisited | FLAG.unfinished, true);
    for (const cell of formulas) hasRisen = (yield* this.visit(cell)) || hasRisen;
    for (let order = formulas; hasRisen && this.needsRounds; order = order.toReversed()) {
      hasRisen = false;
      for (const cell of order) {
        hasRisen = this.propagate(cell) || hasRisen;
        yield;
      }
    }
  }

  /** Depth first, so that a formula comes after those that it reads. A chain may be too long for recursion. */
  private *visit(first: SheetCell): Generator<void, boolean> {
    const stack: { cell: SheetCell; awaited: Area[] }[] = [];
    const push = (cell: SheetCell): unknown =>
      this.index.set(cell, FLAG.unvisited, false) && stack.push({ cell, awaited: [] });
    let hasRisen = false;
    push(first);
    for (let top; (top = stack.at(-1));) {
      const area = top.awaited.at(-1);
      const precedent = area && this.index.find(area, FLAG.unvisited);
      if (precedent) push(precedent);
      else if (area) top.awaited.pop();
      else {
        hasRisen = this.propagate(top.cell) || hasRisen;
        top.awaited = this.awaited;
        if (top.awaited.length === 0) this.index.set(stack.pop()!.cell, FLAG.unfinished, false);
        yield;
      }
    }
    return hasRisen;
  }

  /** Evaluates a cell's formula, and returns whether the cell's taint has risen. */
  private propagate(cell: SheetCell): boolean {
    const { sources } = this;
    this.awaited = [];
    const expression = attempt(() => cell.formula!.read(cell));
    const value = expression
      ? this.evaluate(expression, this.scopeOf(cell))
      : amend(UNTAINTED, { hasImplicitFlow: sources.hasCollision });
    if (this.awaited.length > 0) return false;
    const source = sources.byCell.get(cell);
    const marked = !expression
      ? markEndings(cell, sources.endings)
      : value.taint === TAINT.hiddenDigits
        ? markResult(cell, value, (area) => this.sameIn(area, cell))
        : undefined;
    if (value.hasImplicitFlow) this.implicitlyTainted.add(cell);
    if (value.hasImplicitFlow === true || marked) this.changing.add(cell);
    if (value.taint !== TAINT.none || this.changing.has(cell)) this.usingMasked.add(cell);

    const isUncomputed =
      cell.text === undefined ||
      cell.placeholderFor === 'any' ||
      (cell.placeholderFor === 'text' && !value.isNumeric);
    if (isUncomputed) this.uncomputed.add(cell);
    let tainted: CellTaint | undefined;
    if (marked && hasDigitsOutsideNumbers(marked, source))
      tainted = { taint: TAINT.hiddenDigits, known: marked.isExact ? marked.text : undefined };
    else if (isUncomputed && value.taint !== TAINT.none)
      tainted = { taint: value.taint, known: knownTextOf(value) };
    if (!tainted || severityOf(tainted) <= severityOf(this.tainted.get(cell))) return false;
    this.raise(cell, tainted);
    if (marked) this.marks.set(cell, marked);
    return true;
  }

  private raise(cell: SheetCell, tainted: CellTaint): void {
    const { index, withDigitsByText } = this;
    this.tainted.set(cell, tainted);
    index.set(cell, FLAG.tainted, true);
    if (tainted.taint !== TAINT.hiddenDigits || !index.set(cell, FLAG.hiddenDigits, true)) return;
    if (cell.isNumber) index.set(cell, FLAG.amount, true);
    if (!withDigitsByText.get(cell.text)?.push(cell)) withDigitsByText.set(cell.text, [cell]);
  }

  private evaluate(expression: Expression, scope: EvaluationScope): FormulaValue {
    switch (expression.type) {
      case 'area':
        return this.valueOf(expression.area);
      case 'call':
        return call(
          expression.name,
          expression.args.map((each) => this.evaluate(each, scope)),
          scope,
        );
      case 'constant': {
        const { value } = expression;
        if (typeof value !== 'string') return { taint: TAINT.none, known: value };
        const text = this.sources.valueOfText(value);
        this.needsRounds ||= text.taint !== TAINT.none;
        return text;
      }
    }
  }

  private valueOf(area: Area): FormulaValue {
    const { firstSheet: sheet, top: line, left: column } = area;
    if (this.index.find(area, FLAG.unfinished)) {
      if (this.index.find(area, FLAG.unvisited)) this.awaited.push(area);
      else this.needsRounds = true;
    }
    if (sheet === area.lastSheet && line === area.bottom && column === area.right) {
      const cell = this.index.at({ sheet, line, column });
      const { taint, known } = valueOfCell(cell, cell && this.tainted.get(cell));
      return { taint, known, area };
    }
    return {
      taint: this.index.find(area, FLAG.hiddenDigits)
        ? TAINT.hiddenDigits
        : this.index.find(area, FLAG.tainted)
          ? TAINT.wholeNumbers
          : TAINT.none,
      area,
    };
  }

  private sameIn(area: Area, { text }: SheetCell): MarkedResult | undefined {
    const isInArea = ({ sheet, column, line, lastLine = line }: SheetCell): boolean =>
      areaContains(area, { sheet, column, line: Math.min(Math.max(line, area.top), lastLine) });
    // Either the area's cells or those with this text may be thousands, so the two lists are searched in step.
    const withText = this.withDigitsByText.get(text) ?? [];
    let same: SheetCell | undefined;
    let next = 0;
    this.index.find(area, FLAG.hiddenDigits, (cell) => {
      const other = withText[next++];
      same = cell.text === text ? cell : other && isInArea(other) ? other : undefined;
      return same !== undefined || !other;
    });
    return same && (this.marks.get(same) ?? { text: this.tainted.get(same)?.known ?? HIDDEN, isExact: true });
  }

  private scopeOf(at: CellAddress): EvaluationScope {
    return {
      at,
      shownLength: this.sources.shownLength,
      valueOf: (area) => this.valueOf(area),
      hasHiddenAmount: (area) => this.index.find(area, FLAG.amount) !== undefined,
      areaOfAddress: (address) => {
        const expression = attempt(() => this.readAddress(address, at));
        return expression?.type === 'area' ? expression.area : undefined;
      },
      filledFrom: (area) =>
        this.index.at({ sheet: area.firstSheet, line: area.top, column: area.left })?.formula?.fills ?? area,
    };
  }
}
