import type { CheckSummary, Doubtful, ScanSummary, Warning } from '@taiwan-id/files';
import type { FaultWording } from '@taiwan-id/files/internal';
import type { FolderRecord } from '@taiwan-id/files/node';

export type Outcome = FolderRecord['type'] | 'stale' | 'withdrawn';

/** What is said of files and cells in one language. It names no flag and no button. */
export interface Wording extends FaultWording {
  readonly warnings: Readonly<Record<Warning['code'], string>>;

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

  /** The record of a folder's copy. */
  readonly folder: {
    readonly headers: readonly [
      file: string,
      outcome: string,
      copy: string,
      numbers: string,
      lookAlikes: string,
      doubtful: string,
      pictures: string,
      reason: string,
      notes: string,
    ];
    readonly outcomes: Readonly<Record<Outcome, string>>;
    readonly keptUnread: (cause: string) => string;
    readonly systemFile: string;
    readonly passedOver: string;
    readonly stale: string;
    readonly withdrawn: string;
  };

  readonly redrawn: (pages: string) => string;
  /** Beside valid numbers, a few look-alikes are probably mistyped. Many suggest that all are serial numbers. */
  readonly lookAlikes: (count: number) => string;
  /** A sentence, which may follow another. */
  readonly doubtful: (counts: Doubtful) => string;
  readonly probablySerials: (lookAlikes: number) => string;

  /** `last` is for a number that has a cell for each character. */
  readonly column: (position: number | string, header: string | undefined, last?: number | string) => string;
  /** One of several in a sheet. */
  readonly table: (line: number, title: string | undefined) => string;
  /** What was checked in one table. */
  readonly checkedIn: (columns: readonly string[], table: string | undefined) => string;
  /** The columns of one table that were not checked, though they have values with a number's shape. */
  readonly leftOutIn: (columns: readonly string[], table: string | undefined) => string;
  readonly hiddenSheet: string;
  /** Between what is said of two tables. */
  readonly semicolon: string;
  readonly checkSummary: (summary: CheckSummary) => string;
  /** `skipped` counts files. `entries` counts what was skipped inside others, and `containers` those files. */
  readonly scanSummary: (
    summary: Omit<ScanSummary, 'type'> & Record<'entries' | 'containers', number>,
  ) => string;
}
