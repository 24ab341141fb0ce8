import type {
  CheckSummary,
  Doubtful,
  FileType,
  Limits,
  Match,
  ScanSummary,
  Skipped,
  Warning,
} from '@taiwan-id/files';
import type { Locale } from '@taiwan-id/i18n';

/** What is said of files and cells in one language. It names no flag and no button. */
export interface Wording {
  readonly locale: Locale;
  readonly fileTypes: Readonly<Record<FileType, string>>;
  readonly warnings: Readonly<Record<Warning['code'], string>>;

  readonly parts: Readonly<Record<NonNullable<Match['part']>, string>>;
  /** The part `name`, where it is a sheet's and not a file's. */
  readonly sheetName: string;
  readonly page: (page: number) => string;
  readonly hidden: string;
  readonly list: (items: readonly string[]) => string;
  readonly unread: Readonly<Record<Extract<Skipped['code'], 'password' | 'damaged'>, string>>;
  /** Where the file is not to blame. */
  readonly causes: Readonly<Record<NonNullable<Skipped['cause']>, string>>;
  readonly undecodedPages: (pages: string) => string;
  readonly undecodedStream: string;
  readonly onlyPictures: (pages: string | undefined) => string;
  readonly inPicture: string;
  readonly inBarcode: string;
  /** With a caution that numbers can be missed. */
  readonly picturesRead: (pictures: number) => string;
  readonly unreadPictures: (large: number, small?: number) => string;
  /** The headers of the two CSV reports. */
  readonly inventoryHeaders: readonly [
    file: string,
    numbers: string,
    different: string,
    hidden: string,
    sample: string,
    unread: string,
  ];
  readonly problemHeaders: readonly [
    file: string,
    sheet: string,
    row: string,
    column: string,
    header: string,
    value: string,
    reason: string,
  ];
  readonly labelHeader: string;

  readonly cannotCheck: (cause: string) => string;
  readonly cannotRedact: (cause: string) => string;
  readonly cannotMaskPages: (pages: string) => string;
  readonly misplacedText: (pages: string) => string;
  readonly removeBarcode: string;
  readonly redrawn: (pages: string) => string;
  /** `cell` is such as `[Sheet1]:2:3`. */
  readonly cannotFreeze: (cell: string) => string;
  readonly cannotFindPreview: string;
  /** Beside valid numbers, a few look-alikes are probably mistyped. Many suggest that all are serial numbers. */
  readonly lookAlikes: (count: number) => string;
  /** A sentence, which may follow another. */
  readonly doubtful: (counts: Doubtful) => string;
  readonly probablySerials: (lookAlikes: number) => string;
  /** What to do about a number that could not be masked. */
  readonly redactAdvice: Readonly<Partial<Record<FileType, string>>>;
  readonly leftOver: (places: string) => string;
  readonly notAWorkbook: string;
  readonly damaged: (detail: string) => string;
  readonly password: string;
  /** `max` has its unit. */
  readonly overLimit: Readonly<Record<keyof Limits, (max: string, line: number) => string>>;
  /** What follows it, where the user can set a limit. */
  readonly raiseLimit?: (limit: keyof Limits) => string;
  readonly nothingToCheck: string;

  readonly emptyCell: string;
  readonly unevaluated: string;
  readonly placeholder: string;
  readonly untidy: (canonical: string) => string;
  readonly droppedZeros: (padded: string) => string;
  readonly repeated: (firstPlace: string | undefined) => string;
  /** `last` is for a number that has a cell for each character. */
  readonly column: (position: number | string, header: string | undefined, last?: number | string) => string;
  /** One of several in a sheet. */
  readonly table: (line: number, title: string | undefined) => string;
  /** What was checked in one table. */
  readonly checkedIn: (columns: readonly string[], table: string | undefined) => string;
  /** Between what is said of two tables. */
  readonly semicolon: string;
  readonly checkSummary: (summary: CheckSummary) => string;
  readonly scanSummary: (summary: Omit<ScanSummary, 'type'>) => string;
}
