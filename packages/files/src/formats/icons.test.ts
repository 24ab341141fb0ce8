import { scanned } from '../../test/documents.js';
import { chunk, png } from '../../test/picture.js';
import { zip } from '../../test/workbook.js';
import { isIcon } from './icons.js';

const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');
const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const [u16, u32] = [Uint16Array, Uint32Array].map(
  (kind) =>
    (...values) =>
      Buffer.from(kind.from(values).buffer),
);
const PIXELS = Buffer.alloc(40, 7);

const gif = (width, height) => join('GIF89a', u16(width, height), PIXELS, '\0;');
const jpeg = (width, height, exif = Buffer.alloc(0)) =>
  join(
    hex('ffd8 ffe1'),
    u16(exif.length + 2).swap16(),
    exif,
    hex('ffc0 000b 08'),
    u16(height, width).swap16(),
    PIXELS,
    hex('ffd9'),
  );
const bmp = (width, height) => join('BM', u32(66, 0, 54, 40, width, height), PIXELS);
const webp = (width, height) =>
  join('RIFF', u32(57), 'WEBPVP8L', u32(45), [0x2f], u32(width - 1 + ((height - 1) << 14)), PIXELS);
const ico = (width, height) =>
  join(
    u16(0, 1, 2),
    ...[
      [16, 16],
      [width, height],
    ].map((sides) => join(sides, [0, 0], u16(1, 32), u32(40, 38))),
    PIXELS,
  );

describe.each(Object.entries({ png, gif, jpeg, bmp, webp, ico }))('a %s', (format, make) => {
  test.each([
    [64, 64, true],
    [99, 99, !['webp', 'ico'].includes(format)],
    [250, 15, !['webp', 'ico'].includes(format)],
    [100, 16, false],
    [16, 100, false],
  ])('of %i by %i pixels is an icon: %s', (width, height, expected) => {
    expect(isIcon(make(width, height))).toBe(expected);
  });

  test('may be padded, but not cut short or joined to another file', () => {
    const file = make(16, 16);
    const changed = [
      join(file, '\r\n\0'),
      file.subarray(0, -1),
      file.subarray(0, 12),
      join(file, zip({ a: 'a' })),
    ];
    expect(changed.map(isIcon)).toEqual([true, false, false, false]);
  });
});

test.each([
  ['a JPEG with a larger thumbnail', jpeg(16, 16, jpeg(160, 120))],
  ['a PNG that was saved over a longer one', join(png(16, 16), PIXELS, chunk('IEND', Buffer.alloc(0)))],
  ['a GIF that gives no size', gif(0, 0)],
  ['an icon of 256 pixels', ico(0, 0)],
  [
    'a TIFF, whose other pages may be larger',
    join(hex('49492a00 08000000 0200 0001 0300 01000000 10000000 0101 0300 01000000 10000000'), PIXELS),
  ],
])('%s is no icon', (_, file) => {
  expect(isIcon(file)).toBe(false);
});

test('an ICO file is searched to its end, and a number that letters touch there is only doubtful', async () => {
  const file = join(ico(0, 0), Buffer.alloc(300_000, '\x01\x02\x03\0'), ' A123456789 \0 xxA800000014yy \0');
  expect(await scanned(file)).toMatchObject([
    { id: 'A123456789' },
    { type: 'skipped' },
    { matches: 1, doubtful: { embedded: 1 } },
  ]);
});
