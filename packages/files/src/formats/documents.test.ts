import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { packTar } from 'modern-tar';
import { collect, streamOf } from '../../test/collect.js';
import { compound, docx, idsIn, run, scanned, skipsIn } from '../../test/documents.js';
import { fixture } from '../../test/fixture.js';
import { hex, lines, pdf, stream } from '../../test/pdf.js';
import { BOXED, idAt } from '../../test/planted.js';
import { workbook, zip } from '../../test/workbook.js';
import { check, scan } from '../index.js';

const [A, B, C, D] = ['A123456789', 'A800000014', 'A100000010', 'A100000001'];
const idOf = (place) => (place === 'boxed' ? BOXED : idAt(place));
const PNG = Buffer.from('89504e470d0a1a0a', 'hex');
const wide = (text) => Buffer.from(text, 'utf16le');

const TITLE = { title: { part: 'property' } };
const PRINTED = {
  ...TITLE,
  body: {},
  split: {},
  boxed: {},
  'text box': {},
  embedded: {},
  header: {},
  note: {},
  link: { part: 'link' },
};
const LETTER = {
  ...PRINTED,
  deletion: { part: 'deletion' },
  insertion: {},
  hidden: { hidden: true },
  header: { part: 'header' },
  note: { part: 'note' },
  comment: { part: 'comment' },
};
const inRoster = (line, column, more) => ({ sheet: '名冊', line, column, ...more });
const BOOK = {
  ...TITLE,
  heading: inRoster(1, 3, { hidden: true }),
  cell: inRoster(2, 2),
  'hidden column': inRoster(2, 3, { hidden: true }),
  split: inRoster(3, 2),
  'hidden row': inRoster(4, 2, { hidden: true }),
  comment: inRoster(5, 2, { part: 'comment' }),
  formula: inRoster(6, 2),
  boxed: { sheet: '表格', line: 1, column: 1 },
  'sheet name': { part: 'name', hidden: true },
  'hidden sheet': { line: 2, column: 1, hidden: true },
  header: { part: 'header' },
};
const DRAWING = { ...TITLE, body: { page: 2 }, split: { page: 2 } };
const SLIDES = { ...DRAWING, note: { page: 2, part: 'note' } };

test.each([
  ...['docx', 'odt', 'doc', 'rtf'].map((type) => [`letter.${type}`, LETTER]),
  ...['xlsx', 'ods', 'xls'].map((type) => [`book.${type}`, BOOK]),
  ...['pptx', 'odp', 'ppt'].map((type) => [`slides.${type}`, SLIDES]),
  ['drawing.odg', DRAWING],
  ['letter.pdf', PRINTED],
  ['no-copying.pdf', PRINTED],
])('%s gives each planted number once, with its place', async (name, places) => {
  // The PDF prints its correction beside what that corrects, and the two would vouch for the decoy.
  const records = await scanned(fixture(name), places === PRINTED ? { embedded: false } : {});
  expect(records.pop()).toMatchObject({ files: 1, skipped: 0 });
  // Each sheet has a header of its own.
  const once = records.filter(
    ({ id }, at) => id !== idAt('header') || at === records.findIndex((each) => each.id === id),
  );
  expect(once.map(({ id }) => id).sort()).toEqual(Object.keys(places).map(idOf).sort());
  for (const [place, expected] of Object.entries(places)) {
    const record = once.find(({ id }) => id === idOf(place));
    expect([place, record, record.hidden]).toMatchObject([place, expected, expected.hidden]);
  }
});

test('numbers in the names of sheets and entries are masked', async () => {
  const records = await collect(scan(zip({ [`${A}.xlsx`]: fixture('book.xlsx') })));
  expect(records[0]).toEqual({
    type: 'match',
    file: '-',
    inside: ['A12345****.xlsx'],
    part: 'name',
    line: 1,
    column: 1,
    id: 'A12345****',
  });
  expect(JSON.stringify(records)).not.toMatch(/[A-Z]\d{9}/);
});

test.each([
  [
    'a fallback copy',
    `<w:p><mc:AlternateContent><mc:Choice>${run(A)}</mc:Choice><mc:Fallback>${run(A)}</mc:Fallback></mc:AlternateContent></w:p>`,
    [A],
  ],
  ['a number only in a fallback', `<w:p><mc:Fallback>${run(A)}</mc:Fallback></w:p>`, [A]],
  [
    'a corrected end',
    `<w:p>${run('A1000000')}<w:del><w:r><w:delText>10</w:delText></w:r></w:del><w:ins>${run('01')}</w:ins></w:p>`,
    [D, C],
  ],
  ['hidden text inside a number', `<w:p>${run('A1234')}${run('x', '<w:vanish/>')}${run('56789')}</w:p>`, [A]],
  ['hidden text against a word', `<w:p>${run('ID')}${run(A, '<w:vanish/>')}</w:p>`, [A]],
  [
    'a tab or a paragraph between halves',
    `<w:p>${run('A1234')}<w:r><w:tab/></w:r>${run('56789')}</w:p><w:p>${run('A1234')}</w:p><w:p>${run('56789')}</w:p>`,
    [],
  ],
  [
    'references, an attribute and a comment',
    `<w:p>${run('&#65;123456789')}<x descr="${B}"/></w:p><!-- ${C} -->`,
    [B, A, C],
  ],
])('a docx with %s', async (_, body, ids) => {
  expect(await idsIn(docx(body))).toEqual(ids);
});

test('every part is read, whatever its name, and a style can hide text', async () => {
  const parts = {
    'customXml/item1.xml': `<a>${B}</a>`,
    'word/odd.dat': `${C}\n`,
    'word/media/logo.png': PNG,
    'word/styles.xml': '<s><w:style w:styleId="x"><w:rPr><w:vanish/></w:rPr></w:style></s>',
  };
  expect(await scanned(docx(`<w:p>${run(A, '<w:rStyle w:val="x"/>')}</w:p>`, parts))).toMatchObject([
    { id: A, hidden: true },
    { id: B, part: 'other' },
    { id: C, inside: ['word/odd.dat'] },
    { files: 1, skipped: 0 },
  ]);
});

test('a workbook gives up its caches, its unused strings and its formulas', async () => {
  const parts = {
    'xl/pivotCache/pivotCacheRecords1.xml': `<r><s v="${B}"/></r>`,
    'xl/charts/chart1.xml': `<c:strCache><c:pt><c:v>${C}</c:v></c:pt></c:strCache>`,
  };
  const bytes = workbook(
    { a: '<row><c><f>"A10000"&amp;"0001"</f></c></row>' },
    { strings: [`<t>${A}</t>`], parts },
  );
  expect(await scanned(bytes)).toMatchObject([
    { id: B, part: 'cache' },
    { id: C, part: 'cache' },
    { id: D, line: 1, column: 1 },
    { id: A, part: 'cache' },
    {},
  ]);
});

test('an entity is never expanded or fetched', async () => {
  const doctype = '<!DOCTYPE a [<!ENTITY half "A1234"><!ENTITY far SYSTEM "file:///no/such/file">]>';
  expect(
    await scanned(docx('', { 'word/document.xml': `${doctype}<w:p>${run('&half;56789&far;')}</w:p>` })),
  ).toMatchObject([{ matches: 0, skipped: 0 }]);
});

test('a PDF gives up all of its text', async () => {
  const ids = Object.fromEntries(
    ['covered', 'chinese', 'unseen', 'field', 'note', 'bookmark', 'attached', 'pinned', 'xmp', 'wrapped'].map(
      (place) => [place, idAt(place)],
    ),
  );
  const content = [
    lines([
      ids.covered,
      `see ${ids.wrapped.slice(0, 4)}`,
      ids.wrapped.slice(4, 8),
      `${ids.wrapped.slice(8)} and more`,
    ]),
    '30 780 200 20 re f',
    `BT /C 10 Tf 40 700 Td <${iconv.encode(`證號${ids.chinese}`, 'cp950').toString('hex')}> Tj ET`,
  ];
  const file = (name, number) => `<< /Type /Filespec /F (${name}) /EF << /F ${number} 0 R >> >>`;
  const bytes = pdf(
    [
      [
        content.join('\n'),
        `/Annots [4 0 R << /Subtype /Text /Rect [0 0 9 9] /Contents ${hex(ids.note)} >> << /Subtype /FileAttachment /Rect [0 0 9 9] /FS ${file('b.txt', 8)} >>]`,
      ],
      [`3 Tr ${lines([ids.unseen])}`],
    ],
    {
      catalog: `/AcroForm << /Fields [3 0 R] >> /Outlines << /First 5 0 R >> /Metadata 7 0 R /Names << /EmbeddedFiles << /Names [(a) ${file('a.txt', 6)}] >> >>`,
      objects: [
        `<< /FT /Tx /T (id) /V ${hex(ids.field)} /Kids [4 0 R] >>`,
        '<< /Subtype /Widget /Rect [0 0 99 9] /Parent 3 0 R >>',
        `<< /Title ${hex(ids.bookmark)} /Next 5 0 R >>`,
        stream(ids.attached),
        stream(`<x>${ids.xmp}</x>`, '/Type /Metadata /Subtype /XML'),
        stream(ids.pinned),
      ],
    },
  );
  const records = await scanned(bytes);
  expect(records.pop()).toMatchObject({ matches: 10, skipped: 0 });
  expect(
    Object.fromEntries(
      Object.entries(ids).map(([place, id]) => [place, records.find((each) => each.id === id)]),
    ),
  ).toMatchObject({
    covered: { page: 1, line: 1 },
    wrapped: { page: 1, line: 2, column: 5 },
    chinese: { page: 1, column: 3 },
    unseen: { page: 2, hidden: true },
    field: { page: 1, part: 'field' },
    note: { part: 'comment' },
    bookmark: { part: 'other' },
    attached: { inside: ['a.txt'] },
    pinned: { inside: ['b.txt'] },
    xmp: { part: 'property' },
  });
});

test('a page or a document that is only a picture is never clean', async () => {
  const picture = (size) => `q ${size} 0 0 ${size} 0 0 cm /I Do Q`;
  const options = {
    resources: '/XObject << /I 3 0 R >>',
    objects: [stream('x', '/Subtype /Image /Width 1 /Height 1 /BitsPerComponent 8 /ColorSpace /DeviceGray')],
  };
  const pages = [
    [picture(500)],
    [`${picture(30)} ${lines([A])}`],
    [`${picture(590)} ${lines(['Scanned, page 3'])}`],
    [''],
  ];
  expect(await scanned(pdf(pages, options))).toMatchObject([
    { id: A },
    { code: 'no-text', format: 'pdf', pages: [1, 3] },
    { files: 0 },
  ]);
  expect(await skipsIn(docx('<w:p/>', { 'word/media/scan.png': PNG }))).toMatchObject([{ code: 'no-text' }]);
});

test('deleted text that stays in an old file is found', async () => {
  expect(await scanned(Buffer.concat([fixture('book.xls'), wide(` ${A} `)]))).toContainEqual(
    expect.objectContaining({ id: A, part: 'other' }),
  );
});

/** Each byte as itself, which both of Office's small compressions allow. */
const literals = (text) => Buffer.from(text.replace(/[^]{1,8}/g, '\0$&'), 'latin1');

test('a message gives up its subject, its bodies and its attachments', async () => {
  const rtf = '{\\rtf1 A1000{\\b 00001}}';
  const header = Buffer.alloc(16);
  header.writeUInt32LE(rtf.length, 4);
  const bytes = compound({
    '__substg1.0_0037001F': wide(`補件${A}`),
    '__substg1.0_0E1D001F': wide(`補件${A}`),
    '__substg1.0_1000001E': iconv.encode(`申請人${B}`, 'cp950'),
    '__substg1.0_10090102': Buffer.concat([header, literals(rtf)]),
    '__attach_version1.0_#00000000/__substg1.0_3707001F': wide('名冊.xlsx'),
    '__attach_version1.0_#00000000/__substg1.0_37010102': workbook({ a: [[C]] }),
  });
  expect(await scanned(bytes)).toMatchObject([
    { id: A, part: 'property' },
    { id: B },
    { id: C, inside: ['名冊.xlsx'] },
    { id: D },
    { skipped: 0 },
  ]);
});

test('the source of a macro is decompressed', async () => {
  const source = literals(`Attribute VB_Name = "M"\r\nid = "${A}"`);
  const module = Buffer.concat([Buffer.from([9, 9, 9, 1, source.length - 1, 0xb0]), source]);
  expect(await scanned(docx('', { 'word/vbaProject.bin': compound({ 'VBA/M': module }) }))).toMatchObject([
    { id: A, inside: ['word/vbaProject.bin'] },
    { skipped: 0 },
  ]);
});

test("RTF pairs a Big5 character's bytes", async () => {
  expect(
    await idsIn(
      Buffer.from(`{\\rtf1\\ansicpg950 \\'a4H${A}\\par \\'a4A100000001\\par\\u65313?\\uc0\\u65304 00000014}`),
    ),
  ).toEqual([A, B]);
});

test('mail is decoded, with its alternative counted once', async () => {
  const part = (type, content, more = '') =>
    `--b\nContent-Type: ${type}\nContent-Transfer-Encoding: base64\n${more}\n${Buffer.from(content).toString('base64')}\n`;
  const mail = [
    `From: a@example.org\nSubject: =?utf-8?b?${Buffer.from(`補件${A}`).toString('base64')}?=\nMIME-Version: 1.0\nContent-Type: multipart/alternative; boundary=b\n\n`,
    part('text/plain; charset=big5', iconv.encode(`申請人${B}`, 'cp950')),
    part('text/html', `<p>${B}</p><p>A1000<b>00001</b></p>`),
    part('application/pdf', pdf([[lines([C])]]), 'Content-Disposition: attachment; filename=a.pdf\n'),
    '--b--\n',
  ].join('');
  const expected = [
    { id: A, part: 'property' },
    { id: B },
    { id: C, inside: ['a.pdf'], page: 1 },
    { id: D },
    { skipped: 0 },
  ];
  expect(await scanned(Buffer.from(mail))).toMatchObject(expected);
  expect(
    await idsIn(Buffer.from(`From a@example.org Mon Jan  5 09:00:00 2026\n${mail}\n`.repeat(2))),
  ).toEqual([A, B, C, A, B, C, D]);
});

test('archives nest, from a stream too, and Big5 names are read', async () => {
  const entries = Object.entries({
    'logo.png': Buffer.concat([PNG, Buffer.alloc(300_000)]),
    [`${B}.txt`]: Buffer.alloc(0),
    'a.xlsx': workbook({ 名冊: [[A]] }),
  });
  const tar = await packTar(
    entries.map(([name, body]) => ({ header: { name, size: body.length }, body: Uint8Array.from(body) })),
  );
  const outer = zip({ 'xxxx.tgz': gzipSync(tar) })
    .toString('latin1')
    .replaceAll('xxxx', iconv.encode('附件', 'cp950').toString('latin1'));
  expect(await scanned(streamOf(Buffer.from(outer, 'latin1')))).toMatchObject([
    { type: 'skipped', inside: ['附件.tgz', 'logo.png'], format: 'binary', code: 'unsupported' },
    { id: B, part: 'name' },
    { id: A, inside: ['附件.tgz', 'a.xlsx'], sheet: '名冊' },
    { files: 1, skipped: 1 },
  ]);
});

describe('check', () => {
  const outcome = async (bytes, options) => {
    const records = await collect(check(Buffer.from(bytes), options));
    const { valid, invalid, empty } = records.pop();
    return {
      valid,
      invalid,
      empty,
      problems: records.map(({ line, column, code }) => `${line}:${column} ${code}`),
    };
  };

  test.each(['xlsx', 'ods', 'xls'])('reads book.%s', async (type) => {
    expect(await outcome(fixture(`book.${type}`), { sheets: ['名冊'], columns: ['身分證字號'] })).toEqual({
      valid: 4,
      invalid: 1,
      empty: 1,
      problems: ['5:2 invalid-checksum'],
    });
    await expect(outcome(fixture(`book.${type}`), { sheets: ['東區'] })).rejects.toMatchObject({
      code: 'no-such-sheet',
      sheets: ['名冊', '表格', expect.any(String)],
    });
  });

  const data = (text) => `<Data ss:Type="String">${text}</Data>`;
  test.each([
    [
      'HTML in Big5',
      iconv.encode(
        `<html><style>td{}</style><table><tr><th colspan=2>單位<th>身分證字號<tr><td rowspan=2>甲<td>1<td><b>A1234</b>56789<tr><td>2<td>&nbsp;<tr><td><td>3<td>A12</table>`,
        'cp950',
      ),
    ],
    [
      'XML Spreadsheet 2003',
      `<?xml version="1.0"?><Workbook><Worksheet ss:Name="a"><Table><Row><Cell ss:MergeAcross="1">${data('單位')}</Cell><Cell>${data('身分證字號')}</Cell></Row>
      <Row><Cell>${data('甲')}</Cell><Cell ss:Index="3">${data(A)}<Comment>${data('x')}</Comment></Cell></Row><Row><Cell>${data('2')}</Cell></Row>
      <Row ss:Index="4"><Cell ss:Index="3">${data('A12')}</Cell></Row></Table></Worksheet></Workbook>`,
    ],
  ])('reads %s', async (_, bytes) => {
    expect(await outcome(bytes)).toEqual({
      valid: 1,
      invalid: 1,
      empty: 1,
      problems: ['4:3 invalid-length'],
    });
  });

  test('counts repeated rows of an .ods, and passes over any number of empty ones', async () => {
    const row = (cell, times) =>
      `<table:table-row table:number-rows-repeated="${times}">${cell}<table:table-cell table:number-columns-repeated="16384"/></table:table-row>`;
    const cell = (text) => `<table:table-cell><text:p>${text}</text:p></table:table-cell>`;
    const rows =
      row(cell(A), 3) +
      row('', 1000) +
      row(cell('A12'), 1) +
      row('<table:table-cell table:formula="of:=1"/>', 1) +
      row('', 1e12);
    const bytes = zip({
      'content.xml': `<d><office:body><office:spreadsheet><table:table table:name="a">${rows}</table:table></office:spreadsheet></office:body></d>`,
    });
    expect(await outcome(bytes)).toEqual({
      valid: 3,
      invalid: 2,
      empty: 0,
      problems: ['1004:1 invalid-length', '1005:1 unevaluated'],
    });
    expect((await scanned(bytes)).map(({ line }) => line)).toEqual([1, 2, 3, undefined]);
  });

  test.each(['letter.odt', 'letter.doc', 'letter.docx', 'letter.pdf'])('refuses %s', async (name) => {
    await expect(outcome(fixture(name))).rejects.toMatchObject({ code: 'unsupported' });
  });
});
