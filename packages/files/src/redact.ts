import { copying } from './input/copying.js';
import { asSource, nameOf, type Input } from './input/open.js';
import { MaskedPaths } from './formats/names.js';
import type { SearchOptions } from './options.js';
import { Copy } from './redact/copy.js';
import { redactionsIn } from './redact/masker.js';
import { tellListeners, type Listeners } from './redact/notices.js';
import type { Replace } from './search/replace.js';
import { searchRulesOf } from './search/rules.js';

/** The options of `redact`. */
export interface RedactOptions extends SearchOptions, Listeners {
  /** What to put in place of each whole number. By default its last four digits become `*`. */
  readonly replace?: Replace;
  /** For a screen: give text as UTF-8, whatever its encoding, and refuse any other file with `not-text`. */
  readonly asText?: boolean | undefined;
}

/**
 * A copy of a file with its numbers masked. Text is passed on as it comes. A document is scanned again first,
 * and gives nothing but a `FileError` if a number is left or a part could not be read. Text and a large mailbox may
 * throw after some chunks, which must then be discarded. The chunks are the caller's to keep.
 *
 * @example
 * ```ts
 * import { redact } from '@taiwan-id/files';
 *
 * let copy = '';
 * for await (const chunk of redact(new Blob(['id=A123456789']))) copy += new TextDecoder().decode(chunk);
 * copy; // => 'id=A12345****'
 * ```
 */
export function redact(input: Input, options: RedactOptions = {}): AsyncIterableIterator<Uint8Array> {
  if (!['undefined', 'string', 'function'].includes(typeof options.replace))
    throw new TypeError('replace must be a string or a function.');
  const { replace, asText, onUnread } = options;
  const copy = new Copy(nameOf(input, options), searchRulesOf(options), {
    replace,
    asText,
    keepsUnread: onUnread !== undefined,
  });
  return copying(input, options.signal, (handle) =>
    asSource(handle, options, (source) => tellListeners(copy.run(source), options)),
  );
}

/**
 * The paths of a folder's files, with each number written `A12345____`. No two become the same, in any case.
 *
 * @example
 * ```ts
 * import { maskPaths } from '@taiwan-id/files';
 *
 * maskPaths(['A100000001/a.pdf', 'A100000010/a.pdf']); // => ['A10000____/a.pdf', 'A10000____ (2)/a.pdf']
 * ```
 */
export function maskPaths(paths: readonly string[], options: RedactOptions = {}): string[] {
  const { mistyped, legacy = true, embedded = true } = options;
  // Reports mask a look-alike in a name whatever touches it, so the copy's name must not show it.
  const rules =
    mistyped && embedded
      ? { ...searchRulesOf({ ...options, legacy, embedded }), invalid: 'joined' as const }
      : searchRulesOf(options);
  const masked = new MaskedPaths(paths, {
    findRedactions: (paragraph) => redactionsIn(paragraph, rules, options.replace),
  });
  return paths.map((path) => masked.of(path));
}
