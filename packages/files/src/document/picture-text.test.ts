// The reader is a stub that says what a picture holds. The real one has its own tests.
import { readFileSync } from 'node:fs';
import { docx, idsIn, redacted, scanned } from '../../test/documents.js';
import { png } from '../../test/picture.js';
import { zip } from '../../test/workbook.js';

const PHOTO = readFileSync(new URL('../../../ocr/test/fixtures/card.jpg', import.meta.url));
const [A, B] = ['A123456789', 'A800000014'];
/** Both are valid with an O. */
const [MISREAD, PHONE] = ['0100000004', '0900000008'];

/** Each row's cells are 300 pixels apart. */
const readerOf = (...rows) => ({
  read: async () => ({
    pages: 1,
    lines: rows.flatMap((cells, row) =>
      cells.map((text, column) => ({
        text,
        height: 20,
        points: [...text].map((_, at) => [column * 300 + at * 10, row * 30]),
      })),
    ),
  }),
});
const repaired = (text) => `O${text.slice(1)}`;

test.each([
  ['alone', [[MISREAD]], []],
  ['after a label', [[`身分證字號：${MISREAD}`]], [repaired(MISREAD)]],
  ['beside a label', [['證號', MISREAD]], [repaired(MISREAD)]],
  ['under a header', [['身分證字號'], [MISREAD]], [repaired(MISREAD)]],
  [
    'in a column of numbers',
    [
      [A, '0912345678'],
      [MISREAD, PHONE],
    ],
    [A, repaired(MISREAD)],
  ],
  ['in a column of codes', [[A], ['8102535922'], ['5110750674'], [MISREAD]], [A]],
  ['after 電話, under a number', [[`證號${A}`], [`電話${PHONE}`]], [A]],
])('a leading 0 %s', async (_, rows, expected) => {
  expect(await idsIn(PHOTO, { ocr: readerOf(...rows) })).toEqual(expected);
});

test('pictures are read wherever they are, and counted', async () => {
  const ocr = readerOf([A]);
  const document = docx('', { 'word/media/a.png': png(64, 64) });
  expect(await scanned(zip({ 'a.jpg': PHOTO, 'b.docx': document }), { ocr })).toMatchObject([
    { inside: ['a.jpg'], id: A, picture: true },
    { type: 'skipped', inside: ['b.docx'], code: 'no-text' },
    { picturesRead: 1 },
  ]);
  expect(await scanned(docx('', { 'word/media/a.jpg': PHOTO }), { ocr })).toEqual([
    expect.objectContaining({ inside: ['word/media/a.jpg'], id: A, picture: true }),
    { type: 'summary', files: 1, skipped: 0, matches: 1, picturesRead: 1 },
  ]);
});

test("each of a TIFF file's pages is read", async () => {
  const read = async (_, { page }) => ({ ...(await readerOf([[A, B][page - 1]]).read()), pages: 2 });
  expect(await scanned(PHOTO, { ocr: { read } })).toMatchObject([
    { page: 1, id: A },
    { page: 2, id: B },
    { picturesRead: 2 },
  ]);
});

test.each([
  ['damaged', { code: 'damaged' }],
  ['too-many-pixels', { code: 'over-limit', limit: 'pixels', max: 52_000_000 }],
])('a picture that is refused as %s stays reported', async (refusal, skipped) => {
  expect(await scanned(PHOTO, { ocr: { read: async () => ({ refusal }) } })).toMatchObject([
    skipped,
    { files: 0, skipped: 1 },
  ]);
});

test('redact copies a picture with no number, and refuses one with a number by its place', async () => {
  expect(await redacted(PHOTO, { ocr: readerOf(['nothing']) })).toEqual(PHOTO);
  await expect(redacted(zip({ 'a.jpg': PHOTO }), { ocr: readerOf([A]) })).rejects.toMatchObject({
    code: 'left-over',
    records: [{ inside: ['a.jpg'], picture: true, id: 'A12345****' }],
  });
});

test('a page that cannot be decoded is reported once, and the pages after it are read', async () => {
  const read = async (_, { page }) => ({
    ...(page < 3 ? { refusal: 'unsupported' } : await readerOf([A]).read()),
    pages: 3,
  });
  expect(await scanned(PHOTO, { ocr: { read } })).toMatchObject([
    { id: A, page: 3 },
    { code: 'unsupported', pages: [1, 2] },
    { skipped: 1 },
  ]);
});

describe('the limit on time', () => {
  const OVER = { code: 'over-limit', limit: 'seconds', max: 10 };
  /** Each page takes 4 seconds, or it would. */
  const slowReader = (pages, heeds = true) => ({
    read: async (_, { seconds }) =>
      heeds && seconds < 4 ? { refusal: 'unsupported', timedOut: true } : { lines: [], pages, seconds: 4 },
  });
  const limits = { seconds: 10 };

  test.each([
    ['that stops in time', true, 2],
    ['that only says how long it took', false, 3],
  ])('is shared by the pages of a file, with a reader %s', async (_, heeds, picturesRead) => {
    expect(await scanned(PHOTO, { ocr: slowReader(9, heeds), limits })).toMatchObject([
      OVER,
      { picturesRead },
    ]);
  });

  test('is for each picture of an archive alone', async () => {
    const bytes = zip({ a: PHOTO, b: PHOTO, c: PHOTO, d: PHOTO });
    expect(await scanned(bytes, { ocr: slowReader(1), limits })).toMatchObject([
      { skipped: 0, picturesRead: 4 },
    ]);
  });
});

test('the reader is given the signal, and one that ignores it is not waited for', async () => {
  const controller = new AbortController();
  const read = (_, { signal }) => {
    controller.abort(signal === controller.signal && 'enough');
    return new Promise(() => undefined);
  };
  await expect(scanned(PHOTO, { ocr: { read }, signal: controller.signal })).rejects.toBe('enough');
});
