export { en } from './en.js';
export type { Exclusion, Locale, NumberKind } from './locale.js';
export { zhTW } from './zh-TW.js';
