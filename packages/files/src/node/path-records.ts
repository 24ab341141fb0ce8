// What `scanPaths` yields besides the records of `scan`.
import type { ScanRecord } from '../scan.js';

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
