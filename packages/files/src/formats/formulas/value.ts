// The abstract value of a formula: its taint, and as much of its real value as can be worked out.
import { isOneCell, type Area, type CellAddress } from './expression.js';

/** Stands for a hidden character, in a text that is known. */
export const HIDDEN = '\uffff';

/** Levels of taint, in rising order. The search finds a whole number in a result, but not some of its digits. */
export const TAINT = { none: 0, wholeNumbers: 1, hiddenDigits: 2 } as const;
export type Taint = (typeof TAINT)[keyof typeof TAINT];

export interface FormulaValue {
  readonly taint: Taint;
  /** A masked cell was a key or a condition, so even an untainted value could differ if it were computed again. */
  readonly hasImplicitFlow?: boolean | undefined;
  /** It may have hidden digits as other characters, such as 柒 or VII. */
  readonly isSpelled?: boolean | undefined;
  /** It is surely no text. */
  readonly isNumeric?: boolean | undefined;
  /** The value itself, where it can be worked out. */
  readonly known?: string | number | undefined;
  /** It is a reference. */
  readonly area?: Area | undefined;
  /** It is one of these unchanged, or one cell of their areas. */
  readonly choices?: readonly FormulaValue[] | undefined;
  /** It may be anything, and so may be a cell of these areas, unchanged. */
  readonly mayCopy?: readonly Area[] | undefined;
}

/** What a function can ask of the workbook. */
export interface EvaluationScope {
  readonly at: CellAddress;
  /** How many characters the mask leaves at the start of a number: none if a text replaces it. */
  readonly shownLength: number;
  readonly valueOf: (area: Area) => FormulaValue;
  /** Whether a cell that is stored as a number has hidden digits. Sums pass over text. */
  readonly hasHiddenAmount: (area: Area) => boolean;
  /** `undefined` if the text is no address. */
  readonly areaOfAddress: (address: string) => Area | undefined;
  /** What an array formula fills from this cell on. */
  readonly filledFrom: (area: Area) => Area;
}

export const UNTAINTED: FormulaValue = { taint: TAINT.none };
export const SPELLED: FormulaValue = { taint: TAINT.hiddenDigits, isSpelled: true };

/** In place of a spread, which V8 is slow at where the objects have many shapes. */
export function amend(value: FormulaValue, changes: Partial<FormulaValue>): FormulaValue {
  const { taint, hasImplicitFlow, isSpelled, isNumeric, known, area, choices, mayCopy } = value;
  const copy = { taint, hasImplicitFlow, isSpelled, isNumeric, known, area, choices, mayCopy };
  return Object.assign(copy satisfies Record<keyof FormulaValue, unknown>, changes);
}

/** The highest taint of any of them. */
export function mergeTaint(values: readonly FormulaValue[]): FormulaValue {
  let [taint, hasImplicitFlow, isSpelled]: [Taint, boolean, boolean] = [TAINT.none, false, false];
  for (const each of values) {
    if (each.taint > taint) ({ taint } = each);
    hasImplicitFlow ||= each.hasImplicitFlow === true;
    isSpelled ||= each.isSpelled === true;
  }
  return { taint, hasImplicitFlow, isSpelled };
}

/** A value that is only compared passes no taint to the result, but the result depends on it. */
export function withImplicitFlow(result: FormulaValue, keys: readonly FormulaValue[]): FormulaValue {
  return keys.some(({ taint, hasImplicitFlow }) => taint !== TAINT.none || hasImplicitFlow)
    ? amend(result, { hasImplicitFlow: true })
    : result;
}

/** Any tainted argument may have given the result its hidden digits. */
export function worstCase(args: readonly FormulaValue[]): FormulaValue {
  const all = mergeTaint(args);
  return all.taint === TAINT.none ? all : amend(all, { taint: TAINT.hiddenDigits });
}

/** The safe default, for a function of which nothing is known. Given hidden digits by themselves, it may spell them. */
export function anyResultOf(args: readonly FormulaValue[]): FormulaValue {
  const all = withImplicitFlow(worstCase(args), args);
  if (all.taint === TAINT.none) return all;
  const isDigits = ({ taint, area, mayCopy }: FormulaValue): boolean =>
    taint === TAINT.hiddenDigits && (area ? isOneCell(area) : !mayCopy?.some((each) => !isOneCell(each)));
  return amend(all, {
    isSpelled: all.isSpelled === true || args.some(isDigits),
    mayCopy: args.flatMap(areasOf),
  });
}

function areasOf({ area, choices = [], mayCopy = [] }: FormulaValue): readonly Area[] {
  return area ? [area] : [...mayCopy, ...choices.flatMap(areasOf)];
}

export function knownTextOf(value: FormulaValue | undefined): string | undefined {
  return value?.known === undefined ? undefined : String(value.known);
}

/** `otherwise` is for an argument that was left out. */
export function knownNumberOf(value: FormulaValue | undefined, otherwise?: number): number | undefined {
  if (!value) return otherwise;
  const number = Number(value.known);
  return Number.isFinite(number) ? Math.trunc(number) : undefined;
}
