/** A number as a cell stores it, in plain digits: some writers store 4595252 as 4595252.0 or 4.595252E6. */
export function plainNumber(stored: string): string {
  return /[.eE]/.test(stored) && Number.isSafeInteger(Number(stored)) ? String(Number(stored)) : stored;
}

/** How many rows or columns an attribute says that a cell stands for: one, unless it clearly says more. */
export function spanOf(attribute: string | undefined): number {
  return Math.max(Math.floor(Number(attribute)) || 1, 1);
}
