import { statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { withoutNumbers } from '../error.js';
import { withSource } from '../input/open.js';
import { oneByOne } from '../one-by-one.js';
import { compact, type ScanSummary, type Skipped, type Warning } from '../records.js';
import type { RedactOptions } from '../redact.js';
import { maskNumbers } from '../search/numbers.js';
import { rulesOf, type Rules } from '../search/rules.js';
import { fromPath } from './from-path.js';
import { inOrder, type Task } from './in-order.js';
import { settingsOf } from './jobs.js';
import type { NewTree } from './new-tree.js';
import { redactInChunksOnThread, scanInBatchesOnThread } from './on-thread.js';
import { isPlainlyClean } from './quick-look.js';
import { walkAll, type Found, type WalkOptions } from './walk.js';

/** The options of `redactFolder`. */
export interface RedactFolderOptions
  extends WalkOptions, Omit<RedactOptions, 'name' | 'asText' | `on${string}`> {
  /** Also write the files that could not be fully read, with whatever was found in them masked. */
  readonly keepUnread?: boolean | undefined;
}

/** What became of one file. Its name is masked. */
export interface FolderRecord {
  /** `passed-over` is for `.git` and `node_modules`. */
  readonly type: 'copied' | 'masked' | 'left-out' | 'passed-over';
  readonly file: string;
  /** What could not be read. Without `keepUnread`, that leaves the file out. */
  readonly unread?: readonly Skipped[];
  /** Any other reason that it was left out. A link or a device has the code `not-a-file`. */
  readonly error?: Error;
  readonly warnings?: readonly Warning['code'][];
  /** Those that are left beside masked numbers. */
  readonly lookAlikes?: number;
}

const MOST_UNREAD = 20;

/**
 * Writes a copy of a folder that can be published, with its tree and permissions, and says what became of each file.
 * It throws `is-output` if the copy would be inside the folder.
 *
 * @example
 * ```ts
 * import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
 * import { tmpdir } from 'node:os';
 * import { redactFolder } from '@taiwan-id/files/node';
 *
 * const folder = mkdtempSync(`${tmpdir()}/example-`);
 * mkdirSync(`${folder}/uploads`);
 * writeFileSync(`${folder}/uploads/A123456789.txt`, 'id=A123456789');
 * for await (const { type } of redactFolder(`${folder}/uploads`, `${folder}/safe`)) type; // => 'masked'
 * readdirSync(`${folder}/safe`)[0]; // => 'A12345____.txt'
 * rmSync(folder, { recursive: true });
 * ```
 */
export function redactFolder(
  source: string,
  output: string,
  options: RedactFolderOptions = {},
): AsyncIterableIterator<FolderRecord> {
  const rules = rulesOf(options);
  // It throws if an option cannot be sent to a thread.
  settingsOf(options, rules);
  return oneByOne(copyTree(source, output, options, rules), options.signal);
}

async function* copyTree(
  source: string,
  output: string,
  options: RedactFolderOptions,
  rules: Rules,
): AsyncGenerator<readonly FolderRecord[]> {
  const [{ NewTree }, { maskPaths }] = await Promise.all([import('./new-tree.js'), import('../redact.js')]);
  const prefix = source.endsWith(sep) || source.endsWith('/') ? source : source + sep;
  let tree: NewTree;
  try {
    tree = new NewTree(output, source, statSync(join(source, '.') + sep));
  } catch (error) {
    throw withoutNumbers(error);
  }
  const all = [...(await walkAll([source], options, true))];
  const names = maskPaths(
    all.map(({ name }) => name.slice(prefix.length)),
    { ...options, allow: rules.allowed },
  );
  function* tasks(): Generator<Task<FolderRecord>, void> {
    for (const [index, found] of all.entries()) {
      yield {
        async *run(signal, isAlone) {
          const file = maskNumbers(found.name, rules);
          try {
            const outcome = await copyOne(found, names[index]!, tree, { ...options, signal }, rules, isAlone);
            if (outcome) yield [compact<FolderRecord>({ ...outcome, file })];
          } catch (error) {
            signal.throwIfAborted();
            yield [{ type: 'left-out', file, error: withoutNumbers(error) as Error }];
          }
        },
      };
    }
  }
  try {
    yield* inOrder(tasks(), options.signal);
  } finally {
    await tree.finish();
  }
}

type Outcome = { [Key in keyof Omit<FolderRecord, 'file'>]?: FolderRecord[Key] | undefined } & Pick<
  FolderRecord,
  'type'
>;

async function copyOne(
  found: Found,
  name: string,
  tree: NewTree,
  options: RedactFolderOptions & { readonly signal: AbortSignal },
  rules: Rules,
  startsHere: boolean,
): Promise<Outcome | undefined> {
  if (found.error) throw found.error;
  if (found.kind === 'passed-over') return { type: 'passed-over' };
  if (found.kind === 'special')
    throw Object.assign(new Error('it is a link or a device'), { code: 'not-a-file' });
  const stats = statSync(typeof found.path === 'string' ? found.path : Buffer.from(found.path));
  if (found.kind === 'folder') {
    tree.makeFolder(name, stats);
    return undefined;
  }

  const input = fromPath(found.path);
  const unread: Skipped[] = [];
  let summary: ScanSummary | undefined;
  // Its own name has been masked already.
  const batches =
    !options.limits && isPlainlyClean(found, rules, undefined)
      ? []
      : scanInBatchesOnThread(input, { ...options, name: '-' }, rules, startsHere);
  for await (const batch of batches) {
    for (const record of batch) {
      if (record.type === 'summary') summary = record;
      else if (record.type === 'skipped' && unread.length < MOST_UNREAD)
        unread.push({ ...record, file: maskNumbers(found.name, rules) });
    }
  }
  const told = { unread: unread.length > 0 ? unread : undefined };
  if (told.unread && !options.keepUnread) return { type: 'left-out', ...told };

  const warnings = new Set<Warning['code']>(summary?.pictures ? ['pictures'] : []);
  const isMasked = (summary?.matches ?? 0) > 0;
  let lookAlikes: number | undefined;
  const own: RedactOptions = {
    ...options,
    name: found.name,
    onWarning: ({ code }) => code !== 'pictures' && warnings.add(code),
    onLookAlikes: (count) => (lookAlikes = count),
    onUnread: told.unread && (() => undefined),
  };
  const chunks = (): AsyncIterable<Uint8Array> =>
    isMasked
      ? redactInChunksOnThread(input, own, rules, startsHere)
      : withSource(input, { signal: options.signal }, ({ reader }) => reader);
  await tree.write(name, chunks, stats, options.signal);
  return {
    type: isMasked ? 'masked' : 'copied',
    ...told,
    warnings: warnings.size > 0 ? [...warnings] : undefined,
    lookAlikes,
  };
}
