// Lists of hidden digits whose numbers are somewhere else in the file, as in a pivot table or on a second sheet.
import {
  FEWEST_DIGITS,
  textOf,
  withStars,
  type Match,
  type ShownDigits,
  type TableCell,
} from './digit-columns.js';
import { HIDDEN_DIGITS } from './paragraph.js';

/** The chance that is allowed for other values to match the known numbers as well as a list does. */
const MOST_CHANCE = 1e-5;
/** A table has many more rows than columns, and so more chances. */
const FEWEST_IN_A_ROW = 3;
const ONE_RUN = /^(\D*)(\d+)(?:\.0)?\D*$/;

/** The last three or four digits of all the numbers in a file. */
export interface Endings {
  readonly has: (digits: string) => boolean;
  /** The share of all such digits that it has. */
  readonly shareOf: (length: number) => number;
}

/** Follows one table, some rows at a time. In a list, at least half of the values have known numbers' last digits. */
export class DigitLists {
  /** For each end of a value, the columns that were lists in the rows before. A password may start with the digits. */
  private readonly ends = [lastDigitsOf, firstDigitsOf].map((digitsOf) => ({
    digitsOf,
    lists: new Set<number>(),
  }));

  constructor(private readonly endings: Endings) {}

  /** A list is a column, an unbroken stretch of one, or a row. */
  find<Cell extends TableCell>(rows: readonly (readonly Cell[])[]): ShownDigits<Cell>[] {
    return this.ends.flatMap(({ digitsOf, lists }) =>
      this.findAmong(
        rows.map((cells) => cells.map(digitsOf).filter((value) => value !== undefined)),
        lists,
      ),
    );
  }

  private findAmong<Cell extends TableCell>(
    rows: readonly Match<Cell>[][],
    lists: Set<number>,
  ): ShownDigits<Cell>[] {
    const found: Match<Cell>[][] = [];
    const columns = new Map<number, { row: number; stretches: Match<Cell>[][] }>();
    rows.forEach((values, row) => {
      if (values.length >= FEWEST_IN_A_ROW && this.isList(values)) found.push(values);
      for (const value of values) {
        const column = columns.get(value.cell.column) ?? { row: -Infinity, stretches: [] };
        columns.set(value.cell.column, column);
        if (row > column.row + 1) column.stretches.push([]);
        column.stretches.at(-1)!.push(value);
        column.row = row;
      }
    });
    for (const [column, { stretches }] of columns) {
      const all = stretches.flat();
      const isWhole = lists.delete(column) ? this.isHalf(all) : this.isList(all);
      if (isWhole) lists.add(column);
      found.push(...(isWhole ? [all] : stretches.filter((values) => this.isList(values))));
    }
    return found.flatMap((values) => {
      const matches = values.filter(this.isKnown);
      return withStars(
        matches,
        matches.reduce((widest, { from, to }) => Math.max(widest, to - from), 0),
      );
    });
  }

  private readonly isKnown = (value: Match<TableCell>): boolean => {
    const digits = textOf(value);
    return this.endings.has(digits.length < FEWEST_DIGITS ? digits.padStart(HIDDEN_DIGITS, '0') : digits);
  };

  private isHalf(values: readonly Match<TableCell>[]): boolean {
    return values.filter(this.isKnown).length * 2 >= values.length;
  }

  private isList(values: readonly Match<TableCell>[]): boolean {
    return this.isHalf(values) && isBeyondChance(values, this.endings);
  }
}

/** Up to four, from the end of the only run of digits in a cell. */
function lastDigitsOf<Cell extends TableCell>(cell: Cell): Match<Cell> | undefined {
  const [, before, run] = ONE_RUN.exec(cell.text) ?? [];
  if (before === undefined || !run) return undefined;
  const to = before.length + run.length;
  return { cell, from: to - Math.min(run.length, HIDDEN_DIGITS), to };
}

function firstDigitsOf<Cell extends TableCell>(cell: Cell): Match<Cell> | undefined {
  const [, before = '', run = ''] = ONE_RUN.exec(cell.text) ?? [];
  return run.length > HIDDEN_DIGITS
    ? { cell, from: before.length, to: before.length + HIDDEN_DIGITS }
    : undefined;
}

/** By the Chernoff bound. With thousands of known numbers, most amounts end as one of them does. */
function isBeyondChance(values: readonly Match<TableCell>[], endings: Endings): boolean {
  const different = [...new Set(values.map(textOf))].filter(({ length }) => length >= FEWEST_DIGITS);
  const share = different.filter(endings.has).length / different.length;
  const chance = different.reduce((sum, { length }) => sum + endings.shareOf(length), 0) / different.length;
  const term = (seen: number, expected: number): number => (seen > 0 ? seen * Math.log(seen / expected) : 0);
  const divergence = term(share, chance) + term(1 - share, 1 - chance);
  return share > chance && Math.exp(-different.length * divergence) < MOST_CHANCE;
}
