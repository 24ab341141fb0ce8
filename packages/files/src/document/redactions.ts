// What must change to hide a number, as data. Each format then applies it to its own bytes.
import { HIDDEN_DIGITS, type Run } from './paragraph.js';

/** Some of one run's text. */
export interface Span {
  readonly run: Run;
  readonly from: number;
  readonly to: number;
}

/** A number that is to be hidden. */
export interface Redaction {
  readonly id: string;
  readonly spans: readonly Span[];
  /** The text that replaces the whole number. Without it, the last four digits become `*`. */
  readonly replacement: string | undefined;
  /** Set for someone else's mask of a number, in which only so many last digits become `*`. */
  readonly digitsToHide?: number | undefined;
  /** It is only some hidden digits, in a column that shows them. It has no `id`. */
  readonly isInColumn?: boolean;
}

/** What to put in place of a span. */
export interface TextEdit extends Span {
  readonly text: string;
  readonly id: string;
  /** All of the number is in this one edit. */
  readonly isWhole: boolean;
  /** This edit has the number's last character. */
  readonly isLast: boolean;
}

/** By their count. */
const LAST_DIGITS = /* @__PURE__ */ Array.from(
  { length: HIDDEN_DIGITS },
  (_, others) => new RegExp(`[0-9０-９](?=(?:[^0-9０-９]*[0-9０-９]){0,${others}}[^0-9０-９]*$)`, 'g'),
);
const INVISIBLE = /\p{DI}/u;

/** A number's text with core's mask on it, which keeps its length. It may have gaps that core would not find. */
export function masked(text: string, digitsToHide: number = HIDDEN_DIGITS): string {
  return text.replace(LAST_DIGITS[digitsToHide - 1]!, '*');
}

function writtenIn(spans: readonly Span[]): string {
  return spans.map(({ run, from, to }) => run.text.slice(from, to)).join('');
}

/** An edit for each span. A replacement takes the formatting of the first. */
export function textEditsOf({ id, spans, replacement, digitsToHide }: Redaction): TextEdit[] {
  const mask = replacement === undefined ? masked(writtenIn(spans), digitsToHide) : '';
  let at = 0;
  return spans.map(({ run, from, to }, index) => {
    const text =
      replacement === undefined ? mask.slice(at, (at += to - from)) : index === 0 ? replacement : '';
    return { run, from, to, text, id, isWhole: spans.length === 1, isLast: index === spans.length - 1 };
  });
}

/** What takes the place of one character. */
export interface CharEdit {
  readonly run: Run;
  readonly at: number;
  readonly text: string;
}

/** For a format in which nothing may move. A replacement that is longer than the number is shared out among its characters. */
export function charEditsOf({ spans, replacement, digitsToHide }: Redaction): CharEdit[] {
  const places: CharEdit[] = [];
  for (const { run, from, to } of spans) {
    for (let at = from; at < to; at++) {
      const text = run.text.charAt(at);
      if (text <= '~' || !INVISIBLE.test(text)) places.push({ run, at, text });
    }
  }
  const chars = Array.from(replacement ?? masked(places.map(({ text }) => text).join(''), digitsToHide));
  const share = Math.max(chars.length / places.length, 1);
  return places
    .map(({ run, at }, index) => ({
      run,
      at,
      text:
        share === 1
          ? (chars[index] ?? '')
          : chars.slice(Math.round(index * share), Math.round((index + 1) * share)).join(''),
    }))
    .filter(({ text }, index) => replacement !== undefined || text !== places[index]!.text);
}

/** `fit` adapts an edit's text to where it stands, as by escaping it. */
export function applyTextEdits(
  text: string,
  edits: readonly TextEdit[],
  fit: (edit: TextEdit) => string = (edit) => edit.text,
): string {
  let [result, copied] = ['', 0];
  for (const edit of edits.toSorted((left, right) => left.from - right.from)) {
    // Where two edits overlap, the first has hidden what they share.
    if (edit.to <= copied) continue;
    result += text.slice(copied, edit.from) + fit(edit).slice(Math.max(copied - edit.from, 0));
    copied = edit.to;
  }
  return result + text.slice(copied);
}
