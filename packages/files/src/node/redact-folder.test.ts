import {
  chmodSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { jest } from '@jest/globals';
import { collect } from '../../test/collect.js';
import { folderWith } from '../../test/folder.js';
import { png } from '../../test/picture.js';
import { redactFolder } from './redact-folder.js';
import { NewTree } from './write/new-tree.js';

const [A, B, C] = ['A123456789', 'A100000001', 'A100000010'];
const onPosix = process.platform === 'win32' ? test.skip : test;
const onLinux = process.platform === 'linux' ? test : test.skip;

/** Copies the folder `in`, and gives the records and the files of the copy. */
async function copy(path, options) {
  const records = await collect(redactFolder(path('in'), path('out'), options));
  const files = readdirSync(path('out'), { recursive: true })
    .filter((name) => statSync(path(`out/${name}`)).isFile())
    .map((name) => [name.replaceAll('\\', '/'), readFileSync(path(`out/${name}`), 'latin1')]);
  return { records, files: Object.fromEntries(files) };
}

test('names are masked in the copy and in the records, and stay different', async () => {
  const { records, files } = await copy(folderWith({ [`in/${B}/a.txt`]: A, [`in/${C}/a.txt`]: 'clean' }));
  expect(files).toEqual({ 'A10000____/a.txt': 'A12345****', 'A10000____ (2)/a.txt': 'clean' });
  expect(records).toEqual(
    [
      { type: 'masked', copy: join('A10000____', 'a.txt'), numbers: 1 },
      { type: 'copied', copy: join('A10000____ (2)', 'a.txt') },
    ].map((record) => ({ ...record, file: expect.stringMatching(/A10000\*{4}.a\.txt$/) })),
  );
});

test("the search's options hold for names and for contents", async () => {
  const [old, mistyped, joined] = ['AB23456789', 'A123456780', `00${A}00`];
  const text = `${old} ${mistyped} ${joined} ${B}`;
  const options = { legacy: true, mistyped: true, embedded: true, allow: [B] };
  expect((await copy(folderWith({ [`in/${text}`]: text }), options)).files).toEqual({
    [`AB2345____ A12345____ 00A12345____00 ${B}`]: `AB2345**** A12345**** 00A12345****00 ${B}`,
  });
});

onLinux('a name that is not UTF-8 keeps every byte but those of its number', async () => {
  const path = folderWith({ 'in/a.txt': '' });
  const inBig5 = (folder, rest) =>
    Buffer.concat([Buffer.from(path(folder)), Buffer.from(`/\xa6\x57\xa5\x55${rest}`, 'latin1')]);
  writeFileSync(inBig5('in', `${A}.txt`), A);
  await collect(redactFolder(path('in'), path('out')));
  expect(readFileSync(inBig5('out', 'A12345____.txt'), 'utf8')).toBe('A12345****');
  expect(await collect(redactFolder(path('in'), path('out')))).toMatchObject([
    { unchanged: true },
    { unchanged: true },
  ]);
});

onLinux('a name whose encoding lacks the replacement leaves out that file alone', async () => {
  const path = folderWith({ 'in/z.txt': 'clean' });
  writeFileSync(
    Buffer.concat([Buffer.from(path('in')), Buffer.from(`/\xa6\x57\xa5\x55${A}.txt`, 'latin1')]),
    '',
  );
  const { records, files } = await copy(path, { replace: '😀' });
  expect(records).toMatchObject([{ type: 'copied' }, { type: 'left-out', error: { code: 'unencodable' } }]);
  expect(files).toEqual({ 'z.txt': 'clean' });
});

test('keep must be a list, since the star in a string would keep everything', () => {
  expect(() => redactFolder('in', 'out', { keep: '*.png' })).toThrow(TypeError);
});

test('a file that cannot be read is left out unless it is asked for, and is reported either way', async () => {
  const files = { 'in/a.png': png(200, 200) };
  const unread = [{ type: 'skipped', code: 'unsupported' }];
  const [left, kept] = [await copy(folderWith(files)), await copy(folderWith(files), { keepUnread: true })];
  expect([left.files, kept.files]).toEqual([{}, { 'a.png': png(200, 200).toString('latin1') }]);
  expect([...left.records, ...kept.records]).toMatchObject([
    { type: 'left-out', unread },
    { type: 'copied', unread },
  ]);
});

onPosix('links, .git and node_modules are reported, and are not copied', async () => {
  const path = folderWith({ 'in/.git/a': '', 'in/node_modules/a': '', 'outside/a': 'private' });
  symlinkSync(path('outside/a'), path('in/to-file'));
  symlinkSync(path('outside'), path('in/to-folder'));
  const { records } = await copy(path);
  const [passedOver, link] = [{ type: 'passed-over' }, { type: 'left-out', error: { code: 'not-a-file' } }];
  expect(records).toMatchObject([passedOver, passedOver, link, link]);
  expect(readdirSync(path('out'))).toEqual([]);
});

onPosix('an empty folder is kept, with its mode', async () => {
  const path = folderWith({ 'in/a.txt': '' });
  mkdirSync(path('in/empty'));
  chmodSync(path('in/empty'), 0o751);
  await copy(path);
  expect(statSync(path('out/empty')).mode & 0o777).toBe(0o751);
});

test('no error shows the number in a path', async () => {
  const path = folderWith({ [`${A}/in/b/a.txt`]: '', [`${A}/out/b`]: 'a file where a folder should go' });
  const [{ error }] = await collect(redactFolder(path(`${A}/in`), path(`${A}/out`)));
  const thrown = await collect(redactFolder(path(`${A}/missing`), path('out'))).catch((each) => each);
  expect([error.code, thrown.code]).toEqual(['EEXIST', 'ENOENT']);
  expect(inspect([error, thrown])).not.toContain(A);
});

test('nor does one from listing the output', async () => {
  const list = jest.spyOn(NewTree.prototype, 'filesOtherThan').mockRejectedValue(new Error(`out/${A}`));
  const thrown = await copy(folderWith({ 'in/a.txt': '' })).catch((each) => each);
  list.mockRestore();
  expect(thrown.message).toBe('out/A12345****');
});

test.each([
  ['a pattern', () => 'hr/*.txt'],
  ['a path that a shell has completed', () => './hr/[old] a.txt'],
  ['a whole path', (path) => path('in/hr/[old] a.txt')],
  ['a path from the folder above', () => 'in/*/*a.txt'],
  ['a name with brackets', () => '[old]*'],
])('exclude leaves out %s, and reports only what matches nothing', async (_, lineOf) => {
  const [path, unmatched] = [folderWith({ 'in/hr/[old] a.txt': A, 'in/b.txt': '' }), []];
  const { files } = await copy(path, {
    exclude: [lineOf(path), 'typo'],
    onUnmatched: (line) => unmatched.push(line),
  });
  expect([files, unmatched]).toEqual([{ 'b.txt': '' }, ['typo']]);
});
