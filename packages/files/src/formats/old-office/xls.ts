// Excel 5 to 2003, through SheetJS.
import { platform } from '#platform';
import { read, type CellObject, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { Boxes } from '../../document/boxes.js';
import type { Paragraphs } from '../../document/paragraph.js';
import { damaged, FileError } from '../../error.js';
import { concat, viewOf } from '../../input/bytes.js';
import { Clock } from '../../input/clock.js';
import { readWhole } from '../../input/source.js';
import type { Limits } from '../../limits.js';
import { pickSheets } from '../../table/pick-sheets.js';
import { RowBuilder } from '../../table/row-builder.js';
import type { Row } from '../../table/table.js';
import type { ReadTables } from '../format.js';
import { blankJoins, blankPageCodes } from '../sheet-codes.js';
import { listStreams, utf16 } from './compound-file.js';
import { isEncrypted, isWorkbook } from './stream-names.js';

const RECORD = {
  start: 0x0809,
  end: 0x000a,
  password: 0x002f,
  header: 0x0014,
  footer: 0x0015,
  drawings: 0x00eb,
  more: 0x003c,
};

function* recordsIn(stream: Uint8Array): Generator<{ type: number; body: Uint8Array }> {
  const view = viewOf(stream);
  for (let at = 0; at + 4 <= stream.length; at += 4 + view.getUint16(at + 2, true))
    yield {
      type: view.getUint16(at, true),
      body: stream.subarray(at + 4, at + 4 + view.getUint16(at + 2, true)),
    };
}

function parse(stream: Uint8Array, limits: Limits): WorkBook {
  let [starts, depth] = [0, 0];
  for (const { type } of recordsIn(stream)) {
    if (type === RECORD.password) throw new FileError('password');
    // SheetJS would take any other start for another format, and an early end for the real one.
    if (starts++ === 0 && type !== RECORD.start) break;
    depth += Number(type === RECORD.start) - Number(type === RECORD.end);
  }
  if (starts < 2 || depth !== 0) throw damaged('the workbook stream is broken');
  const options = {
    type: 'array',
    dense: true,
    cellStyles: true,
    cellHTML: false,
    cellText: false,
    sheetStubs: true,
  } as const;
  return inSilence(() => Clock.forSize(limits, stream.length).run(() => read(stream, options)));
}

/** SheetJS logs the records that it does not know, content and all. Nothing else runs while it does. */
function inSilence<Result>(work: () => Result): Result {
  const { log, warn, error } = console;
  const ignore = (): void => undefined;
  Object.assign(console, { log: ignore, warn: ignore, error: ignore });
  try {
    return work();
  } finally {
    Object.assign(console, { log, warn, error });
  }
}

/** Each cell with its place, from 1. */
function* cellsOf(
  sheet: WorkSheet | undefined,
): Generator<{ line: number; column: number; cell: CellObject }> {
  for (const [row, cells] of Object.entries(sheet?.['!data'] ?? []))
    for (const [index, cell] of Object.entries(cells))
      yield { line: Number(row) + 1, column: Number(index) + 1, cell };
}

const ERRORS: Readonly<Partial<Record<number, string>>> = {
  0: '#NULL!',
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
};

function valueOf({ t: type, v: value = '' }: CellObject): string {
  if (type === 'e') return ERRORS[Number(value)] ?? '#N/A';
  return type === 'b' ? String(value).toUpperCase() : String(value);
}

export function readXls(stream: Uint8Array, limits: Limits, paragraphs: Paragraphs): void {
  const { SheetNames, Sheets, Workbook } = parse(stream, limits);
  for (const [index, name] of SheetNames.entries()) {
    const sheet = Sheets[name];
    const isSheetHidden = Boolean(Workbook?.Sheets?.[index]?.Hidden);
    const boxes = new Boxes(paragraphs);
    let lastLine = 0;
    paragraphs.addText(name, { sheet: name, part: 'name', hidden: isSheetHidden });
    for (const { line, column, cell } of cellsOf(sheet)) {
      const hidden =
        isSheetHidden || sheet?.['!rows']?.[line - 1]?.hidden || sheet?.['!cols']?.[column - 1]?.hidden;
      const place = { sheet: name, hidden };
      const runs = [{ text: valueOf(cell) }];
      if (line !== lastLine) boxes.end();
      lastLine = line;
      boxes.add(runs, place, line, column);
      paragraphs.add(runs, place, line, column);
      paragraphs.addText(blankJoins(cell.f ?? ''), { ...place, isCopy: true }, line, column);
      for (const comment of cell.c ?? [])
        paragraphs.addText(comment.t, { ...place, part: 'comment' }, line, column);
      paragraphs.addText(cell.l?.Target ?? '', { ...place, part: 'link' }, line, column);
    }
    boxes.end();
  }
  // SheetJS passes over these, and in the raw bytes a code such as &C touches the number.
  for (const { type, body } of recordsIn(stream)) {
    if (type !== RECORD.header && type !== RECORD.footer) continue;
    const text = body[2] === 1 ? utf16.decode(body.subarray(3)) : platform.latin1(body.subarray(3));
    paragraphs.addText(blankPageCodes(text), { part: 'header' });
  }
}

/** A workbook's pictures are cut into records. */
export function drawingsOf(stream: Uint8Array): Uint8Array {
  const pieces: Uint8Array[] = [];
  let isInDrawings = false;
  for (const { type, body } of recordsIn(stream)) {
    isInDrawings = type === RECORD.drawings || (isInDrawings && type === RECORD.more);
    if (isInDrawings) pieces.push(body);
  }
  return concat(pieces);
}

export const readTables: ReadTables = async function* (source, { sheets }) {
  const { meter } = source;
  const streams = listStreams(await readWhole(source), meter).filter(({ folder }) => folder === '');
  if (streams.some(isEncrypted)) throw new FileError('password');
  const stream = streams.find(isWorkbook);
  if (!stream) throw new FileError('unsupported', { format: 'old-office' });
  const { SheetNames, Sheets } = parse(stream.read(), meter.limits);
  for (const { name } of pickSheets(
    SheetNames.map((each) => ({ name: each })),
    sheets,
  ))
    yield { sheet: name, batches: rowsOf(Sheets[name], meter.limits) };
};

function rowsOf(sheet: WorkSheet | undefined, limits: Limits): Iterable<Row[]> {
  const rows = new RowBuilder(limits);
  let open = 0;
  for (const { line, column, cell } of cellsOf(sheet)) {
    if (line !== open && open > 0) rows.end(open);
    open = line;
    rows.set(column, valueOf(cell));
  }
  if (open > 0) rows.end(open);
  return rows.take();
}
