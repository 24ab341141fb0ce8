import { closeSync, createReadStream, fstatSync, openSync, readSync } from 'node:fs';
import { FileError, withoutNumbers } from '../error.js';
import { openStream, type Handle, type Input } from '../input/open.js';
import { CHUNK_BYTES } from '../input/source.js';
import { decodeName } from '../text/names.js';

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
  if (typeof path === 'string') return { name: path, open: () => open(path, output) };
  return { name: decodeName(path), open: () => open(Buffer.from(path), output) };
}

export function isSameFile(one: FileIdentity, other: FileIdentity): boolean {
  // Some Windows file systems give every file the number 0.
  return one.ino === other.ino && one.dev === other.dev && one.ino !== 0;
}

function open(path: string | Buffer, output: PathOptions['output']): Handle {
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

  // Reading synchronously is the faster way: a hop to the thread pool costs more than scanning a chunk does.
  let buffer: Uint8Array | undefined;
  return {
    pull() {
      buffer ??= allocate(Math.min(Math.max(stats.size, 4096), CHUNK_BYTES));
      const count = readSync(descriptor, buffer);
      return count > 0 ? buffer.subarray(0, count) : undefined;
    },
    random: {
      size: stats.size,
      read(at, length) {
        const bytes = allocate(Math.max(0, Math.min(length, stats.size - at)));
        return bytes.length > 0 ? bytes.subarray(0, readSync(descriptor, bytes, 0, bytes.length, at)) : bytes;
      },
    },
    close: () => {
      closeSync(descriptor);
    },
  };
}

/** A file stream would wait for a quiet pipe in the thread pool, where nothing can stop it. */
function openPipe(fd: number): Handle {
  const { Socket } = process.getBuiltinModule('node:net');
  return openStream(new Socket({ fd, readable: true, writable: false }));
}

/** Not zeroed, and not a Buffer, so that all code sees one kind of array. */
function allocate(size: number): Uint8Array {
  const { buffer, byteOffset } = Buffer.allocUnsafeSlow(size);
  return new Uint8Array(buffer, byteOffset, size);
}
