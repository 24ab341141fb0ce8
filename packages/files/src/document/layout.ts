import type { Label } from './labels.js';
import { intoLines, runsOf, type Word } from './lines.js';
import { labelsOver } from './page-labels.js';
import { DIGIT, NUMBER_LIKE, type Paragraphs, type Place, type Run } from './paragraph.js';
import { findWraps } from './wraps.js';

/** Adds each line, from the top, and each place where a number may go on in the next. */
export function addLines(words: readonly Word[], place: Place, paragraphs: Paragraphs): void {
  const directions = new Map<number, Word[]>();
  for (const word of words) if (!directions.get(word.angle)?.push(word)) directions.set(word.angle, [word]);
  let passed = 0;
  for (const own of [...directions.values()].sort((left, right) => right.length - left.length)) {
    const lines = intoLines(own);
    const labelOver = labelsOver(lines);
    lines.forEach((line, index) => {
      const runs = runsOf(line, 0, line.words.length);
      const labelOf = (run: Run): Label | undefined => labelOver(index, run);
      const cell = paragraphs.isEditing ? paragraphs.cellOf(index) : undefined;
      if ((cell ? DIGIT : NUMBER_LIKE).test(line.words.reduce((whole, { text }) => whole + text, '')))
        paragraphs.push({ runs, place, line: passed + index + 1, labelOf, cell });
      for (const { first, ...wrapped } of findWraps(lines, index)) {
        const before = runs.slice(0, runs.indexOf(line.words[first]!));
        const column = before.reduce((sum, { text }) => sum + text.length, 1);
        paragraphs.push({ ...wrapped, place, line: passed + index + 1, column, labelOf });
      }
    });
    passed += lines.length;
  }
}
