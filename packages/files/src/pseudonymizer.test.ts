// Tokens of ten characters. redact.test.ts pins the long ones.
import { FF1 } from '@noble/ciphers/ff1.js';
import { isValid } from '@taiwan-id/core';
import { generate } from '@taiwan-id/core/generate';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { redacted, scanned } from '../test/documents.js';
import { zip } from '../test/workbook.js';
import { pseudonymizer } from './pseudonymizer.js';

const KEY = Uint8Array.from({ length: 32 }, (_, at) => at);
const replace = pseudonymizer(KEY, { sameLength: true });
const [A, TOKEN, WIDE] = ['A123456789', 'ID-wwbegoc', 'Ａ１２３４５６７８９'];
const completed = (start) =>
  [...'0123456789'].map((digit) => start + digit).find((id) => isValid(id, { legacy: true }));

describe("FF1 gives NIST's samples for SP 800-38G", () => {
  const key = Buffer.from('2b7e151628aed2a6abf7158809cf4f3cef4359d8d580aa4f7f036d6f04fc6a94', 'hex');
  const inputs = [
    [10, '', '0123456789'],
    [10, '39383736353433323130', '0123456789'],
    [36, '3737373770717273373737', '0123456789abcdefghi'],
  ];

  test.each([
    [128, ['2433477484', '6124200773', 'a9tv40mll9kdu509eum']],
    [192, ['2830668132', '2496655549', 'xbj3kv35jrawxv32ysr']],
    [256, ['6657667009', '1001623463', 'xs8a0azh2avyalyzuwd']],
  ])('with AES-%d', (bits, expected) => {
    const encrypted = inputs.map(([radix, tweak, text]) =>
      FF1(radix, key.subarray(0, bits / 8), Buffer.from(tweak, 'hex'))
        .encrypt([...text].map((char) => parseInt(char, radix)))
        .map((numeral) => numeral.toString(radix))
        .join(''),
    );
    expect(encrypted).toEqual(expected);
  });
});

// Computed in Python, from the steps in docs/cli.md. Users store tokens, so these may never change.
test.each([
  ['the lowest index', 'A100000001', 'ID-fuwfiav'],
  ['the highest index', completed('ZD9999999'), 'ID-jngfoii'],
  ['a man', A, TOKEN],
  ['a woman', 'A223456781', 'ID-micukkp'],
  ['a resident, with 8', 'A800000014', 'ID-efgeozl'],
  ['a resident, with 9', 'A960000005', 'ID-aflpqxr'],
  ['the old format, with A', 'AA00000009', 'ID-xpykhxt'],
  ['the old format, with B', 'AB23456789', 'ID-xjcyzzx'],
  ['the old format, with C', 'AC00000003', 'ID-xveeyxs'],
  ['the old format, with D', 'AD00000005', 'ID-vahferh'],
  ['a letter that the checksum takes out of order', 'O198217491', 'ID-bpmppnf'],
  ['lower case', 'ab23456789', 'ID-xjcyzzx'],
  ['full width', WIDE, TOKEN],
  ['hyphens', 'A123-456-789', TOKEN],
])('the token of %s', (_, id, token) => {
  expect(replace(id)).toBe(token);
});

test('all of a long key counts, and a short key and a bad number are refused', () => {
  expect(pseudonymizer('k'.repeat(100), { sameLength: true })(A)).toBe('ID-xbugcde');
  expect(() => pseudonymizer('k'.repeat(31), { sameLength: true })).toThrow('at least 32 bytes');
  expect(() => replace('A123456780')).toThrow('Invalid checksum');
});

test('under any key, numbers that differ in one place get different tokens of one shape', () => {
  const places = ['ABCDEFGHIJKLMNOPQRSTUVWXYZ', '1289ABCD', ...Array(7).fill('0123456789')];
  fc.assert(
    fc.property(fc.uint8Array({ minLength: 32, maxLength: 80 }), fc.nat(), (key, seed) => {
      const start = [...generate({ seed }).slice(0, 9)];
      const near = places.flatMap((chars, at) => [...chars].map((char) => start.with(at, char).join('')));
      const ids = [...new Set(near)].flatMap((each) => completed(each) ?? []);
      const tokenOf = pseudonymizer(key, { sameLength: true });
      const tokens = ids.map((id) => tokenOf(id)).filter((token) => /^ID-[a-z]{7}$/.test(token));
      expect(new Set(tokens).size).toBe(ids.length);
    }),
    { numRuns: Number(process.env.RUNS ?? 20) },
  );
});

test("a token's last letters spell no number with the digits of the next field", async () => {
  const ids = Array.from({ length: 300 }, (_, seed) => generate({ seed }));
  const next = (id, at) => completed(`${replace(id).at(-1).toUpperCase()}1${5_000_000 + at}`).slice(1);
  const records = (shown) => ids.map((id, at) => `0042${shown(id)}${next(id, at)}\n`).join('');
  const copy = await redacted(Buffer.from(records(String)), { replace });
  expect(copy.toString()).toBe(records(replace));
  expect(await scanned(copy, { embedded: true, legacy: true })).toMatchObject([{ type: 'summary' }]);
  // An archive's copy is scanned before it is given.
  await expect(redacted(zip({ 'a.txt': records(String) }), { replace })).resolves.toBeDefined();
});

describe('a number of more than ten bytes in plain text', () => {
  const after = async (text, encoding = 'utf-8', options = { replace }) =>
    iconv.decode(await redacted(iconv.encode(text, encoding, { addBOM: true }), options), encoding);

  test.each([
    ['a PHP string', 's:12:"#";', 'A123-456-789', 2],
    ['a PHP string in SQL', String.raw`('a:1:{i:0;s:38:\"證號\n#。\";}')`, WIDE, 20],
    ['a PHP string in CSV', '1,"s:11:""#"";"', 'A-123456789', 1],
    ['a column of spaces', '001 #   王小明', 'A123 456 789', 2],
    ['a record in Big5', '王小明的身分證#0800101', WIDE, 10, 'cp950'],
    ['a column in UTF-16', '001 #   王小明', 'A123-456-789', 2, 'utf-16be'],
  ])('keeps its length in %s', async (_, text, written, spaces, encoding = undefined) => {
    expect(await after(text.replace('#', written), encoding)).toBe(
      text.replace('#', TOKEN + ' '.repeat(spaces)),
    );
  });

  test.each([
    ['a cell', '1,#,2'],
    ['a value in SQL', `('s:1:"a";','#')`],
    ['a sentence', 'Is # yours?'],
    ['a list', 'ids:1:"#"'],
    ['the end of a file', '#'],
  ])('becomes the token alone in %s', async (_, text) => {
    expect(await after(text.replace('#', WIDE))).toBe(text.replace('#', TOKEN));
  });

  test('is not padded for any other replacement', async () => {
    expect(await after('A123-456-789   x', 'utf-8', { replace: '[REDACTED]' })).toBe('[REDACTED]   x');
  });
});
