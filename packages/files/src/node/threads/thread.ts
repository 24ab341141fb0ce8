// Threads that can be ended. This file alone knows which there are, and what each is doing. The pools on npm
// give a job one result and time it by the clock; these jobs stream their results, and are timed by CPU use.
import { extname } from 'node:path';
import { Worker } from 'node:worker_threads';
import { FileError } from '../../error.js';
import { FORMATS } from '../../formats/formats.js';
import { concat } from '../../input/bytes.js';
import type { Watchers } from '../../input/meter.js';
import type { Handle } from '../../input/open.js';
import { cpuMsOf } from '../../platform/cpu-time.js';
import { OpenFile } from '../from-path.js';
import type { ThreadJob } from './jobs.js';
import { STATUS, unpackError, type FromThread, type Question, type ToThread } from './messages.js';

const MOST_IDLE = 4;
/** A document that takes more ends its thread, and not the run. */
const HEAP_MB = 1024;
const IDLE_MS = 5000;
const WATCH_MS = 100;
/** A reader that can stop by itself gets this long to do so, and keeps what it has found. */
const GRACE_MS = 300;

const idle: Thread[] = [];
/**
 * False once one has failed to start, as in a bundle that left its file out. Jobs share file descriptors, and in
 * Deno each thread has its own.
 */
let canStart = !('deno' in process.versions);

function isLast(message: FromThread | undefined): boolean {
  return message?.type === 'done' || message?.type === 'failed';
}

export class Thread {
  private readonly status = new Float64Array(new SharedArrayBuffer(STATUS.length * 8)).fill(Infinity);
  private readonly worker: Worker;
  /** The messages of the latest job. */
  private inbox: FromThread[] = [];
  /** Frees the thread from that job, whether or not its results have been taken. */
  private release: (() => void) | undefined;
  private wake: (() => void) | undefined;
  private ending: { reason: unknown } | undefined;
  /** Aborts the reading of a picture that the thread has asked for. */
  private readonly ended = new AbortController();
  /** Its folder in Linux's /proc. */
  private folder = '';
  private idleTimer: NodeJS.Timeout | undefined;

  private constructor() {
    this.worker = new Worker(new URL(`scan-worker${extname(import.meta.url)}`, import.meta.url), {
      workerData: this.status,
      execArgv: [],
      resourceLimits: { maxOldGenerationSizeMb: HEAP_MB, maxYoungGenerationSizeMb: 24 },
    });
    this.worker.on('message', (message: FromThread) => {
      this.worker.unref();
      this.inbox.push(message);
      if (isLast(message)) this.release?.();
      this.wake?.();
    });
    this.worker.on('error', (error: NodeJS.ErrnoException) => {
      const isMemory = error.code === 'ERR_WORKER_OUT_OF_MEMORY';
      this.end(
        isMemory ? Object.assign(new Error('reading it took too much memory'), { code: 'crashed' }) : error,
      );
    });
    this.worker.on('exit', () => {
      this.end(new Error('The thread ended by itself.'));
    });
  }

  /** `undefined` where threads cannot be had. */
  static async take(): Promise<Thread | undefined> {
    const waiting = idle.pop();
    clearTimeout(waiting?.idleTimer);
    if (waiting ?? !canStart) return waiting;
    try {
      const thread = new Thread();
      ({ folder: thread.folder } = (await thread.receive(thread.inbox)) as { folder: string });
      return thread;
    } catch {
      canStart = false;
      return undefined;
    }
  }

  /** A job's results. If the caller leaves before the job is over, the thread is ended. */
  async *run(job: ThreadJob, { signal, onProgress, ocr }: Watchers, input?: Handle): AsyncGenerator {
    const abort = (): void => {
      this.end(signal?.reason);
    };
    const watchdog = setInterval(() => void this.watch(), WATCH_MS).unref();
    const inbox: FromThread[] = (this.inbox = []);
    const release = (this.release = (): void => {
      this.release = undefined;
      clearInterval(watchdog);
      signal?.removeEventListener('abort', abort);
      if (isLast(inbox.at(-1)) && !this.ending && idle.length < MOST_IDLE) this.becomeIdle();
      else this.end(undefined);
    });
    signal?.addEventListener('abort', abort);
    try {
      signal?.throwIfAborted();
      this.send({
        job,
        input: input && {
          descriptor: input instanceof OpenFile ? input.descriptor : undefined,
          size: input.random?.size,
        },
        wantsProgress: onProgress !== undefined,
        readsPictures: ocr !== undefined,
      });
      for (let message; !isLast(message);) {
        message = await this.receive(inbox);
        signal?.throwIfAborted();
        for (const result of message.results) yield typeof result === 'string' ? JSON.parse(result) : result;
        if (message.progress) onProgress?.(message.progress);
        if (message.type === 'question') void this.answer(message.id, message.question, input, ocr);
        else if (message.type === 'failed') throw unpackError(message.error, message.fields);
      }
    } finally {
      if (this.release === release) release();
    }
  }

  private send(message: ToThread): void {
    this.worker.postMessage(message);
  }

  /** Only this wait keeps the process alive, so a caller that stops asking can exit. */
  private async receive(inbox: FromThread[]): Promise<FromThread> {
    while (inbox.length === 0) {
      if (this.ending) throw this.ending.reason;
      this.worker.ref();
      await new Promise<void>((resolve) => (this.wake = resolve));
    }
    return inbox.shift()!;
  }

  private async answer(
    id: number,
    question: Question,
    input: Handle | undefined,
    ocr: Watchers['ocr'],
  ): Promise<void> {
    try {
      if (question[0] === 'drain') this.send({ id, answer: undefined });
      else if (question[0] === 'picture')
        this.send({
          id,
          answer: await ocr?.read(question[1], { ...question[2], signal: this.ended.signal }),
        });
      else {
        const bytes = await (question[0] === 'pull'
          ? input?.pull()
          : input?.random?.read(question[1], question[2]));
        const answer = bytes && concat([bytes]);
        this.worker.postMessage({ id, answer }, answer && [answer.buffer as ArrayBuffer]);
      }
    } catch (error) {
      this.end(error);
    }
  }

  private async watch(): Promise<void> {
    if (Date.now() <= this.status[STATUS.dateMs]! + GRACE_MS) return;
    // A thread that has ended cannot be asked.
    const cpuMs = (await cpuMsOf(this.worker, this.folder).catch(() => undefined)) ?? 0;
    const [deadline = Infinity, , max = 0, row = 0] = this.status;
    if (cpuMs > deadline + GRACE_MS)
      this.end(new FileError('over-limit', { limit: 'seconds', max, format: FORMATS[row]!.type }));
  }

  private becomeIdle(): void {
    idle.push(this);
    this.idleTimer = setTimeout(this.end.bind(this), IDLE_MS, undefined).unref();
  }

  private end(reason: unknown): void {
    this.ending ??= { reason };
    this.ended.abort();
    if (idle.includes(this)) idle.splice(idle.indexOf(this), 1);
    void this.worker.terminate();
    this.wake?.();
  }
}
