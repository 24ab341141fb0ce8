// Searches the bytes of a zip file that are no listed entry's data.
import { platform } from '#platform';
import { inflate, startsAsZlib, ZLIB_HEADER } from '../../input/inflate.js';
import type { Meter } from '../../input/meter.js';
import { stretchOf } from '../../input/segments.js';
import { CHUNK_BYTES, chunksOf, sourceFrom, sourceFromChunks } from '../../input/source.js';
import type { Archive } from '../../zip/archive.js';
import { METHOD } from '../../zip/directory.js';
import type { OrphanedEntry } from '../../zip/strays.js';
import type { ContentItem } from '../format.js';
import { RawBatch } from '../raw-batch.js';

export async function* readStrays(archive: Archive): AsyncGenerator<ContentItem> {
  const { meter } = archive;
  const batch = new RawBatch();
  for await (const range of archive.structure()) {
    if (range.size > CHUNK_BYTES) yield { ...batch.kind, content: sourceFrom(range, meter) };
    else batch.add(await range.read(0, range.size));
    if (batch.isFull) yield batch.take();
  }
  const { records, orphans, foreign } = await archive.findStrays();
  for (const bytes of records) batch.add(bytes);
  yield batch.take();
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
  const unused = stretchOf(compressed, compressed.size - next.value, compressed.size);
  if (unused.size > 0) yield { type: 'raw', content: sourceFrom(unused, meter) };
}

/** Returns how many bytes at the end it could not use: all of them, if the data is damaged. */
async function* decompress(
  { method, compressed }: OrphanedEntry,
  meter: Meter,
): AsyncGenerator<Uint8Array, number> {
  let unused = 0;
  try {
    if (method === METHOD.stored) yield* chunksOf(compressed);
    else {
      // A zip writer for PHP follows each entry with an orphaned one that still has zlib's header.
      const start = startsAsZlib(await compressed.read(0, ZLIB_HEADER.bytes)) ? ZLIB_HEADER.bytes : 0;
      yield* inflate(chunksOf(compressed, start), 'raw', meter, ({ length }) => (unused += length));
    }
    return unused;
  } catch (error) {
    if (meter.asFileError(error).code !== 'damaged') throw error;
    return compressed.size;
  }
}
