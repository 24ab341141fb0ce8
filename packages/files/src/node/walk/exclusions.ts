import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { GitIgnored } from './git-ignored.js';
import { pathInside } from '../path-inside.js';
import { isIgnoredBy, Patterns } from './patterns.js';
import { asGitignoreLines, IS_WINDOWS } from '../windows.js';

/** Such as `*` and `*.*`. They name nothing, so they stand for what a folder holds, and not for the folder itself. */
const ONLY_WILDCARDS = /^(?:\.?\/|\*\*\/)?\*[*.]*\/?$/;
const OPENING_BRACKET = /(?<!\\)\[/g;
/** Enough for every mix of eight pairs of brackets, and for any two sets in a name that has fifteen pairs. */
const MOST_READINGS = 256;

/** What to leave out below one folder. */
export class Exclusions {
  private constructor(
    private readonly own: readonly Patterns[],
    private readonly git: GitIgnored | undefined,
  ) {}

  /**
   * `exclude` is relative to the path that was named, and also to the working folder, as results are shown.
   * `isNarrow` reads its brackets as those of a `!` line are read.
   */
  static under(root: string, exclude: readonly string[], gitignore: boolean, isNarrow = false): Exclusions {
    const outer = pathInside('.', root) === undefined ? dirname(resolve(root)) : resolve();
    const bases = [resolve(root), outer];
    const isFolder = existsSync(`${root}/.`);
    const lines = withNamedLast(exclude.flatMap(asGitignoreLines));
    const anchored = new Set(lines.filter((line) => isAnchoredIn(bases, line)));
    const patternsFor = (base: string): string[] => {
      const way = pathInside(base, isFolder ? root : dirname(root));
      return lines.flatMap((line) =>
        way && ONLY_WILDCARDS.test(line)
          ? `/${way.replace(/[\\[*?]/g, '\\$&')}/${line.replace(/^\.?\//, '')}`
          : [...readAsPattern(line, isNarrow), ...(anchored.has(line) ? [] : readAsPath(line, base))],
      );
    };
    return new Exclusions(
      bases.map((base) => Patterns.of(base, patternsFor(base), { ignoresCase: IS_WINDOWS })),
      gitignore && isFolder ? GitIgnored.above(resolve(root)) : undefined,
    );
  }

  inside(folder: string): Exclusions {
    return this.git ? new Exclusions(this.own, this.git.inside(folder)) : this;
  }

  isExcluded(path: string, isFolder: boolean): boolean {
    return isIgnoredBy(this.own, path, isFolder);
  }

  isIgnored(path: string, isFolder: boolean): boolean {
    return this.git?.has(path, isFolder) ?? false;
  }
}

/** After `*`, a `!*.txt` is to bring back what that took, and not a file that was named outright before it. */
function withNamedLast(lines: readonly string[]): readonly string[] {
  if (!lines.some((line) => ONLY_WILDCARDS.test(line))) return lines;
  const named = lines.filter((line) => !/[*?]/.test(line));
  return [...lines, ...named.slice(named.findLastIndex((line) => line.startsWith('!')) + 1)];
}

/** A `!` line gets no mixed readings, by which `![公開][2024]*` would bring back `[公開]2023薪資.txt`. */
function readAsPattern(line: string, isNarrow: boolean): string[] {
  return isNarrow || line.startsWith('!')
    ? [...new Set([line, withPlainBrackets(line)])]
    : withMixedBrackets(line);
}

/** Brackets are a set of characters to git, but are usual in names. `[機密]*202[34].docx` has a pair of each kind. */
function withMixedBrackets(line: string): string[] {
  const [start, ...pieces] = line.split(OPENING_BRACKET);
  // A bit for each pair that is plain. The loop meets what it adds, so the least mixed readings come first.
  const mixes = new Set([0n, 2n ** BigInt(pieces.length) - 1n]);
  for (const mix of mixes)
    for (let at = 0n; at < pieces.length && mixes.size < MOST_READINGS; at++) mixes.add(mix ^ (1n << at));
  return [...mixes].map(
    (mix) => start! + pieces.map((piece, at) => ((mix >> BigInt(at)) & 1n ? '\\[' : '[') + piece).join(''),
  );
}

export function withPlainBrackets(line: string): string {
  return line.replace(OPENING_BRACKET, '\\[');
}

/**
 * A line may be meant as a path: a shell completes `./hr`, and a dragged folder gives its whole path. As patterns,
 * those match nothing, so this gives the ones that do.
 */
function readAsPath(line: string, base: string): string[] {
  const [negation, path] = line.startsWith('!') ? ['!', line.slice(1)] : ['', line];
  const folderMark = path.endsWith('/') ? '/' : '';
  return [resolve(base, path), resolve(path)].flatMap((whole) => {
    const inside = path && pathInside(base, whole);
    return inside ? `${negation}/${inside.replace(/[\\[]/g, '\\$&')}${folderMark}` : [];
  });
}

/** In a project at /app that has a folder app, `/app/*` is a pattern for that folder, and not a path to everything. */
function isAnchoredIn(bases: readonly string[], line: string): boolean {
  const first = /^!?\/([^/]+)/.exec(line)?.[1];
  return first !== undefined && bases.some((base) => existsSync(resolve(base, first)));
}
