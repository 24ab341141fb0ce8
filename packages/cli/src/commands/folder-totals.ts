import type { Doubtful } from '@taiwan-id/files';
import type { FolderRecord, RedactFolderOptions } from '@taiwan-id/files/node';
import { addDoubtful, mayBePicture, outcomeOf } from '@taiwan-id/reports';
import type { Messages } from '../messages/messages.js';
import { noteOnDoubtful } from './doubtful.js';

/** What a folder's closing line and exit code are made of. */
export class FolderTotals {
  files = 0;
  private readonly counts = { masked: 0, copied: 0, 'left-out': 0, 'passed-over': 0, stale: 0, withdrawn: 0 };
  private readonly sums = {
    systemFiles: 0,
    kept: 0,
    unchanged: 0,
    lookAlikes: 0,
    unread: 0,
    unreadPictures: 0,
  };
  private doubtful: Doubtful | undefined;

  add(record: FolderRecord): void {
    const { sums } = this;
    const unread = (record.type === 'left-out' && record.unread) || [];
    this.files++;
    this.counts[outcomeOf(record)]++;
    sums.systemFiles += Number(record.systemFile ?? 0);
    sums.kept += Number(record.type !== 'left-out' && record.unread !== undefined);
    sums.unchanged += Number(record.unchanged ?? 0);
    sums.lookAlikes += record.lookAlikes ?? 0;
    sums.unread += unread.length;
    sums.unreadPictures += unread.filter(mayBePicture).length;
    this.doubtful = addDoubtful(this.doubtful, record.doubtful);
  }

  /** Other files in the output fail only a second run. A first one may be adding to a folder that has its own. */
  get hasFailed(): boolean {
    const { counts, sums } = this;
    return counts['left-out'] + counts.stale > 0 || (counts.withdrawn > 0 && sums.unchanged > 0);
  }

  closingLines({ exclude = [], gitignore, ocr }: RedactFolderOptions, messages: Messages): string[] {
    const [{ counts, sums }, { folder }] = [this, messages];
    const isAllExcluded = this.files === counts.withdrawn && (exclude.length > 0 || gitignore === true);
    return [
      ...(isAllExcluded ? [messages.allExcluded] : []),
      ...(sums.systemFiles > 0 ? [folder.systemFiles(sums.systemFiles)] : []),
      folder.summary({ ...counts, ...sums }) +
        (sums.unread > 0 ? folder.giveKeep : '') +
        (sums.unreadPictures > 0 && !ocr ? messages.ocr.hint : '') +
        (sums.lookAlikes > 0 ? folder.lookAlikesStay(sums.lookAlikes) : '') +
        noteOnDoubtful(this.doubtful, messages),
    ];
  }
}
