// The stream filters (ISO 32000-2, 7.4), except those that only images use.
import { platform } from '#platform';
import { Inflate } from 'fflate';
import { FileError, overLimit } from '../../../error.js';
import { concat, slices } from '../../../input/bytes.js';
import { fromHex } from '../../../input/encoded.js';
import { ZLIB_HEADER } from '../../../input/inflate.js';
import type { Limits } from '../../../limits.js';
import type { Dictionary } from './syntax.js';

export interface DecodedStream {
  readonly bytes: Uint8Array;
  /** False if the data is damaged. `bytes` is then what could be decoded. */
  readonly isWhole: boolean;
}

type Filter = (bytes: Uint8Array, parameters: Dictionary | undefined, limits: Limits) => DecodedStream;

const whole = (bytes: Uint8Array): DecodedStream => ({ bytes, isWhole: true });
/** Between them is the TIFF predictor, which is for pictures. */
const [NO_PREDICTOR, FIRST_PNG_PREDICTOR] = [1, 10];
const ADLER32_BYTES = 4;
/** The empty block of a sync flush. Some writers end there, with no final block, and nothing is lost. */
const FLUSHED = /\0\0\xff\xff[\r\n]*$/;

/** Collects a filter's output, and throws if that passes the limit. */
class Output {
  length = 0;
  private bytes: Uint8Array = new Uint8Array(4096);

  constructor(private readonly limits: Limits) {}

  add(more: ArrayLike<number>): void {
    if (this.length + more.length > this.limits.pdfBytes) throw overLimit(this.limits, 'pdfBytes');
    if (this.length + more.length > this.bytes.length)
      this.bytes = concat([this.bytes, new Uint8Array(this.bytes.length + more.length)]);
    this.bytes.set(more, this.length);
    this.length += more.length;
  }

  get all(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }
}

function adler32(bytes: Uint8Array): number {
  let [low, high] = [1, 0];
  for (const byte of bytes) [low, high] = [(low + byte) % 65_521, (high + low + byte) % 65_521];
  return (high * 65_536 + low) >>> 0;
}

/** ISO 32000-2, 7.4.4. */
const flate: Filter = (encoded, _, limits) => {
  const inflated = platform.tryUnzlib(encoded, limits.pdfBytes);
  if (inflated) return whole(inflated);
  if (encoded.length <= ZLIB_HEADER.bytes) return whole(encoded.subarray(0, 0));

  const output = new Output(limits);
  const stream = new Inflate((bytes) => {
    output.add(bytes);
  });
  try {
    for (const slice of slices(encoded.subarray(ZLIB_HEADER.bytes), 1024)) stream.push(slice);
    stream.push(new Uint8Array(0), true);
  } catch (error) {
    if (error instanceof FileError) throw error;
    return { bytes: output.all, isWhole: FLUSHED.test(platform.latin1(encoded.subarray(-8))) };
  }
  // Some writers leave the checksum out. One that is there and wrong shows that the data has changed.
  const sum = adler32(output.all);
  const written = String.fromCharCode(sum >>> 24, (sum >> 16) & 0xff, (sum >> 8) & 0xff, sum & 0xff);
  const hasChecksum = endsDeflate(encoded.subarray(ZLIB_HEADER.bytes, -ADLER32_BYTES));
  return {
    bytes: output.all,
    isWhole: !hasChecksum || platform.latin1(encoded.subarray(-64)).includes(written),
  };
};

/** Whether deflated data gets to its last block's end. */
function endsDeflate(encoded: Uint8Array): boolean {
  try {
    const stream = new Inflate(() => undefined);
    for (const slice of slices(encoded, 1024)) stream.push(slice);
    stream.push(new Uint8Array(0), true);
    return true;
  } catch {
    return false;
  }
}

const ascii85: Filter = (bytes, _, limits) => {
  const [written = ''] = platform
    .latin1(bytes)
    .replace(/[\s\0]+|^\s*<~/g, '')
    .split('~', 1);
  const text = written.replaceAll('z', '!!!!!');
  const output = new Output(limits);
  for (let at = 0; at + 1 < text.length; at += 5) {
    let sum = 0;
    for (let index = at; index < at + 5; index++)
      sum = sum * 85 + (index < text.length ? text.charCodeAt(index) - 33 : 84);
    output.add([sum >>> 24, sum >>> 16, sum >>> 8, sum].slice(0, Math.min(text.length - at - 1, 4)));
  }
  return { bytes: output.all, isWhole: /^[!-u]*$/.test(text) };
};

/** ISO 32000-2, 7.4.5. */
const runLength: Filter = (bytes, _, limits) => {
  const EOD = 128;
  const output = new Output(limits);
  for (let at = 0, count = bytes[0] ?? EOD; count !== EOD; count = bytes[at] ?? EOD) {
    if (count < EOD) output.add(bytes.subarray(at + 1, (at += count + 2)));
    else output.add(new Uint8Array(257 - count).fill(bytes[(at += 2) - 1] ?? 0));
  }
  return whole(output.all);
};

/** ISO 32000-2, 7.4.4. */
const lzw: Filter = (bytes, parameters, limits) => {
  const [CLEAR_TABLE, EOD, FIRST] = [256, 257, 258];
  const WIDEST_CODE = 12;
  const earlyChange = parameters?.get('EarlyChange') === 0 ? 0 : 1;
  const output = new Output(limits);
  /** Where each string of the table starts in the output. It ends with the first byte of the next. */
  let starts: number[] = [];
  let [pending, count] = [0, 0];
  for (const byte of bytes) {
    const width = Math.min(32 - Math.clz32(FIRST - 1 + starts.length + earlyChange), WIDEST_CODE);
    [pending, count] = [((pending << 8) | byte) & 0xffffff, count + 8];
    if (count < width) continue;
    const code = (pending >> (count -= width)) & ((1 << width) - 1);
    if (code === EOD) break;
    if (code === CLEAR_TABLE) starts = [];
    else if (code >= FIRST + starts.length) return { bytes: output.all, isWhole: false };
    else {
      if (starts.length <= 1 << WIDEST_CODE) starts.push(output.length);
      if (code < CLEAR_TABLE) output.add([code]);
      else {
        const [from, last] = [starts[code - FIRST]!, starts[code - FIRST + 1]!];
        output.add(output.all.slice(from, last));
        output.add([output.all[last]!]);
      }
    }
  }
  return whole(output.all);
};

/** Undoes the PNG predictors (ISO 32000-2, 7.4.4.4). Each row starts with its own: None, Sub, Up, Average or Paeth. */
function undoPngPredictor(bytes: Uint8Array, parameters: Dictionary): Uint8Array {
  const [colors = 1, bits = 8, columns = 1] = ['Colors', 'BitsPerComponent', 'Columns'].map(
    (key) => Math.abs(Number(parameters.get(key))) || undefined,
  );
  const [step, width] = [Math.ceil((colors * bits) / 8), Math.ceil((colors * bits * columns) / 8)];
  const result = new Uint8Array(bytes.length - Math.ceil(bytes.length / (width + 1)));
  for (let at = 0; at < result.length; at++) {
    const [row, column] = [Math.floor(at / width), at % width];
    const [left, up] = [column < step ? 0 : result[at - step]!, result[at - width] ?? 0];
    const upLeft = column < step ? 0 : (result[at - width - step] ?? 0);
    const distance = (value: number): number => Math.abs(left + up - upLeft - value);
    const paeth =
      distance(left) <= Math.min(distance(up), distance(upLeft))
        ? left
        : distance(up) <= distance(upLeft)
          ? up
          : upLeft;
    result[at] =
      bytes[at + row + 1]! + ([0, left, up, (left + up) >> 1, paeth][bytes[row * (width + 1)]!] ?? 0);
  }
  return result;
}

const FILTERS = new Map<string, Filter>([
  ['FlateDecode', flate],
  ['LZWDecode', lzw],
  ['ASCII85Decode', ascii85],
  ['ASCIIHexDecode', (bytes) => whole(fromHex(platform.latin1(bytes).split('>', 1)[0]!))],
  ['RunLengthDecode', runLength],
  ['Crypt', whole],
]);
/** Meant for inline images (ISO 32000-2, 8.9.7), and accepted for any stream. */
const ABBREVIATIONS: Readonly<Partial<Record<string, string>>> = {
  Fl: 'FlateDecode',
  LZW: 'LZWDecode',
  A85: 'ASCII85Decode',
  AHx: 'ASCIIHexDecode',
  RL: 'RunLengthDecode',
};

/** `undefined` for a filter or a predictor that is not known. */
export function applyFilter(
  name: string,
  encoded: Uint8Array,
  parameters: Dictionary | undefined,
  limits: Limits,
): DecodedStream | undefined {
  const decoded = FILTERS.get(ABBREVIATIONS[name] ?? name)?.(encoded, parameters, limits);
  const predictor = Number(parameters?.get('Predictor'));
  if (!decoded || !parameters || !(predictor > NO_PREDICTOR)) return decoded;
  if (predictor < FIRST_PNG_PREDICTOR) return undefined;
  return { ...decoded, bytes: undoPngPredictor(decoded.bytes, parameters) };
}
