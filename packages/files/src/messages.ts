import { conceal, type FileError } from './error.js';
import type { NumberKind, Problem } from './records.js';
import { enFaults } from './wording/en.js';
import { causeOf, reasonOf } from './wording/reasons.js';
import type { FaultWording } from './wording/wording.js';
import { zhTWFaults } from './wording/zh-TW.js';

/** The command line's sentences in one language, without its advice on flags. A bundle holds only the one it imports. */
export interface Messages {
  /**
   * What is wrong with a cell. `kind` is the option that `check` was given. The only whole number in the sentence is
   * the problem's `suggestion`. A duplicate's gives the first cell as `FILE[SHEET]:ROW:COLUMN`.
   */
  readonly formatProblem: (problem: Problem, kind?: NumberKind | readonly NumberKind[]) => string;
  /** Why a file was refused, worded to follow its name. `work` is what threw the error: `check` by default. */
  readonly formatError: (error: FileError, work?: 'check' | 'redact') => string;
}

function messagesIn(wording: FaultWording): Messages {
  return {
    formatProblem(problem, kind) {
      const reason = reasonOf(problem, [kind].flat()[0] ?? 'personal', wording);
      // A duplicate's sentence names a file and a sheet, which may be named after someone's number.
      return problem.first ? conceal(reason) : reason;
    },
    formatError: (error, work = 'check') => causeOf(error, work, wording),
  };
}

/**
 * English.
 *
 * @example
 * ```ts
 * import { check, FileError } from '@taiwan-id/files';
 * import { en } from '@taiwan-id/files/messages';
 *
 * const error: unknown = await check(new Blob(['name,age'])).next().catch((thrown) => thrown);
 * error instanceof FileError && en.formatError(error); // => 'found no column to check.'
 * ```
 */
export const en: Messages = /* @__PURE__ */ messagesIn(enFaults);

/** Chinese, as written in Taiwan. */
export const zhTW: Messages = /* @__PURE__ */ messagesIn(zhTWFaults);
