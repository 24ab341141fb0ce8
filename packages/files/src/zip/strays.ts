// Stray bytes: those of a zip file that its central directory does not account for.
import { platform } from '#platform';
import { concat, viewOf } from '../input/bytes.js';
import { stretchOf } from '../input/segments.js';
import type { RandomAccess } from '../input/source.js';
import type { Limits } from '../limits.js';
import { FLAG, METHOD, type ZipEntry } from './directory.js';
import { DATA_DESCRIPTOR, LOCAL_HEADER, SIGNATURE_BYTES } from './layout.js';
import { salvage } from './salvage.js';

/** An entry that has a local header, but is not in the central directory. */
export interface OrphanedEntry extends Pick<ZipEntry, 'name' | 'method'> {
  readonly compressed: RandomAccess;
}

export class Strays {
  /** Orphans' local headers, and data descriptors. Some writers give each entry one without setting its flag. */
  readonly records: Uint8Array[] = [];
  readonly orphans: OrphanedEntry[] = [];
  /** Anything else, such as another file before or after this one. */
  readonly foreign: { readonly content: RandomAccess; readonly isBefore: boolean }[] = [];

  constructor(private readonly limits: Limits) {}

  /** Adds the bytes that follow `entry`. Without an entry, they come before the first. */
  async add(range: RandomAccess, entry?: ZipEntry): Promise<void> {
    const { fewestBytes, mostBytes } = DATA_DESCRIPTOR;
    const start = await range.read(0, mostBytes + SIGNATURE_BYTES);
    if (range.size <= mostBytes) {
      this.records.push(concat([start]));
      return;
    }
    const mayBeZipRecords = platform.latin1(start).includes('PK\x03\x04');
    if (mayBeZipRecords && range.size <= this.limits.wholeFileBytes && (await this.addZipRecords(range)))
      return;
    const crcAt = [0, DATA_DESCRIPTOR.crcAt].find(
      (at) => at + fewestBytes <= start.length && viewOf(start).getUint32(at, true) === entry?.crc,
    );
    const from = crcAt === undefined ? 0 : crcAt + fewestBytes;
    this.records.push(concat([start.subarray(0, from)]));
    this.foreign.push({ content: stretchOf(range, from, range.size), isBefore: !entry });
  }

  /** Returns false, having added nothing, unless the range is all data descriptors and orphaned entries. */
  private async addZipRecords(range: RandomAccess): Promise<boolean> {
    const bytes = await range.read(0, range.size);
    const [between, headers, orphans]: [Uint8Array[], Uint8Array[], OrphanedEntry[]] = [[], [], []];
    let at = 0;
    const { entries } = salvage(bytes);
    for (const [index, { name, method, flags, offset, stored, compressedSize }] of entries.entries()) {
      const start = offset + LOCAL_HEADER.bytes + stored.name.length + stored.extra.length;
      // A header that was written before its data may never have been given its sizes.
      const isUnsized = compressedSize === 0 && method === METHOD.deflated;
      between.push(bytes.subarray(at, offset));
      headers.push(bytes.subarray(offset, start));
      at = Math.min(
        isUnsized ? (entries[index + 1]?.offset ?? Infinity) : start + compressedSize,
        bytes.length,
      );
      const isReadable =
        !(flags & FLAG.encrypted) && (method === METHOD.stored || method === METHOD.deflated);
      if (!isReadable && at > start) return false;
      orphans.push({ name, method, compressed: stretchOf(range, start, at) });
    }
    between.push(bytes.subarray(at));
    if (between.some(({ length }) => length > DATA_DESCRIPTOR.mostBytes)) return false;
    for (const each of [...between, ...headers]) this.records.push(concat([each]));
    for (const each of orphans) this.orphans.push(each);
    return true;
  }
}
