import { mask } from '@taiwan-id/core';
import { redact } from '@taiwan-id/core/scan';
import { identify } from './formats/identify.js';
import { nameOf, withSource, type Input } from './input/open.js';
import { patienceOf } from './input/source.js';
import { oneByOne } from './one-by-one.js';
import { encodingIn, type ReadOptions } from './options.js';
import type { Match, ScanSummary, Skipped, Warning } from './records.js';
import { findPassages } from './search/passages.js';
import { Position } from './search/position.js';

export interface ScanOptions extends ReadOptions {
  readonly legacy?: boolean | undefined;
  readonly reveal?: boolean | undefined;
}

type ScanRecord = Match | Skipped | Warning | ScanSummary;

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
  const { legacy = false, reveal } = options;
  const file = reveal ? nameOf(input, options) : redact(nameOf(input, options), { legacy });
  const batches = withSource(input, options, async function* (source): AsyncGenerator<ScanRecord[]> {
    const { format, head } = await identify(source, encodingIn(options), patienceOf(source));
    if (!format.text) {
      yield [
        { type: 'skipped', file, format: format.type },
        { type: 'summary', files: 0, skipped: 1, matches: 0 },
      ];
      return;
    }
    let warning: Warning[] | undefined;
    const blocks = (await format.text())(source, {
      head,
      onUnknownEncoding: () => (warning ??= [{ type: 'warning', file, code: 'unknown-encoding' }]),
    });
    const position = new Position();
    let count = 0;
    for await (const { bytes, codec, matches } of findPassages(blocks, legacy)) {
      let passed = 0;
      if (warning) yield warning.splice(0);
      yield matches.map(({ id, start }) => {
        position.advance(bytes.subarray(passed, (passed = start)), codec);
        return {
          type: 'match',
          file,
          line: position.line,
          column: position.column,
          id: reveal ? id : mask(id),
        };
      });
      count += matches.length;
      position.advance(bytes.subarray(passed), codec);
    }
    yield [{ type: 'summary', files: 1, skipped: 0, matches: count }];
  });
  return oneByOne(batches, options.signal);
}
