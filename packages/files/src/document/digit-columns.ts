// Columns that show the digits which a mask hides, such as 末四碼. Only their values tell, however they came there.
import { HIDDEN_DIGITS } from './paragraph.js';

/** Fewer digits match by chance too often to be evidence. */
const FEWEST_DIGITS = 3;
/** So many different matches among some rows are no chance, though they are under half: tables may share a column. */
const MANY = { matches: 20, share: 0.02 };
/** The chance that is allowed for a column of other values to match the known numbers as well as it does. */
const MOST_CHANCE = 1e-5;

const DIGITS = /\d+/g;
/** A spreadsheet drops an amount's leading zeros, and a data frame adds a decimal. */
const AMOUNT = /^[\s"]*\d+(?:\.0)?[\s"]*$/;
/** A cell, or a stretch of a line between wide gaps, that has nothing else. */
const ALONE = { before: /(?:^|[\t\u2003])[\s"'=]*$/, after: /^[\s"]*(?:$|[\t\u2003])/ };

/** Takes the place of each character of a number, or of a mask. */
export const BLANK = '\0';

export interface TableCell {
  /** In half-width characters, and with its numbers blank. */
  readonly text: string;
  readonly column: number;
}

export interface TableRow<Cell extends TableCell> {
  /** Each has the column that it stands in. */
  readonly numbers: readonly { readonly id: string; readonly column: number }[];
  readonly cells: readonly Cell[];
}

/** The digits to hide. `stars` is more than their count where leading zeros were lost, which would be a hint. */
export interface ShownDigits<Cell extends TableCell> {
  readonly cell: Cell;
  readonly from: number;
  readonly to: number;
  readonly stars: number;
}

/** The last three or four digits of all the numbers in a file. */
export interface Endings {
  readonly has: (digits: string) => boolean;
  /** The share of all such digits that it has. */
  readonly shareOf: (length: number) => number;
}

type Match<Cell extends TableCell> = Omit<ShownDigits<Cell>, 'stars'>;

/** Of one column, against one column of numbers. */
interface Tally {
  rows: number;
  /** Up to two different matches, or one that is beyond doubt twice. */
  readonly evidence: Set<string>;
  widest: number;
  isMasked: boolean;
}

/** Follows one table, some rows at a time. A column that is masked once is masked to the table's end. */
export class DigitColumns {
  /** By the column of the numbers. */
  private readonly rowCounts: number[] = [];
  /** Since the last `find`. */
  private newRows = 0;
  private readonly tallies = new Map<string, Tally>();
  private readonly lists = new Set<number>();

  /** With `endings`, a column also counts if it has the digits of numbers in other rows, as a pivot table does. */
  constructor(private readonly endings?: Endings | undefined) {}

  /** For a number in a row that need not be given, since it has no such digits. */
  countRow(source: number): void {
    this.rowCounts[source] = (this.rowCounts[source] ?? 0) + 1;
    this.newRows++;
  }

  find<Cell extends TableCell>(rows: readonly TableRow<Cell>[]): ShownDigits<Cell>[] {
    const beside = this.findBesideNumbers(rows);
    const done = new Set(beside.map(({ cell }) => cell));
    const listed = this.endings ? this.findLists(rows, this.endings) : [];
    return [...beside, ...listed.filter(({ cell }) => !done.has(cell))];
  }

  /** The columns that show the hidden digits of the numbers in their rows, for at least half of them. */
  private findBesideNumbers<Cell extends TableCell>(rows: readonly TableRow<Cell>[]): ShownDigits<Cell>[] {
    const found = new Map<Tally, { source: number; matches: Match<Cell>[] }>();
    for (const { numbers, cells } of rows) {
      for (const { id, column: source } of numbers) {
        this.countRow(source);
        for (const cell of cells) {
          const matches = digitsOf(id, cell);
          if (matches.length === 0) continue;
          const tally = this.count(`${source} ${cell.column}`, matches[0]!);
          if (!found.get(tally)?.matches.push(...matches)) found.set(tally, { source, matches });
        }
      }
    }
    const many = Math.max(MANY.matches, this.newRows * MANY.share);
    this.newRows = 0;
    return Array.from(found).flatMap(([tally, { source, matches }]) => {
      const isHalf = tally.rows * 2 >= this.rowCounts[source]! && tally.evidence.size > 1;
      const different = new Set(matches.map(textOf).filter(({ length }) => length >= FEWEST_DIGITS)).size;
      tally.isMasked ||= isHalf || different >= many;
      return tally.isMasked ? withStars(matches, tally.widest) : [];
    });
  }

  private count(key: string, match: Match<TableCell>): Tally {
    const tally = this.tallies.get(key) ?? { rows: 0, evidence: new Set(), widest: 0, isMasked: false };
    this.tallies.set(key, tally);
    const [{ cell, from, to }, digits] = [match, textOf(match)];
    tally.rows++;
    tally.widest = Math.max(tally.widest, digits.length);
    if (tally.evidence.size > 1 || digits.length < FEWEST_DIGITS) return tally;
    tally.evidence.add(digits);
    const isAlone = ALONE.before.test(cell.text.slice(0, from)) && ALONE.after.test(cell.text.slice(to));
    if (isAlone && digits.length === HIDDEN_DIGITS) tally.evidence.add('');
    return tally;
  }

  /** The columns, and the unbroken stretches of a column, in which at least half of the values end as known numbers do. */
  private findLists<Cell extends TableCell>(
    rows: readonly TableRow<Cell>[],
    endings: Endings,
  ): ShownDigits<Cell>[] {
    const columns = new Map<number, { row: number; stretches: Match<Cell>[][] }>();
    rows.forEach(({ cells }, row) => {
      for (const cell of cells) {
        const value = lastDigitsOf(cell);
        if (!value) continue;
        const column = columns.get(cell.column) ?? { row: -Infinity, stretches: [] };
        columns.set(cell.column, column);
        if (row > column.row + 1) column.stretches.push([]);
        column.stretches.at(-1)!.push(value);
        column.row = row;
      }
    });
    const isKnown = (value: Match<Cell>): boolean => endings.has(endingOf(value));
    const isHalf = (values: readonly Match<Cell>[]): boolean =>
      values.filter(isKnown).length * 2 >= values.length;
    const isList = (values: readonly Match<Cell>[]): boolean =>
      isHalf(values) && isBeyondChance(values, endings);
    return Array.from(columns).flatMap(([column, { stretches }]) => {
      const all = stretches.flat();
      const isWhole = this.lists.has(column) ? isHalf(all) : isList(all);
      if (isWhole) this.lists.add(column);
      else this.lists.delete(column);
      const matches = (isWhole ? all : stretches.filter(isList).flat()).filter(isKnown);
      return withStars(matches, Math.max(...matches.map(({ from, to }) => to - from)));
    });
  }
}

function textOf({ cell, from, to }: Match<TableCell>): string {
  return cell.text.slice(from, to);
}

function endingOf(value: Match<TableCell>): string {
  const digits = textOf(value);
  return digits.length < FEWEST_DIGITS ? digits.padStart(HIDDEN_DIGITS, '0') : digits;
}

function withStars<Cell extends TableCell>(
  matches: readonly Match<Cell>[],
  widest: number,
): ShownDigits<Cell>[] {
  return matches.map(({ cell, from, to }) => ({
    cell,
    from,
    to,
    stars: AMOUNT.test(cell.text) ? widest : to - from,
  }));
}

/** Where a cell has all of a number's hidden digits, or else a piece of the number that ends in three of them. */
function digitsOf<Cell extends TableCell>(id: string, cell: Cell): Match<Cell>[] {
  const { text } = cell;
  if (!text.includes(id.slice(-3, -1)) && id.at(-3) !== '0') return [];
  const ending = id.slice(-HIDDEN_DIGITS);
  const [whole, pieces]: [Match<Cell>[], Match<Cell>[]] = [[], []];
  for (const { 0: run, index } of text.matchAll(DIGITS)) {
    const [at, to] = [index + run.lastIndexOf(ending), index + run.length];
    if (at >= index) whole.push({ cell, from: at, to: at + ending.length });
    else if (run.length < FEWEST_DIGITS) {
      if (Number(run) === Number(id.slice(-FEWEST_DIGITS)) && AMOUNT.test(text))
        pieces.push({ cell, from: index, to });
    } else if (id.endsWith(run) || id.slice(0, -1).endsWith(run))
      pieces.push({ cell, from: to - FEWEST_DIGITS, to });
  }
  return whole.length > 0 ? whole : pieces;
}

/** Up to four, from the end of the only run of digits in a cell. */
function lastDigitsOf<Cell extends TableCell>(cell: Cell): Match<Cell> | undefined {
  const [, before, run] = /^(\D*)(\d+)(?:\.0)?\D*$/.exec(cell.text) ?? [];
  if (before === undefined || !run) return undefined;
  const to = before.length + run.length;
  return { cell, from: to - Math.min(run.length, HIDDEN_DIGITS), to };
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
