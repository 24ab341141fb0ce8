// The units of work for one file. It is read whole or, if it is plain text, split into ranges, with a last unit for
// the encoded parts that the text declares.
import { withoutNumbers } from '../error.js';
import { findInName, type Finding, type Hit } from '../finder.js';
import { guessFormat, isPlainText } from '../formats/identify.js';
import type { OnProgress } from '../input/meter.js';
import type { Handle } from '../input/open.js';
import { resolveLimits } from '../limits.js';
import { unpackHits } from '../packed-hits.js';
import { Recorder } from '../recorder.js';
import type { Encoding } from '../records.js';
import type { ScanRecord } from '../scan.js';
import { DoubtFilter } from '../search/doubt-filter.js';
import { splitAtLines, type TextRange } from '../text-ranges.js';
import { HEAD_BYTES } from '../text/sniff.js';
import { OpenFile, openPath, readerOf } from './from-path.js';
import { isRawBytes, toRecords } from './on-thread.js';
import type { ScanRun } from './scan-run.js';
import { dispatch } from './threads/dispatch.js';
import { inTwoSteps, type Results, type Unit, type Work } from './threads/in-order.js';
import type { WalkedFile } from './walk/walk.js';

/** The records that follow, up to a `summary` or an `error`, are this file's. */
export interface FileStart {
  readonly type: 'file';
  readonly file: string;
  /** Named by the caller, as against met in a folder. */
  readonly isNamed: boolean;
}

/** A file or a folder that could not be read at all, or no further. */
export interface FileFailure {
  readonly type: 'error';
  readonly file: string;
  /**
   * The system's, such as `EACCES`; a `FileError`'s; `crashed` if its thread ran out of memory; or `changed` if a large
   * text file was truncated.
   */
  readonly code: string | undefined;
  readonly message: string;
}

export type PathRecord = FileStart | ScanRecord | FileFailure;

/** Finding where a range ends takes a read on the calling thread, so a huge file has longer ranges. */
const [RANGE_BYTES, MOST_RANGES] = [8 * 1024 * 1024, 256];

export class FileScan {
  private readonly recorder: Recorder;
  private input: Handle | undefined;
  private isInTurn = false;

  constructor(
    private readonly found: WalkedFile,
    private readonly run: ScanRun,
  ) {
    this.recorder = new Recorder(found.name, run.rules, run.options.reveal ?? false);
  }

  /** All of the file's records, for a file that a batch has searched already. */
  recordsOf(findings: readonly Finding[]): PathRecord[] {
    const all = [...findInName(this.found.name, [], this.run.rules), ...findings];
    return [this.start(), ...this.recorder.record(all), this.recorder.summary()];
  }

  unit(): Unit<PathRecord> {
    const inTurn = (results: Results<PathRecord>): Results<PathRecord> => {
      this.isInTurn = true;
      return this.found.isStream ? this.read() : results;
    };
    // A pipe's writer may be waiting for an earlier one to be read.
    return this.found.isStream ? { inTurn } : { work: () => this.read(), inTurn };
  }

  private async *read(): Work<PathRecord> {
    const { found, run } = this;
    const { options, rules } = run;
    yield [this.start()];
    try {
      options.signal.throwIfAborted();
      if (found.error) throw found.error;
      const input = (this.input = openPath(found.path, options.output));
      run.open.add(input);
      const inName = this.recorder.record(findInName(found.name, [], rules));
      if (inName.length > 0) yield inName;
      // A stream is read from `inTurn`, which can add no units, even if it has become a regular file since the walk.
      const file = input instanceof OpenFile && !found.isStream ? input : undefined;
      const guess = file && guessFormat(readerOf(file.descriptor)(0, HEAD_BYTES), rules.encoding);
      run.bytes += file?.size ?? 0;
      if (guess && isPlainText(guess) && file.size <= resolveLimits(options.limits).inputBytes)
        return this.ranges(file, guess.head.encoding);
      const job = { work: 'scan', settings: { ...run.settings, name: found.name } } as const;
      const dispatchOptions = run.dispatchOptions(!guess || !isRawBytes(guess, options));
      const onProgress = options.onProgress && this.reportProgress;
      return yield* this.finish(dispatch(job, { input, onProgress, ...dispatchOptions }));
    } catch (error) {
      yield [this.failure(error)];
      return [];
    }
  }

  private ranges({ descriptor, size }: OpenFile, encoding: Encoding | undefined): Unit<PathRecord>[] {
    const { run, recorder, reportProgress } = this;
    const { settings } = run;
    const rangeBytes = Math.max(RANGE_BYTES, Math.ceil(size / MOST_RANGES));
    const ranges = splitAtLines(readerOf(descriptor), { size, rangeBytes, encoding }, run.rules);
    const [declaring, lineEnds] = [new Set<number>(), ranges.map(() => 0)];
    const doubts = new DoubtFilter<Hit>();
    let [done, linesBefore, unfinished] = [0, 0, ranges.length];
    /** The first range that failed. Line numbers after it are not known, so no later match is reported. */
    let failed: { index: number; error: unknown } | undefined;

    async function* search(range: TextRange, index: number): Work<Hit, PathRecord> {
      try {
        for await (const found of dispatch(
          { work: 'range', settings, descriptor, range },
          run.dispatchOptions(),
        )) {
          lineEnds[index] = found.lineEnds;
          for (const chunk of found.declaring) declaring.add(chunk);
          reportProgress({ done: Math.min((done += found.bytes), size), total: size });
          if (found.hits.ids) yield unpackHits(found.hits);
        }
      } catch (error) {
        if (!failed || index < failed.index) failed = { index, error };
      }
      unfinished--;
      return [];
    }
    async function* record(results: Results<Hit>, index: number): Results<PathRecord> {
      for await (const hits of results) {
        for (const hit of hits) (hit as { line: number }).line += linesBefore;
        if (!failed || index <= failed.index) yield recorder.record(doubts.pass(hits as Hit[]));
      }
      linesBefore += lineEnds[index]!;
    }
    /** The last unit's work may be done before the ranges have had their turns, and been counted. */
    async function* conclude(results: Results<PathRecord>): Results<PathRecord> {
      yield recorder.record(doubts.end());
      for await (const records of results)
        yield records.map((record) => (record.type === 'summary' ? recorder.summary() : record));
    }
    async function* findInParts(): AsyncGenerator<Finding[]> {
      if (failed) throw failed.error;
      const job = { work: 'parts', settings, descriptor, declaring, size } as const;
      if (declaring.size > 0) yield* dispatch(job, run.dispatchOptions(true));
    }

    const units = ranges.map((range, index) =>
      inTwoSteps(
        () => search(range, index),
        (hits) => record(hits, index),
      ),
    );
    return [
      ...units,
      { isReady: () => unfinished === 0, work: () => this.finish(findInParts()), inTurn: conclude },
    ];
  }

  private async *finish(findings: AsyncIterable<Finding[]>): Work<PathRecord> {
    try {
      yield* toRecords(findings, this.recorder);
      this.run.close(this.input);
    } catch (error) {
      yield [this.failure(error)];
    }
    return [];
  }

  /** Only the file whose records are being given out reports its progress. */
  private readonly reportProgress: OnProgress = (progress) => {
    if (this.isInTurn) this.run.options.onProgress?.(progress);
  };

  private start(): FileStart {
    return { type: 'file', file: this.recorder.file, isNamed: this.found.isNamed };
  }

  private failure(error: unknown): FileFailure {
    this.run.close(this.input);
    const { code, message } = withoutNumbers(error) as NodeJS.ErrnoException;
    return { type: 'error', file: this.recorder.file, code, message };
  }
}
