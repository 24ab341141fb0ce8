// What the page asks of the worker, and what comes back.
import type {
  CheckedTable,
  CheckSummary,
  Doubtful,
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
  readonly legacy?: true | undefined;
  readonly embedded?: true | undefined;
  readonly mistyped?: true | undefined;
}

/** A `FileError`'s fields. Any other error has none but its `code`. */
export type JobFailure = Omit<FileError, Exclude<keyof Error, 'cause'>> | { readonly code: 'unreadable' };

/** A checked column of one table, with its numbers tidied: a cell, or a number's boxes, for each row from `firstRow`. */
export interface TidiedColumn {
  readonly sheet: string | undefined;
  readonly column: number;
  readonly lastColumn: number | undefined;
  readonly firstRow: number;
  /** The lines of its first and last cells, as problems count them. */
  readonly firstLine: number;
  readonly lastLine: number;
  readonly cells: (string | readonly string[])[];
}

/** The pages of a PDF that became pictures. */
export interface RedrawnPdf {
  readonly inside: readonly string[];
  readonly pages: readonly number[];
}

export interface Jobs {
  check: {
    given: { kinds: readonly NumberKind[]; unique: boolean; choices: readonly Choice[] | undefined };
    result: {
      summary: CheckSummary;
      tables: CheckedTable[];
      tidied: TidiedColumn[];
      warnings: Warning[];
      failure: JobFailure | undefined;
    };
  };
  scan: {
    given: { name: string; search: Search };
    result: {
      line: InventoryLine;
      /** How many of its numbers are in its own path. */
      inName?: number;
      /** Only the first numbers found, masked. */
      matches: Match[];
      /** False if all are in the file's own name. */
      needsCopy: boolean;
      isSystem?: boolean;
      /** The first names of entries and sheets that are shown masked, as they are here, but stay in a copy. */
      keptNames?: string[];
    };
  };
  /** The copy comes in updates. */
  redact: {
    given: { search: Search };
    result: {
      warnings: Warning['code'][];
      hasUnread: boolean;
      redrawn: RedrawnPdf[];
      doubtful: Doubtful | undefined;
    };
  };
  maskPaths: { given: { paths: readonly string[]; search: Search }; result: string[] };
}

export type WorkerJob = { [Work in keyof Jobs]: { work: Work; given: Jobs[Work]['given'] } }[keyof Jobs];

/** In WebKit, a worker of a page from disk can neither read a Blob nor make one. So the page does both for it. */
export type WorkerRequest =
  | { readonly job: WorkerJob; readonly file: { readonly name: string; readonly size: number } }
  | { readonly id: number; readonly bytes: ArrayBuffer | undefined };

/** Sent while a job runs. Problems come in batches, so that no one message holds the page up. */
export interface Update {
  /** How much of the file has been read, from 0 to 1. */
  readonly share?: number;
  readonly problems?: readonly Problem[];
  readonly bytes?: Uint8Array<ArrayBuffer>;
  /** One more picture has been read. */
  readonly picture?: true;
}

/** Some of the job's file, or one of the files that the reader of pictures runs. */
export type Wanted = { readonly start: number; readonly end: number } | { readonly asset: string };

export type WorkerReply =
  { update: Update } | { id: number; wanted: Wanted } | { result: unknown } | { failure: JobFailure };

export const HEARTBEAT_MS = 1000;

/** The build sets it. */
declare const HAS_OCR: boolean;
export const READS_PICTURES: boolean = HAS_OCR;
