// Calls share no state, and a format's reader is loaded only when a file of that format is met.
export { check, createChecker, type Checker, type CheckOptions } from './check.js';
export { FileError, type FileErrorCode } from './error.js';
export { isSystemFile } from './formats/system-files.js';
export type { Input } from './input/open.js';
export type { PictureReader } from './input/picture-reader.js';
export type { Limits } from './limits.js';
export type {
  Cell,
  CheckedCell,
  CheckedNumber,
  CheckedRow,
  CheckedTable,
  CheckSummary,
  Column,
  Doubtful,
  FileType,
  Match,
  NumberKind,
  Problem,
  ScanSummary,
  Skipped,
  Warning,
} from './records.js';
export { pseudonymizer } from './pseudonymizer.js';
export { maskPaths, redact, type RedactOptions } from './redact.js';
export { scan, type ScanOptions } from './scan.js';
