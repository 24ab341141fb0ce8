// Decides for each part of a package whether it is kept, edited, replaced or dropped.
import { platform } from '#platform';
import { applyTextEdits, type TextEdit } from '../../document/redactions.js';
import { Paragraphs } from '../../document/paragraph.js';
import { damaged } from '../../error.js';
import { sourceFromChunks } from '../../input/source.js';
import { XmlEdits } from '../../xml/edits.js';
import type { Archive } from '../../zip/archive.js';
import type { ZipEntry } from '../../zip/directory.js';
import { compressEntry, type EntryData } from '../../zip/write.js';
import { BLANK_PNG } from '../blank-pictures.js';
import { textEditsIn, type Masker } from '../format.js';
import { ReplacementFormatter } from '../replacement-formatter.js';
import { hasSystemName } from '../system-files.js';
import { TableRedactions } from '../table-redactions.js';
import { maskEntry } from '../zip/edit.js';
import type { PackageFormat, PartListener, Preview } from './package-format.js';
import { renameHashed } from './hashed-names.js';
import { readPart } from './open.js';
import { findRunEdits, planPart, type RunEdits } from './plan-part.js';
import { partsOf, streamPart } from './read.js';

/** Relationships parts and content types (ISO/IEC 29500-2:2012, 9.3.1, 10.1.2), and ODF's manifest (Part 2, 3.2). */
const LISTS_PARTS = /\.rels$|^\[Content_Types\]\.xml$|^META-INF\/manifest\.xml$/i;

/** With neither edits nor new content, it keeps its bytes. A part that is dropped has no plan. */
interface Planned {
  readonly entry: ZipEntry;
  readonly edits: XmlEdits | undefined;
  readonly content: EntryData | undefined;
}

interface Plan {
  readonly parts: readonly Planned[];
  readonly rename: (name: string) => string;
}

export async function planPackage(archive: Archive, format: PackageFormat, masker: Masker): Promise<Plan> {
  const tables = new TableRedactions(masker);
  const read = (
    entry: ZipEntry,
  ): { changes: AsyncIterable<RunEdits[]>; listener: PartListener } | undefined => {
    const paragraphs = Paragraphs.forEditing();
    const listener = format.listen(entry, { paragraphs, isEditing: true });
    return (
      listener && {
        changes: findRunEdits(streamPart(archive, entry, listener), paragraphs, tables),
        listener,
      }
    );
  };
  const { entries } = archive.directory;
  const headings: TextEdit[] = [];
  for (const entry of entries.filter(({ name }) => format.hasHeadings?.(name))) {
    for await (const changes of read(entry)?.changes ?? [])
      for (const { origin, textEdits } of changes) if (origin.use === 'heading') headings.push(...textEdits);
  }
  const formatter = new ReplacementFormatter(headings, format.longestAlias);

  const dropped = new Set(await format.findThumbnails?.());
  const [edits, contents] = [new Map<ZipEntry, XmlEdits>(), new Map<ZipEntry, EntryData | undefined>()];
  for (const entry of partsOf(archive, format)) {
    const part = read(entry);
    if (part) {
      const own = await planPart(part.changes, formatter);
      own.move((offset) => part.listener.shortcut?.locate(offset) ?? offset);
      edits.set(entry, own);
    } else if (entry.size > 0 && !format.isAlwaysDropped(entry.name) && !dropped.has(entry.name))
      contents.set(entry, await maskEntry(archive, entry, masker));
  }
  const editsOf = (part: string): XmlEdits => {
    const entry = archive.find(part);
    if (!entry) throw damaged(`${part} is missing`);
    return edits.get(entry) ?? edits.set(entry, new XmlEdits()).get(entry)!;
  };
  for (const { name } of await format.editCells(editsOf, masker, tables.hasDigitColumns)) dropped.add(name);
  const changed = entries
    .filter((entry) => edits.get(entry)?.count || contents.get(entry))
    .map(({ name }) => name);
  for (const each of await format.findPreviews()) {
    const preview = archive.find(each.preview);
    if (!preview || !(await isPreviewOutdated(each, preview, archive, changed, masker))) continue;
    if (each.isRedrawn) dropped.add(preview.name);
    // Readers go by a picture's content, whatever its part is called.
    else contents.set(preview, await compressEntry(preview, [platform.fromBase64(BLANK_PNG)]));
  }
  const replaced = entries.filter((entry) => contents.get(entry)).map(({ name }) => name);
  const withoutHash = await renameHashed(archive, replaced, editsOf);
  const broken = format.signatures.filter(({ signs }) => changed.some((name) => signs.test(name)));
  const isSignature = (name: string): boolean => broken.some(({ parts }) => parts.test(name));
  if (entries.some(({ name, size }) => size > 0 && isSignature(name))) masker.warn('signature');

  const isDropped = (name: string): boolean =>
    format.isAlwaysDropped(name) || dropped.has(name) || isSignature(name) || hasSystemName(name);
  const kept = entries.filter(({ name }) => !isDropped(name));
  for (const entry of kept.length < entries.length ? kept.filter(({ name }) => LISTS_PARTS.test(name)) : [])
    edits.set(entry, await removeReferences(archive, entry, format, isDropped, edits.get(entry)));
  return {
    parts: kept.map((entry) => ({
      entry,
      edits: edits.get(entry)?.count ? edits.get(entry) : undefined,
      content: contents.get(entry),
    })),
    rename(old) {
      const name = withoutHash(old);
      return applyTextEdits(name, textEditsIn(name, masker), (edit) => formatter.fit(edit, 'name', name));
    },
  };
}

/** A preview may show its object's number as pixels or in fragments, so masking what is found in it is not enough. */
async function isPreviewOutdated(
  { object, isRedrawn }: Preview,
  preview: ZipEntry,
  archive: Archive,
  changed: readonly string[],
  masker: Masker,
): Promise<boolean> {
  const own = archive.find(object)?.name;
  if (changed.some((name) => name === own || name.startsWith(`${object}/`))) return true;
  return isRedrawn === true && masker.hasNumbers(sourceFromChunks(archive.read(preview), archive.meter));
}

/** A reference to a part that is gone makes Office offer to repair the file. */
async function removeReferences(
  archive: Archive,
  { name }: ZipEntry,
  format: PackageFormat,
  isDropped: (name: string) => boolean,
  edits = new XmlEdits(),
): Promise<XmlEdits> {
  let start: number | undefined;
  await readPart(archive, name, {
    open(tag) {
      const part = format.referredPart(name, tag) ?? '';
      if (isDropped(archive.find(part)?.name ?? part)) start = tag.start;
    },
    close(_name, _start, end) {
      if (start !== undefined) edits.add({ start, end, xml: '' });
      start = undefined;
    },
  });
  return edits;
}
