// The scan that comes before an edit.
import { findInSource, TOP_LEVEL, type SkippedPart } from '../finder.js';
import type { Source } from '../input/source.js';
import { DoubtTally } from '../search/doubt-tally.js';
import { isReportable } from '../search/numbers.js';
import type { SearchRules } from '../search/rules.js';
import { KnownNumbers } from './known-numbers.js';

interface OriginalScan {
  hasNumbers: boolean;
  hasUnreadPictures: boolean;
  /** Something could not be read that the copy is to leave out. */
  hasDroppedParts: boolean;
  readonly known: KnownNumbers;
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

const pathOf = (inside: readonly string[]): string => JSON.stringify(inside);

export async function scanOriginal(
  source: Source,
  rules: SearchRules,
  { stopsAtFirst, rulesOutCopy }: OriginalOptions,
): Promise<OriginalScan> {
  const original: OriginalScan = {
    hasNumbers: false,
    hasUnreadPictures: false,
    hasDroppedParts: false,
    known: new KnownNumbers(),
    doubtful: new DoubtTally(rules),
    skipped: [],
  };
  const withNumbers = new Set<string>();
  let last: readonly string[] | undefined;
  for await (const findings of findInSource(source, { ...rules, keepsDuplicates: true }, TOP_LEVEL)) {
    for (const finding of findings) {
      if ('counts' in finding) original.hasUnreadPictures ||= !finding.counts.picturesRead;
      else if (finding.id === undefined && finding.isDropped) original.hasDroppedParts = true;
      else if (finding.id === undefined) {
        original.skipped.push(finding);
        // The scan of the copy might pass the limit before it reaches the number, and could not show that it is gone.
        const isUnfinished = finding.limit !== undefined && withNumbers.has(pathOf(finding.inside));
        if (isUnfinished || rulesOutCopy(finding)) return { ...original, refusal: finding };
      } else if (finding.doubt) original.doubtful.add(finding);
      else if (isReportable(finding, rules)) {
        original.hasNumbers = true;
        if (stopsAtFirst) return original;
        if (!finding.isLookAlike) original.known.add(finding.id);
        if (finding.inside === last) continue;
        last = finding.inside;
        for (let depth = 0; depth <= last.length; depth++) withNumbers.add(pathOf(last.slice(0, depth)));
      }
    }
  }
  return original;
}
