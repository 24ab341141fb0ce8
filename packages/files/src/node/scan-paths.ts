import { oneByOne } from '../one-by-one.js';
import { rulesOf, type Rules } from '../search/rules.js';
import { inGroups, inOrder, type Task } from './threads/in-order.js';
import { scanInBatchesOnThread } from './on-thread.js';
import { scanFully, type FileOptions, type PathRecord } from './scan-files.js';
import { ScanTask } from './scan-task.js';
import { walkAll, type Found, type WalkOptions } from './walk/walk.js';

/** The options of `scanPaths`. */
export interface ScanPathsOptions extends FileOptions, WalkOptions {}

const MOST_FILES_A_TASK = 96;

/**
 * Scans files and folders, on several threads where that pays, and each document on a thread that can be ended.
 * The order is the same on every run: for each file a `file` record, and then what `scan` gives for it, or an `error`.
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
  return oneByOne(scanInOrder(paths, options, rulesOf(options)), options.signal);
}

async function* scanInOrder(
  paths: readonly string[],
  options: ScanPathsOptions,
  rules: Rules,
): AsyncGenerator<readonly PathRecord[]> {
  const found = await walkAll(paths, options);
  // A pipe can be read only once, and an error cannot be sent.
  const isSpecial = ({ isStream, error }: Found): boolean => isStream === true || error !== undefined;
  function* tasks(): Generator<Task<PathRecord>, void> {
    for (const files of inGroups(found, MOST_FILES_A_TASK, isSpecial)) {
      yield isSpecial(files[0]!)
        ? {
            waitsForTurn: true,
            run: (signal) => scanFully(files[0]!, { ...options, signal }, rules, scanInBatchesOnThread),
          }
        : new ScanTask(files, options, rules);
    }
  }
  yield* inOrder(tasks(), options.signal);
}
