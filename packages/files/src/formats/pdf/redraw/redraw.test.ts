// Which pages are redrawn, and what then stays in the file. Pages are small, since rendering is slow.
import { generateMany } from '@taiwan-id/core/generate';
import { createHash } from 'node:crypto';
import { drawnBarcode } from '../../../../test/barcodes.js';
import { redacted, scanned } from '../../../../test/documents.js';
import {
  A,
  B,
  charactersIn,
  cidFont,
  copyOf,
  FONT,
  form,
  HEIGHT,
  outline,
  pixelsIn,
  readFirstPage,
  small,
  text,
  textIn,
  TWIN,
  type3Font,
  utf16,
  WIDTH,
  withXObject,
} from '../../../../test/pdf-pages.js';
import { pdf, stream, streamsIn } from '../../../../test/pdf.js';
import { zip } from '../../../../test/workbook.js';
import { fitJpeg } from './jpeg.js';
import { rasterOf } from './raster.js';

const invisible = (id) => `q 3 Tr ${text(id)} Q`;
const PICTURE = `q ${WIDTH} 0 0 ${HEIGHT} 0 0 cm /I Do Q `;
/** Enough words for a page to have text. */
const WORDS = `q 3 Tr BT /F 4 Tf 5 55 Td (${'word '.repeat(12)}) Tj ET Q `;
const WHOLE = `${PICTURE} ${WORDS}`;
const WHITE = `q 1 g 0 0 ${WIDTH} ${HEIGHT} re f Q`;

const noise = (length) => createHash('shake128', { outputLength: length }).digest();
const image = (data, width, height, more = '') =>
  stream(
    data,
    `/Subtype /Image /Width ${width} /Height ${height} /BitsPerComponent 8 /ColorSpace /DeviceGray ${more}`,
  );
/** Bytes after a picture's samples. They raise the budget of its redrawn page, so that no JPEG is tried, which is slow. */
const PADDING = noise(20_000);

/** A pixel a point. It has specks in a box, which are of another pattern for each `seed`. */
function specks(
  [left, bottom, right, top],
  { seed = 0, speck = 0, paper = 0xf0, more = '', padding = PADDING } = {},
) {
  const data = Uint8Array.from({ length: WIDTH * HEIGHT }, (_, at) => {
    const [x, y] = [at % WIDTH, HEIGHT - 1 - Math.floor(at / WIDTH)];
    return x >= left && x < right && y >= bottom && y < top && (x + y + seed) % 3 === 0 ? speck : paper;
  });
  return image(Buffer.concat([data, padding]), WIDTH, HEIGHT, more);
}
const [AT_NUMBER, ELSEWHERE, NOWHERE] = [
  [10, 40, 66, 47],
  [80, 5, 140, 12],
  [0, 0, 0, 0],
];
/** A number whose page must be redrawn. */
const OUTLINED = `${outline(56, 40)} ${text()}`;
const JPEG_2000 = Buffer.from(
  // 256 by 128 pixels of grey, from OpenJPEG. A patch of it is a chessboard, which is flat at any lower resolution.
  '/0//UQApAAAAAAEAAAAAgAAAAAAAAAAAAAABAAAAAIAAAAAAAAAAAAABBwEB/1IADAAAAAEAAwQEAAH/XAANQEBISFBISFBISFD/ZAAFAAF4/5AACgAAAAAAxwAB/5PAdICX2cQli1Sjf8A6PAOjQB0clx6EZyPr7ppBcUWvpZcNsrvCme/AfCbA+QlAfITA0l7oM9iWe0SObRy0v8Kd7q3m5evdcvbDPvTD7cQiccFHlgvt+Lf/b1x7C6ZeFNqpxn/h+oYYfqF2fzHQ4lTh8MILKRAlqwQIAduSebCN4z8BMs9/4lTm8tmf5VreAGw/Qdrzo3EzE1Cijm/iU4mwQfQ3Q6pZzvwMV04HTsOhFUmwxdoiGqX/f//Z',
  'base64',
).toString('latin1');
const JPX_IMAGE = `<< /Subtype /Image /Width 256 /Height 128 /BitsPerComponent 8 /ColorSpace /DeviceGray /Filter /JPXDecode
/Length ${JPEG_2000.length} >>\nstream\n${JPEG_2000}\nendstream`;

/** The darkest or lightest that the picture of a redrawn page is in a box of it. */
function tonesIn(copy, [left, bottom, right, top]) {
  const [, width, height] = /\/Image \/Width (\d+) \/Height (\d+)/.exec(copy.toString('latin1')).map(Number);
  const data = streamsIn(copy).find(({ length }) => length === width * height);
  const tones = new Set();
  for (
    let row = Math.round(((HEIGHT - top) * height) / HEIGHT);
    row < ((HEIGHT - bottom) * height) / HEIGHT;
    row++
  )
    for (let column = Math.round((left * width) / WIDTH); column < (right * width) / WIDTH; column++)
      tones.add(data.charCodeAt(row * width + column));
  return { darkest: Math.min(...tones), lightest: Math.max(...tones) };
}

test.each([
  [
    'rules and a shaded cell',
    small([[`0.9 g 0 43 99 9 re f 0 g 50 0 m 50 60 l 0 45 m 99 45 l S ${text()}`]]),
  ],
  ['a picture that is flat there', withXObject([[WHOLE + text()]], specks(ELSEWHERE))],
  [
    'a covered picture that is too coarse for digits',
    withXObject([[`q 4 0 0 4 0 0 cm ${WHOLE} Q ${WHITE} ${text()}`]], specks([0, 0, 99, 60])),
  ],
  ['invisible text and nothing under it', small([[`0 20 m 99 20 l S ${invisible()}`]])],
  ['invisible text on a flat picture', withXObject([[WHOLE + invisible()]], specks(NOWHERE))],
  [
    'a black box over it',
    withXObject([[`q 9 0 0 9 0 0 cm /I Do Q ${text()} 0 35 99 20 re f`]], specks(ELSEWHERE)),
  ],
  [
    'a highlight that is a picture of its size',
    withXObject([[`q 58 0 0 10 9 39 cm /I Do Q ${text()}`]], specks(NOWHERE)),
  ],
  [
    'a font that PDFium cannot render, over a picture',
    small([[`${WHOLE} BT /G 10 Tf 10 40 Td ${utf16('Ａ１２３４５６７８９')} Tj ET`]], {
      fonts: `/G ${cidFont('/UniCNS-UCS2-H')}`,
      resources: '/XObject << /I 3 0 R >>',
      objects: [specks(ELSEWHERE)],
    }),
  ],
])('a number with %s only has its glyphs removed', async (_, bytes) => {
  expect((await copyOf(bytes)).redrawn).toEqual([]);
});

test.each([
  ['other text across it', small([[`${text()} BT /F 20 Tf 45 36 Td (xx) Tj ET`]])],
  ['a slanting stroke across it', small([[`50 41 m 56 47 l S ${text()}`]])],
  ['stripes', small([[`${[46, 50, 54, 58, 62].map((x) => `${x} 0 1 60 re`).join(' f ')} f ${text()}`]])],
  ['a picture that is covered', withXObject([[`${WHOLE} ${WHITE} ${text()}`]], specks(AT_NUMBER))],
  [
    'a mask that is covered',
    withXObject(
      [[`${WHOLE} ${WHITE} ${text()}`]],
      specks(NOWHERE, { more: '/SMask 4 0 R' }),
      specks(AT_NUMBER),
    ),
  ],
  [
    'an inline image',
    small([
      [
        `q ${WIDTH} 0 0 ${HEIGHT} 0 0 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q ${text()} ${text('-'.repeat(40), 9)}`,
      ],
    ]),
  ],
  ['an outline that is covered', small([[`${outline(56, 40)} ${WHITE} ${text()}`]])],
  ['an outline in a form', withXObject([[`/I Do ${WHITE} ${text()}`]], form(outline(56, 40)))],
  [
    'a picture that its soft mask hides',
    withXObject([[WHOLE + text()]], specks(AT_NUMBER, { more: '/SMask 4 0 R' }), image(Buffer.of(0), 1, 1)),
  ],
  [
    'a covered picture that is just fine enough for digits',
    withXObject([[`q 2 0 0 2 0 0 cm ${WHOLE} Q ${WHITE} ${text()}`]], specks([0, 0, 99, 60])),
  ],
])('a number with %s is redrawn, and its copy has text', async (_, bytes) => {
  const { copy, redrawn } = await copyOf(bytes);
  expect(redrawn).toEqual([1]);
  expect(await scanned(copy)).toMatchObject([{ files: 1, matches: 0, skipped: 0 }]);
  expect(tonesIn(copy, [10, 39, 67, 48]).lightest).toBe(0);
});

test.each([
  [
    'a stencil mask that is covered',
    withXObject(
      [[`${WHOLE} ${WHITE} ${text()}`]],
      specks(NOWHERE, { more: '/Mask 4 0 R' }),
      stream(noise(19 * HEIGHT), `/Subtype /Image /Width ${WIDTH} /Height ${HEIGHT} /ImageMask true`),
    ),
  ],
  [
    'a covered JPEG 2000 that has only fine detail',
    withXObject([[`q 150 0 0 60 0 0 cm /I Do Q ${WHITE} ${text()} ${WORDS}`]], JPX_IMAGE),
  ],
])('a number with %s is redrawn, and that leaves the file', async (_, bytes) => {
  const { copy, redrawn } = await copyOf(bytes);
  expect([redrawn, /ImageMask|JPXDecode/.test(copy.toString('latin1'))]).toEqual([[1], false]);
  expect(Math.max(...(await pixelsIn(copy, [45, 38, 66, 39])).flat())).toBeLessThan(0x60);
});

test('a page that would lose a character to a form that it shares is redrawn as it was', async () => {
  const shared = stream('BT /F 10 Tf (9) Tj ET', `/Subtype /Form /BBox [0 0 9 9] ${FONT}`);
  const nine = (x) => `q 1 0 0 1 ${x} 40 cm /I Do Q`;
  const { copy, redrawn } = await copyOf(
    withXObject([[`${text('A12345678')} ${nine(61.2)}`], [nine(99)]], shared),
  );
  expect(redrawn).toEqual([2]);
  expect(tonesIn(copy, [99, 40, 105, 47]).darkest).toBeLessThan(99);
});

test('a page that would lose one of two equal characters is redrawn, though they are invisible', async () => {
  const nine = (x) => `q 1 0 0 1 ${x} 40 cm /I Do Q`;
  const { copy, redrawn } = await copyOf(
    withXObject(
      [[`${text('A12345678')} ${nine(61.2)} 3 Tr ${text('9', 9)} ${nine(99)}`]],
      form('BT /F 10 Tf (9) Tj ET'),
    ),
  );
  expect([redrawn, (await textIn(copy)).match(/9/g)]).toEqual([[1], ['9', '9']]);
});

test('a page whose pattern would lose a glyph to a form that it shares is redrawn as it was', async () => {
  const pattern = stream(
    '1 0 0 1 99 5 cm /I Do',
    '/PatternType 1 /PaintType 1 /TilingType 1 /XStep 150 /YStep 60 /BBox [0 0 150 60] /Resources << /XObject << /I 3 0 R >> >>',
  );
  const bytes = small(
    [[`${text('A12345678')} q 1 0 0 1 61.2 40 cm /I Do Q /Pattern cs /P scn 90 0 60 20 re f`]],
    {
      resources: '/XObject << /I 3 0 R >> /Pattern << /P 4 0 R >>',
      objects: [form('BT /F 10 Tf (9) Tj ET'), pattern],
    },
  );
  const { copy, redrawn } = await copyOf(bytes);
  expect([redrawn, tonesIn(copy, [99, 4, 105, 7]).darkest < 99]).toEqual([[1], true]);
});

test.each([
  ['over its text', `${text()} ${WHOLE}`],
  ['under its text', `${WHOLE} ${text()}`],
  ['that is covered', `${WHOLE} ${WHITE} ${text()}`],
])('nothing stays of the digits in a picture %s', async (_, content) => {
  const copyWith = (seed) => copyOf(withXObject([[content]], specks(AT_NUMBER, { seed })));
  const [one, other] = [await copyWith(0), await copyWith(1)];
  expect([one.redrawn, tonesIn(one.copy, AT_NUMBER).lightest]).toEqual([[1], 0]);
  expect([one.copy.includes(`/Width ${WIDTH} `), one.copy.equals(other.copy)]).toEqual([false, true]);
});

test('a page is redrawn for print across a number that differs from the paper only in blue', async () => {
  expect((await copyOf(small([[`${text()} 1 1 0 rg BT /F 20 Tf 45 36 Td (xx) Tj ET`]]))).redrawn).toEqual([
    1,
  ]);
});

describe('a soft shadow that lies apart from its text', () => {
  const SHADOW = [14, 18, 72, 28];
  const withShadow = (content, box = SHADOW) =>
    small([[content]], {
      resources:
        '/XObject << /I 3 0 R /Group 6 0 R >> /ExtGState << /G << /SMask << /S /Luminosity /G 5 0 R >> >> >>',
      objects: [
        specks(NOWHERE, { paper: 0, more: '/SMask 4 0 R' }),
        specks(box, { speck: 0xff, paper: 0 }),
        form(
          PICTURE,
          '/Group << /S /Transparency /CS /DeviceGray >> /Resources << /XObject << /I 4 0 R >> >>',
        ),
        form(`0 0 ${WIDTH} ${HEIGHT} re f`, '/Group << /S /Transparency >>'),
      ],
    });

  test.each([
    ['a picture', WORDS + PICTURE],
    ['a path with a soft mask', `q /G gs 0 0 ${WIDTH} ${HEIGHT} re f Q`],
    ['a group with a soft mask', 'q /G gs /Group Do Q'],
    ['a picture with invisible text', `${WORDS} q 3 Tr BT /F 10 Tf 15 19 Td (${A}) Tj ET Q ${PICTURE}`],
  ])('is left out whole, and gets no black box, if it is %s', async (_, shadow) => {
    const { copy, redrawn } = await copyOf(withShadow(`${shadow} ${text()}`));
    expect([redrawn, tonesIn(copy, SHADOW).darkest]).toEqual([[1], 0xff]);
  });

  test('is not confused with a picture of another size', async () => {
    expect((await copyOf(withShadow(WORDS + PICTURE + text(), [14, 18, 34, 28]))).redrawn).toEqual([]);
  });
});

test('a number in a pattern is masked in the picture too', async () => {
  const copyWith = (id) => {
    const pattern = stream(
      text(id, 5),
      `/PatternType 1 /PaintType 1 /TilingType 1 /XStep 99 /YStep 20 /BBox [0 0 99 20] ${FONT}`,
    );
    return copyOf(
      small([[`${text(B)} /Pattern cs /P scn 0 0 99 20 re f`]], {
        resources: '/Pattern << /P 3 0 R >>',
        objects: [pattern],
      }),
    );
  };
  const [one, other] = [await copyWith(A), await copyWith(TWIN)];
  expect([one.redrawn, one.copy.equals(other.copy)]).toEqual([[1], true]);
});

test('a transparent picture is removed near the digits that it lies under, and a seal over them is not', async () => {
  const copyWith = async (content) =>
    (
      await copyOf(
        withXObject(
          [[content]],
          specks(NOWHERE, { paper: 0, more: '/SMask 4 0 R' }),
          specks([5, 5, 145, 55], { speck: 0xff, paper: 0 }),
        ),
      )
    ).copy;
  const [under, over] = [await copyWith(`${WHOLE} ${text()}`), await copyWith(`${text()} ${WHOLE}`)];
  const isDark = (copy, box) => tonesIn(copy, box).darkest < 0xc0;
  const [near, far] = [
    [40, 22, 70, 27],
    [100, 10, 140, 50],
  ];
  expect([isDark(under, near), isDark(under, far), isDark(over, near)]).toEqual([false, true, true]);
});

describe('a searchable scan', () => {
  test('is painted as far as its print goes on, and no further', async () => {
    const { copy } = await copyOf(withXObject([[WHOLE + invisible()]], specks([10, 32, 85, 47])));
    expect([tonesIn(copy, [10, 32, 85, 47]).lightest, tonesIn(copy, [95, 0, 150, 60]).darkest]).toEqual([
      0, 0xf0,
    ]);
  });

  test('is painted in steps, which do not tell where its print ends', async () => {
    const endingAt = async (right) =>
      (await copyOf(withXObject([[WHOLE + invisible()]], specks([10, 40, right, 47])))).copy;
    expect((await endingAt(70)).equals(await endingAt(72))).toBe(true);
  });

  test.each([
    ['keeps the print before a masked number', undefined, true],
    ['loses the print that touches the start of a replaced number', '[REDACTED]', false],
  ])('%s', async (_, replace, isKept) => {
    const { copy } = await copyOf(withXObject([[WHOLE + invisible()]], specks([0, 40, 66, 47])), { replace });
    expect(tonesIn(copy, [1, 40, 6, 47]).lightest > 0).toBe(isKept);
  });

  test('is painted where its print is faint', async () => {
    const { copy } = await copyOf(withXObject([[WHOLE + invisible()]], specks(AT_NUMBER, { speck: 0xd0 })));
    expect(tonesIn(copy, AT_NUMBER).lightest).toBe(0);
  });

  test('is painted before the second line of a number too', async () => {
    const wrapped = 'q 3 Tr BT /F 10 Tf 40 40 Td (A12345) Tj 0 -12 Td (6789) Tj ET Q';
    const { copy } = await copyOf(withXObject([[WHOLE + wrapped]], specks([25, 28, 62, 35])));
    expect(tonesIn(copy, [25, 28, 62, 35]).lightest).toBe(0);
  });

  test('loses its picture, though all pages list it', async () => {
    const copies = [];
    for (const seed of [0, 1])
      copies.push(
        await copyOf(withXObject([[WHOLE + invisible()], [text('Page two')]], specks(AT_NUMBER, { seed }))),
      );
    expect([copies[0].redrawn, copies[0].copy.equals(copies[1].copy)]).toEqual([[1], true]);
  });

  test.each([
    ['keeps a picture that another page shows in the same place', WHOLE, [1]],
    ['takes along a page that shows another part of its picture', `q 1 0 0 1 0 30 cm ${WHOLE} Q`, [1, 2]],
  ])('%s', async (_, other, expected) => {
    const { copy, redrawn } = await copyOf(withXObject([[WHOLE + invisible()], [other]], specks(AT_NUMBER)));
    expect([redrawn, copy.includes(`/Width ${WIDTH} `)]).toEqual([expected, expected.length === 1]);
  });

  test('that has too little text stays reported', async () => {
    const { copy } = await copyOf(withXObject([[PICTURE + invisible()]], specks(AT_NUMBER)), {
      onUnread() {},
    });
    expect(await scanned(copy)).toMatchObject([{ code: 'no-text', pages: [1] }, {}]);
  });
});

describe('invisible text with no print under it', () => {
  const MISPLACED = [
    ['a picture', withXObject([[text('Page one')], [WHOLE + invisible()]], specks(ELSEWHERE))],
    [
      'a picture that covers it',
      withXObject([[text('Page one')], [`${text()} ${WHOLE}`]], specks(ELSEWHERE)),
    ],
    [
      'outlines',
      small([[text('Page one')], [`${[90, 96, 102].map((x) => outline(x, 5)).join(' ')} ${invisible()}`]]),
    ],
  ];
  /** It sees a line in the place of the specks. */
  const readerOf = (line) => ({
    async read({ width, data }) {
      const scale = width / WIDTH;
      const isPainted = data[Math.round(52 * scale) * width + Math.round(78 * scale)] === 0;
      const points = [...line].map((_, at) => [(83 + at * 6) * scale, 51.5 * scale]);
      return { pages: 1, lines: isPainted ? [] : [{ text: line, points, height: 12 * scale }] };
    },
  });

  test.each(MISPLACED)('is refused beside %s', async (_, bytes) => {
    await expect(redacted(bytes)).rejects.toMatchObject({ code: 'unsupported', pages: [2], misplaced: true });
  });

  const at = (id, x, y) => `BT /F 10 Tf ${x} ${y} Td (${id}) Tj ET`;
  const column = `BT /V 5 Tf 20 58 Td ${utf16('Ａ１２３４５６７８９')} Tj ET`;
  test.each([
    ['in the rendering mode that only clips', `${outline(90, 5)} ${outline(96, 5)} q 7 Tr ${text()} Q`],
    ['with an alpha of 0', `${outline(90, 5)} ${outline(96, 5)} /Clear gs ${text()}`],
    ['in a vertical font', `${outline(90, 5)} ${outline(96, 5)} 3 Tr ${column}`],
    ['with visible text across it', `${WHOLE} ${invisible()} BT /F 20 Tf 45 36 Td (xx) Tj ET`],
    ['near another number that is visible', `${WHOLE} ${text(B, 25)} ${invisible()}`],
    ['far from the same number that is visible', `${WHOLE} ${at(A, 80, 25)} ${invisible()}`],
    [
      'under a picture, in a font that PDFium cannot render',
      `BT /G 10 Tf 10 40 Td ${utf16('Ａ１２３４５６７８９')} Tj ET ${WHOLE}`,
    ],
  ])('is refused when it is %s', async (_, content) => {
    const bytes = small([[content]], {
      fonts: `/G ${cidFont('/UniCNS-UCS2-H')} /V ${cidFont('/UniCNS-UCS2-V')}`,
      resources: '/XObject << /I 3 0 R >> /ExtGState << /Clear << /ca 0 >> >>',
      objects: [specks(ELSEWHERE)],
    });
    await expect(redacted(bytes)).rejects.toMatchObject({ pages: [1], misplaced: true });
  });

  test.each([
    ['a picture', MISPLACED[0][1], A],
    ['outlines, though a digit is misread', MISPLACED[2][1], 'A123456780'],
  ])('is painted where OCR sees it in %s', async (_, bytes, line) => {
    const { copy, redrawn } = await copyOf(bytes, { ocr: readerOf(line) });
    expect([redrawn, tonesIn(copy, ELSEWHERE).lightest]).toEqual([[2], 0]);
    expect(tonesIn(copy, AT_NUMBER).darkest).toBeGreaterThan(0xe0);
  });
});

describe('a barcode', () => {
  const BOX = [10, 5, 130, 25];
  const ocr = { read: async () => ({ pages: 1, lines: [] }) };
  const drawn = (id) => drawnBarcode(id, 'Code39', BOX);

  test('is found only with OCR, and is painted out on any page of a file with a number', async () => {
    const bytes = small([
      [text()],
      [`${text('Ticket')} ${await drawn(B)}`],
      [`${text('Seat')} ${await drawn('SEAT-12345')}`],
    ]);
    expect(await scanned(bytes)).toMatchObject([{ id: A }, {}]);
    expect(await scanned(bytes, { ocr })).toMatchObject([
      { id: A },
      { id: B, page: 2, picture: true, barcode: true },
      {},
    ]);
    const { copy, redrawn } = await copyOf(bytes);
    expect([redrawn, tonesIn(copy, [10, 5, 140, 30]).lightest]).toEqual([[2], 0]);
  });

  test.each([
    ['leans', async () => `0.82 0.57 -0.57 0.82 60 20 cm ${await drawn(A)}`],
    [
      'is crossed by a frame',
      async () => `${await drawnBarcode(A, 'Code39', [20, 50, 150, 25])} 26 47 138 31 re S`,
    ],
    [
      'is in a tight frame',
      async () => `${await drawnBarcode(A, 'Code39', [20, 50, 150, 25])} 17 47 156 31 re S`,
    ],
    ['has large modules', () => drawnBarcode(A, 'QRCode', [0, 0, 250, 250])],
    ['is cropped off', () => drawn(A), '/CropBox [0 99 250 250]'],
  ])('that %s is read', async (_, contentOf, more = '') => {
    const found = await scanned(pdf([[await contentOf(), more]], { box: '250 250' }), { ocr });
    expect(found).toMatchObject([{ id: A, barcode: true }, {}]);
  });

  test('goes with the caption that is drawn under it, and with the rest of its own picture', async () => {
    const bars = await drawnBarcode(A, 'Code39', [10, 18, 130, 15]);
    const caption = [50, 56, 62, 68].map((x) => outline(x, 8)).join(' ');
    const { copy } = await copyOf(small([[`${text()} ${bars} ${caption}`]]));
    expect(tonesIn(copy, [50, 8, 72, 15]).lightest).toBe(0);
    const inPicture = await copyOf(withXObject([[`${WHOLE} ${await drawn(A)} ${text()}`]], specks(NOWHERE)));
    expect(tonesIn(inPicture.copy, [0, 0, WIDTH, HEIGHT]).lightest).toBe(0);
  });

  test('is painted to the ends of its bars, though most of their height cannot be read', async () => {
    const blotted = `${await drawnBarcode(A, 'Code39', [10, 2, 130, 55])} 60 14 20 46 re f`;
    const { copy } = await copyOf(small([[blotted], [text()]]));
    expect(tonesIn(copy, [10, 2, 140, 57]).lightest).toBe(0);
  });

  test('is not looked for in a scan that has no number in its text', async () => {
    const bytes = withXObject([[text()], [`${WHOLE} ${await drawn(B)}`]], specks(NOWHERE));
    expect((await copyOf(bytes)).redrawn).toEqual([]);
  });

  test("in a barcode font is painted out, and leaves the page's text", async () => {
    const fonts = `/K << /Type /Font /Subtype /Type3 /BaseFont /Code39 /FontBBox [0 0 130 20] /FontMatrix [0.05 0 0 0.05 0 0]
/FirstChar 88 /LastChar 88 /Widths [130] /Encoding << /Differences [88 /X] >> /CharProcs << /X 3 0 R >> >>`;
    const glyph = stream(`130 0 d0 ${await drawnBarcode(A, 'Code39', [0, 0, 130, 20])}`);
    const { copy } = await copyOf(
      small([[`${text()} BT /K 20 Tf 10 5 Td (X) Tj ET`]], { fonts, objects: [glyph] }),
    );
    expect([tonesIn(copy, [10, 5, 140, 25]).lightest, await textIn(copy)]).toEqual([0, 'A12345****']);
  });

  test('takes along a page that shows another part of its picture', async () => {
    const pages = [[`${WHOLE} ${await drawn(A)} ${text()}`], [`q 1 0 0 1 0 30 cm ${WHOLE} Q`]];
    expect((await copyOf(withXObject(pages, specks(NOWHERE)))).redrawn).toEqual([1, 2]);
  });

  test('in an annotation is refused', async () => {
    const stamp = stream(await drawn(A), `/Subtype /Form /BBox [0 0 ${WIDTH} ${HEIGHT}]`);
    const annotations = `/Annots [<< /Subtype /Stamp /Rect [0 0 ${WIDTH} ${HEIGHT}] /AP << /N 3 0 R >> >>]`;
    await expect(redacted(small([[text(), annotations]], { objects: [stamp] }))).rejects.toMatchObject({
      pages: [1],
    });
  });
});

test('the pages of a PDF in another file are told with its masked name', async () => {
  const calls = [];
  const files = { [`${A}.pdf`]: withXObject([[WHOLE + invisible()]], specks(AT_NUMBER)) };
  await redacted(zip({ 'a.zip': zip(files) }), { onRedrawn: (...given) => calls.push(given) });
  expect(calls).toEqual([[[1], ['a.zip', 'A12345****.pdf']]]);
});

test("the text of a redrawn page is its ActualText, but for a number's", async () => {
  const marked = (actual, content) => `/Span << /ActualText (${actual}) >> BDC ${content} EMC`;
  const content = `${outline(56, 40)} ${marked('the holder', text())} ${marked('Q', text('x', 20))} ${marked(B, text('y', 5))}`;
  const map = streamsIn((await copyOf(small([[content]]))).copy).find((each) => each.includes('beginbfchar'));
  expect(
    Array.from(map.matchAll(/> <00(..)>/g), ([, code]) => String.fromCharCode(parseInt(code, 16)))
      .sort()
      .join(''),
  ).toBe(' Qy');
});

test.each([
  ['its text drawn again', `${text()} BT /F 10 Tf 14 34 Td (${A}) Tj ET`, [48, 34, 71, 41]],
  ['mirrored glyphs', `BT /F 10 Tf 1 0 0 -1 10 40 Tm (${A}) Tj ET`, [45, 33, 66, 40]],
  ['the bars of a tall font', `BT /T 10 Tf 10 40 Td (${A}) Tj ET`, [46, 40, 70, 59]],
  ['an outline beside its own', `${text()} ${outline(60, 34)}`, [60, 34, 64, 41]],
  [
    'upright characters in a column',
    `${[...A].map((char, at) => `BT /F 5 Tf 99 ${54 - at * 5.5} Td (${char}) Tj ET`).join(' ')} ${text(B)}`,
    [99, 4, 102, 25],
  ],
])('a black box is painted over %s', async (_, content, box) => {
  const { copy } = await copyOf(small([[`${outline(50, 40)} ${content}`]], type3Font({ height: 2500 })));
  expect(tonesIn(copy, box).lightest).toBe(0);
});

test("the digits that a scan's text has wrong go with the number that OCR sees there", async () => {
  const read = async ({ width, data }) => {
    const scale = width / WIDTH;
    const points = [...A].map((_, at) => [(13 + at * 5.6) * scale, 16.5 * scale]);
    const isPainted = data[Math.round(16 * scale) * width + Math.round(8 * scale)] === 0;
    return { pages: 1, lines: isPainted ? [] : [{ text: A, points, height: 12 * scale }] };
  };
  const { copy } = await copyOf(withXObject([[PICTURE + invisible('4123456789')]], specks(AT_NUMBER)), {
    ocr: { read },
  });
  expect(streamsIn(copy).join('')).not.toMatch(/<003\d>/);
});

test('a page that is too long to be one picture is named', async () => {
  const bytes = pdf([[OUTLINED, '/UserUnit 2']], { box: '7300 50' });
  await expect(redacted(bytes)).rejects.toMatchObject({ code: 'unsupported', pages: [1] });
});

test('a picture that a redrawn page shares with a stamp stays for the stamp', async () => {
  const stamp = stream('/I Do', '/Subtype /Form /BBox [0 0 1 1] /Resources << /XObject << /I 3 0 R >> >>');
  const annotations = '/Annots [<< /Subtype /Stamp /Rect [0 0 9 9] /AP << /N 4 0 R >> >>]';
  const { copy, redrawn } = await copyOf(
    withXObject([[`${WHOLE} ${OUTLINED}`, annotations]], specks(NOWHERE), stamp),
  );
  expect([redrawn, copy.includes(`/Width ${WIDTH} `)]).toEqual([[1], true]);
});

describe('the text of a redrawn page', () => {
  test('has its other characters where they were, and invisible, and the mask in its turn', async () => {
    const bytes = small([[`${text('Top', 52)} ${OUTLINED} ${text('and below', 20)}`]]);
    const { copy } = await copyOf(bytes);
    expect(await textIn(copy)).toBe('TopA12345****and below');
    const [before, after] = [await charactersIn(bytes), await charactersIn(copy)].map((all) => all.at(-1));
    expect(after).toEqual({ char: 'w', x: expect.closeTo(before.x, 0), y: 20 });
    expect(streamsIn(copy).join('')).toMatch(/BT\n3 Tr\n/);
  });

  test('may have more characters than one font has codes', async () => {
    const chars = Array.from({ length: 300 }, (_, at) => String.fromCharCode(0x100 + at)).join('');
    const fonts = `/G ${cidFont('/Identity-H /ToUnicode 3 0 R', { ordering: 'Identity' })}`;
    const objects = [stream('2 beginbfrange <0100> <01ff> <0100> <0200> <02ff> <0200> endbfrange')];
    const bytes = small([[`${OUTLINED} 3 Tr BT /G 0.8 Tf 1 9 Td ${utf16(chars)} Tj ET`]], { fonts, objects });
    expect(await textIn((await copyOf(bytes)).copy)).toBe(`A12345****${chars}`);
  });

  test('stays visible, in its colour, in a font that PDFium cannot render', async () => {
    const content = `${OUTLINED} 1 0 0 rg BT /G 10 Tf 10 9 Td ${utf16('「」x')} Tj ET`;
    const { copy } = await copyOf(small([[content]], { fonts: `/G ${cidFont('/UniCNS-UCS2-H')}` }));
    expect(streamsIn(copy).join('')).toMatch(/\n1 0 0 rg\n\/MSung-Light-H 1 Tf/);
    // It is not in the picture too.
    expect([await textIn(copy), tonesIn(copy, [0, 0, 60, 20]).darkest]).toEqual(['A12345****「」x', 0xff]);
  });

  test('has only the mask of a number in a vertical font, whose glyphs cannot be found', async () => {
    const content = `BT /V 5 Tf 20 58 Td ${utf16('Ａ１２３４５６７８９')} Tj ET`;
    const { copy, redrawn } = await copyOf(small([[content]], { fonts: `/V ${cidFont('/UniCNS-UCS2-V')}` }));
    expect([redrawn, await textIn(copy)]).toEqual([[1], 'A12345****']);
    // The column has one black box, not one for each character.
    expect(streamsIn(copy).join('')).toContain('(A12345****) Tj');
  });
});

describe('a redrawn page', () => {
  test('is in no structure tree and no transparency group', async () => {
    const { copy } = await copyOf(small([[OUTLINED, '/StructParents 0 /Group << /S /Transparency >>']]));
    expect(copy.toString('latin1')).not.toMatch(/StructParents|Group/);
  });

  test('keeps the masks in the annotations that its own dictionary holds', async () => {
    const notes = [...B].map(
      (char, at) => `<< /Subtype /FreeText /Rect [${at * 14} 0 ${at * 14 + 14} 14] /Contents (${char}) >>`,
    );
    const { copy } = await copyOf(small([[OUTLINED, `/Annots [${notes.join(' ')}]`]]));
    expect(
      copy
        .toString('latin1')
        .match(/(?<=\/Contents \()./g)
        .join(''),
    ).toBe('A80000****');
  });

  const marker = (name) => `/Marker /${name}`;
  const USES = '/X Do /G gs /S sh q /Pattern cs /P scn /Pattern CS /Q SCN Q BT /T 1 Tf (1) Tj ET';
  const ALL = ['font', 'form', 'inForm', 'inGlyph', 'mask', 'pattern', 'shading', 'state', 'stroke'];
  test.each([
    ['drops what only it uses, though all pages list it', '', '', []],
    ['keeps what another page uses', USES, '', ALL],
    [
      "keeps the interactive form's default resources",
      '',
      '/AcroForm << /DR << /ExtGState << /G 4 0 R >> >> >>',
      ['state'],
    ],
  ])('%s', async (_, other, catalog, expected) => {
    const bytes = small([[`${USES} ${OUTLINED}`], [`${other} ${text('Page two')}`]], {
      catalog,
      fonts: '/T 8 0 R',
      resources: `/XObject << /X 3 0 R /InForm 9 0 R /InGlyph 10 0 R /Mask 12 0 R >> /ExtGState << /G 4 0 R >> /Shading << /S 5 0 R >>
/Pattern << /P 6 0 R /Q 7 0 R >>`,
      objects: [
        form('/InForm Do', marker('form')),
        ...['state', 'shading', 'pattern', 'stroke'].map((name) => `<< ${marker(name)} >>`),
        `<< /Type /Font /Subtype /Type3 /FontMatrix [1 0 0 1 0 0] /CharProcs << /one 11 0 R >> ${marker('font')} >>`,
        ...['inForm', 'inGlyph'].map((name) => image(Buffer.of(0), 1, 1, `/SMask 12 0 R ${marker(name)}`)),
        stream('1 0 d0 /InGlyph Do'),
        image(Buffer.of(0), 1, 1, marker('mask')),
      ],
    });
    const { copy, redrawn } = await copyOf(bytes);
    const kept = copy.toString('latin1').match(/(?<=\/Marker \/)\w+/g) ?? [];
    expect([redrawn, kept.sort()]).toEqual([[1], expected]);
  });

  test("keeps a picture that is a button's icon", async () => {
    const button = '/Annots [<< /Subtype /Widget /Rect [0 0 9 9] /MK << /I 3 0 R >> >>]';
    const { copy } = await copyOf(withXObject([[`${WHOLE} ${OUTLINED}`, button]], specks(NOWHERE)));
    expect(copy.includes(`/Width ${WIDTH} `)).toBe(true);
  });
});

describe('the picture of a redrawn page', () => {
  const colourAt = async (copy, x, y) => (await pixelsIn(copy, [x, y, x + 1, y + 1]))[0];

  test('has 300 dots to the inch, whatever the UserUnit', async () => {
    const { copy } = await copyOf(small([[OUTLINED, '/UserUnit 1.2']]));
    expect(copy.toString('latin1')).toContain('/Width 750 /Height 300');
  });

  test('has its black boxes in the right rows when it is rendered in bands', async () => {
    const edits = { leftOut: [], shadows: [], blackAreas: [[9, 0, 0, 9, 0, 0]] };
    const corners = await readFirstPage(small([['']]), (pdfium, page) =>
      Array.from(rasterOf(pdfium, page, edits, { scale: 32, isSharp: false }).bands(), ({ width, data }) => [
        data[0],
        data.at(-width * 4),
      ]),
    );
    expect(corners.flat()).toEqual([0xff, 0xff, 0xff, 0xff, 0xff, 0]);
  });

  test('keeps its colours', async () => {
    const { copy } = await copyOf(small([[`${OUTLINED} 1 0 0 rg 90 0 20 20 re f`]]));
    expect(await colourAt(copy, 99, 9)).toEqual([0xff, 0, 0]);
  });

  test('is lossless for visible text over a background of a few bytes', async () => {
    const background = specks([0, 0, WIDTH, 30], { speck: 0xc0, padding: Buffer.of() });
    const { copy, redrawn } = await copyOf(withXObject([[`${WHOLE} ${OUTLINED}`]], background));
    expect([redrawn, copy.includes('DCTDecode')]).toEqual([[1], false]);
  });

  test('is a JPEG of at least 200 dots to the inch, if a scan would otherwise more than double', async () => {
    const bytes = withXObject(
      [[WHOLE + invisible()]],
      image(
        noise(412 * 165).map((value) => value & 0x80),
        412,
        165,
      ),
    );
    const { copy } = await copyOf(bytes);
    expect(/\/Width 417 [^>]*DCTDecode/.test(copy.toString('latin1'))).toBe(true);
    expect(copy.length).toBeLessThan(bytes.length * 2);
    expect(Math.max(...(await pixelsIn(copy, [45, 27, 66, 29])).flat())).toBeLessThan(0x30);
  });

  test('is a deflated JPEG for a lossy scan of a few bytes', async () => {
    const { copy } = await copyOf(withXObject([[WHOLE + invisible()]], JPX_IMAGE));
    expect(copy.includes('/Filter [/FlateDecode /DCTDecode]')).toBe(true);
    expect(await colourAt(copy, 130, 9)).toEqual([0x80, 0x80, 0x80]);
  });

  /** Black and white, with a black square at the bottom left, and specks under the number. */
  const fax = (ColorSpace) => {
    const rows = Array.from({ length: HEIGHT }, (_, row) =>
      Buffer.alloc(19, 0xff)
        .fill(0, 0, row >= 44 ? 2 : 0)
        .fill(row % 2 ? 0x77 : 0xdd, 2, row >= 13 && row < 20 ? 8 : 2),
    );
    return image(
      Buffer.concat([...rows, PADDING]),
      WIDTH,
      HEIGHT,
      `/BitsPerComponent 1 /ColorSpace ${ColorSpace}`,
    );
  };
  test.each([
    ['has two colours for a fax', '/DeviceGray', '', [0xff, 0xff, 0xff], true],
    ['keeps the tint of its paper', '[/Indexed /DeviceRGB 1 <000000f0e0c0>]', '', [0xf0, 0xe0, 0xc0], true],
    ['keeps a red seal on a fax', '/DeviceGray', '1 0 0 rg 90 0 20 20 re f', [0xff, 0, 0], false],
    ['keeps a grey shade on a fax', '/DeviceGray', '0.8 g 90 0 20 20 re f', [0xcc, 0xcc, 0xcc], false],
  ])('%s', async (_, space, over, colour, isBilevel) => {
    const { copy } = await copyOf(withXObject([[`${WHOLE} ${invisible()} ${over}`]], fax(space)));
    expect([await colourAt(copy, 99, 9), await colourAt(copy, 5, 5)]).toEqual([colour, [0, 0, 0]]);
    expect(copy.includes('/BitsPerComponent 1 ')).toBe(isBilevel);
  });
});

describe('a JPEG', () => {
  /** The greatest difference between some pixels and what PDFium decodes from their JPEG. */
  async function errorOf(width, height, channels, colourAt) {
    const pixels = Array.from({ length: width * height }, (_, at) =>
      colourAt(at % width, Math.floor(at / width)),
    );
    const data = Uint8Array.from(pixels.flatMap((pixel) => [...pixel, 0xff]));
    const raster = { width, height, bands: () => [{ width, height, channels: 4, data }] };
    const jpeg = Buffer.from(fitJpeg(raster, channels, Infinity, false).bytes).toString('latin1');
    const object = `<< /Subtype /Image /Width ${width} /Height ${height} /BitsPerComponent 8 /Filter /DCTDecode
/ColorSpace /Device${channels === 1 ? 'Gray' : 'RGB'} /Length ${jpeg.length} >>\nstream\n${jpeg}\nendstream`;
    const bytes = withXObject([[`${width} 0 0 ${height} 0 0 cm /I Do`]], object);
    const decoded = (await pixelsIn(bytes, [0, 0, width, height])).flat();
    return Math.max(...pixels.flat().map((value, at) => Math.abs(value - decoded[at])));
  }

  const wave = (at) => Math.cos(((2 * (at % 8) + 1) * 7 * Math.PI) / 16);
  /** A gradient, then noise, and then a block's highest frequency alone. */
  const greyAt = (x, y) =>
    x < 24 ? 60 + x * 3 + y : x < 48 ? 60 + PADDING[y * 24 + x] / 2 : 128 + 60 * wave(x) * wave(y);

  test.each([
    ['grey', 1, [0, 0, 0]],
    ['colour', 3, [40, 0, -40]],
  ])('in %s is decoded by PDFium to nearly the same pixels', async (_, channels, tint) => {
    // Neither side is a whole number of blocks.
    expect(await errorOf(75, 37, channels, (x, y) => tint.map((shift) => greyAt(x, y) + shift))).toBeLessThan(
      48,
    );
  });

  test.each([
    ['less than a byte', 8, () => 132],
    ['a byte of 0xff', 144, (x) => (x % 24 < 8 ? 0 : 0xff)],
  ])('whose scan has %s is decoded by PDFium exactly', async (_, width, toneAt) => {
    expect(await errorOf(width, 8, 1, (x) => Array(3).fill(toneAt(x)))).toBe(0);
  });
});

describe('a Chinese font that is not embedded', () => {
  const fonts = `/M ${cidFont('/UniCNS-UCS2-H').replace('/DW 600', '/DW 500 /FontDescriptor << /FontName /MSung-Light /Flags 6 >>')}`;

  test.each([...generateMany({ count: 12, seed: 1 })])(
    'does not get a page redrawn, though PDFium draws wrong glyphs for %s',
    async (id) => {
      const number = `BT /M 12 Tf 10 40 Td ${utf16(`證${id} W`)} Tj ET`;
      const { copy, redrawn } = await copyOf(small([[number]], { fonts }));
      expect([redrawn, await textIn(copy)]).toEqual([[], `證${id.slice(0, 6)}**** W`]);
    },
  );

  test('stays faint on a redrawn page, and the mask after it is solid', async () => {
    const watermark = `q /G gs BT /M 20 Tf 10 5 Td ${utf16('密')} Tj ET Q`;
    const resources = '/ExtGState << /G << /ca 0.2 >> >>';
    const { copy, redrawn } = await copyOf(
      small([[`${watermark} ${outline(50, 40)} ${text()}`]], { fonts, resources }),
    );
    expect(redrawn).toEqual([1]);
    expect(copy.toString('latin1')).toContain('/Opacity20 <</ca 0.2>>');
    expect(streamsIn(copy).join()).toMatch(/\/Opacity20 gs[^]*\/Opacity100 gs[^]*A12345/);
  });
});
