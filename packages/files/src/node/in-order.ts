// Several tasks at once, with their results in the order of the tasks.
import { availableParallelism } from 'node:os';

/** Each thread takes up to 200 MB on documents. */
const MOST_LANES = 4;
/** Work that ends sooner than a thread can start is done one task at a time. */
const ALONE_MS = 20;
/** How many tasks, and items of each, may be done ahead of their turn. */
const MOST_TASKS_AHEAD = 48;
const MOST_ITEMS_AHEAD = 4000;

export interface Task<Item> {
  /** `isAlone`: no other task runs beside it. */
  readonly run: (signal: AbortSignal, isAlone: boolean) => AsyncIterable<readonly Item[]>;
  /** Such as a pipe, whose writer may be waiting for an earlier one to be read. */
  readonly waitsForTurn?: boolean | undefined;
}

/** Reads some batches ahead of their reader. */
class Ahead<Item> {
  private readonly batches: (readonly Item[])[] = [];
  private count = 0;
  private ending: { isFailure: boolean; error?: unknown } | undefined;
  private wakeReader: (() => void) | undefined;
  private wakeFiller: (() => void) | undefined;

  async fill(batches: AsyncIterable<readonly Item[]>, signal: AbortSignal): Promise<void> {
    try {
      for await (const batch of batches) {
        this.batches.push(batch);
        this.count += batch.length;
        this.wakeReader?.();
        while (this.count > MOST_ITEMS_AHEAD && !signal.aborted)
          await new Promise<void>((resolve) => (this.wakeFiller = resolve));
        signal.throwIfAborted();
      }
      this.ending = { isFailure: false };
    } catch (error) {
      this.ending = { isFailure: true, error };
    }
    this.wakeReader?.();
  }

  async *read(): AsyncGenerator<readonly Item[]> {
    while (this.batches.length > 0 || !this.ending) {
      const batch = this.batches.shift();
      this.count -= batch?.length ?? 0;
      this.release();
      if (batch) yield batch;
      else await new Promise<void>((resolve) => (this.wakeReader = resolve));
    }
    if (this.ending.isFailure) throw this.ending.error;
  }

  release(): void {
    this.wakeFiller?.();
  }
}

export async function* inOrder<Item>(
  tasks: Iterator<Task<Item>, void>,
  outer: AbortSignal | undefined,
): AsyncGenerator<readonly Item[]> {
  const stop = new AbortController();
  const signal = outer ? AbortSignal.any([outer, stop.signal]) : stop.signal;
  const started: Ahead<Item>[] = [];
  const startedAt = performance.now();
  let [lanes, running] = [1, 0];
  let next = tasks.next();

  const startMore = (): void => {
    if (lanes === 1 && performance.now() - startedAt >= ALONE_MS)
      lanes = Math.min(availableParallelism(), MOST_LANES);
    while (
      !next.done &&
      running < lanes &&
      started.length < (next.value.waitsForTurn ? 1 : MOST_TASKS_AHEAD) &&
      !signal.aborted
    ) {
      const { run } = next.value;
      const ahead = new Ahead<Item>();
      started.push(ahead);
      next = tasks.next();
      void ahead
        .fill(run(signal, ++running === 1 && (lanes === 1 || next.done === true)), signal)
        .then(() => {
          running--;
          // Not at once, so that timers and signals get a turn.
          setImmediate(startMore);
        });
    }
  };
  const releaseAll = (): void => {
    for (const ahead of started) ahead.release();
  };
  const timer = setTimeout(startMore, ALONE_MS + 1).unref();
  signal.addEventListener('abort', releaseAll);
  try {
    for (startMore(); started[0]; startMore()) {
      yield* started[0].read();
      started.shift();
      if (started.length === 0) await new Promise(setImmediate);
    }
    signal.throwIfAborted();
  } finally {
    clearTimeout(timer);
    stop.abort();
  }
}

/** Groups start small, so that a few large documents are shared out, and grow, so that many small files are cheap. */
export function* inGroups<Item>(
  items: Iterable<Item>,
  most: number,
  standsAlone: (item: Item) => boolean,
): Generator<Item[], void> {
  let [group, count]: [Item[], number] = [[], 0];
  for (const item of items) {
    if (standsAlone(item) && group.length > 0) yield group.splice(0);
    if (group.push(item) < Math.min(1 + (count++ >> 4), most) && !standsAlone(item)) continue;
    yield group;
    group = [];
  }
  if (group.length > 0) yield group;
}
