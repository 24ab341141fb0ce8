// A picture's size in pixels, from its header.
import { platform } from '#platform';
import type { Size } from '../document/pictures.js';
import { viewOf } from '../input/bytes.js';

export const PNG = '\x89PNG';
export const JPEG = '\xff\xd8';
/** Every header that is read here fits in this. */
const FEWEST_BYTES = 32;

/** Offsets in the file of the fields of IHDR, which is the first chunk (PNG 1.2, 4.1.1). */
const IHDR = { width: 16, height: 20 };
/** Offsets in the file (GIF89a, section 18). */
const LOGICAL_SCREEN = { width: 6, height: 8 };
const BITMAP_FILE_HEADER_BYTES = 14;
/** [MS-WMF] 2.2.2.3. The height is negative if the rows are stored from the top. */
const BITMAP_INFO_HEADER = { width: 4, height: 8 };

const MARKER_PREFIX = 0xff;
const MARKER_BYTES = 2;
/** The markers from SOF0 to SOF15 start a frame header, except for three others in that range. */
const MARKER = { SOF0: 0xc0, SOF15: 0xcf, DHT: 0xc4, JPG: 0xc8, DAC: 0xcc };
/** Offsets from the marker of Y and X, and of the end of X (ITU-T T.81, B.2.2). */
const FRAME_HEADER = { height: 5, width: 7, sizeEnd: 9 };

/** TIFF 6.0, section 2. An image file directory (IFD) is a count, and then entries in the order of their tags. */
export const IFD = { pointerAt: 4, countBytes: 2 } as const;
export const IFD_ENTRY = { tag: 0, type: 2, count: 4, value: 8, bytes: 12 } as const;
const TAG = { imageWidth: 256, imageLength: 257 };
const TYPE_SHORT = 3;
/** Only two tags come before ImageWidth and ImageLength. */
const ENTRIES_TO_READ = 4;

/** Offsets in a WebP file of `WEBP`, and of the first chunk's FourCC and payload. */
const RIFF = { form: 8, fourCc: 12, payload: 20 };
/** Each is 24 bits, less one (WebP Container Specification, "Extended File Format"). */
const VP8X = { canvasWidth: RIFF.payload + 4, canvasHeight: RIFF.payload + 7 };
/** The width and then the height, each 14 bits, less one (WebP Lossless Bitstream, section 3). */
const VP8L = { size: RIFF.payload + 1 };
/** The width and then the height, each 14 bits and 2 of scale (RFC 6386, 9.1). */
const VP8 = { size: RIFF.payload + 6 };

/** The size in the BITMAPINFOHEADER that starts at `at`. */
export function bitmapAt(view: DataView, at: number): Size {
  return {
    width: view.getInt32(at + BITMAP_INFO_HEADER.width, true),
    height: Math.abs(view.getInt32(at + BITMAP_INFO_HEADER.height, true)),
  };
}

/** `undefined` for a video, and for a header that does not say. */
export function pixelsOf(bytes: Uint8Array): Size | undefined {
  if (bytes.length < FEWEST_BYTES) return { width: 0, height: 0 };
  const view = viewOf(bytes);
  const start = platform.latin1(bytes.subarray(0, RIFF.payload));
  if (start.startsWith(PNG))
    return { width: view.getUint32(IHDR.width), height: view.getUint32(IHDR.height) };
  if (start.startsWith('GIF'))
    return {
      width: view.getUint16(LOGICAL_SCREEN.width, true),
      height: view.getUint16(LOGICAL_SCREEN.height, true),
    };
  if (start.startsWith('BM')) return bitmapAt(view, BITMAP_FILE_HEADER_BYTES);
  if (start.startsWith(JPEG)) return ofJpeg(view);
  if (start.startsWith('II') || start.startsWith('MM')) return ofTiff(view, start.startsWith('II'));
  return start.startsWith('WEBP', RIFF.form) ? ofWebp(view, start.charAt(RIFF.fourCc + 3)) : undefined;
}

/** Those before the pixels. Each is a marker, a length that counts itself, and its parameters (ITU-T T.81, B.1.1.4). */
function jpegSegmentsOf(view: DataView): { marker: number; at: number; end: number }[] {
  const segments = [];
  let at = MARKER_BYTES;
  while (at + FRAME_HEADER.sizeEnd < view.byteLength && view.getUint8(at) === MARKER_PREFIX) {
    const end = at + MARKER_BYTES + view.getUint16(at + MARKER_BYTES);
    segments.push({ marker: view.getUint8(at + 1), at, end });
    at = end;
  }
  return segments;
}

function ofJpeg(view: DataView): Size | undefined {
  const { SOF0, SOF15, DHT, JPG, DAC } = MARKER;
  for (const { marker, at } of jpegSegmentsOf(view)) {
    if (marker >= SOF0 && marker <= SOF15 && ![DHT, JPG, DAC].includes(marker))
      return {
        width: view.getUint16(at + FRAME_HEADER.width),
        height: view.getUint16(at + FRAME_HEADER.height),
      };
  }
  return undefined;
}

function ofTiff(view: DataView, isLittle: boolean): Size | undefined {
  const values = new Map<number, number>();
  let at = view.getUint32(IFD.pointerAt, isLittle) + IFD.countBytes;
  for (let count = 0; count < ENTRIES_TO_READ && at + IFD_ENTRY.bytes <= view.byteLength; count++) {
    const isShort = view.getUint16(at + IFD_ENTRY.type, isLittle) === TYPE_SHORT;
    const value = view[isShort ? 'getUint16' : 'getUint32'](at + IFD_ENTRY.value, isLittle);
    values.set(view.getUint16(at + IFD_ENTRY.tag, isLittle), value);
    at += IFD_ENTRY.bytes;
  }
  const [width, height] = [values.get(TAG.imageWidth), values.get(TAG.imageLength)];
  return width && height ? { width, height } : undefined;
}

/** `kind` is the last letter of `VP8X` (extended), `VP8L` (lossless) or `VP8 `. */
function ofWebp(view: DataView, kind: string): Size {
  const bits = (at: number, shift: number, count: number): number =>
    (view.getUint32(at, true) >>> shift) & (2 ** count - 1);
  if (kind === 'X')
    return { width: bits(VP8X.canvasWidth, 0, 24) + 1, height: bits(VP8X.canvasHeight, 0, 24) + 1 };
  if (kind === 'L') return { width: bits(VP8L.size, 0, 14) + 1, height: bits(VP8L.size, 14, 14) + 1 };
  return { width: bits(VP8.size, 0, 14), height: bits(VP8.size, 16, 14) };
}
