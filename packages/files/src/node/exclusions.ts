import { existsSync, readFileSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';

/** Patterns in gitignore's syntax, and the folder that they are relative to. */
interface Rules {
  readonly base: string;
  readonly patterns: Ignore;
}

const compile = (patterns: string | readonly string[]): Ignore =>
  ignore({ ignorecase: false, allowRelativePaths: true }).add(patterns);

/** `undefined` if the rules say nothing of this path. */
function verdictOf({ base, patterns }: Rules, path: string, isFolder: boolean): boolean | undefined {
  const inside = relative(base, path).replaceAll(sep, '/');
  if (inside === '' || inside === '..' || inside.startsWith('../') || isAbsolute(inside)) return undefined;
  const { ignored, unignored } = patterns.test(isFolder ? `${inside}/` : inside);
  return ignored || unignored ? ignored : undefined;
}

/** The first rules that speak of the path decide. */
function leavesOut(all: readonly Rules[], path: string, isFolder: boolean): boolean {
  for (const rules of all) {
    const verdict = verdictOf(rules, path, isFolder);
    if (verdict !== undefined) return verdict;
  }
  return false;
}

function rulesInFile(base: string, file: string): Rules[] {
  try {
    return [{ base, patterns: compile(readFileSync(join(base, file), 'utf8')) }];
  } catch {
    // Without it, more is scanned and not less.
    return [];
  }
}

/** What to leave out below one folder. */
export class Exclusions {
  private constructor(
    private readonly own: readonly Rules[],
    /** Innermost first; `undefined` if .gitignore files are not read. */
    private readonly git: readonly Rules[] | undefined,
  ) {}

  /** `exclude` is relative to the path that was named, and also to the working folder, as results are shown. */
  static under(root: string, exclude: readonly string[], gitignore: boolean): Exclusions {
    const patterns = compile(exclude);
    const isOutside = relative('.', root).startsWith('..');
    const own = [resolve(root), isOutside ? dirname(resolve(root)) : resolve()].map((base) => ({
      base,
      patterns,
    }));
    return new Exclusions(own, gitignore ? rulesAbove(resolve(root)) : undefined);
  }

  inside(folder: string): Exclusions {
    return this.git ? new Exclusions(this.own, [...rulesInFile(folder, '.gitignore'), ...this.git]) : this;
  }

  isExcluded(path: string, isFolder: boolean): boolean {
    return leavesOut(this.own, path, isFolder);
  }

  isIgnored(path: string, isFolder: boolean): boolean {
    return leavesOut(this.git ?? [], path, isFolder);
  }
}

/** From the folders above this one, up to the repository's root. None if it is in no repository. */
function rulesAbove(folder: string, below: Rules[] = []): Rules[] {
  if (existsSync(join(folder, '.git'))) return [...below, ...rulesInFile(folder, '.git/info/exclude')];
  const parent = dirname(folder);
  return parent === folder ? [] : rulesAbove(parent, [...below, ...rulesInFile(parent, '.gitignore')]);
}
