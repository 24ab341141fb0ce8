// Barcodes and QR codes, read by ZXing. Its WebAssembly is part of this package, and is compiled on first use.
import { platform } from '#platform';
import {
  decodePng,
  convertIndexedToRgb,
  prepareZXingModule,
  purgeZXingModule,
  readBarcodes,
  type ZXingReaderModule,
} from '#zxing';
import { loadCode } from '#zxing-code';
import { bytesOf, concat } from '../input/bytes.js';
import type { Meter } from '../input/meter.js';
import { readPicture } from '../input/ocr.js';
import type { GreyPixels } from '../input/picture-reader.js';
import type { Paragraph, Place } from './paragraph.js';

type Corner = readonly [x: number, y: number];

export interface Barcode {
  /** What it holds. A last character that may only be a check character gives a second text, without it. */
  readonly texts: readonly string[];
  /** In pixels: its top left, top right, bottom right and bottom left, as it is read. */
  readonly corners: readonly [Corner, Corner, Corner, Corner];
}

/** WebAssembly memory never shrinks, so a reader that has grown past this is not kept. */
const LARGEST_KEPT = 64 * 1024 * 1024;
const DECODED_BY_ZXING = /^(?:\x89PNG|\xff\xd8|GIF|BM)/;
/** The symbology identifiers of a Code 39 whose last character is the checksum of the others, perhaps by chance. */
const MAY_END_IN_CHECK = /^\]A[1357]/;
/** IHDR's colour type (PNG 1.2, 4.1.1): its offset in the file, the type with a palette, and the alpha bit. */
const PNG = { colourTypeAt: 25, palette: 3, alpha: 4 };

let compiled: Promise<WebAssembly.Module> | undefined;
let reader: ZXingReaderModule | undefined;
let queue: Promise<unknown> = Promise.resolve();

/** Takes pixels, or a PNG, JPEG, GIF or BMP file. A file that cannot be decoded has none. */
export function findBarcodes(picture: GreyPixels | Uint8Array): Promise<Barcode[]> {
  const file = ArrayBuffer.isView(picture) ? onWhite(picture) : asPgm(picture);
  // In turn, since a reader that is dropped while a call waits for it would have no code.
  const found = queue.then(() => readFile(file));
  queue = found.catch(() => undefined);
  return found;
}

/** The barcodes of any picture. Only a reader of pictures decodes TIFF, which may have pages, and WebP. */
export async function* barcodesIn(
  picture: readonly GreyPixels[] | Uint8Array,
  meter: Meter,
): AsyncGenerator<{ barcodes: Barcode[]; page?: number }> {
  if (!ArrayBuffer.isView(picture)) {
    // Two views of a page may have the same one.
    const byText = new Map<string | undefined, Barcode>();
    for (const view of picture)
      for (const barcode of await findBarcodes(view)) byText.set(barcode.texts[0], barcode);
    yield { barcodes: [...byText.values()] };
    return;
  }
  if (DECODED_BY_ZXING.test(platform.latin1(picture.subarray(0, 4)))) {
    yield { barcodes: await findBarcodes(picture) };
    return;
  }
  for (let [page, pages] = [1, 1]; meter.readsPictures && page <= pages; page++) {
    const decoded = await readPicture(meter, picture, { page, decodeOnly: true });
    pages = decoded.pages ?? page;
    if ('pixels' in decoded)
      yield { barcodes: await findBarcodes(decoded.pixels), ...(pages > 1 && { page }) };
  }
}

export function paragraphsIn({ texts }: Barcode, place: Place, line = 1): Paragraph[] {
  return texts.map((text) => ({ runs: [{ text }], place, line }));
}

async function start(): Promise<ZXingReaderModule> {
  const module = await (compiled ??= WebAssembly.compile(
    loadCode((base64, size) => platform.inflateAtOnce(platform.fromBase64(base64), size)) as BufferSource,
  ));
  return new Promise((resolve, reject) => {
    const instantiateWasm = (
      imports: WebAssembly.Imports,
      done: (instance: WebAssembly.Instance) => void,
    ): WebAssembly.Exports => {
      WebAssembly.instantiate(module, imports).then(done, reject);
      return {};
    };
    prepareZXingModule({ overrides: { instantiateWasm }, fireImmediately: true }).then(resolve, reject);
  });
}

async function readFile(file: Uint8Array): Promise<Barcode[]> {
  reader ??= await start();
  const results = await readBarcodes(file, { textMode: 'Plain' });
  if (reader.HEAPU8.length > LARGEST_KEPT) {
    purgeZXingModule();
    reader = undefined;
  }
  return results
    .filter(({ isValid }) => isValid)
    .map(({ text, symbologyIdentifier, position: { topLeft, topRight, bottomRight, bottomLeft } }) => ({
      texts: MAY_END_IN_CHECK.test(symbologyIdentifier) ? [text, text.slice(0, -1)] : [text],
      corners: [
        [topLeft.x, topLeft.y],
        [topRight.x, topRight.y],
        [bottomRight.x, bottomRight.y],
        [bottomLeft.x, bottomLeft.y],
      ],
    }));
}

/** ZXing takes grey pixels only as a file. */
function asPgm({ width, height, data }: GreyPixels): Uint8Array {
  return concat([bytesOf(`P5 ${width} ${height} 255\n`), data]);
}

/** ZXing drops a PNG's alpha channel, and black bars on a transparent background are then all black. */
function onWhite(file: Uint8Array): Uint8Array {
  const type = platform.latin1(file.subarray(1, 4)) === 'PNG' ? file[PNG.colourTypeAt]! : 0;
  if (type !== PNG.palette && !(type & PNG.alpha)) return file;
  try {
    const png = decodePng(file);
    const { width, height } = png;
    const samples = png.palette ? convertIndexedToRgb(png) : png.data;
    const [channels, full] = [samples.length / (width * height), png.depth === 16 ? 0xffff : 0xff];
    if (channels % 2 !== 0) return file;
    const data = new Uint8Array(width * height).map((_, pixel) => {
      // Green stands for the brightness.
      const light = samples[pixel * channels + (channels >> 2)]! / full;
      return 0xff - 0xff * (1 - light) * (samples[(pixel + 1) * channels - 1]! / full);
    });
    return asPgm({ width, height, data });
  } catch {
    return file;
  }
}
