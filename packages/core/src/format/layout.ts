import type { ExpectedChars } from './issue.js';

export const DIGITS = '0123456789';
export const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';

/** For each position of a number, the characters allowed there. */
export type Layout = readonly string[];

export function repeat(alphabet: string, count: number): Layout {
  return Array<string>(count).fill(alphabet);
}

/** The leftmost position whose character the layout does not allow, or -1. */
export function findMisfit(text: string, layout: Layout): number {
  for (let index = 0; index < text.length; index++) {
    if (!layout[index]?.includes(text.charAt(index))) return index;
  }
  return -1;
}

export function describeAlphabet(alphabet: string): ExpectedChars {
  const last = alphabet.length - 1;
  return alphabet === DIGITS || alphabet === LETTERS
    ? { kind: 'range', from: alphabet.charAt(0), to: alphabet.charAt(last) }
    : { kind: 'set', chars: alphabet.split('') };
}
