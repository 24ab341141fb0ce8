/**
 * For the command line and the page, which bundle it. It is not part of the contract.
 *
 * @example
 * ```ts
 * import { causeOf, reasonOf, skipCause, enFaults as en } from '@taiwan-id/files/internal';
 * import { containerName, describePart, describePicture, listPages, positionOf, tableName } from '@taiwan-id/files/internal';
 *
 * const cell = { file: 'a.xlsx', sheet: 'S', line: 2, column: 3 };
 * reasonOf({ ...cell, type: 'problem', value: '', code: 'empty' }, 'personal', en); // => 'The cell is empty.'
 * skipCause({ type: 'skipped', file: '-', format: 'pdf', code: 'damaged' }, en); // => 'it is damaged'
 * causeOf({ code: 'unsupported', format: 'text' }, 'redact', en); // => 'cannot redact text'
 *
 * const match = { ...cell, type: 'match', id: 'A12345****', part: 'comment', picture: true } as const;
 * containerName({ ...match, file: 'a.zip', inside: ['a.xlsx'] }); // => 'a.zip > a.xlsx[S]'
 * tableName(match) + positionOf(match, en); // => 'a.xlsx[S]:2:3 (comment, in a picture)'
 * [describePart(match, en), describePicture(match, en)]; // => ['comment', 'in a picture']
 * listPages([1, 2, 3, 7], en); // => '1-3, 7'
 * ```
 */
export { DATE_AFTER_WORD } from './search/dates.js';
export { IN_FOLDER } from './options.js';
export { MOST_RECORDS } from './records.js';
export { enFaults } from './wording/en.js';
export {
  causeOf,
  containerName,
  describePart,
  describePicture,
  listPages,
  positionOf,
  reasonOf,
  skipCause,
  tableName,
} from './wording/reasons.js';
export type { FaultWording } from './wording/wording.js';
export { zhTWFaults } from './wording/zh-TW.js';
