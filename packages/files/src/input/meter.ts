import { platform } from '#platform';
import { enforce } from '../error.js';
import type { Limits } from '../limits.js';

/** How long work may hold the thread before timers, a signal and other requests get a turn. */
const TURN_MS = 30;

/** `total` is missing for a stream. */
export type OnProgress = (progress: { readonly done: number; readonly total?: number }) => void;

/** The thread's, not one call's: many short calls in a row must yield too. */
let lastTurn = 0;

/** Watches the reading of one input: its limits, its signal and its progress. */
export class Meter {
  private bytesRead = 0;
  private inputFailure: { error: unknown } | undefined;

  constructor(
    readonly limits: Limits,
    private readonly signal: AbortSignal | undefined,
    private readonly onProgress: OnProgress | undefined,
  ) {}

  /** Long work awaits this between its steps. */
  pace(): Promise<void> | undefined {
    this.signal?.throwIfAborted();
    if (performance.now() - lastTurn < TURN_MS) return undefined;
    return platform.nextTurn().then(() => {
      lastTurn = performance.now();
      this.signal?.throwIfAborted();
    });
  }

  countRead(bytes: number, total: number | undefined): void {
    this.bytesRead += bytes;
    enforce(this.limits, 'inputBytes', total ?? this.bytesRead);
    this.onProgress?.(
      total === undefined ? { done: this.bytesRead } : { done: Math.min(this.bytesRead, total), total },
    );
  }

  /** Stops waiting for a stream that has stalled, if the signal comes first. */
  async untilAborted<Value>(pending: Promise<Value>): Promise<Value> {
    const { signal } = this;
    if (!signal) return pending;
    let stop = (): void => undefined;
    const aborted = new Promise<void>((resolve) => (stop = resolve));
    signal.addEventListener('abort', stop);
    try {
      await Promise.race([pending, aborted]);
      signal.throwIfAborted();
      return await pending;
    } finally {
      signal.removeEventListener('abort', stop);
    }
  }

  /** Marks an error as the disk's or the stream's, so that no format takes it for damage. */
  failInput(error: unknown): never {
    this.inputFailure = { error };
    throw error;
  }

  /** Throws if the work ended for a cause outside the file's content. */
  throwIfInterrupted(): void {
    this.signal?.throwIfAborted();
    if (this.inputFailure) throw this.inputFailure.error;
  }
}
