import { Failure } from '../failure.js';
import type { Encoding } from '../input/codecs.js';
import { STDIN, targetOf, withSource, type Source } from '../input/source.js';
import { readContent, type Block } from '../input/text.js';
import { decodeBlocks } from '../input/transcode.js';
import type { Job } from '../job.js';
import { writeAtomically, type Write } from '../output/atomic-file.js';
import { printable } from '../output/printable.js';
import { isAsciiText, maskPassages } from '../search/masking.js';
import { findPassages } from '../search/passages.js';
import { perFile } from './per-file.js';

interface Options {
  readonly legacy: boolean;
  readonly encoding: Encoding | undefined;
  readonly with: string | undefined;
  readonly output: string | undefined;
}

export async function redact(file: string | undefined, options: Options, job: Job): Promise<void> {
  const target = targetOf(file ?? STDIN);
  await perFile(target.name, job, () =>
    withSource(target, job, async (source) => {
      const encoding = options.encoding ?? (await foreseeBig5(source, options.with, job));
      const passages = findPassages(await readText(source, encoding, job), options.legacy);
      await deliver(maskPassages(passages, options.with), options.output, job);
    }),
  );
}

async function readText(
  source: Source,
  encoding: Encoding | undefined,
  job: Job,
): Promise<AsyncIterable<Block>> {
  const content = await readContent(source, { encoding, live: true }, job);
  if (content.type === 'text') return content.blocks;
  throw new Failure((messages) => messages.cannotRedact(messages.fileTypes[content.type]));
}

/** A Chinese replacement may be needed before the text has shown its encoding, so a file is read twice. */
async function foreseeBig5(
  { name, path }: Source,
  replacement = '',
  job: Job,
): Promise<Encoding | undefined> {
  if (path === undefined || isAsciiText(replacement)) return undefined;
  return withSource({ name, path }, job, async (source) => {
    let last: Encoding | undefined;
    for await (const { encoding } of await readText(source, undefined, job)) last = encoding;
    return last;
  });
}

async function deliver(
  blocks: AsyncIterable<Block>,
  path: string | undefined,
  { host, output }: Job,
): Promise<void> {
  const copyTo = async (write: Write): Promise<void> => {
    for await (const { bytes } of blocks) await write(bytes);
  };
  if (path !== undefined && path !== STDIN) await writeAtomically(path, host, copyTo);
  else if (!host.stdout.isTTY) await copyTo((bytes) => output.write(bytes));
  else await showOnTerminal(blocks, output);
}

/** A terminal gets text that it can show and that cannot drive it. */
async function showOnTerminal(blocks: AsyncIterable<Block>, output: Job['output']): Promise<void> {
  output.progress.turnOff();
  for await (const text of decodeBlocks(blocks)) await output.write(text.replace(/[^\t\r\n]+/g, printable));
}
