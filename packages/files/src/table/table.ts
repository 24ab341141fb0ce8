export interface Row {
  /** Where the row starts, from 1, as an editor or a spreadsheet shows it. */
  readonly line: number;
  readonly cells: readonly (string | undefined)[];
}

/** A text file, or one sheet of a workbook. */
export interface Table {
  readonly sheet?: string;
  readonly batches: AsyncIterable<readonly Row[]>;
}
