import { mask } from '@taiwan-id/core';
import { redact } from '@taiwan-id/core/scan';
import type { Encoding } from '../input/codecs.js';
import type { FileType } from '../input/file-type.js';
import { STDIN, withSource } from '../input/source.js';
import { readContent, type Block } from '../input/text.js';
import { walk, type Found } from '../input/walk.js';
import type { Job } from '../job.js';
import { EXIT } from '../output/output.js';
import { printable } from '../output/printable.js';
import { findPassages } from '../search/passages.js';
import { Position } from '../search/position.js';
import { perFile } from './per-file.js';

interface Options {
  readonly legacy: boolean;
  readonly reveal: boolean;
  readonly encoding: Encoding | undefined;
  readonly json: boolean;
}

export async function scan(paths: string[], options: Options, job: Job): Promise<void> {
  const { output, messages } = job;
  const counts = { files: 0, skipped: 0, matches: 0 };

  async function search(file: string, blocks: AsyncIterable<Block>): Promise<void> {
    const position = new Position();
    const shownFile = output.paint('magenta', printable(file));
    for await (const { bytes, codec, matches } of findPassages(blocks, options.legacy)) {
      let passed = 0;
      for (const match of matches) {
        position.advance(bytes.subarray(passed, (passed = match.start)), codec);
        const { line, column } = position;
        const id = options.reveal ? match.id : mask(match.id);
        if (options.json) output.printJson({ type: 'match', file, line, column, id });
        else output.print(`${shownFile}:${line}:${column}: ${output.paint('red', id)}`);
        output.raise(EXIT.refused);
        counts.matches++;
      }
      position.advance(bytes.subarray(passed), codec);
      await output.flush();
    }
    counts.files++;
  }

  function skip({ name, isNamed }: Found, type: FileType): void {
    counts.skipped++;
    if (isNamed) output.raise(EXIT.failed);
    if (options.json) output.printJson({ type: 'skipped', file: name, format: type });
    output.warn(`${name}: ${messages.skipped(messages.fileTypes[type])}`);
  }

  for (const path of paths.length > 0 ? paths : [STDIN]) {
    for await (const found of walk(path)) {
      // A file's name can hold a number too.
      const target = options.reveal ? found : { ...found, name: redact(found.name, options) };
      await perFile(target.name, job, async () => {
        if (found.error) throw found.error as Error;
        await withSource(target, job, async (source) => {
          const content = await readContent(source, { encoding: options.encoding, live: true }, job);
          if (content.type === 'text') await search(target.name, content.blocks);
          else skip(target, content.type);
        });
      });
    }
  }
  if (options.json) output.printJson({ type: 'summary', ...counts });
  else output.warn(messages.scanSummary(counts));
}
