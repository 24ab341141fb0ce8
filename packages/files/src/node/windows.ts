// Where Windows' paths differ from those of other systems.
import { basename } from 'node:path';
import { FileError } from '../error.js';

export const IS_WINDOWS: boolean = process.platform === 'win32';

const NUL = /^nul:?$/i;
/** A device's name, or a name that ends in a dot or a space. */
const RESERVED = /^(?:nul|con|prn|aux|com[1-9]|lpt[1-9]):?$|[. ]$/i;

/** In any folder. */
export function isNulDevice(path: string): boolean {
  return IS_WINDOWS && NUL.test(basename(path));
}

/** Node would make a file of such a name, which most programs can neither open nor delete. */
export function refuseReservedName(path: string): void {
  const names = IS_WINDOWS ? path.split(/[\\/]/).filter((name) => name !== '.' && name !== '..') : [];
  if (!names.some((name) => RESERVED.test(name))) return;
  const cause = Object.assign(new Error('Windows does not allow that name'), { code: 'reserved-name' });
  throw new FileError('cannot-write', {}, { cause });
}

/** The lines in gitignore's syntax that one pattern of `exclude` stands for. */
export function asGitignoreLines(pattern: string): string[] {
  const line = IS_WINDOWS ? withForwardSlashes(pattern) : pattern;
  const isWindowsPath = line !== pattern;
  // As in cmd, `hr\*.*` also matches the names that have no extension. With no backslash, git's rule holds.
  const stem = /^(.*[^/.])\.\* *$/.exec(line)?.[1];
  return isWindowsPath && stem ? [line, stem] : [line];
}

/**
 * A backslash separates, as in `hr\private`. It is still an escape in `\[x\]`, and in a leading `\#` or `\!`.
 * Both brackets must have one, since `\[x]` is a path in the top folder.
 * A last quotation mark is what a program is given for the end of `"hr\private\"`.
 */
function withForwardSlashes(pattern: string): string {
  return pattern.replace(/^\\[#!]|\\\[[^\\]*\\\]|\\|"$/g, (found) => (found.length > 1 ? found : '/'));
}
