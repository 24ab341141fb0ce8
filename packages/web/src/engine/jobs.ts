// What the page asks of the worker, and what comes back.
import type {
  CheckedTable,
  CheckSummary,
  FileError,
  Match,
  NumberKind,
  Problem,
  Warning,
} from '@taiwan-id/files';
import type { InventoryLine } from '@taiwan-id/reports';

/** The columns that the person chose in one sheet, or in a file that has none. */
export interface Choice {
  readonly sheet: string | undefined;
  readonly columns: readonly number[];
}

export interface Search {
  readonly legacy: boolean;
  readonly embedded: boolean;
}

/** A `FileError`'s fields. Any other error has none but its `code`. */
export type Failure = Omit<FileError, keyof Error> | { readonly code: 'unreadable' };

export interface Jobs {
  check: {
    given: { file: File; kind: NumberKind; unique: boolean; choices: readonly Choice[] | undefined };
    result: {
      summary: CheckSummary;
      tables: CheckedTable[];
      warnings: Warning[];
      failure: Failure | undefined;
    };
  };
  scan: {
    given: { file: File; name: string; search: Search };
    /** Masked. `matches` is only the first of them. */
    result: { line: InventoryLine; matches: Match[] };
  };
  redact: {
    given: { file: File; search: Search };
    result: { copy: Blob; warnings: Warning[] };
  };
}

export type Request = { [Work in keyof Jobs]: { work: Work; given: Jobs[Work]['given'] } }[keyof Jobs];

/** Sent while a job runs. Problems come in batches, so that no one message holds the page up. */
export interface Update {
  /** Of the file, from 0 to 1. */
  readonly share?: number;
  readonly problems?: readonly Problem[];
}

export type Reply = { update: Update } | { result: unknown } | { failure: Failure };

export const HEARTBEAT_MS = 1000;
