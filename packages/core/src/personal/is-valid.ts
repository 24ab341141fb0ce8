import {
  HOLDER_CODES,
  HOLDER_CODES_WITH_LEGACY,
  layoutWith,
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
/** Added to the term of an allowed character. It dwarfs the sum, which so counts the allowed ones too. */
const ALLOWED = 1000;

/** Every ASCII character's term at every position, so that one look-up both checks and weighs it. */
function tabulate(holderCodes: string): Int16Array {
  const terms = new Int16Array(ASCII * LENGTH);
  layoutWith(holderCodes).forEach((alphabet, index) => {
    for (const char of alphabet) terms[char.charCodeAt(0) * LENGTH + index] = ALLOWED + term(index, char);
  });
  return terms;
}

const TERMS = /* @__PURE__ */ tabulate(HOLDER_CODES);
const TERMS_WITH_LEGACY = /* @__PURE__ */ tabulate(HOLDER_CODES_WITH_LEGACY);

/**
 * Whether a value is a well-formed number, exactly as given. Allocates nothing. There is no `normalize`
 * option, because untidy text would then get the type `TaiwanId`.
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
  // Written out, because a loop is a third slower. Beyond ASCII there is no term.
  const sum =
    (terms[value.charCodeAt(0) * LENGTH] ?? 0) +
    (terms[value.charCodeAt(1) * LENGTH + 1] ?? 0) +
    (terms[value.charCodeAt(2) * LENGTH + 2] ?? 0) +
    (terms[value.charCodeAt(3) * LENGTH + 3] ?? 0) +
    (terms[value.charCodeAt(4) * LENGTH + 4] ?? 0) +
    (terms[value.charCodeAt(5) * LENGTH + 5] ?? 0) +
    (terms[value.charCodeAt(6) * LENGTH + 6] ?? 0) +
    (terms[value.charCodeAt(7) * LENGTH + 7] ?? 0) +
    (terms[value.charCodeAt(8) * LENGTH + 8] ?? 0) +
    (terms[value.charCodeAt(9) * LENGTH + 9] ?? 0);
  return sum >= ALLOWED * LENGTH && sum % 10 === 0;
}
