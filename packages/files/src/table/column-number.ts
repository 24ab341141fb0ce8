/** The column of a spreadsheet reference, from 1: `C7` gives 3, and one without letters 0. */
export function columnNumber(reference: string): number {
  let number = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++)
    number = number * 26 + (reference.charCodeAt(at) & 31);
  return number;
}
