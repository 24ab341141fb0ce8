import { en as locale } from '@taiwan-id/i18n/en';
import type { Wording } from './wording.js';

const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;

export const en: Wording = {
  locale,
  fileTypes: {
    text: 'text',
    zip: 'a zip archive or an Office document (xlsx, docx)',
    'old-office': 'an old-format (.xls, .doc) or password-protected Office file',
    pdf: 'a PDF document',
    rtf: 'an RTF document',
    archive: 'an archive or a compressed file',
    'utf-32': 'UTF-32 text',
    binary: 'a binary file',
  },
  warnings: {
    'unknown-encoding':
      'the encoding does not look like UTF-8, UTF-16 or Big5, so full-width numbers and headers may be misread; save the file as UTF-8',
  },

  cannotCheck: (cause) => `cannot read ${cause}; save it as UTF-8 CSV, or as .xlsx with no password`,
  cannotRedact: (cause) => `cannot redact ${cause}`,
  notAWorkbook: 'it is a zip file but not an .xlsx workbook; unpack it, or save it as .xlsx or CSV',
  damaged: (detail) => `the workbook is damaged (${detail})`,
  password: 'the workbook is password-protected; save a copy with no password',
  overLimit: {
    inputBytes: (limit) => `it is larger than the limit of ${limit}`,
    recordCharacters: (limit, line) =>
      `the record at line ${line} is longer than the limit of ${limit} characters; a quote may be left open`,
    rowCells: (limit, line) => `the row at line ${line} has more cells than the limit of ${limit}`,
    uniqueNumbers: (limit) => `--unique can compare at most ${limit} different numbers`,
    bufferedBytes: (limit) =>
      `the workbook is larger than the limit of ${limit} for a pipe; name the file instead`,
    documentBytes: (limit) => `the workbook unpacks to more than the limit of ${limit}; save it as CSV`,
    sharedTextBytes: (limit) => `the workbook holds more text than the limit of ${limit}; save it as CSV`,
  },
  nothingToCheck: 'there are no numbers to check: the file or its column is empty.',

  emptyCell: 'The cell is empty.',
  unevaluated: 'The formula has no stored value; open the file in a spreadsheet and save it.',
  placeholder: 'All zeros is a placeholder for "no business", not a business number.',
  untidy: (canonical) => `The number is valid, but should be written ${canonical}.`,
  droppedZeros: (padded) => `The spreadsheet probably dropped its leading zeros: ${padded} is valid.`,
  repeated: (firstPlace) =>
    firstPlace ? `The number repeats ${firstPlace}.` : 'The number repeats an earlier one.',
  column: (position, header) => `column ${position}${header ? ` (${header})` : ''}`,
  checkSummary: ({ checked, valid, invalid, empty, tidied, duplicates }) =>
    `${checked} checked, ${valid} valid, ${invalid} invalid, ${empty} empty; ${tidied} needed tidying` +
    (duplicates ? `, ${duplicates} repeated.` : '.'),
  scanSummary: ({ files, skipped, matches }) =>
    `${count(matches, 'number')} found; ${count(files, 'file')} scanned, ${skipped} skipped.`,
};
