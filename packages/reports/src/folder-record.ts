// The record of a folder's copy, which the command prints and the page puts in its zip.
import type { Skipped } from '@taiwan-id/files';
import { MOST_RECORDS } from '@taiwan-id/files/internal';
import type { FolderRecord } from '@taiwan-id/files/node';
import { csvRow } from './csv.js';
import { describeUnread, groupOf } from './unread.js';
import { describeRedrawn } from './redrawn.js';
import type { Outcome, Wording } from './wording.js';

export function outcomeOf({ type, stale, withdrawn }: FolderRecord): Outcome {
  return stale ? 'stale' : withdrawn ? 'withdrawn' : type;
}

/** The file's own pages first, and then those of each PDF inside it. */
export function redrawnIn({
  redrawn,
  redrawnInside = [],
}: FolderRecord): NonNullable<FolderRecord['redrawnInside']> {
  return redrawn ? [{ inside: [], pages: redrawn }, ...redrawnInside] : redrawnInside;
}

/** A record has only the first of them. */
function causesIn(unread: readonly Skipped[], wording: Wording): string[] {
  const causes = unread.map((each) => describeUnread(each, wording));
  return unread.length < MOST_RECORDS ? causes : [...causes, '…'];
}

/** Why a file has no new copy. `failure` words its `error`, with the advice that suits the command or the page. */
export function whyNotCopied(record: FolderRecord, wording: Wording, failure?: string): string | undefined {
  const { type, unread = [], systemFile, withdrawn } = record;
  const { folder } = wording;
  if (type === 'passed-over')
    return withdrawn ? folder.withdrawn : systemFile ? folder.systemFile : folder.passedOver;
  if (type !== 'left-out') return undefined;
  const causes = failure === undefined ? causesIn(unread, wording) : [failure];
  return [...causes, ...(record.stale ? [folder.stale] : [])].join(wording.semicolon);
}

/** What else someone should know of a copy before it is published. */
function notesOn(record: FolderRecord, wording: Wording): string[] {
  const { unread = [], warnings = [], pictures, picturesRead } = record;
  return [
    ...causesIn(unread, wording).map(wording.folder.keptUnread),
    ...warnings.flatMap((code) => (code === 'pictures' ? [] : wording.warnings[code])),
    ...(pictures ? [wording.warnings.pictures] : []),
    ...redrawnIn(record).map(
      ({ inside, pages }) =>
        (inside.length > 0 ? `${inside.join(' > ')}: ` : '') + describeRedrawn(pages, wording),
    ),
    ...(picturesRead ? [wording.picturesRead(picturesRead)] : []),
  ];
}

/** It goes under `wording.folder.headers`. The counts are blank for a file that has no new copy. */
export function folderRow(record: FolderRecord, wording: Wording, failure?: string): string {
  const { file, copy, numbers = 0, lookAlikes = 0, doubtful, pictures = 0, smallPictures = 0 } = record;
  // Any binary file may be a picture, whatever its name.
  const kept = record.unread?.filter((each) => ['binary', 'no-text'].includes(groupOf(each))) ?? [];
  const why = whyNotCopied(record, wording, failure);
  const counts = [
    numbers,
    lookAlikes,
    doubtful ? doubtful.legacy + doubtful.embedded : 0,
    pictures + smallPictures + kept.reduce((sum, { pages }) => sum + (pages?.length ?? 1), 0),
  ];
  return csvRow([
    file,
    wording.folder.outcomes[outcomeOf(record)],
    copy,
    ...counts.map((count) => (why === undefined ? count : undefined)),
    why,
    why === undefined ? notesOn(record, wording).join(wording.semicolon) : undefined,
  ]);
}
