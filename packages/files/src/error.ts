import { redact } from '@taiwan-id/core/scan';
import type { Limits } from './limits.js';
import type { Encoding, FileType, Match, Skipped } from './records.js';

export type FileErrorCode =
  | 'unsupported'
  | 'password'
  | 'damaged'
  | 'over-limit'
  | 'no-such-sheet'
  | 'no-such-column'
  | 'no-column'
  | 'nothing-to-check'
  | 'unencodable'
  | 'late-encoding'
  | 'left-over'
  | 'not-text'
  | 'is-output'
  | 'cannot-write';

export const conceal = (text: string): string => redact(text, { legacy: true, spaced: true, embedded: true });

/** Masks an error of the system's or of ours, whose message may quote a path or some of a file. */
export function withoutNumbers<Thrown>(error: Thrown): Thrown {
  for (const key of ['stack', 'message', 'path', 'dest']) {
    const text = (Object(error) as Record<string, unknown>)[key];
    if (typeof text === 'string' && conceal(text) !== text) Reflect.set(error as object, key, conceal(text));
  }
  return error;
}

export type Fields = Partial<Pick<FileError, Exclude<keyof FileError, keyof Error | 'code'>>>;

/**
 * Why a file could not be handled. It holds no number and no cell, so it is safe to log.
 *
 * @example
 * ```ts
 * import { check, FileError } from '@taiwan-id/files';
 *
 * const error: unknown = await check(new Blob(['name,age'])).next().catch((thrown) => thrown);
 * error instanceof FileError && error.code; // => 'no-column'
 * ```
 */
export class FileError extends Error {
  override readonly name = 'FileError';
  readonly code: FileErrorCode;
  /** What the file is, for `unsupported` and `left-over`, and for a document whose thread was ended. */
  declare readonly format?: FileType;
  /** What is broken, for `damaged`; it is for a programmer. */
  declare readonly detail?: string;
  /** For `over-limit`: which limit, its value, and the line at which it was passed. */
  declare readonly limit?: keyof Limits;
  declare readonly max?: number;
  declare readonly line?: number;
  /** The encoding that lacks a character of `replace`, for `unencodable`. */
  declare readonly encoding?: Encoding;
  /** The entries and attachments that lead to the one at fault, outermost first. `pages` are then that one's. */
  declare readonly inside?: readonly string[];
  /** For `unsupported`: it is a file of Apple's Numbers, Pages or Keynote. */
  declare readonly iWork?: true;
  /** For `left-over`: a number has to be overwritten in place, and `replace` takes more room than it does. */
  declare readonly tooLong?: true;
  /** The first numbers that `redact` could not mask and, for `left-over`, what it could not read. */
  declare readonly records?: readonly (Match | Skipped)[];
  /** The pages of a PDF that could not be masked without some other change to them. */
  declare readonly pages?: readonly number[];
  /** With `pages`: their invisible text has a number where nothing is drawn, and only `ocr` can find its picture. */
  declare readonly misplaced?: true;
  /** For `unsupported`: a formula that uses a masked cell, and whose result cannot be put in its place. */
  declare readonly cell?: { readonly sheet: string; readonly line: number; readonly column: number };
  /** For `unsupported`: the preview of an embedded object may show hidden digits, and cannot be told from other pictures. */
  declare readonly preview?: true;
  /** The sheet or column that was asked for and is not there. */
  declare readonly wanted?: string;
  /** The sheets that are there. */
  declare readonly sheets?: readonly string[];

  constructor(code: FileErrorCode, fields: Fields = {}, options?: ErrorOptions) {
    // Names and details come from the file, and could hold a number.
    const safe = conceal(JSON.stringify(fields));
    super(safe === '{}' || fields.records ? code : `${code} ${safe}`, options);
    withoutNumbers(options?.cause);
    this.code = code;
    Object.assign(this, JSON.parse(safe));
  }
}

/** Says which entry a file's fault lies in. */
export function blameEntry<Thrown>(error: Thrown, names: readonly string[]): Thrown {
  if (!(error instanceof FileError) || names.length === 0) return error;
  return Object.assign(error, { inside: [...names.map(conceal), ...(error.inside ?? [])] });
}

export function damaged(detail: string): FileError {
  return new FileError('damaged', { detail });
}

export function changedInput(): Error {
  return Object.assign(new Error('it changed while it was being read'), { code: 'changed' });
}

export function overLimit(limits: Limits, limit: keyof Limits, line?: number): FileError {
  return new FileError('over-limit', { limit, max: limits[limit], ...(line !== undefined && { line }) });
}

export function enforce(limits: Limits, limit: keyof Limits, amount: number, line?: number): void {
  if (amount > limits[limit]) throw overLimit(limits, limit, line);
}
