// Copies of workbooks that are built record by record, as SheetJS reads them.
import * as sheetJs from '@e965/xlsx';
import iconv from 'iconv-lite';
import { compound, redacted } from '../../../../test/documents.js';
import {
  biffRecord,
  bof,
  EOF,
  f64,
  join,
  label,
  streamsOf,
  u16,
  u32,
  workbookStream,
  xlString,
} from '../../../../test/old-office.js';
import { readFormula } from './formula-strings.js';
import { valueRecordOf } from './freeze.js';
import { Fields } from './records.js';

const A = 'A123456789';
const copyOf = (sheets, options = {}) =>
  redacted(compound({ Workbook: workbookStream(sheets, options) }), { replace: options.replace });
const rowsOf = (copy, sheet = 'a') =>
  sheetJs.utils.sheet_to_json(sheetJs.read(copy).Sheets[sheet], { header: 1, range: 'A1:L2' });
/** A cell's value, or `=` for a formula. */
function cellOf(copy, address) {
  const { f, t, v } = sheetJs.read(copy).Sheets.a[address];
  return f === undefined ? (t === 'e' ? { error: v } : v) : '=';
}

const ref = (row, column) => join([0x44], u16(row, column));
const int = (value) => join([0x1e], u16(value));
const str = (text) => join([0x17, text.length, 1], Buffer.from(text, 'utf16le'));
const call = (ftab, ...args) => join(...args, [0x42, args.length], u16(ftab));
const concat = (left, right) => join(left, right, [0x08]);
const right = (text, count) => call(116, text, int(count));
const exp = (row, column) => join([0x01], u16(row, column));
const A1 = ref(0, 0);
const COLUMN_A = join([0x25], u16(0, 9, 0, 0));
const NAME = join([0x43], u32(1));
const withSize = (tokens) => join(u16(tokens.length), tokens);
const lbl = (tokens) => biffRecord(0x018, u16(0), [0, 1], u16(tokens.length, 0, 0), u32(0), '\0N', tokens);
const number = (row, column, value) => biffRecord(0x203, u16(row, column, 0), f64(value));

/** A Formula record, then `follower`, which is a ShrFmla or an Array, and then the String record of a text. */
function formula(row, column, tokens, result, follower = []) {
  const [type, code] =
    { string: [0, 0], boolean: [1, Number(result)], object: [2, result.error] }[typeof result] ?? [];
  const value = type === undefined ? f64(result) : u16(type, code, 0, 0xffff);
  const record = biffRecord(0x006, u16(row, column, 0), value, u16(0), u32(0), withSize(tokens));
  return join(record, follower, type === 0 ? biffRecord(0x207, xlString(result)) : []);
}
const shrFmla = (lastRow, tokens) =>
  biffRecord(0x4bc, u16(0, lastRow), [1, 1, 0, lastRow + 1], withSize(tokens));

describe('formulas', () => {
  test.each([
    ['RIGHT(A1,4)', right(A1, 4), '6789', '****'],
    ['VALUE(RIGHT(A1,4))', call(33, right(A1, 4)), 6789, '****'],
    ['"末"&RIGHT(A1,4)', concat(str('末'), right(A1, 4)), '末6789', '末****'],
    ['A1&"!"', concat(A1, str('!')), `${A}!`, 'A12345****!'],
    ['RIGHT(N,4), where N names A1', right(NAME, 4), '6789', '****'],
    ['RIGHT(INDIRECT("N"),4)', right(call(148, str('N')), 4), '6789', '****'],
    ['RIGHT(b!A2,4)', right(join([0x5a], u16(0, 1, 0)), 4), '6789', '****'],
    ['COUNTIF(A1:A10,A1)', call(346, COLUMN_A, A1), 1, 1],
    ['EXACT(A1,A2)', call(117, A1, ref(1, 0)), true, true],
    ['MATCH(A2,A1:A10,0)', call(64, ref(1, 0), COLUMN_A, int(0)), { error: 0x2a }, { error: 0x2a }],
    ['LEFT(A1,6)', call(115, A1, int(6)), 'A12345', '='],
  ])('%s', async (_, tokens, result, expected) => {
    const globals = [biffRecord(0x1ae, u16(2, 0x401)), biffRecord(0x017, u16(1, 0, 1, 1)), lbl(A1)];
    const copy = await copyOf(
      { a: [label(0, 0, A), formula(0, 1, tokens, result)], b: [label(1, 0, A)] },
      { globals },
    );
    expect(cellOf(copy, 'B1')).toEqual(expected);
    expect([copy.includes(Buffer.from('6789', 'utf16le')), copy.includes(f64(6789))]).toEqual([false, false]);
  });

  test.each([
    ['too few arguments', join(int(1), [0x42, 2], u16(115))],
    ['an unknown token', join([0x18])],
    ['two results', join(int(1), right(A1, 4))],
    ['a name that refers to itself', NAME],
  ])('one with %s cannot be parsed, and its result is masked if it has hidden digits', async (_, tokens) => {
    const copy = await copyOf(
      { a: [label(0, 0, A), formula(0, 1, tokens, '6789')] },
      { globals: [lbl(NAME)] },
    );
    expect(cellOf(copy, 'B1')).toBe('****');
  });

  test('records move up, so sheets get new offsets and the lists of old ones go', async () => {
    const [index, dbCell] = [biffRecord(0x20b, u32(0, 0, 1, 0), 'IDX!'), biffRecord(0x0d7, 'DBC!')];
    const sheets = {
      a: [index, label(0, 0, A), formula(0, 1, right(A1, 4), '6789'), dbCell],
      b: [label(0, 0, 'next')],
    };
    const copy = await copyOf(sheets);
    const expected = workbookStream({
      a: [label(0, 0, 'A12345****'), biffRecord(0x204, u16(0, 1, 0, 4), '\0****')],
      b: sheets.b,
    });
    const padding = Buffer.alloc(workbookStream(sheets).length - expected.length);
    expect(streamsOf(copy).Workbook).toEqual(join(expected, padding));
    expect(rowsOf(copy, 'b')[0]).toEqual(['next']);
  });

  test('a shared formula is read where each cell has it', async () => {
    const cellToTheLeft = join([0x4c], u16(0, 0xc0ff));
    const copy = await copyOf({
      a: [
        label(0, 0, 'X0001'),
        formula(0, 1, exp(0, 1), '0001', shrFmla(1, right(cellToTheLeft, 4))),
        label(1, 0, A),
        formula(1, 1, exp(0, 1), '6789'),
      ],
    });
    expect([cellOf(copy, 'B1'), cellOf(copy, 'B2')]).toEqual(['=', '****']);
  });

  test('an array formula goes as a whole, with its Array record', async () => {
    const array = biffRecord(0x221, u16(0, 1), [1, 1], Buffer.alloc(6), withSize(right(COLUMN_A, 4)));
    const copy = await copyOf({
      a: [label(0, 0, A), formula(0, 1, exp(0, 1), '6789', array), formula(1, 1, exp(0, 1), 'x')],
    });
    expect([cellOf(copy, 'B1'), cellOf(copy, 'B2'), copy.includes(array)]).toEqual([
      '****',
      expect.not.stringMatching('='),
      false,
    ]);
  });

  test("LibreOffice's 0 in place of a text is not taken for a result", async () => {
    const lookup = call(102, A1, join([0x25], u16(0, 9, 0, 1)), int(2), int(0));
    const a = [label(0, 0, A), label(0, 1, 'name'), formula(0, 2, lookup, 0), formula(0, 3, int(5), 5)];
    const writeAccess = biffRecord(0x05c, u16(4), '\0Calc'.padEnd(110));
    expect(cellOf(await copyOf({ a }, { globals: [writeAccess] }), 'C1')).toBe('=');
  });

  const JOINED = concat(ref(2, 0), ref(4, 3));
  test.each([
    ['&', formula(0, 1, JOINED, A)],
    ['a function', formula(0, 1, call(336, ref(2, 0), ref(4, 3)), A)],
    ['a name', formula(0, 1, NAME, A)],
    ['a shared formula', formula(0, 1, exp(0, 1), A, shrFmla(0, JOINED))],
  ])('one that builds a number with %s is refused, since it would do so again', async (_, record) => {
    const a = [record, label(2, 0, 'A1234'), label(4, 3, '56789')];
    await expect(copyOf({ a }, { globals: [lbl(JOINED)] })).rejects.toMatchObject({
      code: 'left-over',
      records: [{ line: 1, column: 2 }],
    });
  });

  test('one with an unknown token is assumed to build its result', () => {
    const bytes = withSize(join([0x18, 0]));
    expect(readFormula(new Fields(bytes).from({ at: 0, end: bytes.length })).builds).toBe(true);
  });

  test.each([
    ['the stream', 100, 0],
    ['one record', 9000, 2],
  ])('a result that is too long for %s is refused, by its cell', async (_, length, spareCount) => {
    // DBCell records are dropped, which makes room in the stream.
    const spare = Array(spareCount).fill(biffRecord(0x0d7, Buffer.alloc(8000)));
    const a = [label(0, 0, A), formula(0, 1, A1, A), ...spare];
    await expect(copyOf({ a }, { replace: 'x'.repeat(length) })).rejects.toMatchObject({
      code: 'unsupported',
      cell: { sheet: 'a', line: 1, column: 2 },
    });
  });
});

describe('a formula of Excel 5', () => {
  const copyWith = (result) => {
    const text = iconv.encode(result, 'cp950');
    const a = [
      biffRecord(0x204, u16(0, 0, 0, 10), A),
      biffRecord(0x006, u16(0, 1, 0, 0, 0, 0, 0xffff, 0), u32(0), withSize(int(1))),
      biffRecord(0x207, u16(text.length), text),
    ];
    return copyOf({ a }, { vers: 0x500, globals: [biffRecord(0x042, u16(950))] });
  };

  test("is not read, so a result that is a number's ending is masked, in a Label with no flags", async () => {
    expect((await copyWith('6789')).includes(biffRecord(0x204, u16(0, 1, 0, 4), '****'))).toBe(true);
  });

  test('keeps the bytes of a result that needs no mask', () => {
    const [cell, text] = [u16(0, 1, 0), join(u16(2), iconv.encode('男', 'cp950'))];
    const stream = join(cell, u16(0, 0, 0, 0xffff), text);
    const origin = { at: 0, result: { at: stream.length - text.length, end: stream.length } };
    expect(Buffer.from(valueRecordOf(stream, { text: '男', origin }, undefined, true))).toEqual(
      biffRecord(0x204, cell, text),
    );
  });

  test('has no record for a text that is too long for a Label', () => {
    const stream = join(u16(0, 1, 0), u16(0, 0, 0, 0xffff));
    expect(valueRecordOf(stream, { origin: { at: 0 } }, '*'.repeat(256), true)).toBeUndefined();
  });

  test('is refused if its masked result would need the code page', async () => {
    await expect(copyWith('末6789')).rejects.toMatchObject({ code: 'unsupported', cell: { column: 2 } });
  });
});

test('a frozen text that is too long for a Label becomes a shared string', async () => {
  const long = '長'.repeat(300);
  const cells = [
    label(0, 0, A),
    formula(0, 1, concat(right(A1, 4), ref(1, 0)), `6789${long}`),
    biffRecord(0x0fd, u16(1, 1, 0), u32(0)),
  ];
  const copy = await copyOf({ a: cells }, { globals: [biffRecord(0x0fc, u32(1, 1), xlString('first'))] });
  expect(['B1', 'B2'].map((at) => cellOf(copy, at))).toEqual([`****${long}`, 'first']);
  expect(sheetJs.read(copy).Strings).toMatchObject({ length: 2, Count: 2, Unique: 2 });
});

test('a function that has no name here takes the safe default', async () => {
  const phonetic = join(A1, [0x41], u16(360));
  expect(cellOf(await copyOf({ a: [label(0, 0, A), formula(0, 1, right(phonetic, 2), '89')] }), 'B1')).toBe(
    '****',
  );
});

test("charts, filters and pivot caches lose their copies of a masked result, but cells and other workbooks' caches do not", async () => {
  const caches = (text, value) => [
    biffRecord(0x09e, Buffer.alloc(24), `\0${text}`),
    biffRecord(0x87f, Buffer.alloc(12), xlString(text)),
    bof(0x20),
    label(0, 0, text),
    number(1, 0, value),
    number(2, 0, 5),
    EOF,
  ];
  const pivotCache = (text) => biffRecord(0x0cd, xlString(text));
  const cells = [label(5, 0, 'paid 6789'), number(7, 4, 789)];
  const formulas = [formula(0, 1, right(A1, 4), '6789'), formula(0, 2, call(33, right(A1, 3)), 789)];
  const copy = streamsOf(
    await redacted(
      compound({
        Workbook: workbookStream({ a: [label(0, 0, A), ...formulas, ...cells, ...caches('6789', 789)] }),
        '_SX_DB_CUR/0001': pivotCache('6789'),
        'MBD1/_SX_DB_CUR/0001': pivotCache('6789'),
      }),
    ),
  );
  expect(copy.Workbook.toString('hex')).toContain(join(...cells, ...caches('****', 0)).toString('hex'));
  expect([copy['_SX_DB_CUR/0001'], copy['MBD1/_SX_DB_CUR/0001']]).toEqual(['****', '6789'].map(pivotCache));
});

describe('boxes', () => {
  const rkRec = (value) => join(u16(15), u32(value * 4 + 2));
  const rk = (column, value) => biffRecord(0x27e, u16(0, column), rkRec(value));
  const mulRk = (first, ...values) =>
    biffRecord(0x0bd, u16(0, first), ...values.map(rkRec), u16(first + values.length - 1));
  const shown = (copy) => Array.from(rowsOf(copy)[0], (value) => String(value ?? '').trim()).join();

  test.each([
    [
      'the cells before and after them stay',
      [mulRk(1, 1, 2, 3, 4, 5, 6, 7, 8, 9, 500)],
      'A,1,2,3,4,5,***,,,,500',
    ],
    [
      'their mask takes one more if it needs the room',
      [mulRk(1, 1, 2, 3, 4, 5, 6, 7), rk(8, 8), number(0, 9, 9)],
      'A,1,2,3,4,**,,,*,*',
    ],
  ])('in a MulRk, %s', async (_, records, expected) => {
    expect(shown(await copyOf({ a: [label(0, 0, 'A'), ...records] }))).toBe(expected);
  });

  test('the file is refused if one has no room for its mask', async () => {
    const a = [
      label(0, 0, 'A'),
      ...[1, 2, 3, 4, 5, 6, 7, 8].map((digit) => rk(digit, digit)),
      mulRk(9, 9, 500, 600),
    ];
    await expect(copyOf({ a })).rejects.toMatchObject({ code: 'left-over' });
  });

  test('the file is refused if they are in Excel 5, whose Label has another layout', async () => {
    const a = [biffRecord(0x204, u16(0, 0, 0, 1), 'A'), mulRk(1, 1, 2, 3, 4, 5, 6, 7, 8, 9)];
    await expect(copyOf({ a }, { vers: 0x500 })).rejects.toMatchObject({ code: 'left-over' });
  });

  test('a shared string that another cell uses stays', async () => {
    const labelSst = (row, column, index) => biffRecord(0x0fd, u16(row, column, 0), u32(index));
    const sst = biffRecord(0x0fc, u32(11, 10), ...[...A].map(xlString));
    const a = [...[...A].map((_, index) => labelSst(0, index, index)), labelSst(1, 0, 9)];
    const copy = await copyOf({ a }, { globals: [sst] });
    expect(rowsOf(copy).map((cells) => cells.join(''))).toEqual(['A12345****', '9']);
  });
});

test("a short replacement in a sheet's name is padded with what a name may hold", async () => {
  expect(sheetJs.read(await copyOf({ [A]: [] }, { replace: 'ID' })).SheetNames).toEqual(['ID________']);
});
