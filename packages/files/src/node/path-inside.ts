import { isAbsolute, relative, sep } from 'node:path';

/**
 * The way from a folder down to a path, with forward slashes: empty for the folder itself, and `undefined` for a
 * path outside it. On Windows, case is ignored.
 */
export function pathInside(folder: string, path: string): string | undefined {
  const steps = relative(folder, path).replaceAll(sep, '/');
  // A path on another drive stays absolute.
  return steps === '..' || steps.startsWith('../') || isAbsolute(steps) ? undefined : steps;
}
