// A valid number is doubtful if it is in the old format, as invoice numbers are, or if other letters or digits touch
// it, as they do in a hash. Where the option that takes it is not given, evidence.ts decides whether it is a match.
import { LABEL_REACH, labelBefore, type Label } from '../document/labels.js';
import { NUMBER_LENGTH } from '../document/paragraph.js';
import { isLineEnd } from '../input/bytes.js';
import { isAsciiDigit, isAsciiLetter, LEAST_TRAIL } from '../text/codecs.js';
import { decodeName } from '../text/names.js';
import type { ByteMatch } from './byte-match.js';
import {
  apartFrom,
  findNumbers,
  standsAlone,
  type Doubt,
  type FoundNumber,
  type TextMatch,
} from './numbers.js';
import { BEHIND, widened, type SearchRules } from './rules.js';

const OLD_FORMAT = /^.[A-D]/i;
/** A long hash may have a letter before it, as Gerrit's do. */
const HEXADECIMAL = /^(?:[\dA-F]+|.[\dA-F]{32,})$/i;
const BASE64 = /^(?=.*[a-z])(?=(?:.*[A-Z]){3}).{24}/;
/** Of the letters and digits on each side of a number, enough to tell a hash by. */
const WORD_REACH = 24;

/** Whether the word that holds a match is base64, or hexadecimal, as a hash, a GUID or a mail's queue ID is. */
function isEncoded(text: string, { start, end }: TextMatch, isBinary: boolean): boolean {
  const isInWord = (at: number): boolean =>
    isAsciiDigit(text.charCodeAt(at)) || isAsciiLetter(text.charCodeAt(at));
  let [from, to] = [start, end];
  while (start - from < WORD_REACH && isInWord(from - 1)) from--;
  while (to - end < WORD_REACH && isInWord(to)) to++;
  const word = text.slice(from, to);
  // One byte of noise is a hexadecimal digit too often to tell anything.
  if (isBinary && word.length <= NUMBER_LENGTH + 1) return false;
  return HEXADECIMAL.test(word) || BASE64.test(word);
}

/** A field has a zero near it, in its length or at its end. Uncompressed pixels, whose dark greys are digits, have none. */
function isInStructure(bytes: Uint8Array, { start, end }: ByteMatch, { raw }: SearchRules): boolean {
  if (!raw || raw.isText) return false;
  return start < WORD_REACH || bytes.subarray(start - WORD_REACH, end + WORD_REACH).includes(0);
}

/**
 * What to make of a match that `rules.widest` finds in a text, and that `rules` do not: a number, a doubtful one or
 * nothing. `header` gives the label of its cell.
 */
function withDoubt(
  text: string,
  match: TextMatch,
  rules: SearchRules,
  header: () => Label | undefined,
  isBinary = false,
): FoundNumber | undefined {
  const { id, start, end, isLookAlike } = match;
  const [isOld, isJoined] = [OLD_FORMAT.test(id) && !rules.legacy, !standsAlone(text, start, end)];
  const needsEmbedded = isJoined && !rules.embedded;
  if (isLookAlike && !isOld && !needsEmbedded) return undefined;
  if (rules.known?.has(id)) return { id };
  const isWord = !isJoined || !isEncoded(text, match, isBinary);
  const isNoise = needsEmbedded && isWord && isBinary;
  const option = isOld && (isNoise || !needsEmbedded) ? 'legacy' : 'embedded';
  const clueOf = (): Doubt['clue'] => {
    // The scan that found the known numbers has weighed the evidence.
    if (rules.known) return 'other';
    const label = labelBefore(text.slice(0, start)) ?? header();
    if (label === 'personal' || label === 'other') return label;
    // `PID 123456789` has a spaced number's shape, and no one counts the values like it that are not valid.
    if (end - start > NUMBER_LENGTH) return 'other';
    return isNoise && !isOld ? 'noise' : isWord ? label : undefined;
  };
  return { id, doubt: { option, isValid: !isLookAlike, clue: clueOf() } };
}

/** A look-alike may overlap a valid number, as one with a digit too many does. Under `mistyped` it is reported as it is. */
export function mayHoldDoubtful({ isLookAlike }: FoundNumber, { mistyped }: SearchRules): boolean {
  return isLookAlike === true && !mistyped;
}

/** The doubtful numbers in a text, beside those that `rules` have `found` in it. */
export function findDoubtful(
  text: string,
  found: readonly TextMatch[],
  rules: SearchRules,
  headerAt: (at: number) => Label | undefined = () => undefined,
): TextMatch[] {
  // Most texts that have a number are nothing else.
  if (!rules.widest || (text.length === NUMBER_LENGTH && found.length > 0)) return [];
  const settled = found.filter((each) => !mayHoldDoubtful(each, rules));
  return apartFrom(findNumbers(text, widened(rules)), settled).flatMap((match) => {
    const { start, end } = match;
    const number = withDoubt(text, match, rules, () => headerAt(start));
    return number ? [{ ...number, start, end }] : [];
  });
}

/** The same for a match in bytes. `header` is given a way to read the match's line up to it. */
export function doubtInBytes(
  bytes: Uint8Array,
  match: ByteMatch,
  rules: SearchRules,
  header: (lineSoFar: () => string | undefined) => Label | undefined,
): ByteMatch | undefined {
  const { id, isLookAlike, start, end, codec } = match;
  const { unit, codeAt } = codec;
  const codeBefore = (at: number): number => (unit === 1 ? bytes[at - 1]! : codeAt(bytes, at - unit));
  const decode = (from: number, to: number): string =>
    decodeName(bytes.subarray(from, to), rules.encoding ?? (unit === 2 ? codec.encoding : undefined));
  /** Where the line starts or, if that is further back than `reach`, where a character does. */
  const startOf = (reach: number): number => {
    let at = start;
    for (; at >= unit && start - at < BEHIND && !isLineEnd(codeBefore(at)); at -= unit)
      if (start - at >= reach && codeBefore(at) < LEAST_TRAIL) break;
    return at;
  };
  const before = decode(startOf(LABEL_REACH * unit), start);
  const after = decode(end, end + WORD_REACH * unit);
  const inText = { id, isLookAlike, start: before.length, end: before.length + match.text.length };
  const lineSoFar = (): string | undefined => {
    const from = startOf(BEHIND);
    return start - from < BEHIND ? decode(from, start) : undefined;
  };
  const text = before + match.text + after;
  const number = withDoubt(text, inText, rules, () => header(lineSoFar), isInStructure(bytes, match, rules));
  return number && { id, isLookAlike: undefined, start, end, text: match.text, codec, doubt: number.doubt };
}
