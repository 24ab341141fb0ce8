import { stat } from 'node:fs/promises';
import { FileError, type RedactOptions } from '@taiwan-id/files';
import { redactOnThread, writeAtomically } from '@taiwan-id/files/node';
import { containerName, describeRedrawn, printable, skipCause } from '@taiwan-id/reports';
import { UsageError } from '../arguments/flags.js';
import { codeOf, OutputError } from '../errors.js';
import type { CommandContext } from '../context.js';
import { allowedIn, type AllowFlags } from './allow.js';
import { noteOnDoubtful } from './doubtful.js';
import { formatIn, type FormatFlags } from './format.js';
import { pseudonymizerFrom } from './key-file.js';
import { openReader } from './ocr.js';
import { refuseUnclosedQuote, STDIN } from './operands.js';
import { inputOf, perFile, showingProgress } from './per-file.js';
import { isSameFile } from '../streams.js';
import { whyNotRedacted } from './why-not-redacted.js';

const TERMINAL = /^\/dev\/(?:tty|pts\/|console)/;
const STDOUT_NAMES = [STDIN, '/dev/stdout', '/dev/fd/1', '/proc/self/fd/1'];

interface Options
  extends Omit<RedactOptions, 'allow' | 'ocr'>, AllowFlags, FormatFlags<'text' | 'json' | 'csv'> {
  readonly ocr: boolean;
  readonly 'key-file': string | undefined;
  readonly 'same-length': boolean;
  readonly with: string | undefined;
  readonly output: string | undefined;
  readonly 'keep-unread': boolean;
  readonly keep: readonly string[];
  readonly exclude: readonly string[];
  readonly gitignore: boolean;
  readonly limit: RedactOptions['limits'];
}

export async function runRedact(
  file: string | undefined,
  options: Options,
  context: CommandContext,
): Promise<void> {
  const name = file ?? STDIN;
  const { host, output, messages } = context;
  if (options.mistyped) output.masks = 'look-alikes too';
  refuseUnclosedQuote(options.exclude, host);
  const format = formatIn(options);
  const { with: text, 'key-file': keyFile, 'same-length': sameLength } = options;
  if (text !== undefined && keyFile !== undefined)
    throw new UsageError((usage) => usage.conflict('--with', '--key-file'));
  if (sameLength && keyFile === undefined) throw new UsageError((usage) => usage.needsKeyFile);
  const replace = keyFile === undefined ? text : await pseudonymizerFrom(keyFile, sameLength);
  const allow = await allowedIn(options);
  const ocr = options.ocr ? await openReader(context) : undefined;
  const caution = (): void => {
    if (ocr?.count) output.warn(messages.ocr.caution);
  };
  const shared = { ...options, replace, allow, ocr, limits: options.limit };
  const stats = name === STDIN ? undefined : await stat(name).catch(() => undefined);
  if (stats?.isDirectory()) {
    if (options.output === undefined || STDOUT_NAMES.includes(options.output))
      throw new UsageError((usage) => usage.folderNeedsOutput);
    const { redactTree } = await import('./redact-folder.js');
    await redactTree(
      name,
      options.output,
      { ...shared, format, keepUnread: options['keep-unread'], output: host.stdoutFile },
      context,
    );
    caution();
    return;
  }
  const { gitignore, exclude, keep, json } = options;
  const forFolders = {
    gitignore,
    exclude: exclude.length,
    keep: keep.length,
    json,
    format: format !== 'text',
  };
  const [stray] = Object.entries(forFolders).find(([, isGiven]) => isGiven) ?? [];
  // A folder's name may have been mistyped, which opening it will say.
  if (stray && (stats ?? name === STDIN)) throw new UsageError((usage) => usage.onlyForFolders(`--${stray}`));

  const target = (await namesStdout(options.output, context)) ? undefined : options.output;
  const isForTerminal = target === undefined ? host.stdout.isTTY === true : TERMINAL.test(target);
  let hasPrinted = false;
  const work = async (): Promise<void> => {
    const chunks = redactOnThread(inputOf(name, context), {
      ...shared,
      name,
      onUnread: !options['keep-unread']
        ? undefined
        : (skipped) => {
            output.warn(
              `${containerName(skipped)}: ${messages.folder.keptUnread(skipCause(skipped, messages))}`,
            );
          },
      onLookAlikes(count) {
        output.warn(`${name}: ${messages.lookAlikes(count)}${messages.give.mistyped}`);
      },
      onDoubtful(counts) {
        output.warn(`${name}: ${noteOnDoubtful(counts, messages).trimStart()}`);
      },
      onRedrawn(pages, inside = []) {
        output.warn(`${containerName({ file: name, inside })}: ${describeRedrawn(pages, messages)}`);
      },
      onWarning({ file: shown, code }) {
        output.warn(`${shown}: ${messages.warnings[code]}`);
      },
      asText: isForTerminal,
      onProgress: showingProgress(name, context),
    });
    if (target !== undefined) await writeFile(target, chunks, context, name === STDIN);
    else {
      if (isForTerminal) output.progress.turnOff();
      for await (const bytes of chunks) {
        hasPrinted = true;
        await output.write(isForTerminal ? forTerminal(bytes) : bytes);
      }
    }
    caution();
  };
  await perFile(name, context, work, (error) =>
    whyNotRedacted(error, options, hasPrinted ? { ...messages, leftOver: messages.discardOutput } : messages),
  );
}

/** Replacing the file that stdout has open would lose whatever it held before `>>`. */
async function namesStdout(path: string | undefined, { host }: CommandContext): Promise<boolean> {
  if (path === undefined || STDOUT_NAMES.includes(path)) return true;
  return isSameFile(host.stdoutFile, await stat(path).catch(() => undefined));
}

async function writeFile(
  path: string,
  chunks: AsyncIterable<Uint8Array>,
  { host }: CommandContext,
  isFromStdin: boolean,
): Promise<void> {
  const interrupt = new AbortController();
  const stopWatching = host.onInterrupt(() => {
    interrupt.abort();
  });
  try {
    await writeAtomically(path, chunks, { signal: interrupt.signal });
  } catch (error) {
    // With no input to name, it is the output that has changed.
    if (isFromStdin && codeOf(error) === 'changed') throw new OutputError(error, path);
    throw error instanceof FileError && error.code === 'cannot-write'
      ? new OutputError(error.cause, path)
      : error;
  } finally {
    stopWatching();
  }
}

/** A terminal gets text that cannot drive it. */
function forTerminal(bytes: Uint8Array): string {
  return Buffer.from(bytes)
    .toString()
    .replace(/[^\t\r\n]+/g, printable);
}
