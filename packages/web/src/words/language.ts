import type { UnreadGroup, Wording } from '@taiwan-id/reports';

/** The page's own words, beside those that it shares with the command line. */
export interface Language {
  readonly wording: Wording;
  readonly tag: string;
  readonly name: string;
  readonly title: string;
  readonly views: Readonly<Record<'number' | 'check' | 'scan', string>>;
  readonly privacy: string;
  readonly footer: string;
  readonly cancel: string;
  readonly showMore: (left: number) => string;
  readonly kind: string;
  readonly unreadable: string;

  readonly label: string;
  readonly check: string;
  readonly sample: string;
  readonly valid: string;
  readonly validAs: (kind: string) => string;
  readonly testNumbers: string;
  readonly personalKinds: Readonly<Record<'national' | 'resident' | 'legacy', string>>;
  readonly others: string;
  readonly copy: string;
  readonly copied: (text: string) => string;
  readonly cannotCopy: string;

  readonly dropRoster: string;
  readonly chooseFile: string;
  readonly paste: string;
  readonly pasted: string;
  readonly repeats: string;
  readonly oneAtATime: string;
  readonly checking: string;
  readonly checkCancelled: string;
  readonly columns: string;
  readonly noColumn: string;
  readonly notChecked: (cause: string) => string;
  readonly counts: Readonly<Record<'checked' | 'valid' | 'invalid' | 'untidy' | 'empty', string>>;
  readonly noProblems: string;
  readonly bothKinds: string;
  readonly repeatsRow: (row: number) => string;
  readonly repeatsCell: (row: number, column: string, sheet: string | undefined) => string;
  readonly tidyAdvice: string;
  readonly copyTidied: (column: string, sheet: string | undefined, fromRow: number | undefined) => string;
  readonly pasteAt: (cell: string, rows: number) => string;
  readonly cannotCopyColumn: string;
  readonly downloadProblems: string;
  readonly problemsFile: string;

  readonly dropFiles: string;
  readonly readsPictures: string;
  readonly noPictures: string;
  readonly otherPage: string;
  readonly picturesSoFar: (count: number) => string;
  readonly numberInPicture: string;
  readonly numberInBarcode: string;
  readonly useOtherPage: string;
  readonly dropMore: string;
  readonly chooseFiles: string;
  readonly chooseFolder: string;
  readonly startOver: string;
  readonly mistyped: string;
  readonly legacy: string;
  readonly embedded: string;
  /** It follows the sentence on doubtful numbers. */
  readonly tickBoxes: string;
  readonly scanning: (done: number, total: number) => string;
  readonly notScanned: string;
  readonly unopened: string;
  readonly noFiles: string;
  readonly verdict: (files: number, toMend: number, toLookAt: number) => string;
  readonly unread: string;
  readonly unreadAdvice: string;
  readonly unreadGroups: Readonly<Record<UnreadGroup, string>>;
  readonly withNumbers: string;
  readonly clean: string;
  readonly states: Readonly<Record<'ready' | 'done' | 'refused' | 'unread' | 'dropped', string>>;
  readonly found: (numbers: number) => string;
  readonly mistypedCount: (count: number) => string;
  readonly serials: string;
  readonly hiddenCount: (hidden: number) => string;
  readonly outOfSight: string;
  readonly cell: (line: number, column: string) => string;
  readonly line: (line: number) => string;
  readonly andMore: (count: number) => string;
  /** The advice follows it. */
  readonly notMaskable: string;
  readonly mendByHand: string;

  readonly downloadInventory: string;
  readonly inventoryFile: string;
  readonly downloadMasked: string;
  readonly maskedPrefix: string;
  readonly downloadZip: (files: number) => string;
  readonly zipFile: string;
  readonly keepUnread: string;
  readonly packing: string;
  readonly packingFailed: string;
  readonly packed: (files: number, leftOut: number) => string;
  readonly leftOutFile: string;
  readonly leftOutHeaders: readonly [file: string, state: string, cause: string];
  readonly leftOut: string;
  readonly keptUnread: string;
}
