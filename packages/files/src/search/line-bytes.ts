// A number's line, in bytes that have not been decoded.
import { isLineEnd } from '../input/bytes.js';
import { isAsciiDigit, isAsciiLetter, isHigh, type Codec } from '../text/codecs.js';

const [SPACE, QUOTE, COMMA, ZERO] = [0x20, 0x22, 0x2c, 0x30];
const TAB = 0x09;
const LOWER_CASE_BIT = 0x20;
const isDelimiter = (code: number): boolean => code === COMMA || code === TAB || code === 0x3b;

/** Whether the line that ends at `at` is a member of indented JSON, and another follows: their object is one row. */
export function endsMember(bytes: Uint8Array, { unit, codeAt }: Codec, at: number): boolean {
  // Most lines are followed by one with no indent, and need no other look.
  if (at + unit < bytes.length && codeAt(bytes, at + unit) > SPACE) return false;
  at -= isLineEnd(codeAt(bytes, at - unit)) ? unit * 2 : unit;
  if (codeAt(bytes, at) !== COMMA) return false;
  let [first, isIndented] = [0, false];
  for (let code; at >= 0 && !isLineEnd((code = codeAt(bytes, at))); at -= unit) {
    isIndented = code === SPACE || code === TAB;
    if (!isIndented) first = code;
  }
  return isIndented && first === QUOTE;
}

/** From `at` towards `limit`, as far as its row goes. A line break in a quoted cell does not end it. */
export function edgeOfLine(bytes: Uint8Array, codec: Codec, at: number, limit: number): number {
  const { unit, codeAt } = codec;
  const [step, ahead] = limit < at ? [-unit, -unit] : [unit, 0];
  let isQuoted = false;
  let last = 0;
  for (let left = Math.floor(Math.abs(limit - at) / unit); left > 0; left--, at += step) {
    const code = unit === 1 ? bytes[at + ahead]! : codeAt(bytes, at + ahead);
    if (code === QUOTE) isQuoted = isQuoted ? false : isDelimiter(last) || last === QUOTE;
    else if (isLineEnd(code) && !isQuoted && !endsMember(bytes, codec, at + ahead)) return at;
    last = code;
  }
  return at;
}

/** Whether the last quote before `at` opens a cell. */
export function isInQuotes(bytes: Uint8Array, { unit, codeAt }: Codec, at: number, floor: number): boolean {
  // A quote in a cell is doubled.
  for (; at >= floor; at -= unit)
    if (codeAt(bytes, at) === QUOTE && codeAt(bytes, (at -= unit)) !== QUOTE) break;
  const isEdge = (code: number): boolean => isDelimiter(code) || isLineEnd(code);
  return at >= floor && isEdge(codeAt(bytes, at)) && !isEdge(codeAt(bytes, at + unit * 2));
}

function valueOf(id: string, from: number, to: number): number {
  let value = 0;
  for (let at = id.length + from; at < id.length + to; at++) value = value * 10 + id.charCodeAt(at) - ZERO;
  return value;
}

/** Most lines need no decoding: they have no digits that a column could count, and nothing that starts a mask. */
export function mayShow(
  id: string,
  bytes: Uint8Array,
  { unit, encoding }: Codec,
  from: number,
  to: number,
): boolean {
  if (from === to) return false;
  const [last, beforeCheckDigit] = [valueOf(id, -4, 0), valueOf(id, -5, -1)];
  const letter = id.charCodeAt(0) | LOWER_CASE_BIT;
  const shift = Number(encoding === 'utf-16be');
  // Of the last four digits of the run that is being read.
  let [value, length] = [0, 0];
  for (let at = from + shift; at <= to + shift; at += unit) {
    const byte = at < to ? bytes[at]! : 0;
    if (isAsciiDigit(byte)) {
      value = (value * 10 + byte - ZERO) % 10_000;
      if (++length > 3 && value === last) return true;
      continue;
    }
    if (
      length > 3
        ? value === beforeCheckDigit
        : length > 0 && (value === last % 1000 || value === beforeCheckDigit % 1000)
    )
      return true;
    value = length = 0;
    if ((byte | LOWER_CASE_BIT) === letter && !isAsciiLetter(bytes[at - unit])) {
      const next = bytes[at + unit];
      if (next === id.charCodeAt(1) || isHigh(next) || (next === bytes[at + unit * 2] && !isAsciiDigit(next)))
        return true;
    } else if (
      unit === 2
        ? bytes[at + 1 - shift * 2] === 0xff
        : isHigh(byte) && startsWideDigit(byte, bytes[at + 1] ?? 0)
    )
      return true;
  }
  return false;
}

/** By the last two bytes of a full-width digit in UTF-8, or those in Big5. */
function startsWideDigit(byte: number, next: number): boolean {
  return (byte === 0xbc && next >= 0x90 && next <= 0x99) || (byte === 0xa2 && next >= 0xaf && next <= 0xb8);
}
