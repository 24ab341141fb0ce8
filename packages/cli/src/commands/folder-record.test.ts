// Publishing a site: what is copied, the record of it, and a second run.
import { spawnSync } from 'node:child_process';
import { openSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { barcode } from '../../../files/test/barcodes.js';
import { docx, run } from '../../../files/test/documents.js';
import { fixture } from '../../../files/test/fixture.js';
import { chunk, png } from '../../../files/test/picture.js';
import { zip } from '../../../files/test/workbook.js';
import { BIN, cli, folderWith, json } from '../../test/harness.js';

const [A, B, MISTYPED] = ['A123456789', 'A800000014', 'A123456780'];
const [ICON, PHOTO] = [png(16, 16), png(600, 400)];
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => statSync(`${folder}/${name}`).isFile())
    .map((name) => name.replaceAll('\\', '/'))
    .sort();
const redact = (path, ...flags) => cli(['redact', path('in'), '--output', path('out'), ...flags]);
const inFolder = (files) =>
  folderWith(Object.fromEntries(Object.entries(files).map(([name, content]) => [`in/${name}`, content])));

/** The records, by their paths from the test's folder. */
async function recordsOf(path, ...flags) {
  const result = await redact(path, '--format', 'json', ...flags);
  const all = result.stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
  const byName = all.map(({ file, ...rest }) => [file.slice(path().length + 1).replaceAll('\\', '/'), rest]);
  return { ...result, records: Object.fromEntries(byName) };
}

describe('an icon', () => {
  test('is copied, in an archive too, and a photo is not', async () => {
    const path = inFolder({ 'a.png': ICON, 'b.png': PHOTO, 'c.zip': zip({ 'a.png': ICON, 'b.txt': A }) });
    const { records } = await recordsOf(path);
    expect(records).toMatchObject({ 'in/b.png': { type: 'left-out' }, 'in/c.zip': { type: 'masked' } });
    expect(records['in/a.png']).toEqual({ type: 'copied', copy: 'a.png' });
    expect([filesIn(path('out')), readFileSync(path('out/a.png'))]).toEqual([['a.png', 'c.zip'], ICON]);
  });

  test('is left out if its bytes or its barcode hold a number, whatever is kept', async () => {
    const path = inFolder({
      'described.png': png(16, 16, chunk('tEXt', Buffer.from(`Title\0${A}`))),
      'qr.png': (await barcode(A, 'QRCode', { scale: 2 })).png,
    });
    for (const flags of [[], ['--keep-unread']]) {
      const { status, stderr } = await redact(path, ...flags);
      expect([status, filesIn(path('out'))]).toEqual([2, []]);
      expect(stderr).toMatch(/a number at .*described\.png[^]*a number at .*qr\.png.*in a barcode/);
    }
  });

  test('may be a favicon.ico', async () => {
    const header = Buffer.from(Uint16Array.of(0, 1, 1, 0x1010, 0, 1, 32, ICON.length, 0, 22, 0).buffer);
    const path = inFolder({ 'favicon.ico': Buffer.concat([header, ICON]) });
    expect([(await redact(path)).status, filesIn(path('out'))]).toEqual([0, ['favicon.ico']]);
  });

  test('is left out if it is too long to have been searched whole', async () => {
    const path = inFolder({ 'a.png': Buffer.concat([ICON, Buffer.alloc(300_000), Buffer.from(A)]) });
    expect([(await redact(path)).status, filesIn(path('out'))]).toEqual([2, []]);
  });

  test('is still skipped by scan, which does not read it', async () => {
    expect((await json(['scan', inFolder({ 'a.png': ICON })('in')])).summary).toMatchObject({ skipped: 1 });
  });
});

describe('--keep', () => {
  const names = ['a.png', 'img/a.png', 'img/scan1.png', 'img/scan[1].png', 'old/img/a.png'];

  test.each([
    [['/a.png'], [0]],
    [['./a.png'], [0]],
    [['a.png'], [0, 1, 4]],
    [['img/a.png'], [1]],
    [['in/img/a.png'], [1]],
    [['ROOT/old'], [4]],
    [['**/img/a.*'], [1, 4]],
    [['scan[1].png'], [3]],
    [['scan[0-9].png'], [2]],
    [['/img', '!scan*'], [1]],
    [['i*'], [1, 2, 3, 4]],
  ])('%j keeps %j and no other', async (patterns, kept) => {
    const path = inFolder(Object.fromEntries(names.map((name) => [name, PHOTO])));
    const flags = patterns.flatMap((pattern) => ['--keep', pattern.replace('ROOT', path('in'))]);
    const { status, stderr } = await redact(path, ...flags);
    expect([status, filesIn(path('out'))]).toEqual([2, kept.map((at) => names[at])]);
    expect(stderr).not.toContain('matched nothing');
  });

  test("takes the record's masked name for one file only", async () => {
    const path = inFolder({
      [`${A}.png`]: PHOTO,
      [`${A} back.png`]: PHOTO,
      'A100000001.png': PHOTO,
      'A100000010.png': PHOTO,
    });
    const { stdout, stderr } = await redact(
      path,
      '--format',
      'csv',
      '--keep',
      path('in/A12345****.png'),
      '--keep',
      'A10000****.png',
    );
    expect(filesIn(path('out'))).toEqual(['A12345____.png']);
    expect(stdout).toContain('copied,A12345____.png,0,0,0,1,');
    expect(stderr).toMatch(/several files with that mask[^]*3 left out\. 1 kept/);
  });

  test('has a kept picture counted as not read, whatever its name', async () => {
    const { stdout } = await redact(inFolder({ 'a.heic': PHOTO }), '--format', 'csv', '--keep', 'a.heic');
    expect(stdout).toContain('copied,a.heic,0,0,0,1,');
  });

  test('masks what it can in a kept file, and warns of a pattern that matches nothing', async () => {
    const path = inFolder({ 'a.zip': zip({ 'a.png': PHOTO, 'b.txt': A }) });
    const { status, stderr, records } = await recordsOf(path, '--keep', '*.zip', '--keep', 'typo');
    expect([status, records['in/a.zip']]).toMatchObject([
      0,
      { type: 'masked', unread: [{ inside: ['a.png'] }] },
    ]);
    expect(stderr).toContain('--keep "typo" matched nothing');
  });

  test.each([[['--keep', 'a']], [['--format', 'csv']], [['--json']]])(
    '%j is only for a folder',
    async (flags) => {
      expect(await cli(['redact', ...flags], A)).toMatchObject({
        status: 2,
        stdout: '',
        stderr: expect.stringContaining(`${flags[0]} is only for a folder`),
      });
      expect((await cli(['redact', 'missing', ...flags])).stderr).toContain('no such file');
    },
  );
});

describe('the record', () => {
  const site = () =>
    inFolder({
      [`${A}.txt`]: `${A} ${A} ${B} ${MISTYPED}\nsee X${B}`,
      '.DS_Store': '',
      '=clean.txt': MISTYPED,
      'letter.docx': docx(`<w:p>${run(`${A} ${MISTYPED}`)}</w:p>`, { 'word/media/a.png': PHOTO }),
      'locked.pdf': fixture('password.pdf'),
      'plain.docx': docx(`<w:p>${run(MISTYPED)}</w:p>`),
    });

  test('as JSON has every file, with its outcome and what stays in it', async () => {
    const { stdout, stderr, records } = await recordsOf(site());
    expect(records).toEqual({
      'in/A12345****.txt': {
        type: 'masked',
        copy: 'A12345____.txt',
        numbers: 3,
        lookAlikes: 1,
        doubtful: { legacy: 0, embedded: 1 },
      },
      'in/.DS_Store': {
        type: 'passed-over',
        systemFile: true,
        reason: expect.stringContaining('system file'),
      },
      'in/=clean.txt': { type: 'copied', copy: '=clean.txt', lookAlikes: 1 },
      'in/letter.docx': {
        type: 'masked',
        copy: 'letter.docx',
        numbers: 1,
        lookAlikes: 1,
        pictures: 1,
        warnings: ['pictures'],
      },
      'in/locked.pdf': {
        type: 'left-out',
        code: 'password',
        reason: 'it is password-protected',
        unread: [expect.objectContaining({ code: 'password' })],
      },
      'in/plain.docx': { type: 'copied', copy: 'plain.docx', lookAlikes: 1 },
    });
    expect(stdout).not.toContain(A);
    expect(stderr).toMatch(/\n2 masked, 2 copied, 1 left out\..* 4 look-alikes .* left in the copy.*\n$/);
  });

  test('as CSV has the same', async () => {
    const path = site();
    const { stdout } = await redact(path, '--format', 'csv');
    expect(stdout.replaceAll(path('in/'), '').split('\r\n')).toEqual([
      '\ufeffFile,Outcome,Name of the copy,Numbers masked,Look-alikes left,Doubtful numbers left,Pictures not read,Reason,Notes',
      '.DS_Store,passed over,,,,,,"a system file, which may hold old names and thumbnails",',
      `=clean.txt,copied,"'=clean.txt",0,1,0,0,,`,
      'A12345****.txt,masked,A12345____.txt,3,1,1,0,,',
      'letter.docx,masked,letter.docx,1,1,0,1,,"the document has pictures, which cannot be read; look at them yourself"',
      'locked.pdf,left out,,,,,,it is password-protected,',
      'plain.docx,copied,plain.docx,0,1,0,0,,',
      '',
    ]);
  });

  test('counts a look-alike that stays in a name', async () => {
    const { records } = await recordsOf(inFolder({ [`${MISTYPED}/a.txt`]: MISTYPED }));
    expect(Object.values(records)).toMatchObject([{ lookAlikes: 2 }]);
  });

  test('masks a look-alike in a word under --mistyped, as the copy does', async () => {
    const { records } = await recordsOf(inFolder({ [`scan${MISTYPED}.txt`]: '' }), '--mistyped');
    expect(records).toEqual({ 'in/scanA12345****.txt': { type: 'copied', copy: 'scanA12345____.txt' } });
  });

  test("counts a number that is only in a gzip's name, or only in a document's markup", async () => {
    const gzip = gzipSync('none').fill(8, 3, 4);
    const { records } = await recordsOf(
      inFolder({
        'a.gz': Buffer.concat([gzip.subarray(0, 10), Buffer.from(`${A}\0`), gzip.subarray(10)]),
        'b.docx': docx(`<w:p>${run('text')}</w:p>`, {
          'word/media/a.png': png(9, 9, chunk('tEXt', Buffer.from(`a\0${A} ${A}`))),
        }),
      }),
    );
    expect(Object.values(records)).toMatchObject(Array(2).fill({ type: 'masked', numbers: 1 }));
  });

  test.each([[[]], [['--mistyped']]])('counts what scan %j finds', async (flags) => {
    const names = [
      'book.ods',
      'book.xlsx',
      'letter.doc',
      'letter.docx',
      'letter.pdf',
      'letter.rtf',
      'slides.ppt',
    ];
    const text = `${A} ${MISTYPED} ${A}`;
    const files = {
      ...Object.fromEntries(names.map((name) => [name, fixture(name)])),
      'a.gz': gzipSync(text),
      'a.html': `<p>${text}`,
    };
    const path = inFolder(files);
    const { records } = await recordsOf(path, ...flags);
    for (const name of Object.keys(files)) {
      const { summary } = await json(['scan', path(`in/${name}`), ...flags]);
      expect([name, records[`in/${name}`].numbers]).toEqual([name, summary.matches]);
    }
  });

  test.each(['in', 'out'])(
    'that is written into the folder "%s" is neither copied nor withdrawn',
    (folder) => {
      const path = folderWith({ 'in/a.txt': A, 'out/a.txt': 'A12345****' });
      const stdio = ['ignore', openSync(path(`${folder}/record.csv`), 'w'), 'pipe'];
      const args = [BIN, 'redact', path('in'), '--output', path('out'), '--format', 'csv'];
      const { status, stderr } = spawnSync(process.execPath, args, { stdio });
      expect([status, stderr.toString()]).toEqual([0, expect.stringContaining('1 masked, 0 copied')]);
    },
  );
});

describe('a second run', () => {
  async function published() {
    const path = inFolder({
      [`名冊/${A}.txt`]: A,
      'b.txt': 'old',
      'c.docx': fixture('letter.docx'),
      'd.txt': '',
    });
    await redact(path);
    return path;
  }

  test('finds that nothing has changed', async () => {
    const path = await published();
    writeFileSync(path('out/.DS_Store'), '');
    expect(await redact(path)).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(
        /^2 masked, 2 copied, 0 left out\. Already in the output: 4 up to date, 0 stale, 0 withdrawn\.[^\n]*\n$/,
      ),
    });
  });

  test('names a copy whose file has changed, even into one that is left out, and keeps it', async () => {
    const path = await published();
    writeFileSync(path('in/b.txt'), 'new');
    writeFileSync(path('in/d.txt'), PHOTO);
    writeFileSync(path('in/e.txt'), A);
    const { status, stderr, records } = await recordsOf(path);
    expect([status, readFileSync(path('out/b.txt'), 'utf8')]).toEqual([2, 'old']);
    expect(records).toMatchObject({
      'in/b.txt': { type: 'left-out', stale: true, copy: 'b.txt', code: 'EEXIST' },
      'in/c.docx': { type: 'masked', unchanged: true },
      'in/d.txt': { type: 'left-out', stale: true, code: 'unsupported' },
    });
    expect(records['in/e.txt']).toEqual({ type: 'masked', copy: 'e.txt', numbers: 1 });
    expect(stderr).toMatch(/b\.txt: .*stale[^]*d\.txt: .*stale[^]*2 up to date, 2 stale/);
  });

  test('names the copies of files that are gone or excluded, and keeps them', async () => {
    const path = await published();
    rmSync(path('in/名冊'), { recursive: true });
    const { status, stderr, records } = await recordsOf(path, '--exclude', 'b.txt');
    const withdrawn = { type: 'passed-over', withdrawn: true };
    expect(records).toMatchObject({ 'out/名冊/A12345____.txt': withdrawn, 'out/b.txt': withdrawn });
    expect([status, filesIn(path('out')).length]).toEqual([2, 4]);
    expect(stderr).toMatch(/b\.txt: still in the output[^]*2 withdrawn/);
  });

  test("is not what a first one beside other files is, nor is the source one of the output's", async () => {
    const path = folderWith({ 'out/in/a.txt': A, [`out/${B}.txt`]: '', 'out/.git/a': '' });
    expect(await cli(['redact', path('out/in'), '--output', path('out')])).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^.*A80000\*{4}\.txt: still in the output.*\n1 masked.*1 withdrawn\.\n$/),
    });
  });
});

test('a warning for many files is printed for a few, and hides no other', async () => {
  const photos = Object.fromEntries(Array.from({ length: 25 }, (_, at) => [`${at}.png`, PHOTO]));
  const path = inFolder({ ...photos, 'y.zip': zip(photos), 'z.pdf': fixture('password.pdf') });
  const { stdout, stderr } = await redact(path, '--format', 'csv');
  expect(stdout).toMatch(/y\.zip,left out.*19\.png: [^;]*; …/);
  const lines = stderr.trimEnd().split('\n');
  expect(lines.slice(10)).toEqual([
    expect.stringContaining('and 16 more'),
    expect.stringContaining('z.pdf'),
    expect.stringMatching(/27 left out.*--keep PATTERN.*--ocr/),
  ]);
});
