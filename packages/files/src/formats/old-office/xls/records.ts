// The BIFF records of Excel 5 to 2003, as [MS-XLS] describes them. SheetJS holds a whole workbook as objects, in a
// hundred times its size, cannot be paused, and does not say where a text lies.
import { platform } from '#platform';
import { damaged } from '../../../error.js';
import { viewOf } from '../../../input/bytes.js';
import { utf16 } from '../compound-file.js';
import type { StoredRun } from '../stored.js';

/** Record Enumeration, [MS-XLS] 2.3. A number beside a record is its section. */
export const RECORD = {
  Formula: 0x006, // 2.4.127
  EOF: 0x00a, // the end of a substream
  Header: 0x014, // of the printed page
  Footer: 0x015,
  ExternSheet: 0x017, // 2.4.106: the sheets that formulas refer to
  Lbl: 0x018, // 2.4.150: a defined name
  Note: 0x01c, // 2.4.179: a comment
  ExternName: 0x023, // 2.4.105
  FilePass: 0x02f, // 2.4.117: the workbook is encrypted
  Continue: 0x03c, // 2.4.58: the rest of a long record
  CodePage: 0x042, // 2.4.52
  WriteAccess: 0x05c, // 2.4.349: who saved the file
  Obj: 0x05d, // 2.4.181: a shape
  ColInfo: 0x07d, // 2.4.53
  BoundSheet8: 0x085, // 2.4.28: a sheet's name and offset
  AutoFilter: 0x09e,
  MulRk: 0x0bd, // 2.4.175: several RK cells in a row
  SXNum: 0x0c9, // a number in a pivot cache
  SXString: 0x0cd, // a string in a pivot cache
  RString: 0x0d6, // Excel 5's cell of formatted text
  DBCell: 0x0d7, // the offsets of rows
  MsoDrawingGroup: 0x0eb, // the workbook's pictures
  MsoDrawing: 0x0ec, // a sheet's shapes
  SST: 0x0fc, // 2.4.265: the shared strings
  LabelSst: 0x0fd, // 2.4.149: a cell with a shared string
  SupBook: 0x1ae, // 2.4.271: a workbook that formulas refer to
  TxO: 0x1b6, // 2.4.329: a shape's text
  HLink: 0x1b8, // 2.4.140
  Dv: 0x1be, // 2.4.95: a validation, such as a drop-down list
  Number: 0x203, // 2.4.180
  Label: 0x204, // 2.4.148: a cell with a string of its own
  BoolErr: 0x205, // 2.4.24
  String: 0x207, // 2.4.268: a formula's result
  Row: 0x208, // 2.4.221
  Index: 0x20b, // the offsets of DBCell records
  Array: 0x221, // 2.4.4: an array formula
  RK: 0x27e, // 2.4.220: a cell with a number in 32 bits
  ShrFmla: 0x4bc, // 2.4.260: a shared formula
  BOF: 0x809, // 2.4.21: the start of a substream
  ContinueFrt12: 0x87f,
} as const;

/** A Record, [MS-XLS] 2.1.4, starts with its type and the size of its body, in two bytes each. */
export const HEADER_BYTES = 4;
export const SIZE_BYTES = 2;
/** Cell, [MS-XLS] 2.5.19, with which each cell's record starts: offsets of its row, its column and its format. */
export const CELL = { rw: 0, col: 2, ixfe: 4 } as const;
export const CELL_BYTES = 6;
export const IXFE_BYTES = 2;
/** Xnum, [MS-XLS] 2.5.342, is a double. */
export const XNUM_BYTES = 8;
/** XLUnicodeRichExtendedString, [MS-XLS] 2.5.293. The simpler kinds of string have only fHighByte. */
const STRING_FLAG = { fHighByte: 1, fExtSt: 4, fRichSt: 8 };
/** FormatRun, [MS-XLS] 2.5.132. */
const FORMAT_RUN_BYTES = 4;

/** `at` is where its body starts in the stream. */
export interface BiffRecord {
  readonly type: number;
  readonly at: number;
  readonly end: number;
}

export function* recordsIn(stream: Uint8Array, from = 0, to: number = stream.length): Generator<BiffRecord> {
  const view = viewOf(stream);
  for (let at = from + HEADER_BYTES; at <= to;) {
    const end = at + view.getUint16(at - SIZE_BYTES, true);
    yield { type: view.getUint16(at - HEADER_BYTES, true), at, end };
    at = end + HEADER_BYTES;
  }
}

/** What a record adds to the depth of substreams. A sheet is at depth 1, and a chart on it at 2. */
export function depthChange(type: number): number {
  return Number(type === RECORD.BOF) - Number(type === RECORD.EOF);
}

/** Reads a record's fields in order, and goes on into its Continue records. */
export class Fields {
  at = 0;
  /** Of the record that `at` is in. */
  end = 0;
  /** Set for Excel 5 and 95, whose text is bytes in one code page. */
  codePage: TextDecoder | undefined;
  private readonly view: DataView;

  constructor(readonly stream: Uint8Array) {
    this.view = viewOf(stream);
  }

  from({ at, end }: Pick<BiffRecord, 'at' | 'end'>): this {
    this.at = at;
    this.end = end;
    return this;
  }

  get hasMore(): boolean {
    const { at, end, stream } = this;
    return at < end || (stream[end] === RECORD.Continue && stream[end + 1] === 0);
  }

  byte(): number {
    if (this.at >= this.end) this.enterContinue();
    return this.view.getUint8(this.at++);
  }

  short(): number {
    return this.byte() + this.byte() * 0x100;
  }

  long(): number {
    return this.short() + this.short() * 0x10000;
  }

  float(): number {
    return this.view.getFloat64((this.at += XNUM_BYTES) - XNUM_BYTES, true);
  }

  skip(count: number): this {
    while (count > this.end - this.at) {
      count -= this.end - this.at;
      this.enterContinue();
    }
    this.at += count;
    return this;
  }

  /** A string of `count` characters, from its flags on. Each Continue record that it reaches has a new fHighByte. */
  text(count: number): StoredRun[] {
    if (this.codePage)
      return [{ text: this.codePage.decode(this.take(Math.min(count, this.end - this.at))) }];
    if (count === 0 && !this.hasMore) return [];
    let flags = this.byte();
    // Formatting and phonetic data follow the characters.
    const extra =
      (flags & STRING_FLAG.fRichSt ? this.short() * FORMAT_RUN_BYTES : 0) +
      (flags & STRING_FLAG.fExtSt ? this.long() : 0);
    const runs: StoredRun[] = [];
    while (count > 0) {
      if (this.at >= this.end) flags = this.byte();
      const unit = flags & STRING_FLAG.fHighByte ? 2 : 1;
      const origin = { at: this.at, unit } as const;
      const bytes = this.take(Math.min(count, Math.ceil((this.end - this.at) / unit)) * unit);
      runs.push({ text: unit === 2 ? utf16.decode(bytes) : platform.latin1(bytes), origin });
      count -= bytes.length / unit;
    }
    this.skip(extra);
    return runs;
  }

  private take(count: number): Uint8Array {
    if (this.at + count > this.stream.length) throw damaged('a text goes past the end of the workbook');
    return this.stream.subarray(this.at, (this.at += count));
  }

  private enterContinue(): void {
    const { end, view } = this;
    if (view.getUint16(end, true) !== RECORD.Continue) throw damaged('a record of the workbook ends early');
    const at = end + HEADER_BYTES;
    this.from({ at, end: at + view.getUint16(at - SIZE_BYTES, true) });
  }
}

export function textOf(runs: readonly StoredRun[]): string {
  return runs.length === 1 ? runs[0]!.text : runs.map(({ text }) => text).join('');
}
