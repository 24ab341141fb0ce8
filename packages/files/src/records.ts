// What the package yields. Keys that do not apply are left out.
import type { ParseIssue } from '@taiwan-id/core';
import type { Limits } from './limits.js';

/** The kinds of number that `check` knows. */
export type NumberKind = 'personal' | 'business' | 'mobile-barcode' | 'donation-code' | 'citizen-certificate';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'big5' | 'gbk' | 'shift_jis';

/** What a file is, going by its content. */
export type FileType =
  'text' | 'zip' | 'old-office' | 'pdf' | 'rtf' | 'mail' | 'archive' | 'utf-32' | 'binary';

/** Where text is, when it is not in the body. */
export type Part =
  'header' | 'note' | 'comment' | 'deletion' | 'field' | 'link' | 'property' | 'name' | 'cache' | 'other';

/** A number that `scan` found. */
export interface Match {
  readonly type: 'match';
  readonly file: string;
  /** The entries and attachments that lead to it, outermost first. */
  readonly inside?: readonly string[];
  /** A PDF's page or a slide, from 1. */
  readonly page?: number;
  readonly sheet?: string;
  readonly part?: Part;
  /** The file marks its sheet, row, column or run of text as hidden. */
  readonly hidden?: true;
  /**
   * From 1. In a sheet these are the cell's. Elsewhere `line` counts the lines or paragraphs of the page, slide or part,
   * and `column` counts characters.
   */
  readonly line: number;
  readonly column: number;
  /** Masked, unless `reveal` is on. */
  readonly id: string;
  /** It is a look-alike, under the option `mistyped`. */
  readonly mistyped?: true;
  /** It was read from a picture, under the option `ocr`. `line` and `column` then count in that. */
  readonly picture?: true;
  /** It was read from a barcode or a QR code, and `picture` is there too. */
  readonly barcode?: true;
  /** Under the option `context`: about 30 characters on each side, or the row's other cells, with every number masked. */
  readonly context?: { readonly before: string; readonly after: string };
}

/** Something that `scan` could not read. */
export interface Skipped {
  readonly type: 'skipped';
  readonly file: string;
  readonly inside?: readonly string[];
  readonly format: FileType;
  readonly code: 'unsupported' | 'password' | 'damaged' | 'no-text' | 'over-limit';
  /** For `no-text`: the pages that are only a picture. Otherwise, those of a TIFF file that were not decoded. */
  readonly pages?: readonly number[];
  /** For `over-limit`: which limit, and its value. */
  readonly limit?: keyof Limits;
  readonly max?: number;
  /** For `unsupported`, where the file is not to blame: a fault of ours, or a host that forbids what PDF needs. */
  readonly cause?: 'bug' | 'no-webassembly';
  /** For `unsupported`: it is a file of Apple's Numbers, Pages or Keynote. */
  readonly iWork?: true;
}

/** `pictures` and the counts after it are left out when they are 0. */
export interface ScanSummary {
  readonly type: 'summary';
  /** Files that were read to the end. */
  readonly files: number;
  /** `skipped` records: one for each file, entry or attachment that was not. */
  readonly skipped: number;
  readonly matches: number;
  /** Numbers passed over because of `allow`. It is there only with that option. */
  readonly allowed?: number;
  /** Pictures that are large enough to hold a page, a card or a screen, in files that were otherwise read. */
  readonly pictures?: number;
  /** The other pictures there that have the pixels to show a number. */
  readonly smallPictures?: number;
  /** Pictures and scanned pages that were read, under the option `ocr`. That is never proof that they are clean. */
  readonly picturesRead?: number;
  /** Values that had a number's shape and were not valid: mistyped numbers, or serials. */
  readonly lookAlikes?: number;
  readonly doubtful?: Doubtful;
}

/** Valid numbers that nothing showed to be IDs, and that are no matches: how many each option would have taken. */
export interface Doubtful {
  readonly legacy: number;
  readonly embedded: number;
}

/** The work goes on, but its result may not be what was wanted. */
export interface Warning {
  readonly type: 'warning';
  readonly file: string;
  /** `pictures` were not read, and a `signature` no longer holds. */
  readonly code: 'unknown-encoding' | 'pictures' | 'signature';
}

/** An error, and a report's line for one file, lists no more matches or unread parts than this. */
export const MOST_RECORDS = 20;

/** What became of one file of a folder. Its name is masked. A count is left out when it is 0. */
export interface FolderRecord extends Pick<ScanSummary, 'pictures' | 'smallPictures' | 'picturesRead'> {
  /** `passed-over` is for `.git` and `node_modules`, for system files, and for one that is `withdrawn`. */
  readonly type: 'copied' | 'masked' | 'left-out' | 'passed-over';
  readonly file: string;
  /** The path of its copy inside the output folder. */
  readonly copy?: string;
  /** How many were masked, apart from those in its path. */
  readonly numbers?: number;
  /** Those that are left in the copy. */
  readonly lookAlikes?: number;
  /** Those that are left in the copy. */
  readonly doubtful?: Doubtful;
  /** Finder or Explorer left it in the folder, as they do `.DS_Store` and `Thumbs.db`. */
  readonly systemFile?: true;
  /** The first of what could not be read. Without `keepUnread` or `keep`, that leaves the file out. */
  readonly unread?: readonly Skipped[];
  /** Any other reason that it was left out. A link or a device has the code `not-a-file`. */
  readonly error?: Error;
  readonly warnings?: readonly Warning['code'][];
  /** The pages of a PDF that became pictures, from 1. */
  readonly redrawn?: readonly number[];
  /** The same, for each PDF inside the file. */
  readonly redrawnInside?: readonly {
    readonly inside: readonly string[];
    readonly pages: readonly number[];
  }[];
  /** The output had this very copy already. */
  readonly unchanged?: true;
  /** It is `left-out`, and the output has some other file in its place, such as an earlier run's copy. */
  readonly stale?: true;
  /** `file` is in the output, and is the copy of nothing in the folder. */
  readonly withdrawn?: true;
}

/** A column of a roster. */
export interface Column {
  readonly file: string;
  readonly sheet?: string;
  /** The workbook hides its sheet. */
  readonly hidden?: true;
  /** From 1. */
  readonly column: number;
  /** Where the number has a cell for each character: the last of them. */
  readonly lastColumn?: number;
  readonly header?: string;
  /** Where a sheet or a file has several tables, one under another: the line of this one's header, and its title. */
  readonly table?: { readonly line: number; readonly title?: string };
}

export interface Cell extends Omit<Column, 'table' | 'hidden'> {
  /** Where its row starts, from 1. */
  readonly line: number;
  /** The spreadsheet's row, where that is not `line`, as after a CSV cell of several lines. */
  readonly row?: number;
}

/** A cell that `check` refused. */
export interface Problem extends Cell {
  readonly type: 'problem';
  /** The cell's text, or only its number if it also has a label or another line. It is not masked. */
  readonly value: string;
  /** `unevaluated` is a formula with no stored value. */
  readonly code: ParseIssue['code'] | 'not-allowed' | 'untidy' | 'empty' | 'duplicate' | 'unevaluated';
  /** For a locale to word. It is there when the value is not a valid number. */
  readonly issue?: ParseIssue;
  /** The valid number that was meant: tidied, or with the zeros that a spreadsheet dropped. */
  readonly suggestion?: string;
  /** The value is all zeros, which stands for "no business". */
  readonly placeholder?: true;
  /** Where a duplicate first stood, if that is still known. */
  readonly first?: Cell;
  /** The row's name cell, under the option `label`. */
  readonly label?: string;
  /** Where `kind` is a list: the one that `issue` is about. */
  readonly kind?: NumberKind;
}

/** A cell of a checked column, good or bad. */
export interface CheckedCell extends Cell {
  /** Only in the tables under the first, since it is not known before then that there are several. */
  readonly table?: NonNullable<Column['table']>;
  readonly row: number;
  /** The cell, with the valid number that it holds or was meant to in its canonical form. */
  readonly tidied: string;
  /** With `lastColumn`: the same, as the cells from `column` to that. */
  readonly boxes?: readonly string[];
  /** Its row is no one's: a total, a title, a line of signatures or a blank. */
  readonly passedOver?: true;
  /** It is a formula with no stored value. */
  readonly unevaluated?: true;
}

/** A person in a roster. Two tables side by side give two for a row. */
export interface CheckedRow extends Pick<Cell, 'file' | 'sheet' | 'line'> {
  /** The spreadsheet's row, from 1. */
  readonly row: number;
  /** One for each of `cells`, and `''` where a column has none. */
  readonly headers: readonly string[];
  /** The cells of the person's table, as they are stored. */
  readonly cells: readonly string[];
  /** The name, where a column has names. */
  readonly label?: string;
  /** One for each checked column. */
  readonly numbers: readonly CheckedNumber[];
}

/** A checked cell of a person's row. It has one of `id`, `problem` and `passport`, or none if it is empty. */
export interface CheckedNumber extends Pick<Column, 'column' | 'header'> {
  /** The valid number, in its canonical form. */
  readonly id?: string;
  readonly problem?: Problem;
  /** A value that is no attempt at an ID, under a header that allows passports. */
  readonly passport?: string;
}

export interface CheckSummary {
  readonly type: 'summary';
  /** `valid + invalid`. */
  readonly checked: number;
  readonly valid: number;
  readonly invalid: number;
  /** Rows with content, but with no number in any checked column. */
  readonly empty: number;
  /** Good numbers that were not written canonically. */
  readonly tidied: number;
  /** Repeats, which also count as invalid. */
  readonly duplicates: number;
  /** Rows with content that are neither people's nor a checked table's header: titles, totals, notes. */
  readonly passedOver?: number;
  /** Values that are no attempt at an ID, under a header that allows passports. They are not in `checked`. */
  readonly passports?: number;
  readonly columns: readonly Column[];
  /** Columns that were not checked, though they have cells with a number's shape. */
  readonly leftOut?: readonly Column[];
}

/** A text file or a sheet that `check` has finished. */
export interface CheckedTable {
  readonly file: string;
  readonly sheet?: string;
  readonly hidden?: true;
  readonly checked: readonly Column[];
  /** Columns that were not checked, though they have cells with a number's shape. */
  readonly leftOut?: readonly Column[];
  /** Every column that holds anything. With no header row, `header` is the first row's cell. */
  readonly columns: readonly Column[];
  /** With no column of the kind asked for: the kinds that have one. */
  readonly otherKinds: readonly NumberKind[];
}

/** The object without its `undefined` values, so that it equals what its JSON gives back. */
export function compact<Shape extends object>(fields: {
  [Key in keyof Shape]: Shape[Key] | undefined;
}): Shape {
  const result: Partial<Record<keyof Shape, unknown>> = {};
  for (const key in fields) if (fields[key] !== undefined) result[key] = fields[key];
  return result as Shape;
}
