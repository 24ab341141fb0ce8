// @taiwan-id/files, off the page's thread. It does one job at a time.
import {
  createChecker,
  FileError,
  redact,
  scan,
  type CheckedTable,
  type Match,
  type Problem,
  type Warning,
} from '@taiwan-id/files';
import { concealed, FileTally } from '@taiwan-id/reports';
import { HEARTBEAT_MS, type Failure, type Jobs, type Reply, type Request } from './jobs.js';

const MOST_MATCHES_SHOWN = 500;
const PROBLEMS_A_BATCH = 2000;

function reply(message: Reply): void {
  postMessage(message);
}

function onProgress({ done, total }: { done: number; total?: number }): void {
  if (total) reply({ update: { share: done / total } });
}

function failureOf(error: unknown): Failure {
  return error instanceof FileError ? Object.assign({}, error) : { code: 'unreadable' };
}

async function check({
  file,
  kind,
  unique,
  choices,
}: Jobs['check']['given']): Promise<Jobs['check']['result']> {
  const tables: CheckedTable[] = [];
  const warnings: Warning[] = [];
  const problems: Problem[] = [];
  const checker = createChecker({ kind, unique, onProgress, onTable: (table) => tables.push(table) });
  let failure: Failure | undefined;
  for (const choice of choices ?? [undefined]) {
    try {
      for await (const record of checker.check(file, {
        columns: choice?.columns,
        sheets: choice?.sheet === undefined ? [] : [choice.sheet],
      })) {
        if (record.type === 'warning') warnings.push(record);
        else if (problems.push(record) === PROBLEMS_A_BATCH)
          reply({ update: { problems: problems.splice(0) } });
      }
    } catch (error) {
      failure ??= failureOf(error);
    }
  }
  reply({ update: { problems } });
  return { summary: checker.summary(), tables, warnings, failure };
}

async function scanFile({ file, name, search }: Jobs['scan']['given']): Promise<Jobs['scan']['result']> {
  const tally = new FileTally(name);
  const matches: Match[] = [];
  for await (const record of scan(file, { ...search, name, reveal: true, onProgress })) {
    tally.add(record);
    if (record.type === 'match' && matches.length < MOST_MATCHES_SHOWN) matches.push(concealed(record));
  }
  return { line: tally.line(), matches };
}

async function redactFile({ file, search }: Jobs['redact']['given']): Promise<Jobs['redact']['result']> {
  const warnings: Warning[] = [];
  const pieces: Blob[] = [];
  for await (const bytes of redact(file, {
    ...search,
    onProgress,
    onWarning: (warning) => warnings.push(warning),
  }))
    pieces.push(new Blob([bytes as BlobPart]));
  return { copy: new Blob(pieces), warnings };
}

addEventListener('message', ({ data }: MessageEvent<Request>) => {
  const heartbeat = setInterval(reply, HEARTBEAT_MS, { update: {} });
  const job =
    data.work === 'check'
      ? check(data.given)
      : data.work === 'scan'
        ? scanFile(data.given)
        : redactFile(data.given);
  void job
    .then(
      (result): Reply => ({ result }),
      (error: unknown): Reply => ({ failure: failureOf(error) }),
    )
    .then((message) => {
      clearInterval(heartbeat);
      reply(message);
    });
});
