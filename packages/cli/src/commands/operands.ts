import { UsageError } from '../arguments/flags.js';
import type { Host } from '../host.js';
import { expandWildcards } from './wildcards.js';

export const STDIN = '-';

/** The paths that were named, or stdin if there are none. Windows' shells leave wildcards to the program. */
export function pathsIn(operands: readonly string[], { isWindows }: Host): readonly string[] {
  if (operands.length === 0) return [STDIN];
  return isWindows ? operands.flatMap(expandWildcards) : operands;
}

/**
 * Windows reads the end of `"hr\" --exclude pay` as a quotation mark that closes nothing, and gives it all as one
 * pattern. No name there holds that mark, so the pattern would leave nothing out.
 */
export function refuseUnclosedQuote(exclude: readonly string[], { isWindows }: Host): void {
  if (isWindows && exclude.some((pattern) => /"./.test(pattern)))
    throw new UsageError((usage) => usage.unclosedQuote);
}
