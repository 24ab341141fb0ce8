import type { Span } from '../document/redactions.js';
import { variantsOf } from '../document/gaps.js';
import { findForeignMasks, MASK_LIKE } from '../document/masks.js';
import {
  DIGIT,
  FIELD_MARK,
  NUMBER_LIKE,
  NARROW_GAP,
  type Paragraph,
  type Run,
} from '../document/paragraph.js';
import type { Part } from '../records.js';
import { findDoubtful } from './doubt.js';
import { withKnown } from './known.js';
import { findNumbers, type FoundNumber, type TextMatch } from './numbers.js';
import { widened, type SearchRules } from './rules.js';

export interface ParagraphMatch extends FoundNumber {
  readonly line: number;
  readonly column: number;
  readonly part: Part | undefined;
  readonly hidden: boolean;
  readonly spans: readonly Span[];
}

/** `offset` counts in the text of all the runs, so that it is the same in every view. */
interface ViewMatch extends FoundNumber {
  readonly offset: number;
  readonly spans: readonly Span[];
}

/**
 * One way to read a paragraph, such as with or without its tracked changes. For each run it says whether to keep its
 * text, to skip it so that its neighbours join, to stop any number there, or to allow either of the last two.
 */
type View = (run: Run) => 'keep' | 'skip' | 'stop' | 'either';
/** `either` is an invisible character, which ends a word and which a number may have inside it. */
const IN_PLACE_OF_A_RUN = { skip: '', stop: '\t', either: '\u2063' };

const AS_IT_IS: View = ({ change }) => (change === 'deleted' ? 'skip' : 'keep');
const AS_SHOWN: View = (run) =>
  run === NARROW_GAP || run === FIELD_MARK ? 'either' : run.isCode ? 'skip' : AS_IT_IS(run);
/** A correction stands right beside what it corrects, so no one view has both numbers. */
const WITH_CHANGES: readonly View[] = [
  ({ change }) => (change === 'inserted' ? 'skip' : 'keep'),
  ({ change, hidden, isCode }) => (change === 'deleted' || hidden || isCode ? 'skip' : 'keep'),
  ({ change }) => (change === 'deleted' ? 'keep' : 'stop'),
  ({ hidden }) => (hidden ? 'keep' : 'stop'),
];

/** Saves searching most paragraphs. */
function mayHoldAny(text: string, { known }: SearchRules): boolean {
  return NUMBER_LIKE.test(text) || (known !== undefined && MASK_LIKE.test(text));
}

function viewsOf(runs: readonly Run[]): View[] {
  const views = [AS_IT_IS];
  if (runs.some((run) => run === NARROW_GAP || run.isCode)) views.push(AS_SHOWN);
  if (runs.some(({ change, hidden }) => change ?? hidden)) views.push(...WITH_CHANGES);
  return views;
}

/** The numbers in a paragraph, in order. */
export function findInParagraph(paragraph: Paragraph, rules: SearchRules): ParagraphMatch[] {
  const { runs, place, line, column, wrapsTo } = paragraph;
  if (!runs.some(({ text }) => (runs.length === 1 ? mayHoldAny(text, rules) : DIGIT.test(text)))) return [];
  const numbers: ViewMatch[] = [];
  for (const view of viewsOf(runs)) {
    for (const number of findInView(paragraph, view, rules))
      if (!wrapsTo || number.spans.findIndex(({ run }) => run === wrapsTo) > 0) numbers.push(number);
  }
  if (numbers.length === 0) return [];

  const text = runs.reduce((all, run) => all + run.text, '');
  let [passed, lines, characters] = [0, 0, 0];
  return numbers
    .sort((left, right) => left.offset - right.offset || rankOf(left) - rankOf(right))
    .filter((number, at) => !isRepeat(numbers, number, at))
    .map(({ id, isLookAlike, doubt, digitsToHide, offset, spans }) => {
      for (const char of text.slice(passed, (passed = offset)))
        [lines, characters] = char === '\n' ? [lines + 1, 0] : [lines, characters + 1];
      const isDeleted = spans.some(({ run }) => run.change === 'deleted');
      const inFile = placeInFile(spans[0]!);
      return {
        id,
        isLookAlike,
        doubt,
        digitsToHide,
        line: inFile?.line ?? (column === undefined ? line + lines : line),
        column:
          inFile?.column ?? (column === undefined ? characters + 1 : column + (wrapsTo ? characters : 0)),
        part: isDeleted ? 'deletion' : (spans[0]!.run.part ?? place.part),
        hidden: place.hidden === true || spans.some(({ run }) => run.hidden),
        spans,
      };
    });
}

function rankOf({ isLookAlike, doubt }: FoundNumber): number {
  return doubt ? 2 : Number(isLookAlike ?? 0);
}

/** Most numbers are found in several views. A look-alike is dropped where another view finds a valid number. */
function isRepeat(sorted: readonly ViewMatch[], { id, offset, isLookAlike }: ViewMatch, at: number): boolean {
  for (let other; (other = sorted[--at]) && other.offset >= offset - 1;) {
    // A kerned pair, such as `VA`, lets the old format's second letter start a look-alike.
    const holdsIt = other.id.slice(1) === id && other.doubt?.isValid !== false;
    if (other.offset === offset ? (isLookAlike ?? other.id === id) : holdsIt) return true;
  }
  return false;
}

function placeInFile({ run: { text, written }, from }: Span): { line: number; column: number } | undefined {
  if (!written) return undefined;
  const lines = written.text.slice(0, written.text.length === text.length ? from : 0).split(/\r\n?|\n/);
  const start = lines.length > 1 ? 1 : written.column;
  return { line: written.line + lines.length - 1, column: start + Array.from(lines.at(-1)!).length };
}

/** Whether a search of the file as plain text finds this number too. */
export function isWrittenPlainly({ id, doubt, spans }: ParagraphMatch, rules: SearchRules): boolean {
  const { written } = spans[0]!.run;
  return (
    written !== undefined &&
    spans.length === 1 &&
    findNumbers(written.text, doubt ? widened(rules) : rules).some((match) => match.id === id)
  );
}

function findInView({ runs, labelOf, isFileName }: Paragraph, view: View, rules: SearchRules): ViewMatch[] {
  const texts: string[] = [];
  for (const run of runs) {
    const action = view(run);
    texts.push(action === 'keep' ? run.text : IN_PLACE_OF_A_RUN[action]);
  }
  const joined = texts.join('');
  if (runs.length > 1 && !mayHoldAny(joined, rules)) return [];
  const runAt = (offset: number): Run => runs[texts.findIndex(({ length }) => (offset -= length) < 0)]!;
  const ranges: TextMatch[] = [];
  for (const { text, offsetOf } of variantsOf(joined, rules.spaced)) {
    const found = findNumbers(text, rules);
    const all = [
      ...(rules.known ? withKnown(found, text, rules.known) : found),
      ...findDoubtful(text, found, rules, labelOf && ((at) => labelOf(runAt(offsetOf(at))))),
    ];
    for (const { id, isLookAlike, doubt, start, end } of all) {
      const own = isFileName && doubt?.isValid ? undefined : doubt;
      ranges.push({ id, isLookAlike, doubt: own, start: offsetOf(start), end: offsetOf(end - 1) + 1 });
    }
  }

  for (const mask of rules.known ? findForeignMasks(joined, rules.known.hasMask) : []) ranges.push(mask);

  let [first, inView, inAll] = [0, 0, 0];
  return ranges
    .sort((left, right) => left.start - right.start)
    .map(({ id, isLookAlike, doubt, digitsToHide, start, end }) => {
      while (inView + texts[first]!.length <= start) {
        inView += texts[first]!.length;
        inAll += runs[first++]!.text.length;
      }
      const spans: Span[] = [];
      for (let index = first, at = inView; at < end; at += texts[index++]!.length) {
        const [from, to] = [Math.max(start - at, 0), Math.min(end - at, texts[index]!.length)];
        if (view(runs[index]!) === 'keep' && to > from) spans.push({ run: runs[index]!, from, to });
      }
      return { id, isLookAlike, doubt, digitsToHide, offset: inAll + start - inView, spans };
    });
}
