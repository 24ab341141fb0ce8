import type { Doubtful } from '@taiwan-id/files';
import type { Messages } from '../messages/messages.js';

/** What follows a closing line: how many doubtful numbers were passed over, and which flags take them. */
export function noteOnDoubtful(doubtful: Doubtful | undefined, messages: Messages): string {
  if (!doubtful) return '';
  const flags = Object.entries(doubtful).flatMap(([option, count]) => (count > 0 ? `--${option}` : []));
  return messages.doubtful(doubtful) + messages.giveFlags(flags);
}
