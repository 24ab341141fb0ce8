// The units of `scanPaths`. The walk's files go in batches. A batch searches its small text files, and hands every
// other back as a unit of its own. That one is read whole, or, if it is plain text, is cut into ranges.
import { withoutNumbers } from '../error.js';
import { findInName, type Finding } from '../finder.js';
import { guessFormat, isPlainText } from '../formats/identify.js';
import type { OnProgress } from '../input/meter.js';
import type { Handle } from '../input/open.js';
import { resolveLimits } from '../limits.js';
import { Recorder } from '../recorder.js';
import type { ScanOptions } from '../scan.js';
import type { Rules } from '../search/rules.js';
import { HEAD_BYTES } from '../text/sniff.js';
import { OpenFile, openPath, readerOf, type PathOptions } from './from-path.js';
import { isRawBytes, recorded } from './on-thread.js';
import type { FileFailure, FileStart, PathRecord } from './path-records.js';
import { rangeUnits } from './range-units.js';
import type { SmallFile } from './small-files.js';
import { dispatch, type Placing } from './threads/dispatch.js';
import type { Next, Results, Unit, Work } from './threads/in-order.js';
import { settingsOf, type Settings } from './threads/jobs.js';
import type { Found } from './walk/walk.js';

export type FileOptions = Omit<ScanOptions, 'name'> & PathOptions;

const MIB = 1024 * 1024;
const BATCH_FILES = 128;
/** So much is searched sooner than threads can start. A small file costs as much as `FILE_BYTES` do. */
const [SMALL_RUN_BYTES, FILE_BYTES] = [32 * MIB, MIB / 24];

export class ScanUnits {
  private readonly settings: Settings;
  private readonly open = new Set<Handle>();
  /** The work that has been met so far. */
  private bytes = 0;

  constructor(
    private readonly options: FileOptions & { readonly signal: AbortSignal },
    private readonly rules: Rules,
  ) {
    this.settings = settingsOf(options);
    options.signal.addEventListener('abort', () => {
      for (const handle of this.open) this.close(handle);
    });
  }

  *of(all: Iterable<Found>): Generator<Unit<PathRecord>, void> {
    const files: Found[] = [];
    for (const found of all) {
      this.bytes += FILE_BYTES;
      if (files.push(found) === BATCH_FILES) yield this.batch(files.splice(0));
    }
    if (files.length > 0) yield this.batch(files);
  }

  private batch(files: readonly Found[]): Unit<PathRecord> {
    return files.length === 1 ? this.file(files[0]!) : { work: () => this.scanBatch(files) };
  }

  private async scanBatch(files: readonly Found[]): Promise<Next<PathRecord>> {
    const paths = files.map(({ path, isStream, error }) => (isStream === true || error ? undefined : path));
    const job = { work: 'batch', settings: this.settings, paths } as const;
    try {
      let answers: SmallFile[] = [];
      for await (const more of dispatch(job, this.placing())) answers = answers.concat(more);
      return this.afterBatch(files, answers);
    } catch {
      // Each file is then tried alone, which shows whose fault it was.
      return files.map((found) => this.file(found));
    }
  }

  private afterBatch(files: readonly Found[], answers: readonly SmallFile[]): Next<PathRecord> {
    const next: Next<PathRecord> = [];
    const records: PathRecord[] = [];
    for (const [index, hits] of answers.entries()) {
      const found = files[index]!;
      if (hits) {
        const [start, recorder] = this.start(found);
        const matches = recorder.record(findInName(found.name, [], this.rules).concat(hits));
        records.push(start, ...matches, recorder.summary());
      } else next.push(records.splice(0), this.file(found));
    }
    const rest = files.slice(answers.length);
    return [...next, records, ...(rest.length > 0 ? [this.batch(rest)] : [])];
  }

  private file(found: Found): Unit<PathRecord> {
    let isInTurn = false;
    const told = this.options.onProgress;
    const onProgress: OnProgress = (progress) => {
      if (isInTurn) told?.(progress);
    };
    const work = (): Work<PathRecord> => this.scanFile(found, told && onProgress);
    const inTurn = (results: Results<PathRecord>): Results<PathRecord> => {
      isInTurn = true;
      return found.isStream ? work() : results;
    };
    // A pipe's writer may be waiting for an earlier one to be read.
    return found.isStream ? { inTurn } : { work, inTurn };
  }

  private async *scanFile(found: Found, onProgress: OnProgress | undefined): Work<PathRecord> {
    const { options, rules, settings } = this;
    const [start, recorder] = this.start(found);
    let input: Handle | undefined;
    const finish = (findings: AsyncIterable<Finding[]>): Work<PathRecord> =>
      this.finish(recorder, findings, input);
    yield [start];
    try {
      options.signal.throwIfAborted();
      if (found.error) throw found.error;
      this.open.add((input = openPath(found.path, options.output)));
      const { inputBytes } = resolveLimits(options.limits);
      const inName = recorder.record(findInName(found.name, [], rules));
      if (inName.length > 0) yield inName;
      // What is read in its turn cannot be cut into units, even if it has become a file since the walk.
      const file = input instanceof OpenFile && !found.isStream ? input : undefined;
      const guess = file && guessFormat(readerOf(file.descriptor)(0, HEAD_BYTES), rules.encoding);
      this.bytes += file?.size ?? 0;
      if (guess && isPlainText(guess) && file.size <= inputBytes) {
        const placing = (): Placing => this.placing();
        const { encoding } = guess.head;
        return rangeUnits({ file, encoding, rules, settings, recorder, onProgress, placing, finish });
      }
      const job = { work: 'scan', settings: { ...settings, name: found.name } } as const;
      const placing = this.placing(!guess || !isRawBytes(guess, options));
      return yield* finish(dispatch(job, { input, onProgress, ...placing }));
    } catch (error) {
      this.close(input);
      yield [failureOf(recorder, error)];
      return [];
    }
  }

  private async *finish(
    recorder: Recorder,
    findings: AsyncIterable<Finding[]>,
    input: Handle | undefined,
  ): Work<PathRecord> {
    try {
      yield* recorded(findings, recorder);
    } catch (error) {
      yield [failureOf(recorder, error)];
    }
    this.close(input);
    return [];
  }

  private start({ name, isNamed }: Found): [FileStart, Recorder] {
    const recorder = new Recorder(name, this.rules, this.options.reveal ?? false);
    return [{ type: 'file', file: recorder.file, isNamed }, recorder];
  }

  private placing(mayHoldDocuments = false): Placing {
    const { signal, ocr } = this.options;
    return { signal, ocr, onThread: mayHoldDocuments || this.bytes > SMALL_RUN_BYTES };
  }

  private close(handle: Handle | undefined): void {
    if (handle && this.open.delete(handle)) handle.close?.();
  }
}

function failureOf({ file }: Recorder, error: unknown): FileFailure {
  const { code, message } = withoutNumbers(error) as NodeJS.ErrnoException;
  return { type: 'error', file, code, message };
}
