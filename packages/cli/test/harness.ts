import { Readable, Writable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { run } from '../src/run.js';

export const BIN = fileURLToPath(new URL('../dist/taiwan-id.cjs', import.meta.url));

function collector(isTTY) {
  const chunks = [];
  const stream = new Writable({
    write(chunk, _, done) {
      chunks.push(Buffer.from(chunk));
      done();
    },
  });
  return Object.assign(stream, { isTTY, bytes: () => Buffer.concat(chunks) });
}

/** Runs a command line in-process. `input` is stdin: text, bytes, or a list of chunks. */
export async function cli(args, input = '', { isTTY = false, env = {}, ...others } = {}) {
  const [stdout, stderr] = [collector(isTTY), collector(isTTY)];
  const stdin = Readable.from([input].flat().map((chunk) => Buffer.from(chunk)));
  const host = { stdin, stdout, stderr, env, onInterrupt: () => () => undefined, ...others };
  const status = await run(typeof args === 'string' ? args.split(' ') : args, host);
  const bytes = stdout.bytes();
  return { status, bytes, stdout: bytes.toString(), stderr: stderr.bytes().toString() };
}

/** Runs with --json, and parts the summary from the records before it. */
export async function json(args, input) {
  const result = await cli([...(typeof args === 'string' ? args.split(' ') : args), '--json'], input);
  const records = result.stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
  return { ...result, summary: records.pop(), records };
}

export { folderWith } from '../../files/test/folder.js';

export const ENCODINGS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a BOM': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE': (text) => iconv.encode(`\ufeff${text}`, 'utf-16le'),
  'UTF-16BE': (text) => iconv.encode(`\ufeff${text}`, 'utf-16be'),
  'UTF-16LE without a BOM': (text) => iconv.encode(text, 'utf-16le'),
  Big5: (text) => iconv.encode(text, 'cp950'),
};

export const chunkSizes = fc.array(
  fc.oneof(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 300 })),
  { minLength: 1 },
);

/** Cuts bytes into chunks whose sizes cycle through `sizes`, after a first one of `whole` bytes. */
export function split(bytes, sizes, whole = 0) {
  const chunks = whole ? [bytes.subarray(0, whole)] : [];
  for (let at = whole; at < bytes.length;)
    chunks.push(bytes.subarray(at, (at += sizes[chunks.length % sizes.length])));
  return chunks;
}
