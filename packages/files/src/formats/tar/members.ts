// The members of a tar file: POSIX's, GNU's and pax's. The published readers need Node's streams or the web's, and
// give no header as it was written, which a masked copy has to keep.
import { platform } from '#platform';
import { damaged, enforce, FileError } from '../../error.js';
import type { ByteReader } from '../../input/byte-reader.js';
import { concat } from '../../input/bytes.js';
import type { Source } from '../../input/source.js';
import { decodeName } from '../../text/names.js';

export const BLOCK = 512;
/** Where each field of a header starts and ends. */
export const FIELD = {
  name: [0, 100],
  size: [124, 136],
  checksum: [148, 156],
  link: [157, 257],
  owners: [265, 329],
  prefix: [345, 500],
} as const;
export const TYPE_AT = 156;
const GNU_MARK_AT = 262;
/** Links, devices, folders and pipes. */
const HAS_NO_CONTENT = '123456';
const KEYS_OF_GNU: Readonly<Partial<Record<string, string>>> = { L: 'path', K: 'linkpath' };

export interface Member {
  readonly header: Uint8Array;
  /** What the headers before it said of it, by pax's keys. */
  readonly extras: ReadonlyMap<string, string>;
  /** Where the first of those starts in the file, and where its content does. */
  readonly start: number;
  readonly contentStart: number;
  readonly name: string;
  readonly link: string;
  readonly size: number;
  /** Missing for a folder or a link. What is left unread is passed over. */
  readonly content: AsyncIterable<Uint8Array> | undefined;
}

export function checksumOf(header: Uint8Array): number {
  const [from, to] = FIELD.checksum;
  return header.reduce((sum, byte, at) => sum + (at >= from && at < to ? 0x20 : byte), 0);
}

function textIn(bytes: Uint8Array): string {
  return decodeName(bytes.subarray(0, bytes.includes(0) ? bytes.indexOf(0) : undefined));
}

/** Octal or, after a set bit, binary. */
function numberIn(field: Uint8Array): number {
  return field[0]! & 0x80
    ? field.subarray(1).reduce((sum, byte) => sum * 256 + byte, 0)
    : parseInt(textIn(field).trim() || '0', 8);
}

export function paddingOf(size: number): number {
  return (BLOCK - (size % BLOCK)) % BLOCK;
}

/** Each is its length, a space, `key=value` and a line feed. */
function readExtras(bytes: Uint8Array, extras: Map<string, string>): void {
  for (
    let at = 0, length;
    (length = parseInt(platform.latin1(bytes.subarray(at, at + 12)))) > 0;
    at += length
  ) {
    const [, key, value = ''] =
      /^\d+ ([^=]*)=(.*)\n$/s.exec(decodeName(bytes.subarray(at, at + length))) ?? [];
    if (key === undefined) throw damaged("a tar file's header is broken");
    extras.set(key, value);
  }
}

/** So many bytes of a reader, however often they are asked for. */
class Stretch {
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

export async function* readMembers({ reader, meter }: Source): AsyncGenerator<Member> {
  const take = async (count: number): Promise<Uint8Array> => {
    if ((await reader.peek(count)).length < count) throw damaged('the tar file is cut short');
    return concat([reader.take(count)]);
  };
  let [extras, start, at, hasEnded] = [new Map<string, string>(), 0, 0, false];
  // Another tar file may follow the blank blocks that end one.
  while (!hasEnded || (await reader.peek(BLOCK)).length > 0) {
    const header = hasEnded ? concat([reader.take((await reader.peek(BLOCK)).length)]) : await take(BLOCK);
    at += BLOCK;
    if ((hasEnded = !header.some(Boolean))) {
      start = at;
      continue;
    }
    const field = (name: keyof typeof FIELD): Uint8Array => header.subarray(...FIELD[name]);
    const type = String.fromCharCode(header[TYPE_AT] ?? 0);
    const size = HAS_NO_CONTENT.includes(type) ? 0 : Number(extras.get('size') ?? numberIn(field('size')));
    if (
      header.length < BLOCK ||
      numberIn(field('checksum')) !== checksumOf(header) ||
      !Number.isSafeInteger(size) ||
      size < 0
    )
      throw damaged("a tar file's header is broken");
    // GNU's old sparse files have more headers than they count.
    if (type === 'S') throw new FileError('unsupported', { format: 'archive' });
    if ('xLK'.includes(type)) {
      enforce(meter.limits, 'recordCharacters', at - start + size);
      const bytes = await take(size + paddingOf(size));
      at += bytes.length;
      if (type === 'x') readExtras(bytes.subarray(0, size), extras);
      else extras.set(KEYS_OF_GNU[type]!, textIn(bytes));
      continue;
    }
    const prefix = header[GNU_MARK_AT] === 0 ? textIn(field('prefix')) : '';
    const content = new Stretch(reader, size);
    yield {
      header,
      extras,
      start,
      contentStart: at,
      name: extras.get('path') ?? (prefix && `${prefix}/`) + textIn(field('name')),
      link: extras.get('linkpath') ?? textIn(field('link')),
      size,
      content: HAS_NO_CONTENT.includes(type) ? undefined : content,
    };
    await content.skip();
    await take(paddingOf(size));
    [extras, start] = [new Map<string, string>(), (at += size + paddingOf(size))];
  }
}
