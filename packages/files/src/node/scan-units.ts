// The units of `scanPaths`. The walk's files go in batches. A batch searches its small text files, and hands every
// other back as a unit of its own. That one is read whole, or, if it is plain text, is cut into ranges.
import { withoutNumbers } from '../error.js';
import { findInName } from '../finder.js';
import { guessFormat, isPlainText } from '../formats/identify.js';
import type { OnProgress } from '../input/meter.js';
import type { Handle } from '../input/open.js';
import { resolveLimits } from '../limits.js';
import { Recorder } from '../recorder.js';
import type { Encoding } from '../records.js';
import type { ScanOptions } from '../scan.js';
import type { Rules } from '../search/rules.js';
import { cutAtLines } from '../text-ranges.js';
import { HEAD_BYTES } from '../text/sniff.js';
import { OpenFile, openPath, readerOf, type PathOptions } from './from-path.js';
import { isRawBytes, recorded } from './on-thread.js';
import type { FileFailure, FileStart, PathRecord } from './path-records.js';
import type { SmallFile } from './small-files.js';
import { dispatch, type Placing } from './threads/dispatch.js';
import type { Next, Unit } from './threads/in-order.js';
import { settingsOf, type Settings } from './threads/jobs.js';
import type { Found } from './walk/walk.js';

export type FileOptions = Omit<ScanOptions, 'name'> & PathOptions;
type Work = AsyncGenerator<readonly PathRecord[], Next<PathRecord>>;

const MIB = 1024 * 1024;
const BATCH_FILES = 64;
const RANGE_BYTES = 8 * MIB;
/** Each cut takes a read on the calling thread. */
const MOST_RANGES = 256;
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

  // eslint-disable-next-line require-yield -- its records are returned, to stand between the units
  private async *scanBatch(files: readonly Found[]): Work {
    const paths = files.map(({ path, isStream, error }) => (isStream === true || error ? undefined : path));
    let answers: SmallFile[] = files.map(() => null);
    try {
      for await (answers of dispatch({ work: 'batch', settings: this.settings, paths }, this.placing()));
    } catch {
      // Each file is then tried alone, which shows whose fault it was.
    }
    const next: Next<PathRecord> = [];
    let records: PathRecord[] = [];
    for (const [index, hits] of answers.entries()) {
      const found = files[index]!;
      if (hits) {
        const [start, recorder] = this.start(found);
        const matches = recorder.record(findInName(found.name, [], this.rules).concat(hits));
        records.push(start, ...matches, recorder.summary());
      } else {
        next.push(records, this.file(found));
        records = [];
      }
    }
    const rest = files.slice(answers.length);
    return [...next, records, ...(rest.length > 0 ? [this.batch(rest)] : [])];
  }

  private file(found: Found): Unit<PathRecord> {
    const { onProgress } = this.options;
    // A pipe's writer may be waiting for an earlier one to be read.
    if (found.isStream) return { inTurn: () => this.scanFile(found, onProgress) };
    let isInTurn = false;
    return {
      work: () => this.scanFile(found, onProgress && ((progress) => void (isInTurn && onProgress(progress)))),
      inTurn(results) {
        isInTurn = true;
        return results;
      },
    };
  }

  private async *scanFile(found: Found, onProgress: OnProgress | undefined): Work {
    const { options, rules } = this;
    const [start, recorder] = this.start(found);
    let input: Handle | undefined;
    yield [start];
    try {
      options.signal.throwIfAborted();
      if (found.error) throw found.error;
      this.open.add((input = openPath(found.path, options.output)));
      const { inputBytes } = resolveLimits(options.limits);
      yield recorder.record(findInName(found.name, [], rules));
      const file = input instanceof OpenFile ? input : undefined;
      const guess = file && guessFormat(readerOf(file.descriptor)(0, HEAD_BYTES), rules.encoding);
      this.bytes += file?.size ?? 0;
      if (guess && isPlainText(guess) && file.size <= inputBytes)
        return this.ranges(file, guess.head.encoding, recorder, onProgress);
      const job = { work: 'scan', settings: { ...this.settings, name: found.name } } as const;
      const placing = this.placing(!guess || !isRawBytes(guess, options));
      yield* recorded(dispatch(job, { ...placing, input, onProgress }), recorder);
    } catch (error) {
      yield [failureOf(recorder, error)];
    }
    if (input) this.close(input);
    return [];
  }

  /** A unit for each range, and a last one for the declared parts and the summary. */
  private ranges(
    file: OpenFile,
    encoding: Encoding | undefined,
    recorder: Recorder,
    onProgress: OnProgress | undefined,
  ): Next<PathRecord> {
    const { settings } = this;
    const { descriptor, size } = file;
    const [placing, close] = [this.placing.bind(this), this.close.bind(this, file)];
    const rangeBytes = Math.max(RANGE_BYTES, Math.ceil(size / MOST_RANGES));
    const ranges = cutAtLines(readerOf(descriptor), { size, rangeBytes, encoding }, this.rules);
    const declaring = new Set<number>();
    let [done, linesBefore, unfinished] = [0, 0, ranges.length];
    let failure: { error: unknown } | undefined;
    const units = ranges.map((range): Unit<PathRecord> => {
      let lineEnds = 0;
      return {
        async *work() {
          try {
            for await (const chunk of dispatch({ work: 'range', settings, descriptor, range }, placing())) {
              lineEnds = chunk.lineEnds;
              for (const index of chunk.declaring) declaring.add(index);
              onProgress?.({ done: Math.min((done += chunk.bytes), size), total: size });
              if (chunk.hits.length > 0) yield recorder.record(chunk.hits);
            }
          } catch (error) {
            failure ??= { error };
            // The lines after this are not known.
            lineEnds = NaN;
          }
          unfinished--;
          return [];
        },
        async *inTurn(results) {
          for await (const matches of results) {
            for (const match of matches) (match as { line: number }).line += linesBefore;
            if (!Number.isNaN(linesBefore)) yield matches;
          }
          linesBefore += lineEnds;
        },
      };
    });
    async function* finish(): Work {
      try {
        if (failure) throw failure.error;
        const job = { work: 'parts', settings, descriptor, declaring, size } as const;
        yield* recorded(declaring.size > 0 ? dispatch(job, placing(true)) : [], recorder);
      } catch (error) {
        yield [failureOf(recorder, error)];
      }
      close();
      return [];
    }
    return [...units, { isReady: () => unfinished === 0, work: finish }];
  }

  private start({ name, isNamed }: Found): [FileStart, Recorder] {
    const recorder = new Recorder(name, this.rules, this.options.reveal ?? false);
    return [{ type: 'file', file: recorder.file, isNamed }, recorder];
  }

  private placing(mayHoldDocuments = false): Placing {
    const { signal, ocr } = this.options;
    return { signal, ocr, onThread: mayHoldDocuments || this.bytes > SMALL_RUN_BYTES };
  }

  private close(handle: Handle): void {
    if (this.open.delete(handle)) handle.close?.();
  }
}

function failureOf({ file }: Recorder, error: unknown): FileFailure {
  const { code, message } = withoutNumbers(error) as NodeJS.ErrnoException;
  return { type: 'error', file, code, message };
}
