import { StringDecoder } from 'node:string_decoder';
import { Failure } from '../failure.js';
import type { Encoding } from './codecs.js';
import type { Block } from './text.js';

/** Small pieces of text die young, which keeps garbage collection cheap. */
const PIECE_BYTES = 16 * 1024;

interface Decoder {
  write(bytes: Buffer): string;
  end(): string;
}

function createDecoder(encoding: Encoding): Decoder {
  // Several times as fast as a streaming TextDecoder.
  if (encoding === 'utf-8') return new StringDecoder('utf8');
  const decoder = new TextDecoder(encoding);
  return { write: (bytes) => decoder.decode(bytes, { stream: true }), end: () => decoder.decode() };
}

export async function* decodeBlocks(blocks: AsyncIterable<Block>): AsyncGenerator<string> {
  let current: Encoding = 'utf-8';
  let decoder = createDecoder(current);
  for await (const { bytes, encoding } of blocks) {
    if (encoding !== current) {
      yield decoder.end();
      decoder = createDecoder((current = encoding));
    }
    for (let at = 0; at < bytes.length; at += PIECE_BYTES)
      yield decoder.write(bytes.subarray(at, at + PIECE_BYTES));
  }
  yield decoder.end();
}

export function encodeText(text: string, encoding: Encoding): Buffer {
  switch (encoding) {
    case 'utf-8':
      return Buffer.from(text);
    case 'utf-16le':
      return Buffer.from(text, 'utf16le');
    case 'utf-16be':
      return Buffer.from(text, 'utf16le').swap16();
    case 'big5':
      return Buffer.concat(Array.from(text, encodeBig5));
  }
}

/** Node can only decode Big5, so search for the pair that decodes to this character. */
function encodeBig5(char: string): Buffer {
  if (char < '\x80') return Buffer.from(char);
  const decoder = new TextDecoder('big5');
  const pair = Buffer.alloc(2);
  // Everyday characters first: a few have a second code among the symbols.
  for (const [from, to] of [
    [0xa440, 0xf9fe],
    [0xa140, 0xa3fe],
  ] as const) {
    for (let code = from; code <= to; code++) {
      pair.writeUInt16BE(code);
      if (char !== '\ufffd' && decoder.decode(pair) === char) return pair;
    }
  }
  throw new Failure((messages) => messages.notInBig5);
}
