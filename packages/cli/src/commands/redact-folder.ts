import { FileError } from '@taiwan-id/files';
import { redactFolder, type FolderRecord, type RedactFolderOptions } from '@taiwan-id/files/node';
import { conceal, csvHeader, folderRow, whyNotCopied } from '@taiwan-id/reports';
import { codeOf, explain, CommandError, OutputError } from '../errors.js';
import type { CommandContext } from '../context.js';
import type { Messages } from '../messages/messages.js';
import { EXIT } from '../output/output.js';
import { WarningList } from '../output/warning-list.js';
import { FolderTotals } from './folder-totals.js';
import { warningsOn } from './folder-warnings.js';
import { explainAny } from './per-file.js';
import { whyNotRedacted, type GivenFlags } from './why-not-redacted.js';

interface Options extends Omit<RedactFolderOptions, 'ocr'>, GivenFlags {
  readonly ocr: RedactFolderOptions['ocr'];
  readonly format: 'text' | 'json' | 'csv';
}

export async function redactTree(
  source: string,
  target: string,
  options: Options,
  context: CommandContext,
): Promise<void> {
  const { host, output, messages } = context;
  const [totals, warnings] = [new FolderTotals(), new WarningList()];
  const interrupt = new AbortController();
  const stopWatching = host.onInterrupt(() => {
    interrupt.abort();
  });
  const unmatched = new Set<string>();
  const watchers = { signal: interrupt.signal, onUnmatched: (pattern: string) => unmatched.add(pattern) };
  if (options.format === 'csv') output.queue(csvHeader(messages.folder.headers));
  try {
    for await (const given of redactFolder(source, target, { ...options, ...watchers })) {
      const record = { ...given, file: conceal(given.file, options.mistyped) };
      const failure = record.error && conceal(describe(record.error, options, messages), options.mistyped);
      totals.add(record);
      for (const [kind, line] of warningsOn(record, failure, options, messages)) warnings.add(kind, line);
      if (totals.hasFailed) output.raise(EXIT.failed);
      if (options.format === 'csv') output.queue(folderRow(record, messages, failure));
      if (options.format === 'json')
        output.printJson(asJson(record, whyNotCopied(record, messages, failure)));
      if (output.isFull) await output.flush();
      if (output.progress.isDue) output.progress.show(messages.folder.progress(totals.files));
    }
    await output.flush();
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    throw error.code === 'is-output'
      ? new CommandError(({ folder }) => `--output: ${folder.insideSource}`)
      : new OutputError(error.cause, target);
  } finally {
    stopWatching();
    for (const line of warnings.lines(messages)) output.warn(line);
    // Last, so that the lines about files do not push these out of sight.
    for (const pattern of unmatched) {
      if (options.exclude?.includes(pattern)) output.warn(messages.folder.unmatchedExclude(pattern));
      if (options.keep?.includes(pattern)) output.warn(messages.folder.unmatchedKeep(pattern));
    }
  }
  for (const line of totals.closingLines(options, messages)) output.warn(line);
}

/** An `Error` has no JSON of its own, and its message may quote a path. */
function asJson({ error, ...record }: FolderRecord, reason: string | undefined): object {
  const isWriteError = error instanceof FileError && error.code === 'cannot-write';
  return { ...record, code: codeOf(isWriteError ? error.cause : error) ?? record.unread?.[0]?.code, reason };
}

function describe(error: Error, flags: GivenFlags, messages: Messages): string {
  if (error instanceof FileError && error.code === 'cannot-write') return explain(error.cause, messages);
  if (error instanceof FileError && error.code === 'is-output') return messages.folder.insideSource;
  return whyNotRedacted(error, flags, messages) ?? explainAny(error, messages);
}
