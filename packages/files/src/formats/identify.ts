import { platform } from '#platform';
import { damaged, FileError } from '../error.js';
import type { Source } from '../input/source.js';
import type { Encoding } from '../records.js';
import { encodingOf, HEAD_BYTES } from '../text/sniff.js';
import type { Format, Head } from './format.js';
import { FORMATS } from './formats.js';

const SIGNATURE_BYTES = 1024;

/** Tells a source's format by its content. `patienceMs` is how long a pipe's first lines may wait for more. */
export async function identify(
  source: Source,
  encoding: Encoding | undefined,
  patienceMs?: number,
): Promise<{ format: Format; head: Head }> {
  const bytes = await source.reader.peek(Math.min(HEAD_BYTES, source.random?.size || Infinity), patienceMs);
  const head: Head = {
    bytes,
    text: platform.latin1(bytes.subarray(0, SIGNATURE_BYTES)),
    encoding: encodingOf(bytes, encoding),
    isEncodingGiven: encoding !== undefined,
  };
  for (const format of FORMATS) {
    if (format.recognise(head) && (!format.confirm || (await format.confirm(source))))
      return { format, head };
  }
  throw new Error('The last format takes every file.');
}

/** What a format's reader throws is about the file's content, unless the disk, the stream or the signal caused it. */
export function asFileError(error: unknown, { meter }: Source): FileError {
  meter.throwIfInterrupted();
  return error instanceof FileError
    ? error
    : damaged(error instanceof Error ? error.message : 'it cannot be parsed');
}

/** The same items, but a failure to read them is a `FileError`. The consumer's own errors do not pass through it. */
export async function* blamingFile<Item>(
  items: AsyncIterable<Item> | Iterable<Item>,
  source: Source,
): AsyncGenerator<Item> {
  try {
    yield* items;
  } catch (error) {
    throw asFileError(error, source);
  }
}
