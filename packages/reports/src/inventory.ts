import type { Doubtful, Match, ScanSummary, Skipped } from '@taiwan-id/files';
import { MOST_RECORDS } from '@taiwan-id/files/internal';
import { conceal, concealed } from './conceal.js';
import { csvRow } from './csv.js';
import { IdSet } from './id-set.js';
import { judgeLookAlikes } from './look-alikes.js';
import { describeUnread } from './unread.js';
import type { Wording } from './wording.js';

/** One file's line in the inventory (個資盤點). It is plain data, and holds no whole number. */
export interface InventoryLine {
  readonly file: string;
  readonly numbers: number;
  readonly different: number;
  readonly hidden: number;
  readonly sample: string | undefined;
  /** The first few of `skippedCount`. */
  readonly skipped: readonly Skipped[];
  readonly skippedCount: number;
  /** Large pictures that were not read, in a document whose text was. */
  readonly pictures: number;
  readonly smallPictures: number;
  readonly picturesRead: number;
  /** They are among `numbers` only if mistyped ones were taken. */
  readonly lookAlikes: number;
  readonly mistyped: number;
  readonly doubtful: Doubtful | undefined;
}

/** Counts one file's records. Telling numbers apart needs them whole, so it takes revealed records and masks them. */
export class FileTally {
  private readonly ids = new IdSet();
  private readonly skipped: Skipped[] = [];
  private readonly counts = {
    numbers: 0,
    hidden: 0,
    skippedCount: 0,
    pictures: 0,
    smallPictures: 0,
    picturesRead: 0,
    lookAlikes: 0,
    mistyped: 0,
  };
  private sample: string | undefined;
  private doubtful: Doubtful | undefined;

  constructor(
    private readonly file: string,
    private readonly isMistyped = false,
  ) {}

  add(record: Match | Skipped | ScanSummary): void {
    if (record.type === 'summary') {
      this.counts.pictures = record.pictures ?? 0;
      this.counts.smallPictures = record.smallPictures ?? 0;
      this.counts.picturesRead = record.picturesRead ?? 0;
      this.counts.lookAlikes += record.lookAlikes ?? 0;
      this.doubtful = record.doubtful;
      return;
    }
    if (record.type === 'skipped') {
      if (this.counts.skippedCount++ < MOST_RECORDS) this.skipped.push(concealed(record, this.isMistyped));
      return;
    }
    this.counts.numbers++;
    this.counts.hidden += Number(record.hidden ?? false);
    this.sample ??= conceal(record.id, true);
    this.counts.mistyped += Number(record.mistyped ?? false);
    this.ids.add(record.id, record.mistyped);
  }

  line(): InventoryLine {
    return {
      file: conceal(this.file, this.isMistyped),
      ...this.counts,
      different: this.ids.size,
      sample: this.sample,
      doubtful: this.doubtful,
      skipped: this.skipped,
    };
  }
}

/** Why a file was not fully read: a cause for each skipped record, after the name of its entry, and its pictures. */
export function causesOf({ skipped, skippedCount, pictures }: InventoryLine, wording: Wording): string[] {
  const causes = skipped.map((record) => describeUnread(record, wording));
  if (skippedCount > skipped.length) causes.push(`… (${skippedCount})`);
  return pictures > 0 ? [...causes, wording.unreadPictures(pictures)] : causes;
}

export function areSerials({ numbers, mistyped, lookAlikes }: InventoryLine): boolean {
  return judgeLookAlikes(numbers - mistyped, lookAlikes) === 'serials';
}

/** Empty for a file that was fully read and has no number. `failure` is why it could not be read at all. */
export function inventoryRow(line: InventoryLine, wording: Wording, failure?: string): string {
  const { file, numbers, different, hidden, sample = '' } = line;
  const causes = causesOf(line, wording);
  if (line.picturesRead > 0) causes.push(wording.picturesRead(line.picturesRead));
  if (failure) causes.push(failure);
  return numbers > 0 || causes.length > 0
    ? csvRow([
        file,
        numbers,
        different,
        hidden,
        areSerials(line) ? `${sample} (${wording.probablySerials(line.lookAlikes)})` : sample,
        causes.join('; '),
      ])
    : '';
}
