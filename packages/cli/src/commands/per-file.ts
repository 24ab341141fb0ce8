import type { Input } from '@taiwan-id/files';
import { fromPath } from '@taiwan-id/files/node';
import { explain, OutputFailure } from '../failure.js';
import type { Job } from '../job.js';
import { EXIT } from '../output/output.js';

export const STDIN = '-';

export function inputOf(path: string | Uint8Array, { host, output, messages }: Job): Input {
  if (path !== STDIN) return fromPath(path);
  if (host.stdin.isTTY) output.warn(messages.readingKeyboard);
  // Stdin is spent if it is named twice.
  return host.stdin.readable ? host.stdin : new Uint8Array(0);
}

export function showingProgress(
  name: string,
  { output }: Job,
): (progress: { done: number; total?: number }) => void {
  return ({ done, total }) => {
    output.progress.update(name, done, total);
  };
}

/** Does one file's work. If that fails, names the file and the cause, and lets the run go on. */
export async function perFile(
  name: string,
  { output, messages }: Job,
  work: () => Promise<void>,
  describe: (error: unknown) => string | undefined = () => undefined,
): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (error instanceof OutputFailure) throw error;
    output.raise(EXIT.failed);
    await output.flush();
    output.warn(`${name}: ${describe(error) ?? explain(error, messages)}`);
  }
}
