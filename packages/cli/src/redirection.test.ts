// What a shell can do to the command's input and output.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, lstatSync, openSync, readFileSync, writeSync } from 'node:fs';
import { BIN, folderWith } from '../test/harness.js';

const LINE = 'id=A123456789\n';
const MASKED = 'id=A12345****\n';
const onPosix = process.platform === 'win32' ? test.skip : test;

function shell(script, files = { log: LINE }) {
  const path = folderWith(files);
  const result = spawnSync('sh', ['-c', `tool() { "$0" "$BIN" "$@"; }; ${script}`, process.execPath], {
    cwd: path(),
    env: { ...process.env, BIN },
    encoding: 'utf8',
  });
  return { ...result, path, read: (name) => readFileSync(path(name), 'utf8') };
}

onPosix.each(['redact log > out', 'redact log --output out', 'scan log > out'])(
  '%s exits with 2 if the file cannot grow',
  (command) => {
    expect(shell(`ulimit -f 1; tool ${command}`, { log: LINE.repeat(200) })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('size limit'),
    });
  },
);

onPosix.each(['/dev/stdout >>', '/dev/fd/3 3>>', '/dev/stderr 2>>'])('--output %s appends', (redirection) => {
  const { status, read } = shell(`echo before > out; tool redact log --output ${redirection} out`);
  expect([status, read('out')]).toEqual([0, `before\n${MASKED}`]);
});

onPosix('a folder as stdin is named, and the output stays whole', () => {
  const { status, stderr, read } = shell('tool redact --output log < .');
  expect([status, stderr, read('log')]).toEqual([2, '-: it is a folder\n', LINE]);
});

onPosix('a dangling link is followed', () => {
  const { path, read } = shell('ln -s real link; tool redact log --output link');
  expect([lstatSync(path('link')).isSymbolicLink(), read('real')]).toEqual([true, MASKED]);
});

(spawnSync('setfacl', ['--version']).status === 0 ? test : test.skip).each([
  'chmod 600 log; setfacl -m u:1234:rw log',
  'chmod 640 log; setfacl -d -m u:1234:rw .',
])('access does not change after %s', (setUp) => {
  const { status, read } = shell(
    `set -e; ${setUp}; getfacl log > before; tool redact log --output log; getfacl log > after`,
  );
  expect([status, read('log'), read('after')]).toEqual([0, MASKED, read('before')]);
});

onPosix.each(['redact log >> log', 'redact < log >> log', 'check log >> log'])('%s is refused', (command) => {
  const { status, stderr, read } = shell(`tool ${command}`);
  expect([status, stderr, read('log')]).toEqual([
    2,
    expect.stringContaining('the output is going to it'),
    LINE,
  ]);
});

onPosix('scan passes over its own report', () => {
  const { status, stderr, read } = shell('tool scan . --reveal > report', { log: LINE.repeat(5000) });
  expect([status, read('report').split('\n').length]).toEqual([1, 5001]);
  expect(stderr).toContain('report: not read');
});

onPosix('a quiet named pipe does not keep the process alive once stdout has closed', async () => {
  const { path } = shell('mkfifo pipe');
  const writer = openSync(path('pipe'), 'r+');
  const child = spawn(process.execPath, [BIN, 'redact', path('pipe')]);
  child.stdout.destroy();
  writeSync(writer, LINE);
  expect(await once(child, 'exit')).toEqual([0, null]);
  closeSync(writer);
});
