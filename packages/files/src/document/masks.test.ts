import iconv from 'iconv-lite';
import { docx, entriesOf, redacted, run } from '../../test/documents.js';
import { lines, pdf } from '../../test/pdf.js';
import { workbook, zip } from '../../test/workbook.js';

const [A, MASKED] = ['A123456789', 'A12345****'];

describe.each([
  ['A12****789', 'A12*******'],
  ['a12xxxx789', 'a12xxxx***'],
  ['A12○○○○789', 'A12○○○○***'],
  ['Ａ１２＊＊＊＊７８９', 'Ａ１２＊＊＊＊***'],
  ['A*****6789', 'A*********'],
  ['A********9', 'A*********'],
  ['A12*****89', 'A12*******'],
  ['A123456***', 'A12345****'],
  ['A12345678*', 'A12345****'],
  ['A12345678X', 'A12345***X'],
  ['A1**45**89', 'A1**45****'],
  ['******6789', '**********'],
  ['A12----789', 'A12----***'],
  ['A12-****-789', 'A12-****-***'],
  ['A12 **** 789', 'A12 **** ***'],
  ['A1234567** 25', 'A12345**** 25'],
  ['A12…789', 'A12…***'],
  ['**A12***789**', '**A12********'],
  ...[
    'A12****780',
    'B12****789',
    'A12345**** 9',
    'A12345 **** 9',
    'A1.......9',
    '......6789',
    '********89',
    '0912***789',
    'A12-789',
    'A1**9',
    'XA12****789',
  ].map((text) => [text, text]),
])('%s', (text, expected) => {
  test('in a document', async () => {
    const letter = (id, other) => docx(`<w:p>${run(id)}</w:p><w:p>${run(`見 ${other} 號`)}</w:p>`);
    expect(entriesOf(await redacted(letter(A, text)))).toEqual(entriesOf(letter(MASKED, expected)));
  });

  test.each(['utf-8', 'big5', 'utf-16le'])('on the same line of text in %s', async (encoding) => {
    const log = (id, other) => iconv.encode(`客戶資料 ${other} 證號 ${id}\n客戶資料 ${text}\n`, encoding);
    expect(await redacted(log(A, text))).toEqual(log(MASKED, expected));
  });
});

test('it is masked in split runs, attributes and names, and with a replacement', async () => {
  const body = (id, first, second) =>
    `<w:p>${run(id)}</w:p><w:p title="A12****${first}${second}">${run(`A12****${first}`)}${run(second)}</w:p>`;
  const copy = entriesOf(await redacted(docx(body(A, '7', '89')), { replace: 'ID' }));
  expect(copy['word/document.xml']).toContain(body('ID', '*', '**'));
  const archive = zip({ 'A12XXXX789.txt': A });
  expect(Object.keys(entriesOf(await redacted(archive)))).toEqual(['A12XXXX___.txt']);
});

test("it is masked in a PDF's properties, and in a formula's result", async () => {
  const copy = await redacted(pdf([[lines([A])]], { catalog: '/Note (A12****789)' }));
  expect(copy.toString('latin1')).toContain('/Note (A12*******)');
  const cells = `<c r="A1" t="str"><v>${A}</v></c><c r="B1" t="str"><v>A12****789</v></c><c r="C1" t="str"><f>RIGHT(B1,2)</f><v>89</v></c>`;
  const sheet = entriesOf(await redacted(workbook({ a: `<row r="1">${cells}</row>` })))['xl/sheet0.xml'];
  expect(sheet.replace(/<[^>]*>/g, '')).toBe(`${MASKED}A12*********`);
});
