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
  readonly names: ReadonlySet<string>;
  readonly unmatched: readonly string[];
}

/** From the narrowest: a path as reports show it or a shell completes it, and then a pattern inside the folder. */
function meaningsOf(line: string, root: string): string[] {
  const bases = /^(?!\*\*).*\/./.test(line) ? ['.', root, `${root}/..`] : [];
  const anchored = bases.flatMap((base) => {
    const path = pathInside(root, resolve(base, line));
    return path ? `/${path}` : [];
  });
  return [...new Set([...anchored, line].flatMap((each) => [withPlainBrackets(each), each]))];
}

export function approvedBy(keep: readonly string[], root: string, all: readonly WalkedFile[]): Approved {
  const files = all.flatMap(({ name, kind }) => (kind ? [] : name));
  function filesMatching(line: string): string[] {
    for (const meaning of meaningsOf(line, root)) {
      const patterns = Patterns.of(resolve(root), [meaning], { ignoresCase: IS_WINDOWS });
      const matched = files.filter((name) => patterns.ignores(name, false));
      if (matched.length > 0) return matched;
    }
    return [];
  }
  function filesNamedBy(line: string): string[] {
    if (line.startsWith('!')) return filesMatching(line.slice(1));
    // A name from the record has a mask, which is no wildcard, and which two people's files may share.
    const matched = filesMatching(line.replaceAll(MASK, '????'));
    return line.includes(MASK) && matched.length > 1 ? [] : matched;
  }

  const [names, matched] = [new Set<string>(), new Set<string>()];
  // To git, nothing inside a folder that matched can be taken back. Here the last line that matches a file decides.
  for (const pattern of keep) {
    for (const line of asGitignoreLines(pattern)) {
      for (const name of filesNamedBy(line)) {
        matched.add(pattern);
        if (line.startsWith('!')) names.delete(name);
        else names.add(name);
      }
    }
  }
  return { names, unmatched: keep.filter((pattern) => !matched.has(pattern)) };
}
