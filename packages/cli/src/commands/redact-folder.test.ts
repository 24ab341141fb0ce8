import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { fixture } from '../../../files/test/fixture.js';
import { png } from '../../../files/test/picture.js';
import { zip } from '../../../files/test/workbook.js';
import { BIN, cli, folderWith, json } from '../../test/harness.js';

const [A, C, D] = ['A123456789', 'A100000010', 'A100000001'];
const onPosix = process.platform === 'win32' ? test.skip : test;
const listing = (path) => readdirSync(path, { recursive: true }).sort();
const redact = (path, ...flags) => cli(['redact', path('in'), '--output', path('out'), ...flags]);

onPosix('the copy has the same tree and permissions, masked, and the source is as it was', async () => {
  const files = {
    [`in/${C}/a.txt`]: A,
    [`in/${D}/b.pdf`]: fixture('letter.pdf'),
    'in/c.docx': fixture('letter.docx'),
    'in/clean.sh': 'ok',
  };
  const path = folderWith(files);
  mkdirSync(path('in/empty'));
  chmodSync(path('in/clean.sh'), 0o750);
  chmodSync(path('in/empty'), 0o550);
  expect(await redact(path)).toMatchObject({
    status: 0,
    stdout: '',
    stderr: expect.stringMatching(/^3 masked, 1 copied, 0 left out. 1 doubtful number [^\n]*\n$/),
  });
  expect(listing(path('out'))).toEqual([
    'A10000____',
    'A10000____ (2)',
    'A10000____ (2)/a.txt',
    'A10000____/b.pdf',
    'c.docx',
    'clean.sh',
    'empty',
  ]);
  expect(['clean.sh', 'empty'].map((name) => statSync(path(`out/${name}`)).mode & 0o777)).toEqual([
    0o750, 0o550,
  ]);
  expect((await json(['scan', path('out'), '--strict'])).summary).toMatchObject({
    files: 4,
    skipped: 0,
    matches: 0,
  });
  for (const [name, content] of Object.entries(files))
    expect(readFileSync(path(name))).toEqual(Buffer.from(content));
});

test('what could not be read or mended is left out and named; --keep-unread keeps only the first', async () => {
  const files = {
    [`in/${A}.png`]: png(200, 200),
    'in/a.zip': zip({ 'a.txt': A, 'b.png': png(200, 200) }),
    'in/book.xls': fixture('book.xls'),
  };
  const path = folderWith(files);
  const { status, stderr } = await redact(path);
  expect([status, listing(path('out')), stderr.includes(A)]).toEqual([2, [], false]);
  expect(stderr).toMatch(
    /A12345\*{4}\.png: left out[^]*a\.zip > b\.png: left out[^]*book\.xls: left out[^]*--keep-unread/,
  );

  const kept = await redact(path, '--keep-unread', '--exclude', '*.xls');
  expect([kept.status, listing(path('out'))]).toEqual([0, ['A12345____.png', 'a.zip']]);
  expect(kept.stderr).toMatch(/\.png: kept, though not read[^]*b\.png: kept/);
  expect((await json(['scan', path('out')])).summary).toMatchObject({ matches: 0 });
});

onPosix('nothing is overwritten, followed, or written inside the source', async () => {
  const path = folderWith({ 'in/a.txt': A, 'in/sub/b.txt': A, 'out/a.txt': 'mine' });
  symlinkSync(path('in/sub'), path('out/sub'));
  symlinkSync(path('in/a.txt'), path('in/link'));
  symlinkSync(path('in'), path('alias'));
  const { status, stderr } = await redact(path);
  expect([status, readFileSync(path('out/a.txt'), 'utf8'), listing(path('in/sub'))]).toEqual([
    2,
    'mine',
    ['b.txt'],
  ]);
  expect(stderr).toMatch(/a\.txt: left out: it is there already[^]*link: left out: it is a link/);

  for (const output of ['in', 'in/safe', 'alias/safe/deeper'])
    expect(await cli(['redact', path('in'), '--output', path(output)])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('inside the folder'),
    });
  expect(existsSync(path('in/safe'))).toBe(false);
  expect((await cli(['redact', path('in')])).stderr).toContain('Give --output');
});

onPosix('nothing is written through a link that leads out of the output', async () => {
  const path = folderWith({ 'in/sub/a.txt': A, 'out/mine.txt': '', 'elsewhere/theirs.txt': '' });
  symlinkSync(path('elsewhere'), path('out/sub'));
  expect((await redact(path)).status).toBe(2);
  expect(listing(path('elsewhere'))).toEqual(['theirs.txt']);
});

describe('--exclude', () => {
  const files = { 'in/hr/private/a.key': A, 'in/hr/b.txt': A, 'in/[old] x/c.txt': A };
  const NOTHING_COPIED =
    'No file was read, because everything was excluded.\n0 masked, 0 copied, 0 left out.\n';
  const copy = async (...lines) => {
    const path = folderWith(files);
    const flags = lines.flatMap((line) => ['--exclude', line.replace('ROOT', path())]);
    const { status, stderr } = await redact(path, ...flags);
    const kept = listing(path('out')).flatMap((name) => /\w(?=\.)/.exec(name) ?? []);
    return { status, stderr, kept: kept.sort().join('') };
  };

  test.each([
    [['hr/private'], 'bc'],
    [['in/hr/private/'], 'bc'],
    [['./hr/private/'], 'bc'],
    [['ROOT/in/hr/private'], 'bc'],
    [['ROOT/in/hr/*.txt'], 'ac'],
    [['[old] x'], 'ab'],
    [['*.txt', '!./hr/b.txt'], 'ab'],
    [['hr', 'hr/private', '*.key'], 'c'],
  ])('%j keeps "%s", with no warning', async (lines, kept) => {
    expect(await copy(...lines)).toEqual({
      status: 0,
      kept,
      stderr: expect.stringMatching(/^\d masked.*\n$/),
    });
  });

  test.each(['ROOT/in', 'in', 'i*', '*'])('%s leaves nothing, and the run says so', async (line) => {
    expect(await copy(line)).toEqual({ status: 0, kept: '', stderr: NOTHING_COPIED });
  });

  test.each([
    ['up', ['*', '!*.txt'], ['up/a.txt']],
    ['up', ['/*', '!*.txt'], ['up/a.txt']],
    ['up', ['*', '!*/', '!*.txt'], ['up/a.txt', 'up/v1.0/c.txt']],
    ['up', ['a.txt', '*', '!*/', '!*.txt'], ['up/v1.0/c.txt']],
    ['up', ['a.txt', '*', '!up/a.txt'], ['up/a.txt']],
    ['up', ['a.txt', '!*.txt', 'b.log', 'v1.0'], ['up/a.txt']],
    ['up', ['!a.txt', '*', '!*.log'], ['up/b.log']],
    ['up', ['*/'], ['up/a.txt', 'up/b.log']],
    ['up', ['*/*/*'], ['up/a.txt', 'up/b.log']],
    ['up/v1.0', ['*.*', '!*.txt'], ['up/v1.0/c.txt']],
    ['up/a.txt', ['*', '!*.txt'], ['up/a.txt']],
    ['up/b.log', ['*', '!*.txt'], []],
    ['up/v1.0', ['up', '!*.txt'], []],
    ['up', ['up/', '!*.txt'], []],
  ])('scan %s with %j reads %j', (named, lines, read) => {
    const cwd = folderWith({ 'up/a.txt': A, 'up/b.log': A, 'up/v1.0/c.txt': A })();
    const args = [BIN, 'scan', named, '--strict', ...lines.flatMap((line) => ['--exclude', line])];
    const { stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
    expect(stdout.replaceAll('\\', '/').match(/^[^:\n]+/gm) ?? []).toEqual(read);
    expect(stderr.includes('everything was excluded')).toBe(read.length === 0);
  });

  test.each(['hr/privat', './hr/b.txt/', '!nothing', '', 'ROOT'])(
    '"%s" is said to match nothing',
    async (line) => {
      const { status, stderr, kept } = await copy('c.txt', line);
      expect([status, kept]).toEqual([0, 'ab']);
      expect(stderr).toMatch(/^--exclude ".*" matched nothing, .*\n2 masked.*\n$/);
    },
  );

  test.each([
    ['[機密]*', []],
    ['**/[機密]*.txt', []],
    ['[機密]b.txt', ['[機密]a.txt']],
    ['/[機密]a.txt', ['hr/[機密]b.txt']],
  ])('the brackets of %s are also themselves, at any depth', async (line, kept) => {
    const path = folderWith({ 'in/[機密]a.txt': A, 'in/hr/[機密]b.txt': A });
    await redact(path, '--exclude', line);
    expect(listing(path('out'))).toEqual([...kept, 'hr'].sort());
  });

  onPosix('an escaped bracket is only itself', async () => {
    const path = folderWith({ 'in/[x]a.txt': A, 'in/xb.txt': A, 'in/\\xc.txt': A });
    await redact(path, '--exclude', '\\[x]*');
    expect(listing(path('out'))).toEqual(['\\xc.txt', 'xb.txt']);
  });

  onPosix('a leading slash anchors a pattern, where that names a folder', async () => {
    const path = folderWith({ 'a.txt': A });
    mkdirSync(path(path()), { recursive: true });
    writeFileSync(path(path('b.txt')), A);
    const { records } = await json(['scan', path(), '--exclude', path('*.txt')]);
    expect(records).toMatchObject([{ file: path('a.txt') }]);
  });

  test('an empty one, as from an unset variable, is not the working folder', () => {
    const cwd = folderWith(files)('in/hr');
    const { stderr } = spawnSync(process.execPath, [BIN, 'scan', '..', '--exclude', ''], { cwd });
    expect(stderr.toString()).toContain('3 files scanned');
  });

  onPosix('a backslash and a capital are themselves, away from Windows', async () => {
    for (const line of ['hr\\private', 'HR']) expect(await copy(line)).toMatchObject({ kept: 'abc' });
  });

  onPosix('a quotation mark is part of a name, away from Windows', async () => {
    const path = folderWith({ 'in/"x" y.txt': A });
    expect((await redact(path, '--exclude', '"x" y.txt')).stderr).toBe(NOTHING_COPIED);
  });

  test('a folder that is passed over can be matched', async () => {
    const path = folderWith({ 'in/node_modules/a.txt': A });
    expect((await redact(path, '--exclude', 'node_modules/')).stderr).toBe(NOTHING_COPIED);
  });

  test('the warning masks a number', async () => {
    expect((await copy(`${A}.txt`)).stderr).toContain('--exclude "A12345****.txt" matched nothing');
  });
});

onPosix('the names that Windows reserves are ordinary elsewhere', async () => {
  const path = folderWith({ 'a.txt': A });
  expect((await cli(['redact', path('a.txt'), '--output', path('nul')])).status).toBe(0);
  expect(readFileSync(path('nul'), 'utf8')).toBe('A12345****');
});

test('look-alikes beside a number get a line, and many of them mark it as a serial', async () => {
  const serials = Array.from({ length: 30 }, (_, at) => `R1000000${10 + at}`).join('\n');
  const path = folderWith({ 'roster.txt': `${A} A123456780`, 'receipts.txt': serials });
  for (const command of ['scan', 'redact']) {
    expect((await cli([command, path('roster.txt')])).stderr).toContain(
      "1 more value with a number's shape may be mistyped; --mistyped",
    );
    expect(
      (await cli([command, path('roster.txt'), '--mistyped'])).stdout.match(/A12345\*{4}/g),
    ).toHaveLength(2);
  }
  expect((await cli('redact', 'A123456780')).stderr).toBe('');
  expect(await cli(['scan', path('receipts.txt')])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('probably serial numbers'),
  });
  expect((await cli(['scan', path('receipts.txt'), '--format', 'csv'])).stdout).toContain(
    'probably serial numbers',
  );
});

(process.platform === 'linux' ? test : test.skip)('a name that is not UTF-8 keeps its bytes', async () => {
  const path = folderWith({ 'in/a.txt': '' });
  const inBytes = (folder, name) => Buffer.concat([Buffer.from(path(folder)), Buffer.from(name, 'latin1')]);
  const name = '\xc1\xc2\xa7\xd3\xa9\xfa';
  mkdirSync(inBytes('in', `/${name}`));
  writeFileSync(inBytes('in', `/${name}/${name}${A}.txt`), A);
  expect((await redact(path)).status).toBe(0);
  expect(readFileSync(inBytes('out', `/${name}/${name}A12345____.txt`), 'utf8')).toBe('A12345****');
});
