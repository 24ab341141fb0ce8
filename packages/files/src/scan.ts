import { findInName, findInSource } from './finder.js';
import { nameOf, withSource, type Input } from './input/open.js';
import { oneByOne } from './one-by-one.js';
import type { SearchOptions } from './options.js';
import { Recorder } from './recorder.js';
import type { Match, ScanSummary, Skipped } from './records.js';
import { searchRulesOf } from './search/rules.js';

/** The options of `scan`. */
export interface ScanOptions extends SearchOptions {
  /** Give numbers in full, in matches and in names. */
  readonly reveal?: boolean | undefined;
  /** Give each match its `context`. */
  readonly context?: boolean | undefined;
}

export type ScanRecord = Match | Skipped | ScanSummary;

/**
 * Every number in a file and in all that it holds, and all that could not be read; then a summary. A fault of
 * ours is a `skipped` record too, with `cause: 'bug'`, where `check` and `redact` would throw the error itself.
 *
 * @example
 * ```ts
 * import { scan } from '@taiwan-id/files';
 *
 * (await scan(new Blob(['id=A123456789'])).next()).value;
 * // => { type: 'match', file: '-', line: 1, column: 4, id: 'A12345****' }
 * ```
 */
export function scan(input: Input, options: ScanOptions = {}): AsyncIterableIterator<ScanRecord> {
  const rules = searchRulesOf(options);
  const name = nameOf(input, options);
  const recorder = new Recorder(name, rules, options.reveal ?? false);
  const batches = withSource(input, options, async function* (source): AsyncGenerator<ScanRecord[]> {
    const inName = findInName(name, [], rules);
    if (inName.length > 0) yield recorder.record(inName);
    for await (const findings of findInSource(source, rules, { name, inside: [], depth: 0 }))
      yield recorder.record(findings);
    yield [recorder.summary()];
  });
  return oneByOne(batches, options.signal);
}
