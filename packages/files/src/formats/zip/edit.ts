import { applyCuts } from '../../document/cuts.js';
import { damaged, FileError } from '../../error.js';
import { chunksOf, sourceFromChunks } from '../../input/source.js';
import { Archive } from '../../zip/archive.js';
import { FLAG, type Entry } from '../../zip/directory.js';
import { pack, writeZip, type Packed } from '../../zip/write.js';
import { cutsIn, type Edit, type Masker } from '../format.js';
import { maskNames } from '../names.js';

/** Entries that have no number keep their packed bytes. */
export const edit: Edit = async function* (source, _, masker) {
  const archive = await Archive.of(source);
  const { entries, comment, isSalvaged } = archive.directory;
  if (isSalvaged) throw damaged('the zip file has no index at its end');
  if (entries.some(({ flags }) => flags & FLAG.encrypted)) throw new FileError('password');
  // The copy would lack whatever else the file holds.
  for (const { content } of await archive.findStrays()) {
    for await (const bytes of chunksOf(content))
      if (bytes.some(Boolean)) throw new FileError('unsupported', { format: 'zip' });
  }
  const maskText = (text = ''): string => applyCuts(text, cutsIn(text, masker));
  const names = maskNames(
    entries.map(({ name }) => name),
    masker,
  );
  const plan: Packed[] = [];
  for (const [index, entry] of entries.entries()) {
    const content = (await maskEntry(archive, entry, masker)) ?? {
      ...entry,
      bytes: await archive.packed(entry),
    };
    plan.push({ ...content, name: names[index]!, comment: maskText(entry.comment) });
  }
  yield* writeZip(plan, maskText(comment));
};

/** `undefined` if it stays as it is. */
export function maskEntry(archive: Archive, entry: Entry, masker: Masker): Promise<Packed | undefined> {
  return masker.inner(
    () => sourceFromChunks(archive.read(entry), archive.meter),
    (copy) => pack(entry, copy),
  );
}
