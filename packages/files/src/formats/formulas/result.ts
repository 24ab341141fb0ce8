// Which characters of a formula's stored result are hidden digits.
import { applyTextEdits, type TextEdit } from '../../document/redactions.js';
import { DIGIT } from '../../document/paragraph.js';
import type { SheetCell } from './cells.js';
import type { Area } from './expression.js';
import type { SourceCell } from './taint-sources.js';
import { HIDDEN, TAINT, type FormulaValue } from './value.js';

/** Of one length whatever they hide, since the length of a sum can tell of its digits. */
const STARS = HIDDEN.repeat(4);
/** As Excel and LibreOffice show one. */
const ERROR = /^(?:#[A-Z/0]+[!?]?|Err:\d+)$/;
const DIGITS = /[0-9０-９]+/g;
/** A result so short may be hidden digits, though some other cell has the same text. */
const BY_CHANCE = /^(?:.?|\d\d)$/;

/** A result with its hidden characters marked. It is exact if they stand where the digits did. */
export interface MarkedResult {
  readonly text: string;
  readonly isExact: boolean;
}

function fits(known: string, text: string): boolean {
  return (
    known.length === text.length && known.split('').every((char, at) => char === HIDDEN || char === text[at])
  );
}

function* leavesOf(value: FormulaValue): Generator<FormulaValue> {
  if (!value.choices) yield value;
  for (const choice of value.choices ?? []) yield* leavesOf(choice);
}

/** The other cells that have a formula's result as their text. */
export interface SameCells {
  /** The marks of one that has hidden digits. */
  readonly hiddenIn: (area: Area) => MarkedResult | undefined;
  /** Whether there is one that has none. */
  readonly isPlainIn: (area: Area) => boolean;
}

/** `undefined` if the formula could have given hidden digits, but gave something else. */
export function markResult(cell: SheetCell, value: FormulaValue, same: SameCells): MarkedResult | undefined {
  const { text = '', isNumber } = cell;
  if (ERROR.test(text)) return undefined;
  const leaves = [...leavesOf(value)];
  const isOtherChoice = leaves.some(
    ({ taint, known }) => taint === TAINT.none && known !== undefined && String(known) === text,
  );
  let isExplained = true;
  for (const { taint, known, area, mayCopy = [] } of leaves) {
    if (taint !== TAINT.hiddenDigits) continue;
    // An amount has lost its leading zeros.
    if (
      typeof known === 'string' &&
      (fits(known, isNumber && !isOtherChoice ? text.padStart(known.length, '0') : text) ||
        (isNumber && leaves.length === 1))
    )
      return { text: known, isExact: true };
    const isOneOf = area !== undefined && known === undefined;
    const [marks] = (isOneOf ? [area] : mayCopy).flatMap((each) => same.hiddenIn(each) ?? []);
    if (marks) return marks;
    isExplained &&= isOneOf || (!BY_CHANCE.test(text) && mayCopy.some(same.isPlainIn));
  }
  return isExplained || isOtherChoice ? undefined : withAllDigitsHidden(cell, value);
}

function withAllDigitsHidden({ text = '', isNumber }: SheetCell, { isSpelled }: FormulaValue): MarkedResult {
  return {
    text:
      isNumber || (isSpelled && text !== '')
        ? STARS
        : text.replace(DIGITS, (digits) => HIDDEN.repeat(digits.length)),
    isExact: false,
  };
}

/** A rule may be wrong for some program or some text, as where a rare Han character counts as one and not as two. */
export function contradicts({ text = '', isNumber }: SheetCell, { known, area }: FormulaValue): boolean {
  return typeof known === 'string' && !area && !isNumber && !fits(known, text) && DIGIT.test(text);
}

/** Whether it has a mark outside the whole numbers in it. */
export function hasDigitsOutsideNumbers({ text }: MarkedResult, source: SourceCell | undefined): boolean {
  const edits = source?.edits.filter(({ isWhole, id }) => isWhole && id) ?? [];
  return applyTextEdits(text, edits, () => '').includes(HIDDEN);
}

/** What the cell shows in the copy. Its whole numbers are masked as any others are. */
export function textToShow(
  cell: SheetCell,
  marked: MarkedResult | undefined,
  edits: readonly TextEdit[],
): string {
  const isAligned = marked?.text.length === cell.text?.length;
  const text = applyTextEdits(
    marked && (isAligned || edits.length === 0) ? marked.text : (cell.text ?? ''),
    edits,
  );
  return marked?.isExact === false ? text.replace(/\uffff+/g, '****') : text.replaceAll(HIDDEN, '*');
}
