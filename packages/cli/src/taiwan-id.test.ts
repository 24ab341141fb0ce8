import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, openSync, readdirSync, readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { BIN, ENCODINGS, folderWith } from '../test/harness.js';
import { workbook } from '../../files/test/workbook.js';

const runBin = (args, options) =>
  spawnSync(process.execPath, [BIN, ...args], { encoding: 'utf8', ...options });
const start = (...args) => spawn(process.execPath, [BIN, ...args]);

test('the system locale changes nothing', () => {
  const env = { LANG: 'zh_TW.UTF-8', LC_ALL: 'zh_TW.UTF-8' };
  expect(runBin(['decode', 'A123456789'], { env })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Gender: Male'),
  });
  expect(runBin(['decode', '--nope'], { env })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Unknown argument'),
  });
});

test.each([
  ['check', 'A123456780\n', 1],
  ['check', workbook({ a: [['A123456789']] }), 0],
  ['scan', 'A123456789', 1],
])('the bundle loads all that %s needs (%#)', (command, input, status) => {
  expect(runBin([command, '--json'], { input })).toMatchObject({ status, stderr: '' });
});

test.each([
  [['generate', '--count', '900000000'], 0],
  [['scan', folderWith({ log: 'A123456789\n'.repeat(200_000) })('log')], 1],
])('a closed pipe ends a run quietly, with the exit code so far (%#)', async (args, status) => {
  const child = start(...args);
  const stderr = child.stderr.toArray();
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect([await once(child, 'close'), await stderr]).toEqual([[status, null], []]);
});

(existsSync('/dev/full') ? test : test.skip)('a full disk is named', () => {
  const result = runBin(['generate'], { stdio: ['ignore', openSync('/dev/full', 'w'), 'pipe'] });
  expect(result).toMatchObject({
    status: 2,
    stderr: 'taiwan-id: cannot write to stdout: the disk is full\n',
  });
});

test.each(['UTF-8', 'Big5'])('redact passes %s lines on while its pipe is open', async (name) => {
  const encode = ENCODINGS[name];
  const child = start('redact');
  const chunks = child.stdout[Symbol.asyncIterator]();
  for (const prefix of ['id=', '證件字']) {
    child.stdin.write(encode(`${prefix}A123456789\n`));
    const expected = encode(`${prefix}A12345****\n`);
    let received = Buffer.alloc(0);
    while (received.length < expected.length)
      received = Buffer.concat([received, (await chunks.next()).value]);
    expect(received).toEqual(expected);
  }
  child.stdin.end();
  expect(await once(child, 'exit')).toEqual([0, null]);
});

(process.platform === 'win32' ? test.skip : test).each(['SIGINT', 'SIGTERM'])(
  '%s leaves the output file whole, and no draft',
  async (signal) => {
    const path = folderWith({ out: 'before' });
    const child = start('redact', '--output', path('out'));
    child.stdin.write('A123456789\n');
    while (readdirSync(path()).length < 2) await setTimeout(10);
    child.kill(signal);
    expect(await once(child, 'exit')).toEqual([null, signal]);
    expect([readdirSync(path()), readFileSync(path('out'), 'utf8')]).toEqual([['out'], 'before']);
  },
);

test.each(['', 'generate', 'check', 'scan', 'redact'])('Chinese help keeps its columns (%s)', (command) => {
  const { stdout } = runBin([command, '--help', '--language', 'zh-TW'].filter(Boolean));
  const width = (text) => text.replace(/[^ -~]/g, '  ').length;
  const lines = stdout.split('\n');
  expect(stdout).not.toMatch(/Options|Examples|boolean|string|default/);
  expect(Math.max(...lines.map(width))).toBe(80);
  expect(new Set(lines.filter((line) => /\[(開關|文字)\]/.test(line)).map(width))).toEqual(new Set([80]));
});
