// fflate's writer must unpack every entry, or else follow each with a descriptor, which ODF forbids its `mimetype`.
import { platform } from '#platform';
import { Deflate } from 'fflate';
import { FileError } from '../error.js';
import { concat, viewOf } from '../input/bytes.js';
import { joined, sizeOf, type Segment } from '../input/segments.js';
import { FLAG, HEADER_BYTES, METHOD, SIGNATURE, type Entry } from './directory.js';
import { isAsciiText } from '../text/transcode.js';

const VERSION = 20;
const STREAMED_FROM = 4 * 1024 * 1024;
/** Past these it would need zip64. */
const [MOST_ENTRIES, MOST_BYTES] = [0xffff, 0xffffffff];

export interface Packed extends Pick<
  Entry,
  'name' | 'method' | 'modified' | 'crc' | 'size' | 'comment' | 'madeBy' | 'attributes'
> {
  readonly bytes: Segment;
}

/** An entry with new content. */
export async function pack(entry: Entry, content: AsyncIterable<Uint8Array> | Uint8Array[]): Promise<Packed> {
  const [held, pieces]: [Uint8Array[], Uint8Array[]] = [[], []];
  let stream: Deflate | undefined;
  let [crc, size] = [0, 0];
  for await (const bytes of content) {
    [crc, size] = [platform.crc32(bytes, crc), size + bytes.length];
    held.push(bytes);
    if (size < STREAMED_FROM) continue;
    stream ??= new Deflate((packed) => pieces.push(concat([packed])));
    for (const each of held.splice(0)) stream.push(each);
  }
  if (stream) stream.push(new Uint8Array(0), true);
  else pieces.push(platform.deflate(concat(held), 'raw'));
  return { ...entry, method: METHOD.deflated, crc, size, bytes: joined(pieces) };
}

/** The pieces of a zip file, with its entries in this order. */
export function writeZip(entries: readonly Packed[], comment = ''): Segment[] {
  const [files, index]: [Segment[], Uint8Array[]] = [[], []];
  let offset = 0;
  for (const entry of entries) {
    const name = new TextEncoder().encode(entry.name);
    const remark = new TextEncoder().encode(entry.comment).subarray(0, 0xffff);
    const local = header(SIGNATURE.local, HEADER_BYTES.local);
    const central = header(SIGNATURE.central, HEADER_BYTES.central);
    const view = viewOf(local);
    view.setUint16(4, VERSION, true);
    view.setUint16(6, isAsciiText(entry.name + (entry.comment ?? '')) ? 0 : FLAG.utf8Name, true);
    view.setUint16(8, entry.method, true);
    [entry.modified, entry.crc, sizeOf(entry.bytes), entry.size].forEach((value, field) => {
      view.setUint32(10 + field * 4, value, true);
    });
    view.setUint16(26, name.length, true);
    // The index repeats those fields, two bytes further on.
    central.set(local.subarray(4), 6);
    viewOf(central).setUint16(4, entry.madeBy ?? VERSION, true);
    viewOf(central).setUint16(32, remark.length, true);
    viewOf(central).setUint32(38, entry.attributes ?? 0, true);
    viewOf(central).setUint32(42, offset, true);
    files.push(local, name, entry.bytes);
    index.push(central, name, remark);
    offset += local.length + name.length + sizeOf(entry.bytes);
  }
  if (
    entries.length >= MOST_ENTRIES ||
    offset >= MOST_BYTES ||
    entries.some(({ size }) => size >= MOST_BYTES)
  )
    throw new FileError('unsupported', { format: 'zip' });
  const [directory, remark] = [concat(index), new TextEncoder().encode(comment).subarray(0, 0xffff)];
  const end = header(SIGNATURE.end, HEADER_BYTES.end);
  const view = viewOf(end);
  view.setUint16(8, entries.length, true);
  view.setUint16(10, entries.length, true);
  view.setUint32(12, directory.length, true);
  view.setUint32(16, offset, true);
  view.setUint16(20, remark.length, true);
  return [...files, directory, end, remark];
}

function header(signature: number, size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  viewOf(bytes).setUint32(0, signature, true);
  return bytes;
}
