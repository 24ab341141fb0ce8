import { platform } from '#platform';
import { GZIP_TRAILER, INFLATE_STEP, type OnRest, type Wrapper } from '../platform/platform.js';
import { concat, NO_BYTES, slices } from './bytes.js';
import type { Meter } from './meter.js';
import { sourceFrom } from './source.js';
import { damaged } from '../error.js';

/** zlib's header is CMF and FLG, which together are a multiple of 31 (RFC 1950, 2.2). */
export const ZLIB_HEADER = { bytes: 2, divisor: 31 } as const;
/** In CMF, all but the window's size says "deflate". In FLG, no dictionary is asked for. */
const [CMF_FIXED_BITS, DEFLATE, FDICT] = [0x8f, 8, 0x20];

export function startsAsZlib([cmf = 0, flg = 0]: Uint8Array): boolean {
  return (
    (cmf & CMF_FIXED_BITS) === DEFLATE && !(flg & FDICT) && (cmf * 256 + flg) % ZLIB_HEADER.divisor === 0
  );
}

/** Where the data is damaged, it throws after all that came before. */
export async function* inflate(
  chunks: AsyncIterable<Uint8Array>,
  wrapper: Wrapper,
  meter: Meter,
  onRest?: OnRest,
): AsyncGenerator<Uint8Array> {
  for await (const bytes of platform.inflate(steps(chunks), wrapper, damaged, onRest)) {
    meter.countUnpacked(bytes.length);
    await meter.pace();
    yield bytes;
  }
}

/** A step that fails gives nothing, so the checksum at the end gets a step of its own. */
async function* steps(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let end = NO_BYTES;
  for await (const chunk of chunks) {
    const bytes = concat([end, chunk]);
    end = bytes.subarray(-GZIP_TRAILER);
    yield* slices(bytes.subarray(0, -GZIP_TRAILER), INFLATE_STEP);
  }
  yield end;
}

/** For a format that gives the size itself. Office may leave the data without its last block, and then lacks nothing. */
export async function* inflateTo(
  compressed: Uint8Array,
  size: number,
  meter: Meter,
): AsyncGenerator<Uint8Array> {
  let count = 0;
  try {
    for await (const bytes of inflate(sourceFrom(compressed, meter).reader, 'raw', meter)) {
      count += bytes.length;
      yield bytes;
    }
  } catch (error) {
    if (meter.asFileError(error).code !== 'damaged' || count !== size) throw error;
  }
}
