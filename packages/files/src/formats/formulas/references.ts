// References to cells, as Excel and OpenFormula write them.
import { columnNumber } from '../../table/column-number.js';
import {
  ALL_CELLS,
  spanning,
  UNKNOWN,
  UNREADABLE,
  type Area,
  type Expression,
  type CellAddress,
} from './expression.js';

/** A formula that was written for another cell moves its relative references by this much. */
export interface Shift {
  readonly lines: number;
  readonly columns: number;
}

interface Definition {
  readonly text: string;
  /** The cell that its relative references count from. */
  readonly base: Pick<CellAddress, 'line' | 'column'>;
}

interface NamedTable {
  readonly area: Area;
  readonly columns: readonly string[];
}

/** What a workbook's formulas can refer to by name. All keys are in lower case. */
export class Names {
  readonly sheets: Map<string, number> = new Map();
  readonly tables: Map<string, NamedTable> = new Map();
  private readonly defined = new Map<string, Definition>();

  /** Without a sheet, it is the whole workbook's. */
  define(name: string, sheet: number | undefined, definition: Definition): void {
    this.defined.set(`${sheet ?? ''}!${name.toLowerCase()}`, definition);
  }

  find(name: string, sheet: number): Definition | undefined {
    return this.defined.get(`${sheet}!${name.toLowerCase()}`) ?? this.defined.get(`!${name.toLowerCase()}`);
  }
}

const SIZE = { lines: 2 ** 20, columns: 2 ** 14 };
const CORNER = /^(?:(\$?)([A-Z]{1,3}))?(?:(\$?)(\d+))?$/i;
/** In OpenFormula's brackets: `$'Sheet 1'.A1`, or `.A1` for the same sheet. */
const OPEN_CORNER = /\$?(?:'((?:[^']|'')*)'|([^.:']*))\.([^.:]+)(?::|$)/gy;

/** A relative reference that passes the sheet's edge comes back at the other. */
function moved(index: number, isFixed: boolean, by: number, size: number): number {
  return isFixed || by === 0 ? index : ((((index - 1 + by) % size) + size) % size) + 1;
}

/** `A1`, or `A` or `1` for all of a column or a row. */
function cornerOf(text: string, sheet: number, shift: Shift): Area {
  const [, fixesColumn, letters, fixesLine, digits] = CORNER.exec(text) ?? [];
  if (!letters && !digits) throw UNREADABLE;
  const column = letters && moved(columnNumber(letters), fixesColumn === '$', shift.columns, SIZE.columns);
  const line = digits && moved(Number(digits), fixesLine === '$', shift.lines, SIZE.lines);
  return {
    firstSheet: sheet,
    lastSheet: sheet,
    top: line || ALL_CELLS.top,
    bottom: line || ALL_CELLS.bottom,
    left: column || ALL_CELLS.left,
    right: column || ALL_CELLS.right,
  };
}

/** `sheets` is what stands before the `!`: a name, or the first and the last with a colon. */
export function excelReference(
  sheets: string | undefined,
  cells: string,
  at: CellAddress,
  shift: Shift,
  names: Names,
): Expression {
  const [first, last = first] = sheets?.split(':').map((name) => names.sheets.get(name.toLowerCase())) ?? [
    at.sheet,
  ];
  if (first === undefined || last === undefined) return UNKNOWN;
  const [from = '', to = from] = cells.split(':');
  return { type: 'area', area: spanning(cornerOf(from, first, shift), cornerOf(to, last, shift)) };
}

/** An OpenFormula reference (OpenDocument 1.3 Part 4, 5.8), without its brackets. */
export function openReference(text: string, at: CellAddress, shift: Shift, names: Names): Expression {
  if (/^'(?:[^']|'')*'#|#REF!/.test(text)) return UNKNOWN;
  let sheet: number | undefined = at.sheet;
  let area: Area | undefined;
  for (const [, quoted, bare, cells = ''] of text.matchAll(OPEN_CORNER)) {
    const name = quoted?.replaceAll("''", "'") ?? bare;
    if (name) sheet = names.sheets.get(name.toLowerCase());
    if (sheet === undefined) return UNKNOWN;
    const corner = cornerOf(cells, sheet, shift);
    area = area ? spanning(area, corner) : corner;
  }
  if (!area) throw UNREADABLE;
  return { type: 'area', area };
}

/** A structured reference, such as `Staff[[#This Row],[ID]]`. Its header and its totals are taken with its data. */
export function tableReference(
  { area, columns }: NamedTable,
  specifier: string,
  at: CellAddress,
): Expression {
  const items = Array.from(specifier.matchAll(/\[((?:[^[\]']|'.)*)\]/gs), ([, item = '']) => item);
  const indexes = items
    .filter((item) => !/^(?:#|@?$)/.test(item))
    .map((item) => columns.indexOf(item.replace(/^@|'(.)/gs, '$1').toLowerCase()));
  const isKnown = indexes.length > 0 && !indexes.includes(-1);
  return {
    type: 'area',
    area: {
      ...area,
      ...(isKnown && { left: area.left + Math.min(...indexes), right: area.left + Math.max(...indexes) }),
      ...(/^\[@|\[#This Row\]/i.test(specifier) && { top: at.line, bottom: at.line }),
    },
  };
}
