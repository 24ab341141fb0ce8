import { spawnSync } from 'node:child_process';
import { chmodSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { docx, run } from '../../../../files/test/documents.js';
import { fixture } from '../../../../files/test/fixture.js';
import { png } from '../../../../files/test/picture.js';
import { BIN, cli, folderWith, json } from '../../../test/harness.js';

const A = 'A123456789';
const onPosix = process.platform === 'win32' ? test.skip : test;
const WITH_SCAN = docx(`<w:p>${run('Annex')}</w:p>`, { 'word/media/a.png': png(1240, 1754) });

test.each([
  ['a photo', png(9, 9), 2],
  ['a large picture beside text', WITH_SCAN, 2],
  ['clean text', 'ok', 0],
])('--strict on a folder with %s', async (_, content, status) => {
  const path = folderWith({ a: content });
  expect([(await cli(['scan', path()])).status, (await cli(['scan', path(), '--strict'])).status]).toEqual([
    0,
    status,
  ]);
});

test('large pictures are in the closing line, the summary and the inventory', async () => {
  const path = folderWith({ a: WITH_SCAN });
  expect((await cli(['scan', path()])).stderr).toContain('0 skipped; 1 large picture not read.');
  expect((await json(['scan', path()])).summary).toMatchObject({ files: 1, pictures: 1 });
  expect((await cli(['scan', path(), '--format', 'csv'])).stdout).toContain(
    'a,0,0,0,,1 large picture not read',
  );
});

test('--limit sets a limit of each command, and refuses one that there is not', async () => {
  for (const command of ['scan', 'check', 'redact']) {
    const { status, stderr } = await cli(
      [command, '--limit', 'documentBytes=1KiB', '--limit', 'depth=3'],
      fixture('book.xlsx'),
    );
    expect([status, stderr]).toEqual([
      2,
      expect.stringContaining('the limit of 1,024 B; --limit documentBytes=SIZE raises'),
    ]);
  }
  for (const limit of ['size=1', 'seconds', 'seconds=-1', 'seconds=soon'])
    expect((await cli(['scan', `--limit=${limit}`])).stderr).toContain('--limit must be NAME=VALUE');
});

onPosix("SARIF does not show a number in the working folder's name", () => {
  const path = folderWith({ [`${A}/inner/x`]: '', [`${A}/a.log`]: A });
  const { stdout } = spawnSync(process.execPath, [BIN, 'scan', '../a.log', '--format', 'sarif'], {
    cwd: path(`${A}/inner`),
    encoding: 'utf8',
  });
  expect([stdout.includes('a.log'), stdout.includes(A)]).toEqual([true, false]);
});

onPosix('the documented pre-commit hook works as it is written', () => {
  const manual = readFileSync(new URL('../../../../../docs/cli.md', import.meta.url), 'utf8');
  const [, install] = /```sh skip\n(cat > \.git\/hooks[^]*?)```/.exec(manual);
  const path = folderWith({ 'docs/a b.txt': `id ${A}`, 'unstaged.txt': 'A800000014' });
  const sh = (script) => spawnSync('sh', ['-c', script], { cwd: path(), encoding: 'utf8' });
  const commit = () =>
    sh(
      'git add docs && git -c user.name=a -c user.email=a@example.org -c core.hooksPath=.git/hooks commit -qm a',
    );
  mkdirSync(path('node_modules/.bin'), { recursive: true });
  chmodSync(BIN, 0o755);
  symlinkSync(BIN, path('node_modules/.bin/taiwan-id'));
  sh(`git init -q && ${install}`);

  expect(commit()).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^\.\/docs\/a b\.txt:1:4: A12345\*{4}\n1 number/),
  });
  writeFileSync(path('.allowed-ids'), A);
  expect(commit().status).toBe(0);
});
