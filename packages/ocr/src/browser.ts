import { readerFrom } from './reader.js';
import type { Load, Reader } from './types.js';

export type { Line, Pixels, Reader, Reading } from './types.js';

/** A reader that gets its files from `load`, and never from the network. It holds its thread, so use it in a worker. */
export function createReader(load: Load): Reader {
  return readerFrom(load, async () => {
    const runtime = await import('onnxruntime-web/wasm');
    runtime.env.wasm.numThreads = 1;
    return runtime;
  });
}
