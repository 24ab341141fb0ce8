// The label that a word has in another cell, on a page that has only positions.
import { isValid } from '@taiwan-id/core';
import { labelOfCell, mayBeHeader, type Label } from './labels.js';
import { GAP, SPACE, type LineOfWords, type Word } from './lines.js';
import type { Run } from './paragraph.js';

/** A line of a table is told from a line of prose by its punctuation. */
const PROSE = /[，。]/;
/** With so many numbers in it, a column needs no header, which a long table has only on its first page. */
const FEWEST_IN_A_COLUMN = 2;

interface Cell {
  text: string;
  readonly left: number;
  right: number;
  readonly words: Word[];
}

/** A space between single characters only spreads a label out. */
function cellsOf({ words, gaps }: LineOfWords): Cell[] {
  const cells: Cell[] = [];
  words.forEach((word, at) => {
    if (gaps[at] === GAP || (gaps[at] === SPACE && word.text.length > 1))
      cells.push({ text: '', left: word.left, right: 0, words: [] });
    const cell = cells.at(-1)!;
    [cell.text, cell.right] = [cell.text + word.text, word.right];
    cell.words.push(word);
  });
  return cells.some(({ text }) => PROSE.test(text)) ? [] : cells;
}

/** Returns a function that gives the label of a word of a line. It works nothing out until it is called. */
export function labelsOver(lines: readonly LineOfWords[]): (line: number, word: Run) => Label | undefined {
  let rows: Cell[][] | undefined;
  return (line, word) => {
    const row = (rows ??= lines.map(cellsOf))[line]!;
    const index = row.findIndex(({ words }) => words.some((each) => each === word));
    const own = row[index];
    if (!own) return undefined;
    const overlaps = ({ left, right }: Cell): boolean => left < own.right && own.left < right;
    // A form's label of two lines is half a line above its value, and half a line below.
    const [{ baseline, size }, from] = [own.words[0]!, row[index - 1]?.right ?? -Infinity];
    const beside = [...(rows[line - 1] ?? []), ...(rows[line + 1] ?? [])].filter(
      ({ left, right, words }) =>
        left >= from && right <= own.left && Math.abs(words[0]!.baseline - baseline) < size,
    );
    const ofForm = labelOfCell(beside.map(({ text }) => text).join(' '));
    if (ofForm) return ofForm;
    for (const above of rows.slice(0, line).reverse()) {
      // A centred header may be over none of its wide column's text.
      const over = above.filter(overlaps);
      if (over.length === 0 && above.length === row.length) over.push(above[index]!);
      const label =
        above.every(({ text }) => mayBeHeader(text)) && labelOfCell(over.map(({ text }) => text).join(' '));
      if (label) return label;
    }
    const numbers = rows.filter((cells) => cells.some((cell) => overlaps(cell) && isValid(cell.text)));
    return row.length > 1 && numbers.length >= FEWEST_IN_A_COLUMN ? 'personal' : undefined;
  };
}
