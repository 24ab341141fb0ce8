import { platform } from '#platform';
import type { Encoding } from '../../records.js';
import type { Head } from '../format.js';

/** UTF-8 and Big5 are detected, which is safer than believing an export. These two cannot be. */
const DECLARED: readonly (readonly [RegExp, Encoding])[] = [
  [/(?:charset|encoding)\s*=\s*["']?gb/i, 'gbk'],
  [/(?:charset|encoding)\s*=\s*["']?shift.jis/i, 'shift_jis'],
];

/** `undefined` where it is to be detected. */
export function encodingOfMarkup({ bytes, encoding }: Head): Encoding | undefined {
  const start = platform.latin1(bytes);
  return encoding ?? DECLARED.find(([pattern]) => pattern.test(start))?.[1];
}
