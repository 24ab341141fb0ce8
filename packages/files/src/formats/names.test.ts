import { maskPaths } from '../index.js';
import { redactionsIn } from '../redact/masker.js';
import { searchRulesOf } from '../search/rules.js';
import { changeStored, MaskedPaths } from './names.js';

/** Both have the mask `A10000____`. */
const [C, D] = ['A100000001', 'A100000010'];
const masker = { findRedactions: (paragraph) => redactionsIn(paragraph, searchRulesOf({}), undefined) };

test('the number that tells two masks apart goes before all of .tar.gz', () => {
  expect(maskPaths([`${C}.tar.gz`, `${D}.tar.gz`])).toEqual(['A10000____.tar.gz', 'A10000____ (2).tar.gz']);
});

test.each([
  ['scanA123456780.pdf', { mistyped: true }, 'scanA12345____.pdf'],
  ['A123456780x/a.pdf', { mistyped: true }, 'A12345____x/a.pdf'],
  ['IMG20240101.jpg', { mistyped: true }, 'IMG20240101.jpg'],
  ['scanA123456780.pdf', {}, 'scanA123456780.pdf'],
  ['scanA123456780.pdf', { mistyped: true, embedded: false }, 'scanA123456780.pdf'],
  ['scanA123456789.pdf', { mistyped: true, allow: ['A123456789'] }, 'scanA123456789.pdf'],
  ['AB23456789.pdf', { mistyped: true, replace: () => 'token' }, 'token.pdf'],
])('%s with %j is %s: a look-alike in a word is masked as reports mask it', (path, options, expected) => {
  expect(maskPaths([path], options)).toEqual([expected]);
});

test.each([
  ['hr/link', D, 'A10000____ (2)'],
  ['./hr/link', `./${D}`, './A10000____ (2)'],
  ['pay/link', `../hr/${D}`, '../hr/A10000____ (2)'],
  ['pay/link', `/hr/${D}`, '/hr/A10000____ (2)'],
  ['link', D, 'A10000____'],
])('the link %s to %s follows its target, though it is asked about first', (link, target, expected) => {
  expect(new MaskedPaths([link, `hr/${C}`, `hr/${D}`], masker).targetOf(link, target)).toBe(expected);
});

test('a stored name that does not change keeps even its invalid bytes', () => {
  const stored = Uint8Array.of(0x61, 0xff, 0x62);
  expect(changeStored(stored, 'utf-8', (text) => text)).toBe(stored);
});
