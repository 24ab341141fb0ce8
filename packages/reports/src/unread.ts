import type { Skipped } from '@taiwan-id/files';
import { containerName, skipCause } from '@taiwan-id/files/internal';
import type { Wording } from './wording.js';

const PICTURE = /\.(png|jpe?g|webp|tiff?)$|^-$/i;

/** Why something was not read, the serious first: those are documents, which are likelier to hold numbers than a photo is. */
export const UNREAD_GROUPS = ['no-text', 'damaged', 'password', 'other', 'pictures', 'binary'] as const;
export type UnreadGroup = (typeof UNREAD_GROUPS)[number];

export function groupOf({ code, format, cause }: Skipped): UnreadGroup {
  if (code === 'unsupported') return format === 'binary' && !cause ? 'binary' : 'other';
  return code === 'over-limit' ? 'other' : code;
}

/** Whether OCR is worth suggesting for it. */
export function mayBePicture(skipped: Skipped): boolean {
  const { code, file, inside } = skipped;
  return code === 'no-text' || (groupOf(skipped) === 'binary' && PICTURE.test(inside?.at(-1) ?? file));
}

/** The cause, after the name of its entry, for a row that has the file's. */
export function describeUnread(skipped: Skipped, wording: Wording): string {
  const [file, ...inside] = skipped.inside ?? [];
  return (file === undefined ? '' : `${containerName({ file, inside })}: `) + skipCause(skipped, wording);
}
