// The check on a copy, before any of it is given.
import { blameEntry, FileError, type Fields } from '../error.js';
import { findInName, type Finding, type SkippedPart } from '../finder.js';
import { Recorder } from '../recorder.js';
import { MOST_RECORDS, type FileType } from '../records.js';
import type { DoubtTally } from '../search/doubt-tally.js';
import { isReportable } from '../search/numbers.js';
import type { SearchRules } from '../search/rules.js';

type FindingBatches = AsyncIterable<Finding[]> | Finding[][];

export interface VerifyOptions {
  readonly name: string;
  readonly format: FileType;
  readonly rules: SearchRules;
  /** Whether a part may stay unread. */
  readonly accepts: (part: SkippedPart) => boolean;
  /** Is given the doubtful numbers that stay. */
  readonly doubtful?: DoubtTally | undefined;
  /** What the edit met that may be why a number is left. */
  readonly obstacles?: Fields;
}

export function leftOver(
  left: readonly Finding[],
  { name, format, rules, obstacles }: Omit<VerifyOptions, 'accepts'>,
): FileError {
  const records = new Recorder(name, rules, false).record(left.slice(0, MOST_RECORDS));
  return new FileError('left-over', { ...obstacles, format, records });
}

/** Throws the first numbers that are left, and what could not be read. Returns how many look-alikes there are. */
export async function verify(batches: FindingBatches, options: VerifyOptions): Promise<number> {
  const left: Finding[] = [];
  let lookAlikes = 0;
  for await (const findings of batches) {
    for (const finding of findings) {
      if ('counts' in finding) continue;
      if (finding.id === undefined) {
        if (options.accepts(finding)) continue;
        if ('error' in finding) throw blameEntry(finding.error, finding.inside);
        left.push(finding);
      } else if (isReportable(finding, options.rules)) left.push(finding);
      else if (finding.isLookAlike) lookAlikes++;
      else options.doubtful?.add(finding);
    }
    if (left.length >= MOST_RECORDS) break;
  }
  if (left.length > 0) throw leftOver(left, options);
  return lookAlikes;
}

/** Accepts each unread part of the original once. Any other was readable before the edit, and may still hold a number. */
export function acceptingOnly(skipped: readonly SkippedPart[], rules: SearchRules): VerifyOptions['accepts'] {
  // A name that has a number is masked in the copy, so such names are not compared.
  const isKept = (name: string): boolean =>
    !findInName(name, [], rules).some((each) => isReportable(each, rules));
  const kept = new Set(skipped.flatMap(({ inside }) => inside.filter(isKept)));
  const keyOf = ({ inside, format, code, limit, pages }: SkippedPart): string =>
    JSON.stringify([inside.map((name) => kept.has(name) && name), format, code, limit, pages]);
  const counts = new Map<string, number>();
  for (const key of skipped.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return (part) => {
    const count = counts.get(keyOf(part)) ?? 0;
    counts.set(keyOf(part), count - 1);
    return count > 0;
  };
}
