import { enforce } from '../error.js';
import { ByteReader } from './byte-reader.js';
import { concat } from './bytes.js';
import type { Meter } from './meter.js';

export const CHUNK_BYTES: number = 256 * 1024;

/** Bytes that can be read in any order. What `read` gives is the caller's to keep, but not to change. */
export interface RandomAccess {
  readonly size: number;
  readonly read: (at: number, length: number) => Uint8Array | Promise<Uint8Array>;
}

/** An input, an attachment or an archive's entry, as a format is given it. */
export interface Source {
  readonly reader: ByteReader;
  readonly meter: Meter;
  /** Missing for a stream, until `randomAccess` has held it in memory. */
  random?: RandomAccess;
  /** For a stream that can be made again, as a gzip file's content can. */
  readonly reopen?: (() => Source) | undefined;
  /** A pipe, whose next line may be a long time coming. */
  readonly isLive?: boolean;
}

export function inMemory(bytes: Uint8Array): RandomAccess {
  return { size: bytes.length, read: (at, length) => bytes.subarray(at, at + length) };
}

export async function* chunksOf(
  random: RandomAccess,
  from = 0,
  to: number = random.size,
): AsyncGenerator<Uint8Array> {
  for (let at = from; at < Math.min(to, random.size); at += CHUNK_BYTES)
    yield await random.read(at, Math.min(CHUNK_BYTES, to - at));
}

export function sourceFromChunks(stream: AsyncIterable<Uint8Array>, meter: Meter): Source {
  const chunks = stream[Symbol.asyncIterator]();
  let failure: { error: unknown } | undefined;
  const reader = new ByteReader(async () => {
    await meter.pace();
    // A generator that has thrown is done, which a second reader would take for a clean end.
    if (failure) throw failure.error;
    const next = await chunks.next().catch((error: unknown) => {
      failure = { error };
      throw error;
    });
    return next.done ? undefined : next.value;
  });
  return { reader, meter };
}

/** Reads from the start, however far another source over the same bytes has come. */
export function sourceFrom(content: RandomAccess | Uint8Array, meter: Meter): Source {
  const random = 'read' in content ? content : inMemory(content);
  return { ...sourceFromChunks(chunksOf(random), meter), random };
}

/** Another source over the same bytes, from their start. A pipe has none. */
export function reopened({ random, reopen, meter }: Source): Source | undefined {
  return random ? sourceFrom(random, meter) : reopen?.();
}

/** The same bytes, with what is held of them in memory counted only while this source is in use. */
export function asEntry(source: Source): Source {
  return { ...source, meter: source.meter.forEntry() };
}

/** For a format that must be read out of order, as zip must. A stream has to be held in memory. */
export async function randomAccess(source: Source): Promise<RandomAccess> {
  if (!source.random) {
    source.random = inMemory(await gather(source.reader, source.meter));
    source.meter.countBuffered(source.random.size);
  }
  return source.random;
}

/** For a format that is parsed all at once. */
export async function readWhole(source: Source): Promise<Uint8Array> {
  const { size, read } = await randomAccess(source);
  enforce(source.meter.limits, 'wholeFileBytes', size);
  return read(0, size);
}

/** Holds a stream in memory, within the limit `bufferedBytes`. */
export async function gather(
  chunks: AsyncIterable<Uint8Array>,
  { limits, buffered }: Meter,
): Promise<Uint8Array> {
  const copies: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    enforce(limits, 'bufferedBytes', buffered + (size += chunk.length));
    copies.push(concat([chunk]));
  }
  return copies.length === 1 ? copies[0]! : concat(copies);
}

/** How long a live pipe's lines may wait for evidence of their format or encoding. */
export function peekTimeoutOf({ isLive }: Source): number | undefined {
  return isLive ? 150 : undefined;
}
