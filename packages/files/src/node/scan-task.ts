import { summaryOf } from '../recorder.js';
import type { Rules } from '../search/rules.js';
import { runGroup } from './file-groups.js';
import type { Task } from './threads/in-order.js';
import { settingsOf } from './threads/jobs.js';
import { isPlainlyClean } from './quick-look.js';
import type { FileOptions, PathRecord } from './scan-files.js';
import type { Found } from './walk/walk.js';

const [MOST_FILES, MOST_SCANNED] = [1500, 100];

/** Some regular files. The calling thread takes a quick look at each, and the task is the rest. */
export class ScanTask implements Task<PathRecord> {
  readonly wasWork: boolean;
  private readonly rest: Found[];

  constructor(
    private readonly files: Found[],
    private readonly options: FileOptions,
    private readonly rules: Rules,
  ) {
    this.rest = files.filter((each) => options.limits ?? !isPlainlyClean(each, rules, options.output));
    this.wasWork = this.rest.length * 2 <= files.length;
  }

  absorb(next: Task<PathRecord>): boolean {
    const fits =
      next instanceof ScanTask &&
      this.wasWork &&
      next.wasWork &&
      this.files.length < MOST_FILES &&
      this.rest.length < MOST_SCANNED;
    if (fits) {
      this.files.push(...next.files);
      this.rest.push(...next.rest);
    }
    return fits;
  }

  async *run(signal: AbortSignal, startsHere: boolean): AsyncGenerator<PathRecord[]> {
    const { files, rest, options, rules } = this;
    const onProgress = startsHere && files.length === 1 ? options.onProgress : undefined;
    const job = { work: 'scanFiles', settings: settingsOf(options, rules), files: rest } as const;
    let [at, scanned] = [0, 0];
    const addClean = (upTo: Found | undefined, records: PathRecord[]): PathRecord[] => {
      // A name with no number needs no mask.
      for (let found = files[at++]; found !== upTo; found = files[at++])
        records.push(
          { type: 'file', file: found!.name, isNamed: false },
          summaryOf({ files: 1, skipped: 0, matches: 0 }, 0, rules),
        );
      return records;
    };
    for await (const batch of runGroup(job, rules, { signal, startsHere, onProgress, ocr: options.ocr })) {
      const records: PathRecord[] = [];
      for (const record of batch) {
        if (record.type === 'file') addClean(rest[scanned++], records);
        records.push(record);
      }
      yield records;
    }
    yield addClean(undefined, []);
  }
}
