// The scan that comes before an edit.
import { findInSource, TOP_LEVEL, type Hit, type SkippedPart } from '../finder.js';
import { PictureCounts } from '../document/pictures.js';
import type { Source } from '../input/source.js';
import { DoubtTally } from '../search/doubt-tally.js';
import { isReportable } from '../search/numbers.js';
import type { SearchRules } from '../search/rules.js';
import { KnownNumbers } from './known-numbers.js';

interface OriginalScan {
  /** The first number that is to be masked. */
  first?: Hit;
  readonly numbers: HitCount;
  readonly lookAlikes: HitCount;
  readonly pictures: PictureCounts;
  /** Something could not be read that the copy is to leave out. */
  hasDroppedParts: boolean;
  readonly doubtful: DoubtTally;
  /** What else could not be read. */
  readonly skipped: SkippedPart[];
  /** The last of them, if it rules out a copy. The scan has then stopped there. */
  refusal?: SkippedPart;
}

interface OriginalOptions {
  /** For text that may hold too many numbers to remember. */
  readonly stopsAtFirst: boolean;
  readonly rulesOutCopy: (part: SkippedPart) => boolean;
}

/** Counts as `scan` does: a value in duplicate text, such as a cache, only if it is nowhere else, and then once. */
class HitCount {
  readonly all: KnownNumbers = new KnownNumbers();
  private count = 0;
  private readonly counted = new KnownNumbers();

  add({ id, isDuplicate }: Hit): void {
    this.all.add(id);
    if (isDuplicate) return;
    this.counted.add(id);
    this.count++;
  }

  get total(): number {
    return this.count + this.all.size - this.counted.size;
  }
}

const pathOf = (inside: readonly string[]): string => JSON.stringify(inside);

export async function scanOriginal(
  source: Source,
  rules: SearchRules,
  { stopsAtFirst, rulesOutCopy }: OriginalOptions,
): Promise<OriginalScan> {
  const original: OriginalScan = {
    numbers: new HitCount(),
    lookAlikes: new HitCount(),
    pictures: new PictureCounts(),
    hasDroppedParts: false,
    doubtful: new DoubtTally(rules),
    skipped: [],
  };
  const withNumbers = new Set<string>();
  let last: readonly string[] | undefined;
  for await (const findings of findInSource(source, { ...rules, keepsDuplicates: true }, TOP_LEVEL)) {
    for (const finding of findings) {
      if ('counts' in finding) original.pictures.add(finding.counts);
      else if (finding.id === undefined && finding.isDropped) original.hasDroppedParts = true;
      else if (finding.id === undefined) {
        original.skipped.push(finding);
        // The scan of the copy might pass the limit before it reaches the number, and could not show that it is gone.
        const isUnfinished = finding.limit !== undefined && withNumbers.has(pathOf(finding.inside));
        if (isUnfinished || rulesOutCopy(finding)) return { ...original, refusal: finding };
      } else if (finding.doubt) original.doubtful.add(finding);
      else {
        if (finding.isLookAlike) original.lookAlikes.add(finding);
        if (!isReportable(finding, rules)) continue;
        original.first ??= finding;
        if (stopsAtFirst) return original;
        if (!finding.isLookAlike) original.numbers.add(finding);
        if (finding.inside === last) continue;
        last = finding.inside;
        for (let depth = 0; depth <= last.length; depth++) withNumbers.add(pathOf(last.slice(0, depth)));
      }
    }
  }
  return original;
}
