import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const SCRIPT = fileURLToPath(new URL('python.py', import.meta.url));
const run = (work, jobs) =>
  JSON.parse(execFileSync('python3', [SCRIPT, work], { input: JSON.stringify(jobs) }));

export const write = (jobs) => run('write', jobs).map((data) => Buffer.from(data, 'base64'));
export const read = (format, files) =>
  run(
    'read',
    files.map((bytes) => ({ format, data: bytes.toString('base64') })),
  );
