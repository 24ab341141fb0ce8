// Masks the digits that have a cell to themselves, in records that keep their sizes.
import { bytesOf, concat, viewOf } from '../../../input/bytes.js';
import type { Patch } from '../../../input/segments.js';
import { encodeText } from '../../../text/transcode.js';
import type { SheetCell } from '../../formulas/cells.js';
import type { StoredRun } from '../stored.js';
import { CELL, CELL_BYTES, HEADER_BYTES, IXFE_BYTES, RECORD, SIZE_BYTES, XNUM_BYTES } from './records.js';

/**
 * RkRec, [MS-XLS] 2.5.218: an ixfe and an RkNumber. MulRk is a row, a first column, some of these, and a
 * last column.
 */
const RK_REC_BYTES = 6;
/** Its row and its two columns. */
const MUL_RK_OTHER_BYTES = 6;
/** XLUnicodeString, [MS-XLS] 2.5.294, has a cch and a byte of flags before its characters. */
const STRING_HEADER_BYTES = 3;
const EIGHT_BIT_FLAGS = '\0';
const EMPTY_LABEL_BYTES = HEADER_BYTES + CELL_BYTES + STRING_HEADER_BYTES;

export const uint16s = (...values: number[]): Uint8Array =>
  Uint8Array.from(values.flatMap((value) => [value, value >> 8]));

export function recordOf(type: number, body: readonly Uint8Array[]): Uint8Array {
  return concat([uint16s(type, concat(body).length), ...body]);
}

/** Writes each star of `masked` over a text's characters. `undefined` if it is not known where they are stored. */
export function starsOver(runs: readonly StoredRun[], masked: string): Patch[] | undefined {
  if (runs.some(({ origin }) => !origin || origin.column)) return undefined;
  let passed = 0;
  return runs.flatMap(({ text, origin }) =>
    Array.from(masked.slice(passed, (passed += text.length)).matchAll(/\*/g), ({ index }) => {
      const { at, unit } = origin!;
      const from = at + index * unit;
      return { from, to: from + unit, bytes: encodeText('*', unit === 1 ? 'utf-8' : 'utf-16le') };
    }),
  );
}

/** For a cell in a column that shows hidden digits. An amount's record has no room for stars, so it becomes 0. */
export function maskValue(
  stream: Uint8Array,
  { isNumber, column, origin }: SheetCell<{ readonly at: number; readonly runs?: readonly StoredRun[] }>,
  masked: string,
): Patch[] | undefined {
  const { at, runs = [] } = origin!;
  if (!isNumber) return starsOver(runs, masked);
  const view = viewOf(stream);
  const isDouble = view.getUint16(at - HEADER_BYTES, true) === RECORD.Number;
  const from = at + CELL_BYTES + (column - 1 - view.getUint16(at + CELL.col, true)) * RK_REC_BYTES;
  const bytes = new Uint8Array(isDouble ? XNUM_BYTES : RK_REC_BYTES - IXFE_BYTES);
  return [{ from, to: from + bytes.length, bytes }];
}

/**
 * For boxes, whose records hold an amount or the index of a shared string: a Label record takes their place. `at` is
 * the body of a record, and `texts` are by its cells' columns, from 1. `undefined` if they do not fit.
 */
export function rewriteCells(
  stream: Uint8Array,
  at: number,
  texts: ReadonlyMap<number, string>,
): Patch | undefined {
  const view = viewOf(stream);
  const [type = 0, length = 0, row = 0, first = 0] = [-HEADER_BYTES, -SIZE_BYTES, CELL.rw, CELL.col].map(
    (offset) => view.getUint16(at + offset, true),
  );
  const count = type === RECORD.MulRk ? Math.floor((length - MUL_RK_OTHER_BYTES) / RK_REC_BYTES) : 1;
  const rkRecs = (from: number, to: number): Uint8Array =>
    stream.subarray(at + CELL.ixfe + from * RK_REC_BYTES, at + CELL.ixfe + to * RK_REC_BYTES);
  const rkRecordFor = (from: number, to: number): Uint8Array[] => {
    const body = [uint16s(row, first + from), rkRecs(from, to)];
    return to <= from
      ? []
      : [
          to - from === 1
            ? recordOf(RECORD.RK, body)
            : recordOf(RECORD.MulRk, [...body, uint16s(first + to - 1)]),
        ];
  };
  const indexes = [...texts.keys()].map((column) => column - 1 - first);
  const after = rkRecordFor(Math.max(...indexes) + 1, count);
  const text = [...texts.values()].join('');
  // The cells of a MulRk that are masked become one Label. If that needs more room, it takes the cells before them too.
  for (let from = Math.min(...indexes); from >= 0; from--) {
    const before = rkRecordFor(0, from);
    const room = HEADER_BYTES + length - concat([...before, ...after]).length - EMPTY_LABEL_BYTES;
    if (room < Math.max(text.length, 1) && !(room > 0 && /^\*+$/.test(text))) continue;
    const label = recordOf(RECORD.Label, [
      uint16s(row, first + from),
      rkRecs(from, from + 1).subarray(0, IXFE_BYTES),
      uint16s(room),
      bytesOf(`${EIGHT_BIT_FLAGS}${text.padEnd(room).slice(0, room)}`),
    ]);
    return { from: at - HEADER_BYTES, to: at + length, bytes: concat([...before, label, ...after]) };
  }
  return undefined;
}
