import { redact } from '@taiwan-id/core/scan';
import { scan as scanInput, type ScanOptions } from '@taiwan-id/files';
import { walk, type Found } from '@taiwan-id/files/node';
import { printable } from '@taiwan-id/reports';
import type { Job } from '../job.js';
import { EXIT } from '../output/output.js';
import { pathsIn, STDIN } from './operands.js';
import { inputOf, isOutput, perFile, showingProgress } from './per-file.js';

export async function scan(
  paths: string[],
  options: ScanOptions & { json: boolean },
  job: Job,
): Promise<void> {
  const { output, messages } = job;
  const counts = { files: 0, skipped: 0, matches: 0 };

  async function scanFile({ path, name, isNamed, error }: Found, shown: string): Promise<void> {
    if (error) throw error as Error;
    for await (const record of scanInput(inputOf(path, job), {
      ...options,
      name,
      onProgress: showingProgress(shown, job),
    })) {
      if (record.type === 'summary') counts.files += record.files;
      else if (record.type === 'skipped') {
        counts.skipped++;
        if (isNamed) output.raise(EXIT.failed);
        if (options.json) output.printJson(record);
        await output.flush();
        output.warn(`${shown}: ${messages.skipped(messages.fileTypes[record.format])}`);
      } else {
        counts.matches++;
        output.raise(EXIT.refused);
        if (options.json) output.printJson(record);
        else
          output.print(
            `${output.paint('magenta', printable(shown))}:${record.line}:${record.column}: ${output.paint('red', record.id)}`,
          );
        if (output.isFull) await output.flush();
      }
    }
  }

  for (const path of pathsIn(paths, job.host)) {
    for await (const found of path === STDIN ? [{ path, name: path, isNamed: true }] : walk(path)) {
      const shown = options.reveal ? found.name : redact(found.name, options);
      await perFile(shown, job, () =>
        scanFile(found, shown).catch((error: unknown) => {
          if (!isOutput(error)) throw error;
          output.warn(`${shown}: ${messages.isOutput}`);
        }),
      );
    }
  }
  await output.flush();
  if (options.json) output.printJson({ type: 'summary', ...counts });
  else output.warn(messages.scanSummary(counts));
}
