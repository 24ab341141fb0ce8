import { platform } from '#platform';
import { enforce, overLimit } from '../error.js';
import type { Limits } from '../limits.js';

/** Times the reading of one document, and not what the caller does between its steps. */
export class Clock {
  private spentMs = 0;

  constructor(private readonly limits: Limits) {}

  /** For a library that a small file can keep busy for ever. Real files take a tenth of this. */
  static forSize(limits: Limits, bytes: number): Clock {
    return new Clock({ ...limits, seconds: Math.min(limits.seconds, 10 + 10 * Math.round(bytes / 1e6)) });
  }

  /** Runs a step that never yields. In Node it is stopped when time is up; a browser must wait for it. */
  run<Result>(step: () => Result): Result {
    const start = performance.now();
    const outcome = platform.withinTime(this.limits.seconds * 1000 - this.spentMs, step);
    if (!outcome) throw overLimit(this.limits, 'seconds');
    this.count(performance.now() - start);
    return outcome.result;
  }

  async *watch<Item>(items: AsyncIterable<Item> | Iterable<Item>): AsyncGenerator<Item> {
    let start = performance.now();
    for await (const item of items) {
      const spent = performance.now() - start;
      yield item;
      this.count(spent);
      start = performance.now();
    }
  }

  private count(ms: number): void {
    this.spentMs += ms;
    enforce(this.limits, 'seconds', this.spentMs / 1000);
  }
}
