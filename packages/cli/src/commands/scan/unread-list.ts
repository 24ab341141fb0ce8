import { UNREAD_GROUPS, type UnreadGroup } from '@taiwan-id/reports';
import type { Messages } from '../../messages/messages.js';

const MOST_BINARIES_LISTED = 5;

/** What was not read, for the end of the text report: by cause, the serious first. */
export class UnreadList {
  private readonly groups = new Map<UnreadGroup, string[]>(UNREAD_GROUPS.map((group) => [group, []]));
  private unlisted = 0;

  /** A folder of icons is only counted, unless it decides the exit code. */
  add(group: UnreadGroup, line: string, failsTheRun: boolean): void {
    const lines = this.groups.get(group)!;
    if (group === 'binary' && !failsTheRun && lines.length >= MOST_BINARIES_LISTED) this.unlisted++;
    else lines.push(line);
  }

  lines(messages: Messages): string[] {
    return [
      ...[...this.groups.values()].flat(),
      ...(this.unlisted > 0 ? [messages.moreBinaries(this.unlisted)] : []),
    ];
  }
}
