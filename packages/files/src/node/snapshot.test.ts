// A second process changes the file, at a moment that the test chooses.
import { execFileSync } from 'node:child_process';
import { createReadStream, existsSync, readdirSync, readFileSync, utimesSync } from 'node:fs';
import { collect, streamOf } from '../../test/collect.js';
import { fixture } from '../../test/fixture.js';
import { folderWith } from '../../test/folder.js';
import { redact } from '../redact.js';
import { fromPath } from './from-path.js';
import { writeAtomically } from './write/atomic-file.js';

const LOG = Array.from({ length: 40_000 }, (_, at) => `${at} id=A123456789\n`).join('');
const MASKED = LOG.replaceAll('6789\n', '****\n');
const CHANGED = { code: 'changed' };

const CHANGES = {
  'added to': `fs.appendFileSync('a', 'more\\n')`,
  truncated: `fs.truncateSync('a', 900)`,
  'cut short by a byte': `fs.truncateSync('a', size - 1)`,
  replaced: `fs.copyFileSync('a', 'b'); fs.renameSync('b', 'a')`,
  'written over': `fs.writeFileSync('a', 'newer\\n'.repeat(size))`,
  'emptied under a logger that keeps its offset': `fs.truncateSync('a'); fs.truncateSync('a', size + 1)`,
  'changed in one byte': `fs.writeSync(fs.openSync('a', 'r+'), '!', 5000)`,
  deleted: `fs.unlinkSync('a')`,
};
const [ALWAYS, ONLY_IN_PLACE] = [
  Object.keys(CHANGES).slice(1, 6),
  ['added to', 'changed in one byte', 'deleted'],
];

function fileThatIs(how, content = LOG) {
  const path = folderWith({ a: content });
  utimesSync(path('a'), 0, 0);
  let newer;
  const read = () => (existsSync(path('a')) ? readFileSync(path('a'), 'latin1') : 'gone');
  const change = () => {
    if (newer !== undefined) return;
    execFileSync(process.execPath, ['-e', `const { size } = fs.statSync('a'); ${CHANGES[how]}`], {
      cwd: path(),
    });
    newer = read();
  };
  const expectUntouched = () =>
    expect([read() === newer, readdirSync(path()).filter((name) => name !== 'a')]).toEqual([true, []]);
  return { path, change, expectUntouched, copy: () => redact(fromPath(path('a')), { onProgress: change }) };
}

test.each([...ALWAYS, ...ONLY_IN_PLACE])('in place, a file that is %s stays as it then is', async (how) => {
  const { path, copy, expectUntouched } = fileThatIs(how);
  await expect(writeAtomically(path('a'), copy())).rejects.toMatchObject(CHANGED);
  expectUntouched();
});

test.each(ALWAYS)('a file that is %s has no copy, wherever that goes', async (how) => {
  await expect(collect(fileThatIs(how).copy())).rejects.toMatchObject(CHANGED);
});

test('a log that starts with NULs is seen to have been emptied again', async () => {
  const { copy } = fileThatIs('emptied under a logger that keeps its offset', '\0'.repeat(9e6) + LOG);
  await expect(collect(copy())).rejects.toMatchObject(CHANGED);
});

test.each([
  ['added to', `${MASKED}more\n`],
  ['deleted', MASKED],
])('a file that is %s is copied whole to another place', async (how, expected) => {
  const { path, copy } = fileThatIs(how);
  await writeAtomically(path('out'), copy());
  expect(readFileSync(path('out'), 'utf8') === expected).toBe(true);
});

test('a document that is cut short under us is not called damaged', async () => {
  const { path, change } = fileThatIs('truncated', fixture('letter.docx'));
  const input = fromPath(path('a'));
  const open = () => Object.assign(input.open(), change());
  await expect(collect(redact({ ...input, open }))).rejects.toMatchObject(CHANGED);
});

test.each(['added to', 'replaced'])('a file that is %s after its stream has ended stays', async (how) => {
  const { path, change, expectUntouched } = fileThatIs(how);
  async function* chunks() {
    yield* redact(createReadStream(path('a')));
    change();
  }
  await expect(writeAtomically(path('a'), chunks())).rejects.toMatchObject(CHANGED);
  expectUntouched();
});

test('a target that is not the input is replaced, whatever has become of it', async () => {
  const { path, change } = fileThatIs('added to');
  const input = fromPath(folderWith({ a: LOG })('a'));
  await writeAtomically(path('a'), redact(input, { onProgress: change }));
  expect(readFileSync(path('a'), 'utf8') === MASKED).toBe(true);
});

test('of two writes to one file, the last to finish wins', async () => {
  const path = folderWith({ a: 'old' })('a');
  async function* chunks() {
    await writeAtomically(path, streamOf('first'));
    yield Buffer.from('last');
  }
  await writeAtomically(path, chunks());
  expect(readFileSync(path, 'utf8')).toBe('last');
});
