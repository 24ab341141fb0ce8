import {
  HOLDER_CODES,
  layoutWith,
  LEGACY_HOLDER_CODES,
  LENGTH,
  term,
  type PersonalId,
  type TaiwanId,
} from './rules.js';

export interface LegacyOption {
  /** Also accept the resident format issued before 2021, such as `AB23456789`. Off by default. */
  readonly legacy?: boolean | undefined;
}

const ASCII = 128;
/** The term of a character that is not allowed. No sum of allowed ones reaches it. */
const REFUSED = 1000;

/** Every ASCII character's term at every position, so that one look-up both checks and weighs it. */
function tabulate(holderCodes: string): Int16Array {
  const terms = new Int16Array(LENGTH * ASCII).fill(REFUSED);
  layoutWith(holderCodes).forEach((alphabet, index) => {
    for (const char of alphabet) terms[index * ASCII + char.charCodeAt(0)] = term(index, char);
  });
  return terms;
}

const TERMS = /* @__PURE__ */ tabulate(HOLDER_CODES);
const TERMS_WITH_LEGACY = /* @__PURE__ */ tabulate(HOLDER_CODES + LEGACY_HOLDER_CODES);

/**
 * Whether a value is a well-formed number, exactly as given. Allocates nothing.
 *
 * @example
 * ```ts
 * import { isValid } from '@taiwan-id/core';
 *
 * ['A123456789', 'A123456780', null].filter(isValid); // => ['A123456789']
 * isValid('AB23456789', { legacy: true }); // => true
 * ```
 */
export function isValid(value: unknown, options: { readonly legacy?: false | undefined }): value is TaiwanId;
export function isValid(value: unknown, options: LegacyOption | undefined): value is PersonalId;
// Last, because `list.filter(isValid)` infers from the last signature.
export function isValid(value: unknown): value is TaiwanId;
export function isValid(value: unknown, options?: LegacyOption): boolean {
  if (typeof value !== 'string' || value.length !== LENGTH) return false;
  // Written out, because a loop is a third slower.
  const c0 = value.charCodeAt(0);
  const c1 = value.charCodeAt(1);
  const c2 = value.charCodeAt(2);
  const c3 = value.charCodeAt(3);
  const c4 = value.charCodeAt(4);
  const c5 = value.charCodeAt(5);
  const c6 = value.charCodeAt(6);
  const c7 = value.charCodeAt(7);
  const c8 = value.charCodeAt(8);
  const c9 = value.charCodeAt(9);
  if ((c0 | c1 | c2 | c3 | c4 | c5 | c6 | c7 | c8 | c9) >= ASCII) return false;
  const terms = options?.legacy ? TERMS_WITH_LEGACY : TERMS;
  // prettier-ignore
  const sum =
    terms[c0]! + terms[c1 + ASCII]! + terms[c2 + 2 * ASCII]! + terms[c3 + 3 * ASCII]! + terms[c4 + 4 * ASCII]! +
    terms[c5 + 5 * ASCII]! + terms[c6 + 6 * ASCII]! + terms[c7 + 7 * ASCII]! + terms[c8 + 8 * ASCII]! + terms[c9 + 9 * ASCII]!;
  return sum < REFUSED && sum % 10 === 0;
}
