import { fold } from './format/tidy.js';
import { isValid, type LegacyOption } from './personal/is-valid.js';
import { hideEnd } from './personal/mask.js';
import type { PersonalId, TaiwanId } from './personal/rules.js';
import { standsAlone } from './text/boundary.js';

/** A number found in a text. `text.slice(start, end)` is how it was written; `id` is canonical. */
export interface Match<Id extends PersonalId = TaiwanId> {
  readonly id: Id;
  readonly start: number;
  readonly end: number;
}

/** The options of `redact`. */
export interface RedactOptions extends LegacyOption {
  /** What to put in place of each whole number. By default its last four characters become `*`. */
  readonly replace?: string | ((id: PersonalId) => string) | undefined;
}

// Loose on purpose: `isValid` is the judge.
const CANDIDATE = /[A-Za-zＡ-Ｚａ-ｚ][0-9A-Za-z０-９Ａ-Ｚａ-ｚ][0-9０-９]{8}/g;

/**
 * Every valid number in a text, in either case and either width, that is not part of a longer run of
 * letters and digits. The old format is opt-in, because invoice numbers have its shape.
 *
 * @example
 * ```ts
 * import { findAll } from '@taiwan-id/core/scan';
 *
 * findAll('身分證字號a123456789，訂單XA123456789'); // => [{ id: 'A123456789', start: 5, end: 15 }]
 * ```
 */
export function findAll(text: string, options?: { readonly legacy?: false | undefined }): Match[];
export function findAll(text: string, options?: LegacyOption): Match<PersonalId>[];
export function findAll(text: string, options?: LegacyOption): Match<PersonalId>[] {
  if (typeof text !== 'string') throw new TypeError('text must be a string.');
  const matches: Match<PersonalId>[] = [];
  CANDIDATE.lastIndex = 0;
  for (let found = CANDIDATE.exec(text); found; found = CANDIDATE.exec(text)) {
    const start = found.index;
    const end = CANDIDATE.lastIndex;
    const id = fold(found[0]);
    if (isValid(id, options) && standsAlone(text, start, end)) matches.push({ id, start, end });
    // The real start may be one further on, as in `\nA123456789`.
    else CANDIDATE.lastIndex = start + 1;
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
    const hidden = typeof replace === 'function' ? replace(id) : (replace ?? hideEnd(text.slice(start, end)));
    result += text.slice(copied, start) + hidden;
    copied = end;
  }
  return result + text.slice(copied);
}
