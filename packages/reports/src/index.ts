export { describeChecked } from './checked.js';
export { conceal, concealed } from './conceal.js';
export { csvHeader, csvRow, FORMULA, problemRow } from './csv.js';
export { folderRow, outcomeOf, redrawnIn, whyNotCopied } from './folder-record.js';
export { en } from './en.js';
export { areSerials, causesOf, FileTally, inventoryRow, type InventoryLine } from './inventory.js';
export { addDoubtful } from './doubtful.js';
export { judgeLookAlikes } from './look-alikes.js';
export { printable, unwrapped } from './printable.js';
export {
  causeOf,
  containerName,
  describePart,
  describePicture,
  positionOf,
  reasonOf,
  skipCause,
  tableName,
} from '@taiwan-id/files/internal';
export { describeRedrawn } from './redrawn.js';
export type { Outcome, Wording } from './wording.js';
export { zhTW } from './zh-TW.js';
export { groupOf, mayBePicture, UNREAD_GROUPS, type UnreadGroup } from './unread.js';
