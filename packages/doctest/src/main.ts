#!/usr/bin/env node
import { mkdtempSync, readdirSync, realpathSync, rmdirSync, unlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import manifest from '../package.json' with { type: 'json' };

const HELP = `taiwan-id-doctest [FOLDER] [options]

Runs the examples in a package's README, docs/ and @example comments as tests.
FOLDER is a package or a workspace's root; by default, the working folder.
Build first: an example imports the package by its name, as its users do.

  double(2); // => 4
  double(-1); // throws RangeError
  double('1'); // compile error: not assignable

Options:
      --component NAME  Only this package, folder name or "root"; repeatable
      --verbose         List the examples that pass or are skipped too
  -h, --help            Show help
      --version         Show the version

Settings go under "doctest" in package.json: sources, modules, compilerOptions,
preload, strict and requireExamples. This package's README explains them.

Exit codes: 0 all passed, 1 an example failed, 2 nothing could be run.`;

async function main(): Promise<number> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      component: { type: 'string', multiple: true },
      verbose: { type: 'boolean', default: false },
      help: { type: 'boolean', short: 'h' },
      version: { type: 'boolean' },
    },
  });
  if (values.help ?? values.version) {
    console.log(values.help ? HELP : manifest.version);
    return 0;
  }
  if (positionals.length > 1) throw new Error('Give one folder at most.');

  // Only now, since the compiler takes a while to load.
  const [{ discover }, { plan }, { runAll }] = await Promise.all([
    import('./discover.js'),
    import('./plan.js'),
    import('./run-all.js'),
  ]);
  const root = resolve(positionals[0] ?? '');
  const components = discover(root, values.component);
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'doctest-')));
  process.on('exit', () => {
    process.chdir(root);
    removeFolder(scratch);
  });
  return (await runAll(plan(components, root, scratch), values.verbose)) ? 0 : 1;
}

/** An exit cannot wait for `rm`, and `rmSync` fails on Windows under a user's name that is not ASCII. */
function removeFolder(folder: string): void {
  for (const entry of readdirSync(folder, { withFileTypes: true }))
    (entry.isDirectory() ? removeFolder : unlinkSync)(join(folder, entry.name));
  rmdirSync(folder);
}

const exitCode = await main().catch((error: unknown) => {
  console.error(`taiwan-id-doctest: ${(error as Error).message}`);
  return 2;
});
// An example may have left a timer or a server running.
process.stdout.write('', () => process.exit(exitCode));
