import type { Run } from '../../document/paragraph.js';

/** Where a run's characters lie in their stream. */
export interface Stored {
  readonly at: number;
  /** Bytes in a character: Latin-1 or UTF-16. */
  readonly unit: 1 | 2;
  /** Other things refer to it, and it may not hold `*`. */
  readonly isName?: boolean;
  /** It is all of a cell that has no text of its own, a number or a shared text, and `at` is that cell's record. */
  readonly column?: number;
  /** It is the stored result of the formula whose record's body starts here. */
  readonly formulaAt?: number;
  /** A formula makes it from pieces, and would do so again. */
  readonly isComputed?: boolean;
}

export interface StoredRun extends Run {
  readonly origin?: Stored | undefined;
}
