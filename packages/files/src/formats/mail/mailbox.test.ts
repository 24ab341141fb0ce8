import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { collect, streamOf } from '../../../test/collect.js';
import { idsIn, redacted, scanned, skipsIn } from '../../../test/documents.js';
import { folderWith } from '../../../test/folder.js';
import { attachment, message } from '../../../test/mail.js';
import { idAt } from '../../../test/planted.js';
import { Meter } from '../../input/meter.js';
import { sourceFrom } from '../../input/source.js';
import { resolveLimits } from '../../limits.js';
import { redactFolder } from '../../node.js';
import { DuplicateFilter } from '../../search/duplicates.js';
import { batchesIn } from './mailbox.js';

const [A, B] = ['A123456789', 'A800000014'];
const padding = (size) => `${'From here on, '.padEnd(999, '.')}\n`.repeat(size / 1000);
/** Its number is in base64, where only a reader of mail finds it. */
const mail = (id, size = 0) => `From -\n${message([`\n${padding(size)}`, attachment('a.txt', id)])}\n`;
const maskOf = (id) => `${id.slice(0, 6)}****`;

test('messages of any size are read and masked, wherever the batches end', async () => {
  const sizes = fc.array(fc.oneof(fc.nat(3000), fc.nat(1_300_000)), { minLength: 2, maxLength: 6 });
  await fc.assert(
    fc.asyncProperty(sizes, async (all) => {
      const mailbox = (change) =>
        Buffer.from(all.map((size, at) => mail(change(idAt(`${at}`)), size)).join(''));
      const limits = { wholeFileBytes: Math.max(...all) + 1000 };
      expect(await idsIn(mailbox(String), { limits })).toEqual(all.map((_, at) => idAt(`${at}`)));
      expect((await redacted(mailbox(String), { limits })).equals(mailbox(maskOf))).toBe(true);
    }),
    { numRuns: 5 },
  );
});

test('a mailbox in a pipe or a gzip is scanned without being held', async () => {
  const [bytes, limits] = [Buffer.from(mail(A, 2e6) + mail(B)), { bufferedBytes: 1000 }];
  for (const input of [streamOf(bytes), gzipSync(bytes)])
    expect(await idsIn(input, { limits })).toEqual([A, B]);
});

test.each([
  [5000, 1000],
  [3e6, 1e6],
])(
  'a message of %i bytes that is over the limit is named once, and stops no other',
  async (size, wholeFileBytes) => {
    const large = mail('none', size).replace('--b--', `--b--\n${idAt('raw')}`);
    const [bytes, options] = [Buffer.from(mail(A) + large + mail(B)), { limits: { wholeFileBytes } }];
    expect(await skipsIn(bytes, options)).toMatchObject([{ code: 'over-limit', limit: 'wholeFileBytes' }]);
    expect(await idsIn(bytes, options)).toEqual([A, B, idAt('raw')]);
    await expect(redacted(bytes, options)).rejects.toMatchObject({ limit: 'wholeFileBytes' });
  },
);

describe('batches', () => {
  const batchesOf = (text, limits) =>
    collect(batchesIn(sourceFrom(Buffer.from(text), new Meter(resolveLimits(limits)))));

  test('hold no more of a message than the limit and a window, and take no other message with it', async () => {
    const [large, rest] = [mail(A, 5e6), mail(B, 1e5).repeat(20)];
    const batches = await batchesOf(large + rest, { wholeFileBytes: 1e6 });
    expect(Math.max(...batches.map(({ bytes }) => bytes.length))).toBeLessThan(2.1e6);
    expect(Buffer.concat(batches.flatMap(({ bytes, oversize }) => (oversize ? bytes : []))).length).toBe(
      large.length,
    );
  });

  test('start only where a mailbox would be recognised', async () => {
    const odd = mail(A, 1e5).replace('From -', `From ${'-'.repeat(600)}`);
    const batches = await batchesOf(mail(A) + (odd.repeat(3) + mail(B)).repeat(8));
    expect(batches.map(({ bytes }) => Buffer.from(bytes).toString('latin1', 0, 7))).toEqual(
      Array(3).fill('From -\n'),
    );
  });
});

test('a message that is too large to hold is not masked in pieces, even where unread parts are kept', async () => {
  const path = folderWith({ 'in/a': mail('none', 3e6) + mail('none', 1e6) + mail(A) });
  const options = { keepUnread: true, limits: { wholeFileBytes: 2e6 } };
  expect(await collect(redactFolder(path('in'), path('out'), options))).toMatchObject([
    { type: 'left-out', error: { limit: 'wholeFileBytes' } },
  ]);
});

test('each message has its own time, and the mailbox has none', async () => {
  let [open, deepest, count] = [0, 0, 0];
  const supervisor = () => {
    [deepest, count] = [Math.max(deepest, ++open), count + 1];
    return () => open--;
  };
  await redacted(Buffer.from(mail(A) + mail(B)), { supervisor });
  // Two messages, in three steps.
  expect([count, deepest]).toEqual([6, 1]);
});

test("a number between the messages has the mailbox's line", async () => {
  const first = mail('none', 2e6);
  const records = await scanned(Buffer.from(first + mail('none').replace('-', A)));
  expect(records[0]).toMatchObject({ id: A, line: first.split('\n').length, column: 6 });
});

test('a number is not reported again from the raw bytes, however many came before it', () => {
  const filter = new DuplicateFilter();
  for (let id = 0; id < 600_000; id++) {
    filter.admit({ id });
    if (id > 0) filter.admit({ id: id - 1, isDuplicate: true });
  }
  expect(filter.unmatched()).toHaveLength(0);
});
