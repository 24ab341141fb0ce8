import { FileError, type Skipped } from '@taiwan-id/files';
import { causeOf, mayBePicture } from '@taiwan-id/reports';
import type { Messages } from '../messages/messages.js';

/** Which of the flags that a refusal may name were given. */
export interface GivenFlags {
  readonly ocr: unknown;
  readonly 'key-file': string | undefined;
  readonly 'keep-unread': boolean;
}

/** The cause, and the flag that gets past it. */
export function whyNotRedacted(error: unknown, flags: GivenFlags, messages: Messages): string | undefined {
  if (!(error instanceof FileError)) return undefined;
  const { give } = messages;
  if (error.tooLong) {
    const advice = flags['key-file'] === undefined ? give.shorterText : give.sameLength;
    // That is less work than saving each file in another format.
    return causeOf(error, 'redact', { ...messages, redactAdvice: {} }) + advice;
  }
  const cause = causeOf(error, 'redact', messages);
  if (error.misplaced) return cause + give.ocrToLocate;
  if (error.code === 'late-encoding') return cause + give.big5;
  const { records = [] } = error;
  const isOnlyUnread = records.length > 0 && records.every((record) => record.type === 'skipped');
  return isOnlyUnread ? cause + adviceOnUnread(records, flags, messages) : cause;
}

export function adviceOnUnread(unread: readonly Skipped[], flags: GivenFlags, { give }: Messages): string {
  if (flags['keep-unread'] || unread.some(({ iWork }) => iWork)) return '';
  return !flags.ocr && unread.every(mayBePicture) ? give.ocrOrKeepUnread : give.keepUnread;
}
