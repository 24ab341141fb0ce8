import { FileError } from './error.js';
import { identify } from './formats/identify.js';
import { withSource, type Input } from './input/open.js';
import { patienceOf, sourceFromChunks } from './input/source.js';
import type { SearchOptions } from './options.js';
import type { Replace } from './search/cover.js';
import { maskText } from './search/mask-text.js';
import { rulesOf } from './search/rules.js';
import { readBlocks } from './text/blocks.js';
import { decodeBlocks, encodeText } from './text/transcode.js';

export interface RedactOptions extends SearchOptions {
  readonly replace?: Replace;
  /** Give text as UTF-8, whatever its encoding, for a screen. */
  readonly asText?: boolean | undefined;
}

/**
 * The file with its numbers masked.
 *
 * @example
 * ```ts
 * import { redact } from '@taiwan-id/files';
 *
 * new TextDecoder().decode((await redact(new Blob(['id=A123456789\n'])).next()).value); // => 'id=A12345****\n'
 * ```
 */
export function redact(input: Input, options: RedactOptions = {}): AsyncIterableIterator<Uint8Array> {
  const rules = rulesOf(options);
  return withSource(input, options, async function* (source) {
    const { format, head } = await identify(source, rules.encoding, patienceOf(source));
    if (!format.edit) throw new FileError('unsupported', { format: format.type });
    const copy = (await format.edit())(source, head, {
      text: (text, { encoding }) => maskText(text, encoding, rules, options.replace),
    });
    if (!options.asText) {
      yield* copy;
      return;
    }
    const { reader } = sourceFromChunks(copy[Symbol.asyncIterator](), source.meter);
    for await (const text of decodeBlocks(
      readBlocks(reader, { encoding: head.encoding, patienceMs: patienceOf(source) }),
    ))
      yield encodeText(text, 'utf-8');
  });
}
