export { TaiwanIdError } from './format/error.js';
export type { ExpectedChars, ParseIssue, ParseResult } from './format/issue.js';
export { GENDERS, getGender, getIssuer, getResidentCategory, ISSUERS } from './personal/holder.js';
export type { Gender, Issuer, ResidentCategory } from './personal/holder.js';
export { isValid } from './personal/is-valid.js';
export { mask } from './personal/mask.js';
export { normalize, parse, safeParse, type ParseOptions } from './personal/parse.js';
export { checksum, fromParts, toParts, type Digit, type Parts } from './personal/parts.js';
export {
  getRegion,
  getRegionInfo,
  isRegion,
  REGIONS,
  type Region,
  type RegionInfo,
} from './personal/region.js';
export type { LegacyId, PersonalId, TaiwanId } from './personal/rules.js';
export { setGender, setIssuer, setRegion } from './personal/setters.js';
export { fromLiteral, fromSource, toSource } from './personal/source.js';
