// @taiwan-id/files, off the page's thread. It does one job at a time.
import {
  isSystemFile,
  maskPaths,
  redact,
  scan,
  type Doubtful,
  type Match,
  type ScanSummary,
  type Skipped,
  type Warning,
} from '@taiwan-id/files';
import { IN_FOLDER } from '@taiwan-id/files/internal';
import { conceal, concealed, FileTally } from '@taiwan-id/reports';
import { checkRoster } from './check-roster.js';
import {
  HEARTBEAT_MS,
  READS_PICTURES,
  type WorkerJob,
  type Jobs,
  type RedrawnPdf,
  type WorkerReply,
  type WorkerRequest,
} from './jobs.js';
import { isKeptInCopy } from './kept-names.js';
import { openPictureReader } from './picture-reader.js';
import { answer, failureOf, onProgress, remoteFile, reply } from './port.js';

const ocr = READS_PICTURES ? openPictureReader() : undefined;
const MOST_MATCHES_SHOWN = 500;
const MOST_NAMES_SHOWN = 5;

async function scanFile(
  file: File,
  { name, search }: Jobs['scan']['given'],
): Promise<Jobs['scan']['result']> {
  const tally = new FileTally(name, search.mistyped);
  const matches: Match[] = [];
  const names = new Set<string>();
  const options = { ...search, ...IN_FOLDER, reveal: true, context: true, ocr };
  const add = (record: Match | Skipped | ScanSummary): void => {
    tally.add(record);
    if (record.type === 'match' && matches.length < MOST_MATCHES_SHOWN)
      matches.push(concealed(record, search.mistyped));
  };
  // Apart from the content, which may have the same name again, as a gzip does.
  for await (const record of scan(new Uint8Array(0), { ...options, name })) add(record);
  const inName = tally.line().numbers;
  let needsCopy = false;
  for await (const record of scan(file, { ...options, name: conceal(name, true), onProgress })) {
    add(record);
    if (record.type === 'summary') continue;
    for (const entry of record.inside ?? []) names.add(entry);
    // The copy of an archive drops its Thumbs.db.
    if (record.type === 'skipped')
      for (const entry of record.inside ?? [])
        needsCopy ||= await isSystemFile(entry, () => new Uint8Array(0));
    if (record.type !== 'match') continue;
    if (record.sheet) names.add(record.sheet);
    needsCopy = true;
  }
  const isSystem = await isSystemFile(name, async () => new Uint8Array(await file.slice(0, 4).arrayBuffer()));
  const kept = search.mistyped ? [...names].filter(isKeptInCopy).slice(0, MOST_NAMES_SHOWN) : [];
  const keptNames = kept.map((each) => conceal(each, true));
  return { line: tally.line(), inName, matches, needsCopy, isSystem, keptNames };
}

async function redactFile(
  file: File,
  { search }: Jobs['redact']['given'],
): Promise<Jobs['redact']['result']> {
  const warnings: Warning['code'][] = [];
  const redrawn: RedrawnPdf[] = [];
  let hasUnread = false;
  let doubtful: Doubtful | undefined;
  for await (const bytes of redact(file, {
    ...search,
    ...IN_FOLDER,
    ocr,
    onProgress,
    onWarning: ({ code }) => warnings.push(code),
    onDoubtful: (counts) => (doubtful = counts),
    onRedrawn: (pages, inside = []) => redrawn.push({ inside, pages }),
    // The person decides what to do with such a copy.
    onUnread: () => (hasUnread = true),
  }))
    reply({ update: { bytes: new Uint8Array(bytes) } });
  return { warnings, hasUnread, redrawn, doubtful };
}

async function perform({ work, given }: WorkerJob, file: File): Promise<unknown> {
  if (work === 'maskPaths') return maskPaths(given.paths, given.search);
  if (work === 'check') return checkRoster(file, given);
  return work === 'scan' ? scanFile(file, given) : redactFile(file, given);
}

addEventListener('message', ({ data }: MessageEvent<WorkerRequest>) => {
  if ('id' in data) {
    answer(data.id, data.bytes);
    return;
  }
  const heartbeat = setInterval(reply, HEARTBEAT_MS, { update: {} });
  void perform(data.job, remoteFile(data.file))
    .then(
      (result): WorkerReply => ({ result }),
      (error: unknown): WorkerReply => ({ failure: failureOf(error) }),
    )
    .then((message) => {
      clearInterval(heartbeat);
      reply(message);
    });
});
