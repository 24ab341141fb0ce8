// Searches the bytes of a zip file that belong to no listed entry.
import { platform } from '#platform';
import { concat } from '../../input/bytes.js';
import { inflate, startsAsZlib, ZLIB_HEADER } from '../../input/inflate.js';
import type { Meter } from '../../input/meter.js';
import { chunksOf, sourceFrom, sourceFromChunks } from '../../input/source.js';
import type { Archive } from '../../zip/archive.js';
import { METHOD } from '../../zip/directory.js';
import type { OrphanedEntry } from '../../zip/strays.js';
import type { ContentItem } from '../format.js';

const OTHER = { part: 'other' } as const;
/** So that the end of one data descriptor and the start of the next cannot make a number. */
const SEPARATOR = /* @__PURE__ */ Uint8Array.of(0);

export async function* readStrays(archive: Archive): AsyncGenerator<ContentItem> {
  const { meter } = archive;
  yield { type: 'metadata', open: () => sourceFrom(archive.directoryBytes, meter) };
  const { descriptors, orphans, foreign } = await archive.findStrays();
  if (descriptors.length > 0) {
    const bytes = concat(descriptors.flatMap((each) => [each, SEPARATOR]));
    yield { type: 'bytes', source: sourceFrom(bytes, meter), place: OTHER };
  }
  for (const entry of orphans) yield* readOrphan(entry, archive);
  for (const { content } of foreign)
    yield { type: 'entry', name: '', source: sourceFrom(content, meter), role: 'stray' };
}

/** Searches as much of an orphaned entry as can be read, and reports no damage. A repeat of a listed entry is skipped. */
async function* readOrphan(entry: OrphanedEntry, archive: Archive): AsyncGenerator<ContentItem> {
  const { meter } = archive;
  const { name, compressed } = entry;
  const listed = archive.find(name.replaceAll('\\', '/'));
  let [size, crc] = [0, 0];
  const refundBytes = meter.markUnpacked();
  const content = decompress(entry, meter);
  let next = await content.next();
  for (; !next.done; next = await content.next())
    [size, crc] = [size + next.value.length, platform.crc32(next.value, crc)];
  const isRepeat = listed?.name === name && (size === 0 || (size === listed.size && crc === listed.crc));
  if (!isRepeat) {
    refundBytes();
    yield { type: 'entry', name, source: sourceFromChunks(decompress(entry, meter), meter) };
  }
  const isWhole = next.value;
  if (!isWhole) yield { type: 'bytes', source: sourceFrom(compressed, meter), place: OTHER };
}

/** Returns whether it got to the end. */
async function* decompress(
  { method, compressed }: OrphanedEntry,
  meter: Meter,
): AsyncGenerator<Uint8Array, boolean> {
  try {
    if (method === METHOD.stored) yield* chunksOf(compressed);
    else {
      // A zip writer for PHP follows each entry with an orphaned one that still has zlib's header.
      const start = startsAsZlib(await compressed.read(0, ZLIB_HEADER.bytes)) ? ZLIB_HEADER.bytes : 0;
      yield* inflate(chunksOf(compressed, start), 'raw', meter);
    }
    return true;
  } catch (error) {
    if (meter.asFileError(error).code !== 'damaged') throw error;
    return false;
  }
}
