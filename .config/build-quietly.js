// Builds for a script that has output of its own. turbo's is shown only on failure, and it gets no stdin.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';

const turbo = createRequire(import.meta.url).resolve('turbo/bin/turbo');
const { status, stdout, stderr } = spawnSync(
  process.execPath,
  [turbo, 'run', 'build', ...process.argv.slice(2)],
  {
    stdio: ['ignore', 'pipe', 'pipe'],
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1' },
    encoding: 'utf8',
  },
);
if (status !== 0) {
  console.error(stdout + stderr);
  process.exitCode = 2;
}
