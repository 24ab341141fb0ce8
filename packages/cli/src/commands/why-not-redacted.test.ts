import { drawnBarcode } from '../../../files/test/barcodes.js';
import { fixture } from '../../../files/test/fixture.js';
import { lines, pdf, stream } from '../../../files/test/pdf.js';
import { png } from '../../../files/test/picture.js';
import { zip } from '../../../files/test/workbook.js';
import { cli, folderWith, json } from '../../test/harness.js';

const A = 'A123456789';
const KEY = 'an example; make yours at random';

async function redact(content, ...flags) {
  const path = folderWith({ file: content, key: KEY });
  const args = flags.map((flag) => (flag === 'KEY' ? path('key') : flag));
  const { status, stderr } = await cli(['redact', path('file'), '--output', path('copy'), ...args]);
  return { status, stderr: stderr.replaceAll(path('file'), 'file') };
}

const FIGURE = pdf([[lines([A])], ['595 0 0 842 0 0 cm /X Do']], {
  resources: '/XObject << /X 3 0 R >>',
  objects: [
    stream(
      '\x80'.repeat(200 * 200),
      '/Subtype /Image /Width 200 /Height 200 /ColorSpace /DeviceGray /BitsPerComponent 8',
    ),
  ],
});
const DOC = fixture('letter.doc');

test.each([
  ['a PDF with a full-page figure', FIGURE, [], /page 2.*give --ocr.*--keep-unread\n$/, ['--keep-unread']],
  [
    'a zip with a photo',
    zip({ 'a.png': png(600, 400) }),
    [],
    /file > a\.png.*--ocr.*--keep-unread/,
    ['--keep-unread'],
  ],
  [
    'a zip with a locked PDF',
    zip({ 'a.pdf': fixture('password.pdf') }),
    [],
    /protected\); look.*--keep-unread/,
    ['--keep-unread'],
  ],
  [
    'a doc, with tokens',
    DOC,
    ['--key-file', 'KEY'],
    /: (?:file\S*( \([^)]*\))?, ){3}…; a token does not fit.*--same-length\n$/,
    ['--key-file', 'KEY', '--same-length'],
  ],
  [
    'a zipped doc, with tokens',
    zip({ 'a.doc': DOC }),
    ['--key-file', 'KEY'],
    /file > a\.doc.*--same-length/,
    ['--key-file', 'KEY', '--same-length'],
  ],
  ['a doc, with a long text', DOC, ['--with', '[a long text]'], /--with does not fit/, ['--with', '[ID]']],
])('the refusal of %s names the flag that gets past it', async (_, content, flags, message, better) => {
  expect(await redact(content, ...flags)).toEqual({ status: 2, stderr: expect.stringMatching(message) });
  expect(await redact(content, ...better)).toMatchObject({ status: 0 });
});

test('in a folder, that of a scan names --keep, and that of an archive a few of its entries', async () => {
  const photos = Object.fromEntries(['a', 'b', 'c', 'd'].map((name) => [`${name}.png`, png(600, 400)]));
  const path = folderWith({ 'in/a.pdf': FIGURE, 'in/b.zip': zip(photos) });
  expect((await cli(['redact', path('in'), '--output', path('out')])).stderr).toMatch(
    /a\.pdf: left out.*--ocr.*--keep\n.*b\.zip > a\.png, b\.png, c\.png, …: left out/,
  );
});

test('--same-length is not named where a mask fails too', async () => {
  const page = `<p><a href="data:text/plain;base64,${btoa(A)}">a</a>`;
  expect((await redact(zip({ 'a.html': page }), '--key-file', 'KEY')).stderr).toMatch(/a\.html > #1:1:1\n$/);
});

describe('the entry at fault is named', () => {
  const nested = (name, content) => zip({ 'fine.txt': A, 'inner.zip': zip({ [name]: content }) });

  test('for a limit, with its number masked', async () => {
    const { stderr } = await redact(nested(`${A}.doc`, DOC), '--limit', 'wholeFileBytes=100');
    expect(stderr).toMatch(/^file: in inner\.zip > A12345\*{4}\.doc, the file.* limit/);
  });

  test('for a replacement that its encoding lacks', async () => {
    const big5 = Buffer.from(`\xa8\xad\xa4\xc0\xc3\xd2\xa6\x72\xb8\xb9 ${A}`, 'latin1');
    expect((await redact(nested('a.csv', big5), '--with', '😀')).stderr).toMatch(
      /^file: in inner\.zip > a\.csv, the text is Big5/,
    );
  });

  test('for a password', async () => {
    const locked = Buffer.from(zip({ 'a.txt': A }));
    locked[locked.indexOf('PK\x01\x02') + 8] |= 1;
    expect((await redact(locked)).stderr).toMatch(/^file: in a\.txt, the file is password-protected/);
  });

  test('for a page that needs --ocr', async () => {
    const bars = await drawnBarcode('other', 'QRCode', [40, 300, 90, 90]);
    const misplaced = pdf([[`${bars} 3 Tr ${lines([A])}`]]);
    expect((await redact(nested('a.pdf', misplaced))).stderr).toMatch(
      /^file: in inner\.zip > a\.pdf, page 1 has a number as invisible text.*--ocr/,
    );
  });
});

describe('an Apple Numbers file', () => {
  const part = (text) => Buffer.from(`\0\x01\x02\x03${'\x04\0\x05'.repeat(40)} ${text} \0`, 'latin1');
  const numbers = zip({
    'Index/Document.iwa': part(''),
    'Index/Tables/DataList.iwa': part(A),
    'Index/Tables/Tile.iwa': part(`${A} `.repeat(25)),
    'preview.jpg': png(600, 400),
  });

  test('gets one line from each command, which says to export it', async () => {
    const path = folderWith({ 'in/a.numbers': numbers });
    const file = path('in/a.numbers');
    for (const args of [
      ['check', file],
      ['scan', file],
      ['redact', file],
      ['redact', path('in'), '--output', path('out')],
    ]) {
      const { status, stderr } = await cli(args);
      const own = stderr.split('\n').filter((line) => line.includes('a.numbers'));
      expect([status, own]).toEqual([
        2,
        [expect.stringMatching(/a\.numbers: [^>]*export it[^>]*PowerPoint$/)],
      ]);
    }
  });

  test('still has its bytes searched', async () => {
    const { records } = await json(['scan'], numbers);
    expect([records[0], records.at(-1)]).toMatchObject([
      { type: 'match', inside: ['Index/Tables/DataList.iwa'] },
      { type: 'skipped', format: 'zip', code: 'unsupported', iWork: true },
    ]);
  });

  test('does not hide a limit that its parts meet', async () => {
    expect((await json(['scan', '--limit', 'depth=0'], numbers)).records[0]).toMatchObject({
      limit: 'depth',
    });
  });
});
