import { FileError } from './error.js';
import { identify } from './formats/identify.js';
import { nameOf, withSource, type Input } from './input/open.js';
import { patienceOf, sourceFrom, type Source } from './input/source.js';
import { encodingIn, type ReadOptions } from './options.js';
import type { Encoding, Warning } from './records.js';
import { maskPassages } from './search/masking.js';
import { findPassages } from './search/passages.js';
import { readBlocks } from './text/blocks.js';
import { decodeBlocks, encodeText, isAsciiText } from './text/transcode.js';

export interface RedactOptions extends ReadOptions {
  readonly legacy?: boolean | undefined;
  readonly replace?: string | undefined;
  /** Give text as UTF-8, whatever its encoding, for a screen. */
  readonly asText?: boolean | undefined;
  readonly onWarning?: ((warning: Warning) => void) | undefined;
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
  const { legacy = false, replace } = options;
  return withSource(input, options, async function* (source) {
    const { format, head } = await identify(source, encodingIn(options), patienceOf(source));
    if (!format.edit) throw new FileError('unsupported', { format: format.type });
    let hasWarned = false;
    const blocks = (await format.edit())(source, {
      head: { ...head, encoding: head.encoding ?? (await foreseeEncoding(source, replace)) },
      maskText: (text) => maskPassages(findPassages(text, legacy), replace),
      onUnknownEncoding() {
        if (!hasWarned)
          options.onWarning?.({ type: 'warning', file: nameOf(input, options), code: 'unknown-encoding' });
        hasWarned = true;
      },
    });
    if (options.asText) for await (const text of decodeBlocks(blocks)) yield encodeText(text, 'utf-8');
    else for await (const { bytes } of blocks) yield bytes;
  });
}

/** A Chinese replacement may be needed before the text has shown its encoding, so a file is read twice. */
async function foreseeEncoding({ random, meter }: Source, replacement = ''): Promise<Encoding | undefined> {
  if (!random || isAsciiText(replacement)) return undefined;
  let last: Encoding | undefined;
  for await (const { encoding } of readBlocks(sourceFrom(random, meter).reader, {})) last = encoding;
  return last;
}
