import { FileError, type Doubtful } from '@taiwan-id/files';
import { redactFolder, type FolderRecord, type RedactFolderOptions } from '@taiwan-id/files/node';
import { addDoubtful, containerName, describeRedrawn, skipCause } from '@taiwan-id/reports';
import { explain, CommandError, OutputError } from '../errors.js';
import type { CommandContext } from '../context.js';
import type { Messages } from '../messages/messages.js';
import { EXIT } from '../output/output.js';
import { noteOnDoubtful } from './doubtful.js';
import { explainAny } from './per-file.js';
import { whyNotRedacted } from './why-not-redacted.js';

export async function redactTree(
  source: string,
  target: string,
  options: RedactFolderOptions,
  context: CommandContext,
): Promise<void> {
  const { host, output, messages } = context;
  const counts = { masked: 0, copied: 0, 'left-out': 0, 'passed-over': 0, system: 0 };
  let [done, hasUnread] = [0, false];
  let doubtful: Doubtful | undefined;
  const interrupt = new AbortController();
  const stopWatching = host.onInterrupt(() => {
    interrupt.abort();
  });
  const unmatched: string[] = [];
  const watchers = { signal: interrupt.signal, onUnmatched: (pattern: string) => unmatched.push(pattern) };
  try {
    for await (const record of redactFolder(source, target, { ...options, ...watchers })) {
      counts[record.systemFile ? 'system' : record.type]++;
      hasUnread ||= record.type === 'left-out' && record.unread !== undefined;
      if (record.type === 'left-out') output.raise(EXIT.failed);
      if (!record.systemFile) for (const line of linesFor(record, messages)) output.warn(line);
      doubtful = addDoubtful(doubtful, record.doubtful);
      done++;
      if (output.progress.isDue) output.progress.show(messages.folder.progress(done));
    }
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    throw error.code === 'is-output'
      ? new CommandError(({ folder }) => `--output: ${folder.insideSource}`)
      : new OutputError(error.cause, target);
  } finally {
    stopWatching();
    // Last, so that the lines about files do not push these out of sight.
    for (const pattern of unmatched) output.warn(messages.folder.unmatched(pattern));
  }
  if (counts.system > 0) output.warn(messages.folder.systemFiles(counts.system));
  output.warn(
    messages.folder.summary(counts) +
      (hasUnread ? messages.folder.giveKeepUnread : '') +
      noteOnDoubtful(doubtful, messages),
  );
}

function linesFor(
  { type, file, unread = [], error, warnings = [], lookAlikes, redrawn, redrawnInside = [] }: FolderRecord,
  messages: Messages,
): string[] {
  const { folder } = messages;
  const notes = [
    type === 'passed-over' && folder.passedOver,
    error && folder.leftOut(describe(error, messages)),
    redrawn && describeRedrawn(redrawn, messages),
    ...warnings.map((code) => messages.warnings[code]),
    lookAlikes && messages.lookAlikes(lookAlikes) + messages.giveMistyped,
  ];
  return [
    ...unread.map(
      (each) =>
        `${containerName(each)}: ${(type === 'left-out' ? folder.leftOut : folder.keptUnread)(skipCause(each, messages))}`,
    ),
    ...redrawnInside.map(
      ({ inside, pages }) => `${containerName({ file, inside })}: ${describeRedrawn(pages, messages)}`,
    ),
    ...notes.flatMap((note) => (note ? `${file}: ${note}` : [])),
  ];
}

function describe(error: Error, messages: Messages): string {
  if (error instanceof FileError && error.code === 'cannot-write') return explain(error.cause, messages);
  if (error instanceof FileError && error.code === 'is-output') return messages.folder.insideSource;
  return whyNotRedacted(error, messages) ?? explainAny(error, messages);
}
