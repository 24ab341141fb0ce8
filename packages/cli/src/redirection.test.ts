// What a shell can do to the command's input and output.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, lstatSync, openSync, readdirSync, readFileSync, writeSync } from 'node:fs';
import { fixture } from '../../files/test/fixture.js';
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

describe('a file that another process changes', () => {
  /** Has a shell run $CHANGE once, just before the command first calls the method $AT of a file that it writes. */
  const PRELOAD = `
    const { promises } = require('node:fs');
    const { open } = promises;
    let { CHANGE: change, AT: at } = process.env;
    promises.open = async (...args) => {
      const file = await open(...args);
      const method = file[at].bind(file);
      file[at] = (...given) => {
        require('node:child_process').execSync(change);
        change = 'true';
        return method(...given);
      };
      return file;
    };`;
  const MAIL = `From a@example.com Mon Mar  2 10:00:00 2026\nMessage-ID: <1@example.com>\n\n${LINE}\n`;
  const changing = (change, at, command, files) =>
    shell(`export CHANGE='${change}' AT=${at} NODE_OPTIONS='-r ./preload.cjs'; ${command}`, {
      ...files,
      'preload.cjs': PRELOAD,
    });
  const REFUSED = { status: 2, stderr: expect.stringContaining('f: it changed while it was being read') };

  onPosix.each([
    ['a mailbox', 'cat new >> f', MAIL, MAIL + MAIL],
    ['a document', 'mv new f', fixture('letter.docx'), MAIL],
  ])('%s keeps what is written to it at the last moment', (_, change, f, expected) => {
    for (const command of ['tool redact f -o f', 'cat f | tool redact -o f']) {
      const result = changing(change, 'sync', command, { f, new: MAIL });
      expect([result, result.read('f')]).toMatchObject([REFUSED, expected]);
      expect(readdirSync(result.path()).filter((name) => name.endsWith('.tmp'))).toEqual([]);
    }
  });

  onPosix.each([
    ['tool redact in/f -o out', 'f: it changed'],
    ['tool redact -o out < in/f', '-: it changed'],
    ['tool redact in -o .', 'f: left out: it changed'],
  ])('%s gives no part of a log that is emptied', (command, message) => {
    const result = changing(': > in/f', 'writeFile', command, {
      'in/f': `${'.'.repeat(99)} ${LINE}`.repeat(90_000),
    });
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
    expect(readdirSync(result.path())).toEqual(['in', 'preload.cjs']);
  });
});
