// Blanks the previews of embedded objects that had split digits, as in boxes or in a formula's result.
import { platform } from '#platform';
import { FileError } from '../../error.js';
import type { Patch } from '../../input/segments.js';
import { blankMetafile } from '../blank-pictures.js';
import type { NestedFile } from '../format.js';
import { blankEntry } from '../in-place.js';
import { noteNewUids, readBlips } from './blips.js';
import type { Stream } from './compound-file.js';
import type { StreamEditContext } from './edit-stream.js';
import { isWorkbook } from './stream-names.js';

/** How the name of an OLEPresentationStream starts, [MS-OLEDS] 2.3.4: an object's cached picture of itself. */
const PRESENTATION_PREFIX = '\x02OlePres';
/** Word keeps a second picture of an object, an EMF for printing ([MS-DOC] 2.1.4). */
const PRINT_PREVIEW = '\x03EPRINT';
const HOLDS_PICTURES = new Set(['WordDocument', 'Data', 'Pictures']);

/** It is not read as a drawing, so it goes whenever its object had a number. */
export function blankPrintPreview(stream: Stream, { objects }: StreamEditContext): Patch[] {
  if (stream.name !== PRINT_PREVIEW || !objects.has(stream.storage)) return [];
  const old = stream.read();
  return [{ from: 0, to: old.length, bytes: blankMetafile(old) }];
}

/**
 * A whole number is masked in a preview as anywhere else, but split digits cannot be found there. A document keeps its
 * objects' previews among its other pictures, so they are told by counting: they are the metafiles that had numbers, if
 * there is one for each object that had, or else all the metafiles, if there are no more than that. Otherwise it throws.
 */
export async function blankPreviews(
  streams: readonly Stream[],
  { objects, pictureUids, meter }: StreamEditContext,
  write: (stream: Stream, patches: readonly Patch[]) => void,
): Promise<void> {
  const staleObjects = new Set([...objects.keys()].filter((name) => objects.get(name)));
  const metafiles: { stream: Stream; bytes: Uint8Array; entry: NestedFile }[] = [];
  for (const stream of streams) {
    const { storage, name } = stream;
    if (name.startsWith(PRESENTATION_PREFIX) && (!storage || staleObjects.has(storage))) {
      const { length } = stream.read();
      write(stream, [{ from: 0, to: length, bytes: new Uint8Array(length) }]);
    }
    if (
      staleObjects.size === 0 ||
      staleObjects.has(storage) ||
      !(HOLDS_PICTURES.has(name) || isWorkbook(stream))
    )
      continue;
    const bytes = stream.read();
    const pictures = isWorkbook(stream)
      ? new (await import('./xls/workbook.js')).XlsWorkbook(bytes).pictures()
      : bytes;
    for (const entry of readBlips(pictures, meter))
      if (entry.type === 'entry' && entry.isMetafile) metafiles.push({ stream, bytes, entry });
  }
  const masked = metafiles.filter(({ entry }) =>
    entry.hashes?.some((id) => pictureUids.has(platform.latin1(id))),
  );
  const previews = masked.length >= objects.size ? masked : metafiles;
  for (const { stream, bytes, entry } of previews) {
    const patches =
      previews === masked || previews.length <= objects.size ? await blankEntry(entry, bytes) : [];
    if (patches.length === 0) throw new FileError('unsupported', { format: 'old-office', preview: true });
    write(stream, patches);
    noteNewUids(entry, patches, pictureUids);
  }
}
