// The members of a tar file in POSIX's ustar or pax format, or in GNU's. The published readers need Node's streams or
// the web's, and give no header as it was written, which a masked copy has to keep.
import { platform } from '#platform';
import { damaged, enforce, FileError } from '../../error.js';
import type { ByteReader } from '../../input/byte-reader.js';
import { bytesOf, concat, LF, NO_BYTES } from '../../input/bytes.js';
import type { Source } from '../../input/source.js';

export const BLOCK_BYTES = 512;
/** Where each field of a header block starts and ends (POSIX pax, "ustar Interchange Format"). */
export const FIELD = {
  name: [0, 100],
  size: [124, 136],
  chksum: [148, 156],
  linkname: [157, 257],
  uname: [265, 297],
  gname: [297, 329],
  prefix: [345, 500],
} as const;
export const TYPEFLAG_AT = 156;
/**
 * The last four are extensions, which describe the next member or, if global, all that follow: pax's extended
 * headers (POSIX pax, "pax Header Block"), and GNU's long name and long link name.
 */
export const TYPEFLAG = {
  hardLink: '1',
  sparse: 'S',
  extended: 'x',
  global: 'g',
  longName: 'L',
  longLink: 'K',
} as const;
/** The last byte of `magic`, after `ustar`: a NUL in POSIX's formats, and a space in GNU's. */
const MAGIC_END_AT = 262;
/** The typeflags of links, devices, folders and pipes. */
const HAS_NO_CONTENT = '123456';
/** As many as are read of a pax record's length. */
const MOST_LENGTH_DIGITS = 12;

/** The records of a pax extended header, by their keywords, which have one character a byte. */
export type PaxRecords = ReadonlyMap<string, Uint8Array>;

export interface Member {
  readonly header: Uint8Array;
  readonly type: string;
  readonly records: PaxRecords;
  /** Where the first of its headers starts in the file, and where its content does. */
  readonly start: number;
  readonly contentStart: number;
  readonly name: Uint8Array;
  readonly linkname: Uint8Array;
  readonly size: number;
  /** Missing for a folder or a link. What is left unread is passed over. */
  readonly content: AsyncIterable<Uint8Array> | undefined;
}

/** The sum of a header's bytes, with its `chksum` field counted as spaces. */
export function checksumOf(header: Uint8Array): number {
  const [from, to] = FIELD.chksum;
  return header.reduce((sum, byte, at) => sum + (at >= from && at < to ? 0x20 : byte), 0);
}

export function isGnu(header: Uint8Array): boolean {
  return header[MAGIC_END_AT] !== 0;
}

function beforeNul(bytes: Uint8Array): Uint8Array {
  return bytes.subarray(0, bytes.includes(0) ? bytes.indexOf(0) : undefined);
}

/** In octal or, if its first bit is set, in GNU's base 256. */
function numberIn(field: Uint8Array): number {
  return field[0]! & 0x80
    ? field.subarray(1).reduce((sum, byte) => sum * 256 + byte, 0)
    : parseInt(platform.latin1(beforeNul(field)).trim() || '0', 8);
}

export function paddingOf(size: number): number {
  return (BLOCK_BYTES - (size % BLOCK_BYTES)) % BLOCK_BYTES;
}

/** Each is its length, a space, `keyword=value` and a line feed (POSIX pax, "pax Extended Header"). */
function readRecords(bytes: Uint8Array, records: Map<string, Uint8Array>): void {
  for (
    let at = 0, length;
    (length = parseInt(platform.latin1(bytes.subarray(at, at + MOST_LENGTH_DIGITS)))) > 0;
    at += length
  ) {
    const record = bytes.subarray(at, at + length);
    const [start = '', key] = /^\d+ ([^=]*)=/.exec(platform.latin1(record)) ?? [];
    if (key === undefined || record.at(-1) !== LF) throw damaged("a tar file's header is broken");
    records.set(key, record.subarray(start.length, -1));
  }
}

/** The next `left` bytes of a reader. A second iteration goes on from where the first stopped. */
class BoundedReader {
  constructor(
    private readonly reader: ByteReader,
    private left: number,
  ) {}

  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    while (this.left > 0) {
      const bytes = await this.reader.readUpTo(this.left);
      if (!bytes) throw damaged('the tar file is cut short');
      this.left -= bytes.length;
      yield bytes;
    }
  }

  async skip(): Promise<void> {
    for (const rest = this[Symbol.asyncIterator](); !(await rest.next()).done;);
  }
}

/** `onOther` is given every byte that is no member's content, but for the blocks of zeros at the end. */
export async function* readMembers(
  { reader, meter }: Source,
  onOther?: (bytes: Uint8Array) => void,
): AsyncGenerator<Member> {
  const take = async (count: number): Promise<Uint8Array> => {
    if ((await reader.peek(count)).length < count) throw damaged('the tar file is cut short');
    return concat([reader.take(count)]);
  };
  let [records, longNames] = [new Map<string, Uint8Array>(), new Map<string, Uint8Array>()];
  let [start, at, hasEnded] = [0, 0, false];
  // Another tar file may follow the zero blocks that end one.
  while (!hasEnded || (await reader.peek(BLOCK_BYTES)).length > 0) {
    const header = hasEnded
      ? concat([reader.take((await reader.peek(BLOCK_BYTES)).length)])
      : await take(BLOCK_BYTES);
    at += BLOCK_BYTES;
    if ((hasEnded = !header.some(Boolean))) {
      start = at;
      continue;
    }
    // A name that fills its field would run on into the mode's digits.
    onOther?.(header.subarray(...FIELD.name));
    onOther?.(header.subarray(FIELD.name[1]));
    const field = (name: keyof typeof FIELD): Uint8Array => header.subarray(...FIELD[name]);
    const type = String.fromCharCode(header[TYPEFLAG_AT] ?? 0);
    const isExtension = [TYPEFLAG.extended, TYPEFLAG.global, TYPEFLAG.longName, TYPEFLAG.longLink].some(
      (each) => each === type,
    );
    const declared = isExtension ? undefined : records.get('size');
    const size = HAS_NO_CONTENT.includes(type)
      ? 0
      : declared
        ? Number(platform.latin1(declared))
        : numberIn(field('size'));
    if (
      header.length < BLOCK_BYTES ||
      numberIn(field('chksum')) !== checksumOf(header) ||
      !Number.isSafeInteger(size) ||
      size < 0
    )
      throw damaged("a tar file's header is broken");
    // GNU's old sparse files have further header blocks, which their size does not count.
    if (type === TYPEFLAG.sparse) throw new FileError('unsupported', { format: 'archive' });
    const contentStart = at;
    if (isExtension) {
      enforce(meter.limits, 'recordCharacters', at - start + size);
      const bytes = await take(size + paddingOf(size));
      at += bytes.length;
      onOther?.(bytes);
      if (type === TYPEFLAG.longName || type === TYPEFLAG.longLink) longNames.set(type, beforeNul(bytes));
      else readRecords(bytes.subarray(0, size), records);
      if (type !== TYPEFLAG.global) continue;
    }
    const prefix = isGnu(header) ? NO_BYTES : beforeNul(field('prefix'));
    const content =
      isExtension || HAS_NO_CONTENT.includes(type) ? undefined : new BoundedReader(reader, size);
    yield {
      header,
      type,
      records,
      start,
      contentStart,
      name:
        records.get('path') ??
        longNames.get(TYPEFLAG.longName) ??
        concat([prefix, bytesOf(prefix.length > 0 ? '/' : ''), beforeNul(field('name'))]),
      linkname: records.get('linkpath') ?? longNames.get(TYPEFLAG.longLink) ?? beforeNul(field('linkname')),
      size,
      content,
    };
    if (content) {
      await content.skip();
      const padding = await take(paddingOf(size));
      onOther?.(padding);
    }
    [records, longNames] = [new Map<string, Uint8Array>(), new Map<string, Uint8Array>()];
    start = at = contentStart + size + paddingOf(size);
  }
}
