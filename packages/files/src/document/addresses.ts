// A mail or web address that is masked in a column is mostly its own link's target too.
import type { Match, TableCell } from './digit-columns.js';
import type { Run } from './paragraph.js';
import type { Redaction } from './redactions.js';

/** Without its scheme, which only the target may have. */
const ADDRESS = /(?<![\w.+-])[\w.+-]+[@/][\w.+@/?=&%#~-]*\w/g;

export class MaskedAddresses {
  /** Where each has its hidden digits. */
  private readonly digits = new Map<string, readonly [number, number]>();

  add({ cell: { text }, from, to }: Match<TableCell>): void {
    for (const { 0: address, index } of text.matchAll(ADDRESS))
      if (index <= from && to <= index + address.length) this.digits.set(address, [from - index, to - index]);
  }

  get isEmpty(): boolean {
    return this.digits.size === 0;
  }

  findIn(runs: readonly Run[]): Redaction[] {
    return (this.isEmpty ? [] : runs).flatMap((run) =>
      Array.from(run.text.matchAll(ADDRESS)).flatMap(({ 0: address, index }) => {
        const [from, to = 0] = this.digits.get(address) ?? [];
        if (from === undefined) return [];
        const spans = [{ run, from: index + from, to: index + to }];
        return { id: '', spans, replacement: undefined, isInColumn: true };
      }),
    );
  }
}
