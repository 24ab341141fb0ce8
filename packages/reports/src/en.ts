import { enFaults } from '@taiwan-id/files/internal';
import type { Wording } from './wording.js';

const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;

const unreadPictures = (large: number, small = 0): string =>
  `${[large && count(large, 'large picture'), small && count(small, 'small picture')].filter(Boolean).join(' and ')} not read`;

export const en: Wording = {
  ...enFaults,
  warnings: {
    pictures: 'the document has pictures, which cannot be read; look at them yourself',
    signature: 'the document was signed, and the signature no longer holds',
    'unknown-encoding':
      'the encoding does not look like UTF-8, UTF-16 or Big5, so full-width numbers and headers may be misread; save the file as UTF-8',
  },

  unreadPictures,
  picturesRead: (pictures) => `${count(pictures, 'picture')} read; handwriting and poor scans can be missed.`,
  inventoryHeaders: [
    'File',
    'Numbers',
    'Different numbers',
    'Hidden numbers',
    'Sample',
    'Not fully read because',
  ],
  problemHeaders: ['File', 'Sheet', 'Row', 'Column', 'Header', 'Value', 'Problem'],
  labelHeader: 'Name',

  folder: {
    headers: [
      'File',
      'Outcome',
      'Name of the copy',
      'Numbers masked',
      'Look-alikes left',
      'Doubtful numbers left',
      'Pictures not read',
      'Reason',
      'Notes',
    ],
    outcomes: {
      masked: 'masked',
      copied: 'copied',
      'left-out': 'left out',
      'passed-over': 'passed over',
      stale: 'stale',
      withdrawn: 'withdrawn',
    },
    keptUnread: (cause) => `kept, though not read: ${cause}`,
    systemFile: 'a system file, which may hold old names and thumbnails',
    passedOver: 'passed over, as scan does',
    stale: 'the copy in the output is stale, so delete it and run again',
    withdrawn:
      'still in the output, but withdrawn from the source or excluded; delete it if it is not to be published',
  },

  redrawn: (pages) =>
    `${/\D/.test(pages) ? `pages ${pages} were redrawn as pictures` : `page ${pages} was redrawn as a picture`}, with the numbers painted out; the other text can still be searched`,
  lookAlikes: (number) => `${count(number, 'more value')} with a number's shape may be mistyped`,
  doubtful: ({ legacy, embedded }) => {
    const kinds = [
      legacy && `${legacy} in the old format`,
      embedded && `${embedded} joined to letters or digits`,
    ];
    return ` ${count(legacy + embedded, 'doubtful number')} passed over: ${kinds.filter(Boolean).join(', ')}.`;
  },
  probablySerials: (number) =>
    `probably serial numbers, since ${number} more of the same shape are not valid`,

  column: (position, header, last) =>
    (last ? `columns ${position} to ${last}` : `column ${position}`) + (header ? ` (${header})` : ''),
  table: (line, title) => `the table at line ${line}${title ? ` (${title})` : ''}`,
  checkedIn: (columns, table) =>
    (columns.length > 0 ? `checked ${columns.join(', ')}` : 'no column to check') +
    (table ? ` in ${table}` : ''),
  leftOutIn: (columns, table) =>
    `left out ${columns.join(', ')}${table ? ` in ${table}` : ''}, where values have a number's shape`,
  hiddenSheet: 'the sheet is hidden',
  semicolon: '; ',
  checkSummary: ({ checked, valid, invalid, empty, tidied, duplicates, passports, passedOver }) =>
    `${checked} checked, ${valid} valid, ${invalid} invalid, ${empty} empty; ${tidied} needed tidying` +
    (duplicates ? `, ${duplicates} repeated.` : '.') +
    (passports ? ` ${count(passports, 'passport number')} not checked.` : '') +
    (passedOver ? ` ${count(passedOver, 'other row')} passed over, such as a title or a total.` : ''),
  scanSummary: ({ files, skipped, entries, containers, matches, allowed, pictures = 0, smallPictures = 0 }) =>
    `${count(matches, 'number')} found${allowed === undefined ? '' : `, ${allowed} allowed`}; ${count(files, 'file')} scanned, ${skipped} skipped${entries > 0 ? `, and ${entries} ${entries === 1 ? 'entry' : 'entries'} skipped inside ${count(containers, 'file')}` : ''}${pictures + smallPictures > 0 ? `; ${unreadPictures(pictures, smallPictures)}` : ''}.`,
};
