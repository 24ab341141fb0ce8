import { setImmediate } from 'node:timers/promises';
import { oneByOne } from '../one-by-one.js';
import { rulesOf, type Rules } from '../search/rules.js';
import { scanAhead, scanFiles, startOf, type FileOptions, type PathRecord } from './scan-files.js';
import { walk, type Found } from './walk.js';
import { Workers, type Task } from './workers.js';

/** The options of `scanPaths`. */
export interface ScanPathsOptions extends FileOptions {
  /** Patterns, in gitignore's syntax, of files and folders to leave out. */
  readonly exclude?: readonly string[] | undefined;
  /** Also leave out what .gitignore files do, inside folders. */
  readonly gitignore?: boolean | undefined;
}

/** Work that ends sooner than a thread can start gets none. */
const WORKERS_AFTER_MS = 20;
const MOST_FILES_A_TASK = 48;
/** How many tasks, and records, may be done ahead of their turn. */
const MOST_TASKS_AHEAD = 128;
const MOST_RECORDS_AHEAD = 50_000;

/**
 * Scans files and folders, on several threads where that pays. The order is the same on every run: for each
 * file a `file` record, and then what `scan` gives for it, or an `error`.
 *
 * @example
 * ```ts
 * import { scanPaths } from '@taiwan-id/files/node';
 *
 * const types = [];
 * for await (const record of scanPaths(['missing.log'])) types.push(record.type);
 * types; // => ['file', 'error']
 * ```
 */
export function scanPaths(
  paths: readonly string[],
  options: ScanPathsOptions = {},
): AsyncIterableIterator<PathRecord> {
  if (typeof paths === 'string') throw new TypeError('paths must be an array.');
  return oneByOne(scanInOrder(paths, options, rulesOf(options)), options.signal);
}

/** Only plain data can be sent to a thread. */
function forThread(
  { legacy, spaced, embedded, encoding, reveal, limits, output }: FileOptions,
  { allowed }: Rules,
): FileOptions {
  const identity = output && { dev: output.dev, ino: output.ino };
  return { legacy, spaced, embedded, encoding, reveal, limits, allow: [...allowed], output: identity };
}

async function* scanInOrder(
  paths: readonly string[],
  options: ScanPathsOptions,
  rules: Rules,
): AsyncGenerator<PathRecord[]> {
  const { exclude = [], gitignore = false, signal } = options;
  const exclusions =
    exclude.length > 0 || gitignore ? (await import('./exclusions.js')).Exclusions : undefined;
  const queue = new Queue(
    (function* () {
      for (const path of paths) yield* walk(path, exclusions?.under(path, exclude, gitignore));
    })(),
  );
  const workers = new Workers(forThread(options, rules), (isAhead) => queue.forWorker(isAhead));
  const timer = setTimeout(() => {
    if (queue.untaken()) workers.start();
  }, WORKERS_AFTER_MS).unref();
  const stop = (): void => {
    workers.stop();
  };
  signal?.addEventListener('abort', stop);

  try {
    for (let task = queue.first(); task; task = queue.first()) {
      signal?.throwIfAborted();
      if (task.hasCrashed && task.files.length > 1) queue.splitFirst();
      else if (task.hasCrashed) yield crashOn(queue.shift().files[0]!, options, rules);
      else if (task.result ?? !task.isTaken) {
        queue.shift();
        workers.feed();
        if (task.result) yield task.result.records;
        yield* scanFiles(task.files.slice(task.result?.files), options, rules);
        if (!task.result) await setImmediate();
      } else await helpOrWait(queue, workers, options, rules);
    }
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', stop);
    stop();
  }
}

/** While a worker has the first task, this thread takes a later one. */
async function helpOrWait(queue: Queue, workers: Workers, options: FileOptions, rules: Rules): Promise<void> {
  const task = queue.untaken();
  if (!task) return workers.progress();
  task.isTaken = true;
  task.result = await scanAhead(task.files, options, rules);
  // Lets the workers' answers in.
  await setImmediate();
}

function crashOn(found: Found, options: FileOptions, rules: Rules): PathRecord[] {
  const start = startOf(found, options, rules);
  return [
    start,
    { type: 'error', file: start.file, code: 'crashed', message: 'reading it took too much memory' },
  ];
}

/** The tasks that have been listed and not yet reported, in order. */
class Queue {
  private readonly tasks: Task[] = [];
  private listed = 0;

  constructor(private readonly files: Iterator<Found>) {}

  first(): Task | undefined {
    return this.tasks[0] ?? this.grow();
  }

  shift(): Task {
    return this.tasks.shift()!;
  }

  /** One file to a task, to learn which of them it was that ended a worker. */
  splitFirst(): void {
    this.tasks.unshift(...this.shift().files.map((found) => ({ files: [found], isTaken: false })));
  }

  untaken(): Task | undefined {
    let held = 0;
    for (const task of this.tasks) {
      if ((held += task.result?.records.length ?? 0) > MOST_RECORDS_AHEAD) return undefined;
      if (!task.isTaken && !task.hasCrashed && !task.isForCaller) return task;
    }
    return this.tasks.length < MOST_TASKS_AHEAD && this.grow() ? this.untaken() : undefined;
  }

  /** `isAhead`: the worker is busy, so a lone file, which may be a long one, is better left for another thread. */
  forWorker(isAhead: boolean): Task | undefined {
    const task = this.untaken();
    return isAhead && task?.files.length === 1 ? undefined : task;
  }

  /** Tasks start small, so that a few large documents are shared out, and grow, so that many small ones are cheap. */
  private grow(): Task | undefined {
    const files: Found[] = [];
    const size = Math.min(1 + (this.listed >> 4), MOST_FILES_A_TASK);
    while (files.length < size) {
      const next = this.files.next();
      if (next.done) break;
      files.push(next.value);
    }
    if (files.length === 0) return undefined;
    this.listed += files.length;
    const task = {
      files,
      isTaken: false,
      isForCaller: files.some(({ isStream, error }) => isStream ?? error),
    };
    this.tasks.push(task);
    return task;
  }
}
