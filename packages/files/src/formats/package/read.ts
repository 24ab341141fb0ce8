import { Paragraphs } from '../../document/paragraph.js';
import type { Size } from '../../document/pictures.js';
import { sourceFromChunks, type Source } from '../../input/source.js';
import { decodeXml } from '../../xml/decode.js';
import { streamXml } from '../../xml/parse.js';
import type { Archive } from '../../zip/archive.js';
import type { ZipEntry } from '../../zip/directory.js';
import type { ContentItem } from '../format.js';
import { RawBatch } from '../raw-batch.js';
import { hasSystemName } from '../system-files.js';
import { readStrays } from '../zip/strays.js';
import type { PackageFormat, OpenPackageFormat, PartListener } from './package-format.js';
import { EmbeddedFiles } from './embedded.js';
import { openPackage } from './open.js';

export const PICTURE: RegExp = /\.(?:png|jpe?g|gif|bmp|tiff?|webp|heic|wdp|[ew]m[fz]|svm|svg)$/i;

/** The time limit is checked between items, so a part this long yields them even when they are empty. */
const LONG_PART_BYTES = 1024 * 1024;

/** In reading order, without the system files that zipping a document by hand may add. */
export function partsOf(archive: Archive, format: PackageFormat): ZipEntry[] {
  const ranked = archive.directory.entries
    .filter(({ name }) => !hasSystemName(name))
    .map((entry) => ({ entry, rank: format.order(entry) }));
  return ranked.sort((left, right) => left.rank - right.rank).map(({ entry }) => entry);
}

/** Pauses after each chunk of the part, so that the caller can take the listener's paragraphs. */
export function streamPart(archive: Archive, entry: ZipEntry, listener: PartListener): AsyncGenerator<void> {
  const xml = decodeXml(archive.read(entry));
  // A picture may be stored in the XML, as one long text.
  return streamXml(listener.shortcut?.filter(xml) ?? xml, listener, archive.meter.limits, 'wholeFileBytes');
}

/** Every part of a document. One that is damaged does not stop the others. */
export async function* readPackage(
  source: Source,
  openFormat: OpenPackageFormat,
): AsyncGenerator<ContentItem> {
  const archive = await openPackage(source);
  const format = await openFormat(archive);
  const paragraphs = new Paragraphs(source.meter.wantsAllText);
  const embedded = new EmbeddedFiles(source.meter);
  // The parts as they are written, for what the parser passes over, such as the names of their elements.
  const markup = new RawBatch({ isText: true });
  const pictures: ZipEntry[] = [];
  let { isDamaged } = format;
  const asEntry = (entry: ZipEntry, shown?: Size): ContentItem => ({
    type: 'entry',
    name: entry.name,
    role: format.isHarmless(entry.name) ? 'harmless' : 'part',
    isDropped: hasSystemName(entry.name),
    shown,
    source: entry.size > 0 ? sourceFromChunks(archive.read(entry), source.meter) : undefined,
  });

  paragraphs.addText(archive.directory.comment, { part: 'other' });
  for (const entry of partsOf(archive, format)) {
    const listener = format.listen(entry, { paragraphs, embedded, isEditing: false });
    if (!listener) {
      if (PICTURE.test(entry.name) && !format.isAlwaysDropped(entry.name)) pictures.push(entry);
      else yield asEntry(entry);
      continue;
    }
    paragraphs.addText(entry.name, { part: 'name', isDuplicate: true });
    const refundBytes = source.meter.markUnpacked();
    try {
      const steps = streamPart(archive, entry, listener);
      while (!(await steps.next()).done)
        if (paragraphs.count > 0 || entry.size > LONG_PART_BYTES) yield paragraphs.take();
    } catch (error) {
      listener.abandon();
      yield paragraphs.take();
      if (source.meter.asFileError(error).code !== 'damaged') throw error;
      isDamaged = true;
    }
    const inflated = archive.inflatedAtOnce(entry);
    if (inflated) markup.add(inflated);
    else if (!isDamaged) {
      refundBytes();
      yield { ...markup.kind, content: sourceFromChunks(archive.read(entry), source.meter) };
    }
    if (markup.isFull) yield markup.take();
    for (const file of embedded.take()) yield { ...file, name: entry.name + file.name };
  }
  yield* [paragraphs.take(), markup.take()];
  const sizes = pictures.length > 0 && !isDamaged ? await format.findSizesShown() : undefined;
  for (const entry of pictures) yield asEntry(entry, sizes?.get(entry.name.toLowerCase()));
  for (const entry of archive.directory.entries) if (hasSystemName(entry.name)) yield asEntry(entry);
  yield* readStrays(archive);
  if (isDamaged) yield { type: 'unread', code: 'damaged' };
  else if (format.isPartlyUnsupported) yield { type: 'unread', code: 'unsupported' };
}
