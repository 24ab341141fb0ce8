import { isAscii } from 'node:buffer';
import type { Job } from '../job.js';
import type { ByteReader } from './byte-reader.js';
import type { Encoding } from './codecs.js';
import { isHigh, weighEncodings } from './evidence.js';
import {
  encodingByMark,
  guessUtf16,
  HEAD_BYTES,
  looksBinary,
  typeBySignature,
  type FileType,
} from './file-type.js';
import type { Source } from './source.js';

/** How far past a non-ASCII byte to look before deciding how to read it. */
const WINDOW_BYTES = 64 * 1024;
/** A lead that settles the encoding for good: about 30 Chinese characters. */
const CONVINCING = 64;
/** How long a live pipe's lines may wait for more evidence. */
const PATIENCE_MS = 150;

/** Some of a text's bytes, good until the next block is asked for. */
export interface Block {
  readonly bytes: Buffer;
  readonly encoding: Encoding;
}

type Content = { readonly type: 'text'; readonly blocks: AsyncIterable<Block> } | { readonly type: FileType };

interface Options {
  readonly encoding: Encoding | undefined;
  /** Pass a pipe's lines on as they come. */
  readonly live: boolean;
}

/** Tells what a source holds and, if it is text, streams it with its encoding. */
export async function readContent(
  { name, reader, path }: Source,
  options: Options,
  job: Job,
): Promise<Content> {
  const patienceMs = options.live && path === undefined ? PATIENCE_MS : undefined;
  const head = await reader.peek(HEAD_BYTES, patienceMs);
  const type = typeBySignature(head);
  if (type) return { type };

  const marked = encodingByMark(head);
  // `--encoding utf-16` leaves the byte order to the mark.
  const given =
    options.encoding?.startsWith('utf-16') && marked?.startsWith('utf-16') ? marked : options.encoding;
  const known = given ?? marked ?? guessUtf16(head);
  if (!given && looksBinary(head, known ?? 'utf-8')) return { type: 'binary' };
  if (known) return { type: 'text', blocks: readAs(known, reader) };

  let hasWarned = false;
  const warn = (): void => {
    if (!hasWarned) job.output.warn(`${name}: ${job.messages.unknownEncoding}`);
    hasWarned = true;
  };
  return { type: 'text', blocks: readDetecting(reader, patienceMs, warn) };
}

async function* readAs(encoding: Encoding, reader: ByteReader): AsyncGenerator<Block> {
  for (let bytes = await reader.read(); bytes; bytes = await reader.read()) yield { bytes, encoding };
}

/** ASCII reads the same either way, so it passes at once, however late the first other byte comes. */
async function* readDetecting(
  reader: ByteReader,
  patienceMs: number | undefined,
  onUnknown: () => void,
): AsyncGenerator<Block> {
  let lead = 0;
  let encoding: Encoding = 'utf-8';
  while (Math.abs(lead) < CONVINCING) {
    const chunk = await reader.read();
    if (!chunk) return;
    const asciiBytes = isAscii(chunk) ? chunk.length : chunk.findIndex(isHigh);
    if (asciiBytes > 0) yield { bytes: chunk.subarray(0, asciiBytes), encoding };
    if (asciiBytes === chunk.length) continue;

    reader.unread(chunk.subarray(asciiBytes));
    const window = await reader.peek(WINDOW_BYTES, patienceMs);
    // After an ASCII byte is a character boundary in both encodings.
    const wholeBytes = window.length === WINDOW_BYTES ? window.findLastIndex((byte) => !isHigh(byte)) + 1 : 0;
    const bytes = reader.take(wholeBytes || window.length);
    const { weight, isDoubtful } = weighEncodings(bytes);
    if (isDoubtful) onUnknown();
    lead += weight;
    encoding = lead < 0 ? 'big5' : 'utf-8';
    yield { bytes, encoding };
  }
  yield* readAs(encoding, reader);
}
