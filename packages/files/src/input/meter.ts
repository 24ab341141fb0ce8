import { platform } from '#platform';
import { enforce, FileError, overLimit } from '../error.js';
import type { ResolvedLimits } from '../limits.js';
import type { FileType } from '../records.js';
import type { PictureReader } from './picture-reader.js';
import { Stopwatch } from './stopwatch.js';

/** How long work may hold the thread before timers, a signal and other requests get a turn. */
const TURN_MS = 30;

/** Below this, any ratio is harmless. */
const FREE_UNPACKED_BYTES = 128 * 1024 * 1024;

/** `total` is missing for a stream. */
export type OnProgress = (progress: { readonly done: number; readonly total?: number }) => void;

/**
 * Whoever can end this thread. It is told when a document's time starts, and returns what to call when that is over.
 * It may throw, to keep documents off the thread.
 */
export type Supervisor = (seconds: number, format: FileType) => () => void;

export interface Watchers {
  readonly signal?: AbortSignal | undefined;
  readonly onProgress?: OnProgress | undefined;
  readonly supervisor?: Supervisor | undefined;
  readonly ocr?: PictureReader | undefined;
}

/** The thread's, not one call's: many short calls in a row must yield too. */
let lastTurn = 0;

/** What all the meters of one input share. */
interface InputState {
  bytesRead: number;
  failure?: { error: unknown };
  readonly clock: Clock;
}

/** What the meters of one pass over it share. */
interface Pass {
  unpacked: number;
  /** Of the input, if the pass counts for itself. */
  bytesRead?: number;
  readonly readsBarcodes: boolean;
}

interface Clock {
  readonly stopwatch: Stopwatch;
  /** That of the innermost document that is being read. clock.ts sets it. */
  timer?: Timer | undefined;
}

export interface Timer {
  readonly pause: () => void;
  readonly resume: () => void;
  /** Throws if the document has had its time. */
  readonly check: () => void;
}

/** Watches the reading of one input: its limits, its signal and its progress. */
export class Meter {
  private readonly signal: AbortSignal | undefined;

  constructor(
    readonly limits: ResolvedLimits,
    readonly watchers: Watchers = {},
    /** Text that is too short for a number is wanted too. */
    readonly wantsAllText: boolean = false,
    private readonly input: InputState = { bytesRead: 0, clock: { stopwatch: new Stopwatch() } },
    private readonly pass: Pass = { unpacked: 0, readsBarcodes: false },
    private held = 0,
  ) {
    this.signal = watchers.signal;
  }

  /** For a file inside this one. What it holds in memory counts only until it is done with. */
  forEntry(): Meter {
    return new Meter(this.limits, this.watchers, this.wantsAllText, this.input, this.pass, this.held);
  }

  /** For one of several passes over the same file, none of which may use up what another needs. */
  withOwnBudget({
    readsBarcodes = false,
    limits,
    ocr = this.watchers.ocr,
  }: {
    readsBarcodes?: boolean;
    limits?: Partial<ResolvedLimits>;
    ocr?: PictureReader | undefined;
  } = {}): Meter {
    return new Meter(
      { ...this.limits, ...limits },
      { ...this.watchers, ocr },
      this.wantsAllText,
      this.input,
      {
        ...this.pass,
        readsBarcodes,
      },
    );
  }

  get clock(): Clock {
    return this.input.clock;
  }

  /** What this file, and those that it is inside, hold in memory. */
  get buffered(): number {
    return this.held;
  }

  countBuffered(bytes: number): void {
    this.held += bytes;
  }

  get readsPictures(): boolean {
    return this.watchers.ocr !== undefined;
  }

  get readsBarcodes(): boolean {
    return (this.readsPictures || this.pass.readsBarcodes) && typeof WebAssembly !== 'undefined';
  }

  /** Long work awaits this between its steps, and after waiting for anything else. */
  pace(): Promise<void> | undefined {
    this.signal?.throwIfAborted();
    const { stopwatch, timer } = this.clock;
    if (stopwatch.tryStart() && performance.now() - lastTurn < TURN_MS) return undefined;
    timer?.check();
    stopwatch.stop();
    return platform.nextTurn().then(() => {
      stopwatch.start();
      lastTurn = performance.now();
      this.signal?.throwIfAborted();
    });
  }

  countRead(bytes: number, total: number | undefined): void {
    // Some bytes, such as a zip's central directory, are read twice.
    const done = (this.input.bytesRead = Math.min(this.input.bytesRead + bytes, total ?? Infinity));
    enforce(this.limits, 'inputBytes', total ?? done);
    this.watchers.onProgress?.(total === undefined ? { done } : { done, total });
  }

  /** For a later pass, in which the bytes that an earlier one read must not excuse a bomb. */
  countReread(bytes: number): void {
    this.pass.bytesRead = (this.pass.bytesRead ?? 0) + bytes;
  }

  /** Throws if `bytes` more would be too much, given `compressed` bytes that are yet to be read. */
  admitUnpacked(bytes: number, compressed = 0): void {
    const total = this.pass.unpacked + bytes;
    enforce(this.limits, 'unpackedBytes', total);
    if (
      total > FREE_UNPACKED_BYTES &&
      total > this.limits.unpackedRatio * ((this.pass.bytesRead ?? this.input.bytesRead) + compressed)
    )
      throw overLimit(this.limits, 'unpackedRatio');
  }

  countUnpacked(bytes: number): void {
    this.admitUnpacked(bytes);
    this.pass.unpacked += bytes;
  }

  /** Returns a function that resets the count to its present value, for bytes that will be decompressed a second time. */
  markUnpacked(): () => void {
    const { unpacked } = this.pass;
    return () => {
      this.pass.unpacked = unpacked;
    };
  }

  /** Stops waiting for a stream that has stalled, if the signal comes first. */
  async untilAborted<Value>(pending: Promise<Value>): Promise<Value> {
    const { signal } = this;
    if (!signal) return pending;
    let stop = (): void => undefined;
    const aborted = new Promise<void>((resolve) => (stop = resolve));
    signal.addEventListener('abort', stop);
    if (signal.aborted) stop();
    try {
      await Promise.race([pending, aborted]);
      signal.throwIfAborted();
      return await pending;
    } finally {
      signal.removeEventListener('abort', stop);
    }
  }

  /** Marks an error as the disk's, the stream's or the caller's, so that no format takes it for damage. */
  failInput(error: unknown): never {
    this.input.failure = { error };
    throw error;
  }

  /** Returns a `FileError`, by which a reader says what is wrong with a file. Any other error is thrown again. */
  asFileError(error: unknown): FileError {
    this.throwIfInterrupted();
    if (error instanceof FileError) return error;
    throw error;
  }

  /** Throws if the work ended for a cause outside the file's content. */
  throwIfInterrupted(): void {
    this.signal?.throwIfAborted();
    if (this.input.failure) throw this.input.failure.error;
  }
}
