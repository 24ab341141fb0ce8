import { FileError } from './error.js';
import { identify } from './formats/identify.js';
import { timed } from './input/clock.js';
import { nameOf, withSource, type Input } from './input/open.js';
import type { Source } from './input/source.js';
import { KINDS } from './kinds.js';
import { resolveLimits } from './limits.js';
import { oneByOne } from './one-by-one.js';
import { encodingIn, lookUp, type CommonOptions } from './options.js';
import {
  compact,
  type CheckedCell,
  type CheckedRow,
  type CheckedTable,
  type CheckSummary,
  type Column,
  type NumberKind,
  type Problem,
  type Warning,
} from './records.js';
import { Judge } from './roster/judge.js';
import { Profile } from './roster/profile.js';
import { SheetCheck } from './roster/sheet-check.js';

/** The options of `check`. */
export interface CheckOptions extends CommonOptions {
  /** `personal` by default. With a list, a column may mix them. */
  readonly kind?: NumberKind | readonly NumberKind[] | undefined;
  /** Headers, positions from 1 or letters. They are found by default. */
  readonly columns?: readonly (string | number)[] | undefined;
  /** Names, or positions from 1. All by default. */
  readonly sheets?: readonly (string | number)[] | undefined;
  /** Make untidy and empty cells problems. */
  readonly strict?: boolean | undefined;
  /** Make repeated numbers problems. */
  readonly unique?: boolean | undefined;
  /** Accept the old resident format. On by default. */
  readonly legacy?: boolean | undefined;
  /** Give each problem its row's name. */
  readonly label?: boolean | undefined;
  /**
   * Told of every cell of the checked columns, below the header, so that its `tidied` values can be pasted back, one
   * table at a time. A number that stands by itself, as in a form, is in no column, and only `onRow` is told of it.
   */
  readonly onCell?: ((cell: CheckedCell) => void) | undefined;
  /** Told of each person's row, before its problems. */
  readonly onRow?: ((row: CheckedRow) => void) | undefined;
  /** Told of each text file or sheet, after its problems. */
  readonly onTable?: ((table: CheckedTable) => void) | undefined;
}

/** The options that may differ from file to file. */
type FileOptions = Omit<CheckOptions, 'kind' | 'strict' | 'unique' | 'legacy' | 'limits'>;

/** Several files that count as one roster. Check them one after another. */
export interface Checker {
  /** One file's records, with no summary. If it throws, the next file can still be checked. */
  check(input: Input, options?: FileOptions): AsyncIterableIterator<Problem | Warning>;
  /** Of all the files so far. */
  summary(): CheckSummary;
}

/**
 * A roster's problems, then a summary. It throws a `FileError` if the file cannot be read to its end, or
 * has nothing to check.
 *
 * @example
 * ```ts
 * import { check } from '@taiwan-id/files';
 *
 * const found = [];
 * for await (const record of check(new Blob(['序號,身分證字號\n1,A123456789\n2,A123456780']))) {
 *   if (record.type === 'problem') found.push([record.line, record.code]);
 * }
 * found; // => [[3, 'invalid-checksum']]
 * ```
 */
export function check(
  input: Input,
  options: CheckOptions = {},
): AsyncIterableIterator<Problem | Warning | CheckSummary> {
  const roster = new Roster(options);
  const batches = withSource(input, options, async function* (source) {
    yield* roster.readSource(source, nameOf(input, options), options);
    yield [roster.summary()];
  });
  return oneByOne<Problem | Warning | CheckSummary>(batches, options.signal);
}

/**
 * For a roster in several files: `unique` compares them all, and one summary counts them all.
 *
 * @example
 * ```ts
 * import { createChecker } from '@taiwan-id/files';
 *
 * const checker = createChecker({ unique: true });
 * for (const name of ['north.txt', 'south.txt']) {
 *   for await (const record of checker.check(new File(['A123456789'], name))) {
 *     record.type === 'problem' && record.first?.file; // => 'north.txt'
 *   }
 * }
 * checker.summary().duplicates; // => 1
 * ```
 */
export function createChecker(options: CheckOptions = {}): Checker {
  const roster = new Roster(options);
  return {
    check: (input, own) =>
      oneByOne(roster.read(input, { ...options, ...own }), own?.signal ?? options.signal),
    summary: () => roster.summary(),
  };
}

class Roster {
  private readonly judge: Judge;
  private readonly checked: Column[] = [];
  private readonly leftOut: Column[] = [];

  constructor(options: CheckOptions) {
    const { kind = 'personal', strict = false, unique = false, legacy = true } = options;
    const kinds = [...new Set([kind].flat())];
    for (const each of kinds.length > 0 ? kinds : ['']) lookUp('kind', KINDS, each);
    this.judge = new Judge(new Profile(kinds), { strict, unique, legacy }, resolveLimits(options.limits));
  }

  read(input: Input, options: CheckOptions): AsyncIterableIterator<(Problem | Warning)[]> {
    return withSource(input, options, (source) => this.readSource(source, nameOf(input, options), options));
  }

  summary(): CheckSummary {
    const { checked, passedOver, passports, ...counts } = this.judge.tally;
    return compact<CheckSummary>({
      type: 'summary',
      checked,
      valid: checked - counts.invalid,
      ...counts,
      passedOver: passedOver || undefined,
      passports: passports || undefined,
      columns: [...this.checked],
      leftOut: this.leftOut.length > 0 ? [...this.leftOut] : undefined,
    });
  }

  async *readSource(
    source: Source,
    file: string,
    options: CheckOptions,
  ): AsyncGenerator<(Problem | Warning)[]> {
    const { judge } = this;
    const { format, head } = await identify(source, encodingIn(options));
    if (!format.tables)
      throw new FileError('unsupported', { format: format.type, ...(format.iWork && { iWork: true }) });
    const wanted = options.columns?.map(String) ?? [];
    const warnings: Warning[] = [];
    let hasWarned = false;
    const tables = (await format.tables())(source, {
      head,
      sheets: options.sheets?.map(String) ?? [],
      isNumber: (cell) => {
        // A bad number shows where its cell ends as well as a good one does.
        const value = judge.profile.tidyPart(cell);
        return judge.profile.isNumberLike(value) || judge.profile.patterns.nearMiss.test(value);
      },
      onUnknownEncoding() {
        if (!hasWarned) warnings.push({ type: 'warning', file, code: 'unknown-encoding' });
        hasWarned = true;
      },
    });

    const allowance = { seconds: source.meter.limits.seconds, format: format.type };
    const countValues = (): number => judge.tally.checked + judge.tally.passports;
    const before = countValues();
    const done: CheckedTable[] = [];
    const found = new Set<string>();
    for await (const stored of tables) {
      const { sheet, batches } = stored;
      const table = new SheetCheck(judge, sheet === undefined ? { file } : { file, sheet }, wanted, options);
      let result: CheckedTable;
      try {
        for await (const rows of format.isDocument ? timed(batches, source.meter, allowance) : batches) {
          table.add(rows);
          if (warnings.length > 0) yield warnings.splice(0);
          yield judge.takeProblems();
        }
        result = table.end(stored.isHidden || undefined);
      } catch (error) {
        // They are in the tally already.
        yield judge.takeProblems();
        throw error;
      }
      yield judge.takeProblems();
      for (const column of result.checked) this.checked.push(column);
      for (const column of result.leftOut ?? []) this.leftOut.push(column);
      for (const column of table.found) found.add(column);
      options.onTable?.(result);
      done.push(result);
    }
    const missing = wanted.find((column) => !found.has(column));
    if (missing !== undefined || countValues() === before) throw whyUnchecked(done, missing);
  }
}

function whyUnchecked(tables: readonly CheckedTable[], missing: string | undefined): FileError {
  if (tables.every(({ columns }) => columns.length === 0)) return new FileError('nothing-to-check');
  if (missing !== undefined) return new FileError('no-such-column', { wanted: missing });
  return new FileError(tables.some(({ checked }) => checked.length > 0) ? 'nothing-to-check' : 'no-column');
}
