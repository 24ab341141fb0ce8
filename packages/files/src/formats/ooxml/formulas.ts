// Reads an .xlsx's cells and formulas for taint tracking, and writes the plan back as XML edits.
import { escapeText, type XmlEdits } from '../../xml/edits.js';
import type { XmlListener } from '../../xml/parse.js';
import { detached, type Tag } from '../../xml/tag.js';
import type { Archive } from '../../zip/archive.js';
import type { Masker } from '../format.js';
import { maskXmlCaches } from '../formulas/caches.js';
import { WorkbookCells, type SheetCell, type Formula } from '../formulas/cells.js';
import { areaContains, type Expression, type CellAddress } from '../formulas/expression.js';
import { parseFormula } from '../formulas/parse.js';
import { planFormulas, type Frozen } from '../formulas/plan.js';
import { Names } from '../formulas/references.js';
import { WrittenFormulas } from '../formulas/written.js';
import { readPart, textOfPart } from '../package/open.js';
import { findXlsxCache, HAS_CACHES } from './caches.js';
import { CellCursor } from './cells.js';
import { aroundInlineText, withoutMetadata, type CellStartTag } from './cell-tag.js';
import { areaIn, labelTotals, readTableParts, type TablePart } from './table-parts.js';
import { readSharedStrings, type XlsxWorkbook } from './workbook.js';

/** Where a cell's start tag is. Its markup would take more memory than all else, so that is read again. */
type CellOrigin = number;

export interface OpenWorkbook extends XlsxWorkbook {
  readonly main: string;
}

/** Adds to each part's edits, and returns whether any formula was frozen. */
export async function editXlsxFormulas(
  archive: Archive,
  workbook: OpenWorkbook,
  editsOf: (part: string) => XmlEdits,
  masker: Masker,
): Promise<boolean> {
  const { meter } = archive;
  const { sheets, sharedStringsPart } = workbook;
  const strings = await readSharedStrings(archive, workbook);
  const tables: TablePart[] = [];
  for (const [sheet, { part }] of sheets.entries())
    if (part) tables.push(...(await readTableParts(archive, part, sheet)));
  const names = await readNames(archive, workbook, tables);
  const cells = new WorkbookCells<CellOrigin>(meter, (index) => strings[index]);
  for (const [sheet, { name, part }] of sheets.entries()) {
    cells.sheetNames.push(name);
    if (part)
      await readPart(
        archive,
        part,
        new SheetCells(sheet, new CellCursor(strings, meter.limits), cells, new WrittenFormulas(names)),
        'wholeFileBytes',
      );
  }
  const readAddress = (text: string, at: CellAddress): Expression =>
    parseFormula(text, { syntax: 'excel', names, at });
  const { frozen, results, unusedStrings } = await planFormulas(cells, readAddress, masker, meter);

  // A totals cell with no formula is a label, which is text.
  const labelled = new Set<SheetCell>();
  for (const table of tables.filter(({ hasTotals }) => hasTotals)) {
    const totals = frozen.filter(({ cell }) => areaContains({ ...table.area, top: table.area.bottom }, cell));
    for (const { cell } of totals) labelled.add(cell);
    const labels = new Map(totals.map(({ cell, text = cell.text! }) => [cell.column, text]));
    if (labels.size > 0) await labelTotals(archive, table, labels, editsOf(table.part));
  }
  for (const [sheet, { part }] of sheets.entries()) {
    const own = frozen
      .filter(({ cell }) => cell.sheet === sheet)
      .map((each) => (labelled.has(each.cell) ? { ...each, text: each.text ?? each.cell.text } : each));
    if (own.length > 0) await readPart(archive, part!, freezing(own, editsOf(part!)), 'wholeFileBytes');
  }
  if (sharedStringsPart && unusedStrings.size > 0)
    await blankStrings(archive, sharedStringsPart, unusedStrings, editsOf(sharedStringsPart));
  for (const { name } of results.size > 0 ? archive.directory.entries : [])
    if (HAS_CACHES.test(name))
      await maskXmlCaches(textOfPart(archive, name), findXlsxCache, results, editsOf(name), meter);
  return frozen.some(({ cell }) => cell.formula);
}

/** Replaces the formulas of these cells, which are in the sheet's order, with their results. */
function freezing(frozen: readonly Frozen<CellOrigin>[], edits: XmlEdits): XmlListener {
  let next = 0;
  let startTag: CellStartTag | undefined;
  let formulaStart = 0;
  return {
    open(tag) {
      if (tag.name === 'f') formulaStart = tag.start;
      else if (tag.start === frozen[next]?.cell.origin)
        startTag = { start: tag.start, tag: tag.source, prefix: tag.prefix };
    },
    close(name, _start, end) {
      if (!startTag) return;
      const [{ start, tag }, { text }] = [startTag, frozen[next]!];
      if (name === 'f' && text === undefined) edits.add({ start: formulaStart, end, xml: '' });
      if (name !== 'c') return;
      if (text !== undefined)
        edits.add({ start, end, xml: aroundInlineText(startTag).join(escapeText(text)) });
      else if (withoutMetadata(tag) !== tag)
        edits.add({ start, end: start + tag.length, xml: withoutMetadata(tag) });
      [startTag, next] = [undefined, next + 1];
    },
  };
}

/** Sheets, defined names (ECMA-376 Part 1, 18.2.5), and tables. */
async function readNames(
  archive: Archive,
  { main, sheets }: OpenWorkbook,
  tables: readonly TablePart[],
): Promise<Names> {
  const names = new Names();
  let open: { name: string; sheet: number | undefined } | undefined;
  await readPart(archive, main, {
    open(tag) {
      const sheet = tag.attribute('localSheetId');
      open =
        tag.name === 'definedName'
          ? { name: tag.attribute('name') ?? '', sheet: sheet ? Number(sheet) : undefined }
          : undefined;
    },
    text(text) {
      if (open) names.define(open.name, open.sheet, { text, base: { line: 1, column: 1 } });
    },
    close: () => (open = undefined),
  });
  for (const [sheet, { name }] of sheets.entries()) names.sheets.set(name.toLowerCase(), sheet);
  for (const table of tables) names.tables.set(table.name.toLowerCase(), table);
  return names;
}

/** Gathers a worksheet's cells, with their normal, shared and array formulas (ECMA-376 Part 1, 18.3.1.40). */
class SheetCells implements XmlListener {
  private start: number | undefined;
  /** The open cell's `f` element. */
  private element: { kind: string | undefined; range: string | undefined; group: string } | undefined;
  /** By `si`. */
  private readonly shared = new Map<string, Formula<CellOrigin>>();
  private arrays: Formula<CellOrigin>[] = [];

  constructor(
    private readonly sheet: number,
    private readonly cursor: CellCursor,
    private readonly cells: WorkbookCells<CellOrigin>,
    private readonly formulas: WrittenFormulas<CellOrigin>,
  ) {}

  open(tag: Tag): void {
    this.cursor.open(tag);
    if (tag.name === 'c') [this.start, this.element] = [tag.start, undefined];
    else if (tag.name === 'f')
      this.element = {
        kind: tag.attribute('t'),
        range: tag.attribute('ref'),
        group: tag.attribute('si') ?? '',
      };
  }

  text(text: string): void {
    this.cursor.text(text);
  }

  close(name: string): void {
    const { cursor, element, start, sheet } = this;
    cursor.close(name);
    if (name !== 'c' || start === undefined) return;
    this.start = undefined;
    const { line, column, type = 'n', value } = cursor;
    const array = this.arrays.find(({ fills }) => areaContains(fills!, { sheet, line, column }));
    if (value === '' && !element) return;
    const cell: SheetCell<CellOrigin> = {
      sheet,
      line,
      column,
      text: cursor.isUnevaluated ? undefined : detached(value),
      isNumber: type === 'n' && !cursor.isInline,
      sharedText: type === 's' ? Number(cursor.stored) : undefined,
      origin: start,
      formula: array,
    };
    cell.formula ??= this.formulaOf(cell);
    this.cells.add(cell);
  }

  private formulaOf(cell: SheetCell<CellOrigin>): Formula<CellOrigin> | undefined {
    if (!this.element) return undefined;
    const { kind, range, group } = this.element;
    const text = this.cursor.formula ?? '';
    if (kind === 'shared' && range) this.shared.set(group, this.formulas.owned(text, 'excel', cell));
    const shared = kind === 'shared' && (range ?? !text) ? this.shared.get(group) : undefined;
    const fills = kind !== 'shared' && range ? areaIn(range, cell.sheet) : undefined;
    if (!fills) return shared ?? this.formulas.plain(text, 'excel', cell);
    const array = this.formulas.owned(text, 'excel', cell, fills);
    this.arrays = [...this.arrays.filter((each) => each.fills!.bottom >= cell.line), array];
    return array;
  }
}

/** Each of these shared strings becomes `*`. Removing one would shift the indexes of the rest. */
async function blankStrings(
  archive: Archive,
  part: string,
  indexes: ReadonlySet<number>,
  edits: XmlEdits,
): Promise<void> {
  let [index, start, prefix] = [0, 0, ''];
  await readPart(archive, part, {
    open(tag) {
      if (tag.name === 'si') ({ start, prefix } = tag);
    },
    close(name, _start, end) {
      if (name === 'si' && indexes.has(index++))
        edits.add({ start, end, xml: `<${prefix}si><${prefix}t>*</${prefix}t></${prefix}si>` });
    },
  });
}
