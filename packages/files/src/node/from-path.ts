import { closeSync, createReadStream, fstatSync, openSync, readSync } from 'node:fs';
import { FileError, withoutNumbers } from '../error.js';
import { NO_BYTES } from '../input/bytes.js';
import { openStream, type Handle, type Input } from '../input/open.js';
import { CHUNK_BYTES, type RandomAccess } from '../input/source.js';
import type { ReadAt } from '../text-ranges.js';
import { decodeName } from '../text/names.js';
import { Snapshot } from './snapshot.js';

interface FileIdentity {
  readonly dev: number;
  readonly ino: number;
}

export interface PathOptions {
  /** The file that results are going to. Reading it would never end, so it fails with `is-output`. */
  readonly output?: FileIdentity | undefined;
}

/**
 * A file as an input. It is opened when the work starts, and closed when that ends. A path may be bytes,
 * since names need not be UTF-8.
 *
 * @example
 * ```ts
 * import { scan } from '@taiwan-id/files';
 * import { fromPath } from '@taiwan-id/files/node';
 *
 * await scan(fromPath('missing.log')).next(); // throws ENOENT
 * ```
 */
export function fromPath(path: string | Uint8Array, { output }: PathOptions = {}): Input {
  return {
    name: typeof path === 'string' ? path : decodeName(path),
    open: () => openPath(path, output),
    snapshot: () => Snapshot.of(typeof path === 'string' ? path : Buffer.from(path)),
  };
}

export function isSameFile(one: FileIdentity, other: FileIdentity): boolean {
  // Some Windows file systems give every file the number 0.
  return one.ino === other.ino && one.dev === other.dev && one.ino !== 0;
}

export function openPath(given: string | Uint8Array, output: PathOptions['output']): Handle {
  const path = typeof given === 'string' ? given : Buffer.from(given);
  let descriptor: number;
  try {
    descriptor = openSync(path, 'r');
  } catch (error) {
    throw withoutNumbers(error);
  }
  const stats = fstatSync(descriptor);
  if (output && isSameFile(stats, output)) {
    closeSync(descriptor);
    throw new FileError('is-output');
  }
  if (stats.isFIFO()) return openPipe(descriptor);
  if (!stats.isFile()) return openStream(createReadStream(path, { fd: descriptor }));
  return new OpenFile(descriptor, stats.size);
}

/**
 * A regular file, which any thread can read by its descriptor. Every read names its offset, so that a thread that is
 * being ended cannot move a file that has been given the descriptor since. Reading synchronously is the faster way:
 * a hop to the thread pool costs more than scanning a chunk does.
 */
export class OpenFile implements Handle {
  readonly random: RandomAccess;
  private buffer: Uint8Array | undefined;
  private pulled = 0;

  constructor(
    readonly descriptor: number,
    readonly size: number,
  ) {
    const read = (at: number, length: number): Uint8Array =>
      fill(descriptor, allocate(Math.max(0, Math.min(length, size - at))), at);
    this.random = { size, read };
  }

  readonly pull = (): Uint8Array | undefined => {
    this.buffer ??= allocate(Math.min(Math.max(this.size, 4096), CHUNK_BYTES));
    const bytes = fill(this.descriptor, this.buffer, this.pulled);
    this.pulled += bytes.length;
    return bytes.length > 0 ? bytes : undefined;
  };

  readonly close = (): void => {
    closeSync(this.descriptor);
  };
}

/** All of a thread's readers share it. */
let shared = NO_BYTES;

export function readerOf(descriptor: number): ReadAt {
  return (at, length) => {
    if (length > shared.length) shared = allocate(Math.max(length, CHUNK_BYTES * 2));
    return fill(descriptor, shared.subarray(0, length), at);
  };
}

/** Less than all of the buffer only at the file's end. */
function fill(descriptor: number, buffer: Uint8Array, at: number): Uint8Array {
  let filled = 0;
  for (let count = 1; count > 0 && filled < buffer.length; filled += count)
    count = readSync(descriptor, buffer, filled, buffer.length - filled, at + filled);
  return buffer.subarray(0, filled);
}

/** A file stream would wait for a quiet pipe in the thread pool, where nothing can stop it. */
function openPipe(fd: number): Handle {
  const { Socket } = process.getBuiltinModule('node:net');
  return openStream(new Socket({ fd, readable: true, writable: false }));
}

/** A large allocation starts 16 bytes into a page, and AMD's cores copy from a file to there at a fifth of their speed. */
const PAGE_OFFSET = 48;

/** Not zeroed, and not a Buffer, so that all code sees one kind of array. */
function allocate(size: number): Uint8Array {
  const { buffer, byteOffset } = Buffer.allocUnsafeSlow(PAGE_OFFSET + size);
  return new Uint8Array(buffer, byteOffset + PAGE_OFFSET, size);
}
