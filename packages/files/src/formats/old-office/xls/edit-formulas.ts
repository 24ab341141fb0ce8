// Finds the formulas of an .xls that a mask affects, and replaces them with their results.
import { FileError } from '../../../error.js';
import { viewOf } from '../../../input/bytes.js';
import type { Meter } from '../../../input/meter.js';
import type { Patch } from '../../../input/segments.js';
import type { Masker } from '../../format.js';
import type { MaskedResults } from '../../formulas/caches.js';
import { WorkbookCells, type SheetCell, type Formula } from '../../formulas/cells.js';
import { UNREADABLE, type Area, type Expression, type CellAddress } from '../../formulas/expression.js';
import { parseFormula } from '../../formulas/parse.js';
import { cannotFreeze, planFormulas } from '../../formulas/plan.js';
import { Names } from '../../formulas/references.js';
import { CCE_AT, Cells, FORMULA_VALUE } from './cells.js';
import { readExpression, type Globals, type Tokens } from './expression.js';
import { maskValue, starsOver } from './edit-cells.js';
import { LongTexts, valueRecordOf, withRecordsReplaced, type FormulaRecords } from './freeze.js';
import { readGlobals } from './globals.js';
import {
  CELL,
  CELL_BYTES,
  depthChange,
  HEADER_BYTES,
  RECORD,
  recordsIn,
  textOf,
  type BiffRecord,
} from './records.js';
import { PTG } from './tokens.js';
import { XlsWorkbook } from './workbook.js';

const CCE_BYTES = 2;
/** Offsets in the range of cells with which ShrFmla and Array start. A column takes one byte. */
const REF = { rwFirst: 0, rwLast: 2, colFirst: 4, colLast: 5 };
/** PtgExp, [MS-XLS] 2.5.198.58, is followed by the row and column of its base cell. */
const BASE_CELL_AT = 1;
const NOT_A_NUMBER = 0xffff;

const NUMBERS = new Set<number>([RECORD.Number, RECORD.RK, RECORD.MulRk]);
const FOLLOW_A_FORMULA = new Set<number>([RECORD.ShrFmla, RECORD.Array, RECORD.String, RECORD.Continue]);

interface FormulaEdits {
  /** By where their records' bodies start: the formulas that `apply` replaces. */
  readonly frozen: ReadonlySet<number>;
  readonly patches: readonly Patch[];
  readonly results: MaskedResults;
  /** Records move, so this comes after all other edits. The stream keeps its length. */
  readonly apply: (edited: Uint8Array) => Uint8Array;
}

export async function editXlsFormulas(
  stream: Uint8Array,
  masker: Masker,
  meter: Meter,
): Promise<FormulaEdits> {
  const workbook = new XlsWorkbook(stream);
  const globals = readGlobals(workbook);
  const cells = new WorkbookCells<FormulaRecords>(meter, (index) =>
    index >= 0 && index < workbook.stringCount ? textOf(workbook.sharedStringAt(index)) : undefined,
  );
  const names = new Names();
  for (const [sheet, { name }] of workbook.sheets.entries()) {
    names.sheets.set(name.toLowerCase(), sheet);
    cells.sheetNames.push(name);
    readSheet(workbook, sheet, globals, cells);
    await meter.pace();
  }
  const readAddress = (text: string, at: CellAddress): Expression => {
    const defined = globals.names.find(
      ({ name, sheet = at.sheet }) => sheet === at.sheet && name.toLowerCase() === text.toLowerCase(),
    );
    return defined
      ? readTokens(defined.tokens, at, true, globals)
      : parseFormula(text, { syntax: 'excel', names, at });
  };
  const plan = await planFormulas(cells, readAddress, masker, meter);

  // A formula that puts a number together from other cells is refused, since its parts would stay.
  const refused = new Set(
    plan.frozen.filter(({ usesMasked }) => !usesMasked).map(({ cell }) => cell.formula?.owner ?? cell),
  );
  const frozen = plan.frozen.filter(({ cell }) => cell.formula && !refused.has(cell.formula.owner ?? cell));
  const typed = plan.frozen.flatMap(({ cell, text }) => {
    const patches = cell.formula ? [] : maskValue(stream, cell, text!);
    if (!patches) throw cannotFreeze(cells, cell);
    return patches;
  });
  const longTexts = new LongTexts(workbook.stringCount);
  const replacements = frozen.map(({ cell, text }) => {
    const bytes = valueRecordOf(stream, cell, text, workbook.isBiff5, longTexts);
    if (!bytes) throw cannotFreeze(cells, cell);
    return { ...cell.origin!, bytes };
  });
  return {
    results: plan.results,
    frozen: new Set(replacements.map(({ at }) => at)),
    patches: [
      ...typed,
      // A box's. Any longer string has been masked where it lies.
      ...[...plan.unusedStrings]
        .map((index) => workbook.sharedStringAt(index))
        .filter((runs) => textOf(runs).trim().length === 1)
        .flatMap((runs) => starsOver(runs, '*'.repeat(textOf(runs).length)) ?? []),
    ],
    apply(edited) {
      const copy = frozen.length === 0 ? edited : withRecordsReplaced(edited, replacements, longTexts);
      if (!copy) throw cannotFreeze(cells, frozen[0]!.cell);
      return copy;
    },
  };
}

/** Tokens that end early are one formula that cannot be read, and no damage to the workbook. */
function readTokens(tokens: Tokens, at: CellAddress, isRelative: boolean, globals: Globals): Expression {
  try {
    return readExpression(tokens, at, isRelative, globals);
  } catch (error) {
    throw error instanceof FileError ? UNREADABLE : error;
  }
}

function readSheet(
  workbook: XlsWorkbook,
  sheet: number,
  globals: Globals,
  all: WorkbookCells<FormulaRecords>,
): void {
  const { stream, sheets } = workbook;
  const view = viewOf(stream);
  /** Shared formulas and array formulas, by their base cells. */
  const sharedFormulas = new Map<
    number,
    { owner: SheetCell<FormulaRecords>; tokens: Tokens; fills: Area | undefined }
  >();
  const tokensOf = ({ type, at, end }: BiffRecord): Tokens => {
    const from = at + CCE_AT[type]! + CCE_BYTES;
    return { at: from, end: Math.min(from + view.getUint16(from - CCE_BYTES, true), end) };
  };
  const formulas: { cell: SheetCell<FormulaRecords>; tokens: Tokens }[] = [];
  let record!: BiffRecord;
  const last = (): (typeof formulas)[number] | undefined => formulas.at(-1);
  const cells = new Cells(workbook, {
    cell(line, column, runs, sharedText) {
      const text = textOf(runs);
      if (record.type === RECORD.Formula || record.type === RECORD.String)
        Object.assign(last()?.cell ?? {}, { text });
      else {
        const origin = { at: record.at, end: record.end, runs };
        all.add({ sheet, line, column, text, sharedText, isNumber: NUMBERS.has(record.type), origin });
      }
    },
  });
  let depth = 0;
  for (record of recordsIn(stream, sheets[sheet]!.from, sheets[sheet]!.to)) {
    const { type, at, end } = record;
    depth += depthChange(type);
    // A chart has cells of its own.
    if (depth > 1) continue;
    const previous = last();
    if (type === RECORD.Formula) {
      const [line, column] = [
        view.getUint16(at + CELL.rw, true) + 1,
        view.getUint16(at + CELL.col, true) + 1,
      ];
      const isNumber = view.getUint16(at + CELL_BYTES + FORMULA_VALUE.fExprO, true) !== NOT_A_NUMBER;
      const cell = { sheet, line, column, text: '', isNumber, origin: { at, end } };
      formulas.push({ cell, tokens: tokensOf(record) });
      all.add(cell);
    } else if (
      previous?.cell.origin &&
      FOLLOW_A_FORMULA.has(type) &&
      previous.cell.origin.end === at - HEADER_BYTES
    ) {
      const { cell } = previous;
      cell.origin!.end = end;
      if (type === RECORD.String) cell.origin!.result = record;
      else if (type !== RECORD.Continue) {
        const [top, bottom, left, right] = [
          view.getUint16(at + REF.rwFirst, true) + 1,
          view.getUint16(at + REF.rwLast, true) + 1,
          view.getUint8(at + REF.colFirst) + 1,
          view.getUint8(at + REF.colLast) + 1,
        ];
        const fills =
          type === RECORD.Array
            ? { firstSheet: sheet, lastSheet: sheet, top, bottom, left, right }
            : undefined;
        sharedFormulas.set(view.getUint32(previous.tokens.at + BASE_CELL_AT, true), {
          owner: cell,
          tokens: tokensOf(record),
          fills,
        });
      }
    }
    cells.read(record);
  }
  for (const { cell, tokens: own } of formulas) {
    const shared =
      stream[own.at] === PTG.Exp
        ? sharedFormulas.get(view.getUint32(own.at + BASE_CELL_AT, true))
        : undefined;
    const { owner, fills, tokens = own } = shared ?? {};
    const read: Formula<FormulaRecords>['read'] = () => {
      if (workbook.isBiff5 || stream[tokens.at] === PTG.Exp) throw UNREADABLE;
      return readTokens(tokens, fills && owner ? owner : cell, owner !== undefined && !fills, globals);
    };
    cell.formula = { read, owner, fills };
    if (workbook.isFromLibreOffice && cell.isNumber && cell.text === '0') cell.placeholderFor = 'text';
  }
}
