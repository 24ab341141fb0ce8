// A thread that does the jobs it is sent, one at a time.
import { readlinkSync } from 'node:fs';
import { parentPort, workerData } from 'node:worker_threads';
import { platform } from '#platform';
import { FORMATS } from '../../formats/formats.js';
import { concat } from '../../input/bytes.js';
import type { OnProgress, Supervisor } from '../../input/meter.js';
import { handleOf, type Input } from '../../input/open.js';
import type { PictureReader, PictureReading } from '../../input/picture-reader.js';
import { perform } from './jobs.js';
import { STATUS, packError, type FromThread, type Question, type ToThread } from './messages.js';

/** After sending so much, it waits until its owner has taken that. A record counts as 100 bytes. */
const MOST_BYTES_AHEAD = 500_000;
const RECORD_BYTES = 100;
/** A message costs as much as a small file does, so results and progress are sent this often. */
const SEND_MS = 30;

const status = workerData as Float64Array;
const waiting = new Map<number, (answer: unknown) => void>();
const unsent: unknown[] = [];
let [lastId, lastSentAt] = [0, 0];

function sendItems(): void {
  const all = unsent.splice(0);
  const items = all.some((item) => item instanceof Uint8Array) ? all : JSON.stringify(all);
  if (all.length > 0) parentPort?.postMessage({ type: 'items', items } satisfies FromThread);
  lastSentAt = performance.now();
}

function send(message: FromThread): void {
  sendItems();
  parentPort?.postMessage(message);
}

function ask<Answer>(...question: Question): Promise<Answer> {
  send({ type: 'question', id: ++lastId, question });
  return new Promise((resolve) => waiting.set(lastId, resolve as (answer: unknown) => void));
}

const supervisor: Supervisor = (seconds, format) => {
  const [outer, start] = [status.slice(0, STATUS.files), platform.cpuMs() ?? Infinity];
  status.set([start + seconds * 1000, seconds, FORMATS.findIndex(({ type }) => type === format)]);
  return () => {
    // A document inside another has a time of its own.
    if (outer[STATUS.cpuMs]! < Infinity) outer[STATUS.cpuMs]! += (platform.cpuMs() ?? 0) - start;
    status.set(outer);
  };
};

function remoteInput(size: number | undefined): Input {
  const read = (at: number, length: number): Promise<Uint8Array> => ask('read', at, length);
  const pull = (): Promise<Uint8Array | undefined> => ask('pull');
  return { name: '-', open: () => (size === undefined ? { pull } : handleOf({ size, read })) };
}

const remoteReader: PictureReader = {
  async read(picture, options) {
    // Where a thread has no clock of its own, the wait would count against its document.
    const [deadline = Infinity, before] = [status[STATUS.cpuMs], platform.cpuMs() ?? 0];
    status[STATUS.cpuMs] = Infinity;
    const reading = await ask<PictureReading>(
      'picture',
      ArrayBuffer.isView(picture) ? concat([picture]) : picture,
      options,
    );
    status[STATUS.cpuMs] = deadline + (platform.cpuMs() ?? 0) - before;
    return reading;
  },
};

function sendingProgress(): OnProgress {
  let lastSent = -Infinity;
  return (progress) => {
    if (performance.now() - lastSent < SEND_MS && progress.done !== progress.total) return;
    lastSent = performance.now();
    send({ type: 'progress', progress });
  };
}

async function run({
  job,
  input,
  wantsProgress,
  readsPictures,
}: Extract<ToThread, { job: unknown }>): Promise<void> {
  const services = {
    supervisor,
    ocr: readsPictures ? remoteReader : undefined,
    input: input && remoteInput(input.size),
    onProgress: wantsProgress ? sendingProgress() : undefined,
  };
  const isStream = input !== undefined && input.size === undefined;
  let ahead = 0;
  for await (const batch of perform(job, services)) {
    for (const item of batch) {
      if ((item as { type?: string }).type === 'file') status[STATUS.files]!++;
      // A view would take all of its buffer along.
      unsent.push(item instanceof Uint8Array ? concat([item]) : item);
      ahead += item instanceof Uint8Array ? item.length : RECORD_BYTES;
    }
    // A pipe's next line may be a long time coming.
    if (isStream || performance.now() - lastSentAt > SEND_MS) sendItems();
    if (ahead < MOST_BYTES_AHEAD) continue;
    await ask('room');
    ahead = 0;
  }
}

function ownFolder(): string {
  try {
    return readlinkSync('/proc/thread-self');
  } catch {
    return 'thread-self';
  }
}

parentPort?.on('message', (message: ToThread) => {
  if ('job' in message)
    void run(message)
      .then((): FromThread => ({ type: 'done' }), packError)
      .then(send);
  else {
    waiting.get(message.id)?.(message.answer);
    waiting.delete(message.id);
  }
});
send({ type: 'ready', folder: ownFolder() });
