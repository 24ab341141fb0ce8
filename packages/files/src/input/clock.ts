// The time limit on a document. Only its own work counts against it: not the caller's between steps, nor another call's,
// nor that on a document or a picture inside it, nor the wait for a core.
import { platform } from '#platform';
import { overLimit, type FileError } from '../error.js';
import type { FileType } from '../records.js';
import type { Meter, Timer } from './meter.js';

/** How long a document may take. */
export interface Allowance {
  readonly seconds: number;
  readonly format: FileType;
}

function outOfTime({ limits }: Meter, seconds: number): FileError {
  return overLimit({ ...limits, seconds }, 'seconds');
}

/** The same items, for as long as making them stays within the allowance. */
export async function* timed<Item>(
  items: AsyncIterable<Item> | Iterable<Item>,
  meter: Meter,
  { seconds, format }: Allowance,
): AsyncGenerator<Item> {
  let stopSupervising;
  try {
    stopSupervising = meter.watchers.supervisor?.(seconds, format);
  } catch (error) {
    meter.failInput(error);
  }
  const { clock } = meter;
  const timer = timerFor(meter, seconds);
  const switchTo = (next: Timer | undefined): Timer | undefined => {
    const last = clock.timer;
    last?.pause();
    (clock.timer = next)?.resume();
    return last;
  };
  let outer = switchTo(timer);
  try {
    for await (const item of items) {
      switchTo(outer);
      yield item;
      outer = switchTo(timer);
      timer.check();
      const turn = meter.pace();
      if (turn) await turn;
    }
  } finally {
    if (clock.timer === timer) switchTo(outer);
    stopSupervising?.();
  }
}

/** `timed`, for one piece of work. */
export async function withOwnTime<Result>(
  work: () => Result,
  meter: Meter,
  allowance: Allowance,
): Promise<Awaited<Result>> {
  async function* once(): AsyncGenerator<Awaited<Result>> {
    yield await work();
  }
  const results = [];
  for await (const result of timed(once(), meter, allowance)) results.push(result);
  return results[0]!;
}

function timerFor(meter: Meter, seconds: number): Timer {
  const { wall, cpu } = meter.clock.stopwatch;
  const cpuAtStart = cpu.earlierMs;
  let spentMs = 0;
  let resumedAt = 0;
  return {
    pause: () => (spentMs += wall.ms - resumedAt),
    resume: () => (resumedAt = wall.ms),
    check() {
      // Each of the two measures counts some time that the other leaves out.
      if (spentMs + wall.ms - resumedAt >= seconds * 1000 && cpu.ms - cpuAtStart >= seconds * 1000)
        throw outOfTime(meter, seconds);
    },
  };
}

/**
 * Runs a step that cannot pause, such as a page of a PDF. With no supervisor, Node stops a step that takes all of the
 * allowance by itself; a browser must wait for it.
 */
export function runStep<Result>(step: () => Result, meter: Meter, { seconds }: Allowance): Result {
  if (meter.watchers.supervisor) return step();
  const outcome = platform.withinTime(seconds * 1000, step);
  if (!outcome) throw outOfTime(meter, seconds);
  return outcome.result;
}
