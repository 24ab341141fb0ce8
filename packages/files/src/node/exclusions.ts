import { existsSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { GitIgnored } from './git-ignored.js';
import { leavesOut, Patterns } from './patterns.js';

/** What to leave out below one folder. */
export class Exclusions {
  private constructor(
    private readonly own: readonly Patterns[],
    private readonly git: GitIgnored | undefined,
  ) {}

  /** `exclude` is relative to the path that was named, and also to the working folder, as results are shown. */
  static under(root: string, exclude: readonly string[], gitignore: boolean): Exclusions {
    const isOutside = relative('.', root).startsWith('..');
    const bases = [resolve(root), isOutside ? dirname(resolve(root)) : resolve()];
    return new Exclusions(
      bases.map((base) => Patterns.of(base, exclude, 'characters')),
      gitignore && existsSync(`${root}/.`) ? GitIgnored.above(resolve(root)) : undefined,
    );
  }

  inside(folder: string): Exclusions {
    return this.git ? new Exclusions(this.own, this.git.inside(folder)) : this;
  }

  isExcluded(path: string, isFolder: boolean): boolean {
    return leavesOut(this.own, path, isFolder);
  }

  isIgnored(path: string, isFolder: boolean): boolean {
    return this.git?.has(path, isFolder) ?? false;
  }
}
