// The option `keep`. A pattern that matches too much would publish what no one has looked at, so where `exclude`
// takes every meaning of a line, this takes the narrowest that matches a file.
import { resolve } from 'node:path';
import { pathInside } from '../path-inside.js';
import { asGitignoreLines, IS_WINDOWS } from '../windows.js';
import { withPlainBrackets } from './exclusions.js';
import { Patterns } from './patterns.js';
import type { WalkedFile } from './walk.js';

interface Approved {
  readonly has: (name: string) => boolean;
  readonly unmatched: readonly string[];
}

/** From the narrowest: a path as reports show it or a shell completes it, and then a pattern inside the folder. */
function meaningsOf(line: string, root: string): string[] {
  const bases = /^(?!\*\*).*\/./.test(line) ? ['.', root, `${root}/..`] : [];
  const anchored = bases.flatMap((base) => {
    const path = pathInside(root, resolve(base, line));
    return path ? `/${path}` : [];
  });
  return [...anchored, line].flatMap((each) => [withPlainBrackets(each), each]);
}

export function approvedBy(keep: readonly string[], root: string, all: readonly WalkedFile[]): Approved {
  const patternsOf = (lines: readonly string[]): Patterns =>
    Patterns.of(resolve(root), lines, { ignoresCase: IS_WINDOWS });
  const matchesAny = (line: string): boolean => {
    const alone = patternsOf([line]);
    return all.some(({ name, kind }) => !kind && alone.ignores(name, false));
  };
  const chosen = keep.map((pattern) =>
    asGitignoreLines(pattern).flatMap((line) => {
      const negation = line.startsWith('!') ? '!' : '';
      const meaning = meaningsOf(line.slice(negation.length), root).find(matchesAny);
      return meaning === undefined ? [] : negation + meaning;
    }),
  );
  // To git, nothing inside a folder that matched can be taken back. Here the last line that matches a file decides.
  const rules = chosen.flat().map((line) => ({
    approves: !line.startsWith('!'),
    patterns: patternsOf([line.replace(/^!/, '')]),
  }));
  return {
    has: (name) => rules.findLast(({ patterns }) => patterns.ignores(name, false))?.approves ?? false,
    unmatched: keep.filter((_, index) => chosen[index]!.length === 0),
  };
}
