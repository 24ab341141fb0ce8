import { damaged, FileError } from '../../error.js';
import { chunksOf, gather, sourceFromChunks } from '../../input/source.js';
import { Archive } from '../../zip/archive.js';
import { FLAG, storedNameOf, type ZipEntry } from '../../zip/directory.js';
import { compressEntry, type EntryData } from '../../zip/write.js';
import type { Edit, Masker } from '../format.js';
import { changeStored, MaskedPaths } from '../names.js';
import { APPLE_DOUBLE_MAGIC_BYTES, isSystemFile } from '../system-files.js';
import { rewriteZip, type KeptEntry } from './rewrite.js';

/** In a Unix mode: the bits for the type of file, and their value for a symbolic link. */
const MODE = { type: 0o170000, link: 0o120000 };
const LONGEST_TARGET = 4096;

/** Entries that have no number keep their compressed bytes. */
export const edit: Edit = async function* (source, _, masker) {
  const archive = await Archive.of(source);
  const { entries: all, isSalvaged } = archive.directory;
  if (isSalvaged) throw damaged('the zip file has no index at its end');
  const encrypted = all.find(({ flags }) => flags & FLAG.encrypted);
  if (encrypted) throw new FileError('password', { inside: [encrypted.name] });
  // The copy would lack whatever else the file holds.
  for (const { content } of (await archive.findStrays()).foreign) {
    for await (const bytes of chunksOf(content))
      if (bytes.some(Boolean)) throw new FileError('unsupported', { format: 'zip' });
  }
  const entries: ZipEntry[] = [];
  for (const entry of all) {
    const readStart = (): Promise<Uint8Array> =>
      sourceFromChunks(archive.read(entry), archive.meter).reader.peek(APPLE_DOUBLE_MAGIC_BYTES);
    if (!(await isSystemFile(entry.name, readStart))) entries.push(entry);
  }
  const paths = new MaskedPaths(
    entries.map(({ name }) => name),
    masker,
  );
  const storedPaths = entries.some((entry) => entry.name !== storedNameOf(entry))
    ? new MaskedPaths(entries.map(storedNameOf), masker)
    : paths;
  const kept: KeptEntry[] = [];
  for (const entry of entries) {
    const content = isLink(entry)
      ? await retargetLink(archive, entry, paths)
      : await maskEntry(archive, entry, masker);
    kept.push({ entry, content });
  }
  const renaming = {
    name: (name: string) => paths.of(name),
    storedName: (name: string) => storedPaths.of(name),
  };
  yield* await rewriteZip(archive, kept, renaming, masker);
};

/** On Unix, the upper half of the external file attributes is the file's mode. */
function isLink({ externalAttributes = 0, size }: ZipEntry): boolean {
  return ((externalAttributes >>> 16) & MODE.type) === MODE.link && size <= LONGEST_TARGET;
}

/** A link's content is the path of its target, which may have been renamed. */
async function retargetLink(
  archive: Archive,
  entry: ZipEntry,
  paths: MaskedPaths,
): Promise<EntryData | undefined> {
  const old = await gather(archive.read(entry), archive.meter);
  const target = changeStored(old, entry.encoding, (text) => paths.targetOf(entry.name, text));
  return target === old ? undefined : compressEntry(entry, [target]);
}

/** `undefined` if it stays as it is. */
export function maskEntry(archive: Archive, entry: ZipEntry, masker: Masker): Promise<EntryData | undefined> {
  return masker.inner(
    () => sourceFromChunks(archive.read(entry), archive.meter),
    (copy) => compressEntry(entry, copy),
    entry.name,
  );
}
