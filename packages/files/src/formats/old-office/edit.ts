import { concat, isSame } from '../../input/bytes.js';
import { applyPatches, type Patch } from '../../input/segments.js';
import { readWhole } from '../../input/source.js';
import type { Edit } from '../format.js';
import { ReplacementFormatter } from '../replacement-formatter.js';
import { renewUids } from './blips.js';
import type { Stream } from './compound-file.js';
import { patchesForStream, type StreamEditContext } from './edit-stream.js';
import { blankBodyChecksum, blankSignatures } from './hashes.js';
import { maskLinks } from './links.js';
import { blankPreviews, blankPrintPreview } from './previews.js';
import { isWorkbook, PIVOT_CACHE_STORAGE } from './stream-names.js';
import { openStreams } from './streams.js';
import { maskXlsCaches } from './xls/caches.js';

/** Edits each stream by itself, and then the caches, previews and UIDs that those edits have made stale. */
export const edit: Edit = async function* (source, _, masker) {
  const { meter } = source;
  const file = await readWhole(source);
  const context: StreamEditContext = {
    masker,
    meter,
    formatter: new ReplacementFormatter(),
    pictureUids: new Map(),
    objects: new Map(),
    results: new Map(),
  };
  const copy = concat([file]);
  const write = (stream: Stream, patches: readonly Patch[]): void => {
    const locate = patches.length > 0 ? stream.locate() : undefined;
    for (const { from, bytes } of patches)
      bytes.forEach((byte, index) => (copy[locate!(from + index)] = byte));
  };
  const streamsOfCopy = (): Stream[] => openStreams(copy, meter).map(({ stream }) => stream);

  for (const { stream, siblings } of openStreams(file, meter)) {
    const bytes = stream.read();
    const { count } = masker.splitDigits;
    const signatures = blankSignatures(stream, bytes);
    if (signatures.length > 0) masker.warn('signature');
    const patches = [
      ...signatures,
      ...blankBodyChecksum(stream, bytes),
      ...(await patchesForStream(stream, bytes, siblings, context)),
    ];
    const edited = patches.length > 0 ? applyPatches(bytes, patches) : bytes;
    if (patches.length > 0) write(stream, [{ from: 0, to: bytes.length, bytes: edited }]);
    // What its reader does not show, such as deleted text, is in its raw bytes.
    write(stream, masker.overwrite(edited));
    if (stream.storage && !isSame(edited, bytes))
      context.objects.set(
        stream.storage,
        context.objects.get(stream.storage) === true || masker.splitDigits.count > count,
      );
  }
  for (const [storage, results] of context.results) {
    for (const stream of results.size > 0 ? streamsOfCopy() : []) {
      const isOwn = isWorkbook(stream)
        ? stream.storage === storage
        : stream.storage === storage + PIVOT_CACHE_STORAGE;
      if (isOwn) write(stream, maskXlsCaches(stream.read(), results));
    }
  }
  for (const stream of masker.addresses.isEmpty ? [] : streamsOfCopy())
    write(stream, maskLinks(stream.read(), masker.addresses));
  for (const stream of streamsOfCopy()) write(stream, blankPrintPreview(stream, context));
  if (masker.splitDigits.count > 0) await blankPreviews(streamsOfCopy(), context, write);
  for (const stream of context.pictureUids.size > 0 ? streamsOfCopy() : [])
    write(stream, renewUids(stream.read(), context.pictureUids));
  // Free sectors may hold numbers too.
  for (const { from, bytes } of masker.overwrite(copy)) copy.set(bytes, from);
  yield copy;
};
