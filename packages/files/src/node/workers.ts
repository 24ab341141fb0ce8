import { availableParallelism } from 'node:os';
import { extname } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { FileOptions, Held } from './scan-files.js';
import type { Found } from './walk.js';

/** The calling thread works too. Each more takes up to 200 MB on documents. */
const MOST_WORKERS = 3;
/** So that a worker has its next task while its last answer is on the way. */
const TASKS_A_WORKER = 3;
/** A document that takes more ends its worker, and not the run. */
const WORKER_HEAP_MB = 1024;

/** Some files that one thread scans in a row. */
export interface Task {
  readonly files: readonly Found[];
  isTaken: boolean;
  /** It has a pipe, which can be read only once, or an error, which cannot be sent. */
  readonly isForCaller?: boolean;
  result?: Held;
  /** Its worker died on it. */
  hasCrashed?: boolean;
}

/** Threads that take tasks from `next` for as long as it has any. */
export class Workers {
  private readonly threads = new Map<Worker, { tasks: Task[]; isReady: boolean }>();
  private wake: (() => void) | undefined;
  private isStopped = false;

  constructor(
    private readonly options: FileOptions,
    private readonly next: (isAhead: boolean) => Task | undefined,
  ) {}

  start(): void {
    for (let count = Math.min(availableParallelism() - 1, MOST_WORKERS); count > 0; count--) this.add();
  }

  /** Resolves when a task has ended, one way or another. */
  progress(): Promise<void> {
    return new Promise((resolve) => (this.wake = resolve));
  }

  feed(): void {
    for (const [worker, { tasks, isReady }] of this.threads) {
      for (let task; isReady && tasks.length < TASKS_A_WORKER && (task = this.next(tasks.length > 0));) {
        task.isTaken = true;
        tasks.push(task);
        worker.postMessage(task.files);
      }
      // A caller that stops asking must not be kept alive.
      if (tasks.length > 0) worker.ref();
      else worker.unref();
    }
  }

  stop(): void {
    this.isStopped = true;
    for (const worker of this.threads.keys()) void worker.terminate();
    this.wake?.();
  }

  private add(): void {
    const worker = new Worker(new URL(`scan-worker${extname(import.meta.url)}`, import.meta.url), {
      workerData: this.options,
      execArgv: [],
      resourceLimits: { maxOldGenerationSizeMb: WORKER_HEAP_MB, maxYoungGenerationSizeMb: 16 },
    });
    const state = { tasks: [] as Task[], isReady: false };
    this.threads.set(worker, state);
    worker.on('message', (result: Held | null) => {
      if (result) state.tasks.shift()!.result = result;
      state.isReady = true;
      this.feed();
      this.wake?.();
    });
    // If it cannot start, as in a bundle that left its file out, the calling thread does all the work.
    worker.on('error', () => undefined);
    worker.on('exit', () => {
      this.threads.delete(worker);
      for (const task of state.tasks) task.isTaken = false;
      if (state.tasks[0]) state.tasks[0].hasCrashed = true;
      if (state.isReady && !this.isStopped) this.add();
      this.wake?.();
    });
    worker.unref();
  }
}
