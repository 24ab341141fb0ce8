import { en as locale } from '@taiwan-id/i18n/en';
import type { Messages } from './messages.js';
import { usage } from './usage.en.js';

const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;

export const en: Messages = {
  locale,
  fields: { padding: ' ', separator: ': ' },
  usage,
  refusals: {
    length: (issue, kind) => [
      'Invalid length.',
      kind === 'personal'
        ? `An identification number must be exactly ${issue.expected} characters in length.`
        : locale.formatIssue(issue, kind),
    ],
    character: 'Invalid character:',
    characterRule: (expected) =>
      `Character at this position must be a character ${
        expected.kind === 'range'
          ? `in the range [${expected.from} .. ${expected.to}]`
          : `from the set {${expected.chars.join(', ')}}`
      }.`,
    checksum: 'Invalid checksum.',
  },
  countTooSmall: 'Count argument should be a non-zero natural number.',
  wouldAccept: (flags) => `This would be accepted with ${flags}.`,

  systemErrors: {
    ENOENT: 'no such file or folder',
    EACCES: 'permission denied',
    EISDIR: 'it is a folder',
    ENOTDIR: 'a part of the path is not a folder',
    ENOSPC: 'the disk is full',
  },
  cannotWrite: (target, cause) => `cannot write to ${target}: ${cause}`,
  readingKeyboard: 'No file was named, so type or paste the text, then press Ctrl-D.',
  unknownEncoding:
    'the encoding does not look like UTF-8, UTF-16 or Big5, so full-width numbers and headers may be misread; convert the file to UTF-8, or give --encoding',
  fileTypes: {
    zip: 'a zip archive or an Office document (xlsx, docx)',
    'old-office': 'an old-format (.xls, .doc) or password-protected Office file',
    pdf: 'a PDF document',
    rtf: 'an RTF document',
    archive: 'an archive or a compressed file',
    'utf-32': 'UTF-32 text',
    binary: 'a binary file',
  },

  skipped: (cause) => `skipped: ${cause}`,
  scanSummary: ({ files, skipped, matches }) =>
    `${count(matches, 'number')} found; ${count(files, 'file')} scanned, ${skipped} skipped.`,
  cannotRedact: (cause) => `cannot redact ${cause}`,
  notInBig5: 'the text is Big5, which lacks a character of --with',
  big5CameLate: 'the text turned out to be Big5 after --with had been written as UTF-8; give --encoding big5',

  cannotCheck: (cause) => `cannot read ${cause}; save it as UTF-8 CSV, or as .xlsx with no password`,
  recordTooLong: (line, limit) =>
    `the record at line ${line} is longer than the limit of ${limit} characters; a quote may be left open`,
  tooManyCells: (line, limit) => `the row at line ${line} has more cells than the limit of ${limit}`,
  notAWorkbook: 'it is a zip file but not an .xlsx workbook; unpack it, or save it as .xlsx or CSV',
  damagedWorkbook: (detail) => `the workbook is damaged (${detail})`,
  encryptedWorkbook: 'the workbook is password-protected; save a copy with no password',
  workbookTooLarge: {
    piped: (limit) => `the workbook is larger than the limit of ${limit} for a pipe; name the file instead`,
    unpacked: (limit) => `the workbook unpacks to more than the limit of ${limit}; save it as CSV`,
    text: (limit) => `the workbook holds more text than the limit of ${limit}; save it as CSV`,
  },
  noSuchSheet: (wanted, sheets) => `there is no sheet ${wanted}. The sheets are: ${sheets}`,
  noSuchColumn: (wanted) => `there is no column ${wanted}.`,
  noColumnFound: (kind) =>
    `found no column to check (looking for: ${kind}). Name one with --column, or give --kind.`,
  columnOfOtherKind: (name, kind) => ` There is a column for --kind ${kind} (${name}).`,
  headersAre: (headers) => ` The headers are: ${headers}`,
  nothingToCheck: 'there are no numbers to check: the file or its column is empty.',
  tooManyToCompare: (limit) => `--unique can compare at most ${limit} different numbers`,

  emptyCell: 'The cell is empty.',
  untidy: (canonical) => `The number is valid, but should be written ${canonical}.`,
  droppedZeros: (padded) => `The spreadsheet probably dropped its leading zeros: ${padded} is valid.`,
  repeated: (firstPlace) =>
    firstPlace ? `The number repeats ${firstPlace}.` : 'The number repeats an earlier one.',
  column: (position, header) => `column ${position}${header ? ` (${header})` : ''}`,
  checkedColumns: (table, columns) =>
    columns.length ? `${table}: checked ${columns.join(', ')}` : `${table}: no column to check`,
  checkSummary: ({ checked, valid, invalid, empty, tidied, duplicates }) =>
    `${checked} checked, ${valid} valid, ${invalid} invalid, ${empty} empty; ${tidied} needed tidying` +
    (duplicates ? `, ${duplicates} repeated.` : '.'),
};
