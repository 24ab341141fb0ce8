import { fold, tidy } from './format/tidy.js';
import { hiddenRange, type HideOption } from './personal/hide.js';
import { isValid, type LegacyOption } from './personal/is-valid.js';
import { LENGTH, type PersonalId, type TaiwanId } from './personal/rules.js';
import { standsAlone } from './text/boundary.js';
import { lookAlikeShape, readLookAlike } from './text/look-alikes.js';
import { maskWritten } from './text/mask-written.js';
import { PLAIN, plainOrSpaced, STARTS_WITH_CAPITAL } from './text/shapes.js';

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
export interface RedactOptions extends FindOptions, HideOption {
  /**
   * What to put in place of each whole number, and not a mask. A function is given only valid numbers, so a
   * look-alike is then masked.
   */
  readonly replace?: string | ((id: PersonalId) => string) | undefined;
  /**
   * Also hide look-alikes: a capital, then 1, 2, 8 or 9 (or with `legacy`, A to D), then seven to nine digits.
   * `hide` counts from the end of one that is too short or too long. With `spaced`, a valid number is hidden
   * however it is written for `normalize`, and so are most look-alikes.
   */
  readonly mistyped?: boolean | undefined;
}

/** A number or a look-alike. */
interface Found {
  readonly id: string;
  readonly start: number;
  readonly end: number;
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
    if (isValid(id, options) && fitsItsPlace(text, start, end, options)) matches.push({ id, start, end });
    // The real start may be one further on, as in `\nA123456789`.
    else candidates.lastIndex = start + 1;
  }
  return matches;
}

function fitsItsPlace(text: string, start: number, end: number, options: FindOptions | undefined): boolean {
  return (options?.embedded && STARTS_WITH_CAPITAL.test(text.charAt(start))) || standsAlone(text, start, end);
}

/** The valid numbers, and the look-alikes between them. */
function findWithLookAlikes(text: string, options: FindOptions): Found[] {
  const all: Found[] = [];
  const candidates = lookAlikeShape(options.spaced);
  let from = 0;
  for (const valid of [...findAll(text, options), undefined]) {
    const between = text.slice(from, valid?.start);
    candidates.lastIndex = 0;
    for (let found = candidates.exec(between); found; found = candidates.exec(between)) {
      const [start, end] = [from + found.index, from + candidates.lastIndex];
      const id = readLookAlike(found[0], options.legacy);
      if (id && fitsItsPlace(text, start, end, options)) all.push({ id, start, end });
      else candidates.lastIndex = found.index + 1;
    }
    if (valid) all.push(valid);
    from = valid?.end ?? from;
  }
  return all;
}

/**
 * The text with every number that `findAll` finds hidden, and nothing else changed. A mask keeps a number's
 * separators, and `hide` does not count them.
 *
 * @example
 * ```ts
 * import { redact } from '@taiwan-id/core/scan';
 *
 * redact('upload id_A123456789.pdf'); // => 'upload id_A12345****.pdf'
 * redact('id=A123456789', { hide: [3, 7] }); // => 'id=A12****789'
 * redact('GET /q?id=%22A123456789%22', { replace: '[ID]' }); // => 'GET /q?id=%22[ID]%22'
 * redact('refused a123-456-780', { spaced: true, mistyped: true }); // => 'refused a123-45*-***'
 * ```
 */
export function redact(text: string, options?: RedactOptions): string {
  const replace = options?.replace;
  if (!['undefined', 'string', 'function'].includes(typeof replace)) {
    throw new TypeError('replace must be a string or a function.');
  }
  const range = hiddenRange(options);
  const conceal = ({ id, start, end }: Found): string => {
    if (typeof replace === 'function' && isValid(id, options)) return replace(id);
    return typeof replace === 'string' ? replace : maskWritten(text.slice(start, end), id.length, range);
  };
  let result = '';
  let copied = 0;
  for (const found of options?.mistyped ? findWithLookAlikes(text, options) : findAll(text, options)) {
    result += text.slice(copied, found.start) + conceal(found);
    copied = found.end;
  }
  return result + text.slice(copied);
}
