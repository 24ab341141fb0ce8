import { oneByOne } from '../one-by-one.js';
import { rulesOf, type Rules } from '../search/rules.js';
import type { PathRecord } from './path-records.js';
import { ScanUnits, type FileOptions } from './scan-units.js';
import { inOrder } from './threads/in-order.js';
import { walkAll, type WalkOptions } from './walk/walk.js';

/** The options of `scanPaths`. */
export interface ScanPathsOptions extends FileOptions, WalkOptions {}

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
  yield* inOrder((signal) => new ScanUnits({ ...options, signal }, rules).of(found), options.signal);
}
