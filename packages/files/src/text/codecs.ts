// Character boundaries in raw bytes. A decoder would lose the offsets and the invalid bytes that redact keeps.

import type { Encoding } from '../records.js';

/** Stands for any character that cannot be part of a number. */
const OTHER = 0xfffd;

export interface Codec {
  readonly encoding: Encoding;
  /** Bytes in an ASCII character. */
  readonly unit: 1 | 2;
  /** 1 for each byte that occurs in a half- or full-width digit. */
  readonly digitBytes: Uint8Array;
  /** Bytes in the character that starts here. An invalid byte is a character of its own. */
  readonly sizeAt: (bytes: Uint8Array, at: number) => number;
  /** Exact for ASCII, full-width letters and digits, and the BOM; otherwise some other non-ASCII code. */
  readonly codeAt: (bytes: Uint8Array, at: number) => number;
}

function byteSet(...ranges: [from: number, to?: number][]): Uint8Array {
  const set = new Uint8Array(256);
  for (const [from, to = from] of ranges) set.fill(1, from, to + 1);
  return set;
}

const utf8: Codec = {
  encoding: 'utf-8',
  unit: 1,
  digitBytes: byteSet([0x30, 0x39], [0xef], [0xbc], [0x90, 0x99]),
  sizeAt(bytes, at) {
    const lead = bytes[at] ?? 0;
    if (lead < 0xc2 || lead > 0xf4) return 1;
    const size = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    for (let next = 1; next < size; next++) if (((bytes[at + next] ?? 0) & 0xc0) !== 0x80) return 1;
    return size;
  },
  codeAt(bytes, at) {
    const lead = bytes[at] ?? 0;
    if (lead < 0x80) return lead;
    if (lead !== 0xef || utf8.sizeAt(bytes, at) !== 3) return OTHER;
    return 0xf000 | (((bytes[at + 1] ?? 0) & 0x3f) << 6) | ((bytes[at + 2] ?? 0) & 0x3f);
  },
};

/** Big5's runs of full-width ０-９, Ａ-Ｚ, ａ-ｖ and ｗ-ｚ, and the Unicode code that each starts at. */
const BIG5_FULL_WIDTH = [
  { from: 0xa2af, to: 0xa2b8, code: 0xff10 },
  { from: 0xa2cf, to: 0xa2e8, code: 0xff21 },
  { from: 0xa2e9, to: 0xa2fe, code: 0xff41 },
  { from: 0xa340, to: 0xa343, code: 0xff57 },
];

const big5: Codec = {
  encoding: 'big5',
  unit: 1,
  digitBytes: byteSet([0x30, 0x39], [0xa2], [0xaf, 0xb8]),
  sizeAt(bytes, at) {
    const lead = bytes[at] ?? 0;
    if (lead < 0x81 || lead === 0xff) return 1;
    const trail = bytes[at + 1] ?? 0;
    return (trail >= 0x40 && trail <= 0x7e) || (trail >= 0xa1 && trail <= 0xfe) ? 2 : 1;
  },
  codeAt(bytes, at) {
    const lead = bytes[at] ?? 0;
    if (lead < 0x80) return lead;
    const pair = (lead << 8) | (bytes[at + 1] ?? 0);
    for (const { from, to, code } of BIG5_FULL_WIDTH)
      if (pair >= from && pair <= to) return code + pair - from;
    return OTHER;
  },
};

function utf16(encoding: Encoding, highByte: 0 | 1): Codec {
  const codeAt = (bytes: Uint8Array, at: number): number =>
    at + 1 < bytes.length ? ((bytes[at + highByte] ?? 0) << 8) | (bytes[at + 1 - highByte] ?? 0) : OTHER;
  return {
    encoding,
    unit: 2,
    digitBytes: byteSet([0x30, 0x39], [0x00], [0xff], [0x10, 0x19]),
    sizeAt: (bytes, at) =>
      (codeAt(bytes, at) & 0xfc00) === 0xd800 && (codeAt(bytes, at + 2) & 0xfc00) === 0xdc00 ? 4 : 2,
    codeAt,
  };
}

export const CODECS: Readonly<Record<Encoding, Codec>> = {
  'utf-8': utf8,
  'utf-16le': utf16('utf-16le', 1),
  'utf-16be': utf16('utf-16be', 0),
  big5,
};

/** The last character boundary at or before `at`. `floor` is a known boundary, and the least result. */
export function boundaryBefore(codec: Codec, bytes: Uint8Array, at: number, floor: number): number {
  if (at <= floor) return floor;
  // Whatever came before, an ASCII byte ends a character, even as the second byte of a Big5 one.
  let start = at - ((at - floor) % codec.unit);
  while (start > floor && codec.codeAt(bytes, start - codec.unit) >= 0x80) start -= codec.unit;
  for (let size = codec.sizeAt(bytes, start); start + size <= at; size = codec.sizeAt(bytes, start))
    start += size;
  return start;
}
