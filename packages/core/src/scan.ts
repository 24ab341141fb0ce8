import { fold, tidy } from './format/tidy.js';
import { isValid, type LegacyOption } from './personal/is-valid.js';
import { LENGTH, type PersonalId, type TaiwanId } from './personal/rules.js';
import { standsAlone } from './text/boundary.js';
import { LAST_FOUR_DIGITS, PLAIN, plainOrSpaced, STARTS_WITH_CAPITAL } from './text/shapes.js';

/** A number found in a text. `text.slice(start, end)` is how it was written; `id` is canonical. */
export interface Match<Id extends PersonalId = TaiwanId> {
  readonly id: Id;
  readonly start: number;
  readonly end: number;
}

/** The options of `findAll`. All are off by default. */
export interface FindOptions extends LegacyOption {
  /** Also find `A-123456789`, `A123 456 789` and `A 1 2 3 4 5 6 7 8 9`, and pass over invisible characters. */
  readonly spaced?: boolean | undefined;
  /** Find a number with a capital letter whatever touches it, as in a fixed-width file. */
  readonly embedded?: boolean | undefined;
}

/** The options of `redact`. */
export interface RedactOptions extends FindOptions {
  /** What to put in place of each whole number. By default its last four digits become `*`. */
  readonly replace?: string | ((id: PersonalId) => string) | undefined;
}

/**
 * Every valid number in a text, in either case and either width, that is not part of a longer run of
 * letters and digits. The old format is opt-in, because invoice numbers have its shape.
 *
 * @example
 * ```ts
 * import { findAll } from '@taiwan-id/core/scan';
 *
 * findAll('身分證字號a123456789，訂單XA123456789'); // => [{ id: 'A123456789', start: 5, end: 15 }]
 * findAll('A123 456 789', { spaced: true }); // => [{ id: 'A123456789', start: 0, end: 12 }]
 * ```
 */
export function findAll(
  text: string,
  options?: FindOptions & { readonly legacy?: false | undefined },
): Match[];
export function findAll(text: string, options?: FindOptions): Match<PersonalId>[];
export function findAll(text: string, options?: FindOptions): Match<PersonalId>[] {
  if (typeof text !== 'string') throw new TypeError('text must be a string.');
  const matches: Match<PersonalId>[] = [];
  const candidates = options?.spaced ? plainOrSpaced() : PLAIN;
  candidates.lastIndex = 0;
  for (let found = candidates.exec(text); found; found = candidates.exec(text)) {
    const start = found.index;
    const end = candidates.lastIndex;
    const id = end - start === LENGTH ? fold(found[0]) : tidy(found[0]);
    const mayTouch = options?.embedded && STARTS_WITH_CAPITAL.test(found[0]);
    if (isValid(id, options) && (mayTouch || standsAlone(text, start, end))) matches.push({ id, start, end });
    // The real start may be one further on, as in `\nA123456789`.
    else candidates.lastIndex = start + 1;
  }
  return matches;
}

/**
 * The text with every number that `findAll` finds hidden, and nothing else changed.
 *
 * @example
 * ```ts
 * import { redact } from '@taiwan-id/core/scan';
 *
 * redact('upload id_A123456789.pdf'); // => 'upload id_A12345****.pdf'
 * redact('GET /q?id=%22A123456789%22', { replace: '[ID]' }); // => 'GET /q?id=%22[ID]%22'
 * ```
 */
export function redact(text: string, options?: RedactOptions): string {
  const replace = options?.replace;
  if (!['undefined', 'string', 'function'].includes(typeof replace)) {
    throw new TypeError('replace must be a string or a function.');
  }
  let result = '';
  let copied = 0;
  for (const { id, start, end } of findAll(text, options)) {
    const hidden =
      typeof replace === 'function'
        ? replace(id)
        : (replace ?? text.slice(start, end).replace(LAST_FOUR_DIGITS, '*'));
    result += text.slice(copied, start) + hidden;
    copied = end;
  }
  return result + text.slice(copied);
}
