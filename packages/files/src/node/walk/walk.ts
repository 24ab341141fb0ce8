import { lstatSync, readdirSync, statSync, type Dirent, type Stats } from 'node:fs';
import { sep } from 'node:path';
import { decodeName } from '../../text/names.js';
import type { Exclusions } from './exclusions.js';

const PASSED_OVER = new Set(['.git', 'node_modules']);

export interface WalkedFile {
  readonly path: string | Uint8Array;
  readonly name: string;
  /** Named by the caller, as against met in a folder. */
  readonly isNamed: boolean;
  /** Not a regular file. */
  readonly isStream?: boolean;
  /** Set for a folder that could not be listed. */
  readonly error?: Error;
  /** Only with `includesNonFiles`, for an entry that is not a regular file. */
  readonly kind?: 'folder' | 'passed-over' | 'special';
}

export interface WalkOptions {
  /** Patterns, in gitignore's syntax, of files and folders to leave out. */
  readonly exclude?: readonly string[] | undefined;
  /** Also leave out what git would not commit, inside folders. */
  readonly gitignore?: boolean | undefined;
}

export async function walkAll(
  paths: readonly string[],
  { exclude = [], gitignore = false }: WalkOptions,
  includesNonFiles = false,
): Promise<Iterable<WalkedFile>> {
  const exclusions =
    exclude.length > 0 || gitignore ? (await import('./exclusions.js')).Exclusions : undefined;
  return (function* () {
    for (const path of paths)
      yield* walk(path, exclusions?.under(path, exclude, gitignore), includesNonFiles);
  })();
}

/** The lines of `exclude` that match nothing. It has its own walk, to look inside what the others leave out. */
export async function unmatchedExcludes(root: string, exclude: readonly string[]): Promise<string[]> {
  if (exclude.length === 0) return [];
  const { Exclusions } = await import('./exclusions.js');
  const unmatched = new Map(
    exclude.map((line) => [
      line,
      Exclusions.under(root, [line.replace(/^!/, '')], false, line.startsWith('!')),
    ]),
  );
  for (const { name, kind } of walk(root, undefined, true)) {
    const isFolder = kind === 'folder' || kind === 'passed-over';
    for (const [line, alone] of unmatched) if (alone.isExcluded(name, isFolder)) unmatched.delete(line);
    if (unmatched.size === 0) break;
  }
  return [...unmatched.keys()];
}

/** The path itself or, for a folder, the regular files below it in order. Links inside are not followed. */
function* walk(
  path: string,
  exclusions: Exclusions | undefined,
  includesNonFiles: boolean,
): Generator<WalkedFile> {
  const stats = tryStat(path);
  const isFolder = stats?.isDirectory() ?? false;
  if (exclusions?.isExcluded(path, isFolder)) return;
  const prefix = withSeparator(path);
  if (isFolder) yield* walkFolder(prefix, prefix, exclusions, includesNonFiles);
  else yield { path, name: path, isNamed: true, isStream: !stats?.isFile() };
}

/** What the names of the files in a folder start with. */
export function withSeparator(folder: string): string {
  return folder.endsWith(sep) || folder.endsWith('/') ? folder : folder + sep;
}

function tryStat(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    // Opening it will name the cause.
    return undefined;
  }
}

type Path = string | Buffer;

interface Entry {
  readonly name: string;
  readonly path: Path;
  readonly kind: Pick<Dirent, 'isFile' | 'isDirectory'>;
}

/** Both `folder` and `shown` end with a separator. */
function* walkFolder(
  folder: Path,
  shown: string,
  outer: Exclusions | undefined,
  includesNonFiles: boolean,
): Generator<WalkedFile> {
  let entries;
  try {
    entries = list(folder);
  } catch (error) {
    yield { path: folder, name: shown, isNamed: false, error: error as Error };
    return;
  }
  const exclusions = outer?.inside(shown);
  for (const { name, path, kind } of entries.sort((left, right) => (left.name < right.name ? -1 : 1))) {
    if (
      exclusions?.isExcluded(shown + name, kind.isDirectory()) ||
      exclusions?.isIgnored(shown + name, kind.isDirectory())
    )
      continue;
    const found = { path, name: shown + name, isNamed: false };
    const isEntered = kind.isDirectory() && !PASSED_OVER.has(name);
    if (kind.isFile()) yield found;
    else if (includesNonFiles)
      yield { ...found, kind: isEntered ? 'folder' : kind.isDirectory() ? 'passed-over' : 'special' };
    if (isEntered) yield* walkFolder(append(path, sep), shown + name + sep, exclusions, includesNonFiles);
  }
}

function list(folder: Path): Entry[] {
  if (typeof folder === 'string') {
    const entries = readdirSync(folder, { withFileTypes: true });
    if (!entries.some(({ name }) => name.includes('\ufffd')))
      return entries.map((kind) => ({ name: kind.name, path: folder + kind.name, kind }));
  }
  // A name that is not UTF-8 can be opened only as bytes. Bun gives no types with those.
  return readdirSync(folder, 'buffer').map((name) => {
    const path = append(folder, name);
    return { name: decodeName(name), path, kind: lstatSync(path) };
  });
}

function append(path: Path, end: string | Uint8Array): Path {
  if (typeof path === 'string' && typeof end === 'string') return path + end;
  return Buffer.concat([Buffer.from(path), Buffer.from(end)]);
}
