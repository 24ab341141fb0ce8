// The folder that a masked copy is written to. Nothing that is there already is changed.
import { createHash } from 'node:crypto';
import { createReadStream, existsSync, lstatSync, mkdirSync, realpathSync, type Stats } from 'node:fs';
import { link, lstat, rename } from 'node:fs/promises';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { FileError } from '../../error.js';
import { hasSystemName } from '../../formats/system-files.js';
import { isSameFile, type PathOptions } from '../from-path.js';
import { walkAll, withSeparator } from '../walk/walk.js';
import { copyOwnerAndMode } from './permissions.js';
import { asWriteStep, temporaryName, writeWhole } from './whole-file.js';
import { pathInside } from '../path-inside.js';
import { refuseReservedName } from '../windows.js';

/** Bytes where a name is not UTF-8. */
export type FsPath = string | Buffer;

/** With its links followed, as far as it exists. */
function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(resolve(path)) === resolve(path)
      ? resolve(path)
      : join(realPathOf(dirname(path)), basename(path));
  }
}

function isWithin(path: string, folder: string): boolean {
  return pathInside(folder, path) !== undefined;
}

function folderOf(path: FsPath): Buffer {
  return typeof path === 'string' ? Buffer.from(dirname(path)) : path.subarray(0, path.lastIndexOf(sep));
}

async function digestOf(chunks: AsyncIterable<Uint8Array>): Promise<string> {
  const hash = createHash('sha256');
  for await (const bytes of chunks) hash.update(bytes);
  return hash.digest('hex');
}

export class NewTree {
  private readonly root: string;
  private readonly source: string;
  private readonly isNew: boolean;
  /** The folders that we made, which get their permissions last, since those may forbid writing. */
  private readonly made: [path: FsPath, original: Stats][] = [];

  constructor(output: string, source: string, original: Stats) {
    [this.root, this.source] = [realPathOf(output), realPathOf(source)];
    if (isWithin(this.root, this.source)) throw new FileError('is-output');
    refuseReservedName(output);
    this.isNew = !existsSync(this.root);
    try {
      mkdirSync(dirname(this.root), { recursive: true });
      this.makeFolder('', original);
    } catch (cause) {
      throw cause instanceof FileError ? cause : new FileError('cannot-write', {}, { cause });
    }
  }

  makeFolder(name: FsPath, original: Stats): void {
    const path = this.pathOf(name);
    if (lstatSync(path, { throwIfNoEntry: false })?.isDirectory()) return;
    mkdirSync(path, 0o700);
    this.made.push([path, original]);
  }

  /** Whether the output was there before this run, with a file of this name. */
  had(name: FsPath): boolean {
    try {
      return !this.isNew && lstatSync(this.pathOf(name)).isFile();
    } catch {
      return false;
    }
  }

  /** The file appears whole, or not at all. If it was there with these very bytes, it is left alone. */
  async write(
    name: FsPath,
    chunks: () => AsyncIterable<Uint8Array>,
    original: Stats,
    signal: AbortSignal,
  ): Promise<'written' | 'unchanged'> {
    const path = this.pathOf(name);
    if (this.had(name)) {
      const digest = await digestOf(chunks());
      if (digest === (await asWriteStep(() => digestOf(createReadStream(path, { signal })))))
        return 'unchanged';
    }
    const refuseIfThere = async (): Promise<void> => {
      if (await lstat(path).catch(() => undefined))
        throw Object.assign(new Error('file already exists'), { code: 'EEXIST' });
    };
    await asWriteStep(refuseIfThere);
    const temporary = Buffer.concat([folderOf(path), Buffer.from(sep + temporaryName())]);
    // Made only when they are read, since nothing would close them otherwise.
    const lazy = { [Symbol.asyncIterator]: () => chunks()[Symbol.asyncIterator]() };
    await writeWhole(lazy, {
      temporary,
      mode: 0o600,
      signal,
      finish: () => copyOwnerAndMode(temporary, original),
      // Unlike a rename, a link never replaces. Some file systems have no hard links.
      putInPlace: () =>
        link(temporary, path).catch(() => refuseIfThere().then(() => rename(temporary, path))),
    });
    return 'written';
  }

  /** The paths inside the output of what it holds besides `names`, the source, system files and the run's `report`. */
  async filesOtherThan(names: readonly FsPath[], report: PathOptions['output']): Promise<string[]> {
    if (this.isNew) return [];
    const prefix = withSeparator(this.root);
    // A file system may store a name in another case, or with its accents apart.
    const keyOf = (path: string | Uint8Array): string => realpathSync.native(Buffer.from(path), 'hex');
    const own = new Set(names.filter((name) => this.had(name)).map((name) => keyOf(this.pathOf(name))));
    return [...(await walkAll([this.root], {}, true))].flatMap(({ path, name, kind, error }) => {
      const isOther =
        (kind === 'special' || (kind === undefined && !own.has(keyOf(path)))) &&
        !isWithin(name, this.source) &&
        !hasSystemName(name) &&
        !(report && !error && isSameFile(lstatSync(Buffer.from(path)), report));
      return isOther ? name.slice(prefix.length) : [];
    });
  }

  async finish(): Promise<void> {
    for (const [path, original] of this.made.splice(0).reverse())
      await asWriteStep(() => copyOwnerAndMode(path, original));
  }

  /** Refuses a path in the source or behind a link, since an output folder that exists already may hold either. */
  private pathOf(name: FsPath): FsPath {
    const text = join(this.root, name.toString());
    const path = typeof name === 'string' ? text : Buffer.concat([Buffer.from(this.root + sep), name]);
    const isLinked =
      typeof path === 'string'
        ? pathInside(dirname(path), realPathOf(dirname(path))) !== ''
        : !realpathSync.native(folderOf(path), 'buffer').equals(folderOf(path));
    if (isWithin(text, this.source) || isLinked) throw new FileError('is-output');
    return path;
  }
}
