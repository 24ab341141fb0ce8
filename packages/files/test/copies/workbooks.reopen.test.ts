// LibreOffice writes twins of a payroll, shows their copies, and computes those again.
import fc from 'fast-check';
import { redacted } from '../documents.js';
import { columns, flat, formula, row, table } from '../flat-odf.js';
import { leftIn, partsOf } from '../parts.js';
import { converted } from './office.js';
import { sheetsOf, textsOf, withoutResults } from './sheets.js';
import { casesOf, people, scratchFolder } from './twins.js';

const scratch = scratchFolder();
const same = (before) => before;
const stars = (count) => () => '*'.repeat(count);
const id = (line) => `[.B${line}]`;

/** A formula for a person's line, what its copy shows, and whether it is still a formula. */
const COLUMNS = [
  [(line) => `RIGHT(${id(line)};4)`, stars(4)],
  [(line) => `VALUE(RIGHT(${id(line)};4))`, stars(4)],
  [(line) => `RIGHT(${id(line)};3)*7+1`, stars(4)],
  [(line) => `MID(${id(line)};COLUMN()-COLUMN()+8;1)`, stars(1)],
  [(line) => `[.A${line}]&"-"&RIGHT(${id(line)};6)`, (before) => `${before.slice(0, -4)}****`],
  [(line) => `LEFT(${id(line)};3)&"xxxx"&RIGHT(${id(line)};3)`, (before) => `${before.slice(0, -3)}***`],
  [(line) => `REPLACE(${id(line)};2;3;"ooo")`, (before) => `${before.slice(0, -4)}****`],
  [
    (line) => `IF(${id(line)}="";"";"pw"&RIGHT(TRIM(${id(line)});5))`,
    (before) => `${before.slice(0, -4)}****`,
  ],
  [(line) => `"ID "&${id(line)}`, (before) => `${before.slice(0, -4)}****`],
  [(line) => `RIGHT(VLOOKUP([.A${line}];[.$A$2:.$B$4];2;0);4)`, stars(4)],
  [(line) => `RIGHT(INDEX(ids;${line - 1});2)`, () => expect.stringMatching(/^\*+$/)],
  [(line) => `RIGHT(INDIRECT("B"&${line});4)`, stars(4)],
  [(line) => `[$Later.A${line}]`, stars(4)],
  [(line) => `VLOOKUP([.A${line}];[$Later.$B$2:.$D$4];2;0)`, stars(4)],
  [(line) => `VLOOKUP(${id(line)};[$Pay.$A$2:.$B$4];2;0)`, same],
  [(line) => `SUMIF([$Pay.$A$2:.$A$4];${id(line)};[$Pay.$B$2:.$B$4])`, same],
  [(line) => `INDEX([$Pay.$B$2:.$B$4];MATCH(${id(line)};[$Pay.$A$2:.$A$4];0))`, same],
  [(line) => `SUMPRODUCT(([$Pay.$A$2:.$A$4]=${id(line)})*[$Pay.$B$2:.$B$4])`, same],
  [(line) => `IF(COUNTIF(ids;${id(line)})>1;"重複";"無")`, same],
  [(line) => `IF(MID(${id(line)};2;1)="1";"男";"女")`, same, true],
  [(line) => `LEN(${id(line)})+[.C${line}]`, same, true],
  [(line) => `VLOOKUP([.A${line}];[$Later.$B$2:.$D$4];3;0)*2`, same, true],
  [() => 'SUM([.$A$2:.$C$4])', same, true],
];
const FIRST = 3;
const NAMES = ['甲', '乙', '丙'];

function payroll(ids, chosen) {
  const each = (cellsOf) => [row(['標題']), ...ids.map((one, at) => row(cellsOf(one, at + 2, at)))];
  const sheets = [
    table(
      'Staff',
      columns(40),
      each((one, line, at) => [NAMES[at], one, at + 1, ...chosen.map(([write]) => formula(write(line)))]),
    ),
    table(
      'Pay',
      columns(2),
      each((one, _, at) => [one, 30_000 + at * 10_000]),
    ),
    table(
      'Later',
      columns(4),
      each((_, line, at) => [
        formula(`[.C${line}]`),
        NAMES[at],
        formula(`RIGHT([$Staff.B${line}];4)`),
        at + 5,
      ]),
    ),
    table('Boxes', columns(10), [
      row([...ids[2]]),
      row([...ids[2]].map((_, at) => formula(`MID([$Staff.$B$2];${at + 1};1)`))),
    ]),
    '<table:named-expressions><table:named-range table:name="ids" table:base-cell-address="$Staff.$A$1" table:cell-range-address="$Staff.$B$2:.$B$4"/></table:named-expressions>',
  ];
  return `<?xml version="1.0" encoding="UTF-8"?>${flat('spreadsheet', sheets.join(''))}`;
}

const cases = casesOf(
  fc.record({ people, chosen: fc.shuffledSubarray(COLUMNS, { minLength: COLUMNS.length - 3 }) }),
  3,
);

test.each(['xlsx', 'ods', 'xls', 'fods'])('%s', async (format) => {
  const sources = cases.flatMap(({ people, chosen }) => people.twins.map((ids) => payroll(ids, chosen)));
  const originals = converted(sources, 'fods', format, scratch);
  const copies = await Promise.all(originals.map((bytes) => redacted(bytes)));
  const read = converted([...originals, ...copies], format, 'fods', scratch);
  const [before, after] = [
    read.slice(0, originals.length).map(sheetsOf),
    read.slice(originals.length).map(sheetsOf),
  ];
  const computed = converted(read.slice(originals.length).map(withoutResults), 'fods', 'fods', scratch).map(
    sheetsOf,
  );

  cases.forEach(({ people: { twins, masked }, chosen }, index) => {
    const [one, other] = [index * 2, index * 2 + 1];
    expect(after[one]).toEqual(after[other]);
    expect(textsOf(computed[one])).toEqual(textsOf(after[one]));
    for (const [, part] of partsOf(copies[one])) expect(leftIn(part, twins[0])).toEqual([]);

    const [staff, pay, later, boxes] = after[one];
    staff.slice(1).forEach((cells, at) => {
      const old = before[one][0][at + 1];
      const describe = (column, cell) => ({ formula: chosen[column][0](at + 2), ...cell });
      expect(cells.slice(0, FIRST).map(({ text }) => text)).toEqual([NAMES[at], masked[at], String(at + 1)]);
      expect(cells.slice(FIRST).map((cell, column) => describe(column, cell))).toEqual(
        chosen.map(([, shows, isFormula = false], column) =>
          describe(column, { text: shows(old[FIRST + column].text), isFormula }),
        ),
      );
    });
    expect(textsOf([pay])[0].slice(1)).toEqual(
      masked.map((mask, at) => [mask, String(30_000 + at * 10_000)]),
    );
    expect(textsOf([later])[0].slice(1)).toEqual(
      NAMES.map((name, at) => ['****', name, '****', String(at + 5)]),
    );
    expect(textsOf([boxes])[0].map((cells) => cells.join(''))).toEqual([masked[2], masked[0]]);
  });
});

test('an .xls that LibreOffice makes of an .xlsx has 0 for each text result, which is not taken for one', async () => {
  const [first, alike, other] = cases[0].people.twins[0];
  const sheet = (second) =>
    table('a', columns(5), [
      row([
        first,
        '甲',
        formula('VLOOKUP([.A1];[.A1:.B2];2;0)'),
        formula('TRIM([.A1])'),
        formula('VALUE(RIGHT([.D1];4))'),
      ]),
      row([second, '乙']),
    ]);
  const sources = [other, alike].map(
    (second) => `<?xml version="1.0" encoding="UTF-8"?>${flat('spreadsheet', sheet(second))}`,
  );
  const [apart, together] = converted(converted(sources, 'fods', 'xlsx', scratch), 'xlsx', 'xls', scratch);
  const [[cells]] = textsOf(sheetsOf(converted([await redacted(apart)], 'xls', 'fods', scratch)[0]));
  expect(cells.slice(2)).toEqual(['甲', cases[0].people.masked[0], '****']);
  await expect(redacted(together)).rejects.toMatchObject({ cell: { line: 1, column: 3 } });
});

test.each(['xlsx', 'ods', 'xls'])('a filter on the last four digits loses them, in %s', async (format) => {
  const [id] = cases[0].people.twins[0];
  const ending = `末${id.slice(-4)}`;
  const condition = `<table:filter-condition table:field-number="1" table:value="${ending}" table:operator="="/>`;
  const body = `${table('a', columns(2), [row(['ID', '末四碼']), row([id, formula('CONCATENATE(LEFT([.B1];1);RIGHT([.A2];4))')])])}
    <table:database-ranges><table:database-range table:name="__Anonymous_Sheet_DB__0" table:target-range-address="a.A1:a.B2" table:display-filter-buttons="true">
    <table:filter>${condition}</table:filter></table:database-range></table:database-ranges>`;
  const source = `<?xml version="1.0" encoding="UTF-8"?>${flat('spreadsheet', body)}`;
  const [original] = converted([source], 'fods', format, scratch);
  const read = converted([original, await redacted(original)], format, 'fods', scratch);
  expect(read.map((xml) => /filter-condition [^>]*table:value="([^"]*)"/.exec(xml)[1])).toEqual([
    ending,
    // From an .xls, LibreOffice reads the last star as "begins with".
    format === 'xls' ? '末***' : '末****',
  ]);
});
