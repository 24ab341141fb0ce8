// The built package, since a thread cannot load TypeScript.
import { execFileSync } from 'node:child_process';
import { closeSync, openSync, writeSync } from 'node:fs';
import { PassThrough } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import { FileError, pseudonymizer } from '../dist/index.js';
import { fromPath, redactOnThread, scanOnThread, scanPaths } from '../dist/node.js';
import { collect, streamOf } from './collect.js';
import { redacted, scanned } from './documents.js';
import { fixture } from './fixture.js';
import { folderWith } from './folder.js';
import { attachment } from './mail.js';
import { endlessPdf, lines, pdf } from './pdf.js';
import { png } from './picture.js';

const [A, B] = ['A123456789', 'A800000014'];
const NO_MEMORY_LIMIT = { pdfBytes: 2e9 };

test.each([
  ['a document', fixture('letter.docx')],
  [
    'text that turns out to hold one',
    Buffer.from(`a log with ${B}\n${attachment('a.pdf', pdf([[lines([A])]]))}\n`),
  ],
])('%s gives what it does without a thread, from any input', async (_, bytes) => {
  const expected = await scanned(bytes);
  for (const input of [bytes, new Blob([bytes]), streamOf(bytes)])
    expect(await collect(scanOnThread(input, { reveal: true }))).toEqual(expected);
});

test('redact gives the same copy, tokens and errors', async () => {
  const replace = pseudonymizer('k'.repeat(32));
  const bytes = fixture('letter.docx');
  expect(Buffer.concat(await collect(redactOnThread(bytes, { replace })))).toEqual(
    await redacted(bytes, { replace }),
  );
  const error = await collect(redactOnThread(bytes.subarray(0, 999))).catch((thrown) => thrown);
  expect([error instanceof FileError, error.code]).toEqual([true, 'damaged']);
  expect(() => redactOnThread(bytes, { replace: () => '' })).toThrow('a string or a pseudonymizer');
});

test('a large text comes back whole from a thread, to a slow reader', async () => {
  const lines = Array.from({ length: 200_000 }, (_, at) => `${'.'.repeat(30)} line ${at}: ${A}\n`).join('');
  const chunks = [];
  for await (const chunk of redactOnThread(Buffer.from(lines))) {
    chunks.push(chunk);
    await new Promise(setImmediate);
  }
  expect(Buffer.concat(chunks).equals(Buffer.from(lines.replaceAll(A, 'A12345****')))).toBe(true);
});

test('a thread reads only a little further than its results have been taken', async () => {
  const text = 'a line\n'.repeat(2_000_000);
  const path = folderWith({ a: `${text}early` });
  const copy = redactOnThread(fromPath(path('a')));
  await copy.next();
  await setTimeout(500);
  const descriptor = openSync(path('a'), 'r+');
  writeSync(descriptor, 'later', text.length);
  closeSync(descriptor);
  expect(
    Buffer.concat(await collect(copy))
      .toString('latin1')
      .slice(-5),
  ).toBe('later');
});

test("a document's last progress is all of it", async () => {
  const [bytes, told] = [fixture('letter.docx'), []];
  await collect(scanOnThread(bytes, { onProgress: (progress) => told.push(progress) }));
  expect(told.at(-1)).toEqual({ done: bytes.length, total: bytes.length });
});

test('a page that never ends costs its own file, and no other', async () => {
  const names = Array.from({ length: 60 }, (_, at) => String(at).padStart(2, '0'));
  const path = folderWith(
    Object.fromEntries(names.map((name) => [name, name === '50' ? endlessPdf('') : pdf([[lines([A])]])])),
  );
  const records = await collect(scanPaths([path()], { limits: { ...NO_MEMORY_LIMIT, seconds: 1.5 } }));
  expect(records.map(({ type }) => type)).toEqual(
    names.flatMap((name) => ['file', name === '50' ? 'skipped' : 'match', 'summary']),
  );
  expect(records[151]).toEqual({
    type: 'skipped',
    file: path('50'),
    format: 'pdf',
    code: 'over-limit',
    limit: 'seconds',
    max: 1.5,
  });
});

test.each([
  ['', endlessPdf('')],
  [', in a part that a log declares', Buffer.from(`a log\n${attachment('a.pdf', endlessPdf(''))}\n`)],
])('a signal ends such a page%s', async (_, bytes) => {
  const path = folderWith({ a: bytes });
  for (const work of [(options) => scanPaths([path()], options), (options) => scanOnThread(bytes, options)]) {
    const signal = AbortSignal.timeout(500);
    await expect(collect(work({ signal, limits: NO_MEMORY_LIMIT }))).rejects.toMatchObject({
      name: 'TimeoutError',
    });
  }
});

test("a stream's lines come as they are written, and its error is its own", async () => {
  const [stream, error] = [new PassThrough(), new Error('connection lost')];
  const records = scanOnThread(stream);
  stream.write(`${A}\n`);
  expect((await records.next()).value).toMatchObject({ type: 'match' });
  const next = records.next();
  stream.destroy(error);
  await expect(next).rejects.toBe(error);
});

test("a picture is searched on a thread too, whose end is the end of the picture's reading", async () => {
  const controller = new AbortController();
  let given;
  const read = (_, { signal }) => {
    given = signal;
    controller.abort('enough');
    return new Promise(() => undefined);
  };
  await expect(collect(scanOnThread(png(99, 99), { signal: controller.signal, ocr: { read } }))).rejects.toBe(
    'enough',
  );
  expect([given.aborted, given === controller.signal]).toEqual([true, false]);
});

describe('an iterator that is dropped', () => {
  const onLinux = process.platform === 'linux' ? test : test.skip;
  const path = folderWith({ 'long/a': `${A}\n`.repeat(1_000_000), 'short/a': fixture('letter.docx') });

  /** In a process of its own: takes two items, and waits until all that was opened for it is closed again. */
  const leftOpenBy = (call, meanwhile) =>
    execFileSync(
      process.execPath,
      [
        '--expose-gc',
        '--input-type=module',
        '--eval',
        `import { readdirSync, readFileSync } from 'node:fs';
        import { setTimeout } from 'node:timers/promises';
        import * as files from '${new URL('../dist/node.js', import.meta.url)}';
        const open = () => readdirSync('/proc/self/fd').length + readdirSync('/proc/self/task').length;
        // Node opens its pool of threads and a spare descriptor on first use.
        await (await import('node:fs/promises')).stat('.');
        process.stdout.write('');
        const before = open();
        await (async (items) => void (await items.next(), await items.next()))(${call});
        const during = open();
        for (let tries = 0; tries < 200 && open() > before; tries++) await setTimeout(100, ${meanwhile});
        console.log(JSON.stringify([during > before, open() - before]));`,
      ],
      { cwd: path(), encoding: 'utf8' },
    );

  onLinux.each([
    `files.scanOnThread(files.fromPath('long/a'))`,
    `files.redactOnThread(files.fromPath('long/a'))`,
    `files.scanPaths(['long/a'])`,
  ])('by %s leaves no thread and no descriptor', (call) => {
    expect(JSON.parse(leftOpenBy(call, 'gc()'))).toEqual([true, 0]);
  });

  onLinux('frees a thread that has finished, even before it is collected', () => {
    const call = `globalThis.kept = files.scanOnThread(readFileSync('short/a'))`;
    expect(JSON.parse(leftOpenBy(call, 'undefined'))).toEqual([true, 0]);
  });
});

describe('where there is no /proc', () => {
  const path = folderWith({
    'preload.cjs': `Object.defineProperty(process, 'platform', { value: 'darwin' });`,
    endless: endlessPdf(''),
    long: pdf(Array(200).fill([lines(Array(50).fill('a line of a long report'))])),
  });
  const limitMet = (name, seconds, before = '') =>
    execFileSync(
      process.execPath,
      [
        '--input-type=module',
        '--eval',
        `import { fromPath, scanOnThread } from '${new URL('../dist/node.js', import.meta.url)}';
        ${before}
        const limits = { seconds: ${seconds}, pdfBytes: 2e9 };
        for await (const { limit } of scanOnThread(fromPath('${name}'), { limits })) process.stdout.write(limit ?? '');`,
      ],
      { cwd: path(), env: { ...process.env, NODE_OPTIONS: '--require ./preload.cjs' }, encoding: 'utf8' },
    );

  test('a page that never ends is stopped', () => {
    expect(limitMet('endless', 0.5)).toBe('seconds');
  });

  test("the whole process's time does not end a document before its own is up", () => {
    const busy = 'process.threadCpuUsage = undefined; process.cpuUsage = () => ({ user: 1e15, system: 0 });';
    expect(limitMet('long', 300, busy)).toBe('');
  });
});
