import { isAttempt, type Sample } from './sample.js';

/** Where a table's data starts, as rows of its sample. */
export interface Heading {
  readonly header: number | undefined;
  readonly firstData: number;
}

/** Tells titles and headers from data, going by the columns that may hold numbers. */
export function findHeading(sample: Sample, likely: readonly number[]): Heading {
  const { profile } = sample;
  const columns = likely.length > 0 ? likely : sample.columns;
  const rows = sample.rows.map((_, row) => row);
  const firstNumber =
    rows.find(
      (row) =>
        sample.isFull(row) && columns.some((column) => profile.isNumberLike(sample.value(row, column))),
    ) ?? rows.length;
  const holdsData = (row: number): boolean =>
    sample.columns.some((column) => isAttempt(sample.value(row, column)));

  const [first, ...later] = rows.slice(0, firstNumber).filter(
    // A lone cell is a title, unless it stands over the numbers.
    (row) =>
      (likely.length > 0 || sample.countFilled(row) > 1 || sample.isFull(row)) &&
      columns.some((column) => profile.isHeader(sample.cell(row, column))),
  );
  if (first !== undefined) {
    // A title or a row of group names can use the same words as the header under it.
    const header =
      later.find(
        (row) =>
          !holdsData(row) &&
          !rows.slice(first + 1, row).some((between) => sample.isFull(between) && holdsData(between)),
      ) ?? first;
    return { header, firstData: header + 1 };
  }

  const attempt = rows.find((row) =>
    likely.some((column) => isAttempt(sample.value(row, column)) && !isDate(sample.cell(row, column))),
  );
  const limit = Math.min(attempt ?? Infinity, firstNumber);
  const above = rows.slice(0, limit);
  // Titles are narrow, or stand above a blank row.
  const lastFull = above.findLast((row) => sample.isFull(row)) ?? -1;
  const gap =
    likely.length > 0 ? (above.findLast((row) => row < lastFull && sample.countFilled(row) === 0) ?? -1) : -1;
  const top = above.find((row) => row > gap && sample.isFull(row)) ?? limit;
  return top < limit && !holdsData(top)
    ? { header: top, firstData: top + 1 }
    : { header: undefined, firstData: top };
}

function isDate(cell: string): boolean {
  return /^\d{2,4}[-/.]\d\d?[-/.]\d\d?\b/.test(cell);
}
