import { FileError } from '../../error.js';
import type { Limits } from '../../limits.js';
import { columnNumber } from '../../table/column-number.js';
import { pickSheets } from '../../table/pick-sheets.js';
import { RowBuilder } from '../../table/row-builder.js';
import type { Row } from '../../table/table.js';
import { streamXml, type XmlListener } from '../../xml/parse.js';
import { Shortcut } from '../../xml/shortcut.js';
import type { ReadTables } from '../format.js';
import { openPackage, textOfPart } from '../package/open.js';
import { CellCursor } from './cells.js';
import { readSharedStrings, readWorkbook } from './workbook.js';

/** `<row r="2" ht="12.8">`, and `<c r="B2" s="1" t="s"><v>7</v></c>` or `<c r="B2" s="1"/>`, as Excel and LibreOffice write them. */
const PLAIN_ROW = /<row r="([1-9]\d*)"(?: [\w:]+="[\w.:]*")*>/y;
const PLAIN_CELL = /<c r="([A-Z]{1,3})\d+"(?: s="\d+")?(?: t="([sn])")?(?:\/>|><v>([\d.]{1,20})<\/v><\/c>)/y;
const ROW_END = '</row>';

export const readTables: ReadTables = async function* (source, { sheets }) {
  const archive = await openPackage(source);
  const workbook = await readWorkbook(archive);
  if (!workbook) throw new FileError('unsupported', { format: 'zip' });
  const picked = pickSheets(workbook.sheets, sheets);
  const strings = await readSharedStrings(archive, workbook);
  for (const { name, part } of picked) {
    if (part)
      yield { sheet: name, batches: readRows(textOfPart(archive, part), strings, source.meter.limits) };
  }
};

async function* readRows(
  xml: AsyncIterable<string>,
  strings: readonly string[],
  limits: Limits,
): AsyncGenerator<Row[]> {
  const cursor = new CellCursor(strings, limits);
  const rows = new RowBuilder(limits);
  // A drawing's anchor, further down, has a `row` too.
  let isInData = true;
  const shortcut = new Shortcut(ROW_END, (text, at) => takePlainRows(text, at, cursor, rows));
  const listener: XmlListener = {
    open: (tag) => {
      cursor.open(tag);
    },
    text: (text) => {
      cursor.text(text);
    },
    close(name, _, end) {
      cursor.close(name);
      isInData &&= name !== 'sheetData';
      if (name === 'c' && cursor.isUnevaluated)
        rows.setUnevaluated(cursor.column, `=${cursor.formula ?? ''}`);
      else if (name === 'c') rows.set(cursor.column, cursor.value);
      else if (name === 'row' && isInData) {
        rows.end(cursor.line);
        shortcut.closedAt(end);
      }
    },
  };
  const steps = streamXml(shortcut.filter(xml), listener, limits);
  while (!(await steps.next()).done) yield* rows.take();
  yield* rows.take();
}

function takePlainRows(text: string, from: number, cursor: CellCursor, rows: RowBuilder): number {
  for (let at = from; ; at += ROW_END.length) {
    const rowStart = (PLAIN_ROW.lastIndex = at);
    const row = PLAIN_ROW.exec(text);
    if (!row) return rowStart;
    const cells: RegExpExecArray[] = [];
    at = PLAIN_CELL.lastIndex = PLAIN_ROW.lastIndex;
    for (let cell = PLAIN_CELL.exec(text); cell; cell = PLAIN_CELL.exec(text)) {
      cells.push(cell);
      at = PLAIN_CELL.lastIndex;
    }
    if (!text.startsWith(ROW_END, at)) return rowStart;
    for (const cell of cells) rows.set(columnNumber(cell[1]!), cursor.display(cell[3] ?? '', cell[2]));
    rows.end((cursor.line = Number(row[1])));
  }
}
