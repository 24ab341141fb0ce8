import { readFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { readerFrom } from './reader.js';
import type { Reader } from './types.js';

export type { Line, Pixels, Reader, Reading } from './types.js';

const MOST_THREADS = 4;
let reader: Reader | undefined;

/**
 * A reader for the option `ocr` of `@taiwan-id/files`. Its models load when it is first used, once for the process.
 *
 * @example
 * ```ts
 * import { createReader } from '@taiwan-id/ocr';
 *
 * await createReader().read(new TextEncoder().encode('no picture')); // => { refusal: 'unsupported' }
 * ```
 */
export function createReader(): Reader {
  const addressOf = (name: string): URL => new URL(name, import.meta.url);
  return (reader ??= readerFrom(
    (name) => readFile(addressOf(`assets/${name}`)),
    async () => {
      const runtime = await import('onnxruntime-web');
      runtime.env.wasm.numThreads = Math.min(availableParallelism(), MOST_THREADS);
      // Each thread starts from this script.
      runtime.env.wasm.wasmPaths = { mjs: addressOf('runtime-thread.mjs').href };
      return runtime;
    },
  ));
}
