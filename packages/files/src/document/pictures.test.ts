import { collect } from '../../test/collect.js';
import { compound, docx, idsIn, redacted, run, scanned } from '../../test/documents.js';
import { folderWith } from '../../test/folder.js';
import { lines, pdf, stream } from '../../test/pdf.js';
import { png } from '../../test/picture.js';
import { redactFolder } from '../node.js';

const A = 'A123456789';
const TEXT = 'This page has enough words of its own to be a page of text.';
const ocr = {
  read: async () => ({
    pages: 1,
    lines: [{ text: A, height: 20, points: [...A].map((_, at) => [at * 10, 0]) }],
  }),
};

const image = (width, height) =>
  stream(
    Buffer.alloc(width * height, 255),
    `/Subtype /Image /Width ${width} /Height ${height} /ColorSpace /DeviceGray /BitsPerComponent 8`,
  );
const WRITERS = Object.entries({
  docx: (width, height) => docx(`<w:p>${run(TEXT)}</w:p>`, { 'word/media/a.png': png(width, height) }),
  RTF: (width, height) =>
    Buffer.from(`{\\rtf1 ${TEXT}{\\pict\\pngblip ${png(width, height).toString('hex')}}}`),
  HTML: (width, height) =>
    Buffer.from(`<p>${TEXT}<img src="data:image/png;base64,${png(width, height).toString('base64')}">`),
  msg: (width, height) => compound({ '__substg1.0_1000001E': TEXT, Picture: png(width, height) }),
  PDF: (width, height) =>
    pdf([[`${lines([TEXT])} q 80 0 0 20 40 40 cm /I Do Q`]], {
      resources: '/XObject << /I 3 0 R >>',
      objects: [image(width, height)],
    }),
});

test.each(WRITERS)('a small picture in %s is counted, warned of, and read by OCR', async (_, write) => {
  const [bytes, codes] = [write(160, 40), []];
  expect(await scanned(bytes)).toEqual([
    { type: 'summary', files: 1, skipped: 0, matches: 0, smallPictures: 1 },
  ]);
  await redacted(bytes, { onWarning: ({ code }) => codes.push(code) });
  expect(codes).toEqual(['pictures']);
  expect(await scanned(bytes, { ocr })).toEqual([
    expect.objectContaining({ id: A, picture: true }),
    { type: 'summary', files: 1, skipped: 0, matches: 1, picturesRead: 1 },
  ]);
});

test.each(WRITERS)('an icon in %s is too coarse to show a number', async (_, write) => {
  expect(await scanned(write(64, 64))).toEqual([{ type: 'summary', files: 1, skipped: 0, matches: 0 }]);
  expect(await idsIn(write(64, 64), { ocr })).toEqual([]);
});

test('in a folder, a small picture gets a warning and an icon none', async () => {
  const [[, write]] = WRITERS;
  const path = folderWith({
    'in/a': write(160, 40),
    'in/b': docx(`<w:p>${run(A)}</w:p>`, { 'word/media/a.png': png(9, 9) }),
  });
  const records = await collect(redactFolder(path('in'), path('out')));
  expect(records.map(({ warnings }) => warnings)).toEqual([['pictures'], undefined]);
});
