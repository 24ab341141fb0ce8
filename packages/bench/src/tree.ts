import { appendFileSync, copyFileSync, mkdirSync, readdirSync, statSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { numbers } from './data.js';

const [FILES, BYTES] = [20_000, 500e6];
const INSTALLED = fileURLToPath(new URL('../../../node_modules/.pnpm', import.meta.url));
const PLANTED = '.planted.md';

function* filesBelow(folder: string): Generator<string> {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) yield* filesBelow(join(folder, entry.name));
    else if (entry.isFile()) yield join(folder, entry.name);
  }
}

/** Real files: an even sample of this workspace's installed packages, with a number added to each README. */
export function copyInstalledPackages(target: string): { count: number; megabytes: number } {
  const all = Array.from(filesBelow(INSTALLED), (path) => ({ path, size: statSync(path).size }));
  const chosen = new Set(
    all.filter(
      (_, index) => Math.floor((index * FILES) / all.length) > Math.floor(((index - 1) * FILES) / all.length),
    ),
  );
  let bytes = [...chosen].reduce((sum, { size }) => sum + size, 0);
  // The largest of the rest make up the size.
  for (const file of all.toSorted((left, right) => right.size - left.size)) {
    if (chosen.has(file) || file.size < 1e5 || bytes + file.size > BYTES) continue;
    chosen.add(file);
    bytes += file.size;
  }

  const ids = numbers(FILES);
  for (const { path } of chosen) {
    const isReadme = path.endsWith('README.md');
    // scan passes over folders of that name.
    const copy =
      join(target, relative(INSTALLED, path).replaceAll('node_modules', 'modules')) +
      (isReadme ? PLANTED : '');
    mkdirSync(dirname(copy), { recursive: true });
    copyFileSync(path, copy);
    if (isReadme) appendFileSync(copy, `\nplanted ${ids.next().value ?? ''}\n`);
  }
  return { count: chosen.size, megabytes: Math.round(bytes / 1e6) };
}

/** The last line reported in each file that has a planted number. ripgrep also reports look-alikes above it. */
export function plantedIn(output: string): string[] {
  const last = new Map(
    Array.from(output.matchAll(/^(.*\.planted\.md):(\d+):/gm), ([place, file]) => [file, place]),
  );
  return [...last.values()].sort();
}
