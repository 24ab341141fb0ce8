import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { discover } from './discover.js';

// A library in an example may keep a timer for a few seconds, which is no cause for a warning.
const JEST_FLAGS = ['--verbose=false', '--openHandlesTimeout=15000', '--testMatch', '**/*.doctest.ts'];

try {
  const { component: selected = [] } = parseArgs({
    options: { component: { type: 'string', multiple: true } },
  }).values;
  const root = process.cwd();
  // A bad name or key reads better here than from inside jest.
  discover(root, selected);
  const jest = createRequire(import.meta.url).resolve('jest/bin/jest');
  const { status } = spawnSync(process.execPath, ['--experimental-vm-modules', jest, ...JEST_FLAGS], {
    cwd: fileURLToPath(new URL('..', import.meta.url)),
    env: { ...process.env, DOCTEST: JSON.stringify({ root, selected }) },
    stdio: 'inherit',
  });
  process.exitCode = status ?? 1;
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 2;
}
