// The records of Excel 5 to 2003, as [MS-XLS] describes them. SheetJS holds a whole workbook as objects, in a
// hundred times its size, cannot be paused, and does not say where a text lies.
import { platform } from '#platform';
import { damaged } from '../../../error.js';
import { viewOf } from '../../../input/bytes.js';
import { utf16 } from '../compound-file.js';
import type { StoredRun } from '../stored.js';

// prettier-ignore
export const RECORD = {
  formula: 0x006, end: 0x00a, header: 0x014, footer: 0x015, name: 0x018, note: 0x01c, password: 0x02f, more: 0x03c,
  codePage: 0x042, object: 0x05d, columns: 0x07d, sheet: 0x085, packedNumbers: 0x0bd, richText: 0x0d6,
  pictures: 0x0eb, shape: 0x0ec, strings: 0x0fc, sharedText: 0x0fd, shapeText: 0x1b6, link: 0x1b8, number: 0x203,
  text: 0x204, truth: 0x205, result: 0x207, row: 0x208, array: 0x221, packedNumber: 0x27e, sharedFormula: 0x4bc,
  start: 0x809, externalSheets: 0x017, externalName: 0x023, rowOffsets: 0x0d7, supportingBook: 0x1ae, index: 0x20b,
  writer: 0x05c, filter: 0x09e, pivotNumber: 0x0c9, pivotText: 0x0cd, continueFrt12: 0x87f,
} as const;

export const HEADER_BYTES = 4;
const TEXT_FLAG = { wide: 1, phonetic: 4, rich: 8 };

/** `at` is where its body starts in the stream. */
export interface BiffRecord {
  readonly type: number;
  readonly at: number;
  readonly end: number;
}

export function* recordsIn(stream: Uint8Array, from = 0, to: number = stream.length): Generator<BiffRecord> {
  const view = viewOf(stream);
  for (let at = from + HEADER_BYTES; at <= to;) {
    const end = at + view.getUint16(at - 2, true);
    yield { type: view.getUint16(at - HEADER_BYTES, true), at, end };
    at = end + HEADER_BYTES;
  }
}

/** Reads a record's fields in order, and goes on into the records that continue it. */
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
    return at < end || (stream[end] === RECORD.more && stream[end + 1] === 0);
  }

  byte(): number {
    if (this.at >= this.end) this.goOn();
    return this.view.getUint8(this.at++);
  }

  short(): number {
    return this.byte() + this.byte() * 0x100;
  }

  long(): number {
    return this.short() + this.short() * 0x10000;
  }

  float(): number {
    return this.view.getFloat64((this.at += 8) - 8, true);
  }

  skip(count: number): this {
    while (count > this.end - this.at) {
      count -= this.end - this.at;
      this.goOn();
    }
    this.at += count;
    return this;
  }

  /** A text of so many characters, after its flags. Each record that it reaches may change their width. */
  text(count: number): StoredRun[] {
    if (this.codePage)
      return [{ text: this.codePage.decode(this.take(Math.min(count, this.end - this.at))) }];
    if (count === 0 && !this.hasMore) return [];
    let flags = this.byte();
    const extra =
      (flags & TEXT_FLAG.rich ? this.short() * 4 : 0) + (flags & TEXT_FLAG.phonetic ? this.long() : 0);
    const runs: StoredRun[] = [];
    while (count > 0) {
      if (this.at >= this.end) flags = this.byte();
      const unit = flags & TEXT_FLAG.wide ? 2 : 1;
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

  private goOn(): void {
    const { end, view } = this;
    if (view.getUint16(end, true) !== RECORD.more) throw damaged('a record of the workbook ends early');
    this.from({ at: end + HEADER_BYTES, end: end + HEADER_BYTES + view.getUint16(end + 2, true) });
  }
}

export function textOf(runs: readonly StoredRun[]): string {
  return runs.length === 1 ? runs[0]!.text : runs.map(({ text }) => text).join('');
}
