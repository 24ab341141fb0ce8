// A PDF is called clean only if all of it was read.
import { deflateSync, gzipSync } from 'node:zlib';
import { jest } from '@jest/globals';
import { idsIn, redacted, scanned, skipsIn } from '../../../test/documents.js';
import { lines, pdf, rawStream, stream, updated } from '../../../test/pdf.js';

const A = 'A123456789';
const TEXT = lines(['This page has enough words of its own to be a page of text.']);
const FILE = '/AF [<< /F (a) /EF << /F 3 0 R >> >>]';
const FORM = '/Subtype /Form /BBox [0 0 200 20]';
const HALF = deflateSync(Array.from({ length: 50 }, (_, at) => at * 7919).join()).subarray(0, 60);
const withObject = (object, catalog = '') => pdf([[TEXT]], { catalog, objects: [object] });
const changed = (from, to, bytes = pdf([[TEXT]])) =>
  Buffer.from(bytes.toString('latin1').replace(from, to), 'latin1');

test.each([
  ['no end', changed(/startxref[^]*/, ''), 'damaged'],
  ['no pages', pdf([]), 'damaged'],
  ['a page that cannot be opened', changed('/Count 1', '/Count 2'), 'damaged'],
  ['a page whose content is missing', changed('/Contents 4', '/Contents 9'), 'damaged'],
  ['a broken form XObject', withObject(rawStream(HALF, `${FORM} /Filter /FlateDecode`)), 'damaged'],
  ['a broken embedded file', withObject(rawStream(HALF, '/Filter /FlateDecode'), FILE), 'damaged'],
  [
    'an embedded file in an unknown filter',
    withObject(rawStream('x', '/Type /EmbeddedFile /Filter /Own')),
    'unsupported',
  ],
])('a PDF with %s is reported', async (_, bytes, code) => {
  expect(await skipsIn(bytes)).toMatchObject([{ code, format: 'pdf' }]);
});

test('a broken stream that an update has replaced is no damage', async () => {
  const bytes = withObject(rawStream(HALF, `${FORM} /Filter /FlateDecode`));
  expect(await skipsIn(updated(bytes, 3, stream('', FORM)))).toEqual([]);
});

describe('zlib data that no Filter declares', () => {
  const XMP = deflateSync(`<dc:title>${A}</dc:title><dc:creator>an office</dc:creator>`);
  const KERNED = 'BT /F 10 Tf 40 700 Td [(A1234) 1 (56789)] TJ ET';
  const asMetadata = (bytes, entries = '') =>
    withObject(rawStream(bytes, `/Subtype /XML ${entries}`), '/Metadata 3 0 R');

  test.each([
    ['a page', changed('/Filter', '/Fi1ter', pdf([[KERNED]]))],
    ['a page whose Filter is no name', changed('/FlateDecode', ' FlateDecode', pdf([[KERNED]]))],
    ['a form XObject', withObject(rawStream(deflateSync(KERNED), FORM), '/Form 3 0 R')],
    ['metadata', asMetadata(XMP)],
    ['truncated metadata', asMetadata(XMP.subarray(0, -6))],
    ['metadata whose Filter is garbled', asMetadata(XMP, '/Filter /F1ate')],
    ['metadata that has lost one Filter of two', asMetadata(XMP.toString('hex'), '/Filter /ASCIIHexDecode')],
  ])('is damage in %s, and is not copied', async (_, bytes) => {
    expect(await skipsIn(bytes)).toMatchObject([{ code: 'damaged', format: 'pdf' }]);
    await expect(redacted(bytes)).rejects.toMatchObject({ code: 'left-over' });
  });

  test("is searched in an editor's private data, which the copy drops", async () => {
    const data = deflateSync(`${'a note '.repeat(9)}${A}`);
    const bytes = withObject(rawStream(data), '/PieceInfo << /Editor << /Private 3 0 R >> >>');
    expect(await scanned(bytes)).toMatchObject([{ id: A }, { skipped: 0 }]);
    expect((await redacted(bytes)).includes(data)).toBe(false);
  });

  test('meets the limits', async () => {
    const bytes = withObject(rawStream(deflateSync(' '.repeat(200_000))));
    expect(await skipsIn(bytes, { limits: { unpackedBytes: 100_000 } })).toMatchObject([
      { limit: 'unpackedBytes' },
    ]);
  });

  test.each([
    ['metadata that an update has replaced', updated(asMetadata(XMP), 3, stream('<x/>', '/Subtype /XML'))],
    ['an attachment', withObject(rawStream(deflateSync('a'), '/Subtype /XML'), FILE)],
    ['a script that only starts as it does', withObject(rawStream('x^y + 1 == total;'))],
    ['private data under a Filter of its own', withObject(stream(deflateSync('some private data')))],
    [
      'a form that is not decoded, since it has a key of an image',
      withObject(stream('', `${FORM} /Width 1`)),
    ],
  ])('is no damage to the PDF in %s', async (_, bytes) => {
    expect((await skipsIn(bytes)).filter(({ format }) => format === 'pdf')).toEqual([]);
  });
});

test('a PDF that needs more memory than the limit is reported, after its earlier pages', async () => {
  // With the clock stopped, both pages are read in one step.
  const clock = jest.spyOn(performance, 'now').mockReturnValue(0);
  const bytes = pdf([[lines([A])], ['0 0 1 1 re f '.repeat(100_000)]]);
  const records = await scanned(bytes, { limits: { pdfBytes: 22e6 } }).finally(() => clock.mockRestore());
  expect(records).toMatchObject([{ id: A, page: 1 }, { code: 'over-limit', limit: 'pdfBytes' }, {}]);
});

test('a stream that inflates past that limit is reported, and not searched in part', async () => {
  const bytes = withObject(stream(' '.repeat(23e6)));
  expect(await skipsIn(bytes, { limits: { pdfBytes: 22e6 } })).toMatchObject([{ limit: 'pdfBytes' }]);
});

test('what comes before the header is read as text', async () => {
  const [first] = await scanned(Buffer.concat([Buffer.from(`Notice\nUser ${A}\n`), pdf([[TEXT]])]));
  expect([first.id, first.line, first.column, first.part]).toEqual([A, 2, 6, undefined]);
});

describe('a page has no text if it has', () => {
  /** The font G maps `a` to a private character, and `i`, which is narrow, to a Han one. H maps nothing. */
  const withText = (content) =>
    pdf([[content]], {
      fonts: `/G << /Type /Font /Subtype /Type1 /BaseFont /Helvetica /ToUnicode 3 0 R >>
/H << /Type /Font /Subtype /Type0 /BaseFont /X /Encoding /Identity-H /DescendantFonts [<< /Type /Font /Subtype /CIDFontType2
/BaseFont /X /CIDSystemInfo << /Registry (Adobe) /Ordering (Identity) /Supplement 0 >> >>] >>`,
      objects: [stream('2 beginbfrange <61> <68> <E000> <69> <69> <4E00> endbfrange')],
    });
  const unknown = (text) => `BT /G 10 Tf 40 700 Td (${text}) Tj ET`;

  test.each([
    ['mostly unknown characters', unknown('ab cd')],
    ['a word of eight unknown characters', `${TEXT} ${unknown('abcdefgh')}`],
    ['a number with an unknown digit', `${TEXT} ${unknown('A1234a6789')}`],
    ['a number with a digit that is mapped to Han', `${TEXT} ${unknown('A1234i6789')}`],
    ['unmapped glyphs whose codes look like letters', 'BT /H 10 Tf 40 700 Td <004100420043> Tj ET'],
    ['only many shapes, which may be outlines', '0 0 9 9 re f '.repeat(30)],
  ])('%s', async (_, content) => {
    expect(await skipsIn(withText(content))).toMatchObject([{ code: 'no-text', pages: [1] }]);
  });
});

test("a large picture in a stamp's appearance is counted", async () => {
  const annotations = '/Annots [<< /Subtype /Stamp /Rect [0 0 400 300] /AP << /N 3 0 R >> >>]';
  const objects = [
    stream(
      '400 0 0 300 0 0 cm /I Do',
      '/Subtype /Form /BBox [0 0 400 300] /Resources << /XObject << /I 4 0 R >> >>',
    ),
    stream(
      Buffer.alloc(15_000),
      '/Subtype /Image /Width 400 /Height 300 /ColorSpace /DeviceGray /BitsPerComponent 1',
    ),
  ];
  expect(await scanned(pdf([[TEXT, annotations]], { objects }))).toMatchObject([{ pictures: 1 }]);
});

test.each([
  ['a script', withObject(stream(`show("${A}")`))],
  ['an archive that is not named as a file', withObject(stream(gzipSync(`${A} `.repeat(9))))],
  ['an embedded file with a key of an image', withObject(stream(A, '/Width 1'), FILE)],
  ["XML's character references", withObject(stream(`<d>&#65;${A.slice(1)}</d>`))],
  [
    'an unused form XObject, under other ActualText',
    withObject(
      stream('/Span << /ActualText (the holder) >> BDC BT /F 10 Tf [(A1234) 1 (56789)] TJ ET EMC', FORM),
    ),
  ],
])('a number is found in %s', async (_, bytes) => {
  expect([...new Set(await idsIn(bytes))]).toEqual([A]);
});
