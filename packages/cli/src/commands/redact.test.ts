import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { fixture } from '../../../files/test/fixture.js';
import { zip } from '../../../files/test/workbook.js';
import { cli, ENCODINGS, folderWith } from '../../test/harness.js';

const { Big5 } = ENCODINGS;

test.each(Object.entries(ENCODINGS))('--with is written in %s', async (_, encode) => {
  const { bytes } = await cli('redact --with [證號]', encode('證件字A123456789\r\n客戶ａ１２３４５６７８９'));
  expect(bytes).toEqual(encode('證件字[證號]\r\n客戶[證號]'));
});

test('--with may be empty or look like a number', async () => {
  expect((await cli('redact --with=', '<A123456789>')).stdout).toBe('<>');
  expect((await cli('redact --with 007', '<A123456789>')).stdout).toBe('<007>');
});

test('a Chinese replacement never mixes encodings', async () => {
  const text = (id) => Big5(`${id}\n${'ascii\n'.repeat(100)}服務啟動`);
  const path = folderWith({ log: text('A123456789') });
  expect((await cli(['redact', path('log'), '--with', '密'])).bytes).toEqual(text('密'));
  expect(await cli('redact --with 密', text('A123456789'))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--encoding big5'),
  });
});

test('--output may be the input, through a link, and keeps its permissions', async () => {
  const path = folderWith({ log: 'id=A123456789\n' });
  chmodSync(path('log'), 0o640);
  symlinkSync('log', path('link'));
  expect(await cli(['redact', path('link'), '-o', path('link')])).toMatchObject({
    status: 0,
    stdout: '',
    stderr: '',
  });
  expect(readFileSync(path('log'), 'utf8')).toBe('id=A12345****\n');
  expect([statSync(path('log')).mode & 0o777, lstatSync(path('link')).isSymbolicLink()]).toEqual([
    0o640,
    true,
  ]);
});

test('a failed run leaves the original whole', async () => {
  const original = Big5('證件字A123456789');
  const path = folderWith({ log: original });
  const result = await cli(['redact', path('log'), '--output', path('log'), '--with', '🔒']);
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining('lacks a character') });
  expect([readdirSync(path()), readFileSync(path('log'))]).toEqual([['log'], original]);
});

test('an output that cannot be written is named', async () => {
  const target = folderWith({})('missing/out');
  expect(await cli(['redact', '--output', target], 'x')).toMatchObject({
    status: 2,
    stderr: `taiwan-id: cannot write to ${target}: no such file or folder\n`,
  });
});

test('a terminal gets readable text that cannot drive it', async () => {
  const { stdout } = await cli('redact', Big5('\x1b[2J證件字\tA123456789\n'), { isTTY: true });
  expect(stdout).toBe('\\u001b[2J證件字\tA12345****\n');
});

test('十 is written as the everyday Big5 character, not the numeral symbol', async () => {
  expect((await cli('redact --encoding big5 --with 十', 'A123456789')).bytes.toString('hex')).toBe('a451');
});

test('--key-file gives tokens, and no message shows the key', async () => {
  const key = 'k'.repeat(100);
  const path = folderWith({
    bare: key,
    unix: `${key}\n`,
    windows: `${key}\r\n`,
    short: `${'k'.repeat(31)}\n`,
  });
  for (const name of ['bare', 'unix', 'windows'])
    expect((await cli(['redact', '--key-file', path(name)], 'a123456789')).stdout).toBe(
      'ID-1c2728a7979fd5a1',
    );
  expect(await cli(['redact', '--key-file', path('short')])).toMatchObject({
    status: 2,
    stderr: 'taiwan-id: --key-file: the key must be at least 32 bytes long\n',
  });
  expect(await cli(['redact', '--key-file', key])).toMatchObject({
    status: 2,
    stderr: 'taiwan-id: --key-file: no such file or folder\n',
  });
});

test('a document is redacted in place, but never to a terminal', async () => {
  const path = folderWith({ 'a.docx': fixture('letter.docx') });
  expect(await cli(['redact', path('a.docx')], '', { isTTY: true })).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('not written to a terminal'),
  });
  expect(await cli(['redact', path('a.docx'), '--output', path('a.docx')])).toMatchObject({ status: 0 });
  expect(await cli(['scan', path('a.docx')])).toMatchObject({ status: 0 });
});

test.each([
  [fixture('password.pdf'), 'save a copy with no password'],
  [fixture('book.xls'), 'save it in a current format'],
  [
    zip({ 'word/document.xml': '<a/>', 'word/a.xls': fixture('book.xls') }),
    'nothing was written, because these could not be masked: - > word/a.xls:1:3',
  ],
])('a file that cannot be cleaned gives advice and no output (%#)', async (bytes, advice) => {
  const path = folderWith({});
  expect(await cli(['redact', '--output', path('out')], bytes)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(advice),
  });
  expect(readdirSync(path())).toEqual([]);
});

test('a refusal that comes after some output does not say that nothing was written', async () => {
  const part = `Content-Transfer-Encoding: base64\n\n${btoa('its number is A123456789')}\n`;
  expect(await cli('redact', 'log\n'.repeat(1_000_000) + part)).toMatchObject({
    status: 2,
    stdout: expect.stringMatching(/^log/),
    stderr: expect.stringContaining('discard what was printed'),
  });
});

test.each([
  [['redact', 'A123456789.txt'], 'A12345****.txt'],
  [['redact', '--A123456789.txt'], 'A12345****.txt'],
  [['redact', '--mistyped', 'A123456780.txt'], 'A12345****.txt'],
  [['redact', '-', '-o', 'A123456789/copy.txt'], 'A12345****/copy.txt'],
  [['scan', '--allow-file', 'A123456789.txt', '.'], 'A12345****.txt'],
  [['scan', '--reveal', 'A123456789.txt'], 'A123456789.txt'],
])('the message of %j has %s', async (args, shown) => {
  expect(await cli(args, 'text')).toMatchObject({ status: 2, stderr: expect.stringContaining(shown) });
});
