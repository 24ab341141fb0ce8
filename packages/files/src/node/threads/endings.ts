// How work on a thread can end early.
import { overLimit } from '../../error.js';
import { resolveLimits } from '../../limits.js';
import { summaryOf } from '../../recorder.js';
import type { FileType, Match, ScanSummary, Skipped } from '../../records.js';
import type { Rules } from '../../search/rules.js';

/** Thrown on the calling thread when it meets a document. */
export const NEEDS_THREAD: Error = new Error('A document is read on a thread of its own.');

/** The thread was ended in the middle of a document. */
export class Overtime extends Error {
  constructor(
    private readonly seconds: number,
    private readonly format: FileType,
  ) {
    super();
  }

  asFileError(): Error {
    return overLimit(resolveLimits({ seconds: this.seconds }), 'seconds');
  }

  /** The last records of the file that it was scanning. */
  recordsFor(file: string, soFar: Tally, rules: Rules): [Skipped, ScanSummary] {
    const { format, seconds: max } = this;
    return [
      { type: 'skipped', file, format, code: 'over-limit', limit: 'seconds', max },
      summaryOf({ files: 0, skipped: soFar.skipped + 1, matches: soFar.match }, 0, rules),
    ];
  }
}

/** How many records of each type a file has had. */
export type Tally = Record<(Match | Skipped)['type'], number>;
