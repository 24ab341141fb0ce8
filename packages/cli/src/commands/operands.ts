import { existsSync, readdirSync } from 'node:fs';
import { basename } from 'node:path';
import type { Host } from '../host.js';

export const STDIN = '-';

/** The paths that were named, or stdin if there are none. */
export function pathsIn(operands: readonly string[], { leavesWildcards }: Host): readonly string[] {
  if (operands.length === 0) return [STDIN];
  return leavesWildcards ? operands.flatMap(expand) : operands;
}

/** `*` and `?` in the last part of a path, as Windows programs take them. With no match, opening it names the cause. */
function expand(path: string): string[] {
  const pattern = basename(path);
  const folder = path.slice(0, path.length - pattern.length);
  if (!/[*?]/.test(pattern) || !existsSync(folder || '.')) return [path];
  const source = pattern
    .replace(/[$()+.[\\\]^{|}]/g, '\\$&')
    .replaceAll('*', '.*')
    .replaceAll('?', '.');
  const fitting = readdirSync(folder || '.').filter((name) => new RegExp(`^${source}$`, 'isu').test(name));
  return fitting.length > 0 ? fitting.sort().map((name) => folder + name) : [path];
}
