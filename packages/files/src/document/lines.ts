// Lines from words that have only positions, as on a PDF's page. The order of drawing plays no part.
import { WIDE_GAP } from './gaps.js';
import { NARROW_GAP, type Run } from './paragraph.js';

/** Characters that touch. Its place is measured in its own direction, with `baseline` growing downwards. */
export interface Word extends Run {
  /** Degrees. */
  readonly angle: number;
  readonly left: number;
  readonly right: number;
  readonly baseline: number;
  /** Of its font. */
  readonly size: number;
  /** A space was drawn after it. */
  readonly hasSpace: boolean;
}

/** The tolerances, in parts of a font's size. */
export const EM = {
  /** Up to this, characters touch; kerning and italics overlap by up to `overlap`. */
  touch: 0.04,
  overlap: 0.35,
  /** From this, a gap is a space. A smaller one is a narrow gap: close columns, or loose letters. */
  space: 0.22,
  wideGap: 0.9,
  /** Baselines this close are one line. */
  line: 0.45,
  /** A box's character is within this of its row. */
  box: 1.6,
  /** Wrapped text goes on within this. */
  nextLine: 3,
} as const;

export const SPACE: Run = { text: ' ' };
export const GAP: Run = { text: WIDE_GAP };

const FEWEST_BOXES = 6;
const ONE_CHARACTER = /^[0-9A-Z０-９Ａ-Ｚ]$/;

export interface LineOfWords {
  readonly words: readonly Word[];
  /** What stands before each word. */
  readonly gaps: readonly (Run | undefined)[];
}

/** From the top. The words all have one direction. */
export function intoLines(words: Word[]): LineOfWords[] {
  const rows: Word[][] = [];
  for (const word of words.sort((upper, lower) => upper.baseline - lower.baseline)) {
    const first = rows.at(-1)?.[0];
    if (first && word.baseline - first.baseline <= Math.min(word.size, first.size) * EM.line)
      rows.at(-1)!.push(word);
    else rows.push([word]);
  }
  return rows.map((own, index) => {
    const row = own.concat(strayBoxes(own, [rows[index - 1] ?? [], rows[index + 1] ?? []]));
    const sorted = row
      .sort((one, other) => one.left - other.left)
      .filter((word, at) => at === 0 || !repeats(word, row[at - 1]));
    return {
      words: sorted,
      gaps: sorted.map((word, at) => (at > 0 ? gapBetween(sorted[at - 1]!, word) : GAP)),
    };
  });
}

/** The words that are one character. Text that runs leftwards comes a glyph at a time, but those touch. */
function loneIn(row: readonly Word[]): Word[] {
  const sorted = row.toSorted((one, other) => one.left - other.left);
  const touch = (before?: Word, after?: Word): boolean =>
    before !== undefined && after !== undefined && gapBetween(before, after) === undefined;
  return sorted.filter(
    (word, at) =>
      ONE_CHARACTER.test(word.text) && !touch(sorted[at - 1], word) && !touch(word, sorted[at + 1]),
  );
}

/** An empty paragraph in a box lifts its character off the row. A row of many takes the few that fit among them. */
function strayBoxes(row: readonly Word[], neighbours: readonly (readonly Word[])[]): Word[] {
  const count = row.length < FEWEST_BOXES ? 0 : loneIn(row).length;
  if (count < FEWEST_BOXES) return [];
  const fits = ({ left, right, baseline, size }: Word): boolean =>
    Math.abs(baseline - row[0]!.baseline) <= size * EM.box &&
    row.every((word) => word.right + size * EM.space < left || right + size * EM.space < word.left);
  return neighbours.map(loneIn).flatMap((lone) => (lone.length <= count ? lone.filter(fits) : []));
}

/** Bold is often made by drawing a text twice. */
function repeats(word: Word, before: Word | undefined): boolean {
  return word.text === before?.text && word.left - before.left < word.size * EM.space;
}

function gapBetween(before: Word, after: Word): Run | undefined {
  const gap = (after.left - before.right) / Math.max(before.size, after.size);
  if (gap > EM.wideGap || gap < -EM.overlap) return GAP;
  if (before.hasSpace || gap >= EM.space) return SPACE;
  return Math.abs(gap) > EM.touch ? NARROW_GAP : undefined;
}

export function runsOf({ words, gaps }: LineOfWords, from: number, to: number): Run[] {
  const runs: Run[] = [];
  for (let at = from; at < to; at++) {
    if (at > from && gaps[at]) runs.push(gaps[at]!);
    runs.push(words[at]!);
  }
  return runs;
}
