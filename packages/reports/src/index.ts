export { en } from './en.js';
export { printable } from './printable.js';
export { causeOf, reasonOf, tableName } from './reasons.js';
export type { Wording } from './wording.js';
export { zhTW } from './zh-TW.js';
