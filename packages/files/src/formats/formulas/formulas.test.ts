// Formulas as Excel writes them. test/copies has LibreOffice's, in each format.
import * as sheetJs from '@e965/xlsx';
import { entriesOf, redacted } from '../../../test/documents.js';
import { workbook, zip } from '../../../test/workbook.js';
import { pseudonymizer } from '../../index.js';

const [A, C, D] = ['A123456789', 'A100000010', 'A100000001'];
const escaped = (text) => String(text).replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const value = (at, result, formula = '') =>
  `<c r="${at}"${typeof result === 'number' ? '' : ' t="str"'}>${formula}${result === undefined ? '' : `<v>${escaped(result)}</v>`}</c>`;
const computed = (at, formula, result, attributes = '') =>
  value(at, result, `<f${attributes}>${escaped(formula)}</f>`);
const rows = (...all) => all.map((cells, at) => `<row r="${at + 1}">${cells.join('')}</row>`).join('');

const TABLE = {
  'xl/_rels/sheet0.xml.rels': '<r><Relationship Id="t" Type="a/table" Target="tables/t.xml"/></r>',
  'xl/tables/t.xml':
    '<table displayName="T" ref="A1:B2"><tableColumn name="ID [1]"/><tableColumn name="Pay"/></table>',
};

async function after(sheet, options, more) {
  const parts = entriesOf(workbook({ "It's": sheet, Other: [['x']] }, { parts: TABLE, ...more }));
  const names = `<definedName name="Left">'It''s'!$A1</definedName><definedName name="Last">_xlfn.LAMBDA(n,RIGHT($A$2,n))</definedName><definedName name="Loop">Loop+Loop</definedName>
    <definedName name="Own" localSheetId="0">$A$2</definedName><definedName name="Own">Other!$A$1</definedName>`;
  parts['xl/workbook.xml'] = parts['xl/workbook.xml'].replace('</workbook>', `${names}$&`);
  const copy = entriesOf(await redacted(zip(parts), options));
  const cellAt = (at) => new RegExp(`<c r="${at}".*?</c>`).exec(copy['xl/sheet0.xml'])[0];
  return {
    copy,
    shown: (at) => `${cellAt(at).includes('<f') ? '=' : ''}${cellAt(at).replace(/<f.*<\/f>|<[^>]*>/g, '')}`,
  };
}

test.each([
  ['RIGHT(A2,4)', '6789', '****'],
  ['RIGHT($A$2)', '9', '*'],
  ['--RIGHT(A2,2)', 89, '**'],
  ['RIGHT(A2,4)+0', 6789, '****'],
  ['MID(A2,LEN(A2)-5,3)', '456', '45*'],
  ['_xlfn.CONCAT("x",RIGHT(LOWER(A2),5))', 'x56789', 'x5****'],
  ['SUBSTITUTE(A2,"A","")', '123456789', '12345****'],
  ['SUBSTITUTE(A2,MID(A2,3,3),"ooo")', 'A1ooo56789', 'A1ooo5****'],
  ['_xlfn.TEXTAFTER(A2,"5")', '6789', '****'],
  ['TEXT(RIGHT(A2,4),"0-000")', '6-789', '****'],
  [`RIGHT("${A}",4)`, '6789', '****'],
  [`RIGHT('It''s'!A2,4)`, '6789', '****'],
  [`RIGHT(CONCAT('It''s:Other'!A2),4)`, '6789', '****'],
  ["RIGHT(T[[#This Row],[ID '[1']]],4)", '6789', '****'],
  ['RIGHT(Left,4)', '6789', '****'],
  ['RIGHT(Own,4)', '6789', '****'],
  ['B2 RIGHT(A2,4)', '6789', '****'],
  ['RIGHT(OFFSET(B2,0,-1),4)', '6789', '****'],
  ['RIGHT(INDIRECT("R2C1",FALSE),4)', '6789', '****'],
  ['RIGHT(INDEX(A:A,2),4)', '6789', '****'],
  ['IF(B2>0,RIGHT(A2,4),"none")', '6789', '****'],
  ['RIGHT(A2,4)*7+1', 47524, '****'],
  ['CODE(RIGHT(A2))', 57, '****'],
  ['A2&"/"&RIGHT(A2,4)', `${A}/6789`, 'A12345****/****'],
  ['MID(A2,ABS(7),4)', '6789', '****'],
  ['MID(INDEX(A:A,ABS(2)),6,2)', '56', '****'],
  ['REPLACE(A2,2,3,"ooo")', 'Aooo456789', 'Aooo45****'],
  ['REPLACE(A2,ABS(1),1,"")', '123456789', '****'],
  ['RIGHT(VLOOKUP("*",A:B,1,0),4)', '6789', '****'],
  ['RIGHT(HLOOKUP("ID",A1:B2,2,0),4)', '6789', '****'],
  ['RIGHT(LOOKUP(500,B1:B2,A1:A2),4)', '6789', '****'],
  ['RIGHT(_xlfn.XLOOKUP(500,B:B,A:A),4)', '6789', '****'],
  ['RIGHT(_xlfn._xlws.FILTER(A1:A2,B1:B2=500),4)', '6789', '****'],
  ['RIGHT(_xlfn.UNIQUE(A2),4)', '6789', '****'],
  ['RIGHT(_xlfn.TEXTJOIN("",1,A1:A2),4)', '6789', '****'],
  ['RIGHT(OFFSET(B2,0,-ABS(1)),4)', '6789', '****'],
  ['RIGHT(INDEX(B1:INDEX(A:A,2),2,1),4)', '6789', '****'],
  ['IFERROR(1/0,RIGHT(A2,4))', '6789', '****'],
  ['_xlfn.IFS(B2>0,RIGHT(A2,4))', '6789', '****'],
  ['_xlfn.SWITCH(B2,1,"x",RIGHT(A2,4))', '6789', '****'],
  ['RIGHT(A2 A:A,4)&" 1234"', '6789 1234', '**** ****'],
  ['TEXT(RIGHT(A2,2),"[DBNum2]00")', '捌玖', '****'],
  ['MID("零壹貳參肆伍陸柒捌玖",RIGHT(A2)+1,1)', '玖', '****'],
  ['VLOOKUP(RIGHT(A2),Other!A:B,2,0)', '玖', '****'],
  ['CHOOSE(RIGHT(A2)-7,"甲","乙")', '乙', '****'],
  ['ROMAN(RIGHT(A2))', 'IX', '****'],
  ['VLOOKUP(RIGHT(A2,4),Other!A:B,2,0)', 70, '70'],
  ['RIGHT(A2,4)/0', '#DIV/0!', '=#DIV/0!'],
  ['CODE(A2)-55', 10, '=10'],
  ['IF(MOD(RIGHT(A2),2),"odd","even")', 'odd', 'odd'],
  ['COUNTIF(A:A,A2)', 1, '1'],
  ['MATCH(A2,A:A,0)', 2, '2'],
  ['FIND("6",A2)', 7, '7'],
  ['IF(A2="A1","y","n")', 'n', 'n'],
  ['LEN(RIGHT(A2,4)*7)', 5, '5'],
  ['SUMIF(A:A,A2,B:B)', 500, '500'],
  [`VLOOKUP("${A}",A:B,2,0)`, 500, '500'],
  ["_xlfn.XLOOKUP(A2,T[ID '[1']],T[Pay])", 500, '500'],
  ['SUMIFS(B:B,A:A,A2)*2', 1000, '1000'],
  ['IF(B2<0,RIGHT(A2,4),100)', 100, '=100'],
  ['LEFT(A2,6)', 'A12345', '=A12345'],
  ['LEFT(INDEX(A:A,B2-498),2)', 'A1', '=A1'],
  ['IF(A2="","",B2*2)', 1000, '=1000'],
  ['COUNTA(A:A)+SUM(1:2)+SUM(T[Pay])', 1002, '=1002'],
  ['ROUND(INDEX(A:B,2,MATCH("pay",A1:B1,0))*1%,0)', 5, '=5'],
  ['RIGHT([1]Sheet1!A2,4)', '1234', '=1234'],
  ['Loop', '89', '****'],
  ['MIDB(A2,9,2)', '89', '****'],
  ['RIGHT(INDIRECT("RC1",FALSE),2)', '89', '****'],
  ['RIGHT(VLOOKUP("*",INDIRECT(B1&"!"),2,0),2)', '89', '****'],
  ['RIGHT(INDEX(INDEX(A:B,2,ABS(1)),1,1),2)', '89', '****'],
  ['RIGHT(CELL("contents",A2),2)', '89', '****'],
  ['_xlfn.XMATCH(--RIGHT(A2,2),Other!A:A)', 89, '****'],
  ['MATCH(--RIGHT(A2,2),Other!A:A,0)', 89, '****'],
  ['EVALUATE("RIGHT(A2,2)")', '89', '****'],
  ['Last(2)', '89', '****'],
  ['DGET(A1:B2,"Pay",A1:A2)', 500, '500'],
  ['DSUM(A1:B2,"Pay",A1:A2)*2', 1000, '****'],
  ['INDEX(B1:B2,_xlfn.XMATCH(A2,A1:A2))', 500, '500'],
  ['YEARFRAC(B2,B2)', 89, '=89'],
  ['MID(A2,2,5)', '23456', '****'],
  ['MID(B1,2,5)', '23456', '=23456'],
  ['--RIGHT(INDEX(OFFSET(B1,ABS(1),-1),1,1),2)', 89, '****'],
])('%s', async (formula, result, expected) => {
  const sheet = rows(
    [value('A1', 'ID'), value('B1', 'Pay')],
    [value('A2', A), value('B2', 500), computed('C2', formula, result)],
  );
  expect((await after(sheet)).shown('C2')).toBe(expected);
});

test('a number in a shared string is followed, though masking it edits no sheet', async () => {
  const sheet = rows(['<c r="A1" t="s"><v>0</v></c>', computed('B1', 'RIGHT(A1,4)', '6789')]);
  expect((await after(sheet, {}, { strings: [`<t>${A}</t>`] })).shown('B1')).toBe('****');
});

test('digits are followed through cells in any order, and around a circle', async () => {
  const { shown } = await after(
    rows(
      [
        computed('A1', 'SUM(C1:C2)+A1', 30),
        computed('B1', 'A2', '89'),
        computed('C1', 'B1*1', 89),
        computed('D1', 'SUM(A2:B2)', 7),
      ],
      [computed('A2', 'RIGHT(A3,2)', '89'), value('B2', 7)],
      [value('A3', A)],
    ),
  );
  expect(['A1', 'B1', 'C1', 'A2', 'D1'].map(shown)).toEqual(['****', '**', '**', '**', '=7']);
});

test('a shared formula is read where each cell has it, and an array formula goes as a whole', async () => {
  const shared = (at, result, text, range) =>
    computed(at, text ?? '', result, ` t="shared" si="0"${range ? ` ref="${range}"` : ''}`);
  const { shown } = await after(
    rows(
      [
        value('A1', 'X0001'),
        shared('B1', '0001', 'RIGHT(A1,4)', 'B1:B2'),
        computed('C1', 'RIGHT(A2:A3,4)', '6789', ' t="array" ref="C1:C2"'),
      ],
      [value('A2', A), shared('B2', '6789'), value('C2', '0010')],
      [value('A3', C)],
    ),
  );
  expect(['B1', 'B2', 'C1', 'C2'].map(shown)).toEqual(['=0001', '****', '****', '****']);
});

test('an array formula goes if any cell that it fills has a number', async () => {
  const { shown } = await after(
    rows([computed('A1', '[1]Sheet1!A1:A2', 'x', ' t="array" ref="A1:A2"')], [value('A2', A)]),
  );
  expect(['A1', 'A2'].map(shown)).toEqual(['x', 'A12345****']);
});

test('a lookup is masked as the cell that it found is, and stays if that had no hidden digits', async () => {
  const { shown } = await after(
    rows(
      [
        value('A1', A),
        value('B1', 'a'),
        computed('C1', 'RIGHT(A1,5)', '56789'),
        computed('D1', 'VLOOKUP("a",B1:C2,2,0)', '56789'),
      ],
      [value('B2', 'b'), value('C2', '12345'), computed('D2', 'VLOOKUP("b",B1:C2,2,0)', '12345')],
    ),
  );
  expect(['D1', 'D2'].map(shown)).toEqual(['5****', '=12345']);
});

test('an amount that lost its zeros, or is added up from its first cell, leaves no hint', async () => {
  const { shown } = await after(
    rows(
      [
        value('A1', 'ID'),
        computed('C1', 'IF(A1="",0,--RIGHT(A2,3))', 10),
        computed('D1', 'SUMIF(A1:A2,A2,B1)', 10),
      ],
      [value('A2', C), computed('B2', '--RIGHT(A2,2)', 10)],
    ),
  );
  expect(['C1', 'D1'].map(shown)).toEqual(['***', '****']);
});

test('a reference to a spilled array reads all of it', async () => {
  const { shown } = await after(
    rows(
      [
        value('A1', 'x'),
        computed('B1', 'A1:A2', 'x', ' t="array" ref="B1:B2"'),
        computed('C1', 'RIGHT(CONCAT(_xlfn.ANCHORARRAY(B1)),4)', '6789'),
      ],
      [value('A2', A), value('B2', A)],
    ),
  );
  expect(shown('C1')).toBe('****');
});

test('a formula that cannot be parsed may read anything, but keeps a result that is a typed value', async () => {
  const unread = (at, result) => computed(at, 'A:A 1:1', result);
  const { shown } = await after(
    rows(
      [value('A1', A), unread('B1', 31_000), unread('C1', 4711), unread('D1', 89), unread('E1', '甲乙')],
      [value('A2', 31_000), value('B2', 89)],
    ),
  );
  expect(['B1', 'C1', 'D1', 'E1'].map(shown)).toEqual(['31000', '****', '****', '甲乙']);
});

describe('a formula from Google Sheets', () => {
  const exported = (at, formula, result, stored = result) =>
    computed(
      at,
      `IFERROR(__xludf.DUMMYFUNCTION("${formula.replaceAll('"', '""')}"),${JSON.stringify(result)})`,
      stored ?? undefined,
    );
  const filled = (at, result) => exported(at, '"COMPUTED_VALUE"', result);

  test.each([
    ['REGEXEXTRACT(A1,"\\d\\d$")', '89', '****'],
    ['REGEXEXTRACT(B1,"\\d\\d$")', '00', '=00'],
    ['ARRAYFORMULA(B1:B*2)', 62_000, '=62000'],
    ['QUERY(A:B,"select B")', 31_000, '31000'],
    ['IMPORTRANGE("key","A1:B9")', 42, '=42'],
    ['"COMPUTED_VALUE"', '89', '****'],
    ['not a (formula', '89', '****'],
  ])('%s', async (formula, result, expected) => {
    const { shown } = await after(
      rows([value('A1', A), value('B1', 31_000)], [exported('D2', formula, result)]),
    );
    expect(shown('D2')).toBe(expected);
  });

  test('fills cells, which are judged as it is', async () => {
    const { shown } = await after(
      rows(
        [
          value('A1', A),
          exported('C1', 'IMPORTRANGE("key","A:B")', 1),
          filled('D1', 2),
          exported('F1', 'SPLIT(A1,"5")', 'A1234'),
          filled('G1', 89),
        ],
        [filled('C2', 3), filled('D2', 4), filled('F2', 89)],
      ),
    );
    expect(['D1', 'C2', 'D2', 'G1', 'F2'].map(shown)).toEqual(['=2', '=3', '=4', '****', '****']);
  });

  test('fills a cell that an earlier formula reads', async () => {
    const { shown } = await after(
      rows(
        [value('A1', A), computed('B1', 'D3+C3', 90)],
        [exported('D2', 'REGEXEXTRACT(A1:A2,"..$")', '')],
        [exported('C3', 'IMPORTRANGE("key","A1")', 1), filled('D3', 89)],
      ),
    );
    expect(['B1', 'D3'].map(shown)).toEqual(['****', '****']);
  });

  test('is refused if its result is stored only in its own text', async () => {
    await expect(
      after(rows([value('A1', A), exported('B1', 'REGEXEXTRACT(A1,"..$")', '89', null)])),
    ).rejects.toMatchObject({
      cell: { line: 1, column: 2 },
    });
  });
});

test('a formula that reads the spill of a frozen one is frozen, and so on', async () => {
  const { shown } = await after(
    rows(
      [
        value('A1', A),
        computed('B1', 'SUM(_xlfn.ANCHORARRAY(C1))', 8),
        computed('C1', '_xlfn.ANCHORARRAY(D1)*2', 2, ' t="array" ref="C1:C2"'),
        computed('D1', '_xlfn._xlws.FILTER(E1:E2,A1:A2=A1)', 1, ' t="array" ref="D1:D2"'),
        computed('F1', 'SUM(D1:D2)', 4),
      ],
      [value('C2', 6), value('D2', 3)],
    ),
  );
  expect(['B1', 'C1', 'D1', 'F1'].map(shown)).toEqual(['8', '2', '1', '=4']);
});

test("a reference in a table may leave the table's name out", async () => {
  const parts = {
    'xl/tables/t.xml':
      '<table displayName="T" ref="A1:D2"><tableColumn name="ID"/><tableColumn name="Pay"/></table>',
  };
  const cells = [
    value('A2', A),
    value('B2', 5),
    computed('C2', 'SUBTOTAL(109,[Pay])*2', 10),
    computed('D2', 'RIGHT([[#This Row],[ID]],2)', '89'),
  ];
  const { shown } = await after(rows([], cells), {}, { parts: { ...TABLE, ...parts } });
  expect(['C2', 'D2'].map(shown)).toEqual(['=10', '**']);
});

test("a typed value does not vouch for a result that is a number's last four digits", async () => {
  const { shown } = await after(
    rows(
      [value('A1', A), value('B1', 500)],
      [value('A2', C), value('B2', 6789), computed('C2', 'RARE(A1:B2)', 6789)],
    ),
  );
  expect(['B2', 'C2'].map(shown)).toEqual(['6789', '****']);
});

test("a frozen totals cell becomes its column's label", async () => {
  const table = (first) =>
    `<table displayName="T" ref="A1:B3" totalsRowCount="1"><tableColumn name="ID" ${first}</tableColumn><tableColumn name="Pay" totalsRowFunction="sum"/></table>`;
  const parts = {
    ...TABLE,
    'xl/tables/t.xml': table(
      'totalsRowFunction="custom"><totalsRowFormula>COUNTIF(A:A,A2)</totalsRowFormula>',
    ),
  };
  const sheet = rows(
    [],
    [value('A2', A), value('B2', 5)],
    [computed('A3', 'COUNTIF(A2:A2,A2)', 1), computed('B3', 'SUM(B2:B2)', 5)],
  );
  const { copy, shown } = await after(sheet, {}, { parts });
  expect(copy['xl/tables/t.xml']).toBe(table('totalsRowLabel="1">'));
  expect(copy['xl/sheet0.xml']).toContain('<c r="A3" t="inlineStr">');
  expect(['A3', 'B3'].map(shown)).toEqual(['1', '=5']);
});

test.each(['LEFT(A1,1)&', 'LEFT(A1,1'])(
  'the result of %s, which cannot be parsed, is masked if it has hidden digits',
  async (formula) => {
    const { shown } = await after(rows([value('A1', A), computed('B1', formula, '6789')]));
    expect(shown('B1')).toBe('****');
  },
);

test('a shared formula that must be frozen is refused if one of its cells has no result', async () => {
  const sheet = rows(
    [value('A1', A), computed('B1', 'RIGHT(A1,4)', '6789', ' t="shared" si="0" ref="B1:B2"')],
    [value('A2', 'x'), computed('B2', '', undefined, ' t="shared" si="0"')],
  );
  await expect(after(sheet)).rejects.toMatchObject({ code: 'unsupported', cell: { line: 2, column: 2 } });
});

test("a barcode's check character freezes no formula", async () => {
  const { shown } = await after(
    rows([value('A1', `*${A}X*`), computed('B1', 'LEN(A1)', 13), value('C1', A)]),
  );
  expect(['A1', 'B1'].map(shown)).toEqual(['*A12345******', '=13']);
});

test('with a replacement, no formula goes on reading the number', async () => {
  const sheet = rows([
    value('A1', A),
    computed('B1', 'IF(MID(A1,2,1)="1","男","女")', '男'),
    computed('C1', 'LEN(A1)', 10),
    computed('D1', 'A1&"!"', `${A}!`),
  ]);
  const { shown } = await after(sheet, { replace: pseudonymizer('k'.repeat(100)) });
  expect(['B1', 'C1', 'D1'].map(shown)).toEqual(['男', '10', 'ID-1c2728a7979fd5a1!']);
});

test('a lookup with no stored result stays, unless two keys become the same', async () => {
  const sheet = (second) =>
    rows([value('A1', C), computed('B1', 'COUNTIF(A:A,C1)'), computed('C1', 'A1')], [value('A2', second)]);
  expect((await after(sheet(A))).shown('B1')).toBe('=');
  await expect(after(sheet(D))).rejects.toMatchObject({
    code: 'unsupported',
    cell: { sheet: "It's", line: 1, column: 2 },
  });
});

test('the shared strings of hidden boxes go, unless another cell uses them, and plain rows before them do not move the edits', async () => {
  const boxes = [...A].map((_, at) => `<c r="${'ABCDEFGHIJ'[at]}4" t="s"><v>${at}</v></c>`);
  const plain = (line) => [`<c r="A${line}" t="s"><v>9</v></c>`];
  const { copy, shown } = await after(
    rows(plain(1), plain(2), plain(3), boxes),
    {},
    { strings: [...A].map((char) => `<t>${char}</t>`) },
  );
  expect(copy['xl/strings.xml'].replace(/<[^>]*>/g, '')).toBe('A12345***9x');
  expect(['A3', 'F4', 'G4', 'J4'].map(shown)).toEqual(['9', '5', '*', '*']);
});

test('an .xls from another writer keeps its other cells, and loses the shared strings of hidden boxes', async () => {
  const book = sheetJs.utils.book_new();
  sheetJs.utils.book_append_sheet(book, sheetJs.utils.aoa_to_sheet([[...A], ['名', 5]]), 'a');
  const copy = sheetJs.read(
    await redacted(sheetJs.write(book, { type: 'buffer', bookType: 'biff8', bookSST: true })),
  );
  expect(sheetJs.utils.sheet_to_json(copy.Sheets.a, { header: 1 }).map((cells) => cells.join(''))).toEqual([
    'A12345****',
    '名5',
  ]);
  expect(copy.Strings.map(({ t }) => t).join('')).toBe('A12345****名');
});

test('a 0 that a library stores for every formula is no result', async () => {
  const sheet = (second) =>
    rows([value('A1', C), computed('B1', 'VLOOKUP(A1,A:C,3,0)', 0), value('C1', 500)], [value('A2', second)]);
  expect((await after(sheet(A))).shown('B1')).toBe('=0');
  await expect(after(sheet(D))).rejects.toMatchObject({ cell: { line: 1, column: 2 } });
});

test('but it goes where it may be a hidden digit', async () => {
  expect((await after(rows([value('A1', C), computed('B1', '--RIGHT(A1)', 0)]))).shown('B1')).toBe('*');
});

test("a chart's copy of a number's last digits is masked, though the formula has no stored result", async () => {
  const chart = (text) => ({ 'xl/charts/chart1.xml': `<strCache><pt><v>${text}</v></pt></strCache>` });
  const sheet = rows([value('A1', A), computed('B1', 'RIGHT(A1,4)')]);
  expect((await after(sheet, {}, { parts: chart('6789') })).copy).toMatchObject(chart('****'));
});

test("a chart's, a pivot table's, a filter's and a text box's copies of a result are masked, but not an amount that is the same", async () => {
  const points = (...values) => values.map((each) => `<pt><v>${each}</v></pt>`).join('');
  const caches = (first, second, number) => ({
    'xl/charts/chart1.xml': `<c><strCache>${points(first, second.slice(0, 4))}</strCache><numCache>${points(6789, 1, 2)}</numCache></c>`,
    'xl/pivotCache/definition.xml': `<p><sharedItems><s v="${first}"/><s v="${second}"/></sharedItems><r><n v="${number}"/></r></p>`,
    'xl/tables/t.xml': `<table><filters><filter val="${first}"/></filters></table>`,
    'xl/worksheets/list.xml': `<d><formula1>${first === '6789' ? '"6789,無"' : '&#34;****,無&#34;'}</formula1><formula1>"6789,1,2"</formula1></d>`,
    'xl/charts/chartEx1.xml': `<strDim><lvl><pt>${first}</pt></lvl></strDim>`,
    'xl/drawings/drawing1.xml': `<d><fld><t>${first}</t></fld></d>`,
  });
  const sheet = rows(
    [value('A1', A), computed('B1', 'RIGHT(A1,4)', '6789'), computed('C1', 'RIGHT(A1,3)*1', 789)],
    [value('A2', C), computed('B2', 'RIGHT(A2,4)', '0010')],
  );
  expect((await after(sheet, {}, { parts: caches('6789', '0010', 789) })).copy).toMatchObject(
    caches('****', '**** (2)', 0),
  );
});

test("a pivot field's bounds and a custom filter are masked, but not a copy of only two digits", async () => {
  const caches = (number, text) => ({
    'xl/pivotCache/definition.xml': `<sharedItems minValue="${number}"/>`,
    'xl/tables/t.xml': `<table><a><customFilter val="${text}"/></a><b><customFilter val="89"/></b></table>`,
  });
  const sheet = rows([
    value('A1', A),
    computed('B1', 'RIGHT(A1,4)*1', 6789),
    computed('C1', 'RIGHT(A1,2)', '89'),
  ]);
  expect((await after(sheet, {}, { parts: caches(6789, 6789) })).copy).toMatchObject(caches(0, '****'));
});

test("an ODF chart's and a filter's copies of a result are masked", async () => {
  const row = (text, more = '') =>
    `<table:table-row><table:table-cell${more}><text:p>${text}</text:p></table:table-cell></table:table-row>`;
  const parts = (id, result, formula) => ({
    'content.xml': `<d><office:spreadsheet><table:table>${row(id)}${row(result, formula)}</table:table><table:filter-condition table:value="${result}"/></office:spreadsheet></d>`,
    'Object 1/content.xml': `<chart:chart><table:table><table:table-rows>${row(result)}</table:table-rows></table:table></chart:chart>`,
  });
  const bytes = zip({
    ...parts(A, '6789', ' table:formula="of:=RIGHT([.A1];4)"'),
    'ObjectReplacements/Object 1': 'old',
  });
  expect(entriesOf(await redacted(bytes))).toEqual(parts('A12345****', '****', ' '));
});
