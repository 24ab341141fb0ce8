import { FileError, type Input } from '@taiwan-id/files';
import { fromPath } from '@taiwan-id/files/node';
import { codeOf, explain, CommandError, OutputError } from '../errors.js';
import type { CommandContext } from '../context.js';
import type { Host } from '../host.js';
import { EXIT } from '../output/output.js';
import { isSameFile } from '../streams.js';
import { STDIN } from './operands.js';
import type { Messages } from '../messages/messages.js';

const CTRL_Z = 0x1a;

export function inputOf(path: string, { host, output, messages }: CommandContext): Input {
  if (path !== STDIN) return fromPath(path, { output: host.stdoutFile });
  if (isSameFile(host.stdinFile, host.stdoutFile)) throw new FileError('is-output');
  if (host.stdin.isTTY) output.warn(messages.readingKeyboard(host.isWindows ? 'Ctrl-Z, Enter' : 'Ctrl-D'));
  // If stdin is named twice, it has ended by the second time.
  if (!host.stdin.readable) return new Uint8Array(0);
  if (host.stdinFile) return unlessTruncated(host, host.stdinFile.size);
  return host.stdin.isTTY && host.isWindows ? untilCtrlZ(host.stdin) : host.stdin;
}

/** `< FILE` gives no path to watch, and a file that is emptied under us just seems to end. */
async function* unlessTruncated(host: Host, size: number): AsyncGenerator<Uint8Array> {
  yield* host.stdin;
  if ((host.stdinFile?.size ?? 0) < size) throw new CommandError(({ systemErrors }) => systemErrors.changed);
}

/** Node passes on the key that ends a Windows console's input as a character. */
async function* untilCtrlZ(lines: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  for await (const line of lines) {
    if (line[0] === CTRL_Z) return;
    yield line;
  }
}

export function showingProgress(
  name: string,
  { output }: CommandContext,
): (progress: { done: number; total?: number }) => void {
  return ({ done, total }) => {
    output.progress.update(name, done, total);
  };
}

function isOutput(error: unknown): boolean {
  return error instanceof FileError && error.code === 'is-output';
}

/** The system's errors have a code. Any other is a fault of ours, and its stack is what a report of it needs. */
export function explainAny(error: unknown, messages: Messages): string {
  if (error instanceof CommandError || codeOf(error) !== undefined) return explain(error, messages);
  const { stack = String(error) } = Object(error) as Partial<Error>;
  return `${messages.causes.bug} (${stack.split(/\n\s*/, 3).join(' ')})`;
}

/** Does one file's work. If that fails, names the file and the cause, and lets the run go on. */
export async function perFile(
  name: string,
  { output, messages }: CommandContext,
  work: () => Promise<void>,
  describe: (error: unknown) => string | undefined = () => undefined,
): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (error instanceof OutputError) throw error;
    output.raise(EXIT.failed);
    await output.flush();
    output.warn(
      `${name}: ${isOutput(error) ? messages.isOutput : (describe(error) ?? explainAny(error, messages))}`,
    );
  }
}
