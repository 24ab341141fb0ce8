import type { Doubtful } from '../records.js';
import type { FoundNumber } from './numbers.js';
import type { SearchRules } from './rules.js';

/** Counts the numbers that are left in doubt. */
export class DoubtTally {
  private readonly counts = { legacy: 0, embedded: 0 };

  constructor(private readonly rules: SearchRules) {}

  add({ id, doubt }: FoundNumber): void {
    if (doubt?.isValid && !this.rules.allowed.has(id)) this.counts[doubt.option]++;
  }

  get total(): Doubtful | undefined {
    return this.counts.legacy + this.counts.embedded > 0 ? { ...this.counts } : undefined;
  }
}
