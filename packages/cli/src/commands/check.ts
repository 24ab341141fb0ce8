import type { NumberKind } from '@taiwan-id/i18n';
import { Failure } from '../failure.js';
import type { Encoding } from '../input/codecs.js';
import { STDIN, targetOf, withSource, type Source } from '../input/source.js';
import type { Job } from '../job.js';
import { Judge, type Rules } from '../roster/judge.js';
import { Profile } from '../roster/profile.js';
import { Report, shorten } from '../roster/report.js';
import { TableCheck } from '../roster/table-check.js';
import { openTables } from '../table/open-tables.js';
import { perFile } from './per-file.js';

const MOST_HEADERS_LISTED = 100;

interface Options extends Rules {
  readonly column: readonly string[];
  readonly sheet: readonly string[];
  readonly kind: NumberKind | undefined;
  readonly encoding: Encoding | undefined;
  readonly json: boolean;
}

export async function check(files: string[], options: Options, job: Job): Promise<void> {
  const profile = new Profile(options.kind ?? 'personal');
  const report = new Report(profile.kind, options.json, job);
  const judge = new Judge(profile, options, (problem) => {
    report.problem(problem);
  });
  const isNumber = (cell: string): boolean => profile.isNumberLike(profile.tidy(cell));

  async function checkFile(source: Source): Promise<void> {
    const checkedBefore = judge.tally.checked;
    const tables: TableCheck[] = [];
    for await (const { sheet, batches } of openTables(source, { ...options, isNumber }, job)) {
      const place = { file: source.name, sheet };
      const table = new TableCheck(place, options.column, judge);
      for await (const rows of batches) {
        table.add(rows);
        await job.output.flush();
      }
      table.end();
      if (table.columns.length > 0 || sheet !== undefined) report.table(place, table.columns);
      tables.push(table);
    }
    const missing = options.column.find((wanted) => !tables.some(({ found }) => found.includes(wanted)));
    if (missing !== undefined || judge.tally.checked === checkedBefore)
      throw whyUnchecked(tables, missing, profile.kind);
  }

  for (const file of files.length > 0 ? files : [STDIN]) {
    await perFile(file, job, () => withSource(targetOf(file), job, checkFile));
  }
  report.summary(judge.tally);
}

function whyUnchecked(tables: TableCheck[], missing: string | undefined, kind: NumberKind): Failure {
  const headers = tables.flatMap((table) => table.headers).slice(0, MOST_HEADERS_LISTED);
  return new Failure((messages) => {
    const list = messages.headersAre(headers.map(shorten).join(', '));
    if (headers.length === 0) return messages.nothingToCheck;
    if (missing !== undefined) return messages.noSuchColumn(missing) + list;
    if (tables.some(({ columns }) => columns.length > 0)) return messages.nothingToCheck + list;
    const { kinds } = messages.locale;
    const [other] = tables.flatMap(({ otherKinds }) => otherKinds);
    const hint = other ? messages.columnOfOtherKind(kinds[other], other) : '';
    return messages.noColumnFound(kinds[kind]) + hint + list;
  });
}
