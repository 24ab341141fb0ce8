// The units of one plain text file: one for each range, and a last for its declared parts and its summary.
import type { Finding } from '../finder.js';
import type { OnProgress } from '../input/meter.js';
import type { Recorder } from '../recorder.js';
import type { Encoding } from '../records.js';
import type { Rules } from '../search/rules.js';
import { cutAtLines, type TextRange } from '../text-ranges.js';
import { readerOf, type OpenFile } from './from-path.js';
import type { PathRecord } from './path-records.js';
import { dispatch, type Placing } from './threads/dispatch.js';
import type { Results, Unit, Work } from './threads/in-order.js';
import type { Settings } from './threads/jobs.js';
import { unpackHits } from './threads/packed-hits.js';

const RANGE_BYTES = 8 * 1024 * 1024;
/** Each cut takes a read on the calling thread. */
const MOST_RANGES = 256;

export interface PlainFile {
  readonly file: OpenFile;
  readonly encoding: Encoding | undefined;
  readonly rules: Rules;
  readonly settings: Settings;
  readonly recorder: Recorder;
  readonly onProgress: OnProgress | undefined;
  readonly placing: () => Placing;
  /** Gives the file's last records, after these findings. */
  readonly finish: (findings: AsyncIterable<Finding[]>) => Work<PathRecord>;
}

export function rangeUnits(plain: PlainFile): Unit<PathRecord>[] {
  const { file, encoding, rules, settings, recorder, onProgress, placing, finish } = plain;
  const { descriptor, size } = file;
  const rangeBytes = Math.max(RANGE_BYTES, Math.ceil(size / MOST_RANGES));
  const ranges = cutAtLines(readerOf(descriptor), { size, rangeBytes, encoding }, rules);
  const declaring = new Set<number>();
  const lineEnds = ranges.map(() => 0);
  let [done, linesBefore, unfinished] = [0, 0, ranges.length];
  /** The lines after the first range that failed are not known, so nothing more is told of the file. */
  let failure: { index: number; error: unknown } | undefined;

  async function* search(range: TextRange, index: number): Work<PathRecord> {
    try {
      for await (const found of dispatch({ work: 'range', settings, descriptor, range }, placing())) {
        lineEnds[index] = found.lineEnds;
        for (const chunk of found.declaring) declaring.add(chunk);
        onProgress?.({ done: Math.min((done += found.bytes), size), total: size });
        if (found.hits.ids) yield recorder.record(unpackHits(found.hits));
      }
    } catch (error) {
      if (!failure || index < failure.index) failure = { index, error };
    }
    unfinished--;
    return [];
  }
  async function* renumber(results: Results<PathRecord>, index: number): Results<PathRecord> {
    for await (const matches of results) {
      for (const match of matches) (match as { line: number }).line += linesBefore;
      if (!failure || index <= failure.index) yield matches;
    }
    linesBefore += lineEnds[index]!;
  }
  async function* findInParts(): AsyncGenerator<Finding[]> {
    if (failure) throw failure.error;
    const job = { work: 'parts', settings, descriptor, declaring, size } as const;
    if (declaring.size > 0) yield* dispatch(job, { ...placing(), onThread: true });
  }

  const units = ranges.map((range, index): Unit<PathRecord> => ({
    work: () => search(range, index),
    inTurn: (results) => renumber(results, index),
  }));
  return [...units, { isReady: () => unfinished === 0, work: () => finish(findInParts()) }];
}
