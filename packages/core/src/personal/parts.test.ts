import fc from 'fast-check';
import { genders, ids, issuers, JUNK, parts, regions } from '../../test/arbitraries.js';
import { isValidOnPaper } from '../../test/reference.js';
import * as core from '../index.js';

const { fromParts, toParts } = core;
const ID = core.parse('A123456789');

test('parts and source round-trip', () => {
  fc.assert(
    fc.property(parts, (record) => {
      const id = fromParts(record);
      expect(isValidOnPaper(id)).toBe(true);
      expect(toParts(id)).toEqual(record);
      expect([core.checksum(id), core.checksum(record)]).toEqual([Number(id[9]), Number(id[9])]);
      expect(core.fromSource(core.toSource(id))).toEqual({ success: true, data: id });
    }),
  );
});

test.each([
  ['region', core.setRegion, regions],
  ['gender', core.setGender, genders],
  ['issuer', core.setIssuer, issuers],
])('setting the %s changes nothing else, and refuses junk', (name, set, values) => {
  fc.assert(
    fc.property(ids, values, (id, value) => {
      expect(toParts(set(id, value))).toEqual({ ...toParts(id), [name]: value });
    }),
  );
  for (const junk of [...JUNK, '', 'a', 'AB', 'constructor']) {
    expect(() => set(ID, junk)).toThrow(`${name} must be one of`);
  }
  expect(() => set('AB23456789', toParts(ID)[name])).toThrow(core.TaiwanIdError);
});

test.each([
  [[1, 2, 3, 4, 5, 6]],
  [[1, 2, 3, 4, 5, 6, 7, 8]],
  [[1, 2, 3, 4, 5, 6, 10]],
  [[1, 2, 3, 4, 5, 6, -1]],
  [[1, 2, 3, 4, 5, 6, 0.5]],
  [[...'1234567']],
  [new Array(7)],
  ['1234567'],
  [undefined],
])('the serial %j is refused', (serial) => {
  expect(() => fromParts({ ...toParts(ID), serial })).toThrow('serial must be');
});

test.each([
  'toParts',
  'toSource',
  'fromLiteral',
  'checksum',
  'mask',
  'getRegion',
  'getGender',
  'getIssuer',
  'getResidentCategory',
  'getRegionInfo',
  'fromParts',
])('%s refuses junk without repeating it', (name) => {
  for (const junk of [...JUNK, 'A123456780']) {
    expect(() => core[name](junk)).toThrow(/^(?!.*A12345)(Invalid|\w+ must be)/);
  }
});

test.each([
  ['A123456789', 'male', 0, undefined],
  ['A223456781', 'female', 0, undefined],
  ['A800000014', 'male', 1, 'foreign-or-stateless'],
  ['A960000005', 'female', 1, 'foreign-or-stateless'],
  ['A870000015', 'male', 1, 'national-without-household-registration'],
  ['A880000018', 'male', 1, 'hong-kong-or-macao'],
  ['A890000011', 'male', 1, 'mainland'],
  ['AA00000009', 'male', 1, undefined],
  ['AB23456789', 'female', 1, undefined],
  ['AC00000003', 'male', 1, 'foreign-or-stateless'],
  ['AD00000005', 'female', 1, 'foreign-or-stateless'],
])('the attributes of %s', (id, gender, issuer, category) => {
  expect([core.getGender(id), core.getIssuer(id), core.getResidentCategory(id)]).toEqual([
    gender,
    core.ISSUERS[issuer],
    category,
  ]);
});

test('four regions are retired, and the rest have distinct ISO codes', () => {
  const infos = core.REGIONS.map((region) => ({ region, ...core.getRegionInfo(region) }));
  expect(infos.filter((info) => info.successor).map((info) => info.region + info.successor)).toEqual([
    'LB',
    'RD',
    'SE',
    'YA',
  ]);
  expect(new Set(infos.flatMap((info) => info.isoCode ?? [])).size).toBe(22);
});

test.each([
  [" fromLiteral( 'A123456789' ) ", undefined],
  ['fromLiteral("A123456780")', 'invalid-checksum'],
  ['fromLiteral("A123456789\')', 'invalid-char'],
  ['fromLiteral("A123456789");exit()', 'invalid-length'],
  ['A123456789', 'invalid-char'],
  [null, 'invalid-type'],
])('fromSource(%j) gives the issue %s', (text, code) => {
  expect(core.fromSource(text).error?.code).toBe(code);
});
