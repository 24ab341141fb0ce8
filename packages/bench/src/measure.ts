import { spawnSync } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

export type CommandLine = readonly [program: string, ...args: string[]];

export const resolve: (name: string) => string = createRequire(import.meta.url).resolve;

/** By its path: as a dependency, the command would be linked before it is built, and pnpm warns of that. */
const COMMAND = fileURLToPath(new URL('../../cli/dist/taiwan-id.cjs', import.meta.url));

export function ourCommand(...args: string[]): CommandLine {
  return [process.execPath, COMMAND, ...args];
}

export function programPath(name: string): string {
  return fileURLToPath(new URL(`programs/${name}.mjs`, import.meta.url));
}

/** Median milliseconds of each contender. They take turns, so a busy moment falls on all alike. */
export function race<const Contenders extends readonly (() => unknown)[]>(
  rounds: number,
  contenders: Contenders,
): { [Index in keyof Contenders]: number } {
  const times = contenders.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    contenders.forEach((contender, index) => {
      const start = performance.now();
      contender();
      times[index]?.push(performance.now() - start);
    });
  }
  return times.map((each) => each.sort((left, right) => left - right)[rounds >> 1]) as never;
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
