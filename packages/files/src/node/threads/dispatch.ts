// Where a job runs. Text can be paused at any byte, so it may stay on the calling thread. A document never does.
import type { Supervisor, Watchers } from '../../input/meter.js';
import { handleOf, type Handle } from '../../input/open.js';
import { NEEDS_THREAD } from './endings.js';
import { perform, type Job } from './jobs.js';

let threads: typeof import('./thread.js') | undefined;

const refuseDocuments: Supervisor = () => {
  throw NEEDS_THREAD;
};

export interface Placing extends Watchers {
  /** Start here, which saves starting a thread. A stream cannot be read again, so it never does. */
  readonly startsHere: boolean;
  readonly input?: Handle;
  /** How many of the first items the caller has had already. */
  readonly given?: number;
  readonly onThread?: (thread: { readonly filesStarted: number }) => void;
}

/** A job's batches. One that meets a document here starts again on a thread, and goes on from where it was. */
export async function* dispatch<Item>(
  job: Job,
  { startsHere, input, signal, onProgress, ocr, given = 0, onThread }: Placing,
): AsyncGenerator<readonly Item[]> {
  const here = (supervisor?: Supervisor): AsyncIterable<readonly unknown[]> => {
    const open = (): Handle => (input?.random ? handleOf(input.random) : { pull: input!.pull });
    return perform(job, { signal, onProgress, ocr, supervisor, input: { name: '-', open } });
  };
  // Starting again costs more than a thread that is waiting does.
  if (startsHere && given === 0 && (input ? input.random : !threads?.Thread.isWaiting)) {
    try {
      for await (const batch of here(refuseDocuments)) {
        given += batch.length;
        yield batch as Item[];
      }
      return;
    } catch (error) {
      if (error !== NEEDS_THREAD) throw error;
    }
  }
  const thread = await (threads ??= await import('./thread.js')).Thread.take();
  if (thread) onThread?.(thread);
  for await (const batch of thread?.run(job, { signal, onProgress, ocr }, input) ?? here()) {
    yield (given > 0 ? batch.slice(given) : batch) as Item[];
    given -= batch.length;
  }
}
