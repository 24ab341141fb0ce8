import type { ScanOptions, ScanSummary } from '@taiwan-id/files';
import { scanOnThread, scanPaths } from '@taiwan-id/files/node';
import {
  addDoubtful,
  conceal,
  containerName,
  groupOf,
  judgeLookAlikes,
  mayBePicture,
  skipCause,
  UNREAD_GROUPS,
} from '@taiwan-id/reports';
import { codeOf, explain } from '../../errors.js';
import type { CommandContext } from '../../context.js';
import type { Messages } from '../../messages/messages.js';
import { EXIT } from '../../output/output.js';
import { WarningList } from '../../output/warning-list.js';
import { allowedIn, type AllowFlags } from '../allow.js';
import { noteOnDoubtful } from '../doubtful.js';
import { formatIn, type FormatFlags } from '../format.js';
import { openReader } from '../ocr.js';
import { pathsIn, refuseUnclosedQuote, STDIN } from '../operands.js';
import { inputOf } from '../per-file.js';
import { jsonReport, textReport, type ScanReport } from './report.js';

/** Of a folder's pictures and other binary files, which are the least likely to hold a number. */
const MOST_BINARIES_LISTED = 5;

type Format = 'text' | 'json' | 'csv' | 'sarif';

const REPORTS: Record<
  Format,
  (context: CommandContext, isMistyped: boolean | undefined) => ScanReport | Promise<ScanReport>
> = {
  text: textReport,
  json: jsonReport,
  csv: async (context, isMistyped) => (await import('./inventory.js')).csvReport(context, isMistyped),
  sarif: async (context) => (await import('./sarif.js')).sarifReport(context),
};

interface Flags extends Omit<ScanOptions, 'allow' | 'ocr'>, AllowFlags, FormatFlags<Format> {
  readonly exclude: readonly string[];
  readonly gitignore: boolean;
  readonly strict: boolean;
  readonly ocr: boolean;
  readonly limit: ScanOptions['limits'];
}

type Totals = { -readonly [Key in keyof Omit<ScanSummary, 'type'>]: ScanSummary[Key] };
type Records = ReturnType<typeof scanPaths>;

export async function runScan(operands: string[], flags: Flags, context: CommandContext): Promise<void> {
  const { host, output, messages } = context;
  output.masks = flags.reveal ? 'nothing' : flags.mistyped ? 'look-alikes too' : 'numbers';
  refuseUnclosedQuote(flags.exclude, host);
  const format = formatIn(flags);
  const allow = await allowedIn(flags);
  const ocr = flags.ocr ? await openReader(context) : undefined;
  const report = await REPORTS[format](context, flags.mistyped);
  const reveal = report.reveal ?? flags.reveal;
  const totals: Totals = { files: 0, skipped: 0, matches: 0, ...(allow && { allowed: 0 }) };
  let current = { file: '', isNamed: false };
  const [skippedFiles, containers] = [new Set<object>(), new Set<object>()];
  let [filesDone, entriesSkipped, hasPassedPictures] = [0, 0, false];
  const onProgress = ({ done, total }: { done: number; total?: number }): void => {
    if (!output.progress.isDue || ocr?.count) return;
    if (filesDone > 0) output.progress.show(messages.scanProgress(filesDone, totals.matches));
    else output.progress.update(current.file, done, total);
  };
  const warnings = new WarningList(['look-alikes', ...UNREAD_GROUPS]);
  const warn = (kind: string, line: string, isEntry = false): void => {
    const isAsked = current.isNamed && !isEntry;
    warnings.add(
      kind,
      line,
      isAsked ? Infinity : kind === 'binary' && !flags.strict ? MOST_BINARIES_LISTED : undefined,
    );
  };
  const options = { ...flags, limits: flags.limit, allow, ocr, reveal, onProgress, output: host.stdoutFile };

  for (const paths of groupsOf(pathsIn(operands, host))) {
    for await (const record of paths === STDIN ? scanStdin(options, context) : scanPaths(paths, options)) {
      if (record.type === 'match') {
        totals.matches++;
        output.raise(EXIT.refused);
        report.add(record);
      } else if (record.type === 'file') {
        current = record;
        report.startFile?.(record.file);
      } else if (record.type === 'summary') {
        totals.files += record.files;
        if (totals.allowed !== undefined) totals.allowed += record.allowed ?? 0;
        if (record.picturesRead) totals.picturesRead = (totals.picturesRead ?? 0) + record.picturesRead;
        if (record.pictures) {
          hasPassedPictures = true;
          totals.pictures = (totals.pictures ?? 0) + record.pictures;
          if (flags.strict) output.raise(EXIT.failed);
          warn('pictures', `${current.file}: ${messages.unreadPictures(record.pictures)}`);
        }
        if (record.smallPictures) {
          hasPassedPictures = true;
          totals.smallPictures = (totals.smallPictures ?? 0) + record.smallPictures;
        }
        if (record.lookAlikes) {
          totals.lookAlikes = (totals.lookAlikes ?? 0) + record.lookAlikes;
          const note = noteOnLookAlikes(record.matches, record.lookAlikes, flags.mistyped, messages);
          if (note) warn('look-alikes', `${current.file}: ${note}`);
        }
        if (record.doubtful) totals.doubtful = addDoubtful(totals.doubtful, record.doubtful)!;
        report.endFile?.({ summary: record });
        filesDone++;
        onProgress({ done: 0 });
      } else if (record.type === 'skipped') {
        totals.skipped++;
        if (record.inside) entriesSkipped++;
        (record.inside ? containers : skippedFiles).add(current);
        hasPassedPictures ||= mayBePicture(record);
        if (current.isNamed || flags.strict) output.raise(EXIT.failed);
        const line = `${containerName(record)}: ${messages.skipped(skipCause(record, messages))}`;
        warn(groupOf(record), line, record.inside !== undefined);
        report.add(record);
      } else {
        // A report that is written into the folder is no fault, as with grep.
        const isReport = record.code === 'is-output';
        const cause = isReport ? messages.isOutput : explain(record, messages);
        if (!isReport) output.raise(EXIT.failed);
        await output.flush();
        output.warn(`${record.file}: ${cause}`);
        report.endFile?.(isReport ? {} : { failure: flags.reveal ? cause : conceal(cause, flags.mistyped) });
      }
      if (output.isFull) await output.flush();
    }
  }
  report.end?.({ type: 'summary', ...totals });
  await output.flush();
  for (const line of warnings.lines(messages)) output.warn(line);
  if (current.file === '' && (flags.exclude.length > 0 || flags.gitignore)) output.warn(messages.allExcluded);
  if (totals.picturesRead) output.warn(messages.picturesRead(totals.picturesRead));
  if (format !== 'json')
    output.warn(
      messages.scanSummary({
        ...totals,
        skipped: skippedFiles.size,
        entries: entriesSkipped,
        containers: containers.size,
      }) +
        (hasPassedPictures && !ocr ? messages.ocr.hint : '') +
        (totals.lookAlikes && !flags.mistyped ? messages.lookAlikesFound(totals.lookAlikes) : '') +
        noteOnDoubtful(totals.doubtful, messages),
    );
}

function noteOnLookAlikes(
  matches: number,
  lookAlikes: number,
  areMatches: boolean | undefined,
  messages: Messages,
): string | undefined {
  const verdict = judgeLookAlikes(areMatches ? matches - lookAlikes : matches, lookAlikes);
  if (verdict === 'serials') return messages.probablySerials(lookAlikes);
  return verdict && !areMatches ? messages.lookAlikes(lookAlikes) + messages.give.mistyped : undefined;
}

/** Paths in a row are scanned together, so that they can share threads. */
function groupsOf(paths: readonly string[]): (string[] | typeof STDIN)[] {
  const groups: (string[] | typeof STDIN)[] = [];
  for (const path of paths) {
    const last = groups.at(-1);
    if (path === STDIN) groups.push(STDIN);
    else if (Array.isArray(last)) last.push(path);
    else groups.push([path]);
  }
  return groups;
}

async function* scanStdin(options: ScanOptions, context: CommandContext): Records {
  yield { type: 'file', file: STDIN, isNamed: true };
  try {
    yield* scanOnThread(inputOf(STDIN, context), options);
  } catch (error) {
    yield { type: 'error', file: STDIN, code: codeOf(error), message: (error as Error).message };
  }
}
