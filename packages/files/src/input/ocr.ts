// Asks the option `ocr` to read a picture, within the limits of the input that holds it.
import { platform } from '#platform';
import { FileError, overLimit } from '../error.js';
import type { Meter } from './meter.js';
import type { GreyPixels, PictureOptions, PictureReader, PictureReading } from './picture-reader.js';

/** Seconds spent so far on each picture that is being read. */
const SECONDS_SPENT = new WeakMap<GreyPixels | Uint8Array, number>();

/** The same reader, for several passes over one file. Reading a picture takes seconds, so each is read only once. */
export function remembering(reader: PictureReader): PictureReader {
  const readings = new Map<string, PictureReading>();
  return {
    async read(picture, options) {
      if (options.decodeOnly) return reader.read(picture, options);
      const bytes = ArrayBuffer.isView(picture) ? picture : picture.data;
      const key = [platform.crc32(bytes, 0), bytes.length, options.page].join();
      const reading = readings.get(key) ?? (await reader.read(picture, options));
      readings.set(key, 'lines' in reading ? { ...reading, seconds: 0 } : reading);
      return reading;
    },
  };
}

/** A picture has the limit on time to itself, which the pages of one file share. */
export async function readPicture(
  meter: Meter,
  picture: GreyPixels | Uint8Array,
  options: Pick<PictureOptions, 'page' | 'decodeOnly'> = { page: 1 },
): Promise<PictureReading> {
  if (typeof WebAssembly === 'undefined') throw new FileError('unsupported', {}, { cause: 'no-webassembly' });
  const { limits, watchers } = meter;
  const spent = SECONDS_SPENT.get(picture) ?? 0;
  if (spent > limits.seconds) throw overLimit(limits, 'seconds');
  meter.clock.stopwatch.stop();
  const reading = await meter.untilAborted(
    watchers.ocr!.read(picture, {
      ...options,
      mostPixels: limits.pixels,
      seconds: limits.seconds - spent,
      signal: watchers.signal,
    }),
  );
  await meter.pace();
  if ('lines' in reading) SECONDS_SPENT.set(picture, spent + (reading.seconds ?? 0));
  else if (reading.timedOut) throw overLimit(limits, 'seconds');
  return reading;
}
