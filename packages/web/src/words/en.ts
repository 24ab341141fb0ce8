import { en } from '@taiwan-id/reports';
import type { Language } from './language.js';

const count = (number: number, noun: string): string =>
  `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;

export const ENGLISH: Language = {
  wording: en,
  tag: 'en',
  name: 'English',
  title: 'Taiwan ID checker',
  views: { number: 'One number', check: 'Check a roster', scan: 'Find and mask IDs' },
  privacy:
    'Everything stays on this computer: the page is barred from connecting to anything, and stores nothing.',
  footer: 'A well-formed number may never have been issued, and a test number may belong to a real person.',
  cancel: 'Cancel',
  showMore: (left) => `Show more (${left} left)`,
  kind: 'Kind of number',
  unreadable: 'it could not be opened; it may have been moved, or be in use',

  label: 'National ID, resident certificate or business number',
  check: 'Check',
  sample: 'Generate a sample',
  valid: 'This number is well formed.',
  validAs: (kind) => `This is well formed (${kind}).`,
  lostZeros: (padded) =>
    `If this is a business number, it has lost its leading zeros, as happens in spreadsheets: ${padded} is well formed.`,
  testNumbers: 'Test numbers',
  personalKinds: {
    national: 'National ID',
    resident: 'Resident certificate',
    legacy: 'Resident certificate, old format',
  },
  others: 'Make others',
  howMany: (most) => `How many (up to ${most.toLocaleString('en')})`,
  copyAll: (all) => `Copy all ${all.toLocaleString('en')}`,
  copiedAll: (all) => `Copied ${count(all, 'number')}, one to a row.`,
  copy: 'Copy',
  copied: (text) => `Copied ${text}`,
  cannotCopy: 'The browser would not copy it. Select it and copy it yourself.',

  dropRoster: 'Drop a roster here: Excel, ODS, CSV or a plain list.',
  chooseFile: 'Choose a file',
  paste: 'Or paste a column from Excel',
  pasted: 'Pasted text',
  pastedRows: (rows) =>
    `${count(rows, 'row')}. Rows and columns are counted within what you pasted, not as in your sheet.`,
  repeats: 'Also list repeated numbers',
  oneAtATime: 'Only the first file is checked. Drop one at a time.',
  checking: 'Checking…',
  checkCancelled: 'Cancelled. The roster has not been checked.',
  columns: 'Columns to check',
  noColumn: 'No column was checked. Tick the one that holds the numbers, or choose another kind of number.',
  notChecked: (cause) => `The check is not complete, because ${cause}`,
  counts: {
    checked: 'Checked',
    valid: 'Correct',
    invalid: 'With a problem',
    untidy: 'To tidy',
    empty: 'Left blank',
  },
  noProblems: 'Every number is well formed.',
  blankRows: (first, all) =>
    `Blank rows (${all}): ${first.join(', ')}${all > first.length ? '…' : '.'} See whether someone there has no number.`,
  takenForHeader: (text) => `“${text}” was taken for the header, and was not checked.`,
  bothKinds: 'IDs and business numbers, mixed',
  repeatsRow: (row) => `The number repeats row ${row}.`,
  repeatsCell: (row, column, sheet) =>
    `The number repeats row ${row}, column ${column}${sheet ? ` of ${sheet}` : ''}.`,
  tidyAdvice: 'Some numbers are right, but are written in a way that another system may refuse.',
  copyTidied: (column, sheet, fromRow) =>
    `Copy column ${column}${sheet ? ` of ${sheet}` : ''}${fromRow ? ` from row ${fromRow}` : ''}, tidied`,
  pasteAt: (cell, rows) =>
    `Copied ${count(rows, 'row')}. Clear any filter in your sheet, select cell ${cell}, and paste.`,
  severalColumns:
    'Every column comes back as text. To keep amounts, dates and formulas, paste only the column of numbers here.',
  copyPasted: 'Copy what you pasted, tidied',
  pasteBack: (rows, firstText, above, left) => {
    const steps = [above && `${count(above, 'row')} above`, left && `${count(left, 'column')} left of`];
    const place = steps.filter(Boolean).join(' and ') || 'that holds';
    return `Copied ${count(rows, 'row')}. Where you copied them from, select the cell ${place} the first “${firstText}”, and paste. If a filter was hiding rows, do not paste: clear it, and copy the cells again.`;
  },
  cannotCopyColumn: 'The browser would not copy it. The list below has each tidied number.',
  downloadProblems: 'Download the list (CSV)',
  problemsFile: 'problems.csv',

  dropFiles: 'Drop files or a folder here: Word, Excel, PowerPoint, ODF, PDF, mail, zip or text.',
  readsPictures: 'This page also reads scans and photos, at several seconds a page.',
  noPictures: 'This page does not read scans or photos.',
  otherPage: 'The larger page does (ocr.html, kept beside this one).',
  picturesSoFar: (pictures) => `, and ${count(pictures, 'page')} of pictures`,
  useOtherPage: '; the larger page, ocr.html, can find it there',
  numberInBarcode: 'a barcode holds a number',
  numberInPicture: 'a picture shows a number; paint over it yourself, or leave the picture out',
  dropMore: 'Drop more files here to add them to the results.',
  chooseFiles: 'Choose files',
  chooseFolder: 'Choose a folder',
  startOver: 'Start over',
  mistyped: 'Also take numbers that look mistyped',
  legacy: 'Take every number in the old resident format (invoice numbers can look the same)',
  embedded: 'Take every number joined to other letters or digits, as in bank files',
  tickBoxes: ' The boxes above take such numbers too.',
  scanning: (done, total) => `Searching: ${done} of ${total} files done`,
  setAside: {
    cancelled: 'the search was cancelled before it',
    changed: 'it has been changed or moved since it was chosen, or is in use; choose it again',
  },
  searchRest: (files) => `Search the remaining ${count(files, 'file')}`,
  namesakes: 'Files with the same name',
  namesakesAdvice:
    'The browser does not say where a file is kept, so both of each pair are listed. If the later one is a mended version of the earlier, replace that before you download. If they are different files, do nothing.',
  replaceWith: (older, newer) => `Replace “${older}” with the later “${newer}”`,
  unopened: 'the browser would not open it; drop it by itself, or use the button',
  noFiles: 'There are no files in that folder.',
  verdict: (files, toMend, toLookAt) => {
    const work = [
      toMend && `${count(toMend, 'file')} to mend`,
      toLookAt && `${count(toLookAt, 'file')} to look at yourself`,
    ];
    return toMend + toLookAt > 0
      ? `You have ${work.filter(Boolean).join(' and ')}, out of ${files.toLocaleString('en')}.`
      : `No ID was found in ${count(files, 'file')}.`;
  },
  noBarcodes:
    'Barcodes and QR codes were not read, except in icons, and may hold IDs. The larger page, ocr.html, reads them.',
  unread: 'To look at yourself',
  unreadAdvice: 'These were not fully read, and may hold IDs.',
  unreadGroups: {
    ocr: 'Scans that were masked',
    'no-text': 'Scanned documents',
    damaged: 'Damaged files',
    password: 'Files with a password',
    other: 'Files that could not be read',
    pictures: 'Documents with large pictures',
    binary: 'Photos and other files with no text',
  },
  maskedByOcr: 'the numbers that could be read were painted out, but others may still be legible',
  withNumbers: 'Files with IDs',
  clean: 'Read, with no ID found',
  states: {
    ready: 'Can be masked',
    dropped: 'System file: left out',
    done: 'Masked copy downloaded',
    refused: 'Mend it yourself',
    unread: 'Not fully read',
  },
  found: (numbers) => count(numbers, 'ID'),
  mistypedCount: (mistyped) => `${mistyped} may be mistyped`,
  serials: 'probably serial numbers',
  hiddenCount: (hidden) => `${hidden} out of sight`,
  outOfSight: 'in a hidden place',
  cell: (line, column) => `cell ${column}${line}`,
  line: (line) => `line ${line}`,
  andMore: (more) => `and ${more} more`,
  notMaskable: 'some of its numbers cannot be masked here',
  mendByHand: '; open it, and remove them by hand',
  stays: (numbers, box) =>
    `The copy keeps ${count(numbers, 'possible ID')} whole, even where this page shows stars. To mask ${numbers === 1 ? 'it' : 'them'}, tick “${box}”.`,
  namesStay: (names) =>
    `The copy keeps names inside this file whole, though this page shows stars: ${names.join(', ')}. If those are IDs, rename them in the original, and choose it again.`,

  downloadInventory: 'Download the inventory (CSV)',
  inventoryFile: 'inventory.csv',
  downloadMasked: 'Download a masked copy',
  maskedPrefix: 'masked-',
  downloadZip: (files) => `Download all, masked (zip of ${count(files, 'file')})`,
  zipFile: 'masked.zip',
  keepUnread: 'I have looked at the files that were not fully read; put them in the zip too',
  packing: 'Preparing the download…',
  packingFailed: 'Nothing was downloaded. The browser may be short of memory; try fewer files at a time.',
  changedSince: (first, all) =>
    `Nothing was downloaded. Changed or moved since the search: ${first.join(', ')}${all > first.length ? ` and ${all - first.length} more` : ''}. Choose ${all === 1 ? 'it' : 'them'} again, or download the rest without ${all === 1 ? 'it' : 'them'}.`,
  packed: (files, leftOut) =>
    `Downloaded ${count(files, 'file')}${leftOut ? `, with ${leftOut} left out` : ''}. record.csv in the zip says what became of each; keep it for yourself. The originals are unchanged.`,
  recordFile: 'record.csv',
  leftOut: 'left out of the zip',
  keptUnread: 'in the zip; look at it first',
};
