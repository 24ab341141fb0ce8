// A thread that does the jobs it is sent, one at a time.
import { readlinkSync } from 'node:fs';
import { parentPort, workerData } from 'node:worker_threads';
import { platform } from '#platform';
import { FORMATS } from '../formats/formats.js';
import { concat } from '../input/bytes.js';
import type { OnProgress, Supervisor } from '../input/meter.js';
import { handleOf, type Input } from '../input/open.js';
import { perform } from './jobs.js';
import { DEADLINE, packError, type FromThread, type Question, type ToThread } from './messages.js';

/** After sending so much, it waits until its owner has taken that. A record counts as 100 bytes. */
const MOST_BYTES_AHEAD = 500_000;
const RECORD_BYTES = 100;
const PROGRESS_MS = 50;

const deadline = workerData as Float64Array;
const waiting = new Map<number, (answer: unknown) => void>();
let lastId = 0;

function send(message: FromThread): void {
  parentPort?.postMessage(message);
}

function ask<Answer>(...question: Question): Promise<Answer> {
  send({ type: 'question', id: ++lastId, question });
  return new Promise((resolve) => waiting.set(lastId, resolve as (answer: unknown) => void));
}

const supervisor: Supervisor = (seconds, format) => {
  const [outer, start] = [deadline.slice(), platform.cpuMs() ?? Infinity];
  deadline.set([start + seconds * 1000, seconds, FORMATS.findIndex(({ type }) => type === format)]);
  return () => {
    // A document inside another has a time of its own.
    if (outer[DEADLINE.cpuMs]! < Infinity) outer[DEADLINE.cpuMs]! += (platform.cpuMs() ?? 0) - start;
    deadline.set(outer);
  };
};

function remoteInput(size: number | undefined): Input {
  const read = (at: number, length: number): Promise<Uint8Array> => ask('read', at, length);
  const pull = (): Promise<Uint8Array | undefined> => ask('pull');
  return { name: '-', open: () => (size === undefined ? { pull } : handleOf({ size, read })) };
}

function sendingProgress(): OnProgress {
  let lastSent = -Infinity;
  return (progress) => {
    if (performance.now() - lastSent < PROGRESS_MS && progress.done !== progress.total) return;
    lastSent = performance.now();
    send({ type: 'progress', progress });
  };
}

async function run({ job, input, wantsProgress }: Extract<ToThread, { job: unknown }>): Promise<void> {
  const services = {
    supervisor,
    input: input && remoteInput(input.size),
    onProgress: wantsProgress ? sendingProgress() : undefined,
  };
  let ahead = 0;
  for await (const batch of perform(job, services)) {
    // A view would take all of its buffer along.
    const items = batch.map((item) => (item instanceof Uint8Array ? concat([item]) : item));
    if (items.length > 0) send({ type: 'items', items });
    for (const item of items) ahead += item instanceof Uint8Array ? item.length : RECORD_BYTES;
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
