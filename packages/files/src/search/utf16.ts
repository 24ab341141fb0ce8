// UTF-16 read one byte off, in the other byte order, is still text: each character takes the high byte of its
// neighbour. So both orders see a number's digits, but differ on what touches them: 乙 may be read as Y.
import { LF } from '../input/bytes.js';
import { BYTE_ORDER_MARK, CODECS, type Codec } from '../text/codecs.js';
import { isEveryday, isLikely } from '../text/plausible.js';
import { isAsciiText } from '../text/transcode.js';
import { isDigit } from './digit-run.js';
import { readMatch, type ByteMatch } from './byte-match.js';
import { BEHIND, type SearchRules } from './rules.js';

const { 'utf-16le': little, 'utf-16be': big } = CODECS;
const MOST_UNITS = BEHIND / 4;

/** The byte order that a file starts in: by a mark, by a first character that is ASCII, or by a line's worth of text. */
export function orderAtStart(bytes: Uint8Array): Codec | undefined {
  return [little, big].find(({ codeAt }) => {
    const codes = Array.from({ length: 32 }, (_, index) => codeAt(bytes, index * 2));
    const isAscii = (code = 0): boolean => code > 0 && code < 0x80;
    return (
      codes[0] === BYTE_ORDER_MARK ||
      isAscii(codes[0]) ||
      (codes.every(isLikely) && codes.filter(isAscii).length >= 4)
    );
  });
}

/**
 * The number whose first digit has its low byte at `low`. One order puts its characters at even offsets in
 * the file; the other is right only after an odd number of bytes of 8-bit text.
 */
export function readUtf16(
  bytes: Uint8Array,
  low: number,
  rules: SearchRules,
  isLowEven: boolean,
  atStart: Codec | undefined,
): ByteMatch | undefined {
  const readAs = (codec: Codec, at = low): ByteMatch | undefined => {
    const digit = codec === little ? at : at - 1;
    return isDigit(codec.codeAt(bytes, digit)) ? readMatch(bytes, digit, codec, rules) : undefined;
  };
  if (rules.raw && !rules.raw.isBigEndian) return readAs(little);
  // In the wrong order, a number loses its last digit to the byte after it. So that order is only for a letter with
  // no zero before it, as in a photo's description.
  if (rules.raw) return readAs(big) ?? (bytes[low - 3] === 0 ? undefined : readAs(little));
  const [evenOrder, oddOrder] = isLowEven ? [little, big] : [big, little];
  const even = readAs(evenOrder);
  // The usual case. If the other order were right after all, a mask over ASCII would be the same bytes.
  if (even && evenOrder === atStart && isAsciiText(even.text)) return even;
  const odd = readAs(oddOrder);
  // Ｙ can be read as 9, which starts another number one character early.
  const next = odd && !even ? readAs(evenOrder, low + 2) : undefined;
  if (!odd || (next && !next.isLookAlike)) return even;
  const evenStart = isLowEven ? odd.start + 1 : odd.start - 1;
  const [oddCodes, evenCodes] = [
    codesBack(bytes, odd.start, oddOrder),
    codesBack(bytes, evenStart, evenOrder),
  ];
  const length = Math.min(oddCodes.length, evenCodes.length);
  const [oddText, evenText] = [weigh(oddCodes.slice(0, length)), weigh(evenCodes.slice(0, length))];

  if (evenOrder === atStart && evenText.isText && evenText.rare <= oddText.rare) return even;
  // The order that finds a number loses only if it reads much worse.
  const rareInRun = (codes: number[]): number => weigh(codes.slice(0, Math.min(evenText.run, length))).rare;
  if (!even) return rareInRun(oddCodes) >= rareInRun(evenCodes) * 2 + 3 ? undefined : odd;
  if (evenText.endsInLineEnd || Math.abs(oddText.run - evenText.run) > 1)
    return oddText.run >= evenText.run ? odd : even;
  return oddText.rare < evenText.rare ? odd : even;
}

/** How well the text reads from a number's first character backwards. */
interface Weight {
  /** Likely characters in a row. */
  readonly run: number;
  /** The run goes as far as there is to see. */
  readonly isText: boolean;
  /** The run stops where the end of an 8-bit line is taken for half of a character. */
  readonly endsInLineEnd: boolean;
  /** Characters that are not everyday ones. */
  readonly rare: number;
}

/** From `start` backwards, as far as a byte-order mark. */
function codesBack(bytes: Uint8Array, start: number, { codeAt }: Codec): number[] {
  const codes: number[] = [];
  for (let at = start; at >= 0 && codes.length < MOST_UNITS && codes.at(-1) !== BYTE_ORDER_MARK; at -= 2)
    codes.push(codeAt(bytes, at));
  return codes;
}

function weigh(codes: readonly number[]): Weight {
  const stop = codes.findIndex((code) => !isLikely(code));
  return {
    run: stop < 0 ? codes.length : stop,
    isText: stop < 0,
    endsInLineEnd: (codes[stop] ?? 0) >> 8 === LF,
    rare: codes.filter((code) => !isEveryday(code)).length,
  };
}
