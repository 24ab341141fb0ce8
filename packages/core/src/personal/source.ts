import { diagnose } from '../format/diagnose.js';
import type { ParseResult } from '../format/issue.js';
import type { Checked } from './literal-check.js';
import { parse, safeParse } from './parse.js';
import { HOLDER_CODES, layoutWith, type TaiwanId } from './rules.js';

const OPENING = 'fromLiteral("';
const CLOSING = '")';
const CALL = /^\s*fromLiteral\s*\(\s*(["'])(.*)\1\s*\)\s*$/;

/**
 * An ID written in the source. The compiler checks it, check digit included, and it is checked again at
 * run time for JavaScript callers. A union of literals compiles only if every member is valid. The compiler
 * gives the same reason as `safeParse`, except that it may count an emoji as two characters.
 *
 * @example
 * ```ts
 * import { fromLiteral } from '@taiwan-id/core';
 *
 * fromLiteral('A123456789'); // => 'A123456789'
 * fromLiteral('A123456780'); // compile error: ID has invalid checksum.
 * fromLiteral('A12345678'); // compile error: An ID must have exactly 10 characters.
 * fromLiteral('A1_3456789'); // compile error: A1[_]3456789: the marked character must be a digit
 * fromLiteral(String(1)); // compile error: Expected a string literal. For any other string, use parse.
 * ```
 */
export function fromLiteral<Literal extends string>(literal: Checked<Literal>): TaiwanId {
  return parse(literal);
}

/**
 * An ID as the source text that makes it.
 *
 * @example
 * ```ts
 * import { parse, toSource } from '@taiwan-id/core';
 *
 * toSource(parse('A123456789')); // => 'fromLiteral("A123456789")'
 * ```
 */
export function toSource(id: TaiwanId): string {
  return OPENING + parse(id) + CLOSING;
}

/**
 * Reads what `toSource` wrote, without `eval`. An issue describes the quoted ID or, if the text is not such
 * a call, the whole text.
 *
 * @example
 * ```ts
 * import { fromSource } from '@taiwan-id/core';
 *
 * fromSource('fromLiteral("A123456789")'); // => { success: true, data: 'A123456789' }
 * ```
 */
export function fromSource(text: string): ParseResult<TaiwanId> {
  const call = typeof text === 'string' ? CALL.exec(text) : null;
  if (call) return safeParse(call[2]);
  const layout = [...OPENING.split(''), ...layoutWith(HOLDER_CODES), ...CLOSING.split('')];
  return { success: false, error: diagnose(text, layout) };
}
