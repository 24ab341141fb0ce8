import { explain, OutputFailure } from '../failure.js';
import type { Job } from '../job.js';
import { EXIT } from '../output/output.js';

/** Does one file's work. If that fails, names the file and the cause, and lets the run go on. */
export async function perFile(
  name: string,
  { output, messages }: Job,
  work: () => Promise<void>,
): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (error instanceof OutputFailure) throw error;
    output.raise(EXIT.failed);
    await output.flush();
    output.warn(`${name}: ${explain(error, messages)}`);
  }
}
