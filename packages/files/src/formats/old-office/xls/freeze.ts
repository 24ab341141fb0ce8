// Freezes formulas: each is replaced by a cell that holds its result. That record is usually shorter, so those after
// it move up.
import { bytesOf, concat, viewOf } from '../../../input/bytes.js';
import { encodeText, isAsciiText } from '../../../text/transcode.js';
import type { SheetCell } from '../../formulas/cells.js';
import type { StoredRun } from '../stored.js';
import { FORMULA_VALUE, VALUE_TYPE } from './cells.js';
import { recordOf, uint16s } from './edit-cells.js';
import {
  CELL_BYTES,
  depthChange,
  HEADER_BYTES,
  RECORD,
  recordsIn,
  XNUM_BYTES,
  type BiffRecord,
} from './records.js';

/** A cell's record has its body at `at`. The records that belong to a Formula record follow it, up to `end`. */
export interface FormulaRecords {
  readonly at: number;
  end: number;
  /** The String record, if its result is a text. */
  result?: BiffRecord;
  /** The text of a cell with no formula. */
  readonly runs?: readonly StoredRun[];
}

/** The limit on the size of a Record, [MS-XLS] 2.1.4. */
const MAX_RECORD_BYTES = 8224;

/** The limit on the characters of a Label, [MS-XLS] 2.4.148. */
const LONGEST_LABEL = 255;

/** Texts that are too long for a Label. Each is added to the shared strings, in a Continue record of its own. */
export class LongTexts {
  readonly records: Uint8Array[] = [];

  constructor(private readonly firstIndex: number) {}

  /** Its index, as a LabelSst has it. */
  add(text: readonly Uint8Array[]): Uint8Array {
    const index = this.firstIndex + this.records.push(recordOf(RECORD.Continue, text)) - 1;
    return uint16s(index, index >> 16);
  }
}

/** `undefined` if no one record can hold it. Excel 5 has its text in a code page, and with no flags. */
export function valueRecordOf(
  stream: Uint8Array,
  cell: SheetCell<FormulaRecords>,
  masked: string | undefined,
  isBiff5: boolean,
  longTexts: LongTexts,
): Uint8Array | undefined {
  const { at, result } = cell.origin!;
  const [cellBytes, value] = [
    stream.subarray(at, at + CELL_BYTES),
    stream.subarray(at + CELL_BYTES, at + CELL_BYTES + XNUM_BYTES),
  ];
  if (masked === undefined && cell.isNumber) return recordOf(RECORD.Number, [cellBytes, value]);
  const type = value[FORMULA_VALUE.type];
  if (masked === undefined && (type === VALUE_TYPE.bool || type === VALUE_TYPE.error)) {
    // Bes, [MS-XLS] 2.5.10: the value, and whether it is an error.
    const bes = Uint8Array.of(value[FORMULA_VALUE.boolOrError]!, Number(type === VALUE_TYPE.error));
    return recordOf(RECORD.BoolErr, [cellBytes, bes]);
  }
  const text = masked ?? cell.text ?? '';
  if (isBiff5 && text.length > LONGEST_LABEL) return undefined;
  if (isBiff5 && masked === undefined && result)
    return recordOf(RECORD.Label, [cellBytes, stream.subarray(result.at, result.end)]);
  const isUtf16 = !isAsciiText(text);
  const flags = isBiff5 ? [] : [Uint8Array.of(Number(isUtf16))];
  const string = [uint16s(text.length), ...flags, isUtf16 ? encodeText(text, 'utf-16le') : bytesOf(text)];
  if ((isBiff5 && isUtf16) || concat(string).length > MAX_RECORD_BYTES) return undefined;
  return text.length > LONGEST_LABEL
    ? recordOf(RECORD.LabelSst, [cellBytes, longTexts.add(string)])
    : recordOf(RECORD.Label, [cellBytes, ...string]);
}

/**
 * `undefined` if they do not fit. Index and DBCell records are dropped: their offsets would be stale, and
 * readers do without.
 */
export function withRecordsReplaced(
  stream: Uint8Array,
  replacements: readonly (FormulaRecords & { readonly bytes: Uint8Array })[],
  longTexts: LongTexts,
): Uint8Array | undefined {
  const byStart = new Map(replacements.map((each) => [each.at, each]));
  const records: Uint8Array[] = [];
  // Each substream's new offset, by its old one; and where each BoundSheet8 has its lbPlyPos in the copy.
  const [starts, lbPlyPositions] = [new Map<number, number>(), [] as number[]];
  let [size, copiedUpTo, depth, sstAt] = [0, 0, 0, 0];
  let waiting = longTexts.records;
  for (const { type, at, end } of recordsIn(stream)) {
    if (depth === 0 && type !== RECORD.BOF && type !== 0) break;
    depth += depthChange(type);
    if (at < copiedUpTo || type === RECORD.Index || type === RECORD.DBCell || (depth === 0 && type === 0))
      continue;
    if (type === RECORD.SST) sstAt = size + HEADER_BYTES;
    else if (sstAt > 0 && type !== RECORD.Continue && waiting.length > 0) {
      size += records[records.push(concat(waiting)) - 1]!.length;
      waiting = [];
    }
    if (type === RECORD.BOF) starts.set(at - HEADER_BYTES, size);
    else if (type === RECORD.BoundSheet8) lbPlyPositions.push(size + HEADER_BYTES);
    const replacement = byStart.get(at);
    const bytes = replacement?.bytes ?? stream.subarray(at - HEADER_BYTES, end);
    records.push(bytes);
    [size, copiedUpTo] = [size + bytes.length, replacement?.end ?? end];
  }
  if (size > stream.length || waiting.length > 0) return undefined;
  const copy = concat([...records, new Uint8Array(stream.length - size)]);
  const view = viewOf(copy);
  // The SST starts with how many cells use it, and how many strings it has.
  for (const at of sstAt > 0 ? [sstAt, sstAt + Uint32Array.BYTES_PER_ELEMENT] : [])
    view.setUint32(at, view.getUint32(at, true) + longTexts.records.length, true);
  for (const at of lbPlyPositions)
    view.setUint32(at, starts.get(view.getUint32(at, true)) ?? view.getUint32(at, true), true);
  return copy;
}
