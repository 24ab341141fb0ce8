import { deflateSync, Gunzip, Inflate, zlibSync } from 'fflate';
import {
  GZIP_TRAILER,
  INFLATE_STEP,
  levelFor,
  streamingDecoder,
  type BadData,
  type OnRest,
  type Platform,
  type Wrapper,
} from './platform.js';

const CRC_TABLE = /* @__PURE__ */ Int32Array.from({ length: 256 }, (_, value) => {
  for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
  return value;
});

function crc32(bytes: Uint8Array, soFar: number): number {
  let sum = ~soFar;
  for (let at = 0; at < bytes.length; at++) sum = CRC_TABLE[(sum ^ bytes[at]!) & 0xff]! ^ (sum >>> 8);
  return ~sum >>> 0;
}

/** fflate has no way to ask for the input that it has not used. It keeps that in `p`, from the byte of its last bit. */
function passRest(stream: Inflate, onRest: OnRest | undefined): void {
  const { p: unused, s: state } = stream as unknown as { p: Uint8Array; s: { p: number } };
  const rest = unused.subarray(Math.ceil(state.p / 8));
  if (rest.length > 0) onRest?.(rest);
}

async function* inflate(
  chunks: AsyncIterable<Uint8Array>,
  wrapper: Wrapper,
  badData: BadData,
  onRest?: OnRest,
): AsyncGenerator<Uint8Array> {
  const inflated: Uint8Array[] = [];
  let checksum = 0;
  const stream = new (wrapper === 'gzip' ? Gunzip : Inflate)((bytes) => {
    if (wrapper === 'gzip') checksum = crc32(bytes, checksum);
    inflated.push(bytes);
  });
  if (stream instanceof Gunzip) stream.onmember = () => (checksum = 0);
  function* push(chunk: Uint8Array, isLast: boolean): Generator<Uint8Array> {
    try {
      stream.push(chunk, isLast);
    } catch (error) {
      throw badData((error as Error).message);
    }
    yield* inflated.splice(0);
  }
  let trailer: number[] = [];
  for await (const chunk of chunks) {
    trailer = [...trailer, ...chunk.subarray(-GZIP_TRAILER)].slice(-GZIP_TRAILER);
    yield* push(chunk, false);
  }
  yield* push(new Uint8Array(0), true);
  if (stream instanceof Inflate) passRest(stream, onRest);
  // fflate does not check the trailer.
  const declared = trailer.slice(0, 4).reduceRight((sum, byte) => sum * 256 + byte, 0);
  if (wrapper === 'gzip' && declared !== checksum) throw badData('incorrect data check');
}

function inflateAtOnce(bytes: Uint8Array, size: number, onRest?: OnRest): Uint8Array {
  const result = new Uint8Array(size);
  let length = 0;
  const stream = new Inflate((inflated) => {
    // This throws once the data outgrows its size.
    result.set(inflated, length);
    length += inflated.length;
  });
  for (let at = 0; at < bytes.length; at += INFLATE_STEP)
    stream.push(bytes.subarray(at, at + INFLATE_STEP), at + INFLATE_STEP >= bytes.length);
  passRest(stream, onRest);
  return result.subarray(0, length);
}

function latin1(bytes: Uint8Array): string {
  let text = '';
  // TextDecoder's latin1 is Windows-1252, and a call takes only so many arguments.
  for (let at = 0; at < bytes.length; at += 8192)
    text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return text;
}

export const platform: Platform = {
  createUtf8Decoder: () => streamingDecoder('utf-8'),
  latin1,
  fromBase64(text) {
    const chars = atob(text);
    return new Uint8Array(chars.length).map((_, at) => chars.charCodeAt(at));
  },
  isAscii: (bytes) => bytes.every((byte) => byte < 0x80),
  crc32,
  inflateAtOnce,
  tryUnzlib: () => undefined,
  deflate: (bytes, wrapper) =>
    (wrapper === 'raw' ? deflateSync : zlibSync)(bytes, { level: levelFor(bytes) }),
  inflate,
  withinTime: (_, step) => ({ result: step() }),
  cpuMs: () => undefined,
  afterTask: (callback) => void setTimeout(callback),
  nextTurn: () => new Promise((resolve) => setTimeout(resolve)),
};
