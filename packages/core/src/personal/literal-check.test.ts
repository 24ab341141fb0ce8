import fc from 'fast-check';
import { ids, nearIds } from '../../test/arbitraries.js';
import { compile } from '../../test/compile.js';
import { safeParse } from '../index.js';

const LENGTH = 'An ID must have exactly 10 characters.';
const CHECKSUM = 'ID has invalid checksum.';
const NOT_LITERAL = 'Expected a string literal. For any other string, use parse.';
const MUST_BE = ['an uppercase letter', 'a digit from the set {1, 2, 8, 9}', 'a digit in the range [0 .. 9]'];

function reasonFor(text) {
  const { error } = safeParse(text);
  if (error?.code !== 'invalid-char') return error && (error.code === 'invalid-length' ? LENGTH : CHECKSUM);
  const at = error.index;
  return `${text.slice(0, at)}[${text[at]}]${text.slice(at + 1)}: the marked character must be ${MUST_BE[Math.min(at, 2)]}.`;
}

const LITERALS = [...fc.sample(ids, 200), ...fc.sample(nearIds, 500), '', '_', 'AB23456789', '_1234567890'];
const PARTS = `gender: 'male', issuer: 'household-registration-office'`;

/** Each line, and a piece of the error that it must give. */
const CASES = [
  [`import * as core from '@taiwan-id/core'; import * as business from '@taiwan-id/core/business';`],
  ['declare const text: string; declare const flag: boolean; declare const list: unknown[];'],
  ['core.fromLiteral(text);', NOT_LITERAL],
  ['core.fromLiteral(`A${text}` as const);', NOT_LITERAL],
  ['core.fromLiteral(text as `A${number}`);', NOT_LITERAL],
  [`core.fromLiteral(flag ? 'A123456789' : 'A800000014');`],
  [`core.fromLiteral(flag ? 'A123456789' : 'A123456780');`, CHECKSUM],
  ...[LENGTH, CHECKSUM, NOT_LITERAL].map((sentence) => [`core.fromLiteral('${sentence}');`, LENGTH]),
  [`core.fromLiteral('${'1'.repeat(5000)}');`, LENGTH],
  [`core.getRegion('A123456789');`, 'not assignable'],
  [`const plain: core.TaiwanId = text;`, 'not assignable'],
  [`core.fromParts({ region: 'A', ${PARTS}, serial: [1, 2, 3, 4, 5, 6, 7] });`],
  [`core.fromParts({ region: 'A', ${PARTS}, serial: [1, 2, 3, 4, 5, 6] });`, 'not assignable'],
  [`core.fromParts({ region: 'a', ${PARTS}, serial: [1, 2, 3, 4, 5, 6, 7] });`, 'not assignable'],
  [
    'const filtered: core.TaiwanId[] = list.filter(core.isValid); const mapped: core.TaiwanId[] = list.map(core.parse);',
  ],
  ['const numbers: business.BusinessNumber[] = list.filter(business.isValid).map(business.parse);'],
  [`business.parse(text, { rule: 'pre-2023', normalize: true });`],
  ['core.toParts(core.parse(text, { normalize: true, legacy: false }));'],
  ['core.getRegion(core.parse(text, { legacy: true }));'],
  ['core.toParts(core.parse(text, { legacy: true }));', 'not assignable'],
  ['core.toParts(core.parse(text, { legacy: flag }));', 'not assignable'],
  ['if (core.isValid(text, { legacy: true })) core.toParts(text);', 'not assignable'],
  ['core.isValid(text, { normalize: true });', 'error'],
  ['core.getRegion(business.parse(text));', 'not assignable'],
  ...LITERALS.map((text) => [`core.fromLiteral(${JSON.stringify(text)});`, reasonFor(text)]),
];

test('the sample holds every outcome', () => {
  const outcomes = new Set(LITERALS.map((text) => safeParse(text).error?.code));
  expect(outcomes).toEqual(new Set([undefined, 'invalid-length', 'invalid-char', 'invalid-checksum']));
});

test.each(['typescript-5', 'typescript', 'typescript-7'])(
  '%s agrees with safeParse, and keeps the brands',
  (compiler) => {
    const errors = compile(
      compiler,
      CASES.map(([line]) => line),
    );
    const surprises = CASES.map(([line, expected], index) => ({
      line,
      expected,
      actual: errors[index],
    })).filter(({ expected, actual }) => (expected ? !actual?.includes(expected) : actual));
    expect(surprises).toEqual([]);
  },
);
