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
  run(signal: AbortSignal, isAlone: boolean): AsyncIterable<readonly Item[]>;
  /** Such as a pipe, whose writer may be waiting for an earlier one to be read. */
  readonly waitsForTurn?: boolean | undefined;
  /** Making it kept the calling thread busy, which so counts as a lane. */
  readonly wasWork?: boolean | undefined;
  /** While it waits, it may take the next task's work on, which saves a round trip. */
  absorb?(next: Task<Item>): boolean;
}

/** Reads some batches ahead of their reader. */
class Ahead<Item> {
  private readonly batches: (readonly Item[])[] = [];
  private count = 0;
  private ending: { isFailure: boolean; error?: unknown } | undefined;
  private wakeReader: (() => void) | undefined;
  private wakeFiller: (() => void) | undefined;

  get isSpent(): boolean {
    return this.batches.length === 0 && this.ending?.isFailure === false;
  }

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
  const waiting: Task<Item>[] = [];
  let hasMore = true;
  let making: NodeJS.Immediate | undefined;
  let wake: (() => void) | undefined;

  const mayStart = ({ waitsForTurn, wasWork }: Task<Item>): boolean =>
    waitsForTurn ? started.length === 0 : running < Math.max(lanes - Number(wasWork === true && hasMore), 1);
  function start(): void {
    if (performance.now() - startedAt >= ALONE_MS) lanes = Math.min(availableParallelism(), MOST_LANES);
    while (waiting[0] && mayStart(waiting[0]) && !signal.aborted) {
      const ahead = new Ahead<Item>();
      started.push(ahead);
      void ahead.fill(waiting.shift()!.run(signal, ++running === 1 && lanes === 1), signal).then(() => {
        running--;
        start();
      });
    }
    // Not at once, so that timers, signals and the threads' answers get a turn.
    if (hasMore && started.length + waiting.length < MOST_TASKS_AHEAD) making ??= setImmediate(makeTask);
  }
  function makeTask(): void {
    making = undefined;
    const { done, value } = tasks.next();
    if (done) hasMore = false;
    else if (!waiting.at(-1)?.absorb?.(value)) waiting.push(value);
    start();
    wake?.();
  }
  const releaseAll = (): void => {
    for (const ahead of started) ahead.release();
  };
  const timer = setTimeout(start, ALONE_MS + 1).unref();
  signal.addEventListener('abort', releaseAll);
  try {
    start();
    while ((hasMore as boolean) || started.length > 0) {
      if (started[0]) yield* started[0].read();
      else await new Promise<void>((resolve) => (wake = resolve));
      signal.throwIfAborted();
      if (started[0]?.isSpent) started.shift();
      start();
    }
    signal.throwIfAborted();
  } finally {
    clearTimeout(timer);
    clearImmediate(making);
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
