export interface Tally {
  /** `valid + invalid`. */
  checked: number;
  valid: number;
  invalid: number;
  /** Rows with content, but with no number in any checked column. */
  empty: number;
  /** Good numbers that were not written canonically. */
  tidied: number;
  /** Repeats, which also count as invalid. */
  duplicates: number;
}

export function emptyTally(): Tally {
  return { checked: 0, valid: 0, invalid: 0, empty: 0, tidied: 0, duplicates: 0 };
}
