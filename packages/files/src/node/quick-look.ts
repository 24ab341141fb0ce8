// Most files in a folder are small, plain text, and have no number. For those, the streams and generators
// of the full search cost several times what the search itself does.
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { findInName } from '../finder.js';
import { DeclaredParts } from '../formats/declared-parts.js';
import { guessFormat, isPlainText } from '../formats/identify.js';
import { Meter } from '../input/meter.js';
import { resolveLimits } from '../limits.js';
import { Passages } from '../search/passages.js';
import type { Rules } from '../search/rules.js';
import { isSameFile, type PathOptions } from './from-path.js';
import type { Found } from './walk/walk.js';

const LARGEST = 1024 * 1024;
/** Enough to tell a document, which then need not be read any further here. */
const FIRST_READ = 32 * 1024;
/** Only used while a call runs, and no call waits. */
let buffer: Uint8Array | undefined;

/** True if the full search would find nothing to say of this file. On any doubt it is false, and that runs. */
export function isPlainlyClean(
  { path, name, isNamed }: Found,
  rules: Rules,
  output: PathOptions['output'],
): boolean {
  if (isNamed || rules.encoding || typeof path !== 'string') return false;
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    if (output && isSameFile(fstatSync(descriptor), output)) return false;
    buffer ??= new Uint8Array(LARGEST);
    let size = readSync(descriptor, buffer, 0, FIRST_READ, 0);
    if (!isPlainText(guessFormat(buffer.subarray(0, size)))) return false;
    for (let count = size; count > 0 && size < LARGEST; size += count)
      count = readSync(descriptor, buffer, size, LARGEST - size, size);
    if (size === LARGEST) return false;
    const bytes = buffer.subarray(0, size);
    const { matches, declarations } = new Passages(rules, undefined, false).last(bytes);
    return (
      matches.length === 0 &&
      (declarations.length === 0 ||
        DeclaredParts.in(bytes, new Meter(resolveLimits(undefined)), declarations).length === 0) &&
      findInName(name, [], rules).length === 0
    );
  } catch {
    return false;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
