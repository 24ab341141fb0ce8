// Numbers, and their look-alikes: a capital, then 1, 2, 8 or 9, then seven to nine more digits, that are not valid.
import { findAll } from '@taiwan-id/core/scan';
import type { Label } from '../document/labels.js';
import { NUMBER_LIKE } from '../document/paragraph.js';
import { masked } from '../document/redactions.js';
import type { Doubtful } from '../records.js';
import { DATE_AFTER_WORD } from './dates.js';
import { widened, type SearchRules } from './rules.js';

/** Why a value is in doubt. doubt.ts says more. */
export interface Doubt {
  /** The option that would take it. One that needs both has `embedded`. */
  readonly option: keyof Doubtful;
  /** False if it has only the shape. Such values show how often the checksum is passed by chance. */
  readonly isValid: boolean;
  /** What its surroundings say of it. `noise` is for a binary structure, where what touches it means nothing. */
  readonly clue?: Label | 'noise' | undefined;
}

export interface FoundNumber {
  /** Canonical. */
  readonly id: string;
  readonly isLookAlike?: boolean | undefined;
  readonly doubt?: Doubt | undefined;
  /** It is from bytes that have pieces of words. */
  readonly mayBePiece?: boolean | undefined;
  /** It is someone else's mask of a known number, and shows so many of the hidden digits. */
  readonly digitsToHide?: number | undefined;
}

export interface TextMatch extends FoundNumber {
  readonly start: number;
  readonly end: number;
}

const LOOK_ALIKE = /[A-ZＡ-Ｚ][1289１２８９][0-9０-９]{7,9}(?![0-9])/g;
/** Of the current format, and then of the old one. */
const SHAPES = [
  /[A-Za-zＡ-Ｚａ-ｚ][1289１２８９][0-9０-９]{8}/g,
  /[A-Za-zＡ-Ｚａ-ｚ][A-Da-dＡ-Ｄａ-ｄ][0-9０-９]{8}/g,
] as const;
const ALPHANUMERIC = /[0-9A-Za-z]/;
const CAPITAL = /^[A-ZＡ-Ｚ]/;
/** As much as core looks at before a number. */
const CONTEXT = 64;
const isWide = (char = ''): boolean => char > '~';

/** Whether nothing touches a value. Core is asked about a valid number in its place, so both have one rule. */
export function standsAlone(text: string, start: number, end: number): boolean {
  if (ALPHANUMERIC.test(text.charAt(end))) return false;
  const before = text.slice(Math.max(start - CONTEXT, 0), start);
  const validNumber = `${isWide(text[start]) ? 'Ａ' : 'A'}12345678${isWide(text[end - 1]) ? '９' : '9'}`;
  return findAll(before + validNumber + text.charAt(end)).at(-1)?.start === before.length;
}

/** `matches`, and those of `more` that overlap none of them. Both are in order, and so is the result. */
function merged(matches: TextMatch[], more: readonly TextMatch[]): TextMatch[] {
  const added = apartFrom(more, matches);
  return added.length > 0 ? [...matches, ...added].sort((left, right) => left.start - right.start) : matches;
}

/** Those of `matches` that overlap none of `others`. Both are in order. */
export function apartFrom(matches: readonly TextMatch[], others: readonly TextMatch[]): TextMatch[] {
  let next = 0;
  return matches.filter(({ start, end }) => {
    while (next < others.length && others[next]!.end <= start) next++;
    return (others[next]?.start ?? end) >= end;
  });
}

/** The current format wins: one in ten of `IDA123456789` also holds a valid old number, which starts with `DA`. */
function findValid(text: string, rules: SearchRules): TextMatch[] {
  const all: TextMatch[] = findAll(text, rules);
  if (!rules.embedded || !all.some(({ id }) => id.charAt(1) > '9')) return all;
  return merged(findAll(text, { ...rules, legacy: false }), all);
}

/** The values that would be numbers but for their check digit are given as look-alikes. */
function withShapes(valid: TextMatch[], text: string, { legacy, embedded }: SearchRules): TextMatch[] {
  let all = valid;
  for (const shape of legacy ? SHAPES : [SHAPES[0]]) {
    const own: TextMatch[] = [];
    shape.lastIndex = 0;
    for (let found = shape.exec(text); found; found = shape.exec(text)) {
      const [id, start, end] = [found[0], found.index, shape.lastIndex];
      if ((embedded && CAPITAL.test(id)) || standsAlone(text, start, end))
        own.push({ id, start, end, isLookAlike: true });
    }
    all = merged(all, own);
  }
  return all;
}

/** The valid numbers and the look-alikes in a text, in order. */
export function findNumbers(text: string, rules: SearchRules): TextMatch[] {
  const valid = findValid(text, rules);
  if (rules.invalid === 'none') return valid;
  if (rules.invalid === 'shapes') return withShapes(valid, text, rules);
  let all = valid;
  let next = 0;
  LOOK_ALIKE.lastIndex = 0;
  for (let found = LOOK_ALIKE.exec(text); found; found = LOOK_ALIKE.exec(text)) {
    const [start, end] = [found.index, LOOK_ALIKE.lastIndex];
    while (next < valid.length && valid[next]!.end <= start) next++;
    if ((valid[next]?.start ?? end) < end) continue;
    const isTaken =
      standsAlone(text, start, end) ||
      (rules.invalid === 'joined' && !DATE_AFTER_WORD.test(text.slice(Math.max(start - 1, 0), end)));
    if (!isTaken) continue;
    if (all === valid) all = [...valid];
    all.push({ id: found[0].normalize('NFKC'), start, end, isLookAlike: true });
  }
  return all === valid ? all : all.sort((left, right) => left.start - right.start);
}

/** Whether it is to be reported and hidden: a number unless it is allowed or in doubt, and a look-alike under `mistyped`. */
export function isReportable(
  { id, isLookAlike, doubt }: FoundNumber,
  { mistyped, allowed }: SearchRules,
): boolean {
  return isLookAlike ? mistyped : !doubt && (allowed.size === 0 || !allowed.has(id));
}

/** A name, as records show it. */
export function maskNumbers(text: string, rules: SearchRules): string {
  if (!NUMBER_LIKE.test(text)) return text;
  const isShown = ({ isLookAlike }: TextMatch): boolean => !isLookAlike || rules.mistyped;
  const found = findNumbers(text, rules).filter(isShown);
  const doubtful = findValid(text, widened(rules));
  let [result, copied] = ['', 0];
  for (const { start, end } of merged(found, doubtful))
    result += text.slice(copied, start) + masked(text.slice(start, (copied = end)));
  return result + text.slice(copied);
}
