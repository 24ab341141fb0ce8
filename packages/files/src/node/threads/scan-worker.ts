// A thread that does the jobs it is sent, one at a time.
import { readlinkSync } from 'node:fs';
import { parentPort, workerData } from 'node:worker_threads';
import { platform } from '#platform';
import { FORMATS } from '../../formats/formats.js';
import { concat } from '../../input/bytes.js';
import type { OnProgress, Supervisor } from '../../input/meter.js';
import { handleOf, type Handle } from '../../input/open.js';
import type { PictureReader, PictureReading } from '../../input/picture-reader.js';
import { OpenFile } from '../from-path.js';
import { perform } from './jobs.js';
import {
  STATUS,
  packError,
  type FromThread,
  type Message,
  type JobRequest,
  type Question,
  type ToThread,
} from './messages.js';

/** After each batch of results of this size, the thread waits until its owner has taken the batch before. */
const MOST_BYTES_AHEAD = 500_000;
/** A message costs as much as a small file does, so results and progress are sent this often. */
const SEND_MS = 30;
/** Well within the grace that a deadline is given. */
const STALE_MS = 50;

const status = workerData as Float64Array;
const waiting = new Map<number, (answer: unknown) => void>();
const unsent: (string | Uint8Array)[] = [];
let progress: FromThread['progress'];
let [lastId, lastSentAt] = [0, 0];

function send(message: Message): void {
  // Bytes are copied: V8 lets 64 MB of transferred ones pile up on the idle thread that takes them.
  parentPort?.postMessage({ results: unsent.splice(0), progress, ...message } satisfies FromThread);
  [lastSentAt, progress] = [performance.now(), undefined];
}

function ask<Answer>(...question: Question): Promise<Answer> {
  send({ type: 'question', id: ++lastId, question });
  return new Promise((resolve) => waiting.set(lastId, resolve as (answer: unknown) => void));
}

/** Puts off the document's deadlines until what it returns is called. */
function suspend(): () => void {
  const [saved, cpuMs, dateMs] = [status.slice(), platform.cpuMs(STALE_MS) ?? 0, Date.now()];
  status[STATUS.cpuMs] = Infinity;
  return () => {
    saved[STATUS.cpuMs]! += (platform.cpuMs(STALE_MS) ?? 0) - cpuMs;
    saved[STATUS.dateMs]! += Date.now() - dateMs;
    status.set(saved);
  };
}

const supervisor: Supervisor = (seconds, format) => {
  // A document inside another has a time limit of its own.
  const resume = suspend();
  const deadlines = [platform.cpuMs(STALE_MS) ?? Infinity, Date.now()].map((ms) => ms + seconds * 1000);
  status.set([...deadlines, seconds, FORMATS.findIndex(({ type }) => type === format)]);
  return resume;
};

function handleFor({ descriptor, size }: NonNullable<JobRequest['input']>): Handle {
  if (size === undefined) return { pull: () => ask('pull') };
  if (descriptor !== undefined) return new OpenFile(descriptor, size);
  return handleOf({ size, read: (at, length) => ask('read', at, length) });
}

const remoteReader: PictureReader = {
  read(picture, options) {
    const resume = suspend();
    return ask<PictureReading>(
      'picture',
      ArrayBuffer.isView(picture) ? concat([picture]) : picture,
      options,
    ).finally(resume);
  },
};

function sendIfDue(ms: number): void {
  if (performance.now() - lastSentAt >= ms) send({ type: 'update' });
}

const onProgress: OnProgress = (latest) => {
  progress = latest;
  sendIfDue(SEND_MS);
};

async function run({ job, input, wantsProgress, readsPictures }: JobRequest): Promise<void> {
  const watchers = {
    supervisor,
    ocr: readsPictures ? remoteReader : undefined,
    onProgress: wantsProgress ? onProgress : undefined,
  };
  // A pipe's next line may be a long time coming.
  const sendMs = input && input.size === undefined ? 0 : SEND_MS;
  let ahead = 0;
  let drained: Promise<void> | undefined;
  lastSentAt = performance.now();
  for await (const result of perform(job, watchers, input && handleFor(input))) {
    // `send` copies the whole buffer behind a view, which the job may still be using.
    const packed = result instanceof Uint8Array ? concat([result]) : JSON.stringify(result);
    if (packed !== '[]') unsent.push(packed);
    if ((ahead += packed.length) >= MOST_BYTES_AHEAD) {
      await drained;
      [drained, ahead] = [ask('drain'), 0];
    } else sendIfDue(sendMs);
  }
}

function procFolder(): string {
  try {
    return readlinkSync('/proc/thread-self');
  } catch {
    return 'thread-self';
  }
}

parentPort?.on('message', (message: ToThread) => {
  if ('job' in message)
    void run(message)
      .then((): Message => ({ type: 'done' }), packError)
      .then(send);
  else {
    waiting.get(message.id)?.(message.answer);
    waiting.delete(message.id);
  }
});
send({ type: 'ready', folder: procFolder() });
