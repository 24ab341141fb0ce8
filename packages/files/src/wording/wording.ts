import type { Locale } from '@taiwan-id/i18n';
import type { Limits } from '../limits.js';
import type { FileType, Match, Skipped } from '../records.js';

/** What is said of a bad cell or a bad file, in one language. It names no flag and no button. */
export interface FaultWording {
  readonly locale: Locale;
  readonly fileTypes: Readonly<Record<FileType, string>>;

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
  readonly iWork: string;
  readonly inEntry: (entry: string, cause: string) => string;
  readonly onlyPictures: (pages: string | undefined) => string;
  readonly inPicture: string;
  readonly inBarcode: string;

  readonly cannotCheck: (cause: string) => string;
  readonly cannotRedact: (cause: string) => string;
  /** It follows `cannotRedact`. */
  readonly numberAt: (place: string) => string;
  readonly cannotMaskPages: (pages: string) => string;
  readonly misplacedText: (pages: string) => string;
  readonly removeBarcode: string;
  readonly paintOut: string;
  /** `cell` is such as `[Sheet1]:2:3`. */
  readonly cannotFreeze: (cell: string) => string;
  readonly cannotFindPreview: string;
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
  readonly noSuchSheet: (wanted: string, sheets: string) => string;
  readonly noSuchColumn: (wanted: string) => string;
  /** `kind` names what was looked for. */
  readonly noColumnFound: (kind?: string) => string;
  /** What to call the text that takes a number's place, with any spaces that it needs around it. */
  readonly replacement: string;
  readonly unencodable: (encoding: string, replacement: string) => string;
  readonly big5CameLate: (replacement: string) => string;
  readonly notText: string;
  readonly isOutput: string;
  readonly cannotWrite: (target: string | undefined, cause: string) => string;
  readonly systemErrors: Readonly<
    Record<
      | 'ENOENT'
      | 'EACCES'
      | 'EPERM'
      | 'EBUSY'
      | 'EISDIR'
      | 'ENOTDIR'
      | 'ENOSPC'
      | 'EFBIG'
      | 'EEXIST'
      | 'changed'
      | 'crashed'
      | 'reserved-name'
      | 'not-a-file',
      string
    >
  >;

  readonly emptyCell: string;
  readonly unevaluated: string;
  readonly placeholder: string;
  readonly untidy: (canonical: string) => string;
  readonly droppedZeros: (padded: string) => string;
  readonly repeated: (firstPlace: string | undefined) => string;
}
