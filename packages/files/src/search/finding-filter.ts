import type { Place } from '../document/paragraph.js';
import type { Source } from '../input/source.js';
import { DoubtFilter, type OtherFinding } from './doubt-filter.js';
import { DuplicateFilter } from './duplicates.js';
import type { FoundNumber } from './numbers.js';
import type { SearchRules } from './rules.js';

type Hit = FoundNumber & Place;

/** What one file's findings pass through: its doubtful numbers wait for evidence, and its duplicate text for its own. */
export class FindingFilter<Finding extends Hit | OtherFinding> {
  private readonly doubts: DoubtFilter<Finding>;
  private readonly duplicates = new DuplicateFilter<Finding & Hit>();

  constructor(
    private readonly isDocument: boolean,
    { isLive }: Source,
    private readonly rules: SearchRules,
  ) {
    this.doubts = new DoubtFilter({
      isLive,
      wasGiven: isDocument ? (id) => this.duplicates.has(id) : undefined,
    });
  }

  pass(findings: Finding[]): Finding[] {
    return this.withoutDuplicates(this.doubts.pass(findings));
  }

  end(): Finding[] {
    return [...this.withoutDuplicates(this.doubts.end()), ...this.duplicates.unmatched()];
  }

  private withoutDuplicates(findings: Finding[]): Finding[] {
    return findings.filter((each) => !this.mayBeRepeated(each) || this.duplicates.admit(each));
  }

  /** An archive's raw bytes repeat its names and its comments, but not what its entries hold. */
  private mayBeRepeated(finding: Finding): finding is Finding & Hit {
    if (finding.id === undefined || (this.rules.keepsDuplicates && !finding.doubt)) return false;
    return this.isDocument || finding.part !== undefined;
  }
}
