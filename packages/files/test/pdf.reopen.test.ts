// poppler and qpdf judge masked PDFs: what they show, and all that they hold.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { findAll, redact } from '@taiwan-id/core/scan';
import { encodeJpeg } from '../src/formats/pdf/redraw/jpeg.js';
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
  const unpacked = run('qpdf', '--qdf', '--decrypt', '--preserve-unreferenced', path('after'), '-');
  const strings = JSON.stringify(JSON.parse(run('qpdf', '--json', path('after'))));
  expect(findAll(unpacked + strings)).toEqual([]);
  return [path('before'), path('after')];
}

/** A page in grey, at a pixel a point. */
function pixelsOf(path) {
  const [, width, data] = /^P5\s(\d+) \d+\s255\s([^]*)$/.exec(
    run('pdftoppm', '-gray', '-r', '72', '-l', '1', path),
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
    expect(after).toBe(redact(before).replace(spaced(BOXED), spaced(redact(BOXED))));
    expect(run('pdfinfo', '-url', paths[1])).toContain(redact(`?id=${idAt('link')}`));
    expect(new Set(paths.map((path) => run('qpdf', '--show-encryption', path))).size).toBe(1);
    const [old, masked] = paths.map(pixelsOf);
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

// White, with dark stripes where the number is printed. They reach a little past the unseen text.
const [WIDTH, HEIGHT] = [600, 840];
const GREY = Uint8Array.from({ length: WIDTH * HEIGHT }, (_, at) => {
  const [x, y] = [at % WIDTH, Math.floor(at / WIDTH)];
  return (y > 45 && y < 54 && x > 40 && x < 108 && x % 4 < 2) || (y > 400 && y < 420) ? 40 : 230;
});
const IMAGE = `/Subtype /Image /Width ${WIDTH} /Height ${HEIGHT} /BitsPerComponent 8 /ColorSpace /DeviceGray`;
const JPEG = Buffer.from(encodeJpeg({ width: WIDTH, height: HEIGHT, channels: 1, data: GREY })).toString(
  'latin1',
);

test.each([
  ['deflated', stream(GREY, IMAGE)],
  ['JPEG', `<< ${IMAGE} /Filter /DCTDecode /Length ${JPEG.length} >>\nstream\n${JPEG}\nendstream`],
])("a searchable scan's %s picture is blanked too", async (_, picture) => {
  const content = `q ${WIDTH} 0 0 ${HEIGHT} 0 2 cm /I Do Q 3 Tr ${lines([A, '', 'and enough other words for it to be a page of text'])}`;
  const [before, after] = (
    await both(pdf([[content]], { resources: '/XObject << /I 3 0 R >>', objects: [picture] }))
  ).map(pixelsOf);
  const row = ({ width, data }, y) => [...data.subarray(y * width + 40, y * width + 108)];
  expect([Math.max(...row(before, 50)) > 150, Math.max(...row(after, 50)) < 40]).toEqual([true, true]);
  for (const y of [200, 410]) expect(Math.abs(row(after, y)[9] - GREY[y * WIDTH + 49])).toBeLessThan(8);
});
