import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { bundle, IS_VALID_LIMIT } from './size.js';

const CHINESE = /\p{sc=Han}/u;

test('isValid alone stays within its size', () => {
  expect(bundle('{ isValid }', '@taiwan-id/core').gzipped).toBeLessThanOrEqual(IS_VALID_LIMIT);
});

test("core's classic script stays under 3.5 kB", () => {
  const script = readFileSync(new URL('../../../core/dist/taiwan-id.min.js', import.meta.url));
  expect(gzipSync(script).length).toBeLessThan(3500);
});

test.each([
  ['*', '@taiwan-id/i18n/en', 'English'],
  ['{ en }', '@taiwan-id/i18n', 'English'],
  ['*', '@taiwan-id/i18n/zh-TW', 'Chinese'],
  ['{ zhTW }', '@taiwan-id/i18n', 'Chinese'],
  ['*', '@taiwan-id/zod', 'English'],
  ['*', '@taiwan-id/core', 'no'],
])('%s from %s bundles %s names only', (names, from, language) => {
  const { code } = bundle(names, from);
  expect([code.includes('Taipei'), CHINESE.test(code)]).toEqual([
    language === 'English',
    language === 'Chinese',
  ]);
});

test('only /generate loads pure-rand', () => {
  const loadsPureRand = (from) => bundle('*', from).inputs.some((path) => path.includes('pure-rand'));
  expect(
    ['', '/scan', '/business', '/generate'].filter((subpath) => loadsPureRand(`@taiwan-id/core${subpath}`)),
  ).toEqual(['/generate']);
});

test('one schema bundles no other kind of number', () => {
  expect(bundle('{ businessNumber }', '@taiwan-id/zod').code).toContain('pre-2023');
  expect(bundle('{ taiwanId }', '@taiwan-id/zod').code).not.toContain('pre-2023');
});
