// The earlier commit that this checkout is timed against. A peer's speed depends on the machine, and so cannot show a
// regression; our own earlier code, run in turns with this, can.
import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const THIS_CHECKOUT: string = fileURLToPath(new URL('../../..', import.meta.url));

/** `undefined` if the repository has no such commit. */
export function findCommit(name: string): string | undefined {
  try {
    return run(THIS_CHECKOUT, 'git', 'rev-parse', '--verify', '--short', `${name}^{commit}`).trim();
  } catch {
    return undefined;
  }
}

/** Returns the root of a built copy, in `folder`. */
export function buildCommit(commit: string, folder: string): string {
  const [root, archive] = [join(folder, 'base'), join(folder, 'base.tar')];
  mkdirSync(root);
  run(THIS_CHECKOUT, 'git', 'archive', '--output', archive, commit);
  run(root, 'tar', '-xf', archive);
  run(root, 'pnpm', 'install', '--frozen-lockfile', '--prefer-offline');
  run(root, 'pnpm', 'build:quietly');
  return root;
}

function run(cwd: string, program: string, ...args: string[]): string {
  return execFileSync(program, args, { cwd, stdio: 'pipe', encoding: 'utf8' });
}
