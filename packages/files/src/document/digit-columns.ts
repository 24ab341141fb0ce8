// Columns that show the digits which a mask hides, such as 末四碼. Only their values tell, however they came there.
import { HIDDEN_DIGITS } from './paragraph.js';

/** Fewer digits match by chance too often to be evidence. */
export const FEWEST_DIGITS = 3;
/** So many different matches among some rows are no chance, though they are under half: tables may share a column. */
const MANY = { matches: 20, share: 0.05 };
/** Rows are compared by their kind only if so many have different matches. */
const FEWEST_OF_A_KIND = 3;
/** What stands before a run of digits, such as `pin=`. */
const LABEL = /(\D{0,8})\d*$/;

const DIGITS = /\d+/g;
/** A spreadsheet drops an amount's leading zeros, and a data frame adds a decimal. */
const AMOUNT = /^(?:[\s"]*|.*":\s*)\d+(?:\.0)?[\s")}\];]*$/s;
/** A cell, or a stretch of a line between wide gaps, that has nothing else but a label. */
const ALONE = { before: /(?:^|[\t\u2003:])[\s"'=]*$/, after: /^[\s"')}\];]*(?:$|[\t\u2003])/ };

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

export type Match<Cell extends TableCell> = Omit<ShownDigits<Cell>, 'stars'>;

/** Of one column, against one column of numbers. */
interface Tally {
  readonly source: number;
  rows: number;
  /** The last of them, since a row may have several cells in a column. */
  lastRow: number;
  /** Up to two different matches. */
  readonly different: Set<string>;
  /** A match is all four digits, by themselves. */
  hasExact: boolean;
  widest: number;
  isMasked: boolean;
  /** Only the digits after these labels are masked, if the column is not. */
  readonly labels: Set<string>;
}

/** Follows one table, some rows at a time. A column that is masked once is masked to the table's end. */
export class DigitColumns {
  /** By the column of the numbers. */
  private readonly rowCounts: number[] = [];
  /** Since the last `find`. */
  private newRows = 0;
  private readonly tallies = new Map<string, Tally>();

  /** For a number in a row that need not be given, since it has no such digits. */
  countRow(source: number): void {
    this.rowCounts[source] = (this.rowCounts[source] ?? 0) + 1;
    this.newRows++;
  }

  /**
   * The columns that show the hidden digits of the numbers in their rows, for at least half of them. `allRows` has
   * those too that were only counted, and a row with no number wherever the table is broken.
   */
  find<Cell extends TableCell>(
    rows: readonly TableRow<Cell>[],
    allRows = (): readonly TableRow<TableCell>[] => rows,
  ): ShownDigits<Cell>[] {
    const found = new Map<Tally, Match<Cell>[]>();
    for (const { numbers, cells } of rows) {
      for (const { id, column: source } of numbers) {
        this.countRow(source);
        for (const cell of cells) {
          const matches = digitsOf(id, cell);
          if (matches.length === 0) continue;
          const tally = this.count(source, matches[0]!);
          if (!found.get(tally)?.push(...matches)) found.set(tally, matches);
        }
      }
    }
    const many = Math.max(MANY.matches, this.newRows * MANY.share);
    this.newRows = 0;
    return Array.from(found).flatMap(([tally, matches]) => {
      const count = this.rowCounts[tally.source]!;
      // One value may be an amount that matches by chance.
      const isHalf =
        tally.different.size > 1 ? tally.rows * 2 >= count : tally.hasExact && tally.rows === count;
      tally.isMasked ||= isHalf || countDifferent(matches) >= many;
      return withStars(tally.isMasked ? matches : ofOneKind(tally, matches, allRows), tally.widest);
    });
  }

  private count(source: number, match: Match<TableCell>): Tally {
    const [{ cell, from, to }, digits] = [match, textOf(match)];
    const key = `${source} ${cell.column}`;
    const tally = this.tallies.get(key) ?? {
      source,
      rows: 0,
      lastRow: 0,
      different: new Set(),
      hasExact: false,
      widest: 0,
      isMasked: false,
      labels: new Set(),
    };
    this.tallies.set(key, tally);
    const isNewRow = tally.lastRow !== this.rowCounts[source];
    [tally.rows, tally.lastRow] = [tally.rows + Number(isNewRow), this.rowCounts[source]!];
    tally.widest = Math.max(tally.widest, digits.length);
    if (tally.different.size > 1 || digits.length < FEWEST_DIGITS) return tally;
    if (isNewRow) tally.different.add(digits);
    tally.hasExact ||=
      digits.length === HIDDEN_DIGITS &&
      ALONE.before.test(cell.text.slice(0, from)) &&
      ALONE.after.test(cell.text.slice(to));
    return tally;
  }
}

/** The matches that are half of the rows like theirs: a column may be mostly empty, and a log has many kinds of line. */
function ofOneKind<Cell extends TableCell>(
  { source, labels }: Tally,
  matches: readonly Match<Cell>[],
  allRows: () => readonly TableRow<TableCell>[],
): Match<Cell>[] {
  const byLabel = new Map<string, Match<Cell>[]>();
  for (const match of matches) {
    const label = LABEL.exec(match.cell.text.slice(0, match.from))![1]!;
    if (!byLabel.get(label)?.push(match)) byLabel.set(label, [match]);
  }
  return Array.from(byLabel).flatMap(([label, own]) => {
    const isLikely = !labels.has(label) && countDifferent(own) >= FEWEST_OF_A_KIND;
    if (isLikely && isHalfOfItsKind(allRows(), source, own[0]!.cell.column, label)) labels.add(label);
    return labels.has(label) ? own : [];
  });
}

/** Among the rows that have digits after this label in this column: all of them, or those of an unbroken table. */
function isHalfOfItsKind(
  rows: readonly TableRow<TableCell>[],
  source: number,
  column: number,
  label: string,
): boolean {
  const isOfKind = ({ text, column: own }: TableCell): boolean =>
    own === column && Array.from(text.matchAll(DIGITS)).some(({ index }) => text.endsWith(label, index));
  const tables: boolean[][] = [[]];
  for (const { numbers, cells } of rows) {
    const [number, own] = [numbers.find((each) => each.column === source), cells.filter(isOfKind)];
    if (numbers.length === 0) tables.push([]);
    else if (number && own.length > 0)
      tables.at(-1)!.push(own.some((cell) => digitsOf(number.id, cell).length > 0));
  }
  return [tables.flat(), ...tables].some(
    (all) => all.filter(Boolean).length >= Math.max(FEWEST_OF_A_KIND, all.length / 2),
  );
}

/** Of those that have all four digits. A line may have many amounts of three. */
function countDifferent(matches: readonly Match<TableCell>[]): number {
  return new Set(matches.map(textOf).filter(({ length }) => length === HIDDEN_DIGITS)).size;
}

export function textOf({ cell, from, to }: Match<TableCell>): string {
  return cell.text.slice(from, to);
}

export function withStars<Cell extends TableCell>(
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
