// The words around a number, by which a person can find it. Every number among them is masked.
import { applyTextEdits, textEditsOf } from '../document/redactions.js';
import { isShown, type Paragraph, type Run } from '../document/paragraph.js';
import { isLineEnd } from '../input/bytes.js';
import type { Encoding, Match } from '../records.js';
import { holdsPairs, isEveryday, likeliestEncoding } from '../text/plausible.js';
import { isAsciiText } from '../text/transcode.js';
import { findInParagraph, type ParagraphMatch } from './paragraphs.js';
import type { ByteMatch } from './byte-match.js';
import { searchRulesOf, type SearchRules } from './rules.js';

export type MatchContext = NonNullable<Match['context']>;

const SHOWN = { text: 30, row: 60 };
/** More is masked than is shown, so that no number is truncated before it is recognised. */
const LOOKED_AT = 160;
const MOST_NEIGHBOURS = 24;
const CELL_END = '\t';
const EVERY_SHAPE = /* @__PURE__ */ searchRulesOf({ legacy: true, embedded: true });

const [TAB, SPACE, FIRST_CJK] = [0x09, 0x20, 0x3000];

/** The lengths and flags around a string in a binary structure read as controls, accented letters or rare Han. */
function isWording(char: string): boolean {
  const code = char.charCodeAt(0);
  return (
    /[ -~]/.test(char) ||
    (code >= FIRST_CJK && char.length === 1 && isEveryday(code) && !/\p{DI}/u.test(char))
  );
}

function unbrokenLength(text: string, side: keyof MatchContext): number {
  const outward = side === 'before' ? Array.from(text).reverse() : Array.from(text);
  const length = [...outward, '\0'].findIndex((char) => !isWording(char));
  // One character is likelier the next field's length than a word.
  return length > 1 ? length : 0;
}

/** In a binary structure, only the unbroken text that touches the number is shown. */
function sideOf(text: string, side: keyof MatchContext, most: number, isBinary = false): string {
  const nearest = (chars: string[], count: number): string =>
    (side === 'before' ? chars.slice(Math.max(chars.length - count, 0)) : chars.slice(0, count)).join('');
  // Before masking, since dropping these can join a number's digits.
  const shown = text.replace(/[\p{Cc}\p{DI}\ufffd]/gu, (char) =>
    char === CELL_END ? char : char.trim() ? '' : ' ',
  );
  const run = { text: nearest(Array.from(shown), LOOKED_AT) };
  const edits = findInParagraph({ runs: [run], place: {}, line: 1 }, EVERY_SHAPE).flatMap(({ id, spans }) =>
    textEditsOf({ id, spans, replacement: undefined }),
  );
  // After masking, or the cut could leave a number's last digits by themselves.
  const masked = applyTextEdits(run.text, edits);
  const tidy = (isBinary ? nearest(Array.from(masked), unbrokenLength(text, side)) : masked).replace(
    /\s+/g,
    (gap) => (gap.includes(CELL_END) ? ' | ' : ' '),
  );
  return nearest(Array.from(tidy), most).replace(side === 'before' ? /^[ |]+/ : /[ |]+$/, '');
}

const textOf = (runs: readonly Run[]): string =>
  runs.map((run) => (run.isCode === true || run.change === 'deleted' ? '' : run.text)).join('');

/**
 * A cell's context is its row. Any other paragraph's is itself, and its neighbours if it has nothing but the number,
 * as a table's cell has. `areLines` is for a page, where a neighbour may hold half of a number that wraps.
 */
export function contextInParagraphs(
  paragraphs: readonly Paragraph[],
  index: number,
  { spans }: ParagraphMatch,
  areLines: boolean,
): MatchContext {
  const own = paragraphs[index]!;
  const [first, last] = [spans[0]!, spans.at(-1)!];
  const from = own.runs.indexOf(first.run);
  const to = own.runs.indexOf(last.run, from);
  let before =
    textOf(own.runs.slice(Math.max(from - LOOKED_AT, 0), from)) +
    first.run.text.slice(Math.max(first.from - LOOKED_AT, 0), first.from);
  let after =
    last.run.text.slice(last.to, last.to + LOOKED_AT) + textOf(own.runs.slice(to + 1, to + LOOKED_AT));
  const isCell = own.column !== undefined && own.place.sheet !== undefined;
  const isAlone = !areLines && !own.place.isDuplicate && !own.place.part && !/\p{L}/u.test(before + after);
  if (isCell || isAlone) {
    const neighbours = (start: number, end: number): string[] =>
      paragraphs
        .slice(Math.max(start, 0), end)
        .filter((other) => isBeside(own, other, isCell))
        .map(({ runs }) => textOf(runs))
        // Boxes would spell a number out.
        .filter((text) => text.trim().length > 1);
    before = [...neighbours(index - MOST_NEIGHBOURS, index), before].join(CELL_END);
    after = [after, ...neighbours(index + 1, index + MOST_NEIGHBOURS)].join(CELL_END);
  }
  const most = isCell ? SHOWN.row : SHOWN.text;
  return { before: sideOf(before, 'before', most), after: sideOf(after, 'after', most) };
}

function isBeside(own: Paragraph, { place, line, column, runs }: Paragraph, isCell: boolean): boolean {
  if (
    place.isDuplicate === true ||
    place.part ||
    place.sheet !== own.place.sheet ||
    place.page !== own.place.page
  )
    return false;
  return runs.some(isShown) && (!isCell || (line === own.line && column !== own.column));
}

/**
 * A number in ASCII is the same in every 8-bit encoding, so the codec that found it says nothing of the words beside it.
 * They are judged as far as a control character: a log may mix encodings, and a structure's other fields have none.
 */
function encodingAround(bytes: Uint8Array, number: number): Encoding {
  const isBreak = (byte: number): boolean => byte < SPACE && byte !== TAB;
  const from = bytes.subarray(0, number).findLastIndex(isBreak) + 1;
  const length = bytes.subarray(from).findIndex(isBreak);
  const stretch = bytes.subarray(from, length < 0 ? undefined : from + length);
  // A stray byte that was read as half of a pair would take a number's letter, and leave its digits unmasked.
  const own = (holdsPairs(stretch, 0, stretch.length) && likeliestEncoding(stretch)) || 'utf-8';
  // A name in Big5 with one rare character can read better as GBK. The lines around it settle that.
  return own !== 'utf-8' && likeliestEncoding(bytes) === 'big5' ? 'big5' : own;
}

/** The rest of the number's line. */
export function contextInBytes(
  bytes: Uint8Array,
  { start, end, text, codec }: ByteMatch,
  rules: SearchRules,
): MatchContext {
  const { unit, codeAt } = codec;
  const reach = LOOKED_AT * 3;
  const stops = (at: number): boolean => isLineEnd(unit === 1 ? bytes[at] : codeAt(bytes, at));
  let [from, to] = [start, end];
  while (from >= unit && from > start - reach && !stops(from - unit)) from -= unit;
  while (to + unit <= bytes.length && to < end + reach && !stops(to)) to += unit;
  const isBinary = rules.raw ? !rules.raw.isText : rules.isUnreadFile;
  const isCertain = unit === 2 || rules.encoding !== undefined || !isAsciiText(text);
  const around = bytes.subarray(Math.max(start - reach, 0), end + reach);
  const decoder = new TextDecoder(
    isCertain ? codec.encoding : encodingAround(around, Math.min(start, reach)),
  );
  return {
    before: sideOf(decoder.decode(bytes.subarray(from, start)), 'before', SHOWN.text, isBinary),
    after: sideOf(decoder.decode(bytes.subarray(end, to)), 'after', SHOWN.text, isBinary),
  };
}
