/** The column of a spreadsheet reference, from 1: `C7` gives 3, and one without letters 0. */
export function columnNumber(reference: string): number {
  let number = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++)
    number = number * 26 + (reference.charCodeAt(at) & 31);
  return number;
}

/** `C7` as a line and a column; `undefined` for anything else. */
export function cellAt(reference = ''): { line: number; column: number } | undefined {
  const line = /^[A-Z]{1,3}(\d+)$/.exec(reference)?.[1];
  return line === undefined ? undefined : { line: Number(line), column: columnNumber(reference) };
}
