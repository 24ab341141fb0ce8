import type { PersonalId } from '@taiwan-id/core';
import { findAll } from '@taiwan-id/core/scan';
import { MANY_DIGITS, type Cut, type Paragraph, type Run } from '../document/paragraph.js';
import type { Part } from '../records.js';
import { masked, replacementOf, type Replace } from './cover.js';
import type { Rules } from './rules.js';

/** Some of one run's text. */
interface Span {
  readonly run: Run;
  readonly from: number;
  readonly to: number;
}

export interface Found {
  readonly id: PersonalId;
  readonly line: number;
  readonly column: number;
  readonly part: Part | undefined;
  readonly hidden: boolean;
  readonly spans: readonly Span[];
}

/** A way to read a paragraph: it keeps a run, passes over it, or stops at it. */
type View = (run: Run) => 'keep' | 'pass' | 'stop';

const AS_IT_IS: View = ({ change }) => (change === 'deleted' ? 'pass' : 'keep');
/** A correction stands right beside what it corrects, so no one view has both numbers. */
const VIEWS: readonly View[] = [
  AS_IT_IS,
  ({ change }) => (change === 'inserted' ? 'pass' : 'keep'),
  ({ change, hidden }) => (change === 'deleted' || hidden ? 'pass' : 'keep'),
  ({ change }) => (change === 'deleted' ? 'keep' : 'stop'),
  ({ hidden }) => (hidden ? 'keep' : 'stop'),
];
/** Saves joining and searching most paragraphs. */
const DIGIT = /[0-9０-９]/;

/** The numbers in a paragraph, in order. */
export function findInParagraph({ runs, place, line, column }: Paragraph, rules: Rules): Found[] {
  if (!runs.some(({ text }) => DIGIT.test(text))) return [];
  if (runs.length === 1 && !MANY_DIGITS.test(runs[0]!.text)) return [];
  const views = runs.some(({ change, hidden }) => change ?? hidden) ? VIEWS : [AS_IT_IS];
  const numbers = new Map<string, { id: PersonalId; offset: number; spans: Span[] }>();
  for (const view of views) {
    for (const number of findInView(runs, view, rules)) {
      const key = `${number.offset} ${number.id}`;
      if (!numbers.has(key)) numbers.set(key, number);
    }
  }
  if (numbers.size === 0) return [];

  const text = runs.map((run) => run.text).join('');
  let [passed, lines, characters] = [0, 0, 0];
  return [...numbers.values()]
    .sort((left, right) => left.offset - right.offset)
    .map(({ id, offset, spans }) => {
      for (const char of text.slice(passed, (passed = offset)))
        [lines, characters] = char === '\n' ? [lines + 1, 0] : [lines, characters + 1];
      const isDeleted = spans.some(({ run }) => run.change === 'deleted');
      return {
        id,
        line: column === undefined ? line + lines : line,
        column: column ?? characters + 1,
        part: isDeleted ? 'deletion' : (spans[0]?.run.part ?? place.part),
        hidden: place.hidden === true || spans.some(({ run }) => run.hidden),
        spans,
      };
    });
}

/** `offset` counts in the text of all the runs, so that it is the same in every view. */
function findInView(
  runs: readonly Run[],
  view: View,
  rules: Rules,
): { id: PersonalId; offset: number; spans: Span[] }[] {
  const texts = runs.map((run) => ({ keep: run.text, pass: '', stop: '\t' })[view(run)]);
  let [index, inView, inAll] = [0, 0, 0];
  const advance = (): void => {
    inView += texts[index]!.length;
    inAll += runs[index++]!.text.length;
  };
  return findAll(texts.join(''), rules).map(({ id, start, end }) => {
    while (inView + texts[index]!.length <= start) advance();
    const offset = inAll + start - inView;
    const spans: Span[] = [];
    for (;;) {
      const { length } = texts[index]!;
      if (length > 0)
        spans.push({
          run: runs[index]!,
          from: Math.max(start - inView, 0),
          to: Math.min(end - inView, length),
        });
      if (inView + length >= end) return { id, offset, spans };
      advance();
    }
  });
}

/** What hides a number. A replacement takes the formatting of its first character. */
export function cutsOf({ id, spans }: Found, replace: Replace): Cut[] {
  const cut = (span: Span, text: string): Cut => ({ ...span, text, id: spans.length === 1 ? id : undefined });
  if (replace !== undefined)
    return spans.map((span, index) => cut(span, index === 0 ? replacementOf(id, replace) : ''));
  const mask = masked(spans.map(({ run, from, to }) => run.text.slice(from, to)).join(''));
  let at = 0;
  return spans.map((span) => cut(span, mask.slice(at, (at += span.to - span.from))));
}
