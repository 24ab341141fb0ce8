// The work on some files, which is the same in every thread.
import { redact } from '@taiwan-id/core/scan';
import type { FileError } from '../error.js';
import { summaryOf } from '../recorder.js';
import { scanInBatches, type ScanOptions, type ScanRecord } from '../scan.js';
import type { Rules } from '../search/rules.js';
import { fromPath, type PathOptions } from './from-path.js';
import { isPlainlyClean } from './quick-look.js';
import type { Found } from './walk.js';

/** The records that follow, up to a `summary` or an `error`, are this file's. */
export interface FileStart {
  readonly type: 'file';
  readonly file: string;
  /** Named by the caller, as against met in a folder. */
  readonly isNamed: boolean;
}

/** A file or a folder that could not be read at all, or no further. */
export interface FileFailure {
  readonly type: 'error';
  readonly file: string;
  /** The system's, such as `EACCES`; or a `FileError`'s. */
  readonly code: string | undefined;
  readonly message: string;
}

export type PathRecord = FileStart | ScanRecord | FileFailure;
export type FileOptions = Omit<ScanOptions, 'name'> & PathOptions;

/** More records than this are not held for their turn; their files are scanned again when it comes. */
const MOST_HELD_RECORDS = 20_000;

export function startOf({ name, isNamed }: Found, { reveal }: FileOptions, rules: Rules): FileStart {
  return { type: 'file', file: reveal ? name : redact(name, rules), isNamed };
}

/** `undefined` if the file needs the full search. */
function recordsIfClean(found: Found, options: FileOptions, rules: Rules): PathRecord[] | undefined {
  if (found.error || options.limits || !isPlainlyClean(found, rules, options.output)) return undefined;
  // A name with no number needs no mask.
  return [
    { type: 'file', file: found.name, isNamed: false },
    summaryOf({ files: 1, skipped: 0, matches: 0 }, 0, rules),
  ];
}

/** The records of some files, in order. Those of clean files come several files to a batch. */
export async function* scanFiles(
  files: readonly Found[],
  options: FileOptions,
  rules: Rules,
): AsyncGenerator<PathRecord[]> {
  const clean: PathRecord[] = [];
  for (const found of files) {
    const records = recordsIfClean(found, options, rules);
    if (records) clean.push(...records);
    else {
      yield clean.splice(0);
      yield* scanFully(found, options, rules);
    }
  }
  yield clean;
}

async function* scanFully(found: Found, options: FileOptions, rules: Rules): AsyncGenerator<PathRecord[]> {
  const start = startOf(found, options, rules);
  yield [start];
  try {
    if (found.error) throw found.error;
    yield* scanInBatches(fromPath(found.path, options), { ...options, name: found.name }, rules);
  } catch (error) {
    options.signal?.throwIfAborted();
    const { code, message } = error as NodeJS.ErrnoException | FileError;
    // The system's message holds the path.
    yield [
      { type: 'error', file: start.file, code, message: options.reveal ? message : redact(message, rules) },
    ];
  }
}

/** The records of as many of the files as can be held, and how many files that is. */
export interface Held {
  readonly records: PathRecord[];
  readonly files: number;
}

const isStart = ({ type }: PathRecord): boolean => type === 'file';

export async function scanAhead(files: readonly Found[], options: FileOptions, rules: Rules): Promise<Held> {
  const records: PathRecord[] = [];
  for await (const batch of scanFiles(files, options, rules)) {
    if (records.length + batch.length > MOST_HELD_RECORDS) {
      const whole = records.slice(0, Math.max(records.findLastIndex(isStart), 0));
      return { records: whole, files: whole.filter(isStart).length };
    }
    records.push(...batch);
  }
  return { records, files: files.length };
}
