import { KINDS, type Kind } from '../kinds.js';
import type { Column, Fault, Problem } from './problem.js';
import type { Profile } from './profile.js';
import { Repeats } from './repeats.js';
import { emptyTally, type Tally } from './tally.js';

export interface Rules {
  readonly strict: boolean;
  readonly legacy: boolean;
  readonly unique: boolean;
}

/** Judges cells one by one, keeps the tally, and reports each problem. */
export class Judge {
  readonly tally: Tally = emptyTally();
  private readonly safeParse: Kind['safeParse'];
  private readonly repeats: Repeats | undefined;

  constructor(
    readonly profile: Profile,
    private readonly rules: Rules,
    private readonly report: (problem: Problem) => void,
  ) {
    this.safeParse = KINDS[profile.kind].safeParse;
    this.repeats = rules.unique ? new Repeats() : undefined;
  }

  /** Returns false, having counted nothing, if the cell is empty. */
  cell(value: string, column: Column, line: number): boolean {
    let result = this.safeParse(value, this.rules);
    const tidied = result.success ? value : this.profile.tidy(value);
    if (tidied === '') return false;
    if (tidied !== value) result = this.safeParse(tidied, this.rules);

    const fault = result.success
      ? this.faultOfValid(value, tidied, column, line)
      : this.refine(result.error, tidied);
    this.tally.checked++;
    if (fault) {
      this.tally.invalid++;
      this.report({ column, line, value, fault });
    } else this.tally.valid++;
    return true;
  }

  emptyCell(value: string, column: Column, line: number): void {
    if (this.rules.strict) this.report({ column, line, value, fault: { code: 'empty' } });
  }

  private faultOfValid(value: string, canonical: string, column: Column, line: number): Fault | undefined {
    if (value !== canonical) this.tally.tidied++;
    const repeat = this.repeats?.note(canonical, column, line);
    if (repeat) {
      this.tally.duplicates++;
      return { code: 'duplicate', first: repeat.first };
    }
    return this.rules.strict && value !== canonical ? { code: 'untidy', canonical } : undefined;
  }

  /** Swaps the parser's issue for a likelier story, where there is one. */
  private refine(issue: Fault, tidied: string): Fault {
    const padded = this.profile.withDroppedZeros(tidied);
    if (padded) return { code: 'invalid-length', padded };
    return !this.rules.legacy && this.profile.isValid(tidied) ? { code: 'not-allowed' } : issue;
  }
}
