// Propagates taint from the masked cells through the formulas that read them.
import { HIDDEN_DIGITS } from '../../document/paragraph.js';
import { CellIndex } from './cell-index.js';
import { valueOfCell, type SheetCell, type CellTaint } from './cells.js';
import {
  ANYWHERE,
  areaAt,
  areaContains,
  isOneCell,
  UNREADABLE,
  type Area,
  type Expression,
  type CellAddress,
} from './expression.js';
import { call } from './functions.js';
import { exportedIn, FILLED_CELL, IMPORTS } from './google-sheets.js';
import type { TaintSources } from './taint-sources.js';
import { contradicts, hasDigitsOutsideNumbers, markResult, type MarkedResult } from './result.js';
import {
  amend,
  anyResultOf,
  mergeTaint,
  UNTAINTED,
  withImplicitFlow,
  HIDDEN,
  TAINT,
  knownTextOf,
  type EvaluationScope,
  type FormulaValue,
} from './value.js';

/** For an address or a formula in a text. It throws `UNREADABLE`. */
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
  /** Those that Google Sheets exported, each with the values of the formulas that may fill it. */
  readonly exported: Map<SheetCell, readonly FormulaValue[]> = new Map();
  /** Each array formula whose spill is read with `#`, and the formulas that do so. */
  readonly spillReaders: Map<SheetCell, Set<SheetCell>> = new Map();
  private readonly index: CellIndex;
  private byText: Map<string | undefined, SheetCell[]> | undefined;
  /** How often a formula has read a masked cell or a number in its own text. */
  private maskedReads = 0;
  private readonly withDigitsByText = new Map<string | undefined, SheetCell[]>();
  /** The areas that the last evaluation read, and that have a formula which is yet to be visited. */
  private awaited: Area[] = [];
  /** No order is right for all: some formula reads an area that depends on it. */
  private needsRounds = false;

  constructor(
    private readonly cells: readonly SheetCell[],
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
    const { sources, maskedReads } = this;
    this.awaited = [];
    let value = this.evaluateWhole(
      attempt(() => cell.formula!.read(cell)),
      cell,
    );
    if (this.awaited.length > 0) return false;
    if (this.maskedReads > maskedReads && value.taint !== TAINT.hiddenDigits && contradicts(cell, value))
      value = amend(value, { taint: TAINT.hiddenDigits, known: undefined });
    const source = sources.byCell.get(cell);
    const marked =
      value.taint === TAINT.hiddenDigits
        ? markResult(cell, value, {
            hiddenIn: (area) => this.hiddenIn(area, cell),
            isPlainIn: (area) => this.isPlainIn(area, cell),
          })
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

  /** A formula that cannot be read may read anything. */
  private evaluateWhole(expression: Expression | undefined, cell: SheetCell): FormulaValue {
    if (!expression) return anyResultOf([this.valueOf(ANYWHERE)]);
    const text = exportedIn(expression);
    if (text === undefined) return this.evaluate(expression, this.scopeOf(cell));
    const own =
      text === FILLED_CELL
        ? this.filling(cell)
        : [
            this.evaluateWhole(
              attempt(() => this.readAddress(text, cell)),
              cell,
            ),
          ];
    const choices = own.length > 0 ? own : [this.evaluateWhole(undefined, cell)];
    this.exported.set(cell, choices);
    // The formula's own text has a copy of its result, and its cells are frozen together.
    return withImplicitFlow(amend(mergeTaint(choices), { choices }), choices);
  }

  /** The formulas that may have filled a cell: those that fill the cells above it and on its left. */
  private filling({ sheet, line, column }: CellAddress): FormulaValue[] {
    const neighbours = [
      { sheet, line: line - 1, column },
      { sheet, line, column: column - 1 },
    ].flatMap((at) => {
      this.await(areaAt(at));
      return this.exported.get(this.index.at(at)!) ?? [];
    });
    return [...new Set(neighbours)];
  }

  private evaluate(expression: Expression, scope: EvaluationScope): FormulaValue {
    switch (expression.type) {
      case 'area':
        return this.valueOf(expression.area);
      case 'call':
        if (expression.name === IMPORTS) return UNTAINTED;
        return call(
          expression.name,
          expression.args.map((each) => this.evaluate(each, scope)),
          scope,
        );
      case 'constant': {
        const { value } = expression;
        if (typeof value !== 'string') return { taint: TAINT.none, known: value };
        const text = this.sources.valueOfText(value);
        this.maskedReads += Number(text.taint !== TAINT.none);
        return text;
      }
    }
  }

  private await(area: Area): void {
    if (!this.index.find(area, FLAG.unfinished)) return;
    if (this.index.find(area, FLAG.unvisited)) this.awaited.push(area);
    else this.needsRounds = true;
  }

  private valueOf(area: Area): FormulaValue {
    this.await(area);
    const isMasked = this.index.find(area, FLAG.tainted) !== undefined;
    this.maskedReads += Number(isMasked);
    if (isOneCell(area)) {
      const cell = this.index.at({ sheet: area.firstSheet, line: area.top, column: area.left });
      const { taint, known } = valueOfCell(cell, cell && this.tainted.get(cell));
      return { taint, known, area };
    }
    if (!isMasked) return { taint: TAINT.none, area };
    return {
      taint: this.index.find(area, FLAG.hiddenDigits) ? TAINT.hiddenDigits : TAINT.wholeNumbers,
      area,
    };
  }

  /** Only a value that was typed can vouch for a result, and none for a number's last four digits. */
  private isPlainIn(area: Area, { text }: SheetCell): boolean {
    if (this.sources.endings.has(text?.padStart(HIDDEN_DIGITS, '0') ?? '')) return false;
    if (!this.byText) {
      this.byText = new Map();
      for (const cell of this.cells)
        if (!cell.formula && !this.byText.get(cell.text)?.push(cell)) this.byText.set(cell.text, [cell]);
    }
    const isPlain = (cell: SheetCell): boolean => this.tainted.get(cell)?.taint !== TAINT.hiddenDigits;
    return this.byText.get(text)?.some((cell) => areaContains(area, cell) && isPlain(cell)) ?? false;
  }

  private hiddenIn(area: Area, { text }: SheetCell): MarkedResult | undefined {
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

  private scopeOf(at: SheetCell): EvaluationScope {
    return {
      at,
      shownLength: this.sources.shownLength,
      valueOf: (area) => this.valueOf(area),
      hasHiddenAmount: (area) => this.index.find(area, FLAG.amount) !== undefined,
      areaOfAddress: (address) => {
        const expression = attempt(() => this.readAddress(address, at));
        return expression?.type === 'area' ? expression.area : undefined;
      },
      filledFrom: (area) => {
        const anchor = this.index.at({ sheet: area.firstSheet, line: area.top, column: area.left });
        if (anchor)
          this.spillReaders.set(anchor, (this.spillReaders.get(anchor) ?? new Set<SheetCell>()).add(at));
        return anchor?.formula?.fills ?? area;
      },
    };
  }
}
