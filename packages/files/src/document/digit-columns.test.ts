import { generateMany } from '@taiwan-id/core/generate';
import * as sheetJs from '@e965/xlsx';
import iconv from 'iconv-lite';
import { streamOf } from '../../test/collect.js';
import { docx, entriesOf, redacted, run } from '../../test/documents.js';
import { copyOf as copyOfPdf, small, textIn } from '../../test/pdf-pages.js';
import { streamsIn } from '../../test/pdf.js';
import { workbook } from '../../test/workbook.js';
import { pseudonymizer } from '../index.js';

const many = (count) => [...generateMany({ count, seed: 7 })];
const IDS = many(6);
const mask = (id) => `${id.slice(0, 6)}****`;
const lastFour = (id) => id.slice(-4);

/** Each writes rows of texts, and reads those of their copy. */
const FORMATS = {
  csv: async (rows) => {
    const text = rows
      .map((cells) => cells.map((cell) => (cell.includes(',') ? `"${cell}"` : cell)).join())
      .join('\r\n');
    const copy = iconv.decode(await redacted(iconv.encode(text, 'big5')), 'big5');
    return copy.split('\r\n').map((line) => line.split(/,(?!\d+")/).map((cell) => cell.replaceAll('"', '')));
  },
  xlsx: async (rows) => {
    const { 'xl/sheet0.xml': sheet, 'xl/strings.xml': shared } = entriesOf(
      await redacted(workbook({ a: rows })),
    );
    const strings = Array.from(shared.matchAll(/<t>(.*?)</g), ([, text]) => text);
    return rows.map((cells, line) =>
      cells.map((_, at) => {
        const [, index, text] =
          new RegExp(`r="${'ABCDE'[at]}${line + 1}".*?(?:<v>(\\d+)|">([^<]+)</t>)`).exec(sheet) ?? [];
        return text ?? strings[index] ?? '';
      }),
    );
  },
  docx: async (rows) => {
    const body = rows.map(
      (cells) => `<w:tr>${cells.map((cell) => `<w:tc><w:p>${run(cell)}</w:p></w:tc>`).join('')}</w:tr>`,
    );
    const xml = entriesOf(await redacted(docx(`<w:tbl>${body.join('')}</w:tbl>`)))['word/document.xml'];
    return xml
      .split('<w:tr>')
      .slice(1)
      .map((line) => Array.from(line.matchAll(/<w:t>(.*?)</g), ([, text]) => text));
  },
  html: async (rows) => {
    const body = rows.map((cells) => `<tr>\n${cells.map((cell) => `<td>${cell}</td>\n`).join('')}`);
    const html = (await redacted(Buffer.from(`<html><table>${body.join('')}</table>`))).toString();
    return html
      .split('<tr>')
      .slice(1)
      .map((line) => Array.from(line.matchAll(/<td>(.*?)</g), ([, text]) => text));
  },
};

describe.each(Object.entries(FORMATS))('in %s', (format, copyOf) => {
  /** `cellsOf` gives a row's other cells, each as it is written and as its copy must be. */
  async function expectCopy(ids, cellsOf) {
    const rows = ids.map((id, at) => [['許功蓋', '許功蓋'], [id, mask(id)], ...cellsOf(id, at)]);
    const side = (which) => [['姓名', '證號'], ...rows.map((cells) => cells.map((cell) => cell.at(which)))];
    expect(await copyOf(side(0))).toEqual(side(-1));
  }

  test.each([
    ['the last four', (id) => [lastFour(id), '****']],
    ['the last three', (id) => [id.slice(-3), '***']],
    ['the three before the check digit', (id) => [id.slice(6, 9), '***']],
    ['all nine', (id) => [id.slice(1), mask(id).slice(1)]],
    ['a password', (id) => [`pw${lastFour(id)}0812`, 'pw****0812']],
    [
      'full-width digits',
      (id) => [lastFour(id).replace(/./g, (digit) => '０１２３４５６７８９'[digit]), '****'],
    ],
  ])('a column of %s is masked, and an amount that matches by chance stays', (_, cellOf) =>
    expectCopy(IDS, (id, at) => [
      [at % 2 ? '1,200' : '900'],
      cellOf(id),
      [at < 2 ? lastFour(id) : `3${at}000`],
    ]),
  );

  test('half of the rows are enough, and its other values stay', () =>
    expectCopy(IDS, (id, at) => [at < 3 ? [lastFour(id), '****'] : [`9${at}`]]));

  test('one value in half of the rows may be an amount', () =>
    expectCopy([IDS[0], IDS[0], IDS[1]], (id, at) => [[at < 2 ? lastFour(id) : '900']]));

  test('a column that is mostly empty is judged by the rows that have it', () =>
    expectCopy(many(8), (id, at) => [at < 3 ? [lastFour(id), '****'] : ['無']]));

  test('under half of the rows are not enough', () =>
    expectCopy(many(8), (id, at) => [[at < 3 ? lastFour(id) : '1000']]));

  test('a table is judged apart from the next', async () => {
    const rows = (hide, digitsOf) =>
      many(12).flatMap((id, at) => [
        ...(at === 4 ? [['證號', '金額']] : []),
        [hide(id), at < 4 ? digitsOf(id) : '1000'],
      ]);
    expect(await copyOf(rows(String, lastFour))).toEqual(rows(mask, () => '****'));
  });

  test('lost zeros leave no hint', () =>
    expectCopy([...IDS, 'A100000010', 'A800000014'], (id) => [[String(Number(lastFour(id))), '****']]));

  test('one row is enough only for the four digits by themselves', () =>
    expectCopy(['A123456789'], () => [['6789', '****'], ['02-23456789']]));

  test('each column of numbers is judged by itself', () =>
    expectCopy(IDS.slice(0, 2), (id, at) => [
      [IDS[at + 2], mask(IDS[at + 2])],
      [IDS[at + 4], mask(IDS[at + 4])],
      [lastFour(id), '****'],
    ]));

  test('many matches are no chance, though they are under half', () =>
    expectCopy(many(90), (id, at) => [at % 3 ? [String(at)] : [lastFour(id), '****']]));

  test('among thousands of numbers, amounts stay, and the last row is masked too', async () => {
    const ids = many(format === 'xlsx' ? 1002 : 9001);
    const amountOf = (id, at) => String(1000 + ((at * 7) % 9000));
    await expectCopy(ids, (id, at) => [[amountOf(id, at)], [id.slice(-3), '***']]);
  });

  if (format === 'csv') return;
  test('a row of the digits is masked, as under a row of numbers', async () => {
    const ids = IDS.slice(0, 4);
    expect(await copyOf([ids, ids.map(lastFour)])).toEqual([ids.map(mask), ids.map(() => '****')]);
  });

  test.each([1, 6])('the digits under the number are masked, on %d forms', async (count) => {
    const forms = (hide, digitsOf) =>
      many(count).flatMap((id) => [
        ['證號', hide(id)],
        ['電話', '0912345678'],
        ['查詢密碼', `密碼：${digitsOf(id)}`],
      ]);
    expect(await copyOf(forms(String, lastFour))).toEqual(forms(mask, () => '****'));
  });

  test("a roster's total stays, though it is the last row's digits", async () => {
    const rows = (hide) => [...IDS.map((id) => [hide(id), '500']), ['合計', lastFour(IDS.at(-1))]];
    expect(await copyOf(rows(String))).toEqual(rows(mask));
  });

  test('a list of passwords that start with the digits is masked', async () => {
    const rows = (hide, digitsOf) => [
      ...IDS.map((id) => [hide(id), '王']),
      ...IDS.map((id) => ['王', `${digitsOf(id)}0812`]),
    ];
    expect(await copyOf(rows(String, lastFour))).toEqual(rows(mask, () => '****'));
  });

  test('a list of the digits is masked where its rows have no number, though its column has amounts too', async () => {
    const rows = (hide, digitsOf) => [
      ...IDS.map((id, at) => [hide(id), `3${at}000`]),
      ['姓名', '末四碼'],
      ...IDS.slice(0, 3).map((id) => ['王', digitsOf(id)]),
    ];
    expect(await copyOf(rows(String, lastFour))).toEqual(rows(mask, () => '****'));
  });
});

describe('in text', () => {
  const linesOf = (write, separator = '\n') => [
    IDS.map((id) => write(id, lastFour(id))).join(separator),
    IDS.map((id) => write(mask(id), '****')).join(separator),
  ];

  test.each([
    ['aligned columns', linesOf((id, digits) => `王小明  ${digits}  ${id}  1,200`)],
    ['a string of JSON', linesOf((id, digits) => `{"id":"${id}","note":"pin: ${digits}, new"}`)],
    ['one line of JSON', linesOf((id, digits) => `{"id":"${id}","pin":"${digits}"}`, ',')],
    [
      'a mail',
      linesOf((id, digits) => `${id} ${digits}`).map(
        (body) => `From: a@example.org\nTo: b@example.org\nSubject: a\n\n${body}\n`,
      ),
    ],
  ])('%s', async (_, [text, expected]) => {
    expect((await redacted(Buffer.from(text))).toString()).toBe(expected);
  });

  test.each([',', ';', '|', '\t'])('cells that %j parts, where one has the other delimiters', async (by) => {
    const others = ',;|\t'.replace(by, '');
    for (const order of ['slice', 'toReversed']) {
      const list = (hide, digitsOf) =>
        IDS.map((id, at) => [hide(id), digitsOf(id), at ? 'a' : `a${others}b`][order]().join(by)).join('\n');
      expect((await redacted(Buffer.from(list(String, lastFour)))).toString()).toBe(list(mask, () => '****'));
    }
  });

  test.each([
    [2, '\n', 'utf8'],
    ['\t', '\r\n', 'utf16le'],
  ])('the objects of JSON that is indented by %j, wherever it is cut', async (indent, lineEnd, encoding) => {
    const json = (hide, digitsOf, amountOf) => {
      const all = many(3000).map((id) => ({
        pin: digitsOf(id),
        name: 'a',
        id: hide(id),
        pay: 5,
        code: amountOf(id),
      }));
      return Buffer.from(`\ufeff${JSON.stringify(all, null, indent).replaceAll('\n', lineEnd)}`, encoding);
    };
    const copy = await redacted(json(String, lastFour, (id) => Number(lastFour(id))));
    expect(copy.toString(encoding)).toBe(
      json(
        mask,
        () => '****',
        () => '****',
      ).toString(encoding),
    );
  });

  test('a row that ends in an empty cell does not go on', async () => {
    const csv = (hide) => IDS.map((id) => `"${hide(id)}",\n"${lastFour(id)}",\n`).join('');
    expect((await redacted(Buffer.from(csv(String)))).toString()).toBe(csv(mask));
  });

  test('one kind of line in a log', async () => {
    const log = (hide, digitsOf) =>
      many(12)
        .map((id, at) => `10:00 user=${hide(id)} ${at % 4 ? 'took 1200' : `pin=${digitsOf(id)}`}\nother\n`)
        .join('');
    expect((await redacted(Buffer.from(log(String, lastFour)))).toString()).toBe(log(mask, () => '****'));
  });

  test('a row goes on after a line break in a quoted cell, wherever the text is cut', async () => {
    const csv = (hide, digitsOf) =>
      many(4000)
        .map((id) => `${digitsOf(id)},"a\n""b""\nc",${hide(id)},"d\ne",${digitsOf(id)},5" disk\r\n`)
        .join('');
    expect((await redacted(Buffer.from(csv(String, lastFour)))).toString()).toBe(csv(mask, () => '****'));
  });

  test.each([
    ['JSON', (id, digits) => `{"id": "${id}", "pin": ${digits}, "pay": 5}`, '"'],
    ['SQL', (id, digits) => `INSERT INTO a VALUES ('${id}', ${digits});`, "'"],
  ])('an amount in %s becomes a string', async (_, write, quote) => {
    const ids = [...IDS, 'A100000010'];
    const text = ids.map((id) => write(id, Number(lastFour(id)))).join('\n');
    expect((await redacted(Buffer.from(text))).toString()).toBe(
      ids.map((id) => write(mask(id), `${quote}****${quote}`)).join('\n'),
    );
  });

  test.each([
    ["INSERT INTO a VALUES ('A123456789',6789);", "INSERT INTO a VALUES ('A12345****','****');"],
    ["INSERT INTO a VALUES ('A123456789','6789');", "INSERT INTO a VALUES ('A12345****','****');"],
    ["INSERT INTO a VALUES ('A123456789','6789',5);", "INSERT INTO a VALUES ('A12345****','****',5);"],
    ['{"id":"A123456789","pin":"6789"}', '{"id":"A12345****","pin":"****"}'],
  ])(
    'the only row has its digits masked in quotes, and before closing brackets: %s',
    async (text, expected) => {
      expect((await redacted(Buffer.from(text))).toString()).toBe(expected);
    },
  );

  test('UTF-16', async () => {
    const [text, expected] = linesOf((id, digits) => `上${digits}\t${id}`).map((each) =>
      Buffer.from(`\ufeff${each}`, 'utf16le'),
    );
    expect(await redacted(text)).toEqual(expected);
  });

  test('a pipe that gives a few bytes at a time', async () => {
    const [text, expected] = linesOf((id, digits) => `${digits},${id},${'x'.repeat(900)},${digits}`);
    expect((await redacted(streamOf(...text.match(/[^]{1,97}/g)))).toString()).toBe(expected);
  });

  test('a line that is longer than what is held', async () => {
    const json = (hide, digitsOf) =>
      JSON.stringify(many(9000).map((id) => ({ id: hide(id), pin: digitsOf(id) })));
    expect((await redacted(Buffer.from(json(String, lastFour)))).toString()).toBe(json(mask, () => '****'));
  });

  test('one line of SQL, whose records have different counts of commas', async () => {
    const sql = (hide, digitsOf) =>
      many(16)
        .map((id, at) => `('${hide(id)}','${'a,'.repeat(at)}','${digitsOf(id)}')`)
        .join();
    expect((await redacted(Buffer.from(sql(String, lastFour)))).toString()).toBe(sql(mask, () => '****'));
  });

  test('a token is left as it is, whatever its digits', async () => {
    const text = IDS.map((id) => `${id} ${lastFour(id)}`).join('\n');
    const token = pseudonymizer('k'.repeat(32));
    const replace = (id) => `${token(id)}-${lastFour(id)}`;
    expect((await redacted(Buffer.from(text), { replace })).toString()).toBe(
      IDS.map((id) => `${replace(id)} ****`).join('\n'),
    );
  });

  test('lines with many amounts of three digits keep them all', async () => {
    const list = (hide) =>
      many(2000)
        .map(
          (id, at) =>
            `${hide(id)} ${Array.from({ length: 40 }, (_, next) => 100 + ((at + next * 17) % 900)).join(' ')}`,
        )
        .join('\n');
    expect((await redacted(Buffer.from(list(String)))).toString()).toBe(list(mask));
  });

  test('one sentence is no column', async () => {
    expect((await redacted(Buffer.from('A123456789 paid 6789'))).toString()).toBe('A12345**** paid 6789');
  });
});

test("a page's column is masked where each number is on another line", async () => {
  const page = (hide, digitsOf) =>
    IDS.slice(0, 3).map(
      (id, at) =>
        `BT /F 8 Tf 5 ${50 - at * 18} Td (Name) Tj 70 0 Td (${digitsOf(id)}) Tj 30 0 Td (3${at}000) Tj -100 -9 Td (${hide(id)}) Tj ET`,
    );
  const { copy } = await copyOfPdf(small([[page(String, lastFour).join(' ')]]));
  expect(await textIn(copy)).toBe(
    IDS.slice(0, 3)
      .map((id, at) => `Name****3${at}000${mask(id)}`)
      .join(''),
  );
});

test("a page's list goes on to a short last page", async () => {
  const pages = [IDS.slice(0, 3), IDS.slice(3, 4)].map((ids) => [
    ids
      .map((id, at) => `BT /F 8 Tf 75 ${50 - at * 18} Td (${lastFour(id)}) Tj -70 -9 Td (${id}) Tj ET`)
      .join(' '),
  ]);
  const { copy } = await copyOfPdf(small(pages));
  expect(streamsIn(copy).join()).not.toContain(lastFour(IDS[3]));
});

test("a page's numbers are no list of their own digits", async () => {
  const page = IDS.slice(0, 3).map((id, at) => `BT /F 8 Tf 5 ${50 - at * 18} Td (${id}) Tj ET`);
  const { copy } = await copyOfPdf(small([[page.join(' ')]]), { replace: 'ID' });
  expect(await textIn(copy)).toBe('IDIDID');
});

test('a list goes on to its last row, though that alone is no evidence', async () => {
  const ids = many(1001);
  const sheets = { a: ids.map((id) => [id]), b: ids.map((id) => [lastFour(id)]) };
  const copy = entriesOf(await redacted(workbook(sheets)));
  expect(copy['xl/strings.xml']).not.toMatch(/>\d{4}</);
});

test('a paragraph that is a long list keeps its amounts', async () => {
  const letter = (hide) =>
    docx(
      `<w:p>${run(
        many(900)
          .map((id, at) => `${hide(id)} ${100 + at}`)
          .join(', '),
      )}</w:p>`,
    );
  expect(entriesOf(await redacted(letter(String)))).toEqual(entriesOf(letter(mask)));
});

test('a number that wraps on a page belongs to its first line', async () => {
  const page = IDS.slice(0, 3).map(
    (id, at) =>
      `BT /F 8 Tf 5 ${52 - at * 19} Td (${id.slice(0, 9)}) Tj 70 0 Td (${lastFour(id)}0812) Tj -70 -9 Td (${id[9]}) Tj ET`,
  );
  const { copy } = await copyOfPdf(small([[page.join(' ')]]));
  expect(await textIn(copy)).toBe(
    IDS.slice(0, 3)
      .map((id) => `${id.slice(0, 6)}*******0812*`)
      .join(''),
  );
});

test('a typed column leaves the shared strings and the caches, and a formula that reads it is masked', async () => {
  const sheets = {
    a: IDS.map((id) => [id, lastFour(id)]),
    b: `<row r="1"><c r="A1" t="str"><f>RIGHT(a!B1,2)</f><v>${IDS[0].slice(-2)}</v></c></row>`,
  };
  const parts = { 'xl/charts/chart1.xml': `<strCache><pt><v>${lastFour(IDS[1])}</v></pt></strCache>` };
  const copy = entriesOf(await redacted(workbook(sheets, { parts })));
  expect(Object.values(copy).join()).not.toMatch(new RegExp(IDS.map(lastFour).join('|')));
  expect(copy['xl/sheet1.xml']).toContain('>**<');
});

test.each(['biff8', 'ods'])("another writer's %s", async (bookType) => {
  const book = sheetJs.utils.book_new();
  const rows = IDS.map((id) => [id, `末${lastFour(id)}`, Number(lastFour(id)), 500]);
  sheetJs.utils.book_append_sheet(book, sheetJs.utils.aoa_to_sheet(rows), 'a');
  const copy = sheetJs.read(await redacted(sheetJs.write(book, { type: 'buffer', bookType, bookSST: true })));
  expect(sheetJs.utils.sheet_to_json(copy.Sheets.a, { header: 1 })).toEqual(
    IDS.map((id) => [mask(id), '末****', bookType === 'ods' ? '****' : 0, 500]),
  );
});
