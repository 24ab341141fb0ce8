import { columnNumber } from '../table/column-number.js';
import { findHeading, type Heading } from './header.js';
import { headerKey } from './profile.js';
import { isAttempt, type Sample } from './sample.js';

/** How far down `--column` looks for a header. */
const HEADER_ROWS = 50;

export interface Layout extends Heading {
  /** The columns to check, from 0. */
  readonly columns: readonly number[];
  /** The values of `--column` that this table has. */
  readonly found: readonly string[];
}

interface Contents {
  readonly column: number;
  /** All of these count distinct values. */
  readonly filled: number;
  readonly attempts: number;
  readonly numberLike: number;
  readonly valid: number;
}

/** Finds the columns that hold numbers, from their contents and their headers together. */
export function findLayout(sample: Sample): Layout {
  const { profile } = sample;
  const isList = sample.columns.length === 1;
  const likely = sample.columns.filter((column) =>
    sample
      .distinctValues(column, 0)
      .some((value) => profile.isNumberLike(value) || (isList && profile.looks.beginning.test(value))),
  );
  const heading = findHeading(sample, likely);
  const all = sample.columns.map((column) => survey(sample, column, heading.firstData));
  let chosen = all.filter((contents) =>
    isConvincing(contents, headerOf(sample, heading, contents.column), sample),
  );
  if (chosen.length === 0) {
    const { evidence } = profile.looks;
    chosen = all.filter(({ column, filled, numberLike, valid }) =>
      isList
        ? likely.includes(column)
        : filled > 0 && (evidence === 'shape' ? numberLike : valid) * 2 >= filled,
    );
  }
  return { ...heading, columns: chosen.map(({ column }) => column), found: [] };
}

/** The columns that `--column` names: by header, by position from 1, or by spreadsheet letter. */
export function resolveLayout(sample: Sample, wanted: readonly string[]): Layout {
  const lastColumn = sample.columns.at(-1) ?? -1;
  let header: number | undefined;
  const picks = wanted
    .map((text) => {
      if (/^\d+$/.test(text) && Number(text) <= lastColumn + 1) return [Number(text) - 1];
      const match = findHeader(sample, text);
      if (match) header = Math.max(header ?? 0, match.row);
      return match?.columns ?? (/^[A-Z]{1,2}$/.test(text) ? [columnNumber(text) - 1] : []);
    })
    .map((columns) => columns.filter((column) => column >= 0 && column <= lastColumn));

  const columns = [...new Set(picks.flat())].sort((left, right) => left - right);
  const heading = header === undefined ? findHeading(sample, columns) : { header, firstData: header + 1 };
  return { ...heading, columns, found: wanted.filter((_, index) => picks[index]?.length) };
}

/** A cell that is merged down over two header rows has its text in the upper one. */
export function headerOf(sample: Sample, { header }: Heading, column: number): string | undefined {
  if (header === undefined) return undefined;
  return (
    sample.cell(header, column) ||
    (sample.countFilled(header - 1) > 1 && sample.cell(header - 1, column)) ||
    undefined
  );
}

function findHeader(sample: Sample, text: string): { row: number; columns: number[] } | undefined {
  // The exact spelling first, so that "ID (old)" and "ID (new)" can be told apart.
  for (const keyOf of [(header: string) => header.trim(), headerKey]) {
    const key = keyOf(text);
    for (let row = 0; key !== '' && row < HEADER_ROWS; row++) {
      const columns = sample.columns.filter((column) => keyOf(sample.cell(row, column)) === key);
      if (columns.length > 0) return { row, columns };
    }
  }
  return undefined;
}

function survey(sample: Sample, column: number, firstData: number): Contents {
  const values = sample.distinctValues(column, firstData);
  const numberLike = values.filter((value) => sample.profile.isNumberLike(value));
  return {
    column,
    filled: values.length,
    attempts: values.filter(isAttempt).length,
    numberLike: numberLike.length,
    valid: numberLike.filter((value) => sample.profile.isValid(value)).length,
  };
}

function isConvincing(
  { filled, attempts, numberLike, valid }: Contents,
  header = '',
  { profile }: Sample,
): boolean {
  const { names, evidence } = profile.looks;
  if (names.test(headerKey(header))) return filled === 0 || attempts > 0;
  // Staff and order numbers can have the shape, but only a few of them pass the checksum by chance.
  if (numberLike === 0 || (numberLike >= 10 && valid < numberLike * 0.3)) return false;
  if (profile.isHeader(header)) return true;
  if (evidence === 'shape') return attempts * 2 >= filled && numberLike * 2 >= attempts;
  return evidence === 'checksum' && valid >= 3 && valid >= filled * 0.75;
}
