import { decode } from './decode/decode.js';
import { Grey } from './grey.js';
import { loadModels, type Models, type OpenRuntime } from './models.js';
import { readLines } from './read-lines.js';
import type { Load, Pixels, Reader, Reading, ReadOptions } from './types.js';

/** A phone's largest photo. Decoding takes nine bytes a pixel. */
const MOST_PIXELS = 52_000_000;
const MOST_REMEMBERED = 256;

export function readerFrom(load: Load, openRuntime: OpenRuntime): Reader {
  const remembered = new Map<string, Reading>();
  let models: Promise<Models> | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  async function readNow(picture: Pixels | Uint8Array, options: ReadOptions): Promise<Reading> {
    const { page = 1, mostPixels = MOST_PIXELS, decodeOnly = false } = options;
    const isFile = ArrayBuffer.isView(picture);
    const key = `${fingerprint(isFile ? picture : picture.data)} ${isFile ? page : `x${picture.width}`} ${mostPixels}`;
    if (remembered.has(key) && !decodeOnly) return remembered.get(key)!;
    if (!isFile && picture.width * picture.height > mostPixels) return { refusal: 'too-many-pixels' };
    const decoded = isFile
      ? await decode(picture, page, mostPixels, load)
      : { grey: Grey.of(picture), pages: 1 };
    if ('refusal' in decoded) return decoded;
    if (decodeOnly) {
      const { width, height, data } = decoded.grey;
      return { lines: [], pages: decoded.pages, pixels: { width, height, data } };
    }
    models ??= loadModels(load, openRuntime);
    const reading = { lines: await readLines(decoded.grey, await models), pages: decoded.pages };
    if (remembered.set(key, reading).size > MOST_REMEMBERED)
      remembered.delete(remembered.keys().next().value!);
    return reading;
  }

  return {
    read(picture, options = {}) {
      const reading = queue.then(() => readNow(picture, options));
      queue = reading.catch(() => undefined);
      return reading;
    },
  };
}

/** 64 bits. A page that is not served over HTTPS has no `crypto.subtle`. */
function fingerprint(bytes: Pixels['data']): string {
  let [one, other] = [1, 2];
  for (let at = 0; at < bytes.length; at++) {
    one = Math.imul(one ^ bytes[at]! ^ (one >>> 15), 0x85ebca6b);
    other = Math.imul(other ^ bytes[at]! ^ (other >>> 13), 0xc2b2ae35);
  }
  return `${bytes.length} ${one} ${other}`;
}
