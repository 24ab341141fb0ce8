import { FileError } from '../error.js';

const key = (name: string): string => name.trim().toLowerCase();

/** For a format whose sheets are not listed in advance. */
export function isWanted(name: string, index: number, wanted: readonly string[]): boolean {
  return wanted.length === 0 || wanted.some((text) => key(text) === key(name) || Number(text) === index + 1);
}

/** The wanted sheets, by name or position; all of them if none is named. */
export function pickSheets<Sheet extends { readonly name: string }>(
  sheets: readonly Sheet[],
  wanted: readonly string[],
): readonly Sheet[] {
  const picked = wanted.map((text) => {
    const sheet = sheets.find(({ name }) => key(name) === key(text)) ?? sheets[Number(text) - 1];
    if (sheet) return sheet;
    throw new FileError('no-such-sheet', { wanted: text, sheets: sheets.map(({ name }) => name) });
  });
  return wanted.length > 0 ? [...new Set(picked)] : sheets;
}
