import { platform } from '#platform';
import { Paragraphs } from '../../document/paragraph.js';
import { FileError } from '../../error.js';
import { gather, type Source } from '../../input/source.js';
import { encodeText } from '../../text/transcode.js';
import { decodeXml, xmlEncoding } from '../../xml/decode.js';
import { applyEdits, escapeBeyondAscii, type XmlEdit } from '../../xml/edits.js';
import type { Archive } from '../../zip/archive.js';
import type { Entry } from '../../zip/directory.js';
import { pack, writeZip, type Packed } from '../../zip/write.js';
import type { Masker } from '../format.js';
import type { Dialect, OpenDialect } from './dialect.js';
import { applyCuts, findEdits } from './find-edits.js';
import { openPackage, readPart } from './open.js';
import { partsOf, PICTURE, streamPart } from './read.js';
import { StandIns } from './stand-ins.js';

const SIGNATURE = /^_xmlsignatures\/|^META-INF\/.*signatures\.xml$/i;
const INDEX_OF_PARTS = /\.rels$|^\[Content_Types\]\.xml$|^META-INF\/manifest\.xml$/i;
/** One clear pixel. Office goes by a picture's content, whatever its part is called. */
const BLANK_PNG =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAAC0lEQVR4nGNgAAIAAAUAAXpeqz8AAAAASUVORK5CYII=';

/** A copy of a document in which only the text concerned has changed. Other parts keep their packed bytes. */
export async function* editPackage(
  source: Source,
  openDialect: OpenDialect,
  masker: Masker,
): AsyncGenerator<Uint8Array> {
  const archive = await openPackage(source);
  // The copy would lack whatever else the file holds.
  if ((await archive.findStrays()).some(({ isBefore }) => isBefore))
    throw new FileError('unsupported', { format: 'zip' });
  const dialect = await openDialect(archive);
  const standIns = new StandIns(dialect.longestAlias);
  const edits = new Map<Entry, XmlEdit[]>();
  const contents = new Map<Entry, Uint8Array>();
  for (const entry of partsOf(archive, dialect)) {
    const paragraphs = new Paragraphs();
    const listener = dialect.listen(entry, { paragraphs, isEditing: true });
    if (listener)
      edits.set(entry, await findEdits(streamPart(archive, entry, listener), paragraphs, masker, standIns));
    else if (entry.size > 0 && !dialect.isStale(entry.name)) {
      const copy = await masker.embedded(await gather(archive.read(entry), source.meter));
      if (copy) contents.set(entry, copy);
    }
  }
  for (const name of contents.size > 0 ? ((await dialect.findObjectPreviews?.()) ?? []) : []) {
    const preview = archive.find(name);
    if (preview) contents.set(preview, platform.fromBase64(BLANK_PNG));
  }

  const { entries } = archive.directory;
  const kept = entries.filter(({ name }) => !dialect.isStale(name));
  if (kept.some((entry) => PICTURE.test(entry.name) && !contents.has(entry))) masker.warn('pictures');
  if (kept.some(({ name }) => SIGNATURE.test(name))) masker.warn('signature');
  const packed: Packed[] = [];
  for (const entry of kept) {
    const own = [
      ...(edits.get(entry) ?? []),
      ...(kept.length < entries.length ? await unlistStaleParts(archive, entry, dialect) : []),
    ];
    const content = contents.get(entry);
    const name = editName(entry.name, masker, standIns);
    if (content ?? own.length > 0)
      packed.push({ ...(await pack(entry, content ? [content] : rewrite(archive, entry, own))), name });
    else packed.push({ ...entry, name, bytes: await archive.readPacked(entry) });
  }
  yield* writeZip(packed);
}

function editName(name: string, masker: Masker, standIns: StandIns): string {
  const cuts = masker.cuts({ runs: [{ text: name }], place: {}, line: 1 });
  return applyCuts(name, cuts, (cut) => standIns.fit(cut, 'name', name));
}

/** A link to a part that is gone makes Office offer to repair the file. */
async function unlistStaleParts(archive: Archive, { name }: Entry, dialect: Dialect): Promise<XmlEdit[]> {
  const edits: XmlEdit[] = [];
  let start: number | undefined;
  if (!INDEX_OF_PARTS.test(name)) return edits;
  await readPart(archive, name, {
    open(tag) {
      if (dialect.isStale(dialect.listedPart(name, tag) ?? '')) start = tag.start;
    },
    close(_name, _start, end) {
      if (start !== undefined) edits.push({ start, end, xml: '' });
      start = undefined;
    },
  });
  return edits;
}

async function* rewrite(
  archive: Archive,
  entry: Entry,
  edits: readonly XmlEdit[],
): AsyncGenerator<Uint8Array> {
  let label: string | undefined;
  async function* bytes(): AsyncGenerator<Uint8Array> {
    for await (const chunk of archive.read(entry)) {
      label ??= xmlEncoding(chunk);
      yield chunk;
    }
  }
  for await (const xml of applyEdits(decodeXml(bytes()), edits)) {
    // References are ASCII, which is right in whatever other encoding a part declares.
    if (label === 'utf-8' || label === 'utf-16le' || label === 'utf-16be') yield encodeText(xml, label);
    else yield encodeText(escapeBeyondAscii(xml), 'utf-8');
  }
}
