import { generateMany, type GenerateOptions } from '@taiwan-id/core/generate';
import type { Job } from '../job.js';
import { EXIT } from '../output/output.js';

const LINES_PER_WRITE = 1024;

interface Options extends GenerateOptions {
  readonly count: bigint | undefined;
  readonly unique: boolean;
}

export async function generate({ count = 1n, ...options }: Options, { output }: Job): Promise<void> {
  if (count < 1n) {
    // The Haskell tool's wording and exit code.
    output.raise(EXIT.refused);
    output.warn('Count argument should be a non-zero natural number.');
    return;
  }
  let made = 0;
  for (const id of generateMany({ ...options, count: Number(count) })) {
    output.print(id);
    if (++made % LINES_PER_WRITE === 0) await output.flush();
  }
}
