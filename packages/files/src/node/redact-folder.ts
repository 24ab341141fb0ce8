import { statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { withoutNumbers } from '../error.js';
import { findInName } from '../finder.js';
import { hasSystemName } from '../formats/system-files.js';
import { oneByOne } from '../one-by-one.js';
import { IN_FOLDER } from '../options.js';
import { compact, type FolderRecord } from '../records.js';
import type { RedactOptions } from '../redact.js';
import { maskNumbers } from '../search/numbers.js';
import { searchRulesOf, type SearchRules } from '../search/rules.js';
import type { FileResult } from './copy-one.js';
import type { PathOptions } from './from-path.js';
import { inOrder, type Unit } from './threads/in-order.js';
import type { Settings } from './threads/jobs.js';
import type { NewTree, FsPath } from './write/new-tree.js';
import { copySettingsOf } from './on-thread.js';
import { unmatchedExcludes, walkAll, withSeparator, type WalkedFile, type WalkOptions } from './walk/walk.js';

/** The options of `redactFolder`. */
export interface RedactFolderOptions
  extends WalkOptions, PathOptions, Omit<RedactOptions, 'name' | 'asText' | `on${string}`> {
  /** Also write the files that could not be fully read, with whatever was found in them masked. */
  readonly keepUnread?: boolean | undefined;
  /** `keepUnread`, for only the files that these patterns match. They have the syntax of `exclude`. */
  readonly keep?: readonly string[] | undefined;
  /** Is given each pattern of `exclude` or `keep` that matches nothing, before any file is written. */
  readonly onUnmatched?: ((pattern: string) => void) | undefined;
}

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
  if (typeof options.keep === 'string') throw new TypeError('keep must be an array.');
  const settings = { ...copySettingsOf(options, rules), ...IN_FOLDER };
  return oneByOne(copyTree(source, output, options, rules, settings), options.signal);
}

async function* copyTree(
  source: string,
  output: string,
  options: RedactFolderOptions,
  rules: SearchRules,
  settings: Settings,
): AsyncGenerator<readonly FolderRecord[]> {
  // In turn: jest's loader fails on two imports at once that share a module.
  const { NewTree } = await import('./write/new-tree.js');
  const { maskPaths } = await import('../redact.js');
  const { copyOne } = await import('./copy-one.js');
  const { approvedBy } = await import('./walk/approved.js');
  const prefix = withSeparator(source);
  let tree: NewTree;
  try {
    tree = new NewTree(output, source, statSync(join(source, '.') + sep));
  } catch (error) {
    throw withoutNumbers(error);
  }
  const { exclude = [], keep = [], onUnmatched } = options;
  const all = withoutSystemFolders([...(await walkAll([source], options, true))], prefix);
  const kept = approvedBy(keep, source, all);
  if (onUnmatched)
    for (const pattern of [...(await unmatchedExcludes(source, exclude)), ...kept.unmatched])
      onUnmatched(pattern);
  const names = maskPaths(
    all.map(({ name }) => name.slice(prefix.length)),
    { ...options, allow: rules.allowed },
  );
  const claimed: FsPath[] = [];
  function* units(signal: AbortSignal): Generator<Unit<FolderRecord>, void> {
    for (const [index, found] of all.entries()) {
      const keepsUnread = options.keepUnread === true || kept.names.has(found.name);
      const context = {
        tree,
        prefix,
        claimed,
        settings: { ...settings, keepsUnread },
        rules,
        signal,
        ocr: options.ocr,
      };
      yield {
        async *work() {
          const result = await copyOne(found, names[index]!, context);
          if (result) yield [recordOf(result, found.name, names[index]!, rules)];
          return [];
        },
      };
    }
  }
  try {
    yield* inOrder(units, options.signal);
    const others = await tree.filesOtherThan(claimed, options.output).catch((error: unknown) => {
      throw withoutNumbers(error);
    });
    yield others.map((name) => ({
      type: 'passed-over',
      file: maskNumbers(withSeparator(output) + name, rules),
      withdrawn: true,
    }));
  } finally {
    await tree.finish();
  }
}

function recordOf(result: FileResult, name: string, copy: string, rules: SearchRules): FolderRecord {
  const { type, stale, lookAlikes = 0, ...rest } = result;
  const isCopied = type === 'masked' || type === 'copied';
  const inName = isCopied ? findInName(copy, [], rules).filter((hit) => hit.isLookAlike && !hit.doubt) : [];
  return compact<FolderRecord>({
    type,
    file: maskNumbers(name, rules),
    copy: isCopied || stale ? copy : undefined,
    ...rest,
    lookAlikes: lookAlikes + inName.length || undefined,
    stale,
  });
}

/** Drops `__MACOSX` and the folders in it, unless someone has put a file of their own there. */
function withoutSystemFolders(all: readonly WalkedFile[], prefix: string): WalkedFile[] {
  const isSystem = ({ name, kind }: WalkedFile): boolean =>
    hasSystemName(name.slice(prefix.length) + (kind ? sep : ''));
  const own = all.filter((found) => found.name.includes('__MACOSX') && !isSystem(found));
  const holdsOwn = ({ name }: WalkedFile): boolean => own.some((each) => each.name.startsWith(name + sep));
  return all.filter((found) => found.kind !== 'folder' || !isSystem(found) || holdsOwn(found));
}
