import { closingIterator } from './closing-iterator.js';

/**
 * Flattens batches into single items. It is not a generator, because `yield` for each of a million problems
 * costs more than finding them does.
 */
export function oneByOne<Item>(
  batches: AsyncIterator<readonly Item[]>,
  signal?: AbortSignal,
): AsyncIterableIterator<Item> {
  let batch: readonly Item[] = [];
  let at = 0;
  let refilling: Promise<boolean> | undefined;

  const refill = async (): Promise<boolean> => {
    try {
      const result = await batches.next();
      if (!result.done) [batch, at] = [result.value, 0];
      return !result.done;
    } finally {
      refilling = undefined;
    }
  };
  const stop = async (): Promise<IteratorReturnResult<undefined>> => {
    batch = [];
    await batches.return?.();
    return { done: true, value: undefined };
  };
  const nextAfterRefill = async (): Promise<IteratorResult<Item>> => {
    while (at >= batch.length) if (!(await (refilling ??= refill()))) return { done: true, value: undefined };
    if (signal?.aborted) await stop();
    signal?.throwIfAborted();
    return { done: false, value: batch[at++]! };
  };
  return closingIterator(
    () =>
      at < batch.length && !signal?.aborted
        ? Promise.resolve({ done: false, value: batch[at++]! })
        : nextAfterRefill(),
    stop,
  );
}
