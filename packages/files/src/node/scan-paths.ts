// The walk's files go in batches. A batch searches its small text files, and hands every other back as a unit.
import { oneByOne } from '../one-by-one.js';
import { searchRulesOf, type SearchRules } from '../search/rules.js';
import { FileScan, type PathRecord } from './file-scan.js';
import { ScanRun, type FileOptions } from './scan-run.js';
import type { SmallFile } from './small-files.js';
import { dispatch } from './threads/dispatch.js';
import { inOrder, type Next, type Unit } from './threads/in-order.js';
import { walkAll, type WalkedFile, type WalkOptions } from './walk/walk.js';

const BATCH_FILES = 128;
/** Opening a file takes as long as searching this many bytes. */
const FILE_BYTES = 42 * 1024;

/** The options of `scanPaths`. */
export interface ScanPathsOptions extends FileOptions, WalkOptions {}

/**
 * Scans files and folders, on several threads where that pays, and each document on a thread that can be ended.
 * The order is the same on every run: for each file a `file` record, and then what `scan` gives for it, or an `error`.
 * A large text file is split among the threads, unless it is all one line. `onProgress` reports on the file whose
 * records come next, and is not called for the small text files in a folder.
 *
 * @example
 * ```ts
 * import { scanPaths } from '@taiwan-id/files/node';
 *
 * const types = [];
 * for await (const record of scanPaths(['missing.log'])) types.push(record.type);
 * types; // => ['file', 'error']
 * ```
 */
export function scanPaths(
  paths: readonly string[],
  options: ScanPathsOptions = {},
): AsyncIterableIterator<PathRecord> {
  if (typeof paths === 'string') throw new TypeError('paths must be an array.');
  return oneByOne(scanInOrder(paths, options, searchRulesOf(options)), options.signal);
}

async function* scanInOrder(
  paths: readonly string[],
  options: ScanPathsOptions,
  rules: SearchRules,
): AsyncGenerator<readonly PathRecord[]> {
  const found = await walkAll(paths, options);
  yield* inOrder((signal) => batchesOf(found, new ScanRun({ ...options, signal }, rules)), options.signal);
}

function* batchesOf(all: Iterable<WalkedFile>, run: ScanRun): Generator<Unit<PathRecord>, void> {
  const files: WalkedFile[] = [];
  for (const found of all) {
    run.bytes += FILE_BYTES;
    if (files.push(found) === BATCH_FILES) yield batch(files.splice(0), run);
  }
  if (files.length > 0) yield batch(files, run);
}

function batch(files: readonly WalkedFile[], run: ScanRun): Unit<PathRecord> {
  return files.length === 1 ? new FileScan(files[0]!, run).unit() : { work: () => search(files, run) };
}

async function search(files: readonly WalkedFile[], run: ScanRun): Promise<Next<PathRecord>> {
  const paths = files.map(({ path, isStream, error }) => (isStream === true || error ? undefined : path));
  let answers: SmallFile[] = files.map(() => null);
  try {
    const job = { work: 'batch', settings: run.settings, paths } as const;
    for await (const given of dispatch(job, run.dispatchOptions())) answers = given;
  } catch {
    // Each file is then tried alone, which shows whose fault it was.
  }
  const [next, records]: [Next<PathRecord>, PathRecord[]] = [[], []];
  answers.forEach((hits, index) => {
    const file = new FileScan(files[index]!, run);
    if (hits) records.push(...file.recordsOf(hits));
    else next.push(records.splice(0), file.unit());
  });
  const rest = files.slice(answers.length);
  return [...next, records, ...(rest.length > 0 ? [batch(rest, run)] : [])];
}
