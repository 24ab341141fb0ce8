import { spawnSync } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { THIS_CHECKOUT } from './base.js';

export type CommandLine = readonly [program: string, ...args: string[]];

export const resolve: (name: string) => string = createRequire(import.meta.url).resolve;

/** By its path: as a dependency, the command would be linked before it is built, and pnpm warns of that. */
export function ourCommand(args: readonly string[], root: string = THIS_CHECKOUT): CommandLine {
  return [process.execPath, join(root, 'packages/cli/dist/taiwan-id.cjs'), ...args];
}

/** Runs of the command, from this checkout and from the base. */
export function withBase(
  base: string,
  args: readonly string[],
  output: string,
): [() => string, () => string] {
  return [() => execute(ourCommand(args), output), () => execute(ourCommand(args, base), output)];
}

export function programPath(name: string): string {
  return fileURLToPath(new URL(`programs/${name}.mjs`, import.meta.url));
}

/** Runs a whole process with its stdout going to a file, and returns its stderr. */
export function execute([program, ...args]: CommandLine, outputPath: string): string {
  const output = openSync(outputPath, 'w');
  // Both would slow Node's start-up, and so flatter the ratio to it.
  const env = { ...process.env, NODE_OPTIONS: undefined, NODE_EXTRA_CA_CERTS: undefined };
  const { status, stderr, error } = spawnSync(program, args, {
    stdio: ['ignore', output, 'pipe'],
    env,
    encoding: 'utf8',
  });
  closeSync(output);
  if (status !== 0 && status !== 1) throw error ?? new Error(`${args.join(' ')} failed: ${stderr}`);
  return stderr;
}

export function requireSame(work: string, ours: readonly unknown[], theirs: readonly unknown[]): void {
  if (
    ours.length === 0 ||
    ours.length !== theirs.length ||
    ours.some((answer, index) => answer !== theirs[index])
  ) {
    throw new Error(`${work}: the answers differ, so the times would mean nothing.`);
  }
}
