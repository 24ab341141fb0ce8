import { closeSync, createReadStream, fstatSync, openSync, readSync } from 'node:fs';
import { openStream, type Handle, type Input } from '../input/open.js';
import { CHUNK_BYTES } from '../input/source.js';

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
export function fromPath(path: string | Uint8Array): Input {
  if (typeof path === 'string') return { name: path, open: () => open(path) };
  return { name: Buffer.from(path).toString(), open: () => open(Buffer.from(path)) };
}

function open(path: string | Buffer): Handle {
  const descriptor = openSync(path, 'r');
  const stats = fstatSync(descriptor);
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

/** Not zeroed, and not a Buffer, so that all code sees one kind of array. */
function allocate(size: number): Uint8Array {
  const { buffer, byteOffset } = Buffer.allocUnsafeSlow(size);
  return new Uint8Array(buffer, byteOffset, size);
}
