// A copy is refused, or its unread parts are told, wherever a number might be left in it.
import { readdirSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { collect, streamOf } from '../../test/collect.js';
import { docx, entriesOf, redacted, run, scanned, skipsIn } from '../../test/documents.js';
import { folderWith } from '../../test/folder.js';
import { lines, pdf, stream } from '../../test/pdf.js';
import { png } from '../../test/picture.js';
import { tarOf } from '../../test/tar.js';
import { workbook, zip } from '../../test/workbook.js';
import { FileError, overLimit } from '../error.js';
import { Meter } from '../input/meter.js';
import { withSource } from '../input/open.js';
import { sourceFrom, sourceFromChunks } from '../input/source.js';
import { resolveLimits } from '../limits.js';
import { redactFolder } from '../node.js';
import { searchRulesOf } from '../search/rules.js';
import { KnownNumbers } from './known-numbers.js';
import { runEdit } from './masker.js';
import { scanOriginal } from './original.js';
import { acceptingOnly } from './verify.js';

const [A, B] = ['A123456789', 'A800000014'];
const BINARY = Buffer.from(Array.from({ length: 600 }, (_, at) => (at * 7) % 32));
const letter = (text, parts) => docx(`<w:p>${run(text)}</w:p>`, parts);
const refusalOf = (bytes, options) =>
  redacted(bytes, options).then(
    () => 'a copy',
    (error) => ({ ...error }),
  );

describe('a gzip', () => {
  test('with no number is not compressed again', async () => {
    const bytes = gzipSync('none '.repeat(20), { level: 0 });
    expect(await redacted(bytes)).toEqual(bytes);
  });

  test('in a stream is opened only as deep as the limit', async () => {
    const bytes = gzipSync(gzipSync(A));
    const copy = await redacted(streamOf(bytes), { limits: { depth: 2 } });
    expect(gunzipSync(gunzipSync(copy)).toString()).toBe('A12345****');
    expect(await refusalOf(streamOf(bytes), { limits: { depth: 1 } })).toMatchObject({ limit: 'depth' });
  });

  test('has the document in it verified', async () => {
    expect(await refusalOf(gzipSync(letter(A, { 'customXml/item1.xml': `<${A}/>` })))).toMatchObject({
      code: 'left-over',
      records: [{ id: 'A12345****' }],
    });
  });
});

test('asText gives text in UTF-8, and refuses a document', async () => {
  const copy = await redacted(iconv.encode(`身分證字號 ${A}`, 'cp950'), { asText: true });
  expect(copy.toString()).toBe('身分證字號 A12345****');
  expect(await refusalOf(letter(A), { asText: true })).toMatchObject({ code: 'not-text' });
});

describe('a format that cannot be edited', () => {
  test('is refused before any of a stream is held', async () => {
    expect(await refusalOf(streamOf(BINARY), { limits: { bufferedBytes: 1 } })).toMatchObject({
      code: 'unsupported',
      format: 'binary',
    });
  });

  test('is not copied to a folder with a number in it, though unread files are kept', async () => {
    const path = folderWith({
      'in/a.bin': Buffer.concat([BINARY, Buffer.from(` ${A} `)]),
      'in/b.bin': BINARY,
    });
    const [first] = await collect(redactFolder(path('in'), path('out'), { keepUnread: true }));
    expect(first).toMatchObject({ type: 'left-out', error: { code: 'unsupported' } });
    expect(readdirSync(path('out'))).toEqual(['b.bin']);
  });

  test('nor read is reported by a scan', async () => {
    expect(await skipsIn(iconv.encode(`\ufeff${A}`, 'utf-32le'))).toMatchObject([
      { format: 'utf-32', code: 'unsupported' },
    ]);
  });
});

describe('an unread part', () => {
  test('is told with its names masked', async () => {
    const told = [];
    await redacted(zip({ [`${A}.png`]: png(9, 9) }), {
      name: `${B}.zip`,
      onUnread: (each) => told.push(each),
    });
    expect(told).toMatchObject([{ file: 'A80000****.zip', inside: ['A12345****.png'] }]);
  });

  test('of a text stops its copy, unless the caller asks to be told of it', async () => {
    const text = `${A}\nContent-Transfer-Encoding: base64\n\n${BINARY.toString('base64')}\n`;
    const [bytes, told] = [Buffer.from(text), []];
    expect(await refusalOf(bytes)).toMatchObject({ code: 'left-over', records: [{ type: 'skipped' }] });
    const copy = await redacted(bytes, { onUnread: ({ code }) => told.push(code) });
    expect([copy.toString(), told]).toEqual([text.replace(A, 'A12345****'), ['unsupported']]);
  });

  test.each([
    [{ inside: ['b.pdf'] }, false],
    [{ format: 'zip' }, false],
    [{ code: 'damaged' }, false],
    [{ pages: [1, 2] }, false],
    [{}, true],
  ])('of the copy is accepted only if the original had the very same: %j', (change, isAccepted) => {
    const part = { inside: ['a.pdf'], format: 'pdf', code: 'no-text', pages: [1] };
    expect(acceptingOnly([part], searchRulesOf({}))({ ...part, ...change })).toBe(isAccepted);
  });

  test("is what a document's picture stays if OCR refuses it", async () => {
    const ocr = { read: async () => ({ refusal: 'damaged' }) };
    const parts = { 'word/media/a.png': png(640, 400) };
    expect(await scanned(letter('A letter', parts), { ocr })).toMatchObject([{ pictures: 1 }]);
    expect(await skipsIn(docx('', parts), { ocr })).toMatchObject([{ code: 'no-text' }]);
  });
});

describe("a nested file's own reason for a refusal is given", () => {
  test('for a replacement that its encoding lacks', async () => {
    const bytes = zip({ 'a.txt': iconv.encode(`身分證字號 ${A}`, 'cp950') });
    expect(await refusalOf(bytes, { replace: '한' })).toMatchObject({
      code: 'unencodable',
      encoding: 'big5',
    });
  });

  test('for a formula that cannot be given its result', async () => {
    const cell = (id) => `<c t="inlineStr"><is><t>${id}</t></is></c>`;
    const rows = `<row>${cell('A100000001')}<c><f>COUNTIF(A:A,A1)</f></c></row><row>${cell('A100000010')}</row>`;
    expect(await refusalOf(zip({ 'a.xlsx': workbook({ a: rows }) }))).toMatchObject({
      code: 'unsupported',
      cell: { line: 1, column: 2 },
    });
  });
});

describe('a look-alike', () => {
  test('does not make the valid number that it resembles known', async () => {
    const copy = await redacted(letter(`A123456780 X${A}Y`), { mistyped: true });
    expect(entriesOf(copy)['word/document.xml']).toContain(run(`A12345**** X${A}Y`));
  });

  test('is not known for resembling a known number', () => {
    const known = new KnownNumbers();
    known.add(A);
    expect([known.has(A), known.has('A123456780')]).toEqual([true, false]);
  });
});

test('a look-alike that is left is masked in the error', async () => {
  const text = 'A123456780';
  const lines = [{ text, height: 20, points: [...text].map((_, at) => [at * 10, 0]) }];
  const ocr = { read: async () => ({ pages: 1, lines }) };
  expect(await refusalOf(png(640, 400), { ocr, mistyped: true })).toMatchObject({
    records: [{ id: 'A12345****', mistyped: true }],
  });
});

test('a large picture is warned of, though its document has no number to mask', async () => {
  const codes = [];
  const bytes = letter('A letter', { 'word/media/a.png': png(640, 400) });
  expect(await redacted(bytes, { onWarning: ({ code }) => codes.push(code) })).toEqual(bytes);
  expect(codes).toEqual(['pictures']);
});

test("a FileError from the caller's function is not taken for a nested file's damage", async () => {
  const error = new FileError('damaged');
  const replace = () => {
    throw error;
  };
  await expect(redacted(zip({ 'a.txt': A }), { replace })).rejects.toBe(error);
});

test('an archive that meets a limit after a number in one of its files is unfinished', async () => {
  const bytes = await tarOf({ 'a.txt': A, 'b.txt': 'none' });
  async function* chunks() {
    yield Buffer.concat([bytes.subarray(0, 1024), ...Array(10).fill(bytes.subarray(1024, 2048))]);
    throw overLimit(resolveLimits(), 'unpackedBytes');
  }
  const source = sourceFromChunks(chunks(), new Meter(resolveLimits()));
  const { refusal } = await scanOriginal(source, searchRulesOf({}), { rulesOutCopy: () => false });
  expect(refusal).toMatchObject({ inside: [], limit: 'unpackedBytes' });
});

describe('the masker', () => {
  /** The one that an edit is given. */
  function maskerWith({ limits, ocr } = {}) {
    const source = sourceFrom(Buffer.from(A), new Meter(resolveLimits(limits), { ocr }));
    const context = { rules: searchRulesOf({}), inside: [], tally: {}, splitDigits: { count: 0 } };
    return [runEdit((_source, _head, masker) => masker, { format: {} }, source, context, 0), source];
  }

  test('leaves a number that is written plainly to the pass over the bytes', () => {
    const [masker] = maskerWith();
    const countIn = (text) =>
      masker.findRedactions({
        runs: [{ text: A, written: { text, line: 1, column: 1 } }],
        place: {},
        line: 1,
      }).length;
    expect([A, `&#65;${A.slice(1)}`].map(countIn)).toEqual([0, 1]);
  });

  test('finds a known number in pixels though two digits are misread, and not three', async () => {
    const lines = ['A123456133', 'A123456733'].map((text, row) => ({
      text,
      height: 20,
      points: [...text].map((_, at) => [at * 10, row * 30]),
    }));
    const [masker] = maskerWith({ ocr: { read: async () => ({ pages: 1, lines }) } });
    expect(await masker.findInPixels({ width: 1, height: 1, data: Buffer.alloc(1) }, [A])).toEqual([
      { id: A, text: 'A12345****', start: [0, 30], end: [90, 30], height: 20 },
    ]);
  });

  test('edits no deeper than the limit', async () => {
    const [masker, source] = maskerWith({ limits: { depth: 0 } });
    await expect(collect(masker.wrapped(source))).rejects.toMatchObject({ limit: 'depth' });
  });

  test.each([
    ['over-limit', { limit: 'documentBytes' }, true],
    ['unsupported', { preview: true }, true],
    ['damaged', {}, false],
  ])(
    "passes on a nested file's %s %j, or leaves it to the verification",
    async (code, fields, isPassedOn) => {
      const [masker, { meter }] = maskerWith();
      const error = new FileError(code, fields);
      const result = masker.inner(
        () => sourceFrom(Buffer.from(A), meter),
        () => Promise.reject(error),
      );
      expect(await result.catch((thrown) => thrown)).toBe(isPassedOn ? error : undefined);
    },
  );
});

test('a document that has the name of a font is read all the same', async () => {
  const bytes = letter('none', { 'word/fonts/font1.odttf': letter(A) });
  expect(await scanned(bytes)).toMatchObject([{ id: A }, { skipped: 0 }]);
});

test('a fault that quotes a number has it masked', async () => {
  const work = () => {
    throw new RangeError(`no cell ${A}`);
  };
  await expect(collect(withSource(Buffer.from(A), {}, work))).rejects.toThrow('no cell A12345****');
});

test('a doubtful number that OCR read in the original is counted, though it misses it in the copy', async () => {
  const picture = stream(
    '\x80'.repeat(200 * 200),
    '/Subtype /Image /Width 200 /Height 200 /ColorSpace /DeviceGray /BitsPerComponent 8',
  );
  const bytes = pdf([[`${lines([A])} 200 0 0 200 0 0 cm /X Do`]], {
    resources: '/XObject << /X 3 0 R >>',
    objects: [picture],
  });
  const unseen = [
    { text: 'AB23456789', points: Array.from({ length: 10 }, (_, at) => [at * 9, 9]), height: 9 },
  ];
  const counts = [];
  await redacted(bytes, {
    ocr: { read: async () => ({ pages: 1, lines: unseen.splice(0) }) },
    onDoubtful: (each) => counts.push(each),
  });
  expect(counts).toEqual([{ legacy: 1, embedded: 0 }]);
});

test('an error names the entry at fault with its number masked', async () => {
  const refusal = await refusalOf(zip({ [`${A}.zip`]: zip({ 'a.txt': 'none' }) }), { limits: { depth: 1 } });
  expect(refusal).toMatchObject({ limit: 'depth', inside: ['A12345****.zip', 'a.txt'] });
});
