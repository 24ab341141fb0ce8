import { inspect } from 'node:util';
import fc from 'fast-check';
import { JUNK } from '../../test/arbitraries.js';
import * as business from '../business.js';
import * as citizenCertificate from '../citizen-certificate.js';
import * as donationCode from '../donation-code.js';
import * as personal from '../index.js';
import * as mobileBarcode from '../mobile-barcode.js';

const HUGE = '1'.repeat(100_000_000);
const fullWidth = (text) => text.replace(/./g, (char) => String.fromCharCode(char.charCodeAt(0) + 0xfee0));

describe.each([
  ['personal', personal, 'A123456789'],
  ['business', business, '04595257'],
  ['mobile-barcode', mobileBarcode, '/AB-12+.'],
  ['donation-code', donationCode, '0012345'],
  ['citizen-certificate', citizenCertificate, 'AB12345678901234'],
])('the contract of %s', (_, { isValid, safeParse, parse, normalize }, good) => {
  test('accepts a good value, also as a list callback', () => {
    expect([good, '', good].filter(isValid).map(parse)).toEqual([good, good]);
    expect(safeParse(good, null)).toEqual({ success: true, data: good });
  });

  test('tidies only when asked', () => {
    const typed = `\u3000${fullWidth(good.toLowerCase())}\n`;
    expect(isValid(typed, { normalize: true })).toBe(false);
    expect(safeParse(typed).success).toBe(false);
    expect([normalize(typed), parse(typed, { normalize: true })]).toEqual([good, good]);
  });

  test('takes strings only', () => {
    for (const junk of JUNK) {
      expect(isValid(junk)).toBe(false);
      expect(safeParse(junk, { normalize: true }).error).toEqual({ code: 'invalid-type' });
      expect(() => normalize(junk)).toThrow('text must be a string');
    }
  });

  test('reports too long, then a bad character, then too short', () => {
    expect(safeParse(`?${good}`).error).toEqual({
      code: 'invalid-length',
      expected: good.length,
      direction: 'too-long',
    });
    expect(safeParse(`${good[0]}?`).error).toMatchObject({ code: 'invalid-char', index: 1 });
    expect(safeParse(good.slice(0, 2)).error).toMatchObject({
      code: 'invalid-length',
      direction: 'too-short',
    });
  });

  test('refuses 100 MB as too long', () => {
    expect(isValid(HUGE)).toBe(false);
    expect(safeParse(HUGE).error.direction).toBe('too-long');
    expect(safeParse(HUGE, { normalize: true }).error.direction).toBe('too-long');
  });

  test('throws the issue, and never the input', () => {
    const bad = `${good.slice(0, -1)}?`;
    let thrown;
    try {
      parse(bad);
    } catch (error) {
      thrown = error;
    }
    expect(thrown).toBeInstanceOf(personal.TaiwanIdError);
    expect(thrown.issue).toEqual(safeParse(bad).error);
    expect(inspect(thrown, { depth: null })).not.toContain(good.slice(0, -1));
  });

  test('isValid and safeParse agree', () => {
    fc.assert(
      fc.property(fc.nat(good.length), fc.string({ maxLength: 2 }), (at, added) => {
        const text = good.slice(0, at) + added + good.slice(at + 1);
        expect(safeParse(text).success).toBe(isValid(text));
      }),
    );
  });
});

test.each([
  ['04595252', true, false],
  ['10458574', true, true],
  ['10458575', true, true],
  ['04595257', true, true],
  ['10458570', true, false],
  ['04595253', false, false],
  ['04595256', false, false],
  ['00000000', false, false],
])('business %s: valid now %s, before 2023 %s', (text, now, before) => {
  expect(business.isValid(text)).toBe(now);
  expect(business.isValid(text, { rule: 'pre-2023' })).toBe(before);
  expect(business.safeParse(` ${text}`, { rule: 'pre-2023', normalize: true }).success).toBe(before);
});

test('a business number with digits after it has the wrong length', () => {
  expect(business.safeParse('1234567500000').error.code).toBe('invalid-length');
});

test('a donation code has three to seven digits', () => {
  expect(['00', '000', '0000000', '00000000'].filter(donationCode.isValid)).toEqual(['000', '0000000']);
});
