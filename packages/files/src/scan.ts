import { mask } from '@taiwan-id/core';
import { findAll, redact } from '@taiwan-id/core/scan';
import { identify } from './formats/identify.js';
import { nameOf, withSource, type Input } from './input/open.js';
import { patienceOf } from './input/source.js';
import { oneByOne } from './one-by-one.js';
import type { SearchOptions } from './options.js';
import type { Match, ScanSummary, Skipped } from './records.js';
import { searchBytes } from './search/bytes.js';
import { rulesOf } from './search/rules.js';

export interface ScanOptions extends SearchOptions {
  readonly reveal?: boolean | undefined;
}

type ScanRecord = Match | Skipped | ScanSummary;

/**
 * Every number in a file, then a summary.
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
  const rules = rulesOf(options);
  const name = nameOf(input, options);
  const file = options.reveal ? name : redact(name, rules);
  const show = options.reveal ? String : mask;
  const batches = withSource(input, options, async function* (source): AsyncGenerator<ScanRecord[]> {
    const inName = findAll(name, rules);
    yield inName.map(({ id, start }) => ({
      type: 'match',
      file,
      part: 'name',
      line: 1,
      column: start + 1,
      id: show(id),
    }));
    let [matches, skipped] = [inName.length, 0];
    const { format, head } = await identify(source, rules.encoding, patienceOf(source));
    for await (const piece of (await format.text?.())?.(source, head) ?? [
      { type: 'unread', code: 'unsupported' } as const,
    ]) {
      if (piece.type === 'unread') {
        skipped++;
        yield [
          { type: 'skipped', file, format: 'format' in piece ? piece.format : format.type, code: piece.code },
        ];
        continue;
      }
      for await (const found of searchBytes(piece.source, piece.encoding, rules)) {
        matches += found.length;
        yield found.map(({ id, line, column }) => ({ type: 'match', file, line, column, id: show(id) }));
      }
    }
    yield [{ type: 'summary', files: 1 - skipped, skipped, matches }];
  });
  return oneByOne(batches, options.signal);
}
