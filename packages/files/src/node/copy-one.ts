// Copies one file of a folder, and says what became of it.
import { statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { sep } from 'node:path';
import { platform } from '#platform';
import { FileError, withoutNumbers } from '../error.js';
import { changeStored } from '../formats/names.js';
import { APPLE_DOUBLE_MAGIC_BYTES, isSystemFile } from '../formats/system-files.js';
import { bytesOf } from '../input/bytes.js';
import { copying } from '../input/copying.js';
import type { Watchers } from '../input/meter.js';
import type { Handle } from '../input/open.js';
import { MOST_RECORDS, type FolderRecord, type Skipped, type Warning } from '../records.js';
import type { OutcomeNotice, RedrawnNotice } from '../redact/notices.js';
import type { SearchRules } from '../search/rules.js';
import { guessEncoding } from '../text/names.js';
import { fromPath, isSameFile } from './from-path.js';
import { needsThread } from './on-thread.js';
import { dispatch } from './threads/dispatch.js';
import type { Settings } from './threads/jobs.js';
import type { WalkedFile } from './walk/walk.js';
import type { FsPath, NewTree } from './write/new-tree.js';

/** Text up to this size takes less time to copy than to send to a thread and back. */
const SHORT_FILE_BYTES = 64 * 1024;

export type FileResult = Pick<FolderRecord, 'type'> & {
  [Key in keyof Omit<FolderRecord, 'file' | 'copy'>]?: FolderRecord[Key] | undefined;
};

interface CopyContext extends Watchers {
  readonly tree: NewTree;
  /** What the name of every file in the source starts with. */
  readonly prefix: string;
  /** Is given each path in the output that a file of the source has a claim to. */
  readonly claimed: FsPath[];
  readonly settings: Settings;
  readonly rules: SearchRules;
  readonly signal: AbortSignal;
}

/** `undefined` for a folder that was made. */
export async function copyOne(
  found: WalkedFile,
  masked: string,
  context: CopyContext,
): Promise<FileResult | undefined> {
  let name: FsPath | undefined;
  try {
    name = withStoredBytes(found, context.prefix, masked);
    context.claimed.push(name);
    return await copy(found, name, context);
  } catch (error) {
    context.signal.throwIfAborted();
    const records = error instanceof FileError && !context.settings.keepsUnread ? error.records : undefined;
    return {
      type: 'left-out',
      ...(records?.every((record) => record.type === 'skipped')
        ? { unread: records }
        : { error: withoutNumbers(error) as Error }),
      ...(name && context.tree.had(name) && { stale: true }),
    };
  }
}

async function copy(found: WalkedFile, name: FsPath, context: CopyContext): Promise<FileResult | undefined> {
  const { tree, settings, rules, signal, ocr } = context;
  if (found.error) throw found.error;
  if (found.kind === 'passed-over') return { type: 'passed-over' };
  if (found.kind === 'special')
    throw Object.assign(new Error('it is a link or a device'), { code: 'not-a-file' });
  const path = typeof found.path === 'string' ? found.path : Buffer.from(found.path);
  const stats = statSync(path);
  if (found.kind === 'folder') {
    tree.makeFolder(name, stats);
    return undefined;
  }
  if (settings.output && isSameFile(stats, settings.output)) return { type: 'passed-over' };
  if (await isSystemFile(name.toString(), () => readSignature(path)))
    return { type: 'passed-over', systemFile: true };

  const unread: Skipped[] = [];
  const warnings = new Set<Warning['code']>();
  const redrawn: Omit<RedrawnNotice, 'type'>[] = [];
  let outcome!: OutcomeNotice;
  async function* chunksFrom(input: Handle): AsyncGenerator<Uint8Array> {
    const job = { work: 'redact', settings: { ...settings, name: found.name } } as const;
    const onThread = await needsThread(input, rules, { ocr }, SHORT_FILE_BYTES);
    for await (const item of dispatch(job, { signal, ocr, input, onThread })) {
      if (!('type' in item)) yield item;
      else if (item.type === 'outcome') outcome = item;
      else if (item.type === 'warning') warnings.add(item.code);
      else if (item.type === 'redrawn') redrawn.push({ inside: item.inside, pages: item.pages });
      else if (unread.length < MOST_RECORDS) unread.push(item);
    }
  }
  const done = await tree.write(name, () => copying(fromPath(found.path), signal, chunksFrom), stats, signal);
  // An icon gets no warning, nor does a picture that OCR has read.
  if (!(outcome.pictures ?? outcome.smallPictures)) warnings.delete('pictures');
  const inner = redrawn.filter(({ inside }) => inside.length > 0);
  return {
    ...outcome,
    type: outcome.numbers > 0 ? 'masked' : 'copied',
    numbers: outcome.numbers || undefined,
    unread: unread.length > 0 ? unread : undefined,
    warnings: warnings.size > 0 ? [...warnings] : undefined,
    redrawn: redrawn.find(({ inside }) => inside.length === 0)?.pages,
    redrawnInside: inner.length > 0 ? inner : undefined,
    unchanged: done === 'unchanged' || undefined,
  };
}

/** A name that is not UTF-8 was decoded by a guess, so all of it but a number keeps the bytes that it has on the disk. */
function withStoredBytes({ path }: WalkedFile, prefix: string, masked: string): FsPath {
  if (typeof path === 'string') return masked;
  const steps = masked.split(sep);
  const written = Buffer.from(path)
    .subarray(Buffer.byteLength(prefix))
    .toString('latin1')
    .split(sep)
    .map(bytesOf);
  const own = written.map((step, index) => changeStored(step, guessEncoding(step), () => steps[index] ?? ''));
  return Buffer.from(own.map(platform.latin1).join(sep), 'latin1');
}

async function readSignature(path: FsPath): Promise<Uint8Array> {
  const file = await open(path);
  const { buffer, bytesRead } = await file
    .read(new Uint8Array(APPLE_DOUBLE_MAGIC_BYTES))
    .finally(() => file.close());
  return buffer.subarray(0, bytesRead);
}
