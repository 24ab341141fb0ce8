import { symlinkSync, writeFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import iconv from 'iconv-lite';
import { fixture } from '../../../../files/test/fixture.js';
import { png } from '../../../../files/test/picture.js';
import { zip } from '../../../../files/test/workbook.js';
import { cli, ENCODINGS, folderWith, json } from '../../../test/harness.js';

const bytes = (...pieces) => Buffer.concat(pieces.map((piece) => Buffer.from(piece)));
const idsIn = async (input, flags = '') =>
  (await json(`scan --reveal${flags}`, input)).records.map(({ id }) => id);
const ASCII = 'INFO all is well\n'.repeat(150_000);
const BIG5 = ENCODINGS.Big5('證件字A123456789\n方案乙100000001\n');

test('prints masked matches and gates on them', async () => {
  expect(await cli('scan', 'ok\n身分證字號A123456789')).toMatchObject({
    status: 1,
    stdout: '-:2:6: A12345****\n',
    stderr: '1 number found; 1 file scanned, 0 skipped.\n',
  });
  expect(await cli('scan', '發票AB23456789')).toMatchObject({ status: 0, stdout: '' });
});

test.each([
  ['Big5', BIG5],
  ['Big5 with one character', ENCODINGS.Big5('字A123456789')],
  ['Big5 of rare characters only', bytes(Buffer.from('c9f0'.repeat(20) + 'c972', 'hex'), 'A123456789')],
  ['Latin-1', Buffer.from(`${'café '.repeat(20)}éA123456789`, 'latin1')],
  ['Big5 that starts megabytes in', bytes(ASCII, BIG5)],
  ['Big5 long after a stray byte', bytes([0xe9, 0x20], ASCII, BIG5)],
  ['a stray byte before the number', bytes([0xe9], 'A123456789')],
  ['a stray byte that is a common Big5 lead', bytes([0xa4], 'A123456789')],
  ['a stray byte, then UTF-8', bytes([0xa4], 'x\n客戶ａ１２３４５６７８９')],
  ['a stray byte, then UTF-8 megabytes later', bytes([0xa4], 'x\n', ASCII, '字A123456789')],
  ['a cut-off UTF-8 character', bytes('服務', [0xe8, 0xad], ' 字A123456789')],
  ['one NUL', bytes('a\0 A123456789')],
])('finds just the number in %s', async (_, input) => {
  expect(await idsIn(input)).toEqual(['A123456789']);
});

test('--encoding overrides, and check names an encoding that it cannot detect', async () => {
  expect(await idsIn(BIG5, ' --encoding utf-8')).toEqual(['A100000001']);
  expect(await idsIn(ENCODINGS['UTF-16BE']('A123456789'), ' --encoding utf-16')).toEqual(['A123456789']);
  const gbk = iconv.encode('用户登录成功，证件号码 A123456789 已验证', 'gbk');
  expect(await cli('scan', gbk)).toMatchObject({
    status: 1,
    stdout: '-:1:13: A12345****\n',
  });
  expect((await cli('check', gbk)).stderr).toContain('does not look like UTF-8');
});

test('walks folders, but not .git, node_modules or links', async () => {
  const path = folderWith({
    'b/id_A123456789.txt': 'A123456789',
    a: 'A123456789',
    '.git/x': 'A123456789',
    'b/node_modules/x': 'A123456789',
  });
  symlinkSync(path('a'), path('link'));
  symlinkSync(path(), path('loop'));
  const { records, summary } = await json(['scan', path()]);
  expect(records.map(({ file }) => file)).toEqual([
    path('a'),
    path('b/id_A12345****.txt'),
    path('b/id_A12345****.txt'),
  ]);
  expect(records.map(({ part }) => part)).toEqual([undefined, 'name', undefined]);
  expect(summary).toEqual({ type: 'summary', files: 2, skipped: 0, matches: 3 });
});

(process.platform === 'linux' ? test : test.skip)('reads a file whose name is not UTF-8', async () => {
  const path = folderWith({});
  writeFileSync(bytes(`${path()}/`, ENCODINGS.Big5('名冊')), 'A123456789');
  expect((await json(['scan', path()])).summary.matches).toBe(1);
});

test.each([
  ['archive', bytes([0x37, 0x7a, 0xbc, 0xaf], 'x')],
  ['binary', bytes([0xff, 0xd8, 0xff], 'x')],
  ['utf-32', iconv.encode('\ufeffA123456789', 'utf-32le')],
  ['binary', bytes([0, 1, 2, 3], 'x')],
])('%s is skipped and named by scan, and refused by redact', async (format, content) => {
  const path = folderWith({ 'a.txt': content });
  expect(await json(['scan', path()])).toMatchObject({
    status: 0,
    records: [{ type: 'skipped', file: path('a.txt'), format }],
    summary: { files: 0, skipped: 1 },
  });
  expect(await cli(['scan', path('a.txt')])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('a.txt: skipped'),
  });
  expect(await cli('redact', content)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('cannot redact'),
  });
});

test('an unreadable file is named, and the rest are scanned', async () => {
  const path = folderWith({ a: 'A123456789' });
  expect(await json(['scan', path('missing'), path('a'), '-', '-'], 'A123456789')).toMatchObject({
    status: 2,
    stderr: `${path('missing')}: no such file or folder\n`,
    summary: { matches: 2 },
  });
});

test('colour is for terminals without NO_COLOR, and a file name cannot drive one', async () => {
  const path = folderWith({ '\x1b[2J': 'A123456789' });
  const scan = async (options) => (await cli(['scan', path()], '', options)).stdout;
  expect(await scan({ isTTY: true })).toContain('\x1b[31mA12345****');
  expect(await scan({ isTTY: true, env: { NO_COLOR: '1' } })).toBe(`${path('\\u001b[2J')}:1:1: A12345****\n`);
});

test('--no-spaced and --embedded', async () => {
  const text = 'A-123456789 0001A8000000140800101';
  expect(await idsIn(text)).toEqual(['A123456789']);
  expect(await idsIn(text, ' --no-spaced --embedded')).toEqual(['A800000014']);
  expect((await cli('redact --embedded', text)).stdout).toBe('A-12345**** 0001A80000****0800101');
});

test("a Windows console's input ends at Ctrl-Z", async () => {
  const typed = ['A123456789\r\n', '\x1a\r\n', 'A123456789\r\n'].map((line) => Buffer.from(line));
  const stdin = Object.assign(Readable.from(typed), { isTTY: true });
  expect((await cli(['scan'], '', { stdin, isWindows: true })).stderr).toMatch(/Ctrl-Z[^]*\n1 number found/);
});

test.each([
  ['a pipe on Windows', { isTTY: false, isWindows: true }],
  ['a terminal elsewhere', { isTTY: true, isWindows: false }],
])('%s is read past Ctrl-Z', async (_, { isTTY, isWindows }) => {
  const chunks = ['A123456789\n', '\x1a\n', 'A123456789\n'].map((line) => Buffer.from(line));
  const stdin = Object.assign(Readable.from(chunks), { isTTY });
  expect((await cli(['scan'], '', { stdin, isWindows })).stderr).toContain('2 numbers found');
});

test('--context shows the words around a number', async () => {
  expect((await cli(['scan', '--context'], '王小明,A123456789,\x1b[2J一年級')).stdout).toBe(
    '-:1:5: 王小明,A12345****,[2J一年級\n',
  );
});

test('what was not read comes by cause, the serious first, and icons are only counted', async () => {
  const icons = Array.from({ length: 12 }, (_, at) => [
    `a${at}.png`,
    Buffer.from('\x89PNG\r\n\x1a\n\0\0', 'latin1'),
  ]);
  const path = folderWith({ ...Object.fromEntries(icons), 'z.pdf': fixture('password.pdf') });
  const lines = (await cli(['scan', path()])).stderr.trimEnd().split('\n');
  expect(lines).toHaveLength(8);
  expect([lines[0], lines[6]]).toEqual([
    expect.stringContaining('z.pdf'),
    expect.stringContaining('and 7 more'),
  ]);
  expect((await cli(['scan', '--strict', path()])).stderr.match(/\.png/g)).toHaveLength(10);
  const named = icons.map(([name]) => path(name));
  expect((await cli(['scan', ...named])).stderr.match(/\.png/g)).toHaveLength(12);
});

test("the closing line counts files apart from archives' entries, and has the look-alikes", async () => {
  const photo = png(200, 200);
  const path = folderWith({
    'a.png': photo,
    'b.zip': zip({ 'a.png': photo, 'b.png': photo }),
    'c.txt': 'A123456780',
  });
  expect((await cli(['scan', path()])).stderr).toMatch(
    /\n0 numbers found; 2 files scanned, 1 skipped, and 2 entries skipped inside 1 file\..* 1 look-alike .*--mistyped.*\n$/,
  );
  expect((await cli(['scan', path(), '--mistyped'])).stderr).not.toContain('--mistyped');
  expect((await json(['scan', path()])).summary).toMatchObject({ files: 2, skipped: 3 });
});
