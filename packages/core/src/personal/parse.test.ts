import fc from 'fast-check';
import { ids, nearIds } from '../../test/arbitraries.js';
import { isValidOnPaper } from '../../test/reference.js';
import { isValid, normalize, parse, REGIONS, safeParse } from '../index.js';

const LETTER = { kind: 'range', from: 'A', to: 'Z' };
const HOLDER = { kind: 'set', chars: ['1', '2', '8', '9'] };
const DIGIT = { kind: 'range', from: '0', to: '9' };
const badChar = (index, expected) => ({ code: 'invalid-char', index, expected });
const badLength = (direction) => ({ code: 'invalid-length', expected: 10, direction });

test.each(['A123456789', 'A800000014', 'A100000010'])('%s is valid', (text) => {
  expect(safeParse(text)).toEqual({ success: true, data: text });
});

test.each([
  ['A323456783', badChar(1, HOLDER)],
  ['A,23456789', badChar(1, HOLDER)],
  ['a123456789', badChar(0, LETTER)],
  ['A1x', badChar(2, DIGIT)],
  ['A12345678😀', badChar(9, DIGIT)],
  ['A12345678９', badChar(9, DIGIT)],
  ['\u0141123456789', badChar(0, LETTER)],
  ['😀'.repeat(10), badChar(0, LETTER)],
  ['😀'.repeat(11), badLength('too-long')],
  ['', badLength('too-short')],
  ['A12', badLength('too-short')],
  ['A1234567890', badLength('too-long')],
  ['A123456789\n', badLength('too-long')],
  ['_1234567890', badLength('too-long')],
  ['A123456780', { code: 'invalid-checksum' }],
])('%j is refused', (text, error) => {
  expect(safeParse(text)).toEqual({ success: false, error });
  expect(isValid(text)).toBe(false);
});

test.each(['AB23456789', 'AA00000009'])('%s needs legacy', (text) => {
  expect(safeParse(text).error).toEqual(badChar(1, HOLDER));
  expect(parse(text, { legacy: true })).toBe(text);
});

test('legacy widens the second position to A to D only', () => {
  expect(safeParse('AE23456789', { legacy: true }).error).toEqual(
    badChar(1, { kind: 'set', chars: [...'1289ABCD'] }),
  );
});

test('every letter, holder code and check digit agrees with the rule on paper', () => {
  const texts = REGIONS.flatMap((letter) =>
    [...'0123456789ABCDE'].flatMap((second) =>
      [...'0123456789'].map((last) => `${letter}${second}2345678${last}`),
    ),
  );
  expect(texts.filter(isValid)).toEqual(texts.filter((text) => isValidOnPaper(text)));
  expect(texts.filter((text) => isValid(text, { legacy: true }))).toEqual(
    texts.filter((t) => isValidOnPaper(t, true)),
  );
  expect(texts.filter(isValid)).toHaveLength(26 * 4);
});

test('isValid, safeParse and the rule on paper agree', () => {
  fc.assert(
    fc.property(fc.oneof(nearIds, fc.string({ unit: 'binary' })), fc.boolean(), (text, legacy) => {
      expect(isValid(text, { legacy })).toBe(isValidOnPaper(text, legacy));
      expect(safeParse(text, { legacy }).success).toBe(isValidOnPaper(text, legacy));
    }),
    { numRuns: 3000 },
  );
});

test('text round-trips, any other check digit fails, and every prefix is only too short', () => {
  fc.assert(
    fc.property(ids, fc.integer({ min: 1, max: 9 }), (id, step) => {
      expect(parse(id)).toBe(id);
      expect(safeParse(id.slice(0, 9) + ((Number(id[9]) + step) % 10)).error).toEqual({
        code: 'invalid-checksum',
      });
      expect(safeParse(id.slice(0, step)).error).toEqual(badLength('too-short'));
    }),
  );
});

test.each([
  [' a123456789\r\n', 'A123456789'],
  ['ａ１２３\u3000４５６－７８９', 'A123456789'],
  ['\ufeffA\u200b123\u00a0456\u2013789\u202c', 'A123456789'],
  ['①²ıßK\u212a', '①²ıßK\u212a'],
  ['AO', 'AO'],
  ['😀'.repeat(40), '😀'.repeat(40)],
])('normalize(%j) is %j', (text, expected) => {
  expect(normalize(text)).toBe(expected);
});

test('the normalize option is normalize, then parse', () => {
  fc.assert(
    fc.property(fc.oneof(nearIds, fc.string({ unit: 'binary', maxLength: 60 })), (text) => {
      expect(safeParse(text, { normalize: true })).toEqual(safeParse(normalize(text)));
      expect(normalize(normalize(text))).toBe(normalize(text));
    }),
  );
});
