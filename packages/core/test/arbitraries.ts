import fc from 'fast-check';
import { fromParts, GENDERS, ISSUERS, REGIONS } from '../src/index.js';

export const regions = fc.constantFrom(...REGIONS);
export const genders = fc.constantFrom(...GENDERS);
export const issuers = fc.constantFrom(...ISSUERS);
export const parts = fc.record(
  {
    region: regions,
    gender: genders,
    issuer: issuers,
    serial: fc.array(fc.nat(9), { minLength: 7, maxLength: 7 }),
  },
  { noNullPrototype: true },
);
export const ids = parts.map(fromParts);

/** Valid IDs, and IDs with a few characters cut, added or replaced. */
export const nearIds = fc
  .tuple(
    ids,
    fc.nat(10),
    fc.nat(2),
    fc.string({ unit: fc.constantFrom(...'0123789ABCDEZa_ 證１'), maxLength: 2 }),
  )
  .map(([id, at, cut, added]) => id.slice(0, at) + added + id.slice(at + cut));

export const JUNK = [
  undefined,
  null,
  true,
  12345678,
  NaN,
  10n,
  Symbol('junk'),
  {},
  Object.create(null),
  ['A123456789'],
  [...'A123456789'],
  new String('A123456789'),
  { length: 10, toString: () => 'A123456789' },
  () => 'A123456789',
  new Date(0),
];
