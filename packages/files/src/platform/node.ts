import { isAscii } from 'node:buffer';
import { StringDecoder } from 'node:string_decoder';
import { setImmediate } from 'node:timers/promises';
import type { Script } from 'node:vm';
import type Zlib from 'node:zlib';
import { ownCpuMs } from './cpu-time.js';
import { levelFor, type BadData, type OnRest, type Platform, type Wrapper } from './platform.js';

/** Loaded on first use, which a scan of plain text never makes. */
const zlib = (): typeof Zlib => process.getBuiltinModule('node:zlib');

/** Not piped: a stream that fails drops what it had buffered, and that may hold numbers. */
async function* inflate(
  chunks: AsyncIterable<Uint8Array>,
  wrapper: Wrapper,
  badData: BadData,
  onRest?: OnRest,
): AsyncGenerator<Uint8Array> {
  const stream = zlib()[wrapper === 'gzip' ? 'createGunzip' : 'createInflateRaw']({ chunkSize: 64 * 1024 });
  const inflated: Uint8Array[] = [];
  let failure: Error | undefined;
  let wake = (): void => undefined;
  stream.on('data', (bytes: Buffer) => inflated.push(bytes));
  stream.on('error', (error) => (failure = error));
  const closed = new Promise<void>((resolve) =>
    stream.on('close', () => {
      wake();
      resolve();
    }),
  );

  let fed = 0;
  try {
    for await (const chunk of chunks) {
      const ready = inflated.splice(0);
      const taken = new Promise<void>((resolve) => {
        wake = resolve;
        if (stream.destroyed) resolve();
        else
          stream.write(chunk, () => {
            resolve();
          });
      });
      // zlib works on this chunk in its own thread while the caller reads the last one's output.
      yield* ready;
      await taken;
      if (failure) break;
      const rest = chunk.subarray(Math.max(stream.bytesWritten - fed, 0));
      fed += chunk.length;
      if (rest.length > 0) onRest?.(rest);
      // zlib takes a zero after a gzip member for padding, and would pass over whatever follows it.
      if (wrapper === 'gzip' && rest.some(Boolean)) {
        failure = new Error('there is other data after the end');
        break;
      }
    }
    if (!failure) {
      stream.end();
      await closed;
    }
    yield* inflated;
    if (failure) throw badData(failure.message);
  } finally {
    stream.destroy();
  }
}

const LONGEST_TIMEOUT = 2 ** 31 - 1;
let watched: { script: Script; context: { step?: (() => unknown) | undefined } } | undefined;

/** Only a script's timeout can stop WebAssembly that is stuck in a loop. The script just calls our step. */
function withinTime<Result>(ms: number, step: () => Result): { result: Result } | undefined {
  const vm = process.getBuiltinModule('node:vm');
  const { script, context } = (watched ??= { script: new vm.Script('step()'), context: vm.createContext() });
  context.step = step;
  try {
    return {
      result: script.runInContext(context, {
        timeout: Math.min(Math.max(Math.ceil(ms), 1), LONGEST_TIMEOUT),
      }) as Result,
    };
  } catch (error) {
    if ((error as NodeJS.ErrnoException | undefined)?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT')
      return undefined;
    throw error;
  } finally {
    context.step = undefined;
  }
}

let cpu: { ms: number | undefined; askedAt: number } | undefined;

function cpuMs(staleMs: number): number | undefined {
  if (!cpu || performance.now() - cpu.askedAt > staleMs) cpu = { ms: ownCpuMs(), askedAt: performance.now() };
  return cpu.ms;
}

export const platform: Platform = {
  // Several times as fast as a streaming TextDecoder.
  createUtf8Decoder: () => new StringDecoder('utf8'),
  latin1: ({ buffer, byteOffset, length }) => Buffer.from(buffer, byteOffset, length).toString('latin1'),
  fromBase64: (text) => Buffer.from(text, 'base64'),
  isAscii,
  // zlib starts again from 0 when it is given no bytes.
  crc32: (bytes, soFar) => (bytes.length > 0 ? zlib().crc32(bytes, soFar) : soFar),
  inflateAtOnce(bytes, size, onRest) {
    const options = { maxOutputLength: size || 1, chunkSize: Math.max(size + 1, 64), info: true };
    // Node's types lack what `info` gives.
    const { buffer, engine } = zlib().inflateRawSync(bytes, options) as unknown as {
      buffer: Buffer;
      engine: Zlib.Zlib;
    };
    if (engine.bytesWritten < bytes.length) onRest?.(bytes.subarray(engine.bytesWritten));
    return buffer;
  },
  tryUnzlib(bytes, most) {
    try {
      return zlib().inflateSync(bytes, { maxOutputLength: Math.min(most, 2 ** 31) });
    } catch {
      return undefined;
    }
  },
  deflate: (bytes, wrapper) =>
    zlib()[wrapper === 'raw' ? 'deflateRawSync' : 'deflateSync'](bytes, {
      level: levelFor(bytes),
      chunkSize: Math.max(bytes.length >> 2, 1024),
    }),
  inflate,
  withinTime,
  cpuMs,
  // From a microtask, it waits for all the others.
  afterTask(callback) {
    process.nextTick(callback);
  },
  nextTurn: () => setImmediate(),
};
