// UTF-8, Big5, GBK and Shift JIS agree on ASCII, except that the second byte of a double-byte character can
// be a letter: 乙 is A4 41, so 乙123456789 holds the bytes of A123456789, and 人A123456789 those of HA123456789.
import { platform } from '#platform';
import { isLineEnd } from '../input/bytes.js';
import { CODECS, DOUBLE_BYTE, isHigh, OTHER } from '../text/codecs.js';
import { holdsPairs, isEveryday, isSurelyUtf8, utf8End } from '../text/plausible.js';
import { isAsciiText } from '../text/transcode.js';
import { chainEnd } from './chain.js';
import { contextStart, read, type Reading } from './reading.js';
import { AHEAD, BEHIND, type Rules } from './rules.js';

const { 'utf-8': utf8, gbk, shift_jis: shiftJis } = CODECS;
const LEAST_SECOND_BYTE = 0x40;
/** In UTF-8. Two double-byte characters can look so by chance. */
const ONE_CHARACTER_AND_A_LETTER = 4;
const FIRST_CJK = 0x3000;
/** Hiragana or katakana in Shift JIS, and then a word in half-width katakana. */
const HALF_WIDTH_AFTER_KANA = /(?:\x82[\x9f-\xf1]|\x83[\x40-\x96])[\xa6-\xdf]{3,}$/;

/** The number whose first digit starts at `digit`, in any of these encodings that reads well there. */
export function readEightBit(bytes: Uint8Array, digit: number, rules: Rules): Reading | undefined {
  const asUtf8 = read(bytes, digit, utf8, rules);
  if (asUtf8 && followsUtf8(bytes, asUtf8)) return asUtf8;
  return readDoubleByte(bytes, digit, rules) ?? (asUtf8 && !isSecondByte(bytes, asUtf8) ? asUtf8 : undefined);
}

/** Where the non-ASCII text that touches `at` starts. */
function stretchStart(bytes: Uint8Array, at: number): number {
  const floor = Math.max(at - BEHIND / 2, 0);
  while (
    at > floor &&
    (isHigh(bytes[at - 1]) || (bytes[at - 1]! >= LEAST_SECOND_BYTE && isHigh(bytes[at - 2])))
  )
    at--;
  return at;
}

function followsUtf8(bytes: Uint8Array, { start }: Reading): boolean {
  if (!isHigh(bytes[start - 1]) || isHigh(bytes[start])) return true;
  if (utf8End(bytes, stretchStart(bytes, start), start) === start) return true;
  // Text in another encoding may run straight into UTF-8.
  const code = utf8.codeAt(bytes, start - 3);
  return code >= FIRST_CJK && utf8.sizeAt(bytes, start - 3) === 3 && isEveryday(code);
}

function readDoubleByte(bytes: Uint8Array, digit: number, rules: Rules): Reading | undefined {
  if (!hasHighBytesNear(bytes, digit)) return undefined;
  if (!DOUBLE_BYTE.some((codec) => chainEnd(bytes, digit, codec, rules.embedded))) return undefined;
  const from = contextStart(bytes, digit, gbk, rules);
  for (const start of pairStarts(bytes, from, digit)) {
    for (const codec of DOUBLE_BYTE) {
      const reading = read(bytes, digit, codec, rules, start);
      if (reading && readsWell(bytes, reading)) return reading;
    }
  }
  // Several full-width characters vouch for their encoding, even after a stray byte.
  for (const codec of DOUBLE_BYTE) {
    const reading = read(bytes, digit, codec, rules, stretchStart(bytes, digit) + 1);
    if (reading && reading.end - reading.start > reading.text.length + 2) return reading;
  }
  return undefined;
}

/** From before a number's letters to its last digit, if all are ASCII with a separator between each. */
function hasHighBytesNear(bytes: Uint8Array, digit: number): boolean {
  for (let at = Math.max(digit - 6, 0); at < digit + 18; at++) if (isHigh(bytes[at])) return true;
  return false;
}

/** Pairs start after ASCII, or where UTF-8 stops. A run too long to see the start of could go either way. */
function pairStarts(bytes: Uint8Array, from: number, digit: number): number[] {
  if (digit - from >= BEHIND) return [from, from + 1];
  const stretch = stretchStart(bytes, digit - 1);
  const afterUtf8 = utf8End(bytes, stretch, digit);
  const isAfterHan = afterUtf8 < digit && utf8.sizeAt(bytes, afterUtf8 - 3) === 3 && afterUtf8 - 3 >= stretch;
  return isAfterHan && isSurelyUtf8(bytes, stretch, afterUtf8) ? [from, afterUtf8] : [from];
}

function readsWell(bytes: Uint8Array, { start, end, text, codec }: Reading): boolean {
  const stretch = stretchStart(bytes, start);
  const from = stretch + cutCharacter(bytes, stretch, start);
  if (
    isSurelyUtf8(bytes, from, end) &&
    (start - from > ONE_CHARACTER_AND_A_LETTER || !hasPairsNear(bytes, from, end))
  )
    return false;
  if (!isAsciiText(text)) return true;
  // GBK's pairs include Big5's and Shift JIS's. Shift JIS differs only by its half-width katakana, which
  // most Big5 could be taken for, so it must show other kana too.
  if (codec !== shiftJis) return codec === gbk;
  return HALF_WIDTH_AFTER_KANA.test(platform.latin1(bytes.subarray(stretch, start)));
}

/** The bytes at the start of a stretch that belong to a UTF-8 character beyond its reach. */
function cutCharacter(bytes: Uint8Array, stretch: number, start: number): number {
  let count = 0;
  if (start - stretch >= BEHIND / 2) while (count < 3 && (bytes[stretch + count]! & 0xc0) === 0x80) count++;
  return count;
}

/** Whether the number's letter is better read as the end of the character before it. */
function isSecondByte(bytes: Uint8Array, { start, end }: Reading): boolean {
  const lead = start - 1;
  if (gbk.sizeAt(bytes, lead) === 1) return false;
  if (DOUBLE_BYTE.some(({ codeAt }) => codeAt(bytes, lead) !== OTHER)) return true;
  const stretch = stretchStart(bytes, start);
  if (lead > stretch && !(utf8.sizeAt(bytes, lead - 3) === 3 && isSurelyUtf8(bytes, stretch, lead)))
    return true;
  // One byte alone may be an accented letter, or a character that was cut short.
  return hasPairsNear(bytes, stretch, end);
}

/** Whether there is double-byte text shortly before `start`, or after `end` on its line. */
function hasPairsNear(bytes: Uint8Array, start: number, end: number): boolean {
  let lineEnd = end;
  while (lineEnd < end + AHEAD && !isLineEnd(bytes[lineEnd])) lineEnd++;
  let from = Math.max(start - BEHIND / 2, 0);
  from += cutCharacter(bytes, from, start);
  return holdsPairs(bytes, from, start) || holdsPairs(bytes, end, Math.min(lineEnd, bytes.length));
}
