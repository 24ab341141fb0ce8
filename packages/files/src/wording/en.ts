import { en as locale } from '@taiwan-id/i18n/en';
import type { FaultWording } from './wording.js';

export const enFaults: FaultWording = {
  locale,
  fileTypes: {
    text: 'text',
    zip: 'a zip archive, or an Office document of a kind that is not supported',
    'old-office': 'an old-format Office file',
    mail: 'an e-mail message',
    pdf: 'a PDF document',
    rtf: 'an RTF document',
    archive: 'an archive or a compressed file',
    'utf-32': 'UTF-32 text',
    binary: 'a picture or other binary file',
  },

  parts: {
    header: 'header or footer',
    note: 'note',
    comment: 'comment',
    deletion: 'deleted text',
    field: 'field',
    link: 'link',
    property: 'properties',
    name: 'name',
    cache: 'cached data',
    other: 'elsewhere in the file',
  },
  sheetName: 'name',
  page: (page) => `page ${page}`,
  hidden: 'hidden',
  list: (items) => items.join(', '),
  unread: { password: 'it is password-protected', damaged: 'it is damaged' },
  causes: {
    bug: 'taiwan-id failed on it, through a fault of its own; please report this',
    'no-webassembly': 'reading a picture or a PDF needs WebAssembly, which is turned off here',
  },
  undecodedPages: (pages) => `page ${pages} of the picture cannot be decoded`,
  undecodedStream: 'a part of the PDF is in an encoding that cannot be decoded',
  iWork: "it is from Apple's Numbers, Pages or Keynote; export it from there as Excel, Word or PowerPoint",
  inEntry: (entry, cause) => `in ${entry}, ${cause}`,
  onlyPictures: (pages) =>
    pages
      ? `only a picture on page ${pages}, or text that cannot be decoded`
      : 'it holds only pictures, which are not read',
  inPicture: 'in a picture',
  inBarcode: 'in a barcode',

  cannotMaskPages: (pages) => `page ${pages} cannot be masked without changing more than the number`,
  misplacedText: (pages) =>
    `page ${pages} has a number as invisible text with nothing drawn under it, so a picture may show it in another place`,
  removeBarcode: '; remove the barcode from the document, and try again',
  paintOut: '; paint the number out of the picture, and try again',
  cannotFreeze: (cell) =>
    `the formula at ${cell} uses a masked number, and has no stored result that can take its place; open the workbook in a spreadsheet program, save it as .xlsx, and redact that`,
  cannotFindPreview:
    "the picture of an embedded object may show a number's digits, and cannot be told from other pictures",
  redactAdvice: {
    pdf: '; redact the source document, and export it again',
    'old-office': '; save it in a current format, such as .docx or .xlsx, and redact that',
    rtf: '; save it in a current format, such as .docx, and redact that',
    archive: '; unpack it, and redact the folder',
  },
  leftOver: (places) => `nothing was written, because these could not be masked: ${places}`,
  cannotCheck: (cause) => `cannot read ${cause}; save it as UTF-8 CSV, or as .xlsx with no password`,
  cannotRedact: (cause) => `cannot redact ${cause}`,
  numberAt: (place) => `, and there is a number at ${place}`,
  notAWorkbook:
    'it is a document or a zip file but not an .xlsx workbook or an .ods; copy its table into a spreadsheet, or unpack it',
  damaged: (detail) => `the file is damaged (${detail})`,
  password: 'the file is password-protected; save a copy with no password',
  overLimit: {
    inputBytes: (limit) => `it is larger than the limit of ${limit}`,
    recordCharacters: (limit, line) =>
      `the record at line ${line} is longer than the limit of ${limit} characters; a quote may be left open`,
    rowCells: (limit, line) => `the row at line ${line} has more cells than the limit of ${limit}`,
    uniqueNumbers: (limit) => `at most ${limit} different numbers can be compared for repeats`,
    bufferedBytes: (limit) =>
      `it is larger than the limit of ${limit} on what is held in memory; if it is in a pipe or an archive, give the file itself`,
    documentBytes: (limit) => `the document unpacks to more than the limit of ${limit}`,
    wholeFileBytes: (limit) =>
      `the file, or one message in it, is larger than the limit of ${limit} for its format`,
    pdfBytes: (limit) => `the PDF needs more memory than the limit of ${limit}`,
    pixels: (limit) => `the picture has more pixels than the limit of ${limit}`,
    depth: (limit) => `it is nested deeper than the limit of ${limit}`,
    unpackedBytes: (limit) => `it unpacks to more than the limit of ${limit}`,
    unpackedRatio: (limit) => `it unpacks to more than the limit of ${limit} times its size`,
    seconds: (limit) => `reading it took longer than the limit of ${limit} seconds`,
    sharedTextBytes: (limit) => `the workbook holds more text than the limit of ${limit}; save it as CSV`,
  },
  nothingToCheck: 'there are no numbers to check: the file or its column is empty.',
  noSuchSheet: (wanted, sheets) => `there is no sheet ${wanted}. The sheets are: ${sheets}`,
  noSuchColumn: (wanted) => `there is no column ${wanted}.`,
  noColumnFound: (kind) => `found no column to check${kind ? ` (looking for: ${kind})` : ''}.`,
  replacement: 'the replacement',
  unencodable: (encoding, replacement) =>
    `the text is ${encoding}, which lacks a character of ${replacement}`,
  big5CameLate: (replacement) =>
    `the text turned out to be Big5 after ${replacement} had been written as UTF-8`,
  notText: 'a document cannot be given as plain text',
  isOutput: 'not read, because the output is going to it',
  cannotWrite: (target, cause) => `cannot write to ${target ?? 'the file'}${cause ? `: ${cause}` : ''}`,
  systemErrors: {
    ENOENT: 'no such file or folder',
    EACCES: 'permission denied',
    EPERM: 'permission denied; it may be read-only, or open in another program',
    EBUSY: 'it is in use by another program',
    EISDIR: 'it is a folder',
    ENOTDIR: 'a part of the path is not a folder',
    ENOSPC: 'the disk is full',
    EFBIG: 'the file has reached its size limit',
    EEXIST: 'it is there already, and is not overwritten',
    'not-a-file': 'it is a link or a device, which is not followed',
    'reserved-name': 'Windows allows no name of a device, and none that ends in a dot or a space',
    changed: 'it changed while it was being read; try again once nothing is writing to it',
    crashed: 'reading it took too much memory',
  },

  emptyCell: 'The cell is empty.',
  unevaluated: 'The formula has no stored value; open the file in a spreadsheet and save it.',
  placeholder: 'All zeros is a placeholder for "no business", not a business number.',
  untidy: (canonical) => `The number is valid, but should be written ${canonical}.`,
  droppedZeros: (padded) => `The spreadsheet probably dropped its leading zeros: ${padded} is valid.`,
  repeated: (firstPlace) =>
    firstPlace ? `The number repeats ${firstPlace}.` : 'The number repeats an earlier one.',
};
