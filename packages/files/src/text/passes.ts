// The passes over every byte, written plainly. They serve where WebAssembly is forbidden, and tests hold the kernel to them.
import { CR, isAt, LF } from '../input/bytes.js';
import { CODECS, isAsciiDigit } from './codecs.js';

export interface Passes {
  /** The offsets, in order, of every number's first digit, and of some other bytes. */
  readonly proposeDigits: (bytes: Uint8Array, from: number, to: number) => number[];
  /** The offsets, in order, of each `base64`, `begin `, `%PDF-` and zip entry's header, and of some other bytes. */
  readonly proposeDeclarations: (bytes: Uint8Array, from: number, to: number) => number[];
  /** Counts LF, CRLF and CR: in bytes or, given a byte order, in the 16-bit units that start at `from`. */
  readonly countLineEnds: (
    bytes: Uint8Array,
    from: number,
    to: number,
    order?: 'utf-16le' | 'utf-16be',
  ) => number;
  /** Whether a file's first bytes hold any control character that plain 8-bit text would not. */
  readonly hasOddControls: (head: Uint8Array) => boolean;
}

const isAmongTen = (byte: number, first: number): boolean => byte >= first && byte <= first + 9;

/** The last two bytes of a full-width digit: in UTF-8, Big5, GBK, Shift JIS, and UTF-16 in either order. */
function isWideDigit(first: number, second: number): boolean {
  if (first === 0xbc) return isAmongTen(second, 0x90);
  if (first === 0xa2) return isAmongTen(second, 0xaf);
  if (first === 0xa3) return isAmongTen(second, 0xb0);
  if (first === 0x82) return isAmongTen(second, 0x4f);
  return first === 0xff ? isAmongTen(second, 0x10) : second === 0xff && isAmongTen(first, 0x10);
}

function offsetsWhere(from: number, to: number, test: (at: number) => boolean): number[] {
  const offsets: number[] = [];
  for (let at = from; at < to; at++) if (test(at)) offsets.push(at);
  return offsets;
}

export const PLAIN: Passes = {
  proposeDigits: (bytes, from, to) =>
    offsetsWhere(from, to, (at) => isAsciiDigit(bytes[at]) || isWideDigit(bytes[at]!, bytes[at + 1] ?? 0)),

  proposeDeclarations: (bytes, from, to) =>
    offsetsWhere(from, to, (at) =>
      (bytes[at]! | 0x20) === 0x62
        ? isAt(bytes, at + 4, '64') || isAt(bytes, at, 'begin')
        : isAt(bytes, at, '%PDF-') || isAt(bytes, at, 'PK\x03'),
    ),

  countLineEnds(bytes, from, to, order) {
    const { unit, codeAt } = CODECS[order ?? 'utf-8'];
    const code = (at: number): number | undefined => (order ? codeAt(bytes, at) : bytes[at]);
    let count = 0;
    for (let at = from; at < to; at += unit) {
      // In 8-bit text, a stretch of UTF-16 has a zero between its CR and its LF.
      if (code(at) === LF) count += Number(code(!order && bytes[at - 1] === 0 ? at - 2 : at - unit) !== CR);
      else count += Number(code(at) === CR);
    }
    return count;
  },

  hasOddControls: (head) => head.some((byte) => byte < 0x07 || (byte >= 0x0e && byte <= 0x19)),
};
