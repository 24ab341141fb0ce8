// What a page holds once its glyphs are removed. A page that fails verification is redrawn, so each test rules that out.
import { deflateSync } from 'node:zlib';
import { redacted } from '../../../../test/documents.js';
import {
  A,
  B,
  charactersIn,
  cidFont,
  copyOf,
  FONT,
  form,
  pixelsIn,
  small,
  text,
  textIn,
  TWIN,
  type3Font,
  utf16,
  withXObject,
} from '../../../../test/pdf-pages.js';
import { hex, stream, streamsIn } from '../../../../test/pdf.js';

async function edited(bytes, options) {
  const { copy, redrawn } = await copyOf(bytes, options);
  expect(redrawn).toEqual([]);
  return copy;
}
const contentIn = (copy) => streamsIn(copy).join('\n');

/** The copy has a mask where the hidden digits began, and every other character where it was. */
async function expectOnlyDigitsRemoved(bytes) {
  const before = await charactersIn(bytes);
  const after = await charactersIn(await edited(bytes));
  const first = before.findIndex(({ char }) => char === '6');
  expect(after).toEqual(
    before.map(({ char, x, y }, at) => ({
      char: at >= first && at < first + 4 ? '*' : char,
      x: at > first && at < first + 4 ? expect.any(Number) : expect.closeTo(x, 1),
      y: expect.closeTo(y, 1),
    })),
  );
}

describe('only the hidden digits change', () => {
  const SHOW = `(No ${A} is his) Tj`;
  const inText = (operations) => `BT /F 10 Tf 10 40 Td ${operations} ( too) Tj ET`;

  test.each([
    ['Tc', inText(`1 Tc ${SHOW}`)],
    ['Tw', inText(`9 Tw ${SHOW}`)],
    ['Tz', inText(`70 Tz ${SHOW}`)],
    ['Ts', inText(`12 Ts ${SHOW}`)],
    ['TL and T*', inText(`15 TL T* ${SHOW}`)],
    ['TD', inText(`0 -12 TD T* ${SHOW}`)],
    ['Tm', inText(`0.9 0 0 1.2 20 10 Tm ${SHOW}`)],
    ["'", inText(`15 TL (No ${A} is his) '`)],
    ['"', inText(`15 TL 9 1 (No ${A} is his) "`)],
    ['TJ', inText(`[(No) -2000 (${A}) -900 (his)] TJ`)],
    ['cm, q and Q', `1 0 0 1 0 -20 cm q 2 0 0 2 0 0 cm Q ${inText(SHOW)}`],
  ])('after %s', (_, content) => expectOnlyDigitsRemoved(small([[content]])));

  test.each([
    ['a form with a matrix', withXObject([['/I Do']], form(inText(SHOW), `/Matrix [1 0 0 1 5 -20] ${FONT}`))],
    [
      'a form with no resources',
      small([['/I Do']], {
        fonts: '/R << /Type /Font /Subtype /Type1 /BaseFont /Times-Roman >>',
        resources: '/XObject << /I 3 0 R >>',
        objects: [form(inText(`/R 10 Tf ${SHOW}`), '')],
      }),
    ],
    [
      'a page of two streams',
      small([['', '/Contents [3 0 R 4 0 R]']], {
        objects: [stream('BT /F 10 Tf 10 40 Td 15 TL'), stream(`T* ${SHOW} ET`)],
      }),
    ],
    [
      'a Type 3 font that is scaled by its matrix',
      small([[`BT /T 1 Tf 10 40 Td (${A}) Tj ET`]], type3Font({ scale: 0.01 })),
    ],
  ])('in %s', (_, bytes) => expectOnlyDigitsRemoved(bytes));

  const ascii = Buffer.from(`${A} too`).toString('hex');
  test.each([
    ['UniCNS-UCS2-H', utf16(`證號${A} too`)],
    ['UniCNS-UTF16-H', utf16(`證號${A} too`)],
    ['ETen-B5-H', `<a440a442${ascii}>`],
    ['90ms-RKSJ-H', `<8140b1${ascii}>`, 'Japan1'],
  ])('in a font with the CMap %s', (name, codes, ordering = 'CNS1') =>
    expectOnlyDigitsRemoved(
      small([[`BT /G 10 Tf 10 40 Td ${codes} Tj ET`]], { fonts: `/G ${cidFont(`/${name}`, { ordering })}` }),
    ),
  );

  test("in a font whose own CMap's codes have one byte", () => {
    const cmap = stream(
      '1 begincodespacerange <00> <ff> endcodespacerange 1 begincidrange <20> <7e> 1 endcidrange',
    );
    return expectOnlyDigitsRemoved(
      small([[`BT /G 10 Tf 10 40 Td <${ascii}> Tj ET`]], {
        fonts: `/G ${cidFont('3 0 R /ToUnicode 4 0 R')}`,
        objects: [cmap, stream('1 beginbfrange <20> <7e> <0020> endbfrange')],
      }),
    );
  });
});

test('a one-byte katakana before a replaced number is kept', async () => {
  const fonts = `/G ${cidFont('/90ms-RKSJ-H', { ordering: 'Japan1' })}`;
  const bytes = small([[`BT /G 10 Tf 10 40 Td (\\261${A}) Tj ET`]], { fonts });
  expect(await textIn(await edited(bytes, { replace: 'X' }))).toBe('ｱX');
});

describe('a mask', () => {
  test('does not tell how the digits were kerned', async () => {
    const kerned = (last) => edited(small([[`BT /F 10 Tf 10 40 Td [(A12345) ${last}] TJ ET`]]));
    expect(contentIn(await kerned('(6) 20 (789)'))).toBe(contentIn(await kerned('(111) 20 (3)')));
  });

  test('can be seen in a Type 3 font, whose size is not that of its glyphs', async () => {
    const copy = await edited(small([[`BT /T 1 Tf 10 40 Td (${A}) Tj ET`]], type3Font({ scale: 0.01 })));
    expect(Math.min(...(await pixelsIn(copy, [46, 42, 70, 47], 3)).flat())).toBeLessThan(99);
  });

  test('has its font in the resources', async () => {
    const copy = await edited(small([[text()]]), { replace: '已遮蔽' });
    expect(await textIn(copy)).toBe('已遮蔽');
  });
});

test.each([
  ['all of its text', `${text()} BT /F 10 Tf 14 34 Td (${A}) Tj ET`],
  ['one glyph', `${text()} BT /F 10 Tf 61.5 39.5 Td (9) Tj ET`],
])('the hidden digits are removed from a repeat of %s', async (_, content) => {
  const strings = contentIn(await edited(small([[content]]))).match(/\(.*?\)/g);
  expect(strings.join('')).not.toMatch(/[6-9]/);
});

test.each([
  [
    'another code for the same character, at the same place, is removed too',
    '/Encoding << /Differences [122 /A] >>',
    'z',
    false,
  ],
  [
    'a space of no width, where a number starts, is kept',
    '/FirstChar 32 /LastChar 32 /Widths [0]',
    ' ',
    true,
  ],
])('%s', async (_, entries, code, isKept) => {
  const fonts = `/S << /Type /Font /Subtype /Type1 /BaseFont /Arial ${entries} >>`;
  const bytes = small([[`BT /S 10 Tf 10 40 Td (${code}) Tj ET ${text()}`]], { fonts });
  expect(contentIn(await edited(bytes, { replace: 'X' })).includes(`(${code})`)).toBe(isKept);
});

describe('marked content', () => {
  test.each([
    ['BDC', `/Span << /Alt (${B}) >> BDC ${text()} EMC`],
    ['DP', `/Point << /Alt (${B}) >> DP ${text()}`],
  ])('has a number in the properties of %s masked', async (_, content) => {
    expect(contentIn(await edited(small([[content]])))).toContain('/Alt (A80000****)');
  });

  test('loses its ActualText around removed glyphs, and keeps it elsewhere', async () => {
    const marked = (actual, shown) => `/Span << /ActualText (${actual}) >> BDC (${shown}) Tj EMC`;
    const content = `BT /F 10 Tf 10 40 Td ${marked('No. ', '# ')} (A12345) Tj ${marked('6789', '6789')} ET`;
    expect(contentIn(await edited(small([[content]]))).match(/ActualText \(.*?\)/g)).toEqual([
      'ActualText (No. )',
    ]);
  });
});

describe('a number with an annotation for each character', () => {
  const rectangle = (at) => `/Rect [${at * 14} 20 ${at * 14 + 14} 34]`;
  const references = (first) => [...A].map((_, at) => `${first + at} 0 R`).join(' ');
  const valuesOf = (copy, key) =>
    Array.from(copy.toString('latin1').matchAll(new RegExp(`/${key} \\((.*?)\\)`, 'g')), ([, value]) => value)
      .sort()
      .join('');
  const MASKED = '****12345A';
  const widget = (at, entries) => `<< /Subtype /Widget /FT /Tx ${rectangle(at)} ${entries} >>`;

  test('is masked in the values and default values of fields, which lose their rich text', async () => {
    const objects = [...A].map((char, at) => widget(at, `/V (${char}) /DV (${char}) /RV (${char})`));
    const copy = await edited(small([[text('Form'), `/Annots [${references(3)}]`]], { objects }));
    expect(['V', 'DV', 'RV'].map((key) => valuesOf(copy, key))).toEqual([MASKED, MASKED, '12345A']);
  });

  test('is masked in the contents of notes, which lose their rich text', async () => {
    const notes = [...A].map(
      (char, at) => `<< /Subtype /FreeText ${rectangle(at)} /Contents (${char}) /RC (${char}) >>`,
    );
    const copy = await edited(small([[text('Form'), `/Annots [${notes.join(' ')}]`]]));
    expect(['Contents', 'RC'].map((key) => valuesOf(copy, key))).toEqual([MASKED, '12345A']);
  });

  test("is masked in the widgets' parent fields", async () => {
    const objects = [
      ...[...A].map((_, at) => widget(at, `/Parent ${13 + at} 0 R`)),
      ...[...A].map((char, at) => `<< /FT /Tx /T (f${at}) /V (${char}) /Kids [${3 + at} 0 R] >>`),
    ];
    const catalog = `/AcroForm << /Fields [${references(13)}] >>`;
    const copy = await edited(small([[text('Form'), `/Annots [${references(3)}]`]], { catalog, objects }));
    expect(valuesOf(copy, 'V')).toBe(MASKED);
  });

  test.each([
    ['one byte', '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>', (char) => `( ${char})`],
    ['two bytes', cidFont('/UniCNS-UCS2-H'), (char) => utf16(` ${char}`)],
  ])('is masked in appearances whose codes have %s, after a space', async (_, font, codesOf) => {
    const widgets = [...A].map((char, at) => widget(at, `/V (${char}) /AP << /N ${3 + at} 0 R >>`));
    const objects = [...A].map((char) => form(`BT /D 10 Tf ${codesOf(char)} Tj ET`, ''));
    const catalog = `/AcroForm << /Fields [] /DR << /Font << /D ${font} >> >> >>`;
    const copy = await edited(
      small([[text('Form'), `/Annots [${widgets.join(' ')}]`]], { catalog, objects }),
    );
    const masked = streamsIn(copy).filter((each) => each.includes('*)'));
    expect(masked).toHaveLength(4);
    expect(masked.join('').match(/\([^)]*\d\)/g)).toBeNull();
    expect(copy.toString('latin1').match(/\/Resources <<\/Font <<\/D /g)).toHaveLength(4);
  });

  test('is masked at the right places where an annotation has several characters', async () => {
    const notes = ['A1234', '56789'].map(
      (part, at) => `<< /Subtype /FreeText /Rect [${at * 40} 20 ${at * 40 + 40} 34] /Contents (${part}) >>`,
    );
    const copy = await edited(small([[text('Form'), `/Annots [${notes.join(' ')}]`]]));
    expect(valuesOf(copy, 'Contents')).toBe('5****A1234');
  });
});

test('a number that one field has whole is not masked in its other strings by position', async () => {
  const field = `<< /Subtype /Widget /FT /Tx /Rect [0 0 99 14] /V ${hex(TWIN)} /DV (not filled in) >>`;
  const copy = await edited(small([[text('Form'), `/Annots [${field}]`]]));
  expect(copy.toString('latin1')).toContain('/DV (not filled in)');
});

describe('a ToUnicode CMap', () => {
  const DIGITS = '1 beginbfrange <30> <41> <0030> endbfrange';
  const withCmap = (cmap, name = 'ABCDEF+Helvetica') =>
    small([[`BT /S 10 Tf 10 40 Td (${A}) Tj ET`]], {
      fonts: `/S << /Type /Font /Subtype /Type1 /BaseFont /${name} /ToUnicode 3 0 R >>`,
      objects: [stream(cmap)],
    });
  const cmapIn = async (bytes) => streamsIn(await edited(bytes)).find((each) => each.includes('beginbf'));
  const digitsIn = (cmap) => Array.from(cmap.matchAll(/<3(\d)> <003\1>/g), ([, digit]) => digit).join('');

  test('of a Type 3 font loses the hidden digits', async () => {
    expect(digitsIn(await cmapIn(small([[`BT /T 10 Tf 10 40 Td (${A}) Tj ET`]], type3Font())))).toBe(
      '012345',
    );
  });

  test('that is damaged keeps its bytes, and is not reduced to what could be decoded', async () => {
    const bytes = withCmap(DIGITS);
    const data = deflateSync(DIGITS);
    const damaged = bytes.subarray(bytes.indexOf(data)).subarray(0, data.length);
    // The last byte is the checksum's.
    damaged[data.length - 1] ^= 1;
    await expect(redacted(bytes)).rejects.toMatchObject({ records: [{ code: 'damaged' }] });
    expect((await redacted(bytes, { onUnread() {} })).includes(damaged)).toBe(true);
  });

  test('of a whole font is kept', async () => {
    expect(await cmapIn(withCmap(DIGITS, 'Helvetica'))).toBe(DIGITS);
  });

  test('keeps the other entries of a range that has an array', async () => {
    const array = [...'0123456789'].map((digit) => `<003${digit}>`).join(' ');
    expect(digitsIn(await cmapIn(withCmap(`1 beginbfrange <30> <39> [${array}] endbfrange`)))).toBe('012345');
  });

  test('keeps a block that has an invalid range', async () => {
    const cmap = '2 beginbfrange <30> <41> <0030> <00ff> <0101> <0100> endbfrange';
    expect(await cmapIn(withCmap(cmap))).toContain('<00ff> <0101> <0100>');
  });

  test('is written in blocks of at most 100 entries', async () => {
    const cmap = await cmapIn(withCmap('1 beginbfrange <00> <7f> <0000> endbfrange'));
    expect(cmap.match(/\d+(?= beginbfchar)/g)).toEqual(['100', '24']);
  });
});
