import { mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { buildCommit, findCommit } from './base.js';
import { formatResult, HEADING, type Result } from './result.js';
import { documents } from './suites/documents.js';
import { files } from './suites/files.js';
import { functions } from './suites/functions.js';
import { literals } from './suites/literals.js';
import { memory } from './suites/memory.js';
import { pictures } from './suites/pictures.js';
import { size } from './suites/size.js';
import { startUp } from './suites/start-up.js';

/** `folder` is for its files, and `base` is the root of the earlier commit. */
type Suite = (folder: string, base: string) => Iterable<Result> | AsyncIterable<Result>;

const SUITES = new Map<string, Suite>(
  Object.entries({ functions, size, literals, 'start-up': startUp, files, documents, pictures, memory }),
);

function refuse(message: string): never {
  console.error(`${message}\nUsage: bench [--base COMMIT] [${[...SUITES.keys()].join('] [')}]`);
  process.exit(2);
}

function readArguments(): { names: string[]; baseName: string } {
  try {
    const { values, positionals } = parseArgs({
      options: { base: { type: 'string', default: 'main' } },
      allowPositionals: true,
    });
    return { names: positionals.length > 0 ? positionals : [...SUITES.keys()], baseName: values.base };
  } catch (error) {
    return refuse((error as Error).message);
  }
}

const { names, baseName } = readArguments();
for (const name of names) if (!SUITES.has(name)) refuse(`There is no suite "${name}".`);
// Sizes are exact, and need no base.
const commit = names.every((name) => name === 'size')
  ? undefined
  : (findCommit(baseName) ?? refuse(`git has no commit "${baseName}" to compare with.`));

const machine = `${process.platform} ${process.arch}, ${cpus().length} × ${cpus()[0]?.model ?? 'CPU'}`;
console.log(`Node ${process.version}, ${machine}${commit ? `. The base is ${commit}.` : ''}\n`);
const folder = mkdtempSync(join(tmpdir(), 'taiwan-id-bench-'));
try {
  const base = commit ? buildCommit(commit, folder) : '';
  console.log(HEADING);
  for (const name of new Set(names)) {
    for await (const result of SUITES.get(name)?.(folder, base) ?? []) {
      console.log(formatResult(result));
      if (!result.threshold.isMet) process.exitCode = 1;
    }
  }
} finally {
  await rm(folder, { recursive: true });
}
