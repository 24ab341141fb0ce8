import { readdir, stat } from 'node:fs/promises';
import { sep } from 'node:path';

const PASSED_OVER = new Set(['.git', 'node_modules']);

export interface Found {
  readonly path: string | Uint8Array;
  readonly name: string;
  /** Named by the caller, as against met in a folder. */
  readonly isNamed: boolean;
  /** Set for a folder that could not be listed. */
  readonly error?: unknown;
}

/**
 * The path itself or, for a folder, the regular files below it in order. Links inside are not followed.
 *
 * @example
 * ```ts
 * import { walk } from '@taiwan-id/files/node';
 *
 * (await walk('app.log').next()).value?.name; // => 'app.log'
 * ```
 */
export async function* walk(path: string): AsyncGenerator<Found, undefined> {
  // If it cannot be examined, opening it will name the cause.
  const stats = await stat(path).catch(() => undefined);
  if (stats?.isDirectory()) yield* walkFolder(Buffer.from(path.endsWith(sep) ? path : path + sep));
  else yield { path, name: path, isNamed: true };
}

async function* walkFolder(folder: Buffer): AsyncGenerator<Found> {
  let entries;
  try {
    entries = await readdir(folder, { withFileTypes: true, encoding: 'buffer' });
  } catch (error) {
    yield { path: folder, name: folder.toString(), isNamed: false, error };
    return;
  }
  for (const entry of entries.sort((left, right) => left.name.compare(right.name))) {
    const path = Buffer.concat([folder, entry.name]);
    if (entry.isFile()) yield { path, name: path.toString(), isNamed: false };
    else if (entry.isDirectory() && !PASSED_OVER.has(entry.name.toString())) {
      yield* walkFolder(Buffer.concat([path, Buffer.from(sep)]));
    }
  }
}
