import type { Wording } from '@taiwan-id/reports';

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
  readonly counts: Readonly<Record<'checked' | 'valid' | 'invalid' | 'empty', string>>;
  readonly noProblems: string;
  readonly downloadProblems: string;
  readonly problemsFile: string;

  readonly dropFiles: string;
  readonly chooseFiles: string;
  readonly chooseFolder: string;
  readonly legacy: string;
  readonly embedded: string;
  readonly scanning: (done: number, total: number) => string;
  readonly notScanned: string;
  readonly unopened: string;
  readonly noFiles: string;
  readonly totals: Readonly<Record<'files' | 'withNumbers' | 'numbers' | 'unread', string>>;
  readonly unreadAdvice: string;
  readonly clean: string;
  readonly found: (numbers: number) => string;
  readonly hiddenCount: (hidden: number) => string;
  readonly cell: (line: number, column: string) => string;
  readonly line: (line: number) => string;
  readonly andMore: (count: number) => string;
  readonly downloadInventory: string;
  readonly inventoryFile: string;
  readonly downloadMasked: string;
  readonly masking: string;
  readonly maskedPrefix: string;
  readonly masked: string;
}
