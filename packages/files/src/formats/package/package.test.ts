// What OOXML and ODF packages share: which parts a copy drops or renames, and which packages are not clean.
import { unzipSync } from 'fflate';
import iconv from 'iconv-lite';
import { docx, entriesOf, idsIn, redacted, run, scanned, skipsIn } from '../../../test/documents.js';
import { png } from '../../../test/picture.js';
import { workbook, zip } from '../../../test/workbook.js';

const [A, B] = ['A123456789', 'A800000014'];
const MASK = 'A12345****';
const letter = (parts) => docx(`<w:p>${run(A)}</w:p>`, parts);
const odt = (parts) => zip({ 'content.xml': `<d><text:p>${A}</text:p></d>`, ...parts });
const namesIn = (bytes) => Object.keys(unzipSync(bytes));
/** Where the general purpose bit flags of an entry's central directory header are. */
const flagsAt = (bytes, name) => bytes.lastIndexOf(name) - 46 + 8;

describe('a thumbnail shows the page as it was, so it goes with all that refers to it', () => {
  test.each(['docProps/thumbnail.png', 'Previews/cover.png'])('in OOXML, as %s', async (name) => {
    const main = '<Relationship Id="a" Type="x/officeDocument" Target="word/document.xml"/>';
    const type = '<Override PartName="/word/document.xml"/>';
    const bytes = letter({
      '_rels/.rels': `<Relationships>${main}<Relationship Id="b" Type="x/thumbnail" Target="${name.toLowerCase()}"/></Relationships>`,
      '[Content_Types].xml': `<Types><Override PartName="/${name}"/>${type}</Types>`,
      [name]: png(180, 256),
    });
    expect(entriesOf(await redacted(bytes))).toEqual({
      '_rels/.rels': `<Relationships>${main}</Relationships>`,
      '[Content_Types].xml': `<Types>${type}</Types>`,
      'word/document.xml': expect.stringContaining(MASK),
    });
  });

  test('in ODF, as does the layout cache', async () => {
    const manifest = (...paths) =>
      `<m>${paths.map((path) => `<manifest:file-entry manifest:full-path="${path}"/>`).join('')}</m>`;
    const bytes = odt({
      'META-INF/manifest.xml': manifest('Thumbnails/thumbnail.png', 'content.xml', 'layout-cache'),
      'Thumbnails/thumbnail.png': png(180, 256),
      'Object 1/Thumbnails/thumbnail.png': png(180, 256),
      'layout-cache': [1, 0, 1, 0],
    });
    expect(entriesOf(await redacted(bytes))).toEqual({
      'META-INF/manifest.xml': manifest('content.xml'),
      'content.xml': `<d><text:p>${MASK}</text:p></d>`,
    });
  });
});

test.each([
  ['OOXML', letter, 'word/vbaProject.bin', 'word/vbaProjectSignature.bin'],
  ['ODF', odt, 'Basic/Standard/Module1.xml', 'META-INF/macrosignatures.xml'],
])("%s drops the macros' signature only if a macro changes", async (_, write, macro, signature) => {
  const namesWith = async (text) =>
    namesIn(await redacted(write({ [macro]: `<m>${text}</m>`, [signature]: '<s/>' })));
  expect(await namesWith('none')).toContain(signature);
  expect(await namesWith(B)).not.toContain(signature);
});

test("a number in a part's name is found, and the part and its relationship get the same alias", async () => {
  const parts = (name) => ({
    [`word/${name}.xml`]: '<a/>',
    'word/_rels/document.xml.rels': `<r><Relationship Id="a" Target="${name}.xml"/></r>`,
  });
  expect(await idsIn(docx('', { [`word/${B}.xml`]: '<a/>' }))).toEqual([B]);
  expect(entriesOf(await redacted(letter(parts(B))))).toMatchObject(parts('A80000____'));
});

test("the zip file's comment is searched", async () => {
  const bytes = Buffer.concat([letter(), Buffer.from(B)]);
  bytes.writeUInt16LE(B.length, bytes.length - B.length - 2);
  expect(await idsIn(bytes)).toEqual([B, A]);
});

test('a name in UTF-8 keeps its flag, and no entry keeps any other', async () => {
  const bytes = letter({ 'word/附件.xml': '<a/>' });
  bytes[flagsAt(bytes, 'word/document.xml')] |= 0x08;
  const copy = await redacted(bytes);
  expect(namesIn(copy)).toContain('word/附件.xml');
  expect(copy.readUInt16LE(flagsAt(copy, 'word/document.xml'))).toBe(0);
});

test.each([
  ['utf-16le', '\ufeff', '名'],
  ['utf-16be', '\ufeff', '名'],
  ['big5', '<?xml version="1.0" encoding="Big5"?>', '&#21517;'],
])('an edited part is still valid %s', async (encoding, start, name) => {
  const copy = await redacted(letter({ 'word/a.xml': iconv.encode(`${start}<a>名${B}</a>`, encoding) }));
  expect(Buffer.from(unzipSync(copy)['word/a.xml'])).toEqual(
    iconv.encode(`${start}<a>${name}A80000****</a>`, encoding),
  );
});

test.each([
  ['an attribute', '"', `<a title="${A}"/>`, '<a title="&#34;"/>'],
  ['CDATA', ']]>', `<a><![CDATA[${A}]]></a>`, '<a><![CDATA[]]]]><![CDATA[>]]></a>'],
  ['a comment', '-->', `<a><!--${A}--></a>`, '<a><!--___--></a>'],
])('a replacement cannot end %s', async (_, replace, before, after) => {
  expect(entriesOf(await redacted(letter({ 'word/a.xml': before }), { replace }))['word/a.xml']).toBe(after);
});

test("a replacement cannot end a calendar's line", async () => {
  const calendar = (text) => Buffer.from(`BEGIN:VCALENDAR\r\nSUMMARY:${text}\r\n`);
  expect(await redacted(calendar('A1234567\r\n 89'), { replace: 'a\nb' })).toEqual(calendar('a b\r\n '));
});

test('a character that a page in Big5 has only as a reference stays one', async () => {
  const page = (text) => iconv.encode(`<meta charset="big5"><p>申請人 &#22531;${text}</p>`, 'cp950');
  expect(await redacted(page('A12345&#54;789'))).toEqual(page(MASK));
});

test.each([
  ['w:binData', Buffer.from(`${B}\n`)],
  ['office:binary-data', Buffer.from(`${B}\n`)],
  ['unknown', workbook({ a: [[B]] })],
])('a file in base64 is read from the element %s', async (name, file) => {
  expect(await idsIn(docx('', { 'word/a.xml': `<${name}>${file.toString('base64')}</${name}>` }))).toEqual([
    B,
  ]);
});

test('a zip file before the package is searched, and is not lost from a copy', async () => {
  const bytes = Buffer.concat([zip({ 'a.txt': B }), letter()]);
  expect((await idsIn(bytes)).sort()).toEqual([A, B]);
  await expect(redacted(bytes)).rejects.toMatchObject({ code: 'unsupported', format: 'zip' });
});

describe('a package is not clean', () => {
  const main = (target) => `<r><Relationship Id="a" Type="x/officeDocument" Target="${target}"/></r>`;

  test.each([
    ['with no main part', 'damaged', zip({ '_rels/.rels': main('word/document.xml') })],
    ['with no content.xml', 'damaged', zip({ 'META-INF/manifest.xml': '<m/>' })],
    ['with no central directory', 'damaged', letter().subarray(0, letter().indexOf('PK\x01\x02'))],
    ['with binary sheets', 'unsupported', zip({ '_rels/.rels': main('xl/a.bin'), 'xl/a.bin': [0x83, 1, 0] })],
  ])('%s', async (_, code, bytes) => {
    expect(await skipsIn(bytes)).toMatchObject([{ code }]);
  });

  test('with an encrypted entry, and has no copy even if unread parts are kept', async () => {
    const bytes = letter({ 'word/a.dat': 'x' });
    bytes[flagsAt(bytes, 'word/a.dat')] |= 1;
    expect(await scanned(bytes)).toMatchObject([{ code: 'password' }, { files: 0 }]);
    await expect(redacted(bytes, { onUnread: () => undefined })).rejects.toMatchObject({ code: 'password' });
  });

  test('if its parts add up to more than the limit', async () => {
    expect(await scanned(letter(), { limits: { documentBytes: 200 } })).toMatchObject([
      { code: 'over-limit', limit: 'documentBytes' },
      { files: 0 },
    ]);
  });
});
