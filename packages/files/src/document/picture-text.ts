// A picture's lines as paragraphs. A reader of pictures cannot tell O from 0 or I from 1, so a number that starts
// with one of them looks like a phone number or an order code, of which one in ten would pass for it.
import { isValid } from '@taiwan-id/core';
import type { PictureLine } from '../input/picture-reader.js';
import { labelBefore, type Label } from './labels.js';
import { masked, type Redaction, type Span } from './redactions.js';
import { NARROW_GAP, type Paragraph, type Place, type Run } from './paragraph.js';

type Point = PictureLine['points'][number];

export interface NumberInPixels {
  readonly id: string;
  /** As it is to read in a copy. */
  readonly text: string;
  /** The middles of its first and last characters. */
  readonly start: Point;
  readonly end: Point;
  readonly height: number;
}

interface PictureRun extends Run {
  readonly point?: Point;
  readonly height?: number;
}

interface Word {
  readonly line: PictureLine;
  readonly index: number;
  readonly text: string;
}

const TEN_CHARACTERS = /(?<![0-9A-Za-z])[0-9A-Za-z][1289]\d{8}(?!\d)/g;
const LETTERS: Readonly<Partial<Record<string, string>>> = { 0: 'O', 1: 'I', l: 'I' };
const PHONE_LABEL = /(?:[電电][話话]|手[機机]|行[動动]|TEL|phone|mobile)[^\d]{0,4}$/i;
/** In a line's heights: characters this far apart are in different cells or boxes. */
const WIDE = 0.9;
const MOST_MISREAD = 2;

export function paragraphsOf(lines: readonly PictureLine[], place: Place): Paragraph[] {
  const words = lines.flatMap((line) =>
    Array.from(line.text.matchAll(TEN_CHARACTERS), ({ 0: text, index }) => ({ line, index, text })),
  );
  const repairs = words.filter((word) => isMisread(word) && hasEvidence(word, words, lines));
  return lines.map((line, row) => {
    const runs: PictureRun[] = [];
    line.points.forEach((point, index) => {
      const char = line.text.charAt(index);
      const isRepaired = repairs.some((word) => word.line === line && word.index === index);
      if (char === '\t') {
        runs.push(NARROW_GAP);
        return;
      }
      const last = line.points[index - 1] ?? point;
      if (Math.hypot(point[0] - last[0], point[1] - last[1]) > line.height * WIDE) runs.push(NARROW_GAP);
      runs.push({ text: isRepaired ? LETTERS[char]! : char, point, height: line.height });
    });
    return { runs, place, line: row + 1 };
  });
}

function isMisread({ text }: Word): boolean {
  return isValid(`${LETTERS[text.charAt(0)]}${text.slice(1)}`);
}

const mayNamePerson = (label: Label | undefined): boolean => label === 'personal' || label === 'ambiguous';

/** A label beside it or over it, or a column in which most are numbers. */
function hasEvidence(word: Word, words: readonly Word[], lines: readonly PictureLine[]): boolean {
  const { line, index } = word;
  const previous = lines[lines.indexOf(line) - 1];
  const isBeside = previous && Math.abs(offsetOf(previous.points.at(-1)!, word).across) < line.height;
  const before = (isBeside ? previous.text : '') + line.text.slice(0, index);
  if (mayNamePerson(labelBefore(before))) return true;
  if (PHONE_LABEL.test(before)) return false;
  const isInColumn = (point: Point, slack: number): boolean => {
    const { along, across } = offsetOf(point, word);
    // The direction of so short a word is known only roughly.
    return Math.abs(along) < line.height * slack + Math.abs(across) * 0.04;
  };
  const column = words.filter((other) => other !== word && isInColumn(other.line.points[other.index]!, 1));
  const valid = column.filter(({ text }) => isValid(text.toUpperCase())).length;
  const invalid = column.filter((other) => !isValid(other.text.toUpperCase()) && !isMisread(other)).length;
  const isHeader = ({ text, points }: PictureLine): boolean =>
    mayNamePerson(labelBefore(text)) && isInColumn(points[0]!, 1.5) && offsetOf(points[0]!, word).across < 0;
  return valid + Number(index === 0 && lines.some(isHeader)) > invalid;
}

/** From a word's first character, in its own direction. */
function offsetOf([x, y]: Point, { line: { points }, index, text }: Word): { along: number; across: number } {
  const [[startX, startY], [endX, endY]] = [points[index]!, points[index + text.length - 1]!];
  const angle = Math.atan2(endY - startY, endX - startX);
  const [right, down] = [x - startX, y - startY];
  return {
    along: right * Math.cos(angle) + down * Math.sin(angle),
    across: down * Math.cos(angle) - right * Math.sin(angle),
  };
}

/** The characters that differ from a number in one or two places, and are in none of the `redacted`. */
export function misreadings({ runs }: Paragraph, id: string, redacted: readonly Redaction[]): Span[][] {
  const chars = runs.filter(({ text }) => /[^\s\p{Dash}]/u.test(text));
  const used = new Set(redacted.flatMap(({ spans }) => spans.map(({ run }) => run)));
  return chars.flatMap((_, first) => {
    const own = chars.slice(first, first + id.length);
    if (own.filter(({ text }, at) => text === id.charAt(at)).length < id.length - MOST_MISREAD) return [];
    if (own.some((run) => used.has(run))) return [];
    return [own.map((run) => ({ run, from: 0, to: run.text.length }))];
  });
}

export function toNumberInPixels(redaction: Redaction): NumberInPixels {
  const runs = redaction.spans.map(({ run }): PictureRun => run).filter(({ point }) => point);
  const { id, replacement, digitsToHide } = redaction;
  const text = replacement ?? masked(id, digitsToHide);
  return { id, text, start: runs[0]!.point!, end: runs.at(-1)!.point!, height: runs[0]!.height! };
}
