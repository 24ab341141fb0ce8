/** A number as a cell stores it, in plain digits: some writers store 4595252 as 4595252.0 or 4.595252E6. */
export function plainNumber(stored: string): string {
  return /[.eE]/.test(stored) && Number.isSafeInteger(Number(stored)) ? String(Number(stored)) : stored;
}
