import { Failure } from '../failure.js';

/** The most characters in one record of delimited text, or in one cell of a workbook. */
export const RECORD_LIMIT: number = 1024 * 1024;
/** The most cells in one row, as in Excel. */
export const COLUMN_LIMIT = 16_384;

export type WorkbookLimit = 'piped' | 'unpacked' | 'text';
const WORKBOOK_MIB: Record<WorkbookLimit, number> = { piped: 64, unpacked: 1024, text: 128 };

export function recordTooLong(line: number): Failure {
  return new Failure((messages) => messages.recordTooLong(line, RECORD_LIMIT.toLocaleString('en')));
}

export function tooManyCells(line: number): Failure {
  return new Failure((messages) => messages.tooManyCells(line, COLUMN_LIMIT.toLocaleString('en')));
}

/** A plain error, which the workbook reader reports as damage: Excel's cells hold 32,767 characters at most. */
export function enforceCellLimit(length: number): void {
  if (length > RECORD_LIMIT) throw new Error(`a cell is over the limit of ${RECORD_LIMIT} characters`);
}

export function enforceWorkbookLimit(limit: WorkbookLimit, bytes: number): void {
  if (bytes <= WORKBOOK_MIB[limit] * 1024 * 1024) return;
  throw new Failure((messages) => messages.workbookTooLarge[limit](`${WORKBOOK_MIB[limit]} MiB`));
}
