import { unwrap } from '../format/error.js';
import type { ParseResult } from '../format/issue.js';
import { parseAs, type Format, type NormalizeOption } from '../format/parser.js';
import { tidy } from '../format/tidy.js';
import { isValid, type LegacyOption } from './is-valid.js';
import {
  HOLDER_CODES,
  HOLDER_CODES_WITH_LEGACY,
  layoutWith,
  type PersonalId,
  type TaiwanId,
} from './rules.js';

/** The options of `parse` and `safeParse`. */
export interface ParseOptions extends NormalizeOption, LegacyOption {}

interface CurrentFormatOptions extends NormalizeOption {
  readonly legacy?: false | undefined;
}

function formatWith(holderCodes: string): Format<PersonalId, LegacyOption> {
  return { layout: layoutWith(holderCodes), tidy, isValid };
}

const FORMAT = /* @__PURE__ */ formatWith(HOLDER_CODES);
const FORMAT_WITH_LEGACY = /* @__PURE__ */ formatWith(HOLDER_CODES_WITH_LEGACY);

/**
 * The ID, or the first thing wrong with the value. Never throws.
 *
 * @example
 * ```ts
 * import { safeParse } from '@taiwan-id/core';
 *
 * safeParse(' a123-456-789', { normalize: true }); // => { success: true, data: 'A123456789' }
 * safeParse('A123456780'); // => { success: false, error: { code: 'invalid-checksum' } }
 * ```
 */
export function safeParse(value: unknown, options?: CurrentFormatOptions): ParseResult<TaiwanId>;
export function safeParse(value: unknown, options?: ParseOptions): ParseResult<PersonalId>;
export function safeParse(value: unknown): ParseResult<TaiwanId>;
export function safeParse(value: unknown, options?: ParseOptions): ParseResult<PersonalId> {
  return parseAs(options?.legacy ? FORMAT_WITH_LEGACY : FORMAT, value, options);
}

/**
 * The ID, or a thrown `TaiwanIdError`.
 *
 * @example
 * ```ts
 * import { parse } from '@taiwan-id/core';
 *
 * parse('AB23456789', { legacy: true }); // => 'AB23456789'
 * parse('A12'); // throws TaiwanIdError: Invalid length
 * ```
 */
export function parse(value: unknown, options?: CurrentFormatOptions): TaiwanId;
export function parse(value: unknown, options?: ParseOptions): PersonalId;
export function parse(value: unknown): TaiwanId;
export function parse(value: unknown, options?: ParseOptions): PersonalId {
  return unwrap(safeParse(value, options));
}

/** Guards an ID argument from a JavaScript caller. */
export function requirePersonalId(id: PersonalId): PersonalId {
  return parse(id, { legacy: true });
}

/**
 * What a person typed, as canonical text: half-width, upper case, and without white space, invisible
 * characters, hyphens or dashes. It never guesses, so `O` does not become `0`, and `①` stays as it is.
 *
 * @example
 * ```ts
 * import { normalize } from '@taiwan-id/core';
 *
 * normalize(' ａ１２３-456 789'); // => 'A123456789'
 * ```
 */
export function normalize(text: string): string {
  return tidy(text);
}
