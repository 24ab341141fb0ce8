import * as sheetJs from '@e965/xlsx';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { compound, redacted, scanned } from '../../../test/documents.js';
import { fixture } from '../../../test/fixture.js';
import { join, streamsOf, u32 } from '../../../test/old-office.js';
import { partsOf } from '../../../test/parts.js';
import { idAt } from '../../../test/planted.js';
import { applyPatches } from '../../input/segments.js';
import { resolveLimits } from '../../limits.js';
import { BLANK_PNG } from '../blank-pictures.js';
import { decompressRtf, compressRtf } from './compressed-rtf.js';
import { maskXlsCaches } from './xls/caches.js';

const A = 'A123456789';
const CLEAN = [{ type: 'summary', files: 1, skipped: 0, matches: 0 }];
const wmf = (records) =>
  Buffer.concat([Buffer.from('010009000003'.padEnd(36, '0'), 'hex'), Buffer.from(records.padEnd(40, '\0'))]);

test.each(['letter.doc', 'slides.ppt'])(
  '%s keeps its length, with a mask or a replacement that fits',
  async (name) => {
    const bytes = Buffer.concat([fixture(name), Buffer.from(` ${A} `, 'utf16le')]);
    const copy = await redacted(bytes);
    expect([copy.length, await scanned(copy, { embedded: false })]).toEqual([bytes.length, CLEAN]);
    await expect(redacted(bytes, { replace: 'longer than a number' })).rejects.toMatchObject({
      code: 'left-over',
      format: 'old-office',
    });
  },
);

test('a formula that would bring its number back is refused, by its cell', async () => {
  await expect(redacted(fixture('book.xls'))).rejects.toMatchObject({
    code: 'left-over',
    records: [{ sheet: '名冊', line: 6, column: 2 }],
  });
});

test("another reader finds a workbook's cells, boxes and names masked", async () => {
  const copy = await redacted(fixture('book.xls'), { allow: [idAt('formula')] });
  const { SheetNames, Sheets } = sheetJs.read(copy);
  const rows = (index) => sheetJs.utils.sheet_to_json(Sheets[SheetNames[index]], { header: 1 });
  expect(rows(0)[1][1]).toBe(`${idAt('cell').slice(0, 6)}****`);
  expect(rows(1)[0].join('')).toMatch(/^A15\d*\*+ *\**\s*$/);
  expect(SheetNames[2]).toContain(`${idAt('sheet name').slice(0, 6)}____`);
});

test("a message's compressed body is masked in its place", async () => {
  const body = compressRtf(Buffer.from(`{\\rtf1 ${'Dear all, '.repeat(50)}A1234{\\b 56789}}`));
  const bytes = compound({ '__substg1.0_1000001E': A, '__substg1.0_10090102': body });
  expect(await scanned(await redacted(bytes))).toEqual(CLEAN);
});

test('any text comes back from compression', () => {
  const texts = fc.string({
    unit: fc.constantFrom('\\par ', 'a', 'b', '{', '\0'),
    maxLength: 9000,
    size: 'max',
  });
  fc.assert(
    fc.property(texts, (text) => {
      expect(
        Buffer.from(decompressRtf(compressRtf(Buffer.from(text)), resolveLimits(undefined))).toString(),
      ).toBe(text);
    }),
    { numRuns: 30 },
  );
});

test('the checksum is CRC-32 that starts from 0, as [MS-OXRTFCP] gives it', () => {
  const compressed = Buffer.from(
    compressRtf(Buffer.from('{\\rtf1\\ansi\\ansicpg1252\\pard hello world}\r\n')),
  );
  const table = Array.from({ length: 256 }, (_, value) =>
    Array(8)
      .fill()
      .reduce((sum) => (sum >>> 1) ^ (sum & 1 ? 0xedb88320 : 0), value),
  );
  expect(compressed.readInt32LE(12)).toBe(
    compressed.subarray(16).reduce((sum, byte) => table[(sum ^ byte) & 0xff] ^ (sum >>> 8), 0),
  );
});

test.each([
  ['\\b A12345\\i 6789', undefined, '\\b A12345\\i ****'],
  ["\\ansicpg950 A12345678\\'a2\\'b8", undefined, '\\ansicpg950 A12345****'],
  ["A12345678\\b\\u65305\\'3f.", undefined, 'A12345***\\b*.'],
  ["\\b\\'41123456789.", 'x{密', '\\b{x\\{{\\uc1\\u23494?}}{}{}{}{}{}{}{}{}{}.'],
])('RTF %s', async (before, replace, after) => {
  expect((await redacted(Buffer.from(`{\\rtf1 ${before}}`), { replace })).toString()).toBe(
    `{\\rtf1 ${after}}`,
  );
});

test("a message's hashes and a document's signature are blanked", async () => {
  const headers = (hash) =>
    Buffer.from(`DKIM-Signature: v=1; bh=${hash};\r\n b=${hash}\r\n ${hash}\r\nTo: a`, 'utf16le');
  const properties = (crc) => Buffer.from(`${'00'.repeat(32)}0300061006000000${crc}00000000`, 'hex');
  const streams = (id, hash, crc, signature) => ({
    '__substg1.0_1000001E': id,
    '__substg1.0_007D001F': headers(hash),
    '__properties_version1.0': properties(crc),
    '_xmlsignatures/1': signature,
  });
  const warnings = [];
  const copy = await redacted(compound(streams(A, 'Jr8q+/'.repeat(7), '12345678', '<a/>')), {
    onWarning: ({ code }) => warnings.push(code),
  });
  expect(partsOf(copy)).toEqual(
    partsOf(compound(streams('A12345****', ' '.repeat(42), '00000000', '\0\0\0\0'))),
  );
  expect(warnings).toEqual(['signature']);
});

describe("an embedded workbook's boxes cannot be found in its preview", () => {
  const book = sheetJs.utils.book_new();
  sheetJs.utils.book_append_sheet(book, sheetJs.utils.aoa_to_sheet([[...A]]), 'a');
  const boxes = sheetJs.write(book, { type: 'buffer', bookType: 'biff8' });
  const blip = Buffer.concat([
    Buffer.from('60211bf06c000000', 'hex'),
    Buffer.alloc(16, 7),
    Buffer.alloc(34, 0xfe),
    wmf('6.7.8.9'),
  ]);
  const withPictures = (count) =>
    compound({
      'ObjectPool/_1/Workbook': partsOf(boxes).find(([name]) => name.endsWith('Workbook'))[1],
      'ObjectPool/_1/\x02OlePres000': '6.7.8.9',
      Pictures: Buffer.concat(Array(count).fill(blip)),
    });

  test('so that is blanked', async () => {
    const copy = await redacted(withPictures(1));
    expect([copy.includes('6.7.8.9'), copy.includes(wmf('\x03'))]).toEqual([false, true]);
  });

  test('so the file is refused if it could be either of two', async () => {
    await expect(redacted(withPictures(2))).rejects.toMatchObject({ code: 'unsupported', preview: true });
  });

  test.each(['6.7', `6.7 ${A}`])(
    'so RTF blanks the pictures of %s that follow it, and no other',
    async (shown) => {
      const size = Buffer.alloc(4);
      size.writeUInt32LE(boxes.length);
      const picture = (records) => `{\\pict\\wmetafile8\\picwgoal90 ${wmf(records).toString('hex')}}`;
      const blank = `{\\pict\\pngblip\\picw1\\pich1\\picwgoal90 ${Buffer.from(BLANK_PNG, 'base64').toString('hex')}}`;
      const data = `0105000002000000${'00'.repeat(12)}${size.toString('hex')}${boxes.toString('hex')}`;
      const result = (first, fallback) =>
        `{\\*\\shppict${first}}{\\nonshppict${fallback}}}}${picture('logo')}}`;
      const copy = await redacted(
        Buffer.from(
          `{\\rtf1 a{\\object{\\*\\objdata ${data}}{\\result${result(picture(shown), picture(shown))}`,
        ),
      );
      expect(copy.toString().toLowerCase().split('\\result')[1]).toBe(result(blank, blank));
    },
  );
});

test('a masked picture loses its UID, which is a hash of its data, in its header and in its list', async () => {
  const document = (number, id) =>
    compound({
      '__substg1.0_1000001E': number,
      Pictures: Buffer.concat([
        Buffer.from(`320007f0240000000303${id}${'00'.repeat(18)}60211bf06c000000${id}`, 'hex'),
        Buffer.alloc(34, 0xfe),
        wmf(number),
      ]),
    });
  expect(partsOf(await redacted(document(A, '7a'.repeat(16))))).toEqual(
    partsOf(document('A12345****', '01'.padEnd(32, '0'))),
  );
});

test("an .xls's pivot cache loses its copies of masked results", () => {
  const cache = (text, number) => {
    const bytes = Buffer.from(
      `\xcd\0\x07\0\x04\0\0${text}\xcd\0\x07\0\x04\0\x001234\xc9\0\x08\0${'\0'.repeat(8)}`,
      'latin1',
    );
    bytes.writeDoubleLE(number, bytes.length - 8);
    return bytes;
  };
  const results = new Map([
    ['6789', { isNumber: false }],
    ['789', { isNumber: true }],
  ]);
  expect(Buffer.from(applyPatches(cache('6789', 789), maskXlsCaches(cache('6789', 789), results)))).toEqual(
    cache('****', 0),
  );
});

describe('text that is overwritten where it lies', () => {
  const [BODY, UTF16_BODY] = ['__substg1.0_1000001E', '__substg1.0_1000001F'];

  test('a short replacement is padded with spaces, and the input is left as it was', async () => {
    const bytes = compound({ [UTF16_BODY]: Buffer.from(`(${A})`, 'utf16le') });
    const copy = streamsOf(await redacted(bytes, { replace: '密' }));
    expect(copy[UTF16_BODY].toString('utf16le')).toBe(`(${'密'.padEnd(10)})`);
    expect(bytes.includes(A, 'utf16le')).toBe(true);
  });

  test.each([
    ['is too long', 'x'.repeat(11)],
    ['has a control character', 'a\x07'],
    ['is not ASCII', 'é'],
  ])('a replacement in 8-bit text is refused if it %s', async (_, replace) => {
    await expect(redacted(compound({ [BODY]: A }), { replace })).rejects.toMatchObject({ code: 'left-over' });
  });

  test('the Big5 before a number stays whole', async () => {
    const body = (id) => iconv.encode(`申請人的號碼 ${id}`, 'cp950');
    expect(streamsOf(await redacted(compound({ [BODY]: body(A) })))[BODY]).toEqual(body('A12345****'));
  });

  test('what only looks like a hash stays', async () => {
    const value = 'Jr8q+/'.repeat(7);
    const streams = (id) => ({
      [BODY]: `${id} b=${value}`,
      '__substg1.0_00710102': ` bh=${value}`,
      '1Table': Buffer.from('030006100600000012345678', 'hex'),
    });
    expect(partsOf(await redacted(compound(streams(A))))).toEqual(partsOf(compound(streams('A12345****'))));
  });

  test('nothing of a longer RTF body stays after the new one', async () => {
    const rtf = (digits) => `{\\rtf1 ${'Dear all, '.repeat(50)}A1234{\\b 5${digits}}}`;
    const path = '__substg1.0_10090102';
    const uncompressed = join(u32(rtf('6789').length + 12, rtf('6789').length), 'MELA', u32(0), rtf('6789'));
    const body = streamsOf(await redacted(compound({ [path]: uncompressed })))[path];
    const end = 4 + body.readUInt32LE(0);
    expect(body.subarray(end)).toEqual(Buffer.alloc(uncompressed.length - end));
    // A reader that does not go by RAWSIZE stops at the reference that ends the text.
    const unbounded = join(body.subarray(0, 4), u32(9000), body.subarray(8, end), 'xxxxxxxx');
    expect(Buffer.from(decompressRtf(unbounded, resolveLimits(undefined))).toString()).toBe(rtf('****'));
  });
});
