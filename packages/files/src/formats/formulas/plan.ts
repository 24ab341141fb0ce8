// Taint tracking for spreadsheets. The sources are the digits that a mask hides, and the sinks are formulas' stored
// results. A formula that is affected is frozen: it is replaced by its result.
//
// - A result that has hidden digits, as `RIGHT(B2,4)` does, has those masked.
// - One that only uses a masked cell as a key (an implicit flow) keeps its value, since two masks may be the same key.
// - A formula that reads only what the mask leaves, as `MID(B2,2,1)` does, stays a formula.
// - A typed value is masked in the same way if its column shows hidden digits, and is a source too.
//
// Taint passes from cell to cell, so each formula is evaluated after those that it reads.
import { FileError } from '../../error.js';
import type { Meter } from '../../input/meter.js';
import type { Masker } from '../format.js';
import type { MaskedResults } from './caches.js';
import type { SheetCell, WorkbookCells } from './cells.js';
import type { CellAddress } from './expression.js';
import { TaintTracker, type ReadAddress } from './taint-tracker.js';
import { TaintSources } from './taint-sources.js';
import { textToShow } from './result.js';
import { TAINT } from './value.js';

const DIGITS = '0123456789';

export interface Frozen<Origin> {
  readonly cell: SheetCell<Origin>;
  /** Missing if its stored result stays. */
  readonly text: string | undefined;
  /** False if it only puts a number together from cells that are not masked. */
  readonly usesMasked: boolean;
}

interface FormulaPlan<Origin> {
  /** In the order of the cells. Some may have no formula. */
  readonly frozen: readonly Frozen<Origin>[];
  /** The results that had hidden digits outside a whole number, and enough digits to be recognised in a cache. */
  readonly results: MaskedResults;
  /** The shared strings that were hidden digits, and that no cell uses any more. */
  readonly unusedStrings: ReadonlySet<number>;
}

export function cannotFreeze(
  { sheetNames }: Pick<WorkbookCells<unknown>, 'sheetNames'>,
  { sheet, line, column }: CellAddress,
): FileError {
  return new FileError('unsupported', { cell: { sheet: sheetNames[sheet] ?? '', line, column } });
}

export async function planFormulas<Origin>(
  cells: WorkbookCells<Origin>,
  readAddress: ReadAddress,
  masker: Masker,
  meter: Meter,
): Promise<FormulaPlan<Origin>> {
  const sources = new TaintSources(masker);
  for (const rows = sources.read(cells.all); !rows.next().done;) await meter.pace();
  const formulas = cells.all.filter(({ formula }) => formula);
  // A library that writes workbooks computes nothing, and stores the same blank or 0 for every formula.
  if (formulas.every(({ text }) => !text || text === '0'))
    for (const cell of formulas) cell.placeholderFor = 'any';
  const tracker = new TaintTracker(cells.all, sources, readAddress);
  for (const steps = tracker.run(formulas); !steps.next().done;) {
    const turn = meter.pace();
    if (turn) await turn;
  }

  const mustFreeze = (cell: SheetCell<Origin>): boolean => {
    if (!tracker.uncomputed.has(cell)) return tracker.changing.has(cell) || sources.byCell.has(cell);
    // Google Sheets has the result in the formula's text too.
    if (tracker.exported.has(cell) && tracker.tainted.has(cell)) throw cannotFreeze(cells, cell);
    // A 0 may be a hidden digit after all.
    if (cell.text === '0' && tracker.marks.has(cell)) return true;
    // With no result stored it gives nothing away, and is computed rightly as long as no two keys are the same.
    if (tracker.implicitlyTainted.has(cell) && sources.hasCollision) throw cannotFreeze(cells, cell);
    return false;
  };
  const freezing = new Set(formulas.filter(mustFreeze));
  // An array formula goes as a whole, and then has no spill for another formula to read.
  for (const cell of freezing) {
    if (cell.formula?.fills && cell.formula.owner) freezing.add(cell.formula.owner);
    for (const reader of tracker.spillReaders.get(cell) ?? []) freezing.add(reader as SheetCell<Origin>);
  }
  const isInColumn = (cell: SheetCell): boolean => sources.byCell.get(cell)?.isInColumn === true;
  const frozen = cells.all
    .filter((cell) => freezing.has(cell) || freezing.has(cell.formula?.owner ?? cell) || isInColumn(cell))
    .map((cell) => {
      if (cell.text === undefined) throw cannotFreeze(cells, cell);
      const edits = sources.byCell.get(cell)?.edits ?? [];
      const text = textToShow(cell, tracker.marks.get(cell), edits);
      return {
        cell,
        text: text === cell.text ? undefined : text,
        usesMasked: edits.length === 0 || isInColumn(cell) || tracker.usingMasked.has(cell),
      };
    });

  const isHidden = (cell: SheetCell): boolean => tracker.tainted.get(cell)?.taint === TAINT.hiddenDigits;
  const results = new Map<string, { text: string; isNumber: boolean }>();
  masker.splitDigits.count += Number(formulas.some(isHidden));
  for (const { cell, text } of frozen) {
    if (text !== undefined && isHidden(cell) && /\d{3}/.test(cell.text!))
      results.set(cell.text!, { text, isNumber: cell.isNumber });
  }
  // Where results were not stored, their copies in a cache are most likely the last four digits.
  if ([...tracker.uncomputed].some(isHidden))
    for (const ending of sources.endings) results.set(ending, { text: '****', isNumber: false });
  return { frozen, results, unusedStrings: unusedStringsIn(cells, isHidden) };
}

/**
 * Shared strings are listed in the order of their first use, which would spell out a number that is in boxes. A table
 * that has all ten digits in order tells nothing, and is left alone: blanking some would show which were used.
 */
function unusedStringsIn(
  { all, sharedStringAt }: WorkbookCells<unknown>,
  isHidden: (cell: SheetCell) => boolean,
): Set<number> {
  const unused = new Set(all.flatMap((cell) => (isHidden(cell) ? (cell.sharedText ?? []) : [])));
  for (const cell of unused.size > 0 ? all : []) if (!isHidden(cell)) unused.delete(cell.sharedText ?? -1);
  for (const index of unused) {
    const zero = index - Number(sharedStringAt(index));
    if (Array.from(DIGITS).every((digit, at) => sharedStringAt(zero + at) === digit)) unused.delete(index);
  }
  return unused;
}
