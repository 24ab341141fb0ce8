import { gunzipSync, gzipSync } from 'node:zlib';
import { strFromU8, unzipSync } from 'fflate';
import { compound, docx, idsIn, redacted, run, scanned } from '../test/documents.js';
import { fixture } from '../test/fixture.js';
import { idAt } from '../test/planted.js';
import { workbook, zip } from '../test/workbook.js';
import { pseudonymizer } from './index.js';

const [A, B, C, D] = ['A123456789', 'A800000014', 'A100000010', 'A100000001'];
const partsOf = (bytes) =>
  Object.fromEntries(Object.entries(unzipSync(bytes)).map(([name, part]) => [name, strFromU8(part)]));
const partsAfter = async (bytes, options) => partsOf(await redacted(bytes, options));

describe.each([
  'letter.docx',
  'letter.odt',
  'book.xlsx',
  'book.ods',
  'slides.pptx',
  'slides.odp',
  'drawing.odg',
])('%s', (name) => {
  test.each([undefined, '', '<b>&"=1+1\x01 '])('is clean with the replacement %j', async (replace) => {
    const copy = await redacted(fixture(name), { replace });
    expect(await scanned(copy)).toMatchObject([{ type: 'summary', files: 1, skipped: 0, matches: 0 }]);
    const text = Object.values(partsOf(copy))
      .join()
      .replace(/<[^>]*>/g, '');
    for (const id of await idsIn(fixture(name))) expect(text).not.toContain(id);
  });

  test('keeps the order and the bytes of untouched parts, and loses its previews', async () => {
    const [before, after] = [partsOf(fixture(name)), await partsAfter(fixture(name))];
    expect(Object.keys(after)).toEqual(
      Object.keys(before).filter((part) => !/^(Thumbnails|ObjectReplacements)/.test(part)),
    );
    expect(Object.values(after).join()).not.toMatch(/thumbnail\.png/);
    for (const part of Object.keys(after).filter((each) => /theme|fontTable|Layout|mimetype/.test(each)))
      expect(after[part]).toBe(before[part]);
  });
});

test("ODF's mimetype stays first and stored, with nothing around it", async () => {
  const copy = await redacted(fixture('book.ods'));
  expect([copy.readUInt32LE(6), copy.toString('latin1', 30, 49)]).toEqual([0, 'mimetypeapplication']);
});

test('only the text changes, in each of its runs', async () => {
  const body = (...texts) => `<w:p>${run(texts[0])}${run(texts[1], '<w:b/>')}${run(texts[2])}</w:p>`;
  const documentAfter = async (options) =>
    (await partsAfter(docx(body('給A12', '34567', '89 先生')), options))['word/document.xml'];
  expect(await documentAfter()).toContain(body('給A12', '345**', '** 先生'));
  expect(await documentAfter({ replace: '<密>' })).toContain(
    body('給&lt;密&gt;', '', ' 先生').replace('<w:t> ', '<w:t xml:space="preserve"> '),
  );
});

test('a shared digit stays in innocent cells', async () => {
  const cell = (char) => `<c t="s"><v>${char === 'A' ? 10 : char}</v></c>`;
  const strings = [...'0123456789A'].map((char) => `<t>${char}</t>`);
  const bytes = workbook(
    { a: `<row>${[...A].map(cell).join('')}</row><row>${cell('9')}</row>` },
    { strings },
  );
  const parts = await partsAfter(bytes);
  expect(parts['xl/strings.xml']).toBe(partsOf(bytes)['xl/strings.xml']);
  expect(parts['xl/sheet0.xml'].match(/>\*</g)).toHaveLength(4);
  expect(parts['xl/sheet0.xml']).toContain(`<row>${cell('9')}</row>`);
});

test('a formula goes, with its borrowers and the calculation chain', async () => {
  const farEnoughForAnotherChunk = ' '.repeat(3_000_000);
  const rows = `<row><c s="1" t="str"><f t="shared" ref="A1:A2" si="0">B1&amp;C1</f><v>${A}</v></c></row>${farEnoughForAnotherChunk}<row><c t="str"><f t="shared" si="0"/><v>x</v></c></row>`;
  const types = '<Types><Override PartName="/xl/calcChain.xml"/></Types>';
  const parts = await partsAfter(
    workbook({ a: rows }, { parts: { 'xl/calcChain.xml': '<c/>', '[Content_Types].xml': types } }),
    { replace: '=1+1' },
  );
  expect(parts['xl/sheet0.xml'].replace(farEnoughForAnotherChunk, '')).toContain(
    '<c s="1" t="inlineStr"><is><t xml:space="preserve">=1+1</t></is></c></row><row><c t="str"><v>x</v>',
  );
  expect([parts['xl/calcChain.xml'], parts['[Content_Types].xml']]).toEqual([undefined, '<Types></Types>']);
});

test('names stay legal and different, and what refers to them follows', async () => {
  const formula = `SUM('${C}'!A1,'${D}'!A1,T[${D}])&amp;"${C}"`;
  const table = `<table><tableColumn name="${C}"/><tableColumn name="${D}"/></table>`;
  const parts = await partsAfter(
    workbook(
      { [C]: [[C, D]], [D]: `<row><c><f>${formula}</f><v>1</v></c></row>` },
      { parts: { 'xl/tables/table1.xml': table } },
    ),
  );
  expect(parts['xl/workbook.xml'].match(/(?<=name=")[^"]*/g)).toEqual(['A10000____', 'A10000___2']);
  expect(parts['xl/sheet1.xml']).toContain(
    `<f>SUM('A10000____'!A1,'A10000___2'!A1,T[A10000**** (2)])&amp;"A10000****"</f>`,
  );
  expect(parts['xl/tables/table1.xml'].match(/(?<=name=")[^"]*/g)).toEqual(['A10000****', 'A10000**** (2)']);
  expect(parts['xl/strings.xml']).toContain('<t>A10000****</t></si><si><t>A10000**** (2)</t>');
});

test('a token in a sheet name fits in 31 characters, and one in a link is encoded', async () => {
  const parts = await partsAfter(workbook({ [`${'名'.repeat(20)}${A}`]: [[1]] }), {
    replace: pseudonymizer('k'.repeat(32)),
  });
  expect(/name="([^"]*)/.exec(parts['xl/workbook.xml'])[1]).toMatch(/^名{20}ID_\w{8}$/);
  expect(
    (await partsAfter(fixture('letter.docx'), { replace: 'a b&c' }))['word/_rels/document.xml.rels'],
  ).toContain('?id=a%20b%26c"');
});

test('a page header keeps its codes', async () => {
  const sheet = (text) => `<worksheet><oddHeader>&amp;C${text}</oddHeader></worksheet>`;
  expect(
    (await partsAfter(workbook({ a: '' }, { parts: { 'xl/sheet0.xml': sheet('A1234567&amp;B89') } })))[
      'xl/sheet0.xml'
    ],
  ).toBe(sheet('A12345**&amp;B**'));
});

test.each([
  [
    'a number that cannot be masked',
    { 'word/old.xls': fixture('book.xls') },
    { type: 'match', inside: ['word/old.xls'], id: expect.stringMatching(/^\w{6}\*{4}$/) },
  ],
  [
    'a part that cannot be read',
    { 'word/locked.bin': compound({ EncryptedPackage: 'x' }) },
    { type: 'skipped', code: 'password' },
  ],
])('%s gives nothing but its place', async (_, parts, first) => {
  const error = await redacted(docx(`<w:p>${run(A)}</w:p>`, parts)).catch((thrown) => thrown);
  expect([error.code, error.records[0]]).toMatchObject(['left-over', first]);
});

test('pictures and signatures are warned of', async () => {
  const codes = [];
  const parts = { 'word/media/a.png': Buffer.from('89504e47', 'hex'), '_xmlsignatures/sig1.xml': '<a/>' };
  const after = await partsAfter(docx(`<w:p>${run(A)}</w:p>`, parts), {
    onWarning: ({ code }) => codes.push(code),
  });
  expect(codes.sort()).toEqual(['pictures', 'signature']);
  expect(after['_xmlsignatures/sig1.xml']).toBeUndefined();
});

test('an array formula goes, even if its own cell has no number', async () => {
  const rows = `<row><c t="str" cm="1"><f t="array" ref="A1:A2">B1:B2&amp;C1:C2</f><v>x</v></c></row><row><c t="str"><v>${A}</v></c></row>`;
  expect((await partsAfter(workbook({ a: rows })))['xl/sheet0.xml']).toContain('<c t="str"><v>x</v></c>');
  const cell = (text, more = '') =>
    `<table:table-row><table:table-cell${more}><text:p>${text}</text:p></table:table-cell></table:table-row>`;
  const matrix =
    ' table:number-matrix-columns-spanned="1" table:number-matrix-rows-spanned="2" table:formula="of:=[.B1:.B2]"';
  const content = `<d><office:spreadsheet><table:table table:name="a">${cell('x', matrix)}${cell(A)}</table:table></office:spreadsheet></d>`;
  expect((await partsAfter(zip({ 'content.xml': content })))['content.xml']).not.toMatch(/formula|matrix/);
});

test('a heading equals its cell, though formatting splits that', async () => {
  const strings = [`<t>${C}</t>`, `<r><t>A1</t></r><r><t>${D.slice(2)}</t></r>`];
  const table = `<table><tableColumn name="${C}"/><tableColumn name="${D}"/></table>`;
  const parts = await partsAfter(workbook({ a: '' }, { strings, parts: { 'xl/tables/table1.xml': table } }));
  expect(parts['xl/strings.xml'].split('</si>', 2).map((each) => each.replace(/<[^>]*>/g, ''))).toEqual(
    parts['xl/tables/table1.xml'].match(/(?<=name=")[^"]*/g),
  );
});

test('tokens keep a list to choose from within 255 characters', async () => {
  const list = Array.from({ length: 20 }, (_, at) => idAt(`item ${at}`)).join();
  const parts = { 'xl/sheet0.xml': `<worksheet><formula1>"${list}"</formula1></worksheet>` };
  const after = await partsAfter(workbook({ a: '' }, { parts }), { replace: pseudonymizer('k'.repeat(32)) });
  const [, items] = /"(.*)"/.exec(after['xl/sheet0.xml']);
  expect([items.length <= 255, new Set(items.match(/ID-\w+/g)).size]).toEqual([true, 20]);
});

test('a gzip stays one, and allowed numbers stay', async () => {
  expect(gunzipSync(await redacted(gzipSync(`${A} ${B}`), { allow: [B] })).toString()).toBe(
    `A12345**** ${B}`,
  );
  expect(await idsIn(await redacted(docx(`<w:p>${run(`${A} ${B}`)}</w:p>`), { allow: [B] }))).toEqual([B]);
});

test("the caller's own error is not taken for damage", async () => {
  const error = new Error('no key');
  const replace = () => {
    throw error;
  };
  await expect(redacted(fixture('letter.docx'), { replace })).rejects.toBe(error);
});

// Computed with Python's hmac. Users store tokens, so these may never change.
test.each([
  [Uint8Array.from({ length: 32 }, (_, at) => at), 'A123456789', 'ID-c40cbfb447f3d9d5'],
  [Uint8Array.from({ length: 32 }, (_, at) => at), 'ａ123-456-789', 'ID-c40cbfb447f3d9d5'],
  [Uint8Array.from({ length: 32 }, (_, at) => at), 'AB23456789', 'ID-58b4d6c4f84eda04'],
  ['k'.repeat(100), 'A123456789', 'ID-1c2728a7979fd5a1'],
])('token %#', (key, id, token) => {
  expect(pseudonymizer(key)(id)).toBe(token);
});

test('a short key and a bad number are refused', () => {
  expect(() => pseudonymizer('k'.repeat(31))).toThrow('at least 32 bytes');
  expect(() => pseudonymizer('k'.repeat(32))('A123456780')).toThrow('Invalid checksum');
});
