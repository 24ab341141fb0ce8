// Someone else's mask of a number, such as `I19****970`. Beside our `I19451****`, it gives the number back.
import { HIDDEN_DIGITS, NUMBER_LENGTH } from './paragraph.js';

const SYMBOL = String.raw`[\p{P}\p{S}XxOo〇]`;
/** The number's start, and a run of one symbol. A gap may set the run off. */
const HEAD = String.raw`[A-Za-z][A-Da-d]?\d*[ -]?(?<first>${SYMBOL})\k<first>*`;
const TAIL = String.raw`(?<tail>[ -]?\d(?:\d|\k<first>)*)?`;
const WITHOUT_LETTER = String.raw`(?<second>${SYMBOL})\k<second>{2,}\d+`;
const MASK = /* @__PURE__ */ new RegExp(`(?<![0-9A-Za-z])(?:${HEAD}${TAIL}|${WITHOUT_LETTER})`, 'gu');
/**
 * A quick test, which any such mask passes, and ours does not: a digit after two symbols or after one in a number's
 * start, a symbol after seven characters of a number, or a full-width digit.
 */
export const MASK_LIKE: RegExp =
  /([^\d\s\0])\1[ -]?\d|[A-Z]\d*[ -]?[^\d\s\0A-NP-WYZ][ -]?\d|[A-Z]\w\d{5,8}[ -]?[^\d\s\0]|[０-９]/i;

const FULL_WIDTH = /[！-～]/g;
const WIDE_TO_ASCII = 0xfee0;
/** These also lead to a page's number, or part a code's groups. */
const PUNCTUATION = /[-_.,:/=]/;
/** How many characters a mask must show, unless its shape alone says what it is. */
const FEWEST_SHOWN = { withLetter: 5, withoutLetter: 3 };

export interface ForeignMask {
  /** As a number of ten characters, with `*` for each that it hides. */
  readonly id: string;
  readonly start: number;
  readonly end: number;
  /** How many of our hidden digits it shows. They are its last digits. */
  readonly digitsToHide: number;
}

/** The text keeps its length. */
export function halfWidth(text: string): string {
  return text.replace(FULL_WIDTH, (char) => String.fromCharCode(char.charCodeAt(0) - WIDE_TO_ASCII));
}

export function fitsMask(id: string, mask: string): boolean {
  return Array.from(mask).every((char, at) => char === '*' || char === id[at]);
}

/** The masks in a text that show a hidden digit, and that `isKnown` takes for a mask of a known number. */
export function findForeignMasks(text: string, isKnown: (mask: string) => boolean): ForeignMask[] {
  if (!MASK_LIKE.test(text)) return [];
  return Array.from(halfWidth(text).matchAll(MASK)).flatMap(({ 0: match, index: start, groups = {} }) => {
    const { first, second, tail = '' } = groups;
    const symbol = first ?? second!;
    const withoutGaps = (part: string): string => part.replace(symbol === '-' ? / /g : /[ -]/g, '');
    const head = match.slice(0, match.length - tail.length);
    // An amount may follow a mask that is already whole, such as ours.
    const written = /^[ -]/.test(tail) && withoutGaps(head).length >= NUMBER_LENGTH ? head : match;
    const id = asMask(withoutGaps(written).split(symbol), symbol);
    const digitsToHide = id?.slice(-HIDDEN_DIGITS).replaceAll('*', '').length;
    return digitsToHide && isKnown(id) ? { id, start, end: start + written.length, digitsToHide } : [];
  });
}

/** `pieces` are what stands between the symbols. */
function asMask(pieces: readonly string[], symbol: string): string | undefined {
  const whole = pieces.join('*').toUpperCase();
  const shown = whole.replaceAll('*', '').length;
  const isPlain = !PUNCTUATION.test(symbol);
  if (whole.startsWith('*'))
    return whole.length === NUMBER_LENGTH && isPlain && shown >= FEWEST_SHOWN.withoutLetter
      ? whole
      : undefined;
  if (whole.length === NUMBER_LENGTH) return isPlain || shown >= FEWEST_SHOWN.withLetter ? whole : undefined;
  // Its run may be of any length, as in `I19…970`.
  const [, start = '', run = '', end = ''] = /^(\w+)(\*+)(\d*)\**$/.exec(whole) ?? [];
  const isLikely =
    start && shown >= FEWEST_SHOWN.withLetter && shown < NUMBER_LENGTH && (isPlain || run.length > 1);
  return isLikely ? start.padEnd(NUMBER_LENGTH - end.length, '*') + end : undefined;
}
