import { Failure } from '../failure.js';
import type { Encoding } from '../input/codecs.js';
import type { Source } from '../input/source.js';
import { readContent } from '../input/text.js';
import type { Job } from '../job.js';
import type { Table } from './table.js';

interface Options {
  readonly encoding: Encoding | undefined;
  readonly sheet: readonly string[];
  readonly isNumber: (cell: string) => boolean;
}

/** The tables in a source, told by its contents and not its name. Each reader loads only when needed. */
export async function* openTables(source: Source, options: Options, job: Job): AsyncGenerator<Table> {
  const content = await readContent(source, { encoding: options.encoding, live: false }, job);
  if (content.type === 'text') {
    const { readDelimited } = await import('./delimited.js');
    yield { batches: readDelimited(content.blocks, options.isNumber) };
  } else if (content.type === 'zip') {
    const { readWorkbook } = await import('./xlsx/workbook.js');
    yield* readWorkbook(source, options.sheet, (done, total) => {
      job.output.progress.update(source.name, done, total);
    });
  } else throw new Failure((messages) => messages.cannotCheck(messages.fileTypes[content.type]));
}
