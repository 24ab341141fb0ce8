import { FileError } from '@taiwan-id/files';
import { causeOf } from '@taiwan-id/reports';
import type { Messages } from '../messages/messages.js';

const ENCODING_NAMES: Partial<Record<string, string>> = { gbk: 'GBK', shift_jis: 'Shift JIS' };

export function whyNotRedacted(error: unknown, messages: Messages): string | undefined {
  if (!(error instanceof FileError)) return undefined;
  if (error.code === 'unencodable')
    return messages.unencodable(ENCODING_NAMES[error.encoding ?? ''] ?? 'Big5');
  if (error.code === 'not-text') return messages.notToTerminal;
  if (error.misplaced) return causeOf(error, 'redact', messages)! + messages.giveOcr;
  return error.code === 'late-encoding' ? messages.big5CameLate : causeOf(error, 'redact', messages);
}
