import { mask } from '@taiwan-id/core';
import { FileError } from '../error.js';
import { concat } from '../input/bytes.js';
import type { Encoding } from '../records.js';
import type { Block } from '../text/blocks.js';
import { encodeText, isAsciiText } from '../text/transcode.js';
import type { Passage } from './passages.js';

/** The input again, with the end of each number masked, or the whole of it replaced. */
export async function* maskPassages(
  passages: AsyncIterable<Passage>,
  replacement?: string,
): AsyncGenerator<Block> {
  let cover: { encoding: Encoding; bytes: Uint8Array } | undefined;
  for await (const { bytes, codec, matches } of passages) {
    const { encoding } = codec;
    if (cover && cover.encoding !== encoding) {
      if (encoding === 'big5' && !isAsciiText(replacement ?? '')) throw new FileError('late-encoding');
      cover = undefined;
    }
    const pieces: Uint8Array[] = [];
    let copied = 0;
    for (const { id, start, end } of matches) {
      const masked = replacement ?? mask(id);
      // The characters that the mask shows keep their own bytes, and so their case and width.
      const shown = replacement === undefined ? masked.indexOf('*') : 0;
      let at = start;
      for (let count = 0; count < shown; count++) at += codec.sizeAt(bytes, at);
      cover ??= { encoding, bytes: encodeText(masked.slice(shown), encoding) };
      pieces.push(bytes.subarray(copied, at), cover.bytes);
      copied = end;
    }
    yield { bytes: concat([...pieces, bytes.subarray(copied)]), encoding };
  }
}
