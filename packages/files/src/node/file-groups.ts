// A job on several files, each of which gives a `file` record, and ends with a `summary` or an `error`.
import type { Rules } from '../search/rules.js';
import { dispatch, type Placing } from './threads/dispatch.js';
import { Overtime, type Tally } from './threads/endings.js';
import type { Job } from './threads/jobs.js';
import { failureOf, startOf, type PathRecord } from './scan-files.js';
import type { Found } from './walk/walk.js';

/** How far the records that have been passed on have come. */
class Progress {
  done = 0;
  /** Of the file after those. */
  records = 0;
  tally: Tally = { match: 0, skipped: 0 };

  count({ type }: PathRecord): void {
    this.records++;
    if (type === 'match' || type === 'skipped') this.tally[type]++;
    else if (type === 'summary' || type === 'error')
      [this.done, this.records, this.tally] = [this.done + 1, 0, { match: 0, skipped: 0 }];
  }
}

/** A thread that is ended costs the file that it was on. The others go to a new one. */
export async function* runGroup(
  job: Job & { readonly files: readonly Found[] },
  rules: Rules,
  placing: Placing,
): AsyncGenerator<readonly PathRecord[]> {
  const { files } = job;
  const progress = new Progress();
  const failures = new Map<number, unknown>();
  const counted = (batch: readonly PathRecord[]): readonly PathRecord[] => {
    for (const record of batch) progress.count(record);
    return batch;
  };
  while (progress.done < files.length) {
    const { done: first, records: given } = progress;
    if (failures.has(first)) {
      const [start, error] = [startOf(files[first]!, job.settings, rules), failures.get(first)];
      const last =
        error instanceof Overtime
          ? error.recordsFor(start.file, progress.tally, rules)
          : [failureOf(start.file, error)];
      yield counted(given > 0 ? last : [start, ...last]);
      continue;
    }
    const end = Math.min(files.length, ...[...failures.keys()].filter((index) => index > first));
    let thread = { filesStarted: 0 };
    try {
      const own = { ...placing, given, onThread: (taken: typeof thread) => (thread = taken) };
      for await (const batch of dispatch<PathRecord>({ ...job, files: files.slice(first, end) }, own))
        yield counted(batch);
    } catch (error) {
      placing.signal?.throwIfAborted();
      failures.set(Math.max(first + thread.filesStarted - 1, progress.done), error);
    }
  }
}
