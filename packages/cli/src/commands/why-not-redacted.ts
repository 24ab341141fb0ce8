import { FileError } from '@taiwan-id/files';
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
  const unread = records.filter((record) => record.type === 'skipped').filter(({ iWork }) => !iWork);
  if (flags['keep-unread'] || unread.length === 0 || unread.length < records.length) return cause;
  return cause + give.keep('--keep-unread', !flags.ocr && unread.every(mayBePicture));
}
