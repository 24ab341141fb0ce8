// The real file system, but for the calls that only another user or another kind of disk would refuse.
import * as childProcess from 'node:child_process';
import {
  chmodSync,
  closeSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  statSync,
  symlinkSync,
  writeFileSync,
  constants,
} from 'node:fs';
import * as real from 'node:fs/promises';
import { jest } from '@jest/globals';
import { streamOf } from '../../../test/collect.js';
import { folderWith } from '../../../test/folder.js';

const [chown, link, sync, cp] = [jest.fn(), jest.fn(), jest.fn(), jest.fn()];
const open = async (...args) =>
  Object.assign(await real.open(...args), { chown: (...ids) => chown(args[0], ...ids), sync });
jest.unstable_mockModule('node:fs/promises', () => ({ ...real, chown, link, open }));
jest.unstable_mockModule('node:child_process', () => ({ ...childProcess, execFile: cp }));
const { writeAtomically } = await import('./atomic-file.js');
const { NewTree } = await import('./new-tree.js');

beforeEach(() => {
  chown.mockReset().mockResolvedValue(undefined);
  link.mockReset().mockImplementation(real.link);
  sync.mockReset().mockResolvedValue(undefined);
  cp.mockReset().mockImplementation((_program, _args, done) => done(null));
});

const onPosix = process.platform === 'win32' ? test.skip : test;
const onLinux = process.platform === 'linux' ? test : test.skip;
const REFUSED = Object.assign(new Error('refused'), { code: 'EPERM' });
const modeOf = (path) => statSync(path).mode & 0o7777;
const contentsOf = (folder) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(`${folder}/${name}`, 'utf8')]));

/** Two chunks, with a call between them, while the temporary file is open. */
async function* halves(between) {
  yield Buffer.from('first ');
  between();
  yield Buffer.from('second');
}
const failing = () =>
  halves(() => {
    throw new Error('broken');
  });

describe('writeAtomically', () => {
  test('the file is as it was until the last chunk is on the disk', async () => {
    const path = folderWith({ a: 'old' });
    const seen = [];
    const look = () => seen.push(readFileSync(path('a'), 'utf8'));
    sync.mockImplementation(look);
    await writeAtomically(path('a'), halves(look));
    expect([seen, contentsOf(path())]).toEqual([['old', 'old'], { a: 'first second' }]);
  });

  test('chunks that fail leave the file as it was, and nothing beside it', async () => {
    const path = folderWith({ a: 'old' });
    await expect(writeAtomically(path('a'), failing())).rejects.toThrow('broken');
    expect(contentsOf(path())).toEqual({ a: 'old' });
  });

  onPosix('a signal removes the temporary file at once, and no more chunks are asked for', async () => {
    const [path, controller, seen] = [folderWith({ a: 'old' }), new AbortController(), []];
    async function* chunks() {
      yield* halves(() => {
        controller.abort('enough');
        seen.push(readdirSync(path()));
      });
      seen.push('more');
    }
    await expect(writeAtomically(path('a'), chunks(), controller)).rejects.toBe('enough');
    expect([seen, contentsOf(path())]).toEqual([[['a']], { a: 'old' }]);
  });

  test('a signal that is aborted already keeps the file, though there are no chunks', async () => {
    const path = folderWith({ a: 'old' });
    await expect(
      writeAtomically(path('a'), streamOf(), { signal: AbortSignal.abort('enough') }),
    ).rejects.toBe('enough');
    expect(contentsOf(path())).toEqual({ a: 'old' });
  });

  onPosix('a link stays, and its target is written, whether or not that exists', async () => {
    const path = folderWith({ old: 'old' });
    for (const name of ['old', 'new']) {
      symlinkSync(name, path(`to-${name}`));
      await writeAtomically(path(`to-${name}`), streamOf('copy'));
      expect([lstatSync(path(`to-${name}`)).isSymbolicLink(), readFileSync(path(name), 'utf8')]).toEqual([
        true,
        'copy',
      ]);
    }
  });

  onPosix('a named pipe is written to, and not replaced', async () => {
    const pipe = folderWith({})('pipe');
    childProcess.execFileSync('mkfifo', [pipe]);
    const [reader, bytes] = [openSync(pipe, constants.O_RDONLY | constants.O_NONBLOCK), Buffer.alloc(4)];
    await writeAtomically(pipe, streamOf('copy'));
    readSync(reader, bytes);
    closeSync(reader);
    expect([statSync(pipe).isFIFO(), String(bytes)]).toEqual([true, 'copy']);
  });

  onLinux('a descriptor that is open for appending keeps what its file held', async () => {
    const path = folderWith({ a: 'old ' });
    const descriptor = openSync(path('a'), 'a');
    await writeAtomically(`/dev/fd/${descriptor}`, streamOf('copy'));
    closeSync(descriptor);
    expect(contentsOf(path())).toEqual({ a: 'old copy' });
  });

  onPosix(
    'the copy is private while it is written, and then has the owner and mode of the original',
    async () => {
      const path = folderWith({ a: 'old' });
      chmodSync(path('a'), 0o664);
      const { uid, gid } = statSync(path('a'));
      let modes;
      await writeAtomically(
        path('a'),
        halves(() => (modes = readdirSync(path()).map((name) => modeOf(path(name))))),
      );
      expect([modes.sort(), modeOf(path('a'))]).toEqual([[0o600, 0o664], 0o664]);
      expect(chown.mock.calls).toEqual([[expect.anything(), uid, gid]]);
    },
  );

  onLinux.each([
    ['the owner', () => chown.mockRejectedValueOnce(REFUSED), 0o664],
    ['the group', () => chown.mockRejectedValue(REFUSED), 0o604],
    ['the ACL', () => cp.mockImplementation((_program, _args, done) => done(REFUSED)), 0o604],
  ])('if %s cannot be kept, no other group gains any rights', async (_, refuse, mode) => {
    const path = folderWith({ a: 'old' });
    chmodSync(path('a'), 0o664);
    refuse();
    await writeAtomically(path('a'), streamOf('copy'));
    expect(modeOf(path('a'))).toBe(mode);
  });
});

describe('NewTree', () => {
  function treeIn(files) {
    const path = folderWith({ 'in/a': '', ...files });
    chmodSync(path('in/a'), 0o674);
    const tree = new NewTree(path('out'), path('in'), statSync(path('in')));
    const write = (name, chunks, { signal } = new AbortController()) =>
      tree.write(name, () => chunks, statSync(path('in/a')), signal);
    return { path, tree, write };
  }
  const ALREADY_THERE = { code: 'cannot-write', cause: { code: 'EEXIST' } };

  onPosix('a file and a folder are private until they are whole, and then have their own modes', async () => {
    const { path, tree, write } = treeIn({});
    chmodSync(path('in'), 0o755);
    tree.makeFolder('b', statSync(path('in')));
    let modes;
    await write(
      'b/a',
      halves(() => (modes = [modeOf(path('out/b')), modeOf(path(`out/b/${readdirSync(path('out/b'))[0]}`))])),
    );
    await tree.finish();
    expect([modes, contentsOf(path('out/b'))]).toEqual([[0o700, 0o600], { a: 'first second' }]);
    expect([modeOf(path('out/b')), modeOf(path('out/b/a'))]).toEqual([0o755, 0o674]);
  });

  onPosix('a group that cannot be kept gets only the rights of others', async () => {
    const { path, write } = treeIn({});
    chown.mockRejectedValue(REFUSED);
    await write('a', streamOf('copy'));
    expect(modeOf(path('out/a'))).toBe(0o644);
  });

  onPosix('a folder that is there already keeps its mode', async () => {
    const { path, tree } = treeIn({ 'out/b/mine': '' });
    chmodSync(path('out/b'), 0o710);
    tree.makeFolder('b', statSync(path('in')));
    await tree.finish();
    expect(modeOf(path('out/b'))).toBe(0o710);
  });

  test('chunks that fail leave nothing', async () => {
    const { path, write } = treeIn({});
    await expect(write('a', failing())).rejects.toThrow('broken');
    expect(readdirSync(path('out'))).toEqual([]);
  });

  onPosix('a signal removes the temporary file at once', async () => {
    const [{ path, write }, controller] = [treeIn({}), new AbortController()];
    let seen;
    const abort = () => {
      controller.abort();
      seen = readdirSync(path('out'));
      controller.signal.throwIfAborted();
    };
    await expect(write('a', halves(abort), controller)).rejects.toMatchObject({ name: 'AbortError' });
    expect(seen).toEqual([]);
  });

  test('a file that is there already is kept, and is no fault if it has the same bytes', async () => {
    const { path, write } = treeIn({ 'out/a': 'mine' });
    await expect(write('a', streamOf('mind'))).rejects.toMatchObject(ALREADY_THERE);
    expect(await write('a', streamOf('mine'))).toBe('unchanged');
    expect(contentsOf(path('out'))).toEqual({ a: 'mine' });
  });

  test.each([true, false])('a file that appears meanwhile is kept (hard links: %s)', async (hasLinks) => {
    const { path, write } = treeIn({});
    if (!hasLinks) link.mockRejectedValue(REFUSED);
    await write('b', streamOf('copy'));
    await expect(
      write(
        'a',
        halves(() => writeFileSync(path('out/a'), 'mine')),
      ),
    ).rejects.toMatchObject(ALREADY_THERE);
    expect(contentsOf(path('out'))).toEqual({ a: 'mine', b: 'copy' });
  });

  onPosix.each(['in/new/deeper', 'alias/new/deeper'])(
    '%s is inside the source, and is not made',
    (output) => {
      const path = folderWith({ 'in/a': '' });
      symlinkSync('in', path('alias'));
      expect(() => new NewTree(path(output), path('in'), statSync(path('in')))).toThrow(
        expect.objectContaining({ code: 'is-output' }),
      );
      expect(readdirSync(path('in'))).toEqual(['a']);
    },
  );

  test('an output that holds the source writes nothing into it', async () => {
    const path = folderWith({ 'in/in/b': '' });
    const stats = statSync(path('in'));
    const tree = new NewTree(path(), path('in'), stats);
    await expect(
      tree.write('in/b', () => streamOf('copy'), stats, new AbortController().signal),
    ).rejects.toMatchObject({ code: 'is-output' });
    expect(readdirSync(path('in'))).toEqual(['in']);
  });

  onPosix.each([
    ['text', 'b/a'],
    ['bytes', Buffer.from('b/a')],
  ])('nothing is written through a link, by a name in %s', async (_, name) => {
    const { path, write } = treeIn({});
    mkdirSync(path('elsewhere'));
    symlinkSync(path('elsewhere'), path('out/b'));
    await expect(write(name, streamOf('copy'))).rejects.toMatchObject({ code: 'is-output' });
    expect(readdirSync(path('elsewhere'))).toEqual([]);
  });
});
