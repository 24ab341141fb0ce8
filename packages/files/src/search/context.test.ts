import { scanned } from '../../test/documents.js';
import { fixture } from '../../test/fixture.js';

const contextsIn = async (bytes) =>
  (await scanned(Buffer.from(bytes), { context: true })).flatMap(({ context }) =>
    context ? `${context.before}¶${context.after}` : [],
  );

test.each([
  ['a line', Buffer.from('上一行\n王小明,A123456789,0912345678\n下一行')],
  ['UTF-16', Buffer.from('\ufeff上一行\r\n王小明,A123456789,0912345678\r\n', 'utf16le')],
  ['Big5', Buffer.from('\xa4\xfd\xa4\x70\xa9\xfa,A123456789,0912345678\n', 'latin1')],
])('the context in %s', async (_, bytes) => {
  expect(await contextsIn(bytes)).toEqual(['王小明,¶,0912345678']);
});

const latin1 = (text) => Buffer.from(text, 'latin1');
// 申請人, as Python's codecs write it.
const [BIG5, GBK] = ['\xa5\xd3\xbd\xd0\xa4\x48', '\xc9\xea\xd5\x88\xc8\xcb'];

test.each([
  ['Big5', `${BIG5}A123456789${BIG5}`, '申請人¶申請人'],
  ['GBK', `${GBK}A123456789${GBK}`, '申請人¶申請人'],
  ['a long line of Big5', `${BIG5.repeat(99)}xx,A123456789`, `${'申請人'.repeat(9)}xx,¶`],
  ['Big5 after UTF-8', `${'\xe7\x94\xb3'.repeat(99)}\n${BIG5}A123456789`, '申請人¶'],
  ['a rare name in Big5', `${BIG5.repeat(3)}\n\xb3\xaf\xd0\xc9A123456789`, '陳倅¶'],
])('words that touch a number in %s are read as they were written', async (_, text, context) => {
  expect(await contextsIn(latin1(text))).toEqual([context]);
});

test('an encoding that is given, or that a full-width number shows, is not guessed', async () => {
  // In GBK this is 陈, and in Big5 a frequent character too.
  const [{ context }] = await scanned(latin1('\xb3\xc2A123456789'), { context: true, encoding: 'gbk' });
  expect(context.before).toBe('陈');
  const wide = 'A123456789'.replace(/./g, (char) => `\xa3${String.fromCharCode(char.charCodeAt(0) + 0x80)}`);
  expect(await contextsIn(latin1(`${BIG5.repeat(20)}\n\xb3\xc2${wide}`))).toEqual(['陈¶']);
});

test("a stray byte does not take a neighbouring number's letter", async () => {
  expect(await contextsIn(latin1('A123456789 \xe9A800000014'))).toContain('¶ A80000****');
});

test("a property's context in an old Office file stops where its text does", async () => {
  expect(await contextsIn(fixture('slides.ppt'))).toContain('附件 ¶');
});

test.each([
  ['a length on each side', '\0\x02\x0aA123456789\x07@@\0', '¶'],
  ['a length that is a sign', '\0\x02@A123456789@\0', '¶'],
  ['words', '\0G\x02name A123456789 paid\0G', 'name ¶ paid'],
  ['a number that a control parts', '\0A1000\x0200001 A123456789\0', '0**** ¶'],
])('binary with %s shows no junk', async (_, text, context) => {
  expect(await contextsIn(latin1('\0\x02\x03'.repeat(20) + text))).toContain(context);
});

test.each([
  'A100000001',
  'A123456780',
  'AB23456789',
  'xA100000001y',
  'A1000\x0100001',
  'A 1 0 0 0 0 0 0 0 1',
])('%s is masked in a context, wherever that ends', async (other) => {
  for (let gap = 15; gap < 32; gap++) {
    const words = '。'.repeat(gap);
    const all = await contextsIn(`${other}${words}A123456789${words}${other}`);
    const { length } = other.replace(/\D/g, '');
    for (const side of all.flatMap((context) => context.split('¶'))) {
      expect([...side].length).toBeLessThanOrEqual(30);
      expect(side.replace(/\D/g, '').length).toBeLessThanOrEqual(Math.max(length - 4, 5) * 2);
      expect(side).not.toMatch(/(?:0 ?1y?|780|789)(?:。|$)/);
    }
  }
});

test.each(['book.xlsx', 'book.xls', 'book.ods'])("a cell's context is its row in %s", async (name) => {
  expect(await contextsIn(fixture(name))).toContain('序號 | 身分證字號 | ¶');
});

test("a table's cell has its neighbours, and boxes spell nothing out", async () => {
  const row = (cells) => `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`;
  const html = `<html><table>${row(['王小明', '<b>A</b>123456789', '三年級'])}${row([...'A100000001'])}</table></html>`;
  const [first, boxed] = await contextsIn(html);
  expect(first).toMatch(/^王小明 \| ¶ \| 三年級/);
  expect(boxed).not.toMatch(/0 \| 1/);
});

test.each(['letter.docx', 'letter.odt', 'letter.doc', 'letter.pdf'])(
  'asking for it changes nothing else in %s',
  async (name) => {
    const records = await scanned(fixture(name), { context: true });
    expect(records.find(({ id }) => id?.startsWith('T21939')).context.before).toBe('受文者');
    expect(records.map((record) => ({ ...record, context: undefined }))).toEqual(
      await scanned(fixture(name)),
    );
  },
);
