import { mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { formatResult, HEADING, type Result } from './result.js';
import { documents } from './suites/documents.js';
import { files } from './suites/files.js';
import { functions } from './suites/functions.js';
import { literals } from './suites/literals.js';
import { memory } from './suites/memory.js';
import { pictures } from './suites/pictures.js';
import { size } from './suites/size.js';
import { startUp } from './suites/start-up.js';

const SUITES = new Map<string, (folder: string) => Iterable<Result>>(
  Object.entries({ functions, size, literals, 'start-up': startUp, files, documents, pictures, memory }),
);

const names = process.argv.length > 2 ? process.argv.slice(2) : [...SUITES.keys()];
if (names.some((name) => !SUITES.has(name))) {
  console.error(`The suites are: ${[...SUITES.keys()].join(', ')}.`);
  process.exit(2);
}

console.log(
  `Node ${process.version}, ${process.platform} ${process.arch}, ${cpus().length} × ${cpus()[0]?.model ?? 'CPU'}\n`,
);
console.log(HEADING);
const folder = mkdtempSync(join(tmpdir(), 'taiwan-id-bench-'));
try {
  for (const name of new Set(names)) {
    for (const result of SUITES.get(name)?.(folder) ?? []) {
      console.log(formatResult(result));
      if (result.threshold?.isMet === false) process.exitCode = 1;
    }
  }
} finally {
  await rm(folder, { recursive: true });
}
