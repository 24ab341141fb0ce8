// What is to become of each part of a package.
import { platform } from '#platform';
import { applyCuts, type Cut } from '../../document/cuts.js';
import { Paragraphs } from '../../document/paragraph.js';
import { XmlEdits } from '../../xml/edits.js';
import type { Archive } from '../../zip/archive.js';
import type { Entry } from '../../zip/directory.js';
import { pack, type Packed } from '../../zip/write.js';
import { cutsIn, type Masker } from '../format.js';
import { StandIns } from '../stand-ins.js';
import { maskEntry } from '../zip/edit.js';
import type { Dialect, PartListener } from './dialect.js';
import { readPart } from './open.js';
import { findChanges, planPart, type Change } from './plan-part.js';
import { partsOf, streamPart } from './read.js';

const INDEX_OF_PARTS = /\.rels$|^\[Content_Types\]\.xml$|^META-INF\/manifest\.xml$/i;
/** One clear pixel. Office goes by a picture's content, whatever its part is called. */
const BLANK_PNG =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAAC0lEQVR4nGNgAAIAAAUAAXpeqz8AAAAASUVORK5CYII=';

/** With neither edits nor new content, it keeps its bytes. A part that is dropped has no plan. */
export interface Planned {
  readonly entry: Entry;
  readonly name: string;
  readonly edits: XmlEdits | undefined;
  readonly content: Packed | undefined;
}

export async function planPackage(archive: Archive, dialect: Dialect, masker: Masker): Promise<Planned[]> {
  const read = (entry: Entry): { changes: AsyncIterable<Change[]>; listener: PartListener } | undefined => {
    const paragraphs = new Paragraphs();
    const listener = dialect.listen(entry, { paragraphs, isEditing: true });
    return (
      listener && { changes: findChanges(streamPart(archive, entry, listener), paragraphs, masker), listener }
    );
  };
  const { entries } = archive.directory;
  const headings: Cut[] = [];
  for (const entry of entries.filter(({ name }) => dialect.hasHeadings?.(name))) {
    for await (const changes of read(entry)?.changes ?? [])
      for (const { origin, cuts } of changes) if (origin.use === 'heading') headings.push(...cuts);
  }
  const standIns = new StandIns(headings, dialect.longestAlias);

  const [edits, contents] = [new Map<Entry, XmlEdits>(), new Map<Entry, Packed | undefined>()];
  let dropsFormula = false;
  for (const entry of partsOf(archive, dialect)) {
    const part = read(entry);
    if (part) {
      const plan = await planPart(part.changes, standIns, part.listener);
      edits.set(entry, plan.edits);
      dropsFormula ||= plan.dropsFormula;
    } else if (entry.size > 0 && !dialect.isStale(entry.name))
      contents.set(entry, await maskEntry(archive, entry, masker));
  }
  for (const name of [...contents.values()].some(Boolean)
    ? ((await dialect.findObjectPreviews?.()) ?? [])
    : []) {
    const preview = archive.find(name);
    if (preview) contents.set(preview, await pack(preview, [platform.fromBase64(BLANK_PNG)]));
  }

  const isDropped = (name: string): boolean =>
    dialect.isStale(name) || (dropsFormula && dialect.listsFormulas?.(name) === true);
  const kept = entries.filter(({ name }) => !isDropped(name));
  for (const entry of kept.length < entries.length
    ? kept.filter(({ name }) => INDEX_OF_PARTS.test(name))
    : [])
    edits.set(entry, await unlist(archive, entry, dialect, isDropped, edits.get(entry)));
  return kept.map((entry) => ({
    entry,
    name: applyCuts(entry.name, cutsIn(entry.name, masker), (cut) => standIns.fit(cut, 'name', entry.name)),
    edits: edits.get(entry)?.count ? edits.get(entry) : undefined,
    content: contents.get(entry),
  }));
}

/** A link to a part that is gone makes Office offer to repair the file. */
async function unlist(
  archive: Archive,
  { name }: Entry,
  dialect: Dialect,
  isDropped: (name: string) => boolean,
  edits = new XmlEdits(),
): Promise<XmlEdits> {
  let start: number | undefined;
  await readPart(archive, name, {
    open(tag) {
      if (isDropped(dialect.listedPart(name, tag) ?? '')) start = tag.start;
    },
    close(_name, _start, end) {
      if (start !== undefined) edits.add({ start, end, xml: '' });
      start = undefined;
    },
  });
  return edits;
}
