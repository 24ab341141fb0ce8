import { damaged, FileError } from '../error.js';
import type { Source } from './source.js';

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
