// The built command on Node for Windows.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fixture } from '../../files/test/fixture.js';
import { BIN, cli, ENCODINGS, folderWith, json } from './harness.js';
import { windowsNode } from './windows-node.js';

const A = 'A123456789';
const run = (path, ...args) => windowsNode(path(), [BIN, ...args]);
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => statSync(join(folder, name)).isFile())
    .map((name) => name.replaceAll('\\', '/'))
    .sort();
const placesIn = ({ stdout }) => stdout.match(/^.*?(?=:\d)/gm);

test('this is Node for Windows', () => {
  expect(windowsNode(folderWith({})(), ['-p', 'process.platform']).stdout).toBe('win32\n');
});

test('validate, decode and generate', () => {
  const path = folderWith({});
  expect(run(path, 'validate', A)).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(run(path, 'validate', 'A123456780')).toMatchObject({ status: 1, stderr: 'Invalid checksum.\n' });
  expect(run(path, 'decode', A, '--language', 'zh-TW').stdout).toContain('臺北市');
  expect(run(path, 'generate', '--seed', '888').stdout).toBe('X207421526\n');
});

test('check reads a Big5 roster, from a file and from stdin', () => {
  const roster = ENCODINGS.Big5(`姓名,身分證字號\r\n許功蓋,${A}\r\n乙,A123456780\r\n`);
  const path = folderWith({ '人事/名冊.csv': roster });
  const { status, stdout } = run(path, 'check', '人事\\名冊.csv');
  expect(status).toBe(1);
  expect(stdout).toMatch(/^人事\\名冊\.csv:3:2 [^]*2 checked, 1 valid, 1 invalid/);
  expect(windowsNode(path(), [BIN, 'check'], roster).stdout).toContain('-:3:2 (身分證字號)');
});

describe('scan', () => {
  const path = folderWith({ '資料/一年 甲班/a.log': A, '資料/二年/B.LOG': A, '資料/二年/舊/c.log': A });
  const [a, b, c] = ['資料\\一年 甲班\\a.log', '資料\\二年\\B.LOG', '資料\\二年\\舊\\c.log'];

  test.each([
    [['資料'], [a, b, c]],
    [['資料\\*\\*.log'], [a, b]],
    [['資料\\**\\*.log'], [a, b, c]],
    [['資料\\二年\\*\\'], [c]],
    [
      ['資料', '--exclude', '二年\\b.log'],
      [a, c],
    ],
    [['資料\\*\\*.log', '--exclude', '.\\資料\\二年\\b.log'], [a]],
  ])('%j', (args, files) => {
    const result = run(path, 'scan', ...args);
    expect([result.status, placesIn(result)]).toEqual([1, files]);
  });

  test('the ? of a device path is no wildcard', () => {
    const here = windowsNode(path(), ['-p', 'process.cwd()']).stdout.trim();
    expect(run(path, 'scan', `\\\\?\\${here}\\資料\\*\\*.log`).stderr).toContain('2 files scanned');
  });

  test('reads documents on its threads', async () => {
    const names = ['letter.pdf', 'letter.docx', 'letter.doc', 'book.xlsx'];
    const documents = folderWith(Object.fromEntries(names.map((name) => [`文件/${name}`, fixture(name)])));
    const onWindows = run(documents, 'scan', '文件', '--json').stdout.trimEnd().split('\n').map(JSON.parse);
    const { records, summary } = await json(['scan', documents('文件')]);
    expect(summary).toMatchObject({ files: 4, skipped: 0 });
    expect(onWindows).toEqual([
      ...records.map((each) => ({ ...each, file: `文件\\${basename(each.file)}` })),
      summary,
    ]);
  });
});

describe('redact', () => {
  test('replaces a file in place', async () => {
    const path = folderWith({ '紀錄.log': `id=${A}\r\n`, '公文.docx': fixture('letter.docx') });
    for (const name of ['紀錄.log', '公文.docx'])
      expect(run(path, 'redact', name, '--output', name)).toMatchObject({ status: 0 });
    expect(readFileSync(path('紀錄.log'), 'utf8')).toBe('id=A12345****\r\n');
    expect(await cli(['scan', path()])).toMatchObject({ status: 0, stdout: '' });
    expect(filesIn(path())).toEqual(['公文.docx', '紀錄.log']);
  });

  test('writes to NUL, and makes nothing under a name that Windows does not allow', () => {
    const path = folderWith({ 'up/a.log': A });
    for (const name of ['NUL', 'up\\nul', 'nul:'])
      expect(run(path, 'redact', 'up\\a.log', '--output', name)).toEqual({
        status: 0,
        stdout: '',
        stderr: '',
      });
    for (const [source, name] of [
      ['up\\a.log', 'con'],
      ['up', 'NUL'],
      ['up', 'safe.'],
      ['up', 'safe \\copy'],
    ]) {
      expect(run(path, 'redact', source, '--output', name)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining(`cannot write to ${name}: Windows allows no name`),
      });
    }
    expect(readdirSync(path(), { recursive: true })).toHaveLength(2);
  });

  test('takes an output in the folder above', () => {
    const path = folderWith({ 'work/up/a.log': A });
    expect(windowsNode(path('work'), [BIN, 'redact', 'up', '--output', '..\\safe']).status).toBe(0);
    expect(filesIn(path('safe'))).toEqual(['a.log']);
  });

  test('keeps apart two names that differ only in case once masked', () => {
    const path = folderWith({ 'up/名冊/A100000001.txt': 'one', 'up/名冊/a100000010.TXT': 'two' });
    expect(run(path, 'redact', 'up', '--output', 'safe').status).toBe(0);
    const copies = filesIn(path('safe')).map((name) => [name, readFileSync(path(`safe/${name}`), 'utf8')]);
    expect(copies).toEqual([
      ['名冊/A10000____.txt', 'one'],
      ['名冊/a10000____ (2).TXT', 'two'],
    ]);
  });

  test('knows a folder by any case of its name', () => {
    const path = folderWith({ 'up/hr/a.txt': A, 'up/UP/b.txt': A, 'safe/HR/mine.txt': '' });
    expect(run(path, 'redact', 'up', '--output', 'safe').stderr).toMatch(
      /^safe\\HR\\mine\.txt: still in the output.*\n2 masked, 0 copied, 0 left out\..*\n$/,
    );
    expect(run(path, 'redact', 'up', '--output', 'UP\\safe').stderr).toContain('inside the folder');
    expect(run(path, 'redact', 'up', '--output', '.').stderr).toMatch(
      /UP\\b\.txt: left out: .*inside the folder/,
    );
    expect(filesIn(path('up'))).toEqual(['UP/b.txt', 'hr/a.txt']);
  });

  describe('--exclude', () => {
    const [SECRET, BRACKETS, HASH] = ['hr/private/a.txt', 'hr/[old]/b.txt', 'hr/#c.txt'];
    const names = [HASH, BRACKETS, SECRET];
    const copy = (pattern) => {
      const path = folderWith(Object.fromEntries(names.map((name) => [`up/${name}`, A])));
      const line = pattern.replace('CWD', () => windowsNode(path(), ['-p', 'process.cwd()']).stdout.trim());
      const { status, stderr } = run(path, 'redact', 'up', '--output', 'safe', '--exclude', line);
      return { status, stderr, kept: filesIn(path('safe')) };
    };

    test.each([
      ['hr\\private', SECRET],
      ['hr/private', SECRET],
      ['HR\\Private\\', SECRET],
      ['up\\hr\\private', SECRET],
      ['.\\up\\hr\\private\\', SECRET],
      ['CWD\\up\\hr\\private', SECRET],
      ['**\\PRIVATE\\*.txt', SECRET],
      ['private\\', SECRET],
      ['.\\hr\\private"', SECRET],
      ['hr\\[old]', BRACKETS],
      ['\\[old\\]', BRACKETS],
      ['\\#c.txt', HASH],
    ])('%s leaves out %s', (pattern, left) => {
      expect(copy(pattern)).toEqual({
        status: 0,
        stderr: '2 masked, 0 copied, 0 left out.\n',
        kept: names.filter((name) => name !== left),
      });
    });

    test.each([
      ['hr\\*.*', []],
      ['hr\\*.* ', []],
      ['hr\\pay.*', ['hr/.keep', 'hr/2024/a.txt']],
      ['hr\\.*', ['hr/2024/a.txt', 'hr/pay', 'hr/pay.txt']],
      ['hr\\..*', ['hr/.keep', 'hr/2024/a.txt', 'hr/pay', 'hr/pay.txt']],
      ['hr/*.*', ['hr/2024/a.txt', 'hr/pay']],
    ])('%s keeps %j', (pattern, kept) => {
      const all = ['b.txt', 'hr/.keep', 'hr/2024/a.txt', 'hr/pay', 'hr/pay.txt'];
      const path = folderWith(Object.fromEntries(all.map((name) => [`up/${name}`, A])));
      expect(run(path, 'redact', 'up', '--output', 'safe', '--exclude', pattern).status).toBe(0);
      expect(filesIn(path('safe'))).toEqual(['b.txt', ...kept]);
    });

    test('is relative to the folder above one on another drive', () => {
      const path = folderWith({ 'up/hr/a.txt': A, 'up/b.txt': A });
      const whole = windowsNode(path(), ['-p', 'path.resolve("up")']).stdout.trim();
      // A device path counts as another drive, on any machine.
      const { stderr } = run(path, 'scan', `\\\\?\\${whole}`, '--exclude', 'up\\hr');
      expect(stderr).toContain('1 file scanned');
    });

    test.each(['redact up --output safe', 'scan up'])('%s refuses a quote that cmd left open', (command) => {
      const path = folderWith({
        [`up/${SECRET}`]: A,
        'run.cmd': `@"%NODE%" "%BIN%" ${command} --exclude "hr\\private\\" --exclude other\r\n`,
      });
      const script = `
        const env = { ...process.env, NODE: process.execPath, BIN: path.resolve(process.argv[1]) };
        child_process.spawnSync('cmd', ['/c', 'run.cmd'], { env, stdio: 'inherit' }).status`;
      expect(windowsNode(path(), ['-p', script, BIN])).toMatchObject({
        stdout: '2\n',
        stderr: expect.stringContaining('--exclude holds a quotation mark'),
      });
      expect(filesIn(path())).toEqual(['run.cmd', `up/${SECRET}`]);
    });

    test('one that matches nothing gets a warning', () => {
      expect(copy('hr\\privat').stderr).toContain('--exclude "hr\\privat" matched nothing');
    });
  });
});
