// The work on some files, which is the same in every thread.
import { withoutNumbers } from '../error.js';
import type { Input } from '../input/open.js';
import { scanInBatches, type ScanOptions, type ScanRecord } from '../scan.js';
import { maskNumbers } from '../search/numbers.js';
import type { Rules } from '../search/rules.js';
import { NEEDS_THREAD } from './threads/endings.js';
import { fromPath, type PathOptions } from './from-path.js';
import type { Found } from './walk/walk.js';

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

export function startOf({ name, isNamed }: Found, { reveal }: FileOptions, rules: Rules): FileStart {
  return { type: 'file', file: reveal ? name : maskNumbers(name, rules), isNamed };
}

export async function* scanFiles(
  files: readonly Found[],
  options: FileOptions,
  rules: Rules,
): AsyncGenerator<readonly PathRecord[]> {
  for (const found of files) yield* scanFully(found, options, rules);
}

export async function* scanFully(
  found: Found,
  options: FileOptions,
  rules: Rules,
  scan: (
    input: Input,
    options: ScanOptions,
    rules: Rules,
  ) => AsyncIterable<readonly ScanRecord[]> = scanInBatches,
): AsyncGenerator<readonly PathRecord[]> {
  const start = startOf(found, options, rules);
  yield [start];
  try {
    if (found.error) throw found.error;
    yield* scan(fromPath(found.path, options), { ...options, name: found.name }, rules);
  } catch (error) {
    options.signal?.throwIfAborted();
    if (error === NEEDS_THREAD) throw error;
    yield [failureOf(start.file, error)];
  }
}

export function failureOf(file: string, error: unknown): FileFailure {
  const { code, message } = withoutNumbers(error) as NodeJS.ErrnoException;
  return { type: 'error', file, code, message };
}
