// Pictures and metafiles, as files and as a document's parts. Only OCR and the barcode reader decode their pixels.
import { platform } from '#platform';
import type { Size } from '../document/pictures.js';
import { viewOf } from '../input/bytes.js';
import type { Meter } from '../input/meter.js';
import { applyPatches } from '../input/segments.js';
import {
  gather,
  randomAccess,
  readWhole,
  sourceFrom,
  sourceFromChunks,
  type Source,
} from '../input/source.js';
import type { Edit, Head, MetadataItem, ContentItem, ReadText } from './format.js';
import { bitmapAt, JPEG, jpegSegmentsOf, pixelsOf, PNG } from './picture-header.js';

/** A JPEG's size comes after its thumbnail and its colour profile. */
const HEADER_BYTES = 256 * 1024;
const PNG_SIGNATURE_BYTES = 8;
const CHUNK = { length: 0, type: 4, data: 8, crcBytes: 4 };
/** CommentIdentifier, CommentType and Version of a META_ESCAPE_ENHANCED_METAFILE record ([MS-WMF] 2.3.6.25). */
// eslint-disable-next-line no-control-regex -- it is binary
const BEFORE_EMF_CHECKSUM = /WMFC\x01\0\0\0\0\0\x01\0/g;
const EMF_CHECKSUM_BYTES = 2;
/** Without `ocr`, barcodes are looked for in pictures up to this size. A larger one is a photo or a scan. */
const SMALL_PIXELS = 2048 * 2048;
/** What OCR can decode: PNG, JPEG, TIFF and WebP. */
const READABLE = /^(?:\x89PNG|\xff\xd8|II\*|MM.\*|RIFF[^]{4}WEBP)/;
/** HeaderSize, Width, Height, Planes and BitCount of a BITMAPINFOHEADER ([MS-WMF] 2.2.2.3). */
// eslint-disable-next-line no-control-regex -- it is binary
const BITMAP_HEADER = /\x28\0\0\0[^]{2}\0\0[^]{2}(?:\0\0|\xff\xff)\x01\0[\x01\x04\x08\x10\x18\x20]\0/g;

export const readPicturePart: ReadText = (source, head) =>
  itemsOf(source, head, (pixels, content) => ({ type: 'picture', pixels, content }));

export const readPictureFile: ReadText = (source, head) =>
  itemsOf(source, head, (_, content) =>
    content ? { type: 'picture', content, isFile: true } : { type: 'unread', code: 'unsupported' },
  );

/**
 * A picture is held in memory only for OCR or for barcodes, so a video never is. Under `ocr`, one that is too small for
 * OCR is held all the same, since a barcode may be of any size.
 */
async function* itemsOf(
  source: Source,
  head: Head,
  lastItem: (pixels: Size | undefined, content: Uint8Array | undefined) => ContentItem,
): AsyncGenerator<ContentItem> {
  const { reader, meter } = source;
  const pixels = pixelsOf(await reader.peek(HEADER_BYTES));
  const isForOcr = meter.readsPictures && READABLE.test(head.text);
  const mayBeBarcode = isWorthDecoding(pixels, meter) || (isForOcr && !pixels && !head.text.startsWith(JPEG));
  const content = isForOcr || mayBeBarcode ? await gather(reader, meter) : undefined;
  yield metadataOf(source, head, content);
  if (content && mayBeBarcode) yield { type: 'barcodes', content };
  yield lastItem(pixels, isForOcr ? content : undefined);
}

function isWorthDecoding(pixels: Size | undefined, { readsBarcodes, readsPictures, limits }: Meter): boolean {
  const most = Math.min(limits.pixels, readsPictures ? Infinity : SMALL_PIXELS);
  return readsBarcodes && pixels !== undefined && Math.abs(pixels.width) * pixels.height <= most;
}

/** A JPEG has its description before its pixels, and the others may have theirs anywhere. */
function metadataOf(source: Source, { text }: Head, content: Uint8Array | undefined): MetadataItem {
  const { reader, meter } = source;
  async function* start(): AsyncGenerator<Uint8Array> {
    const bytes = await reader.peek(HEADER_BYTES);
    yield bytes.subarray(0, jpegSegmentsOf(viewOf(bytes)).at(-1)?.end);
  }
  const open = (): Source =>
    content ? sourceFrom(content, meter) : text.startsWith(JPEG) ? sourceFromChunks(start(), meter) : source;
  return { type: 'metadata', open };
}

/** A number in a picture's description or a drawing's text is overwritten where it lies. */
export const editInPlace: Edit = async function* (source, { text }, masker) {
  const bytes = await readWhole(source);
  const patches = masker.overwrite(bytes);
  const copy = applyPatches(bytes, patches);
  if (patches.length > 0) {
    if (text.startsWith(PNG)) renewChecksums(copy);
    else blankChecksumsOfEmf(copy);
  }
  yield copy;
};

/** A WMF may hold the same drawing as an EMF. Its checksum would give away the old digits, and readers do without it. */
function blankChecksumsOfEmf(wmf: Uint8Array): void {
  for (const { 0: start, index } of platform.latin1(wmf).matchAll(BEFORE_EMF_CHECKSUM))
    wmf.fill(0, index + start.length, index + start.length + EMF_CHECKSUM_BYTES);
}

/** Each chunk is its length, its type, its data, and the CRC of the type and the data (PNG 1.2, 3.2). */
function renewChecksums(png: Uint8Array): void {
  const view = viewOf(png);
  for (let at = PNG_SIGNATURE_BYTES; at + CHUNK.data + CHUNK.crcBytes <= png.length;) {
    const crcAt = at + CHUNK.data + view.getUint32(at + CHUNK.length);
    if (crcAt + CHUNK.crcBytes > png.length) return;
    view.setUint32(crcAt, platform.crc32(png.subarray(at + CHUNK.type, crcAt), 0));
    at = crcAt + CHUNK.crcBytes;
  }
}

/** A picture's pixels are never edited. The scan of the copy then refuses one that has a number, and says where. */
export const copyAsItIs: Edit = async function* (source) {
  yield await randomAccess(source);
};

/** A metafile keeps its text as text. It may also hold a bitmap, as it does where a scan was pasted. */
export const readMetafile: ReadText = async function* ({ reader, meter }) {
  const bytes = await gather(reader, meter);
  yield { type: 'raw', content: bytes };
  let pixels = { width: 0, height: 0 };
  // Printer drivers split one bitmap into bands of the same width.
  const heights = new Map<number, number>();
  for (const { index } of platform.latin1(bytes).matchAll(BITMAP_HEADER)) {
    const band = bitmapAt(viewOf(bytes), index);
    const [width, height] = [band.width, band.height + (heights.get(band.width) ?? 0)];
    heights.set(width, height);
    if (width * height > pixels.width * pixels.height) pixels = { width, height };
  }
  yield { type: 'picture', pixels };
};
