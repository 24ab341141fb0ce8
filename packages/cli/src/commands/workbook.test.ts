import { cli, folderWith, json } from '../../test/harness.js';
import { workbook, zip } from '../../../files/test/workbook.js';

const SHEETS = {
  說明: [['請填寫名冊']],
  北區: [
    ['名冊'],
    [],
    ['序號', '單位', '身分證字號'],
    [1, 'R&D', 'A123456789'],
    [2, '', 'A123456780'],
    [3, '人事室'],
  ],
  南區: [['A800000014'], ['a12']],
};

test('checks every sheet that holds numbers, from a file or a pipe', async () => {
  const bytes = workbook(SHEETS);
  for (const result of [
    await json('check', bytes),
    await json(['check', folderWith({ 'a.csv': bytes })('a.csv')]),
  ]) {
    expect(result).toMatchObject({
      status: 1,
      records: [
        { sheet: '北區', line: 5, column: 3 },
        { sheet: '南區', line: 2, column: 1 },
      ],
      summary: {
        checked: 4,
        valid: 2,
        empty: 1,
        columns: [{ sheet: '北區', header: '身分證字號' }, { sheet: '南區' }],
      },
    });
  }
});

test.each(['南區', '3'])('--sheet %s', async (sheet) => {
  expect((await json(`check --sheet ${sheet}`, workbook(SHEETS))).summary.columns).toMatchObject([
    { sheet: '南區' },
  ]);
});

test('reads each way of storing a cell', async () => {
  const cells = [
    '<c t="s"><v>0</v></c>',
    '<x:c t="inlineStr"><x:is><x:t>&#49;0458574_x000D_</x:t></x:is></x:c>',
    '<c t="str"><f>"x"&amp;A1</f><v><![CDATA[04595257]]></v></c>',
    '<c><v>1.0458575E7</v></c>',
    '<c><v>4595252</v></c>',
    '<c t="e"><v>#N/A</v></c>',
  ];
  const strings = ['<r><t>0459</t></r><r><rPr/><t>5252</t></r><rPh><t>guide</t></rPh>'];
  const bytes = workbook({ a: cells.map((cell) => `<row>${cell}</row>`).join('\n') }, { strings });
  expect(await json('check --kind business', bytes)).toMatchObject({
    records: [
      { line: 5, reason: expect.stringContaining('leading zeros') },
      { line: 6, value: '#N/A' },
    ],
    summary: { valid: 4 },
  });
});

/** The workbook with one field of its index's first entry overwritten. */
function patched(offset, value) {
  const bytes = workbook(SHEETS);
  bytes.writeUInt32LE(value, bytes.indexOf('PK\x01\x02') + offset);
  return bytes;
}
const stored = workbook(SHEETS, { level: 0 });

test.each([
  ['is cut short', workbook(SHEETS).subarray(0, 500), 'damaged'],
  [
    'has a changed byte',
    Buffer.from(stored.toString('latin1').replace('A123456780', 'A123456789'), 'latin1'),
    'fails its CRC',
  ],
  ['has broken XML', workbook(SHEETS, { parts: { 'xl/sheet1.xml': '<worksheet><row>' } }), 'damaged'],
  ['lacks its text', workbook({ a: '<row><c t="s"><v>7</v></c></row>' }), 'text that is missing'],
  [
    'has an endless cell',
    workbook({ a: `<row><c><v>${'1'.repeat(2e6)}</v></c></row>` }),
    'longer than the limit',
  ],
  [
    'has an endless cell in short runs',
    workbook(
      { a: '<row><c t="s"><v>0</v></c></row>' },
      { strings: [`<t>A123456789</t>${`<r><t>${' '.repeat(1000)}</t></r>`.repeat(1100)}<t>x</t>`] },
    ),
    'longer than the limit',
  ],
  ['unpacks to 2 GB', patched(24, 2e9), 'limit of 1024 MiB'],
  ['is an encrypted zip', patched(8, 0x80001), 'password-protected'],
  ['is an .xls that is cut short', Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'damaged'],
  ['is a document', zip({ 'word/document.xml': '<a/>' }), 'not an .xlsx workbook'],
])('a workbook that %s is refused', async (_, bytes, message) => {
  expect(await cli('check', bytes)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test('a missing sheet is named with those that exist', async () => {
  expect((await cli('check --sheet 東區', stored)).stderr).toBe(
    '-: there is no sheet 東區. The sheets are: 說明, 北區, 南區\n',
  );
});

const inline = (text) => `<row><c t="inlineStr"><is><t>${text}</t></is></c></row>`;
const GOOD = inline('A123456789');
const withSheet = (rows, parts) => workbook({ a: rows }, { parts });
const sheetXml = (rows) => `<worksheet><sheetData>${rows}</sheetData></worksheet>`;
const RELATIONSHIP = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

test.each([
  [
    'v beside is',
    withSheet('<row><c t="inlineStr"><v>A123456789</v><is><t>A123456789</t></is></c></row>'),
    0,
  ],
  ['a reference above U+FFFF', withSheet(GOOD + inline('A12345678&#x20039;')), 1],
  [
    'spaces around =',
    workbook({ a: '<row r = "1"><c t = \'s\' ><v>0</v></c ></row>' }, { strings: ['<t>A123456789</t>'] }),
    0,
  ],
  ...[16_290, 16_300, 16_310].map((gap) => [
    '> in an attribute',
    withSheet(`${GOOD.padEnd(gap)}<x a="${'age > 18 '.repeat(9)}"/>`),
    0,
  ]),
  [
    'a macro sheet',
    withSheet(GOOD, {
      'xl/workbook.xml': '<workbook><sheet name="M" r:id=""/><sheet name="a" r:id="r0"/></workbook>',
    }),
    0,
  ],
  ['bytes after the zip', Buffer.concat([withSheet(GOOD), Buffer.from('<html>done</html>')]), 0],
  [
    'a main part with another name',
    zip({
      '_rels/.rels': `<a><Relationship Type="${RELATIONSHIP}/officeDocument" Target="/book.xml"/></a>`,
      '_rels/book.xml.rels': `<a><Relationship Id="r" Type="${RELATIONSHIP}/worksheet" Target="one.xml"/></a>`,
      'book.xml': '<workbook><sheet name="a" r:id="r"/></workbook>',
      'one.xml': sheetXml(GOOD),
    }),
    0,
  ],
  ['UTF-16 with no mark', withSheet('', { 'xl/sheet0.xml': Buffer.from(sheetXml(GOOD), 'utf16le') }), 0],
])('reads a workbook with %s (%#)', async (_, bytes, invalid) => {
  expect((await json('check', bytes)).summary).toMatchObject({ valid: 1, invalid });
});

test('a formula with no stored value is a problem, and one that gave empty text is not', async () => {
  const rows = ['<c><f>UPPER(B2)</f><v/></c>', '<c t="str"><f>B3</f></c>', '<c t="str"><f>""</f><v></v></c>'];
  expect(
    await json('check', withSheet(GOOD + rows.map((cell) => `<row>${cell}</row>`).join(''))),
  ).toMatchObject({
    status: 1,
    records: [
      { line: 2, code: 'unevaluated', value: '=UPPER(B2)' },
      { line: 3, code: 'unevaluated' },
    ],
    summary: { valid: 1, invalid: 2 },
  });
});

test('plain rows read the same beside others, and not inside a comment', async () => {
  const plain = (line, string) =>
    `<row r="${line}" ht="12.8"><c r="A${line}" s="1"/><c r="B${line}" t="s"><v>${string}</v></c></row>`;
  const rows = [
    plain(1, 0),
    plain(2, 1),
    `<!-- </row>${plain(3, 1)} -->`,
    '<row><c r="B3" t="s"><v>1</v></c></row>',
    plain(9, 1),
  ];
  const { records } = await json(
    'check',
    workbook({ a: rows.join('') }, { strings: ['<t>A123456789</t>', '<t>A123456780</t>'] }),
  );
  expect(records.map(({ line, column }) => `${line}:${column}`)).toEqual(['2:2', '3:2', '9:2']);
});
