// Pictures and metafiles, as files and as a document's parts. Only OCR and the barcode reader decode their pixels.
import { platform } from '#platform';
import type { Size } from '../document/pictures.js';
import { viewOf } from '../input/bytes.js';
import type { Meter } from '../input/meter.js';
import { applyPatches } from '../input/segments.js';
import { gather, randomAccess, readWhole, type Source } from '../input/source.js';
import type { Edit, Head, ContentItem, ReadText, UnreadItem } from './format.js';
import { isIcon } from './icons.js';
import { fieldsOf, isTakenApart, pngChunks } from './picture-fields.js';
import { bitmapAt, JPEG, pixelsOf, PNG } from './picture-header.js';

/** A JPEG's size comes after its thumbnail and its colour profile. */
const HEADER_BYTES = 256 * 1024;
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

export const readPicturePart: ReadText = (source, head) => itemsOf(source, head, false);

export const readPictureFile: ReadText = (source, head) => itemsOf(source, head, true);

/**
 * A picture is held in memory only to be decoded or taken apart, so a video never is. Under `ocr`, one that is too small
 * for OCR is held all the same, since a barcode may be of any size.
 */
async function* itemsOf(source: Source, { text }: Head, isFile: boolean): AsyncGenerator<ContentItem> {
  const { reader, meter } = source;
  const start = await reader.peek(HEADER_BYTES);
  const pixels = pixelsOf(start);
  const isForOcr = meter.readsPictures && READABLE.test(text);
  const mayBeBarcode = isWorthDecoding(pixels, meter) || (isForOcr && !pixels && !text.startsWith(JPEG));
  const isHeld = isForOcr || mayBeBarcode || (!isFile && isTakenApart(text));
  const content = isHeld ? await gather(reader, meter) : undefined;
  // A file that is to be reported as unread is not read to its end.
  if (content ?? isFile) yield* fieldsOf(content ?? start, text, meter);
  else yield { type: 'raw', content: source };
  if (content && mayBeBarcode) yield { type: 'barcodes', content };
  if (isForOcr) yield isFile ? { type: 'picture', content, isFile } : { type: 'picture', content, pixels };
  else yield isFile ? unreadPicture(start) : { type: 'picture', pixels };
}

/** An ICO has no fields to take apart, so all its bytes are searched, as any unknown file's are. */
export const readIcoFile: ReadText = async function* (source) {
  const start = await source.reader.peek(HEADER_BYTES);
  // Copied, since reading on may reuse the buffer.
  const unread = unreadPicture(Uint8Array.from(start));
  yield* [{ type: 'bytes', source }, unread];
};

function unreadPicture(start: Uint8Array): UnreadItem {
  const asIcon = (): Uint8Array | undefined =>
    start.length < HEADER_BYTES && isIcon(start) ? start : undefined;
  return { type: 'unread', code: 'unsupported', asIcon };
}

function isWorthDecoding(pixels: Size | undefined, { readsBarcodes, readsPictures, limits }: Meter): boolean {
  const most = Math.min(limits.pixels, readsPictures ? Infinity : SMALL_PIXELS);
  return readsBarcodes && pixels !== undefined && Math.abs(pixels.width) * pixels.height <= most;
}

/** A number in a picture's description or a drawing's text is overwritten where it lies. */
export const editInPlace: Edit = async function* (source, { text }, masker) {
  const bytes = await readWhole(source);
  const patches = masker.overwrite(bytes);
  const copy = applyPatches(bytes, patches);
  if (patches.length > 0) {
    if (!text.startsWith(PNG)) blankChecksumsOfEmf(copy);
    else
      for (const { typeAndData, crcAt } of pngChunks(copy))
        viewOf(copy).setUint32(crcAt, platform.crc32(typeAndData, 0));
  }
  yield copy;
};

/** A WMF may hold the same drawing as an EMF. Its checksum would give away the old digits, and readers do without it. */
function blankChecksumsOfEmf(wmf: Uint8Array): void {
  for (const { 0: start, index } of platform.latin1(wmf).matchAll(BEFORE_EMF_CHECKSUM))
    wmf.fill(0, index + start.length, index + start.length + EMF_CHECKSUM_BYTES);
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
