// The proof of each function's rule. LibreOffice computes twins, whose copies must be alike, must keep what has no hidden
// digit, and must give the same when they are computed again.
import { FUNCTIONS } from '../../src/formats/formulas/functions.js';
import { entriesOf, redacted } from '../documents.js';
import { columns, flat, formula, row, table } from '../flat-odf.js';
import { zip } from '../workbook.js';
import { converted } from './office.js';
import { sheetsOf, textsOf, withoutResults } from './sheets.js';
import { casesOf, people, scratchFolder } from './twins.js';

const scratch = scratchFolder();
const [{ twins }] = casesOf(people, 1);
const [STAYS, FROZEN, MASKED] = ['stays', 'is frozen', 'is masked'];

/** In B2:B4 are the numbers, in C their pay, in D a name with each, and in E their last two digits, as amounts. */
const PROOFS = [
  ['LEFT(B2;6)', STAYS, 'LEFT(B2;7)', MASKED],
  ['LEFTB(B2;6)&CODE(B2)', STAYS, 'LEFTB(D2;15)', MASKED],
  ['MID(D2;4;6)', STAYS, 'MID(D2;5;6)', MASKED],
  ['RIGHT(LEFT(B2;6);2)', STAYS, 'RIGHT(B2)', MASKED],
  ['REPLACE(B2;7;4;"0")', STAYS, 'REPLACE(B2;6;4;"0")', MASKED],
  ['MID(SUBSTITUTE(D2;"小";"");8;1)', STAYS, 'MID(SUBSTITUTE(D2;"小";"");9;1)', MASKED],
  ['MID("x"&B2;7;1)', STAYS, 'MID("x"&B2;8;1)', MASKED],
  ['MID(COM.MICROSOFT.CONCAT("x";B2);7;1)', STAYS, 'MID(CONCATENATE("x";B2);8;1)', MASKED],
  ['MID(UPPER(LOWER(B2));6;1)', STAYS, 'MID(UPPER(LOWER(B2));7;1)', MASKED],
  ['MID(TRIM("  x  "&B2);8;1)', STAYS, 'MID(TRIM("  x  "&B2);9;1)', MASKED],
  ['LEFT(ASC(CLEAN(B2));6)', STAYS, 'RIGHT(ASC(CLEAN(B2));2)', MASKED],
  [
    'LEFT(COM.MICROSOFT.TEXTJOIN("";1;B2:B3);6)',
    STAYS,
    'RIGHT(COM.MICROSOFT.TEXTJOIN("";1;B2:B3);2)',
    MASKED,
  ],
  ['MID(B2;LEN(B2)-4;1)', STAYS, 'MID(B2;LEN(B2)-3;1)', MASKED],
  ['LENB(D2)', STAYS, 'MID(D2;LENB(D2)-LEN(D2)+7;2)', MASKED],
  ['COUNT(B2:C4)+COUNTA(B2:C4)+COUNTBLANK(B2:B9)+ROWS(B2:B4)+COLUMNS(B2:B4)', STAYS],
  ['1*ISBLANK(B2)+ISTEXT(B2)+ISNUMBER(B2)+ISERROR(B2)+ISNA(B2)', STAYS],
  ['MID(B2;ROW(B6);1)', STAYS, 'MID(B2;ROW(B7);1)', MASKED],
  ['MID(B2;COLUMN(F2);1)', STAYS, 'MID(B2;COLUMN(G2);1)', MASKED],
  ['(B2="")*1+(B2<>"")', STAYS, '(B2=B3)*1', FROZEN],
  ['(B2<"A")*1+(B2>"A")+(B2<="A")+(B2>="A")', FROZEN],
  ['COUNTIF(B2:B4;B2)', FROZEN, 'COUNTIFS(B2:B4;B2;C2:C4;">0")', FROZEN],
  ['MATCH(B3;B2:B4;0)', FROZEN, 'MATCH(E2+1001;F2:F101;0)', MASKED],
  ['FIND("明";D2)+SEARCH("明";D2)', FROZEN],
  ['VALUE(MID(B2;2;5))', STAYS, '-VALUE(RIGHT(B2;2))', MASKED],
  ['MID(B2;(1+2)*4/2-0;1)', STAYS, 'MID(B2;(1+2)*4/2+1;1)', MASKED],
  ['SUM(B2:C4)+SUBTOTAL(9;B2:C4)+AVERAGE(B2:C4)+MIN(B2:C4)+MAX(B2:C4)', STAYS, 'SUM(D2:E2)', MASKED],
  ['SUMPRODUCT((B2:B4=B3)*C2:C4)', FROZEN, 'SUMPRODUCT((B2:B4=B3)*E2:E4)', MASKED],
  ['SUMIF(B2:B4;B3;C2:C4)+AVERAGEIF(B2:B4;B3;C2:C4)', FROZEN, 'SUMIF(B1:B4;B3;E1)', MASKED],
  ['SUMIFS(C2:C4;B2:B4;B3)', FROZEN, 'SUMIFS(E2:E4;B2:B4;B3)', MASKED],
  ['AVERAGEIFS(C2:C4;B2:B4;B3)', FROZEN, 'AVERAGEIFS(E2:E4;B2:B4;B3)', MASKED],
  ['COM.MICROSOFT.MINIFS(C2:C4;B2:B4;B3)', FROZEN, 'COM.MICROSOFT.MAXIFS(E2:E4;B2:B4;B3)', MASKED],
  ['COM.MICROSOFT.AGGREGATE(3;5;B2:B4)', STAYS, 'COM.MICROSOFT.AGGREGATE(4;5;D2:E2)', MASKED],
  ['IF(C2<0;E2;100)', STAYS, 'IF(C2>0;E2;100)', MASKED],
  ['CHOOSE(2;E2;100)', STAYS, 'CHOOSE(1;E2;100)', MASKED],
  ['COM.MICROSOFT.IFS(B2=B3;1;B2=B2;2)', FROZEN, 'COM.MICROSOFT.IFS(C2>0;E2)', MASKED],
  ['LEFT(IFNA(IFERROR(B2;"");"");6)', STAYS, 'IFNA(IFERROR(E2;0);0)', MASKED],
  ['SUM(B2~C2)', STAYS, 'SUM(C2~E2)', MASKED],
  ['LOOKUP(C3;C2:C4;F2:F4)', STAYS, 'LOOKUP(C3;C2:E4)', MASKED],
  ['VLOOKUP(B3;B2:E4;2;0)', FROZEN, 'VLOOKUP(B3;B2:E4;4;0)', MASKED],
  ['HLOOKUP("薪資";B1:E4;2;0)', STAYS, 'HLOOKUP("末碼";B1:E4;2;0)', MASKED],
  ['INDEX(B2:E4;2;MATCH("薪資";B1:E1;0))', STAYS, 'INDEX(B2:E4;2;MATCH("末碼";B1:E1;0))', MASKED],
  ['OFFSET(B2;1;1)', STAYS, 'OFFSET(B2;1;3)', MASKED],
  ['INDIRECT("C"&3)', STAYS, 'INDIRECT("R3C5";0)', MASKED],
  ['SUM(B2:INDEX(C2:C4;2))', STAYS, 'SUM(B2:INDEX(E2:E4;1))', MASKED],
  ['GETPIVOTDATA("薪資";H1)', STAYS],
  // These have no rule.
  ['MIDB(D2;15;2)', MASKED, 'RIGHTB(D2;2)', MASKED],
  ['RIGHT(CELL("contents";B2);2)', MASKED, 'DMAX(A1:E4;"末碼";A1:A2)', MASKED],
  ['ROMAN(E2+1)', MASKED, 'ROUND(C2/7;0)', STAYS],
  // LibreOffice 7 lacks these, so it computes the formula before each, which then takes its place.
  ['INDEX(F2:F4;MATCH(B3;B2:B4;0))|_xlfn.XLOOKUP(B3,B2:B4,F2:F4)', FROZEN],
  ['INDEX(E2:E4;MATCH(B3;B2:B4;0))|_xlfn.XLOOKUP(B3,B2:B4,E2:E4)', MASKED],
  ['INDEX(F2:F4;MATCH(B4;B2:B4;0))|_xlfn._xlws.FILTER(B2:F4,B2:B4=B4)', FROZEN],
  ['INDEX(E2:E4;MATCH(B4;B2:B4;0))|_xlfn._xlws.FILTER(B2:F4,B2:B4=B4)', MASKED],
  ['SUM(E2:E2)|SUM(_xlfn.ANCHORARRAY(E2))', MASKED],
].flatMap(([one, first, other, second]) => [[one, first], ...(other ? [[other, second]] : [])]);

const PIVOT = `<table:data-pilot-tables><table:data-pilot-table table:name="p" table:target-range-address="a.H1:a.I5" table:buttons="a.H1" table:show-filter-button="false">
<table:source-cell-range table:cell-range-address="a.A1:a.C4"/>
<table:data-pilot-field table:source-field-name="姓名" table:orientation="row" table:function="auto"/>
<table:data-pilot-field table:source-field-name="薪資" table:orientation="data" table:function="sum"/>
</table:data-pilot-table></table:data-pilot-tables>`;
/** Each formula has a column of its own, so that the check on columns cannot stand in for its rule. */
const PROOFS_LINE = 102;

function payroll(ids) {
  const outsideTexts = /"[^"]*"|([A-H]\d+)(?::([A-H]\d+))?/g;
  const written = (text) =>
    formula(
      text
        .split('|')[0]
        .replace(outsideTexts, (all, from, to) => (from ? `[.${from}${to ? `:.${to}` : ''}]` : all)),
    );
  const lines = Array.from({ length: PROOFS_LINE - 2 }, (_, at) => {
    const person = [`員${'甲乙丙'[at]}`, ids[at], 30_000 + at * 1000, `王小明${ids[at]}`];
    return row(
      ids[at]
        ? [...person, written(`VALUE(RIGHT(B${at + 2};2))`), at + 1001]
        : [...Array(5).fill('<table:table-cell/>'), at + 1001],
    );
  });
  const rows = [
    row(['姓名', '證號', '薪資', '合併', '末碼', '序號']),
    ...lines,
    row(PROOFS.map(([text]) => written(text))),
  ];
  return `<?xml version="1.0" encoding="UTF-8"?>${flat('spreadsheet', table('a', columns(PROOFS.length), rows) + PIVOT)}`;
}

function withNewFunctions(xlsx) {
  const parts = entriesOf(xlsx);
  let at = 0;
  parts['xl/worksheets/sheet1.xml'] = parts['xl/worksheets/sheet1.xml'].replace(
    new RegExp(`(?<=<c r="[A-Z]+${PROOFS_LINE}"[^>]*><f[^>]*>)[^<]*`, 'g'),
    (old) => PROOFS[at++][0].split('|')[1] ?? old,
  );
  return zip(parts);
}

test('every function that has a rule has a proof', () => {
  const all = PROOFS.map(([text]) => text.replaceAll('-VALUE', 'NEGATE(VALUE')).join(' ');
  const isUsed = (name) => (/\w/.test(name) ? new RegExp(`\\b${name}\\(`).test(all) : all.includes(name));
  expect([...FUNCTIONS.keys()].filter((name) => !isUsed(name))).toEqual([]);
});

test.each(['xlsx', 'ods', 'xls'])('%s', async (format) => {
  const written = converted(twins.map(payroll), 'fods', format, scratch);
  const originals = format === 'xlsx' ? written.map(withNewFunctions) : written;
  const copies = await Promise.all(originals.map((bytes) => redacted(bytes)));
  const read = converted([written[0], ...copies], format, 'fods', scratch);
  const [before, after, twin] = read.map((fods) => sheetsOf(fods)[0].at(-1));
  const again = sheetsOf(converted([withoutResults(read[1])], 'fods', 'fods', scratch)[0])[0].at(-1);

  const outcomeAt = (at) => {
    if (/^#|Err:/.test(before[at].text)) return before[at].text;
    if (after[at].text !== before[at].text) return after[at].text.includes('*') ? MASKED : after[at].text;
    return after[at].isFormula ? STAYS : FROZEN;
  };
  expect(PROOFS.map(([text], at) => `${text} ${outcomeAt(at)}`)).toEqual(
    PROOFS.map((each) => each.join(' ')),
  );
  expect(twin).toEqual(after);
  expect(textsOf([[again]])).toEqual(textsOf([[after]]));
});
