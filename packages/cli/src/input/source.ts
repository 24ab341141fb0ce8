import { closeSync, createReadStream, fstatSync, openSync, readSync } from 'node:fs';
import type { Readable } from 'node:stream';
import type { Job } from '../job.js';
import { ByteReader, type Chunks } from './byte-reader.js';

export const STDIN = '-';
const CHUNK_BYTES = 256 * 1024;

/** Where to read from. A path is bytes when it came from a folder, as names need not be UTF-8. */
export interface Target {
  readonly path: string | Buffer;
  /** What to call it in results. */
  readonly name: string;
}

export interface Source {
  readonly name: string;
  readonly reader: ByteReader;
  /** Set for a regular file, which can be read again. */
  readonly path?: Target['path'];
}

export function targetOf(path: string): Target {
  return { path, name: path };
}

/** Opens a file or stdin for `use`, shows progress while it is read, and closes it. */
export async function withSource<Result>(
  { path, name }: Target,
  { host, output, messages }: Job,
  use: (source: Source) => Promise<Result>,
): Promise<Result> {
  const readerOf = (chunks: Chunks, size?: number): ByteReader =>
    new ByteReader(chunks, (bytesRead) => {
      output.progress.update(name, bytesRead, size);
    });

  const useStream = async (stream: Readable): Promise<Result> => {
    try {
      // Stdin is spent if it is named twice.
      return await use({
        name,
        reader: readerOf(stream.readable ? stream[Symbol.asyncIterator]() : [].values()),
      });
    } finally {
      stream.destroy();
    }
  };

  if (path === STDIN) {
    if (host.stdin.isTTY) output.warn(messages.readingKeyboard);
    return useStream(host.stdin);
  }
  const descriptor = openSync(path, 'r');
  const stats = fstatSync(descriptor);
  if (!stats.isFile()) return useStream(createReadStream(path, { fd: descriptor }));
  try {
    return await use({ name, path, reader: readerOf(readChunks(descriptor, stats.size), stats.size) });
  } finally {
    closeSync(descriptor);
  }
}

/**
 * Reuses one buffer, so a chunk is good only until the next is asked for. Reading synchronously is the
 * faster way: a hop to the thread pool costs more than scanning the chunk does.
 */
function* readChunks(descriptor: number, size: number): Generator<Buffer> {
  const buffer = Buffer.allocUnsafe(Math.min(Math.max(size, 4096), CHUNK_BYTES));
  for (let count = readSync(descriptor, buffer); count > 0; count = readSync(descriptor, buffer)) {
    yield buffer.subarray(0, count);
  }
}
