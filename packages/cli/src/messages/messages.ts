import type { ExpectedChars, ParseIssue } from '@taiwan-id/core';
import type { Locale, NumberKind } from '@taiwan-id/i18n';
import type { FileType } from '../input/file-type.js';
import type { Tally } from '../roster/tally.js';
import type { WorkbookLimit } from '../table/limits.js';
import type { Usage } from './usage.js';

/** The command line's own prose in one language. Names and issue messages come from `locale`. */
export interface Messages {
  readonly locale: Locale;
  /** How `decode` lines up its fields. */
  readonly fields: { readonly padding: string; readonly separator: string };
  readonly usage: Usage;
  /** Why `validate` or `decode` refused a number. The English is the Haskell tool's. */
  readonly refusals: {
    readonly length: (issue: Extract<ParseIssue, { code: 'invalid-length' }>, kind: NumberKind) => string[];
    readonly character: string;
    readonly characterRule: (expected: ExpectedChars) => string;
    readonly checksum: string;
  };
  readonly countTooSmall: string;
  readonly wouldAccept: (flags: string) => string;

  readonly systemErrors: Readonly<Record<'ENOENT' | 'EACCES' | 'EISDIR' | 'ENOTDIR' | 'ENOSPC', string>>;
  readonly cannotWrite: (target: string, cause: string) => string;
  readonly readingKeyboard: string;
  readonly unknownEncoding: string;
  readonly fileTypes: Readonly<Record<FileType, string>>;

  readonly skipped: (cause: string) => string;
  readonly scanSummary: (counts: { files: number; skipped: number; matches: number }) => string;
  readonly cannotRedact: (cause: string) => string;
  readonly notInBig5: string;
  readonly big5CameLate: string;

  readonly cannotCheck: (cause: string) => string;
  readonly recordTooLong: (line: number, limit: string) => string;
  readonly tooManyCells: (line: number, limit: string) => string;
  readonly notAWorkbook: string;
  readonly damagedWorkbook: (detail: string) => string;
  readonly encryptedWorkbook: string;
  readonly workbookTooLarge: Readonly<Record<WorkbookLimit, (limit: string) => string>>;
  readonly noSuchSheet: (wanted: string, sheets: string) => string;
  readonly noSuchColumn: (wanted: string) => string;
  readonly noColumnFound: (kind: string) => string;
  readonly columnOfOtherKind: (name: string, kind: NumberKind) => string;
  readonly headersAre: (headers: string) => string;
  readonly nothingToCheck: string;
  readonly tooManyToCompare: (limit: string) => string;

  readonly emptyCell: string;
  readonly untidy: (canonical: string) => string;
  readonly droppedZeros: (padded: string) => string;
  readonly repeated: (firstPlace: string | undefined) => string;
  readonly column: (position: number, header: string | undefined) => string;
  readonly checkedColumns: (table: string, columns: string[]) => string;
  readonly checkSummary: (tally: Tally) => string;
}
