import { gunzipSync, gzipSync } from 'node:zlib';
import { isValid } from '@taiwan-id/core';
import { generateMany } from '@taiwan-id/core/generate';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { collect, streamOf } from '../../test/collect.js';
import { compound, docx, entriesOf, idsIn, redacted, run, scanned } from '../../test/documents.js';
import { bankRecord, invoices, NEW, OLD } from '../../test/doubtful.js';
import { folderWith } from '../../test/folder.js';
import { lines, pdf } from '../../test/pdf.js';
import { png } from '../../test/picture.js';
import { workbook, zip } from '../../test/workbook.js';
import { maskPaths, redact, scan } from '../index.js';
import { redactFolder, scanPaths } from '../node.js';

const A = 'A123456789';
const [INVOICE] = invoices(1);
const mask = (id) => `${id.slice(0, 6)}****`;
const paragraphs = (...texts) => texts.map((text) => `<w:p>${run(text)}</w:p>`).join('');

/** What a scan reports and counts, once it has been seen that a copy masks and counts the same. */
async function outcomeOf(given, options) {
  const bytes = Buffer.from(given);
  const records = await scanned(bytes, options);
  const { doubtful } = records.at(-1);
  const ids = records.flatMap(({ id }) => id ?? []);
  let told;
  const copy = await redacted(bytes, { ...options, onDoubtful: (counts) => (told = counts) });
  const left = await idsIn(copy, { legacy: true, embedded: true });
  expect([left.filter((id) => ids.includes(id)), told]).toEqual([[], doubtful]);
  if (ids.length === 0) expect(copy).toEqual(bytes);
  return { ids, ...doubtful };
}
const taken = (...ids) => ({ ids });
const counted = (legacy, embedded, ...ids) => ({ ids, legacy, embedded });

describe('a label', () => {
  test.each([
    ...[
      '居留證號碼：',
      '身份證字號 ',
      '統一證號為',
      '身 分 證,',
      'ARC No. ',
      '"nationalId":"',
      'ID: ',
      'id=',
    ],
    ...['Resident Certificate No.: ', '所得人統編 ', '證照號碼 ', '發票另寄，居留證 '],
  ])('such as %j takes a number in the old format', async (label) => {
    expect(await outcomeOf(`${label}${OLD[0]}\n`)).toEqual(taken(OLD[0]));
  });

  test.each([
    ...['', '發票號碼 ', 'InvoiceID=', 'Invoice ID: ', 'order_id=', 'paid ', 'ID of the parcel '],
    ...['憑證號碼 ', '身分證已核對，編號 ', '身分證 發票 ', `身分證 1 `],
  ])('such as %j does not', async (label) => {
    expect(await outcomeOf(`${label}${INVOICE}\n`)).toEqual(counted(1, 0));
  });

  test.each([`ID${A}`, `身分證${A}0800101`, `id=${A}x`])('takes the joined number in %s', async (text) => {
    expect(await outcomeOf(text)).toEqual(taken(A));
  });

  test.each([
    `id=${A}0BCDEF0123456789ABCDEF`,
    `with ESMTP id ${A}F`,
    `Change-Id: ${NEW[0]}${'ff22b4e0'.repeat(4)}`,
    `ID: ${A}xYzw8Qk3mN0pRsTuVwX=`,
  ])('does not take %s', async (text) => {
    expect(await outcomeOf(text)).toEqual(counted(0, 1));
  });

  test('that says only ID does not take serials, but one that says 居留證 takes what is valid', async () => {
    const list = (label) =>
      invoices(20)
        .map((each) => `${label}${each}\n`)
        .join('');
    expect((await outcomeOf(list('id='))).ids).toEqual([]);
    expect((await outcomeOf(list('居留證 '))).ids).toContain(INVOICE);
  });

  test.each(['居留證', 'ID'])('%s vouches for the same number before it', async (label) => {
    expect(await outcomeOf(`${OLD[0]}\n${label} ${OLD[0]}\n`)).toEqual(taken(OLD[0], OLD[0]));
  });

  test.each(['big5', 'utf-16le', 'utf-16be'])('is read in %s', async (encoding) => {
    const text = `${encoding === 'big5' ? '' : '\ufeff'}申請人的居留證號碼：${OLD[0]}\r\n`;
    expect(await outcomeOf(iconv.encode(text, encoding))).toEqual(taken(OLD[0]));
  });
});

describe('a header takes the numbers in its own column', () => {
  const ROWS = [
    ['姓名', '居留證號', '編號'],
    ['', A, invoices(2)[1]],
    ['Chen, Amy', OLD[0], INVOICE],
  ];
  const rows = (write) => ROWS.map(write).join('');
  const delimited = (delimiter) =>
    rows((cells) => `${cells.map((text) => (text.includes(' ') ? `"${text}"` : text)).join(delimiter)}\r\n`);
  const table = (row, cell) => rows((cells) => row(cells.map(cell).join('')));
  const big5 = (text) => iconv.encode(text, 'big5');
  const shown = (text, column, row) =>
    `BT ${/^\w|^$/.test(text) ? `/F 10 Tf (${text})` : `/C 10 Tf <${big5(text).toString('hex')}>`}`.replace(
      'Tf',
      `Tf ${50 + column * 120} ${700 - row * 20} Td`,
    ) + ' Tj ET ';

  test.each([
    ['CSV', delimited(',')],
    ['CSV under a title', `外籍員工居留證名冊\n\n${delimited(',')}`],
    ['CSV in Big5', big5(delimited(','))],
    ['UTF-16 with tabs', iconv.encode(`\ufeff${delimited('\t')}`, 'utf-16le')],
    ['Markdown', rows((cells) => `| ${cells.join(' | ')} |\n`)],
    [
      'aligned text',
      rows((cells) => `  ${cells.map((text) => text.replace(', ', '') || '-').join('    ')}\n`),
    ],
    ['xlsx', workbook({ a: ROWS })],
    [
      'docx',
      docx(
        `<w:tbl>${table(
          (xml) => `<w:tr>${xml}</w:tr>`,
          (text) => `<w:tc>${paragraphs(text)}</w:tc>`,
        )}</w:tbl>`,
      ),
    ],
    [
      'HTML',
      `<table>${table(
        (html) => `<tr>${html}</tr>`,
        (text) => `<td>${text}</td>`,
      )}</table>`,
    ],
    ['PDF', pdf([[rows((cells, row) => cells.map((text, column) => shown(text, column, row)).join(''))]])],
  ])('in %s', async (_, bytes) => {
    expect(await outcomeOf(bytes)).toEqual(counted(1, 0, A, OLD[0]));
  });

  test.each(['\ufeff居留證號', 'National ID', '\ufeffNational ID'])('in a list under %j', async (header) => {
    expect(await outcomeOf(`${header}\r\n${OLD[0]}\r\n`)).toEqual(taken(OLD[0]));
  });

  test('but not those of the next table, nor those above it', async () => {
    expect(await outcomeOf(`姓名,居留證號\n王,${OLD[0]}\n品名,發票號碼\n筆,${INVOICE}\n`)).toEqual(
      counted(1, 0, OLD[0]),
    );
    expect(await outcomeOf(`筆,${INVOICE}\n姓名,居留證號\n`)).toEqual(counted(1, 0));
    expect(await outcomeOf(workbook({ a: [['居留證號']], b: [[''], [INVOICE]] }))).toEqual(counted(1, 0));
  });

  test.each([
    ['docx', (text) => `<w:tbl><w:tr><w:tc>${paragraphs(text)}</w:tc></w:tr></w:tbl>`, docx],
    ['HTML', (text) => `<table><tr><td>${text}</td></tr></table>`, (html) => html],
    ['RTF', (text) => `\\pard\\intbl ${text}\\cell\\row\\pard\\par `, (rtf) => `{\\rtf1 ${rtf}}`],
  ])('nor those of the next table in %s', async (_, tableOf, write) => {
    expect(await outcomeOf(write(tableOf('ARC') + tableOf(INVOICE)))).toEqual(counted(1, 0));
  });

  test('and neither a title nor a line of data is a header for prose', async () => {
    expect(await outcomeOf(`居留證\n見單號${INVOICE}\n`)).toEqual(counted(1, 0));
    expect(await outcomeOf(`0912345678,附身分證\n筆,${INVOICE}\n`)).toEqual(counted(1, 0));
  });

  test.each([
    [['居留證名冊', `見${INVOICE}`], true],
    [['請附居留證。', INVOICE]],
    [[`居留證${A}`, INVOICE]],
    [['居留證，影本', INVOICE], false],
    [['居留證', `${INVOICE}，見`], false],
  ])('nor in a document, where %j is prose', async (texts, isOnlyDocx = undefined) => {
    const page = texts
      .map((text, row) =>
        text
          .split(/(\w+)/)
          .filter(Boolean)
          .map((piece, at) => shown(piece, at / 3, row))
          .join(''),
      )
      .join('');
    const files = [isOnlyDocx !== false && docx(paragraphs(...texts)), isOnlyDocx !== true && pdf([[page]])];
    for (const bytes of files.filter(Boolean)) expect(await idsIn(bytes)).not.toContain(INVOICE);
  });

  test('in a PDF, though it is centred over a wide column, or is on an earlier page', async () => {
    const page = (rows) =>
      pdf([
        [
          rows
            .map((cells, row) =>
              cells.map((text, column) => shown(text, column + (row === 0 ? 0.7 : 0), row)).join(''),
            )
            .join(''),
        ],
      ]);
    expect(
      await outcomeOf(
        page([
          ['姓名', '居留證號'],
          ['Amy', OLD[0]],
        ]),
      ),
    ).toEqual(taken(OLD[0]));
    const later = [
      ['Ann', A],
      ['Bo', OLD[0], INVOICE],
      ['Cy', NEW[0]],
    ];
    expect(await outcomeOf(page([[], ...later]))).toEqual(counted(1, 0, A, OLD[0], NEW[0]));
    expect(await outcomeOf(page([[], [A], [NEW[0]], [INVOICE]]))).toEqual(counted(1, 0, A, NEW[0]));
  });

  test("in a PDF's form, whose label may take two lines", async () => {
    const form = (rows) =>
      pdf([[shown('居留證', 0, -rows) + shown(OLD[0], 1, 0) + shown('Amy', 2, 0) + shown('號碼', 0, rows)]]);
    expect([await outcomeOf(form(0.35)), await outcomeOf(form(1))].map(({ ids }) => ids)).toEqual([
      [OLD[0]],
      [],
    ]);
  });

  test('but not where its line starts out of reach', async () => {
    expect(await outcomeOf(`居留證,b,c\n,,${'a'.repeat(2000)}${INVOICE}\n`)).toEqual(counted(0, 1));
  });

  test("as a form's label takes the boxes after it", async () => {
    const cells = ['居留證號', '', ...OLD[0], 'more', INVOICE];
    const table = `<w:tbl><w:tr>${cells.map((text) => `<w:tc>${paragraphs(text)}</w:tc>`).join('')}</w:tr></w:tbl>`;
    for (const bytes of [docx(table), workbook({ a: [cells] })])
      expect(await outcomeOf(bytes)).toEqual(counted(1, 0, OLD[0]));
  });

  test("as a form's label takes the cell beside it", async () => {
    const form = [
      ['居留證號', OLD[0]],
      ['單號', INVOICE],
    ];
    expect(await outcomeOf(workbook({ a: form }))).toEqual(counted(1, 0, OLD[0]));
  });
});

describe('a majority', () => {
  const three = NEW.slice(0, 3);
  const bank = (ids) => ids.map((id, at) => `${bankRecord(id, at)}\n`).join('');

  test.each([
    ['of three', OLD.slice(0, 3).join('\n'), taken(...OLD.slice(0, 3))],
    ['of two is none', OLD.slice(0, 2).join('\n'), counted(2, 0)],
    ['of one number on three lines is none', `${INVOICE}\n`.repeat(3), counted(3, 0)],
    ['of just half is none', [...OLD.slice(0, 3), ...invoices(4).slice(1)].join('\n'), counted(3, 0)],
    [
      'of invoices is none',
      OLD.slice(0, 3)
        .map((id) => `發票 ${id}`)
        .join('\n'),
      counted(3, 0),
    ],
    ['keeps the order', [OLD[0], A, OLD[1], A, OLD[2]].join('\n'), taken(OLD[0], A, OLD[1], A, OLD[2])],
    ['of joined numbers takes an old one among them', bank([...three, OLD[0]]), taken(...three, OLD[0])],
    ['of joined numbers takes no invoice', bank(three) + INVOICE, counted(1, 0, ...three)],
    [
      'is not made of spaced shapes',
      three.map((id) => `PI${id[0]} ${id.slice(1)}\n`).join(''),
      counted(0, 3),
    ],
    [
      'is helped by labelled numbers',
      `居留證 ${OLD[0]}\n居留證 ${OLD[1]}\n${OLD[2]}`,
      taken(...OLD.slice(0, 3)),
    ],
    ['is found in a document', docx(paragraphs(...three.map(bankRecord))), taken(...three)],
    [
      'of invoices is none in a document',
      docx(paragraphs(...OLD.slice(0, 3).map((id) => `發票 ${id}`))),
      counted(3, 0),
    ],
    [
      'is not helped by labelled numbers of another kind',
      `居留證 ${OLD[0]}\nX${three[0]}\nX${three[1]}`,
      counted(0, 2, OLD[0]),
    ],
    [
      'is none in a column of invoices',
      workbook({ a: [['發票號碼'], ...OLD.slice(0, 3).map((id) => [id])] }),
      counted(3, 0),
    ],
    [
      'takes nothing from a column of invoices',
      workbook({ a: [['', '發票號碼'], [OLD[0], INVOICE], [OLD[1]], [OLD[2]]] }),
      counted(1, 0, ...OLD.slice(0, 3)),
    ],
    [
      'is not undone by a column of invoices',
      workbook({
        a: [
          ['', '發票號碼'],
          ...invoices(6)
            .slice(1)
            .map((each, at) => [at < 3 ? OLD[at] : '', each]),
        ],
      }),
      taken(...OLD.slice(0, 3)),
    ],
    ['is found in each entry by itself', zip({ a: bank(three), b: `X${A}` }), counted(0, 1, ...three)],
  ])('%s', async (_, bytes, expected) => {
    expect(await outcomeOf(bytes)).toEqual(expected);
  });

  test("is not made of the numbers that a message's attachments have each left in doubt", async () => {
    const parts = OLD.slice(0, 3).map(
      (id) =>
        `--b\nContent-Type: text/csv; name=a\nContent-Disposition: attachment\nContent-Transfer-Encoding: base64\n\n${btoa(`${id}\n`)}\n`,
    );
    const mail = `From: a@example.com\nTo: b@example.com\nSubject: a\nMIME-Version: 1.0\nContent-Type: multipart/mixed; boundary=b\n\n${parts.join('')}--b--\n`;
    expect(await outcomeOf(mail)).toEqual(counted(3, 0));
  });

  test('is lacking among serials of eleven characters, which stay look-alikes', async () => {
    const text = Array.from({ length: 100 }, (_, at) => `A${1234567000 + at * 10}\n`).join('');
    const { matches, lookAlikes, doubtful } = (await scanned(Buffer.from(text))).at(-1);
    expect([matches, lookAlikes, doubtful.embedded]).toEqual([0, 100, 10]);
    expect((await scanned(Buffer.from(text), { mistyped: true })).at(-1)).toMatchObject({ matches: 100 });
  });

  const spread = three.map((id) => `${bankRecord(id)}\n${'a line of no interest\n'.repeat(20_000)}`);

  test('may come much later in a file, or in a gzip file', async () => {
    expect(await outcomeOf(spread.join(''))).toEqual(taken(...three));
    const copy = gunzipSync(await redacted(gzipSync(spread.join('')))).toString();
    expect(three.filter((id) => copy.includes(mask(id)))).toEqual(three);
  });

  test('in a pipe takes what comes from then on, and the rest is counted', async () => {
    const onDoubtful = (counts) => (told = counts);
    let told;
    const copy = Buffer.concat(await collect(redact(streamOf(...spread), { onDoubtful }))).toString();
    expect([three.map((id) => copy.includes(id)), told]).toEqual([
      [true, true, false],
      { legacy: 0, embedded: 2 },
    ]);
    expect(await idsIn(streamOf(...spread))).toEqual(three);
  });

  test("in a pipe's first chunk takes all of that", async () => {
    const text = three.map((id) => `${bankRecord(id)}${' '.repeat(4000)}\n`).join('');
    const copy = Buffer.concat(await collect(redact(streamOf(text)))).toString();
    expect(three.filter((id) => copy.includes(id))).toEqual([]);
  });

  test('is reported from a live pipe before that ends', async () => {
    async function* endless() {
      yield Buffer.from(bank(three));
      await new Promise(() => undefined);
    }
    expect((await scan(endless()).next()).value).toMatchObject({ id: mask(three[0]) });
  });

  test('is judged across the ranges of a large file, and in a small one', async () => {
    const filler = `${'.'.repeat(99)}\n`.repeat(90_000);
    const path = folderWith({
      large: `a,居留證\n${bank([three[0]])}${filler}${bank(three.slice(1))}a,${OLD[0]}\n${INVOICE},a\n`,
      small: `${bank(three)}${INVOICE}`,
    });
    const records = await collect(scanPaths([path()], { reveal: true }));
    const doubtful = { legacy: 1, embedded: 0 };
    expect(
      records.map(({ id, line, matches, doubtful }) => (id ? [id, line] : matches && [matches, doubtful])),
    ).toEqual([
      ...[undefined, [three[0], 2], [three[1], 90_003], [three[2], 90_004], [OLD[0], 90_005], [4, doubtful]],
      ...[undefined, ...three.map((id, at) => [id, at + 1]), [3, doubtful]],
    ]);
  });

  test('is looked for within the limits, as if the file were read once', async () => {
    const limits = { unpackedBytes: spread.join('').length * 1.5 };
    expect(gunzipSync(await redacted(gzipSync(spread.join('')), { limits })).includes(three[0])).toBe(false);
  });

  test('is waited for past many other numbers', async () => {
    const ids = await idsIn(streamOf(...OLD.slice(0, 3).map((id) => `${id}\n${`${A}\n`.repeat(25_000)}`)));
    expect(ids.filter((id) => id !== A)).toEqual(OLD.slice(0, 3));
  });
});

describe('in a document', () => {
  test('a known number counts anywhere, but not in plain text', async () => {
    expect(await outcomeOf(docx(paragraphs(`X${A}`, A)))).toEqual(taken(A, A));
    expect((await scanned(Buffer.from(`X${A}\n${A}`))).at(-1)).toMatchObject({
      matches: 1,
      doubtful: { embedded: 1 },
    });
  });

  test('so does one that an earlier part had, unless it was only counted there', async () => {
    expect(await outcomeOf(docx(paragraphs(A), { 'word/z.xml': `<a>X${A}</a>` }))).toEqual(taken(A, A));
    const many = docx(paragraphs(`${INVOICE} `.repeat(20_000)), { 'word/z.xml': `<a>${INVOICE}</a>` });
    expect(await idsIn(many)).toEqual([]);
  });

  test("a number with a gap that an entry's label has taken is masked", async () => {
    const copy = await redacted(zip({ a: `居留證 ${OLD[0].replace(/./, '$&-')}` }));
    expect(entriesOf(copy).a).toMatch(/\d\*{4}$/);
  });

  test('a kerned pair of letters starts no look-alike', async () => {
    const id = OLD.find((each) => /^..[1289]/.test(each));
    const bytes = pdf([[`BT /F 10 Tf 9 9 Td (${id[0]}) Tj [-100 (${id.slice(1)})] TJ ET`]]);
    expect((await scanned(bytes)).at(-1)).toEqual({
      type: 'summary',
      files: 1,
      skipped: 0,
      matches: 0,
      doubtful: { legacy: 1, embedded: 0 },
    });
  });

  test('so does one that a majority has taken', async () => {
    const texts = [OLD[0], ...[OLD[0], NEW[0], NEW[1]].map(bankRecord)];
    expect(await outcomeOf(docx(paragraphs(...texts)))).toEqual(taken(OLD[0], OLD[0], NEW[0], NEW[1]));
  });

  test('a word that markup splits is no number', async () => {
    expect(await outcomeOf(docx(`<w:p>${run('X') + run(A)}</w:p>`))).toEqual(counted(0, 1));
  });

  const inStream = (text) =>
    docx(paragraphs('text'), { 'word/a.bin': compound({ '\x01Ole': Buffer.from(text, 'utf16le') }) });

  test('what touches a number in a binary structure is noise', async () => {
    for (const noise of 'PF') expect(await idsIn(inStream(`\n${A}${noise}\0`))).toEqual([A]);
    expect(await idsIn(inStream(`\n${OLD[0]}P\0`), { legacy: true })).toEqual([OLD[0]]);
    expect((await scanned(inStream(`\n${OLD[0]}P\0`))).at(-1).doubtful).toEqual({ legacy: 1, embedded: 0 });
  });

  test.each([
    ['a GUID', inStream(`{3F2504E0-4F89-11D3-9A0C-0${A}B}`)],
    ['a word that the text has too', pdf([[lines([`X${A}`])]], { objects: [`(\0X${A})`] })],
    ['markup', docx(paragraphs('text'), { 'word/a.xml': `<X${A}/>` })],
    [
      'a mail',
      Buffer.from(
        `X${A}: a\nFrom: a@example.com\nTo: b@example.com\nSubject: a\nDate: Thu, 1 Jan 2026 00:00:00 +0000\n\ntext\n`,
      ),
    ],
    ['pixels', docx('', { 'word/a.ttf': `OTTO\0${'?'.repeat(40)}X${A}${'?'.repeat(40)}` })],
  ])('but not in %s', async (_, bytes) => {
    expect((await scanned(bytes)).at(-1)).toMatchObject({ matches: 0, doubtful: { embedded: 1 } });
  });

  test('raw bytes that repeat its numbers make no majority', async () => {
    const [ids, font] = [NEW.slice(0, 3), `OTTO\0${NEW.slice(0, 3).join('P\0')}P`];
    const bytes = docx(paragraphs(...ids, `X${A}`), { 'word/a.ttf': font });
    expect(await idsIn(bytes)).toEqual(ids);
  });

  test('a picture may be named by a hash', async () => {
    const bytes = docx(paragraphs('text'), { [`word/media/10000201${A}0B1C.png`]: png(9, 9) });
    expect(await outcomeOf(bytes)).toEqual(counted(0, 1));
  });
});

describe('in a name', () => {
  test.each([`ID${A}.docx`, `x${A}y`, `${INVOICE}.pdf`])('%s always counts', async (name) => {
    const masked = name.replace(/6789/, '____');
    expect(await scanned(Buffer.from('a'), { name, reveal: false })).toMatchObject([
      { part: 'name', file: masked.replace('____', '****') },
      { matches: 1 },
    ]);
    expect(Object.keys(entriesOf(await redacted(zip({ [name]: 'a' }))))).toEqual([masked]);
    expect(maskPaths([name])).toEqual([masked]);
  });

  test('the current format wins', async () => {
    const id = [...generateMany({ seed: 1, count: 200, region: 'A' })].find((each) =>
      isValid(`D${each.slice(0, 9)}`, { legacy: true }),
    );
    expect(await idsIn(Buffer.from('a'), { name: `ID${id}` })).toEqual([id]);
  });
});

test('false switches all of it off, and an allowed number is not counted', async () => {
  const bytes = Buffer.from(`居留證 ${OLD[0]}\nID${A}\n${INVOICE} X${NEW[0]}`);
  const off = { legacy: false, embedded: false };
  expect(await scanned(bytes, { ...off, name: `x${A}` })).toEqual([
    { type: 'summary', files: 1, skipped: 0, matches: 0 },
  ]);
  expect(await outcomeOf(bytes, { legacy: false })).toEqual(counted(0, 1, A));
  expect(await outcomeOf(bytes, { embedded: false })).toEqual(counted(1, 0, OLD[0]));
  expect(await outcomeOf(bytes, { allow: [INVOICE] })).toEqual(counted(0, 1, OLD[0], A));
});

test("a folder's records count what stays, in a declared part too", async () => {
  const part = `Content-Transfer-Encoding: base64\n\n${btoa(`see ${INVOICE}\n`)}\n`;
  const path = folderWith({
    'in/a': `${A} ${INVOICE}`,
    'in/b': docx(paragraphs(`X${A}`)),
    'in/c': `a log\n${part}`,
    'in/d': 'a',
  });
  expect(
    (await collect(redactFolder(path('in'), path('out')))).map(({ type, doubtful }) => [type, doubtful]),
  ).toEqual([
    ['masked', { legacy: 1, embedded: 0 }],
    ['copied', { legacy: 0, embedded: 1 }],
    ['copied', { legacy: 1, embedded: 0 }],
    ['copied', undefined],
  ]);
});

test('whatever legacy and embedded find, a default run reports or counts', async () => {
  const number = fc.constantFrom(...NEW.slice(0, 6), ...OLD.slice(0, 6), ...invoices(6));
  const spelling = fc.constantFrom(
    (id) => id,
    (id) => id,
    (id) => id.toLowerCase(),
    (id) => `${id[0]}-${id.slice(1)}`,
    (id) => id.replace(/./g, (char) => String.fromCharCode(char.charCodeAt(0) + 0xfee0)),
  );
  const around = fc.constantFrom(
    '',
    ' ',
    '\n',
    ',',
    '0',
    '12',
    'X',
    'D',
    'x',
    '人',
    '身分證',
    'ID',
    '發票',
    '%22',
  );
  const line = fc
    .tuple(around, number, spelling, around)
    .map(([before, id, spell, after]) => before + spell(id) + after);
  const container = fc.constantFrom(
    (texts) => Buffer.from(texts.join('\n')),
    (texts) => iconv.encode(texts.join(' '), 'big5'),
    (texts) => iconv.encode(`\ufeff${texts.join('\n')}`, 'utf-16le'),
    (texts) => gzipSync(texts.join('\n')),
    (texts) => Buffer.from(`<p>${texts.join('<p>')}`),
    (texts) => docx(paragraphs(...texts)),
    (texts) => workbook({ a: texts.map((text) => [text]) }),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(line, { minLength: 1, maxLength: 8 }), container, async (texts, write) => {
      const bytes = write(texts);
      const { matches, doubtful: { legacy = 0, embedded = 0 } = {} } = (await scanned(bytes)).at(-1);
      expect(matches + legacy + embedded).toBe((await idsIn(bytes, { legacy: true, embedded: true })).length);
      if (bytes[0] === 0x50) return;
      let told;
      await redacted(bytes, { onDoubtful: (counts) => (told = counts) });
      expect((told?.legacy ?? 0) + (told?.embedded ?? 0)).toBe(legacy + embedded);
    }),
    { seed: 41, numRuns: Number(process.env.RUNS ?? 300) },
  );
});
