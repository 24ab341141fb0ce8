// The option `keep`. A pattern that matches too much would publish what no one has looked at, so where `exclude`
// takes every meaning of a line, this takes the narrowest that matches a file.
import { resolve } from 'node:path';
import { pathInside } from '../path-inside.js';
import { asGitignoreLines, IS_WINDOWS } from '../windows.js';
import { withPlainBrackets } from './exclusions.js';
import { Patterns } from './patterns.js';
import type { WalkedFile } from './walk.js';

const MASK = '****';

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
  const countMatches = (line: string): number => {
    const alone = patternsOf([line]);
    return all.filter(({ name, kind }) => !kind && alone.ignores(name, false)).length;
  };
  const chosen = keep.map((pattern) =>
    asGitignoreLines(pattern).flatMap((line) => {
      const negation = line.startsWith('!') ? '!' : '';
      // A name from the record has a mask, which is no wildcard, and which two people's files may share.
      const isMasked = !negation && line.includes(MASK);
      const own = isMasked ? line.replaceAll(MASK, '????') : line.slice(negation.length);
      const meaning = meaningsOf(own, root).find((each) => countMatches(each) > 0);
      if (isMasked && meaning && countMatches(meaning) > 1) return [];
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
