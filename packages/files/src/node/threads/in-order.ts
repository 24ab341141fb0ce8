// How work is shared among cores. The walk makes units of work. Each core takes the first unit that is waiting, and
// the results are given out in the order of the units. A unit that finds more work than it should do alone returns
// that as new units, which go straight after it.
import { availableParallelism } from 'node:os';

/** Each thread takes about 200 MB on documents. */
const MOST_CORES = 4;
/** How far the walk goes ahead of the work. */
const UNITS_WAITING = 16;
/** How far the work goes ahead of whoever reads its results. */
const [MOST_UNITS_AHEAD, MOST_ITEMS_AHEAD] = [1000, 20_000];

export type Results<Item> = AsyncIterable<readonly Item[]>;
/** In the order that their results are to have. A list is results that need no more work. */
export type Next<Item> = (Unit<Item> | Item[])[];
/** Yields results, and returns what is to follow them. */
export type Work<Result, Item = Result> = AsyncGenerator<readonly Result[], Next<Item>>;

export interface Unit<Item> {
  /** For a unit that needs earlier ones to have finished their work. */
  isReady?(): boolean;
  work?(): Work<Item> | Promise<Next<Item>>;
  /** Runs when all earlier results have been given out, and gives what is to follow them. It must read `results`. */
  inTurn?(results: Results<Item>): Results<Item>;
}

/** A unit whose results become items only in their turn. Nothing but its `inTurn` sees them before that. */
export function inTwoSteps<Result, Item>(
  work: () => Work<Result, Item>,
  inTurn: (results: Results<Result>) => Results<Item>,
): Unit<Item> {
  return { work, inTurn } as unknown as Unit<Item>;
}

interface Slot<Item> {
  readonly unit: Unit<Item>;
  readonly results: (readonly Item[])[];
  state: 'waiting' | 'working' | 'done';
  failure?: { error: unknown };
}

/** `unitsUntil` is given a signal that is aborted however the run ends. */
export async function* inOrder<Item>(
  unitsUntil: (signal: AbortSignal) => Iterator<Unit<Item>, void>,
  outer: AbortSignal | undefined,
): AsyncGenerator<readonly Item[]> {
  outer?.throwIfAborted();
  const stop = new AbortController();
  const { signal } = stop;
  const units = unitsUntil(signal);
  let queue: Slot<Item>[] = [];
  let [unitsWaiting, itemsHeld] = [0, 0];
  const sleepers: (() => void)[] = [];

  function wakeAll(): void {
    for (const wake of sleepers.splice(0)) wake();
  }
  async function until<Value>(find: () => Value | false | undefined): Promise<Value> {
    for (;;) {
      signal.throwIfAborted();
      const found = find();
      if (found) return found;
      await new Promise<void>((resolve) => sleepers.push(resolve));
    }
  }
  function slotFor(next: Unit<Item> | Item[]): Slot<Item> {
    const [unit, items] = Array.isArray(next) ? [{}, next] : [next, []];
    itemsHeld += items.length;
    if (unit.work) unitsWaiting++;
    return { unit, results: items.length > 0 ? [items] : [], state: unit.work ? 'waiting' : 'done' };
  }
  function walkOn(): void {
    const isWanted = (): boolean => unitsWaiting < UNITS_WAITING && queue.length < MOST_UNITS_AHEAD;
    try {
      for (let unit; isWanted() && (unit = units.next().value);) queue.push(slotFor(unit));
    } catch (error) {
      stop.abort(error);
    }
  }
  function take(): Slot<Item> | undefined {
    walkOn();
    const at = queue.findIndex(({ state, unit }) => state === 'waiting' && unit.isReady?.() !== false);
    if (at < 0 || at >= (itemsHeld > MOST_ITEMS_AHEAD ? 1 : MOST_UNITS_AHEAD)) return undefined;
    unitsWaiting--;
    return Object.assign(queue[at]!, { state: 'working' });
  }
  async function work(slot: Slot<Item>): Promise<void> {
    const mayGoOn = (): boolean => itemsHeld <= MOST_ITEMS_AHEAD || slot.results.length === 0;
    async function* steps(): Results<Item> {
      const running = slot.unit.work!();
      const next = running instanceof Promise ? await running : yield* running;
      queue = queue.toSpliced(queue.indexOf(slot) + 1, 0, ...next.map(slotFor));
    }
    try {
      for await (const items of steps()) {
        slot.results.push(items);
        itemsHeld += items.length;
        wakeAll();
        await until(mayGoOn);
      }
    } catch (error) {
      slot.failure = { error };
    }
    slot.state = 'done';
    wakeAll();
  }
  async function* resultsOf(slot: Slot<Item>): Results<Item> {
    for (;;) {
      wakeAll();
      await until(() => slot.results.length > 0 || slot.state === 'done');
      const items = slot.results.shift();
      if (!items) break;
      itemsHeld -= items.length;
      yield items;
    }
    if (slot.failure) throw slot.failure.error;
  }
  async function keepCoreBusy(): Promise<never> {
    for (;;) await work(await until(take));
  }

  // Node 20's `AbortSignal.any` would keep every run in memory for as long as `outer` is.
  const abort = (): void => {
    stop.abort(outer?.reason);
  };
  outer?.addEventListener('abort', abort, { signal });
  signal.addEventListener('abort', wakeAll);
  for (let core = Math.min(availableParallelism(), MOST_CORES); core > 0; core--)
    keepCoreBusy().catch(stop.abort.bind(stop));
  try {
    while (queue[0]) {
      const results = resultsOf(queue[0]);
      yield* queue[0].unit.inTurn?.(results) ?? results;
      queue.shift();
      walkOn();
    }
    signal.throwIfAborted();
  } finally {
    stop.abort();
  }
}
