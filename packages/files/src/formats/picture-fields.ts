// The bytes of a picture that may hold text, such as its description.
import { platform } from '#platform';
import { NUMBER_LENGTH } from '../document/paragraph.js';
import { damaged } from '../error.js';
import { viewOf } from '../input/bytes.js';
import { inflate, ZLIB_HEADER } from '../input/inflate.js';
import type { Meter } from '../input/meter.js';
import { chunksOf, inMemory, sourceFromChunks } from '../input/source.js';
import type { RawItem } from './format.js';
import { IFD, IFD_ENTRY, PNG } from './picture-header.js';

/** These may store their pixels as they are, and a photo's dark greys then spell a valid number now and again. */
const [BMP, TIFF] = [/^BM/, /^(?:II\*|MM.\*)/];

const PNG_SIGNATURE_BYTES = 8;
const CHUNK = { length: 0, type: 4, data: 8, crcBytes: 4 };
/** What comes before the zlib data: a keyword and a method, and in iTXt a flag and two texts (PNG 1.2, 4.2.3). */
// eslint-disable-next-line no-control-regex -- it is binary
const BEFORE_COMPRESSED_TEXT = /^(?:zTXt[^\0]*\0\0|iTXt[^\0]*\0\x01\0[^\0]*\0[^\0]*\0)/;
const LONGEST_KEYWORDS = 1024;

/** BYTE, ASCII and UNDEFINED (TIFF 6.0, section 2). */
const BYTE_TYPES = [1, 2, 7];
/** The Exif IFD and the GPS IFD (Exif 2.3, 4.6.3). */
const POINTER_TAGS = [34665, 34853];

/** Whether `fieldsOf` needs all of the picture in memory. */
export function isTakenApart(start: string): boolean {
  return start.startsWith(PNG) || TIFF.test(start) || BMP.test(start);
}

/** `bytes` may be only the picture's start. */
export function* fieldsOf(bytes: Uint8Array, start: string, meter: Meter): Generator<RawItem> {
  if (TIFF.test(start)) for (const content of tiffValues(bytes)) yield { type: 'raw', content };
  else if (!BMP.test(start)) yield { type: 'raw', content: bytes };
  for (const { typeAndData } of start.startsWith(PNG) ? pngChunks(bytes) : []) {
    const [before] =
      BEFORE_COMPRESSED_TEXT.exec(platform.latin1(typeAndData.subarray(0, LONGEST_KEYWORDS))) ?? [];
    if (before === undefined) continue;
    const deflated = chunksOf(inMemory(typeAndData), before.length + ZLIB_HEADER.bytes);
    yield { type: 'raw', content: sourceFromChunks(inflate(deflated, 'raw', meter), meter), isText: true };
  }
}

/** Each is its length, its type, its data, and the CRC of the type and the data (PNG 1.2, 3.2). */
export function* pngChunks(png: Uint8Array): Generator<{ typeAndData: Uint8Array; crcAt: number }> {
  for (let at = PNG_SIGNATURE_BYTES; at + CHUNK.data + CHUNK.crcBytes <= png.length;) {
    const crcAt = at + CHUNK.data + viewOf(png).getUint32(at + CHUNK.length);
    if (crcAt + CHUNK.crcBytes > png.length) return;
    yield { typeAndData: png.subarray(at + CHUNK.type, crcAt), crcAt };
    at = crcAt + CHUNK.crcBytes;
  }
}

/** The values that are strings of bytes, on every page. */
function* tiffValues(tiff: Uint8Array): Generator<Uint8Array> {
  const [view, isLittle] = [viewOf(tiff), tiff[0] === 'I'.charCodeAt(0)];
  const short = (at: number): number => (at + 2 <= tiff.length ? view.getUint16(at, isLittle) : 0);
  const long = (at: number): number => (at + 4 <= tiff.length ? view.getUint32(at, isLittle) : 0);
  const directories = new Set([long(IFD.pointerAt)]);
  let left = tiff.length * 2;
  for (const directory of directories) {
    if (directory === 0) continue;
    let at = directory + IFD.countBytes;
    for (let count = short(directory); count > 0 && left > 0; count--, at += IFD_ENTRY.bytes) {
      const [size, offset] = [long(at + IFD_ENTRY.count), long(at + IFD_ENTRY.value)];
      const value = tiff.subarray(
        offset,
        BYTE_TYPES.includes(short(at + IFD_ENTRY.type)) ? offset + size : 0,
      );
      if (POINTER_TAGS.includes(short(at + IFD_ENTRY.tag))) directories.add(offset);
      else if (value.length >= NUMBER_LENGTH) yield value;
      left -= IFD_ENTRY.bytes + value.length;
    }
    if (left <= 0) throw damaged("the TIFF file's directories overlap");
    directories.add(long(at));
  }
}
