import { open, type FileHandle } from 'node:fs/promises';
import type { Job } from '../job.js';
import { printable } from '../output/printable.js';
import { ByteReader } from './byte-reader.js';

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
  const readerOf = (chunks: AsyncIterable<Buffer>, size?: number): ByteReader =>
    new ByteReader(chunks[Symbol.asyncIterator](), (bytesRead) => {
      output.progress.update(() => `${printable(name)} ${describeProgress(bytesRead, size)}`);
    });

  if (path === STDIN) {
    if (host.stdin.isTTY) output.warn(messages.readingKeyboard);
    try {
      return await use({ name, reader: readerOf(host.stdin.readable ? host.stdin : nothing()) });
    } finally {
      host.stdin.destroy();
    }
  }
  const file = await open(path);
  try {
    const stats = await file.stat();
    if (!stats.isFile())
      return await use({ name, reader: readerOf(file.createReadStream({ autoClose: false })) });
    return await use({ name, path, reader: readerOf(readAhead(file, stats.size), stats.size) });
  } finally {
    await file.close();
  }
}

export function describeProgress(done: number, total?: number): string {
  return total ? `${Math.min(100, Math.floor((done / total) * 100))}%` : `${(done / 1e6).toFixed(1)} MB`;
}

/** Fills one buffer while the other is in use, so a chunk is good only until the next is asked for. */
async function* readAhead(file: FileHandle, size: number): AsyncGenerator<Buffer> {
  const allocate = (): Buffer => Buffer.allocUnsafe(Math.min(Math.max(size, 4096), CHUNK_BYTES));
  let spare = allocate();
  let reading = file.read(allocate());
  for (let { buffer, bytesRead } = await reading; bytesRead > 0; { buffer, bytesRead } = await reading) {
    reading = file.read(spare);
    // A failure surfaces at the await above, or nowhere if the reader stops first.
    reading.catch(() => undefined);
    spare = buffer;
    yield buffer.subarray(0, bytesRead);
  }
}

async function* nothing(): AsyncGenerator<Buffer> {}
