import type { Skipped } from '@taiwan-id/files';

/** Why something was not read, the serious first: those are documents, which are likelier to hold numbers than a photo is. */
export const UNREAD_GROUPS = ['no-text', 'damaged', 'password', 'other', 'pictures', 'binary'] as const;
export type UnreadGroup = (typeof UNREAD_GROUPS)[number];

export function groupOf({ code, format, cause }: Skipped): UnreadGroup {
  if (code === 'unsupported') return format === 'binary' && !cause ? 'binary' : 'other';
  return code === 'over-limit' ? 'other' : code;
}
