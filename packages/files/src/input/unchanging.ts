import { platform } from '#platform';
import { changedInput } from '../error.js';
import { NO_BYTES } from './bytes.js';
import type { Meter } from './meter.js';
import { inMemory, type RandomAccess } from './source.js';

const BLOCK_BYTES = 16 * 1024;
/** Up to this size, it is cheaper to read a file once and keep it. */
const KEPT_BYTES = 4 * 1024 * 1024;

interface Unchanging extends RandomAccess {
  /** From now on, what has not been read before will not be read again, and needs no checksum. */
  readonly startLastPass?: () => void;
}

/**
 * A file that gives the same bytes each time that it is read, or else fails with the code `changed`. What has been
 * scanned is then what is copied, though another program is writing to the file.
 */
export async function unchanging(file: RandomAccess, meter: Meter): Promise<Unchanging> {
  const { size } = file;
  if (size <= KEPT_BYTES) return inMemory(await file.read(0, size));
  const checksums = new Map<number, number>();
  let isLastPass = false;
  let last = { from: 0, bytes: NO_BYTES };

  async function readBlocks(from: number, to: number): Promise<Uint8Array> {
    const bytes = await file.read(from, to - from);
    for (let at = from; at < to; at += BLOCK_BYTES) {
      if (isLastPass && !checksums.has(at) && bytes.length === to - from) continue;
      const checksum = platform.crc32(bytes.subarray(at - from, at - from + BLOCK_BYTES), 0);
      if (bytes.length < to - from || checksum !== (checksums.get(at) ?? checksum))
        meter.failInput(changedInput());
      checksums.set(at, checksum);
    }
    return bytes;
  }

  async function read(at: number, length: number): Promise<Uint8Array> {
    const end = Math.min(at + length, size);
    if (end <= at) return NO_BYTES;
    if (at < last.from || end > last.from + last.bytes.length) {
      const from = at - (at % BLOCK_BYTES);
      const to = Math.min(Math.ceil(end / BLOCK_BYTES) * BLOCK_BYTES, size);
      last = { from, bytes: await readBlocks(from, to) };
    }
    return last.bytes.subarray(at - last.from, end - last.from);
  }
  return { size, read, startLastPass: () => (isLastPass = true) };
}
