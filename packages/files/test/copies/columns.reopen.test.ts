// LibreOffice writes twins of a roster with a typed column of the last four digits, and with someone else's masks.
import { execFileSync } from 'node:child_process';
import { redacted } from '../documents.js';
import { columns, flat, p, row, table } from '../flat-odf.js';
import { converted } from './office.js';
import { sheetsOf, textsOf } from './sheets.js';
import { scratchFolder } from './twins.js';

const scratch = scratchFolder();
const IDS = ['A123456789', 'A100000010', 'A800000014', 'A123451113'];
const NAMES = ['甲', '乙', '丙', '丁'];
/** The first is its row's last four digits, by chance. */
const AMOUNTS = [6789, 31_000, 32_000, 33_000];
const inFile = (kind, body) => `<?xml version="1.0" encoding="UTF-8"?>${flat(kind, body)}`;
const theirMask = (id) => `${id.slice(0, 3)}○○○○${id.slice(7)}`;
const roster = (more = () => []) =>
  table('a', columns(5 + more().length), [
    row(['姓名', '證號', '末五碼', '金額', '公告', ...more()]),
    ...IDS.map((id, at) => row([NAMES[at], id, id.slice(-5), AMOUNTS[at], theirMask(id), ...more(id)])),
  ]);
const MASKED = IDS.map((id, at) => [
  NAMES[at],
  `${id.slice(0, 6)}****`,
  `${id[5]}****`,
  String(AMOUNTS[at]),
  `${id.slice(0, 3)}○○○○***`,
]);

test.each(['xlsx', 'ods', 'xls', 'fods'])('a workbook with a pivot table, as %s', async (format) => {
  const pivot = `<table:data-pilot-tables><table:data-pilot-table table:name="p" table:target-range-address="b.A1:b.B6" table:buttons="b.A1" table:show-filter-button="false">
    <table:source-cell-range table:cell-range-address="a.A1:a.F5"/>
    <table:data-pilot-field table:source-field-name="末五碼" table:orientation="row" table:function="auto"/>
    <table:data-pilot-field table:source-field-name="金額" table:orientation="data" table:function="sum"/>
    </table:data-pilot-table></table:data-pilot-tables>`;
  const sheets =
    roster((id) => [id ? Number(id.slice(-4)) : '末四碼']) + table('b', columns(2), [row(['x'])]);
  // LibreOffice fills a pivot table in when it opens an .xlsx.
  const unfilled = converted([inFile('spreadsheet', sheets + pivot)], 'fods', 'xlsx', scratch);
  const [original] = converted(unfilled, 'xlsx', format, scratch);
  const [before, after] = converted([original, await redacted(original)], format, 'fods', scratch);
  expect(textsOf(sheetsOf(after))[0].slice(1)).toEqual(
    MASKED.map((cells) => [...cells, format === 'xls' ? '0' : '****']),
  );
  const endings = /[>"](?:56789|00010|00014|51113)/g;
  expect(JSON.stringify(textsOf(sheetsOf(before))[1]).match(endings)).toHaveLength(IDS.length);
  expect(after.toString().match(endings)).toBeNull();
});

describe('a letter', () => {
  const letter = inFile('text', p('名冊') + roster() + p(`另見 ${theirMask(IDS[0])}。`));
  const expected = MASKED.flat().join('') + `另見${MASKED[0].at(-1)}。`;

  test.each(['docx', 'odt', 'doc', 'rtf', 'html'])('as %s', async (format) => {
    const [original] = converted([letter], 'fodt', format, scratch);
    const [xml] = converted([await redacted(original)], format, 'fodt', scratch);
    expect(xml.toString().replace(/<[^>]*>|\s/g, '')).toContain(expected);
  });

  // A page has only lines, so the amount goes with the column beside it.
  test('as a PDF', async () => {
    const [original] = converted([letter], 'fodt', 'pdf', scratch);
    const text = execFileSync('pdftotext', ['-layout', '-', '-'], { input: await redacted(original) });
    expect(text.toString().replace(/\s/g, '')).toContain(expected.replace('6789', '****'));
  });
});

test.each([
  ...['xlsx', 'ods', 'xls'].map((format) => [format, 'spreadsheet', 'fods']),
  ...['docx', 'odt', 'doc', 'rtf', 'html', 'pdf'].map((format) => [format, 'text', 'fodt']),
])("a link's target loses the digits that its text does, in %s", async (format, kind, flatFormat) => {
  const link = (address) =>
    `<table:table-cell office:value-type="string"><text:p><text:a xlink:type="simple" xlink:href="mailto:${address}">${address}</text:a></text:p></table:table-cell>`;
  const rows = IDS.map((id) => row([link(`u${id.slice(-4)}@example.org`), id, link('x2468@example.org')]));
  const [original] = converted([inFile(kind, table('a', columns(3), rows))], flatFormat, format, scratch);
  const copy = await redacted(original);
  const read =
    format === 'pdf'
      ? execFileSync('pdfinfo', ['-url', '-'], { input: copy })
      : converted([copy], format, flatFormat, scratch)[0];
  // A masked cell of an .ods is written again as plain text.
  const targets = format === 'ods' ? ['x2468'] : ['u****', 'x2468'];
  expect(read.toString().match(/(?<=mailto:)[^@]*/g)).toEqual(IDS.flatMap(() => targets));
  expect(copy.includes(Buffer.from('u6789', 'utf16le'))).toBe(false);
});
