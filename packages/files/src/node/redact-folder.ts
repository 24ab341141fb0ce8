import { statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { platform } from '#platform';
import { FileError, withoutNumbers } from '../error.js';
import { changeStored } from '../formats/names.js';
import { APPLE_DOUBLE_MAGIC_BYTES, hasSystemName, isSystemFile } from '../formats/system-files.js';
import { bytesOf } from '../input/bytes.js';
import { copying } from '../input/copying.js';
import type { Watchers } from '../input/meter.js';
import type { Handle } from '../input/open.js';
import { oneByOne } from '../one-by-one.js';
import { compact, type Doubtful, type Skipped, type Warning } from '../records.js';
import type { RedactOptions } from '../redact.js';
import type { OutcomeNotice, RedrawnNotice } from '../redact/notices.js';
import { maskNumbers } from '../search/numbers.js';
import { searchRulesOf, type SearchRules } from '../search/rules.js';
import { guessEncoding } from '../text/names.js';
import { dispatch } from './threads/dispatch.js';
import { fromPath } from './from-path.js';
import { inOrder, type Unit } from './threads/in-order.js';
import type { Settings } from './threads/jobs.js';
import type { NewTree, FsPath } from './write/new-tree.js';
import { copySettingsOf, needsThread } from './on-thread.js';
import { unmatchedExcludes, walkAll, withSeparator, type WalkedFile, type WalkOptions } from './walk/walk.js';

/** The options of `redactFolder`. */
export interface RedactFolderOptions
  extends WalkOptions, Omit<RedactOptions, 'name' | 'asText' | `on${string}`> {
  /** Also write the files that could not be fully read, with whatever was found in them masked. */
  readonly keepUnread?: boolean | undefined;
  /** Is given each pattern of `exclude` that matches nothing, before any file is written. */
  readonly onUnmatched?: ((pattern: string) => void) | undefined;
}

/** What became of one file. Its name is masked. */
export interface FolderRecord {
  /** `passed-over` is for `.git` and `node_modules`, and for system files. */
  readonly type: 'copied' | 'masked' | 'left-out' | 'passed-over';
  readonly file: string;
  /** Finder or Explorer left it in the folder, as they do `.DS_Store` and `Thumbs.db`. */
  readonly systemFile?: true;
  /** What could not be read. Without `keepUnread`, that leaves the file out. */
  readonly unread?: readonly Skipped[];
  /** Any other reason that it was left out. A link or a device has the code `not-a-file`. */
  readonly error?: Error;
  readonly warnings?: readonly Warning['code'][];
  /** Those that are left beside masked numbers. */
  readonly lookAlikes?: number;
  /** Those that are left in the copy. */
  readonly doubtful?: Doubtful;
  /** The pages of a PDF that became pictures, from 1. */
  readonly redrawn?: readonly number[];
  /** The same, for each PDF inside the file. */
  readonly redrawnInside?: readonly {
    readonly inside: readonly string[];
    readonly pages: readonly number[];
  }[];
}

const MOST_UNREAD = 20;
/** Text up to this size takes less time to copy than to send to a thread and back. */
const SHORT_FILE_BYTES = 64 * 1024;

/**
 * Writes a copy of a folder that can be published, with its tree and permissions, and says what became of each file.
 * It throws `is-output` if the copy would be inside the folder.
 *
 * @example
 * ```ts
 * import { mkdirSync, mkdtempSync, promises, readdirSync, writeFileSync } from 'node:fs';
 * import { tmpdir } from 'node:os';
 * import { redactFolder } from '@taiwan-id/files/node';
 *
 * const folder = mkdtempSync(`${tmpdir()}/example-`);
 * mkdirSync(`${folder}/uploads`);
 * writeFileSync(`${folder}/uploads/A123456789.txt`, 'id=A123456789');
 * for await (const { type } of redactFolder(`${folder}/uploads`, `${folder}/safe`)) type; // => 'masked'
 * readdirSync(`${folder}/safe`)[0]; // => 'A12345____.txt'
 * await promises.rm(folder, { recursive: true });
 * ```
 */
export function redactFolder(
  source: string,
  output: string,
  options: RedactFolderOptions = {},
): AsyncIterableIterator<FolderRecord> {
  const rules = searchRulesOf(options);
  const settings = { ...copySettingsOf(options, rules), keepsUnread: options.keepUnread, isInFolder: true };
  return oneByOne(copyTree(source, output, options, rules, settings), options.signal);
}

async function* copyTree(
  source: string,
  output: string,
  options: RedactFolderOptions,
  rules: SearchRules,
  settings: Settings,
): AsyncGenerator<readonly FolderRecord[]> {
  const [{ NewTree }, { maskPaths }] = await Promise.all([
    import('./write/new-tree.js'),
    import('../redact.js'),
  ]);
  const prefix = withSeparator(source);
  let tree: NewTree;
  try {
    tree = new NewTree(output, source, statSync(join(source, '.') + sep));
  } catch (error) {
    throw withoutNumbers(error);
  }
  const { exclude = [], onUnmatched } = options;
  if (onUnmatched) for (const pattern of await unmatchedExcludes(source, exclude)) onUnmatched(pattern);
  const all = withoutSystemFolders([...(await walkAll([source], options, true))], prefix);
  const names = maskPaths(
    all.map(({ name }) => name.slice(prefix.length)),
    { ...options, allow: rules.allowed },
  );
  function* units(signal: AbortSignal): Generator<Unit<FolderRecord>, void> {
    const context = { tree, settings, rules, signal, ocr: options.ocr };
    for (const [index, found] of all.entries()) {
      yield {
        async *work() {
          const file = maskNumbers(found.name, rules);
          try {
            const result = await copyOne(found, withStoredBytes(found, prefix, names[index]!), context);
            if (result) yield [compact<FolderRecord>({ ...result, file })];
          } catch (error) {
            signal.throwIfAborted();
            yield [{ type: 'left-out', file, error: withoutNumbers(error) as Error }];
          }
          return [];
        },
      };
    }
  }
  try {
    yield* inOrder(units, options.signal);
  } finally {
    await tree.finish();
  }
}

/** Drops `__MACOSX` and the folders in it, unless someone has put a file of their own there. */
function withoutSystemFolders(all: readonly WalkedFile[], prefix: string): WalkedFile[] {
  const isSystem = ({ name, kind }: WalkedFile): boolean =>
    hasSystemName(name.slice(prefix.length) + (kind ? sep : ''));
  const own = all.filter((found) => found.name.includes('__MACOSX') && !isSystem(found));
  const holdsOwn = ({ name }: WalkedFile): boolean => own.some((each) => each.name.startsWith(name + sep));
  return all.filter((found) => found.kind !== 'folder' || !isSystem(found) || holdsOwn(found));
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

type FileResult = { [Key in keyof Omit<FolderRecord, 'file'>]?: FolderRecord[Key] | undefined } & Pick<
  FolderRecord,
  'type'
>;

interface CopyContext extends Watchers {
  readonly tree: NewTree;
  readonly settings: Settings;
  readonly rules: SearchRules;
  readonly signal: AbortSignal;
}

async function copyOne(
  found: WalkedFile,
  name: FsPath,
  context: CopyContext,
): Promise<FileResult | undefined> {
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
      else if (unread.length < MOST_UNREAD) unread.push(item);
    }
  }
  try {
    await tree.write(name, () => copying(fromPath(found.path), signal, chunksFrom), stats, signal);
  } catch (error) {
    const records = error instanceof FileError && !settings.keepsUnread ? error.records : undefined;
    if (records?.every((record) => record.type === 'skipped')) return { type: 'left-out', unread: records };
    throw error;
  }
  // An icon gets no warning, nor does a picture that OCR has read.
  if (!(outcome.pictures ?? outcome.smallPictures)) warnings.delete('pictures');
  const inner = redrawn.filter(({ inside }) => inside.length > 0);
  return {
    type: outcome.numbers > 0 ? 'masked' : 'copied',
    unread: unread.length > 0 ? unread : undefined,
    warnings: warnings.size > 0 ? [...warnings] : undefined,
    lookAlikes: (outcome.numbers && outcome.lookAlikes) || undefined,
    doubtful: outcome.doubtful,
    redrawn: redrawn.find(({ inside }) => inside.length === 0)?.pages,
    redrawnInside: inner.length > 0 ? inner : undefined,
  };
}

async function readSignature(path: FsPath): Promise<Uint8Array> {
  const file = await open(path);
  const { buffer, bytesRead } = await file
    .read(new Uint8Array(APPLE_DOUBLE_MAGIC_BYTES))
    .finally(() => file.close());
  return buffer.subarray(0, bytesRead);
}
