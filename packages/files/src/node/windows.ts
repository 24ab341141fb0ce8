// Where Windows' paths differ from those of other systems.
import { basename } from 'node:path';
import { FileError } from '../error.js';

export const IS_WINDOWS: boolean = process.platform === 'win32';

const DEVICE = /^(nul|con|prn|aux|com[1-9]|lpt[1-9]):?$/i;

/**
 * The device that Windows takes this path for, in any folder, such as `NUL`. Node would make a file of that
 * name, which most programs can neither open nor delete.
 */
export function deviceNamedBy(path: string): string | undefined {
  return IS_WINDOWS ? DEVICE.exec(basename(path))?.[1]?.toUpperCase() : undefined;
}

export function refuseDeviceName(path: string): void {
  if (!deviceNamedBy(path)) return;
  const cause = Object.assign(new Error('Windows keeps that name for a device'), { code: 'device-name' });
  throw new FileError('cannot-write', {}, { cause });
}

/** A backslash separates, as in `hr\private`. It is still an escape in `\[x\]`, and in a leading `\#` or `\!`. */
export function withForwardSlashes(pattern: string): string {
  return IS_WINDOWS
    ? pattern.replace(/^\\[#!]|\\\[[^\\]*\\\]|\\/g, (found) => (found.length > 1 ? found : '/'))
    : pattern;
}
