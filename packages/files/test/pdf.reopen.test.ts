// poppler and qpdf judge masked PDFs: what they show, and all that they hold.
import { execFileSync } from 'node:child_process';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { findAll, redact } from '@taiwan-id/core/scan';
import { redacted } from './documents.js';
import { fixture } from './fixture.js';
import { folderWith } from './folder.js';
import { hex, lines, pdf, stream } from './pdf.js';
import { BOXED, idAt } from './planted.js';

const A = 'A123456789';
const run = (program, ...args) => execFileSync(program, args, { maxBuffer: 1e8, encoding: 'latin1' });

async function both(bytes) {
  const path = folderWith({ before: bytes });
  writeFileSync(path('after'), await redacted(bytes));
  run('qpdf', '--check', path('after'));
  const decompressed = run('qpdf', '--qdf', '--decrypt', '--preserve-unreferenced', path('after'), '-');
  const strings = JSON.stringify(JSON.parse(run('qpdf', '--json', path('after'))));
  expect(findAll(decompressed + strings)).toEqual([]);
  return [path('before'), path('after')];
}

/** A page in grey, by default at a pixel a point. */
function pixelsOf(path, dpi = 72) {
  const [, width, data] = /^P5\s(\d+) \d+\s255\s([^]*)$/.exec(
    run('pdftoppm', '-gray', '-r', String(dpi), '-l', '1', path),
  );
  return { width: Number(width), data: Buffer.from(data, 'latin1') };
}

test.each(['letter.pdf', 'no-copying.pdf'])(
  '%s keeps its text, its links, its look and its restrictions',
  async (name) => {
    const paths = await both(fixture(name));
    const [before, after] = paths.map((path) =>
      Buffer.from(run('pdftotext', '-layout', path, '-'), 'latin1')
        .toString()
        .replace(/\s+/g, ' '),
    );
    const spaced = (text) => [...text].join(' ');
    expect(after).toBe(redact(before, { embedded: true }).replace(spaced(BOXED), spaced(redact(BOXED))));
    expect(run('pdfinfo', '-url', paths[1])).toContain(redact(`?id=${idAt('link')}`));
    expect(new Set(paths.map((path) => run('qpdf', '--show-encryption', path))).size).toBe(1);
    const [old, masked] = paths.map((path) => pixelsOf(path));
    const changed = old.data.filter((value, at) => Math.abs(value - masked.data[at]) > 96).length;
    expect([changed > 0, changed < old.data.filter((value) => value < 128).length / 4]).toEqual([true, true]);
  },
);

test('fields, notes, bookmarks, tags, XMP and attachments are masked', async () => {
  const FONT = '/Resources << /Font << /F << /Type /Font /Subtype /Type1 /BaseFont /Helvetica >> >> >>';
  const [, after] = await both(
    pdf([[lines(['A form']), `/Annots [3 0 R << /Subtype /Text /Rect [0 0 9 9] /Contents ${hex(A)} >>]`]], {
      catalog: `/AcroForm << /Fields [3 0 R] >> /Outlines << /First << /Title ${hex(A)} >> >> /StructTreeRoot << /K << /Alt (${A}) >> >>
/Metadata 5 0 R /Names << /EmbeddedFiles << /Names [(${A}) << /Type /Filespec /F (${A}.txt) /EF << /F 6 0 R >> >>] >> >>`,
      objects: [
        `<< /Subtype /Widget /FT /Tx /T (id) /F 4 /Rect [99 99 299 119] /V (${A}) /AP << /N 4 0 R >> >>`,
        stream(`BT /F 10 Tf 2 5 Td (${A}) Tj ET`, `/Subtype /Form /BBox [0 0 200 20] ${FONT}`),
        stream(`<x>${A}</x>`, '/Type /Metadata /Subtype /XML'),
        stream(`id ${A}`, '/Type /EmbeddedFile'),
      ],
    }),
  );
  expect(run('pdftotext', after, '-')).toContain('A12345****');
  expect(run('qpdf', '--show-attachment=A12345____', after)).toBe('id A12345****');
});

const SIZE = '240 120';
const TEXT = (id) =>
  `BT /F 14 Tf 20 90 Td (A scanned form, of 20 words) Tj 0 -30 Td (${id}) Tj 0 -30 Td (and enough others to be text) Tj ET `;

/** poppler draws the page, and that picture goes under its invisible text. */
function scanOf(id, { flags, dpi, seal = '' }) {
  const path = folderWith({ page: pdf([[`${seal} 0 g ${TEXT(id)}`]], { box: SIZE }) });
  const file = run('pdftoppm', ...flags, '-r', String(dpi), path('page'));
  const [width, height] = SIZE.split(' ').map((side) => Math.ceil((side * dpi) / 72));
  const [space, bits] = flags.includes('-mono')
    ? ['Gray /Decode [1 0]', 1]
    : [seal || flags.includes('-jpeg') ? 'RGB' : 'Gray', 8];
  const entries = `/Subtype /Image /Width ${width} /Height ${height} /BitsPerComponent ${bits} /ColorSpace /Device${space}`;
  const picture = flags.includes('-jpeg')
    ? `<< ${entries} /Filter /DCTDecode /Length ${file.length} >>\nstream\n${file}\nendstream`
    : stream(Buffer.from(file.replace(/^P\d\s\d+ \d+\s(?:255\s)?/, ''), 'latin1'), entries);
  const link = '/Annots [<< /Subtype /Link /Rect [0 0 9 9] /A << /S /URI /URI (https://example.com/) >> >>]';
  return pdf([[`q 240 0 0 120 0 0 cm /I Do Q 3 Tr ${TEXT(id)}`, link]], {
    box: SIZE,
    resources: '/XObject << /I 3 0 R >>',
    objects: [picture],
  });
}

const SEAL = '1 0 0 rg 200 50 20 20 re f';
test.each([
  ['a fax', { flags: ['-mono'], dpi: 600 }],
  ['a grey picture', { flags: ['-gray'], dpi: 300 }],
  ['a screenshot', { flags: [], dpi: 96, seal: SEAL }],
  ['a coarse JPEG', { flags: ['-jpeg', '-jpegopt', 'quality=40'], dpi: 150, seal: SEAL }],
  ['a grey JPEG', { flags: ['-jpeg'], dpi: 300 }],
])(
  'a searchable scan, as %s, is one picture with all but the digits, and at most twice the size',
  async (_, form) => {
    const [before, after] = await both(scanOf(A, form));
    const pictures = run('pdfimages', '-list', after).trim().split('\n').slice(2);
    expect(pictures.map((line) => Number(line.trim().split(/\s+/)[12]) >= 200)).toEqual([true]);
    expect(statSync(after).size).toBeLessThan(statSync(before).size * 2);
    expect(run('pdftotext', after, '-').split(/\s+/)).toEqual(
      redact(run('pdftotext', before, '-')).split(/\s+/),
    );
    expect(run('pdfinfo', '-url', after)).toContain('https://example.com/');

    // In squares of six points, since poppler scales pictures of two sizes in two ways.
    const [old, masked] = [before, after].map((path) => pixelsOf(path, 12));
    const isInBox = (at) => Math.abs(Math.floor(at / old.width) - 9) <= 2 && at % old.width <= 18;
    expect(
      old.data.filter((value, at) => !isInBox(at) && Math.abs(value - masked.data[at]) > 32),
    ).toHaveLength(0);
    if (form.seal)
      expect(
        [...run('pdftoppm', '-r', '72', '-x', '210', '-y', '60', '-W', '1', '-H', '1', after).slice(-3)].map(
          (char) => char > '\x80',
        ),
      ).toEqual([true, false, false]);
    // The ringing of a JPEG's own digits reaches a little past the black box.
    if (form.flags.includes('-jpeg')) return;
    const [, twin] = await both(scanOf('A123451113', form));
    expect(readFileSync(twin).equals(readFileSync(after))).toBe(true);
  },
);

test('a vertical font that is not embedded is still drawn, by the reader', async () => {
  const font = `/V << /Type /Font /Subtype /Type0 /BaseFont /MSung-Light /Encoding /UniCNS-UCS2-V /DescendantFonts [<< /Type /Font
/Subtype /CIDFontType0 /BaseFont /MSung-Light /CIDSystemInfo << /Registry (Adobe) /Ordering (CNS1) /Supplement 4 >> /FontDescriptor << /Flags 6 >> >>] >>`;
  const column = (x, text) => `BT /V 14 Tf ${x} 280 Td ${hex(text).replace('FEFF', '')} Tj ET `;
  const content = column(90, '證號Ａ１２３４５６７８９特此證明') + column(40, '中華民國');
  const [before, after] = await both(pdf([[content]], { box: '120 300', fonts: font }));
  expect(
    Buffer.from(run('pdftotext', '-raw', after, '-'), 'latin1')
      .toString()
      .replace(/\s/g, ''),
  ).toBe('中華民國證號A12345****特此證明');
  const [old, masked] = [before, after].map((path) => pixelsOf(path));
  const left = ({ width, data }) => data.filter((_, at) => at % width < 60);
  const [was, is] = [left(old), left(masked)];
  // poppler rounds a white picture to 254 here and there.
  expect([Math.min(...was) < 128, was.filter((value, at) => Math.abs(value - is[at]) > 2).length]).toEqual([
    true,
    0,
  ]);
});
