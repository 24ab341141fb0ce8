// What git would not commit. On any doubt, more is scanned and not less.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isIgnoredBy, Patterns } from './patterns.js';

/** These keep git's syntax on Windows too, and their case matters. */
function patternsIn(base: string, file: string): Patterns[] {
  try {
    const lines = readFileSync(join(base, file), 'utf8')
      .replace(/^\ufeff/, '')
      .split(/\r?\n/);
    return [Patterns.of(base, lines, { comparesBytes: true })];
  } catch {
    return [];
  }
}

/** A repository's tracked files, and the folders that hold them. */
function listTracked(root: string): Pick<ReadonlySet<string>, 'has'> {
  const tracked = new Set<string>();
  // A hook has variables that name its own repository, and a repository can name a program for git to run.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^GIT_(?:DIR|WORK_TREE|INDEX_FILE)$/.test(name)),
  );
  const args = ['-c', 'core.fsmonitor=false', 'ls-files', '-z'];
  try {
    const list = execFileSync('git', args, {
      cwd: root,
      env,
      encoding: 'utf8',
      maxBuffer: 2 ** 29,
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    for (const name of list.split('\0'))
      for (let path = resolve(root, name); path !== root && !tracked.has(path); path = dirname(path))
        tracked.add(path);
  } catch {
    // Without git, any file may be tracked. A worktree's .git is a file that names its index.
    const mayTrack = existsSync(join(root, '.git/index')) || statSync(join(root, '.git')).isFile();
    return { has: () => mayTrack };
  }
  return tracked;
}

/** Which of one folder's own entries git ignores. */
export class GitIgnored {
  private constructor(
    /** Innermost first. */
    private readonly patterns: readonly Patterns[],
    private readonly tracked: Pick<ReadonlySet<string>, 'has'>,
    /** The folder itself is ignored, and is entered only for what is tracked. */
    private readonly isFolderIgnored: boolean,
  ) {}

  /** For the folder that holds this one. Outside a repository, the folders above ignore nothing. */
  static above(folder: string): GitIgnored {
    const folders: string[] = [];
    let top = folder;
    while (!existsSync(join(top, '.git')) && dirname(top) !== top) folders.unshift((top = dirname(top)));
    const nothing = new GitIgnored([], new Set(), false);
    return existsSync(join(top, '.git'))
      ? folders.reduce((outer, each) => outer.inside(each), nothing)
      : nothing;
  }

  inside(path: string): GitIgnored {
    const folder = resolve(path);
    const own = patternsIn(folder, '.gitignore');
    if (existsSync(join(folder, '.git')))
      return new GitIgnored([...own, ...patternsIn(folder, '.git/info/exclude')], listTracked(folder), false);
    if (this.isFolderIgnored || isIgnoredBy(this.patterns, folder, true))
      return new GitIgnored([], this.tracked, true);
    return new GitIgnored(
      [...own, ...this.patterns.map((each) => each.reincluding(folder))],
      this.tracked,
      false,
    );
  }

  has(path: string, isFolder: boolean): boolean {
    return (
      (this.isFolderIgnored || isIgnoredBy(this.patterns, path, isFolder)) && !this.tracked.has(resolve(path))
    );
  }
}
