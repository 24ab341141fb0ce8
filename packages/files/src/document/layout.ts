import { labelOfCell, mayBeHeader, type Label } from './labels.js';
import { GAP, intoLines, runsOf, SPACE, type LineOfWords, type Word } from './lines.js';
import { NUMBER_LIKE, type Paragraphs, type Place, type Run } from './paragraph.js';
import { findWraps } from './wraps.js';

/** A page has no cells, so a line of a table is told from a line of prose by its punctuation. */
const PROSE = /[，。]/;

const textOf = ({ words }: LineOfWords): string => words.reduce((whole, { text }) => whole + text, '');

/** Adds each line, from the top, and each place where a number may go on in the next. */
export function addLines(words: readonly Word[], place: Place, paragraphs: Paragraphs): void {
  const directions = new Map<number, Word[]>();
  for (const word of words) if (!directions.get(word.angle)?.push(word)) directions.set(word.angle, [word]);
  let passed = 0;
  for (const own of [...directions.values()].sort((left, right) => right.length - left.length)) {
    const lines = intoLines(own);
    let headers: Header[] | undefined;
    lines.forEach((line, index) => {
      const runs = runsOf(line, 0, line.words.length);
      const labelOf = (run: Run): Label | undefined => {
        const word = line.words.find((each) => each === run);
        if (!word || PROSE.test(textOf(line))) return undefined;
        return (headers ??= headersIn(lines)).findLast((each) => isOver(each, index, word))?.label;
      };
      if (NUMBER_LIKE.test(textOf(line))) paragraphs.push({ runs, place, line: passed + index + 1, labelOf });
      for (const { first, ...wrapped } of findWraps(lines, index)) {
        const before = runs.slice(0, runs.indexOf(line.words[first]!));
        const column = before.reduce((sum, { text }) => sum + text.length, 1);
        paragraphs.push({ ...wrapped, place, line: passed + index + 1, column, labelOf });
      }
    });
    passed += lines.length;
  }
}

interface Header extends Pick<Word, 'left' | 'right'> {
  readonly label: Label;
  readonly line: number;
}

/** The labels among a page's words. A label is some words with no wide gap between them. */
function headersIn(lines: readonly LineOfWords[]): Header[] {
  return lines.flatMap(({ words, gaps }, line) => {
    const [headers, whole]: [Header[], string] = [[], textOf({ words, gaps })];
    if (PROSE.test(whole) || !mayBeHeader(whole)) return [];
    for (let [first, last, text] = [0, 0, '']; last < words.length; last++) {
      if (gaps[last] === GAP || (gaps[last] === SPACE && words[last]!.text.length > 1))
        [first, text] = [last, ''];
      const label = labelOfCell((text += words[last]!.text));
      if (label) headers.push({ label, line, left: words[first]!.left, right: words[last]!.right });
    }
    return headers;
  });
}

function isOver({ line, left, right }: Header, wordsLine: number, word: Word): boolean {
  return line < wordsLine && left < word.right && word.left < right;
}
