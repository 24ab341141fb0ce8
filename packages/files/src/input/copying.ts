// Reading an input for a copy, while another program may be changing it.
import { withHandle, type Handle, type Input, type LazyInput, type Original } from './open.js';

const ORIGINALS = new WeakMap<object, () => Original | undefined>();

/** `withHandle`, but the chunks end with the error `changed` if their file has. */
export function copying(
  input: Input,
  signal: AbortSignal | undefined,
  work: (handle: Handle) => AsyncIterable<Uint8Array>,
): AsyncIterableIterator<Uint8Array> {
  const { snapshot, open } = Object(input) as Partial<LazyInput>;
  if (!snapshot || !open) return withHandle(input, signal, work);
  let original: Original | undefined;
  const lazy: LazyInput = {
    name: '',
    open() {
      original = snapshot();
      return open();
    },
  };
  const chunks = withHandle(lazy, signal, async function* (handle) {
    try {
      yield* work(handle);
    } catch (error) {
      // A file that is cut short under us would otherwise be called damaged.
      if (!signal?.aborted) original?.requireUnchanged();
      throw error;
    }
    original?.requireUnchanged();
  });
  ORIGINALS.set(chunks, () => original);
  return chunks;
}

/** The file that these chunks were copied from, where that is known. */
export function originalOf(chunks: AsyncIterable<Uint8Array>): Original | undefined {
  return ORIGINALS.get(chunks)?.();
}
