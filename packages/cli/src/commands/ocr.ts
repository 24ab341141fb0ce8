import type { PictureReader } from '@taiwan-id/files';
import { codeOf, Failure } from '../failure.js';
import type { Job } from '../job.js';

/** It shows its progress, and counts the pictures that it has read. */
export async function openReader({ output, messages }: Job): Promise<PictureReader & { count: number }> {
  const { createReader } = await import('@taiwan-id/ocr').catch((error: unknown) => {
    throw codeOf(error) === 'ERR_MODULE_NOT_FOUND' ? new Failure(({ ocr }) => ocr.missing) : error;
  });
  const { read } = createReader();
  const reader: PictureReader & { count: number } = {
    count: 0,
    async read(picture, options) {
      const reading = await read(picture, options);
      if ('lines' in reading) reader.count++;
      if (output.progress.isDue) output.progress.show(messages.ocr.progress(reader.count));
      return reading;
    },
  };
  return reader;
}
