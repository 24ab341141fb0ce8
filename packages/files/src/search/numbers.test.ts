import { redact } from '@taiwan-id/core/scan';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { collect } from '../../test/collect.js';
import { docx, redacted, run, scanned } from '../../test/documents.js';
import { scan } from '../index.js';

const A = 'A123456789';

test.each([
  ['A123456780', 'A12345****'],
  ['A12345678', 'A1234****'],
  ['A1234567890', 'A123456****'],
  ['證號Ａ１２３４５６７８０。', '證號Ａ１２３４５****。'],
  ['q=%22A123456780', 'q=%22A12345****'],
  ...[
    'a123456780',
    'A323456780',
    'A1234567',
    'A12345678901',
    'XA123456780',
    'A123456780x',
    'A123 456 780',
  ].map((text) => [text, text]),
])('%s is a look-alike, or is not, in text and in a document', async (text, masked) => {
  const lookAlikes = masked === text ? undefined : 1;
  for (const bytes of [
    Buffer.from(text),
    iconv.encode(`\ufeff${text}`, 'utf-16le'),
    docx(`<w:p>${run(text)}</w:p>`),
  ]) {
    const doubtful = text.startsWith('A123456789') ? { legacy: 0, embedded: 1 } : undefined;
    expect(await scanned(bytes)).toEqual([
      { type: 'summary', files: 1, skipped: 0, matches: 0, lookAlikes, doubtful },
    ]);
    expect((await scanned(await redacted(bytes, { mistyped: true }))).at(-1).lookAlikes).toBeUndefined();
  }
  expect((await redacted(Buffer.from(text), { mistyped: true })).toString()).toBe(masked);
});

test("core's mistyped masks the same look-alikes", async () => {
  const pieces = fc.constantFrom(A, 'A1234567', 'Ａ２３４５６７８９', '0', '80', '１', 'y', ' ', '證', '%22');
  await fc.assert(
    fc.asyncProperty(fc.array(pieces, { minLength: 1 }), async (parts) => {
      const options = { mistyped: true, spaced: false };
      const text = parts.join('');
      // In a file, two numbers whose digits are also on their line make a column.
      fc.pre(redact(text, options).split('****').length < 3 || !/6789|６７８９/.test(redact(text, options)));
      expect((await redacted(Buffer.from(text), options)).toString()).toBe(redact(text, options));
    }),
  );
});

test('with mistyped they are matches, masked in names too', async () => {
  expect(
    await collect(scan(new File([`${A} A12345678`], 'B123456781.txt'), { mistyped: true })),
  ).toMatchObject([
    { file: 'B12345****.txt', part: 'name', mistyped: true },
    { id: 'A12345****' },
    { id: 'A1234****', mistyped: true },
    { matches: 3, lookAlikes: 2 },
  ]);
});

test('a function is never given one, and a text replaces it', async () => {
  const bytes = Buffer.from(`${A} A123456780`);
  expect((await redacted(bytes, { mistyped: true, replace: (id) => id.length + '!' })).toString()).toBe(
    '10! A12345****',
  );
  expect((await redacted(bytes, { mistyped: true, replace: 'x' })).toString()).toBe('x x');
});

test('redact tells of those that stay beside a real number', async () => {
  const counts = [];
  for (const text of [`${A} A123456780`, 'A123456780', A])
    for (const bytes of [Buffer.from(text), docx(`<w:p>${run(text)}</w:p>`)])
      await redacted(bytes, { onLookAlikes: (count) => counts.push([text, count]) });
  expect(counts).toEqual(Array(2).fill([`${A} A123456780`, 1]));
});
