/** Not every host has one. */
const registry =
  typeof FinalizationRegistry === 'undefined'
    ? undefined
    : new FinalizationRegistry((close: () => Promise<unknown>) => void close().catch(() => undefined));

/**
 * An iterator that also closes once it is garbage, since a caller who just drops it would leave its files and threads
 * open.
 */
export function closingIterator<Item>(
  next: () => Promise<IteratorResult<Item>>,
  close: () => Promise<IteratorResult<Item>>,
): AsyncIterableIterator<Item> {
  let hasStarted = false;
  const watched = (): Promise<IteratorResult<Item>> => {
    // Until then its input is still the caller's, who may have another use for it.
    if (!hasStarted) registry?.register(watched, close);
    hasStarted = true;
    return next();
  };
  return {
    next: watched,
    return: close,
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
