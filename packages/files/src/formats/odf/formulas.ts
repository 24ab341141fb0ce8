// Reads an OpenDocument spreadsheet's cells and formulas for taint tracking, and writes the plan back as XML edits.
// Sections are those of OpenDocument 1.3 Part 3.
import { enforce } from '../../error.js';
import type { Meter } from '../../input/meter.js';
import { cellAt } from '../../table/column-number.js';
import { plainNumber, spanOf } from '../../table/stored-number.js';
import { escapeAttribute, escapeText, type XmlEdit, type XmlEdits } from '../../xml/edits.js';
import { readXml, type XmlListener } from '../../xml/parse.js';
import { detached, type Attribute, type Tag } from '../../xml/tag.js';
import type { Masker } from '../format.js';
import { maskXmlCaches, type MaskedResults } from '../formulas/caches.js';
import { WorkbookCells, type SheetCell, type Formula } from '../formulas/cells.js';
import { areaAt, areaContains, type Expression, type CellAddress } from '../formulas/expression.js';
import { parseFormula } from '../formulas/parse.js';
import { planFormulas } from '../formulas/plan.js';
import { Names } from '../formulas/references.js';
import { WrittenFormulas } from '../formulas/written.js';
import { findOdsCache } from './caches.js';
import { editsToText, editsToValue } from './cell-edits.js';
import { CELLS, SheetCursor, WHITE_SPACE } from './sheet-cursor.js';

/** The namespace prefix of a `table:formula` (19.646): `of:=` for OpenFormula, or an older program's. */
const PREFIX = /^(?:[a-z]+:(?==))?=?/;
const MOST_SPACES = 256;

/** Where a cell's start tag is. Its markup would take more memory than all else, so that is read again. */
type CellOrigin = number;

interface CellMarkup {
  readonly start: number;
  readonly attributes: readonly Attribute[];
  /** Where its paragraphs stand, if it has any. */
  paragraphs?: { readonly start: number; end: number; readonly name: string };
  /** Without its formula, a cell can keep an error only as text. */
  readonly isError: boolean;
}

interface Workbook {
  readonly cells: WorkbookCells<CellOrigin>;
  readonly names: Names;
}

/** XML that may have workbooks or their charts, and its edits. */
export interface Content {
  readonly read: () => AsyncIterable<string>;
  readonly edits: XmlEdits;
}

/** A package has a content part for each embedded document, and a flat document has them all in one. */
export async function editOdsFormulas(
  contents: readonly Content[],
  masker: Masker,
  meter: Meter,
): Promise<void> {
  const results = new Map<string, { text: string; isNumber: boolean }>();
  for (const content of contents)
    for await (const own of editWorkbooks(content, masker, meter))
      for (const each of own) results.set(...each);
  for (const { read, edits } of results.size > 0 ? contents : [])
    await maskXmlCaches(read(), findOdsCache, results, edits, meter);
}

async function* editWorkbooks(
  { read, edits }: Content,
  masker: Masker,
  meter: Meter,
): AsyncGenerator<MaskedResults> {
  const reader = new Reader(meter);
  await readXml(read(), reader, meter.limits, 'wholeFileBytes');
  for (const { cells, names } of reader.workbooks) {
    // INDIRECT takes the program's own syntax, which is one of these.
    const readAddress = (text: string, at: CellAddress): Expression =>
      /^[^!(]*\.[^!(]*$/.test(text)
        ? parseFormula(`[${text.replace(/:(?=[^.]*$)/, ':.')}]`, { syntax: 'open', names, at })
        : parseFormula(text, { syntax: 'excel', names, at });
    const { frozen, results } = await planFormulas(cells, readAddress, masker, meter);
    yield results;
    let next = 0;
    const freeze = (markup: CellMarkup): void => {
      // A cell that is stored once and repeated may be there several times.
      while (frozen[next]?.cell.origin === markup.start) {
        const { cell, text } = frozen[next++]!;
        const shown = text ?? (markup.isError ? cell.text : undefined);
        for (const edit of shown === undefined ? editsToValue(markup.attributes) : editsToShow(markup, shown))
          edits.add(edit);
      }
    };
    if (frozen.length > 0) await readXml(read(), new Reader(meter, freeze), meter.limits, 'wholeFileBytes');
  }
}

/** Makes a cell a string that shows this text. */
function editsToShow({ attributes, paragraphs }: CellMarkup, text: string): XmlEdit[] {
  const stored = attributes.flatMap(({ name, nameStart, start, end }) => {
    if (name === 'string-value') return { start, end, xml: escapeAttribute(text) };
    // With no paragraph, this is all that the cell has to show.
    return name === 'value' && !paragraphs
      ? { start: nameStart, end: end + 1, xml: `office:string-value="${escapeAttribute(text)}"` }
      : [];
  });
  if (!paragraphs) return [...editsToText(attributes), ...stored];
  const { start, end, name } = paragraphs;
  const xml = text
    .split('\n')
    .map((line) => `<${name}>${escapeText(line)}</${name}>`)
    .join('');
  return [...editsToText(attributes), ...stored, { start, end, xml }];
}

interface OpenCell {
  readonly depth: number;
  readonly markup: CellMarkup;
  readonly lines: string[];
}

interface OpenWorkbook extends Workbook {
  readonly depth: number;
  readonly formulas: WrittenFormulas<CellOrigin>;
  cursor: SheetCursor;
  /** Matrix formulas, which Excel calls array formulas (19.683 and 19.684). */
  matrices: Formula<CellOrigin>[];
  cell?: OpenCell | undefined;
}

/** Gathers the cells and names of each `office:spreadsheet` (3.7). */
class Reader implements XmlListener {
  readonly workbooks: Workbook[] = [];
  private readonly openWorkbooks: OpenWorkbook[] = [];
  private readonly path: string[] = [];

  /** With `onCell`, it gathers no cells, and gives their markup to that. */
  constructor(
    private readonly meter: Meter,
    private readonly onCell?: (markup: CellMarkup) => void,
  ) {}

  open(tag: Tag): void {
    const { name } = tag;
    const depth = this.path.push(name);
    const workbook = this.openWorkbooks.at(-1);
    if (name === 'spreadsheet') {
      const names = new Names();
      const own = {
        cells: new WorkbookCells<CellOrigin>(this.meter),
        names,
        formulas: new WrittenFormulas<CellOrigin>(names),
        depth,
        cursor: new SheetCursor(),
        matrices: [],
      };
      this.workbooks.push(own);
      this.openWorkbooks.push(own);
    } else if (workbook?.cell) this.openInCell(tag, workbook.cell);
    else if (workbook) this.openInWorkbook(tag, workbook);
  }

  text(text: string): void {
    const cell = this.openWorkbooks.at(-1)?.cell;
    if (cell && this.path[cell.depth] === 'p') cell.lines.push((cell.lines.pop() ?? '') + text);
  }

  close(name: string, _start: number, end: number): void {
    const depth = this.path.length;
    const workbook = this.openWorkbooks.at(-1);
    const cell = workbook?.cell;
    this.path.pop();
    if (workbook?.depth === depth) this.openWorkbooks.pop();
    else if (workbook && cell?.depth === depth) this.addCell(workbook, cell);
    else if (name === 'p' && cell?.depth === depth - 1) cell.markup.paragraphs!.end = end;
  }

  private openInCell(tag: Tag, cell: OpenCell): void {
    const { name, start, end, qualifiedName } = tag;
    if (name === 'p' && this.path.length === cell.depth + 1) {
      cell.lines.push('');
      cell.markup.paragraphs ??= { start, end, name: qualifiedName };
    } else
      this.text(
        (WHITE_SPACE[name] ?? '').repeat(
          name === 's' ? Math.min(spanOf(tag.attribute('c')), MOST_SPACES) : 1,
        ),
      );
  }

  private openInWorkbook(tag: Tag, workbook: OpenWorkbook): void {
    const { cells, names, cursor } = workbook;
    const depth = this.path.length;
    // A chart in a flat document has a table of its own.
    if (this.path.includes('shapes', workbook.depth)) return;
    if (tag.name === 'table' && depth === workbook.depth + 1) {
      const name = tag.attribute('name') ?? '';
      names.sheets.set(name.toLowerCase(), cells.sheetNames.push(name) - 1);
      [workbook.cursor, workbook.matrices] = [new SheetCursor(), []];
    } else if (tag.name === 'table-row') cursor.startRow(tag);
    else if (CELLS.has(tag.name)) {
      cursor.startCell(tag);
      const attributes = tag.attributes();
      const isError = attributes.some(({ name, value }) => name === 'value-type' && value === 'error');
      workbook.cell = { depth, markup: { start: tag.start, attributes, isError }, lines: [] };
    } else if (/^(?:named-(?:range|expression)|database-range)$/.test(tag.name)) {
      // The three kinds of name that a formula can use (9.4.12, 9.4.13 and 9.4.15).
      const range = tag.attribute('cell-range-address') ?? tag.attribute('target-range-address');
      const base = cellAt(tag.attribute('base-cell-address')?.replace(/^.*\.|\$/g, ''));
      names.define(
        tag.attribute('name') ?? '',
        this.path[workbook.depth] === 'table' ? cells.sheetNames.length - 1 : undefined,
        {
          // A database range is absolute, though it is written with no dollar signs.
          text: range
            ? `[${base ? range : range.replace(/\.([A-Z]+)(\d+)(?=:|$)/g, '.$$$1$$$2')}]`
            : (tag.attribute('expression') ?? '').replace(PREFIX, ''),
          base: base ?? { line: 1, column: 1 },
        },
      );
    }
  }

  private addCell(workbook: OpenWorkbook, { markup, lines }: OpenCell): void {
    const { cells, formulas, cursor } = workbook;
    workbook.cell = undefined;
    if (this.onCell) {
      this.onCell(markup);
      return;
    }
    const attribute = (wanted: string): string | undefined =>
      markup.attributes.find(({ name }) => name === wanted)?.value;
    const [number, written] = [attribute('value'), attribute('formula')];
    const text = number === undefined ? attribute('string-value') || lines.join('\n') : plainNumber(number);
    if (text === '' && written === undefined) return;
    enforce(this.meter.limits, 'rowCells', cursor.column + cursor.columns - 1, cursor.line);
    const isComputed = written === undefined || lines.length > 0 || attribute('value-type') !== undefined;
    for (let column = cursor.column; column < cursor.column + cursor.columns; column++) {
      const cell: SheetCell<CellOrigin> = {
        sheet: cells.sheetNames.length - 1,
        line: cursor.line,
        column,
        lastLine: cursor.line + cursor.rows - 1,
        text: isComputed ? detached(text) : undefined,
        isNumber: number !== undefined,
        origin: markup.start,
        formula: undefined,
      };
      cell.formula = workbook.matrices.find(({ fills }) => areaContains(fills!, cell));
      cells.add(cell, column > cursor.column);
      if (written === undefined) continue;
      const syntax = written.startsWith('msoxl:') ? 'excel' : 'open';
      const [down = 0, across = 0] = ['rows', 'columns'].map((each) =>
        Number(attribute(`number-matrix-${each}-spanned`)),
      );
      const fills =
        down * across > 1
          ? { ...areaAt(cell), bottom: cell.line + down - 1, right: column + across - 1 }
          : undefined;
      const formula = written.replace(PREFIX, '');
      cell.formula = fills
        ? formulas.owned(formula, syntax, cell, fills)
        : formulas.plain(formula, syntax, cell);
      if (fills)
        workbook.matrices = [
          ...workbook.matrices.filter((each) => each.fills!.bottom >= cell.line),
          cell.formula,
        ];
    }
  }
}
