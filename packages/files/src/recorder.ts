import { PictureCounts } from './document/pictures.js';
import type { Finding, SkippedPart, Hit } from './finder.js';
import { compact, type Match, type ScanSummary, type Skipped } from './records.js';
import { DoubtTally } from './search/doubt-tally.js';
import { isReportable, maskNumbers } from './search/numbers.js';
import type { SearchRules } from './search/rules.js';

/** Turns one input's findings into records, masked unless `reveal`, and counts them. */
export class Recorder {
  readonly file: string;
  private readonly counts = { files: 1, skipped: 0, matches: 0, lookAlikes: 0 };
  private readonly pictures = new PictureCounts();
  private allowed = 0;
  private readonly doubtful: DoubtTally;

  constructor(
    name: string,
    private readonly rules: SearchRules,
    private readonly reveal: boolean,
  ) {
    this.file = this.show(name);
    this.doubtful = new DoubtTally(rules);
  }

  record(findings: readonly Finding[]): (Match | Skipped)[] {
    const records: (Match | Skipped)[] = [];
    for (const finding of findings) {
      if ('counts' in finding) this.pictures.add(finding.counts);
      else if (finding.id === undefined) records.push(this.skipped(finding));
      else if (finding.doubt) this.doubtful.add(finding);
      else {
        if (finding.isLookAlike) this.counts.lookAlikes++;
        if (isReportable(finding, this.rules)) records.push(this.match(finding));
        else if (!finding.isLookAlike) this.allowed++;
      }
    }
    return records;
  }

  summary(): ScanSummary {
    const { files, skipped, matches, lookAlikes } = this.counts;
    const doubtful = this.doubtful.total;
    return {
      type: 'summary',
      files,
      skipped,
      matches,
      ...(this.rules.allowed.size > 0 && { allowed: this.allowed }),
      ...this.pictures.total,
      ...(lookAlikes && { lookAlikes }),
      ...(doubtful && { doubtful }),
    };
  }

  private match({
    inside,
    page,
    sheet,
    part,
    hidden,
    line,
    column,
    id,
    isLookAlike,
    picture,
    barcode,
    context,
  }: Hit): Match {
    this.counts.matches++;
    const { file } = this;
    const shown = this.reveal ? id : `${id.slice(0, -4)}****`;
    if (inside.length === 0 && !(page ?? sheet ?? part ?? hidden) && !isLookAlike && !context && !picture)
      return { type: 'match', file, line, column, id: shown };
    return compact<Match>({
      type: 'match',
      file,
      inside: this.showAll(inside),
      page,
      sheet: sheet && this.show(sheet),
      part,
      hidden: hidden || undefined,
      line,
      column,
      id: shown,
      mistyped: isLookAlike ? true : undefined,
      picture,
      barcode,
      context,
    });
  }

  private skipped({ inside, format, code, pages, limit, max, cause, iWork }: SkippedPart): Skipped {
    this.counts.skipped++;
    if (inside.length === 0) this.counts.files = 0;
    return compact<Skipped>({
      type: 'skipped',
      file: this.file,
      inside: this.showAll(inside),
      format,
      code,
      pages,
      limit,
      max,
      cause,
      iWork,
    });
  }

  private showAll(names: readonly string[]): string[] | undefined {
    return names.length > 0 ? names.map((name) => this.show(name)) : undefined;
  }

  private show(name: string): string {
    return this.reveal ? name : maskNumbers(name, this.rules);
  }
}
