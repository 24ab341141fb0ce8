import { applyCuts } from '../../document/cuts.js';
import { bytesOf, concat } from '../../input/bytes.js';
import { sizeOf, stretchOf, type Segment } from '../../input/segments.js';
import { randomAccess, sourceFrom } from '../../input/source.js';
import { decodeName } from '../../text/names.js';
import { isAsciiText } from '../../text/transcode.js';
import { cutsIn, type Edit } from '../format.js';
import { maskName, maskNames } from '../names.js';
import { BLOCK, checksumOf, FIELD, paddingOf, readMembers, TYPE_AT, type Member } from './members.js';

const encoder = /* @__PURE__ */ new TextEncoder();
const HARD_LINK = 0x31;
const PAX = 0x78;

/** What a member becomes. */
interface Planned {
  readonly name: string;
  readonly link: string;
  readonly extras: ReadonlyMap<string, string>;
  readonly content: readonly Segment[];
  readonly dropsOwners: boolean;
}

/** Members that have no number keep their bytes, headers and all. */
export const edit: Edit = async function* (source, _, masker) {
  const { meter } = source;
  const file = await randomAccess(source);
  const members: Member[] = [];
  for await (const member of readMembers(sourceFrom(file, meter))) members.push(member);
  const names = maskNames(
    members.map(({ name }) => name),
    masker,
  );
  const renamed = new Map(members.map(({ name }, index) => [name, names[index]!]));

  for (const [index, member] of members.entries()) {
    const { header, start, contentStart, size } = member;
    const original = stretchOf(file, contentStart, contentStart + size);
    const copy = size === 0 ? undefined : await masker.inner(() => sourceFrom(original, meter), gatherAll);
    const name = names[index]!;
    const folder = header[TYPE_AT] === HARD_LINK ? '' : member.name.replace(/[^/]*$/, '');
    const link =
      renamed
        .get(folder + member.link)
        ?.split('/')
        .slice(folder.split('/').length - 1)
        .join('/') ?? maskName(member.link, masker);
    const others = [...member.extras].filter(([key]) => !['path', 'linkpath', 'size'].includes(key));
    const extras = new Map(others.map(([key, value]) => [key, applyCuts(value, cutsIn(value, masker))]));
    const dropsOwners = cutsIn(decodeName(header.subarray(...FIELD.owners)), masker).length > 0;
    const isSame =
      !copy &&
      !dropsOwners &&
      name === member.name &&
      link === member.link &&
      others.every(([key, value]) => extras.get(key) === value);
    const content = copy ?? [original];
    yield* isSame
      ? [stretchOf(file, start, contentStart)]
      : headersOf(header, { name, link, extras, content, dropsOwners });
    yield* content;
    // The old padding may hold anything.
    yield new Uint8Array(paddingOf(totalOf(content)));
  }
  yield new Uint8Array(BLOCK * 2);
};

async function gatherAll(chunks: AsyncIterable<Uint8Array>): Promise<Uint8Array[]> {
  const all: Uint8Array[] = [];
  for await (const chunk of chunks) all.push(chunk);
  return all;
}

const totalOf = (segments: readonly Segment[]): number =>
  segments.reduce((sum, each) => sum + sizeOf(each), 0);

/** A name that the header cannot hold goes in one of pax's before it. */
function headersOf(old: Uint8Array, { name, link, extras, content, dropsOwners }: Planned): Uint8Array[] {
  const fits = (text: string): boolean => text.length < 100 && isAsciiText(text);
  const all = [
    ...extras,
    ...(fits(name) ? [] : [['path', name]]),
    ...(fits(link) ? [] : [['linkpath', link]]),
  ];
  const header = rewrite(
    old,
    { name, link, prefix: '', ...(dropsOwners && { owners: '' }) },
    totalOf(content),
  );
  if (all.length === 0) return [header];
  const records = concat(all.map(([key, value]) => recordOf(encoder.encode(` ${key}=${value}\n`))));
  const before = rewrite(
    concat([header]).fill(PAX, TYPE_AT, TYPE_AT + 1),
    { name: 'PaxHeader', link: '' },
    records.length,
  );
  return [before, records, new Uint8Array(paddingOf(records.length)), header];
}

/** Its length counts its own digits. */
function recordOf(rest: Uint8Array): Uint8Array {
  const digits = String(rest.length + String(rest.length).length).length;
  return concat([bytesOf(String(rest.length + digits)), rest]);
}

function rewrite(
  old: Uint8Array,
  texts: Partial<Record<keyof typeof FIELD, string>>,
  size: number,
): Uint8Array {
  const header = concat([old]);
  const set = (name: keyof typeof FIELD, text: string): void => {
    encoder.encodeInto(
      text,
      header
        .subarray(...FIELD[name])
        .fill(0)
        .subarray(0, -1),
    );
  };
  for (const [name, text] of Object.entries(texts)) set(name as keyof typeof FIELD, text);
  // A size that has not changed may be too large for octal.
  if (size < 8 ** 11) set('size', size.toString(8).padStart(11, '0'));
  set('checksum', checksumOf(header).toString(8).padStart(6, '0'));
  header[FIELD.checksum[1] - 1] = 0x20;
  return header;
}
