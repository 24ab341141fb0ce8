import { collect } from '../../test/collect.js';
import { docx, idsIn, redacted, run, scanned } from '../../test/documents.js';
import { partsOf } from '../../test/parts.js';
import { png } from '../../test/picture.js';
import { isLarge } from '../document/pictures.js';
import { Meter } from '../input/meter.js';
import { sourceFrom } from '../input/source.js';
import { resolveLimits } from '../limits.js';
import { editInPlace } from './picture-file.js';
import { pixelsOf } from './picture-header.js';

const A = 'A123456789';
const hex = (text) => Buffer.from(text.replaceAll(' ', '').padEnd(128, '0'), 'hex');
const wmf = (...records) => Buffer.concat([hex('0100 0900 0003'), ...records]);
const letter = (text, picture) => docx(`<w:p>${run(text)}</w:p>`, { 'word/media/a.wmf': picture });

// prettier-ignore
test.each([
  ['PNG',           png(300, 258)],
  ['GIF',           hex('474946383961 2c01 0201')],
  ['BMP',           hex('424d 00000000 00000000 00000000 28000000 2c010000 fefeffff')],
  ['JPEG',          hex('ffd8 ffc4 0007 0000000000 ffc2 000b 08 0102 012c')],
  ['TIFF (II)',     hex('49492a00 08000000 0200 0001 0300 01000000 2c010000 0101 0400 01000000 02010000')],
  ['TIFF (MM)',     hex('4d4d002a 00000008 0002 0100 0003 00000001 012c0000 0101 0004 00000001 00000102')],
  ['lossy WebP',    hex('52494646 00000000 57454250 56503820 00000000 000000 9d012a 2c41 0241')],
  ['lossless WebP', hex('52494646 00000000 57454250 5650384c 00000000 2f 2b414000')],
  ['extended WebP', hex('52494646 00000000 57454250 56503858 0a000000 00000000 2b0100 010100')],
])('the header of a %s gives its size', (_, bytes) => {
  expect(pixelsOf(bytes)).toEqual({ width: 300, height: 258 });
});

test('a whole scan is large, however small it is shown', () => {
  const shown = { width: 20, height: 20 };
  expect([1500, 500].map((side) => isLarge({ pixels: { width: side, height: side }, shown }))).toEqual([
    true,
    false,
  ]);
});

describe('a metafile', () => {
  const withEmf = (checksum, text) =>
    wmf(Buffer.from(`WMFC\x01\0\0\0\0\0\x01\0${checksum}\0\0 ${text} `, 'latin1'));

  test('has its text searched', async () => {
    expect(await idsIn(letter('A letter', wmf(Buffer.from(` ${A} `, 'utf16le'))))).toEqual([A]);
  });

  test("loses its EMF's checksum with a number, and keeps it otherwise", async () => {
    const after = async (text) =>
      new Map(partsOf(await redacted(letter(A, withEmf('\x12\x34', text))))).get('/word/media/a.wmf');
    expect(await after(A)).toEqual(withEmf('\0\0', 'A12345****'));
    expect(await after('none')).toEqual(withEmf('\x12\x34', 'none'));
  });

  test('keeps it where it is edited and has nothing to overwrite', async () => {
    const bytes = withEmf('\x12\x34', 'none');
    const source = sourceFrom(bytes, new Meter(resolveLimits()));
    const copy = await collect(editInPlace(source, { text: '' }, { overwrite: () => [] }));
    expect(Buffer.concat(copy)).toEqual(bytes);
  });

  test.each([
    ['a bitmap', [400], 1],
    ['a bitmap in bands', Array(40).fill(10), 1],
    ['one band', [10], undefined],
  ])('that holds %s, 640 pixels wide, is counted as a picture or is not', async (_, heights, pictures) => {
    const bitmaps = heights.map((height) => {
      const header = hex('28000000 80020000 00000000 0100 1800');
      header.writeInt32LE(height, 8);
      return header;
    });
    expect((await scanned(letter('A letter', wmf(...bitmaps))))[0].pictures).toBe(pictures);
  });
});

test('without WebAssembly, a picture is reported as unread, and the host is named as the cause', async () => {
  const { WebAssembly: usual } = globalThis;
  const ocr = { read: async () => ({ lines: [], pages: 1 }) };
  globalThis.WebAssembly = undefined;
  const records = await scanned(png(400, 400), { ocr }).finally(() => (globalThis.WebAssembly = usual));
  expect(records).toMatchObject([{ code: 'unsupported', cause: 'no-webassembly' }, { skipped: 1 }]);
});

test.each([
  ['Photoshop', '8BPS\0\x01'],
  ['EPS', '%!PS-Adobe-3.0 EPSF-3.0\n'],
  ['EPS with a preview', '\xc5\xd0\xd3\xc6'],
  ['Netpbm', 'P5\n# a scan\n900 300\n255\n'],
  ['plain Netpbm', 'P1\n900 300\n'],
  ['PCX', '\x0a\x05\x01\x08\0\0\0\0'],
  ['TGA', '\0\0\x02\0\0\0\0\0\0\0\0\0\x84\x03\x2c\x01\x18\0'],
])('a white page in %s is not taken for text, and still has its bytes searched', async (_, start) => {
  const file = Buffer.from(`${start}${'\xff'.repeat(9000)} ${A} `, 'latin1');
  expect(await scanned(file)).toMatchObject([{ id: A }, { type: 'skipped', format: 'binary' }, { files: 0 }]);
});

test('a list under the header P1 is text', async () => {
  expect(await scanned(Buffer.from(`P1\n1\n2\n${A}\n`))).toMatchObject([{ id: A }, { files: 1 }]);
});
