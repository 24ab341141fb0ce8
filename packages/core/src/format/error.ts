import type { ParseIssue, ParseResult } from './issue.js';

/**
 * What `parse` throws. Neither the message nor `issue` holds the input.
 *
 * @example
 * ```ts
 * import { parse, TaiwanIdError } from '@taiwan-id/core';
 *
 * try {
 *   parse('A123456780');
 * } catch (error) {
 *   error instanceof TaiwanIdError && error.issue; // => { code: 'invalid-checksum' }
 * }
 * ```
 */
export class TaiwanIdError extends Error {
  override readonly name: string = 'TaiwanIdError';
  readonly issue: ParseIssue;

  constructor(issue: ParseIssue) {
    super(explain(issue));
    this.issue = issue;
  }
}

export function unwrap<Value>(result: ParseResult<Value>): Value {
  if (result.success) return result.data;
  throw new TaiwanIdError(result.error);
}

// For developers' logs. Sentences for end users are in @taiwan-id/i18n.
function explain(issue: ParseIssue): string {
  switch (issue.code) {
    case 'invalid-type':
      return 'Invalid type: expected a string.';
    case 'invalid-length':
      return `Invalid length: ${issue.direction === 'too-long' ? 'more' : 'fewer'} than ${issue.expected} characters.`;
    case 'invalid-char': {
      const { index, expected } = issue;
      const allowed = expected.kind === 'range' ? `${expected.from}-${expected.to}` : expected.chars.join('');
      return `Invalid character at index ${index}: expected [${allowed}].`;
    }
    case 'invalid-checksum':
      return 'Invalid checksum.';
  }
}
