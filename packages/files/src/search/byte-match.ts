import { isValid } from '@taiwan-id/core';
import { isAsciiDigit, isAsciiLetter, type Codec } from '../text/codecs.js';
import { digitRunEnd } from './digit-run.js';
import { findNumbers, type FoundNumber } from './numbers.js';
import { BEHIND, LONGEST, type SearchRules } from './rules.js';

/** A number as one encoding reads it, with byte offsets. */
export interface ByteMatch extends FoundNumber {
  readonly start: number;
  readonly end: number;
  /** As it was written. */
  readonly text: string;
  readonly codec: Codec;
}

/** The longest escape that core looks for, and a number's letters. */
const CONTEXT_CHARACTERS = 72;
/** Past the digits: enough for a separator and another digit. */
const TRAILING_BYTES = 8;
const SPACE = 0x20;
/** ASCII that no number and no escape holds. */
const ENDS_CONTEXT = new Set(Array.from('\0\t\n\r"\',./<>', (char) => char.charCodeAt(0)));

/** Where decoding must start to see all that bears on a number. In 8-bit text: after an ASCII byte, or BEHIND back. */
export function contextStart(
  bytes: Uint8Array,
  digit: number,
  { unit, codeAt }: Codec,
  { legacy }: SearchRules,
): number {
  const floor = Math.max(digit - BEHIND, 0);
  const codeBefore = (at: number): number => (unit === 1 ? bytes[at - 1]! : codeAt(bytes, at - 2));
  // Each letter of a number may have a space after it.
  let spaces = (legacy ? 2 : 1) - Number(isAsciiLetter(codeBefore(digit)));
  let at = digit;
  for (let ascii = 0; at - unit >= floor; at -= unit) {
    const code = codeBefore(at);
    if (code >= 0x80) continue;
    if (ENDS_CONTEXT.has(code) || (code === SPACE && spaces-- === 0) || ++ascii > CONTEXT_CHARACTERS) break;
  }
  return at;
}

const isAlphanumeric = (byte: number | undefined): boolean => isAsciiDigit(byte) || isAsciiLetter(byte);

function tenAt(bytes: Uint8Array, at: number): string {
  // prettier-ignore
  return String.fromCharCode(
    bytes[at]!, bytes[at + 1]!, bytes[at + 2]!, bytes[at + 3]!, bytes[at + 4]!,
    bytes[at + 5]!, bytes[at + 6]!, bytes[at + 7]!, bytes[at + 8]!, bytes[at + 9]!,
  );
}

/** Nearly every number is a capital and nine digits that no letter or digit touches. Those need no search. */
export function readPlain(bytes: Uint8Array, digit: number, codec: Codec): ByteMatch | undefined {
  const start = digit - 1;
  if (isAlphanumeric(bytes[start - 1]) || isAlphanumeric(bytes[digit + 9])) return undefined;
  const id = tenAt(bytes, start);
  return isValid(id) ? { id, isLookAlike: undefined, start, end: digit + 9, text: id, codec } : undefined;
}

const isCapital = (byte = 0): boolean => byte >= 0x41 && byte <= 0x5a;
const PLAIN_SHAPE = /^[A-Z][1289A-D]\d{8}$/;

/**
 * The same for a doubtful value, of which a log of hashes has one on every few lines: capitals and digits, with ASCII
 * that is no separator before them. One that is not valid is given as a look-alike.
 */
export function readPlainShape(
  bytes: Uint8Array,
  digit: number,
  codec: Codec,
  legacy: boolean,
): ByteMatch | undefined {
  if (!isCapital(bytes[digit - 1]) || !isAlphanumeric(bytes[digit - 2]) || bytes[digit - 3]! >= 0x80)
    return undefined;
  let shape: ByteMatch | undefined;
  for (let start = digit - 1; start >= digit - (legacy ? 2 : 1); start--) {
    const id = tenAt(bytes, start);
    if (!PLAIN_SHAPE.test(id)) continue;
    const match = {
      id,
      isLookAlike: !isValid(id, { legacy }) || undefined,
      start,
      end: start + id.length,
      text: id,
      codec,
    };
    if (!match.isLookAlike) return match;
    shape ??= match;
  }
  return shape;
}

const offsets = new Int32Array(BEHIND + LONGEST + TRAILING_BYTES * 2);

/** The number whose first digit starts at `digit`, if core finds one there in the text that starts at `from`. */
export function readMatch(
  bytes: Uint8Array,
  digit: number,
  codec: Codec,
  rules: SearchRules,
  from?: number,
): ByteMatch | undefined {
  const digitsEnd = digitRunEnd(bytes, digit, codec, rules.embedded);
  if (digitsEnd === 0) return undefined;
  const to = Math.min(digitsEnd + TRAILING_BYTES, bytes.length);
  const units: number[] = [];
  let at = from ?? contextStart(bytes, digit, codec, rules);
  for (; at < to; at += codec.sizeAt(bytes, at)) {
    const code = codec.codeAt(bytes, at);
    // A surrogate pair (RFC 2781, 2.1).
    if (code > 0xffff) offsets[units.push(0xd7c0 + (code >> 10)) - 1] = at;
    offsets[units.push(code > 0xffff ? 0xdc00 | (code & 0x3ff) : code) - 1] = at;
  }
  offsets[units.length] = at;

  const text = String.fromCharCode(...units);
  for (const match of findNumbers(text, rules)) {
    const [start, end] = [offsets[match.start]!, offsets[match.end]!];
    if (start < digit && digit < end && end - start <= LONGEST)
      return {
        id: match.id,
        isLookAlike: match.isLookAlike,
        start,
        end,
        text: text.slice(match.start, match.end),
        codec,
      };
  }
  return undefined;
}
