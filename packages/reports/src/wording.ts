import type { CheckSummary, FileType, Limits, ScanSummary, Warning } from '@taiwan-id/files';
import type { Locale } from '@taiwan-id/i18n';

/** What is said of files and cells in one language. It names no flag and no button. */
export interface Wording {
  readonly locale: Locale;
  readonly fileTypes: Readonly<Record<FileType, string>>;
  readonly warnings: Readonly<Record<Warning['code'], string>>;

  readonly cannotCheck: (cause: string) => string;
  readonly cannotRedact: (cause: string) => string;
  readonly notAWorkbook: string;
  readonly damaged: (detail: string) => string;
  readonly password: string;
  /** `max` has its unit. */
  readonly overLimit: Readonly<Record<keyof Limits, (max: string, line: number) => string>>;
  readonly nothingToCheck: string;

  readonly emptyCell: string;
  readonly unevaluated: string;
  readonly placeholder: string;
  readonly untidy: (canonical: string) => string;
  readonly droppedZeros: (padded: string) => string;
  readonly repeated: (firstPlace: string | undefined) => string;
  readonly column: (position: number, header: string | undefined) => string;
  readonly checkSummary: (summary: CheckSummary) => string;
  readonly scanSummary: (summary: Omit<ScanSummary, 'type'>) => string;
}
