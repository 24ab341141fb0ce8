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
  const terms = options?.legacy ? TERMS_WITH_LEGACY : TERMS;
  let sum = 0;
  for (let index = 0; index < LENGTH; index++) {
    const code = value.charCodeAt(index);
    if (code >= ASCII) return false;
    sum += terms[index * ASCII + code] as number;
  }
  return sum < REFUSED && sum % 10 === 0;
}
