// The work on some files, which is the same in every thread.
import { redact } from '@taiwan-id/core/scan';
import type { FileError } from '../error.js';
import { scanInBatches, type ScanOptions, type ScanRecord } from '../scan.js';
import type { Rules } from '../search/rules.js';
import { fromPath, type PathOptions } from './from-path.js';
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

export async function* scanFile(
  found: Found,
  options: FileOptions,
  rules: Rules,
): AsyncGenerator<PathRecord[]> {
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

export async function scanAhead(files: readonly Found[], options: FileOptions, rules: Rules): Promise<Held> {
  const records: PathRecord[] = [];
  for (const [index, found] of files.entries()) {
    const before = records.length;
    for await (const batch of scanFile(found, options, rules)) {
      if (records.length + batch.length > MOST_HELD_RECORDS)
        return { records: records.slice(0, before), files: index };
      records.push(...batch);
    }
  }
  return { records, files: files.length };
}
