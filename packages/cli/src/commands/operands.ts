import type { Host } from '../host.js';
import { expandWildcards } from './wildcards.js';

export const STDIN = '-';

/** The paths that were named, or stdin if there are none. Windows' shells leave wildcards to the program. */
export function pathsIn(operands: readonly string[], { isWindows }: Host): readonly string[] {
  if (operands.length === 0) return [STDIN];
  return isWindows ? operands.flatMap(expandWildcards) : operands;
}
