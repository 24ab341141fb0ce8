import { deflateSync } from 'node:zlib';
import { idsIn, redacted, scanned, skipsIn } from '../../../test/documents.js';
import { hex, lines, pdf, rawStream, stream, streamsIn, updated } from '../../../test/pdf.js';

const [A, B] = ['A123456789', 'A800000014'];
const at = (x, y, text) => `BT /F 10 Tf ${x} ${y} Td (${text}) Tj ET`;
const FONT = '/Resources << /Font << /F << /Type /Font /Subtype /Type1 /BaseFont /Helvetica >> >> >>';
const form = (content) => stream(content, `/Subtype /Form /BBox [0 0 200 20] ${FONT}`);
const inBoxes = (write) => [...A].map((char, index) => write(char, 100 + index * 20));
const box = (x) => `/Rect [${x} 700 ${x + 20} 720]`;
const TITLE = at(40, 800, 'Application form');

test.each([
  [
    'boxes drawn backwards',
    pdf([
      [
        inBoxes((char, x) => at(x, 700, char))
          .reverse()
          .join('\n'),
      ],
    ]),
  ],
  [
    'boxes and then a date',
    pdf([[[...inBoxes((char, x) => at(x, 700, char)), at(300, 700, '80/01/01')].join('\n')]]),
  ],
  ['a column that all but touches it', pdf([[`${at(100, 700, A)} ${at(158, 700, '0800101')}`]])],
  [
    'a cell that wraps',
    pdf([[[at(100, 700, 'A12345'), at(200, 700, 'Wang'), at(100, 688, '6789')].join('\n')]]),
  ],
  [
    'each glyph drawn twice',
    pdf(
      [
        [
          [...A]
            .map((char, index) =>
              [0, 1]
                .map(
                  (again) =>
                    `BT /${'FS'[again]} 10 Tf ${100 + index * 5.56 + Math.sign(index) * 1.11 + again * 3} ${700 - again} Td (${char}) Tj ET`,
                )
                .join('\n'),
            )
            .join('\n'),
        ],
      ],
      { fonts: '/S << /Type /Font /Subtype /Type1 /BaseFont /Arial >>' },
    ),
  ],
  ['turned text', pdf([[`BT /F 10 Tf 0 1 -1 0 300 300 Tm (${A}) Tj ET`]])],
  ['other ActualText', pdf([[`/Span << /ActualText (the applicant) >> BDC ${at(9, 700, A)} EMC`]])],
  ['ActualText alone', pdf([[`/Span << /ActualText ${hex(A)} >> BDC ${at(9, 700, 'the applicant')} EMC`]])],
  [
    'a field in each box',
    pdf([
      [
        TITLE,
        `/Annots [${inBoxes((char, x) => `<< /Subtype /Widget /FT /Tx /T (f${x}) /V (${char}) ${box(x)} >>`).join(' ')}]`,
      ],
    ]),
  ],
  [
    'a note in each box',
    pdf([
      [
        TITLE,
        `/Annots [${inBoxes((char, x) => `<< /Subtype /FreeText /Contents (${char}) ${box(x)} >>`).join(' ')}]`,
      ],
    ]),
  ],
  [
    'a stamp',
    pdf([[TITLE, '/Annots [<< /Subtype /Stamp /Rect [0 0 200 20] /AP << /N 3 0 R >> >>]']], {
      objects: [form('BT /F 10 Tf 2 5 Td [(A1234) 1 (56789)] TJ ET')],
    }),
  ],
  [
    'a field with no widget',
    pdf([[TITLE]], { catalog: `/AcroForm << /Fields [<< /FT /Tx /T (a) /V ${hex(A)} >>] >>` }),
  ],
  [
    'an associated file',
    pdf([[TITLE]], {
      catalog: '/AF [<< /Type /Filespec /F (a.csv) /EF << /F 3 0 R >> >>]',
      objects: [stream(A)],
    }),
  ],
  ['a form that nothing uses', pdf([[TITLE]], { objects: [form('BT /F 10 Tf [(A1234) 1 (56789)] TJ ET')] })],
  ['an earlier revision', updated(pdf([['BT /F 10 Tf [(A1234) 1 (56789)] TJ ET']]), 4, stream(TITLE))],
  ['a removed page', updated(pdf([[TITLE], [lines([A])]]), 2, '<< /Type /Pages /Count 1 /Kids [3 0 R] >>')],
  ['a warning before it', Buffer.concat([Buffer.from('Notice: undefined index\n'), pdf([[lines([A])]])])],
])('a PDF with %s gives its number once, is not skipped, and is masked', async (_, bytes) => {
  expect(await scanned(bytes)).toMatchObject([{ id: A }, { files: 1, skipped: 0 }]);
  for (const replace of [undefined, '已遮蔽 (ID)'])
    expect(await scanned(await redacted(bytes, { replace }))).toMatchObject([{ matches: 0, skipped: 0 }]);
});

test('what a history repeats is reported once', async () => {
  const bytes = updated(pdf([[lines([A])]]), 4, stream(lines([A, B])));
  expect(await scanned(bytes)).toMatchObject([{ id: A, page: 1 }, { id: B, page: 1 }, { skipped: 0 }]);
});

const encoded = (filter, bytes) => rawStream(bytes, `/Filter ${filter}`);
const nineBits = (codes) =>
  Buffer.from(
    codes
      .map((code) => code.toString(2).padStart(9, '0'))
      .join('')
      .match(/.{1,8}/g)
      .map((bits) => parseInt(bits.padEnd(8, '0'), 2)),
  );

test.each([
  ['/ASCIIHexDecode', `${Buffer.from(A).toString('hex')}>`],
  ['/ASCII85Decode', '5qt,N1c70M3&p~>'],
  ['/RunLengthDecode', '\x04A1234\x0456789\x80'],
  ['/LZWDecode', nineBits([256, ...Buffer.from('A1 '), 258, ...Buffer.from('23456789'), 257])],
  ['[/AHx /Fl]', deflateSync(A).toString('hex')],
])('a file that is encoded with %s is read', async (filter, bytes) => {
  const catalog = '/AF [<< /F (a) /EF << /F 3 0 R >> >>]';
  expect(await idsIn(pdf([[TITLE]], { catalog, objects: [encoded(filter, bytes)] }))).toEqual([A]);
});

test('a page whose stream is broken is damaged', async () => {
  const half = deflateSync(lines(Array.from({ length: 50 }, (_, line) => `line ${line * 7919}`))).subarray(
    0,
    99,
  );
  expect(await skipsIn(updated(pdf([[TITLE]]), 4, encoded('/FlateDecode', half)))).toMatchObject([
    { code: 'damaged' },
  ]);
});

test('a page whose characters cannot be decoded has no text', async () => {
  const font = `<< /Type /Font /Subtype /Type0 /BaseFont /X /Encoding /Identity-H /DescendantFonts [<< /Type /Font
/Subtype /CIDFontType2 /BaseFont /X /CIDSystemInfo << /Registry (Adobe) /Ordering (Identity) /Supplement 0 >> >>] >>`;
  const glyphs = stream(
    'BT /G 10 Tf 9 700 Td <000100020003000400050006000700080010001100120013> Tj ET',
    `/Subtype /Form /BBox [0 0 595 842] /Resources << /Font << /G ${font} >> >>`,
  );
  const bytes = pdf([[TITLE], ['/X Do']], { resources: '/XObject << /X 3 0 R >>', objects: [glyphs] });
  expect(await skipsIn(bytes)).toMatchObject([{ code: 'no-text', pages: [2] }]);
});

test('a copy has one revision and no thumbnail, and a page with no number keeps its stream', async () => {
  const thumbnail = stream('x', '/Width 1 /Height 1');
  const copy = await redacted(
    updated(pdf([[lines([B]), '/Thumb 3 0 R'], [TITLE]], { objects: [thumbnail] }), 5, stream(lines([A]))),
  );
  expect(copy.toString('latin1').match(/%%EOF|Thumb/g)).toEqual(['%%EOF']);
  expect(copy.includes(deflateSync(TITLE))).toBe(true);
});

test('a signature is warned of, and is not broken for nothing', async () => {
  const signed = (text) =>
    pdf([[lines([text])]], { catalog: '/Perms << /DocMDP << /ByteRange [0 1 2 3] /Contents (digest) >> >>' });
  const codes = [];
  const options = { onWarning: ({ code }) => codes.push(code) };
  expect(await redacted(signed('A letter'), options)).toEqual(signed('A letter'));
  expect((await redacted(signed(A), options)).toString('latin1')).not.toMatch(/Perms|digest/);
  expect(codes).toEqual(['signature']);
});

test.each([
  ['boxes', inBoxes((char, x) => at(x, 700, char)).join('\n')],
  ['spaced letters', `BT /F 10 Tf 4 Tc 99 700 Td (${A}) Tj ET`],
])('a replacement is whole in %s', async (_, content) => {
  const copy = await redacted(pdf([[content]]), { replace: '[REDACTED]' });
  const masks = streamsIn(copy)
    .join('')
    .matchAll(/BDC \[\((.*?)\)/g);
  expect(Array.from(masks, ([, text]) => text).join('')).toBe('[REDACTED]');
});

test.each([
  'xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/" pdfaid:part="2" pdfaid:conformance=\'B\'>',
  'xmlns:pdfuaid="http://www.aiim.org/pdfua/ns/id/"><pdfuaid:part>1</pdfuaid:part><pdfaid:conformance>B</pdfaid:conformance>',
])('a copy claims no standard that needs embedded fonts: %#', async (claim) => {
  const objects = [stream(`<d ${claim}<t>Title</t></d>`, '/Type /Metadata /Subtype /XML')];
  const copy = await redacted(pdf([[lines([A])]], { catalog: '/Metadata 3 0 R', objects }));
  expect(copy.toString('latin1')).toContain('<d><t>Title</t></d>');
});

test("a subset font's ToUnicode loses the digits that no page has any more", async () => {
  const map = stream(
    '1 begincodespacerange <00> <ff> endcodespacerange 1 beginbfrange <30> <37> <0030> endbfrange 3 beginbfchar <38> <0038> <39> <0039> <41> <0041> endbfchar',
  );
  const font = '<< /Type /Font /Subtype /Type1 /BaseFont /ABCDEF+Helvetica /ToUnicode 3 0 R >>';
  const pages = [A, 'page 8'].map((text) => [`BT /S 10 Tf 9 700 Td (${text}) Tj ET`]);
  const copy = await redacted(pdf(pages, { fonts: `/S ${font}`, objects: [map] }));
  const left = streamsIn(copy).find((each) => each.includes('beginbf'));
  expect(Array.from(left.matchAll(/<3(\d)> <003\1>/g), ([, digit]) => digit).join('')).toBe('0123458');
});

test('two equal digits that lean, each drawn by itself, are two', async () => {
  const leaning = [...'A123451113'].map(
    (char, index) =>
      `BT /F 10 Tf 1 0 0.6 1 ${100 + index * 5.56 + Math.sign(index) * 1.11} 700 Tm (${char}) Tj ET`,
  );
  expect(await idsIn(pdf([[leaning.join('\n')]]))).toEqual(['A123451113']);
});

test('a copy does not claim to be PDF/X', async () => {
  const copy = await redacted(pdf([[lines([A])]], { catalog: '/GTS_PDFXVersion (PDF/X-4) /Lang (en)' }));
  expect(copy.toString('latin1').match(/PDFX|Lang/g)).toEqual(['Lang']);
});

test.each([
  ['a key', `<< /${A} [2 0 R /Fit] >>`],
  ['a value', `<< /On /${A} >>`],
  ['written with escapes', `<< /On [/#e8#ad#89#e8#99#9f#41${A.slice(1)}] >>`],
])('a name in an object stream is found and masked: %s', async (_, object) => {
  const objects = [stream(`9 0 ${object}`, '/Type /ObjStm /N 1 /First 4')];
  const bytes = pdf([[TITLE]], { catalog: '/Dests 9 0 R', objects });
  expect(await scanned(bytes)).toMatchObject([{ id: A, part: 'other' }, { skipped: 0 }]);
  expect((await redacted(bytes)).toString('latin1')).toContain('A12345____');
});

test.each([
  [A, { matches: 1 }],
  ['A123456780', { matches: 0, lookAlikes: 1 }],
  [`${A}0`, { matches: 0, lookAlikes: 1, doubtful: { legacy: 0, embedded: 1 } }],
])('%s in a UTF-16 string counts once, as what it is', async (text, counts) => {
  const string = `(\xfe\xff${Buffer.from(text, 'utf16le').swap16().toString('latin1')})`;
  const records = await scanned(pdf([[TITLE]], { objects: [`<< /Subject ${string} >>`] }));
  expect(records.at(-1)).toEqual({ type: 'summary', files: 1, skipped: 0, ...counts });
});

test("little-endian text in a PDF's own bytes is still found", async () => {
  const comment = `%\x01${Buffer.from(`${A}\0`, 'utf16le').toString('latin1')}\n<< >>`;
  expect(await idsIn(pdf([[TITLE]], { objects: [comment] }))).toEqual([A]);
});
