import { isAsciiDigit, isAsciiLetter, OTHER, type Codec } from '../text/codecs.js';
import { LONGEST } from './rules.js';

const FEWEST_DIGITS = 8;
/** A look-alike may have one too many. */
const MOST_DIGITS = 10;
const SPACE = 0x20;
const HYPHEN = 0x2d;

/** ASCII or full-width. */
export function isDigit(code: number): boolean {
  return isAsciiDigit(code) || (code >= 0xff10 && code <= 0xff19);
}

/** Every space, dash and invisible character beyond ASCII, and much else; but no Han or Hangul. */
function mayBeFiller(code: number): boolean {
  return code >= 0x80 && (code < 0x3400 || code >= 0xd800) && code !== OTHER;
}

/**
 * Where the digits that start at `first` end, if they could be a number's; otherwise 0. Like the prefilter it
 * only saves work, by ruling out the dates, amounts and hashes that fill logs.
 */
export function digitRunEnd(
  bytes: Uint8Array,
  first: number,
  { codeAt, sizeAt }: Codec,
  embedded: boolean,
): number {
  const limit = Math.min(bytes.length, first + LONGEST);
  let digits = 0;
  /** Digits since the last ASCII separator; negative once a filler has come, which may be a separator too. */
  let group = 0;
  let end = 0;
  for (let at = first; at < limit; at += sizeAt(bytes, at)) {
    const code = codeAt(bytes, at);
    if (isDigit(code)) {
      // More in a row are no number. With anything between them, the first eight or nine may be.
      if (++digits > MOST_DIGITS) return group === MOST_DIGITS && isAsciiDigit(code) && !embedded ? 0 : end;
      group++;
      end = at + sizeAt(bytes, at);
    } else if (code === SPACE || code === HYPHEN) {
      const isShaped = group < 0 || group === 1 || group === 3 || (group === 2 && digits === 2);
      if (digits < FEWEST_DIGITS && !isShaped) return 0;
      group = 0;
    } else if (mayBeFiller(code)) group = -LONGEST;
    else if (isAsciiLetter(code) && group === digits && !embedded) return 0;
    else break;
  }
  return digits >= FEWEST_DIGITS ? end : 0;
}

const [SMALL_A, SMALL_D, SMALL_Z] = [0x61, 0x64, 0x7a];
/** After these, a word does not start with an escape, such as `%2F`, which a number may follow. */
const BEFORE_A_WORD = new Set(Array.from('\t\n\r "\',-./:<>_', (char) => char.charCodeAt(0)));

/**
 * Whether a candidate is worth a second reading, for a doubtful number. A hash in small letters is not, and
 * `isPlainOnly` rules out most of a program's bytes too.
 */
export function mayBeDoubtful(bytes: Uint8Array, anchor: number, isPlainOnly: boolean): boolean {
  const unit = bytes[anchor - 1] === 0 && bytes[anchor - 3] === 0 ? 2 : 1;
  for (let index = 0; index < FEWEST_DIGITS; index++)
    if (!isAsciiDigit(bytes[anchor + index * unit])) return !isPlainOnly;
  return !isInSmallHash((index) => bytes[anchor + index * unit] ?? 0);
}

/** The digits start at index 0. Small letters before them can be a number's only as the old format's two, at a word's start. */
function isInSmallHash(byteAt: (index: number) => number): boolean {
  const isSmall = (byte: number): boolean => byte >= SMALL_A && byte <= SMALL_Z;
  let start = -1;
  while (start > -LONGEST && (isSmall(byteAt(start)) || isAsciiDigit(byteAt(start)))) start--;
  if (!isSmall(byteAt(-1)) || !BEFORE_A_WORD.has(byteAt(start))) return false;
  const letters = -1 - start;
  return byteAt(-1) > SMALL_D || letters > 2 || (letters === 2 && isAsciiDigit(byteAt(FEWEST_DIGITS)));
}
