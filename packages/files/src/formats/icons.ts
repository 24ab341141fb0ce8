// Picture files that are too small to show a number. A folder's copy takes them, once they have been searched.
import { platform } from '#platform';
import { couldShowNumber, type Size } from '../document/pictures.js';
import { viewOf } from '../input/bytes.js';
import { JPEG, pixelsOf, PNG } from './picture-header.js';
import { ICO } from './signatures.js';

/** How PNG, JPEG and GIF end, and the size fields of BMP and WebP. Others, such as TIFF, may have larger pages. */
const TRAILERS = { [PNG]: 'IEND\xaeB`\x82', [JPEG]: '\xff\xd9', GIF: '\0;' };
const [BMP_SIZE_AT, RIFF] = [2, { sizeAt: 4, headerBytes: 8 }];
/** ICONDIR and its entries, in which a side of 0 means 256. */
const ICONDIR = { count: 4, entries: 6, entryBytes: 16 };
const ICONDIRENTRY = { width: 0, height: 1, size: 8, offset: 12 };
/** No barcode is read in WebP or ICO, so those must be too small for a QR code of three pixels a module. */
const LONGEST_UNDECODED = 64;
/** A thumbnail may show the photo that an icon was cropped from. */
const INNER_PICTURE = /\x89PNG|\xff\xd8\xff/g;

const isTooSmall = (pixels: Size | undefined): boolean =>
  pixels !== undefined && pixels.width * pixels.height > 0 && !couldShowNumber({ pixels });

/** Whether a whole file is only that: a zip file that is joined to a small picture is no icon. */
export function isIcon(file: Uint8Array): boolean {
  const text = platform.latin1(file);
  const { sizes, end } = ICO.test(text) ? outlineOfIco(file) : outlineOf(file, text);
  const longest = ICO.test(text) || text.startsWith('RIFF') ? LONGEST_UNDECODED : Infinity;
  const inner = Array.from(text.matchAll(INNER_PICTURE), ({ index }) => pixelsOf(file.subarray(index)));
  return (
    end <= file.length &&
    // Uploads and editors add padding and line ends.
    /^[\0\s]*$/.test(text.slice(end)) &&
    sizes.every(isTooSmall) &&
    sizes.every((size) => Math.max(size!.width, size!.height) <= longest) &&
    !inner.some((pixels) => pixels && couldShowNumber({ pixels }))
  );
}

interface Outline {
  readonly sizes: readonly (Size | undefined)[];
  /** Where its format says that it ends, or 0 if that is not known. */
  readonly end: number;
}

function outlineOf(file: Uint8Array, text: string): Outline {
  const sizes = [pixelsOf(file)];
  if (text.startsWith('BM')) return { sizes, end: viewOf(file).getUint32(BMP_SIZE_AT, true) };
  if (text.startsWith('RIFF'))
    return { sizes, end: RIFF.headerBytes + viewOf(file).getUint32(RIFF.sizeAt, true) };
  const trailer = Object.entries(TRAILERS).find(([start]) => text.startsWith(start))?.[1];
  // A PNG that was saved over a longer one keeps the rest of it, with a second trailer.
  const at = trailer ? text[text.startsWith(PNG) ? 'indexOf' : 'lastIndexOf'](trailer) : -1;
  return { sizes, end: at < 0 ? 0 : at + trailer!.length };
}

function outlineOfIco(file: Uint8Array): Outline {
  const [view, count] = [viewOf(file), file[ICONDIR.count]!];
  if (ICONDIR.entries + count * ICONDIR.entryBytes > file.length) return { sizes: [], end: 0 };
  const entries = Array.from({ length: count }, (_, index) => ICONDIR.entries + index * ICONDIR.entryBytes);
  const endOf = (at: number): number =>
    view.getUint32(at + ICONDIRENTRY.offset, true) + view.getUint32(at + ICONDIRENTRY.size, true);
  return {
    sizes: entries.map((at) => ({
      width: file[at + ICONDIRENTRY.width]!,
      height: file[at + ICONDIRENTRY.height]!,
    })),
    end: Math.max(...entries.map(endOf)),
  };
}
