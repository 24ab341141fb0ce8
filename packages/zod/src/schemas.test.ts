import { en, zhTW } from '@taiwan-id/i18n';
import fc from 'fast-check';
import { jest } from '@jest/globals';

async function load(zodPackage, zodEntry, ourEntry) {
  jest.resetModules();
  const actual = await import(zodPackage + zodEntry);
  if (zodPackage !== 'zod') jest.unstable_mockModule(`zod${zodEntry}`, () => actual);
  return { z: actual, schemas: await import(ourEntry) };
}

const FLAVOURS = [
  ['classic', await load('zod', '', './index.js')],
  ['mini', await load('zod', '/mini', './mini.js')],
  ['oldest classic', await load('zod-oldest', '', './index.js')],
  ['oldest mini', await load('zod-oldest', '/mini', './mini.js')],
];

const KINDS = [
  ['taiwanId', 'personal', 'A123456789'],
  ['businessNumber', 'business', '04595252'],
  ['mobileBarcode', 'mobile-barcode', '/AB-12+.'],
  ['donationCode', 'donation-code', '0012345'],
  ['citizenCertificate', 'citizen-certificate', 'AB12345678901234'],
];

const widen = (char) => String.fromCharCode(char.charCodeAt(0) + 0xfee0);
const spellings = (text) =>
  fc
    .tuple(
      ...[...text].flatMap((char) => [
        fc.constantFrom(char, char.toLowerCase(), widen(char), widen(char.toLowerCase())),
        fc.constantFrom('', '', ' ', '\u3000', '\u200b', '\n', '\u{e0020}', text[0] === '/' ? '' : '－'),
      ]),
    )
    .map((pieces) => pieces.join(''));

describe.each(FLAVOURS)('%s', (_, { z, schemas }) => {
  const { taiwanId } = schemas;
  const issuesOf = (schema, value) => z.safeParse(schema, value, { reportInput: true }).error?.issues;

  test('is built on this zod', () => {
    expect(taiwanId()._zod.version).toEqual(z.string()._zod.version);
  });

  describe.each(KINDS)('%s', (name, kind, good) => {
    const make = schemas[name];

    test('accepts what people type, and so does its input pattern', () => {
      const schema = make();
      const [input, output] = ['input', 'output'].map((io) => z.toJSONSchema(schema, { io }));
      expect([input.type, output.type]).toEqual(['string', 'string']);
      for (const flags of ['', 'u']) {
        fc.assert(
          fc.property(spellings(good), (typed) => {
            expect(schema.parse(typed)).toBe(good);
            expect(typed).toMatch(new RegExp(input.pattern, flags));
          }),
          { numRuns: 30 },
        );
        expect([good, ` ${good}`].map((text) => new RegExp(output.pattern, flags).test(text))).toEqual([
          true,
          false,
        ]);
        expect(`${good}12345`).not.toMatch(new RegExp(input.pattern, flags));
      }
    });

    test('takes only canonical text when normalize is off', () => {
      const schema = make({ normalize: false });
      expect(issuesOf(schema, ` ${good}`)).toHaveLength(1);
      expect(z.toJSONSchema(schema, { io: 'input' })).toEqual(z.toJSONSchema(schema));
    });

    test.each([
      [12345678, 'invalid-type'],
      [undefined, 'invalid-type'],
      ['', 'invalid-length'],
      [`${good}1`, 'invalid-length'],
      [`${good.slice(0, -1)}?`, 'invalid-char'],
    ])('%j gives one localised issue without the input', (value, code) => {
      const issues = issuesOf(
        z.object({ field: make({ locale: zhTW }) }),
        value === undefined ? {} : { field: value },
      );
      expect(issues).toMatchObject([{ path: ['field'], params: { code } }]);
      expect(issues[0].message).toBe(zhTW.formatIssue(issues[0].params, kind));
      expect(JSON.stringify(issues)).not.toContain(good.slice(0, -1));
    });
  });

  test('chains, nests and is a Standard Schema', () => {
    const form = z.object({ spouse: z.optional(taiwanId()), members: z.array(z.object({ id: taiwanId() })) });
    expect(form.parse({ members: [{ id: ' a123456789 ' }] })).toEqual({ members: [{ id: 'A123456789' }] });
    expect(z.toJSONSchema(form, { io: 'input' }).required).toEqual(['members']);
    expect(taiwanId()['~standard'].validate('Ａ１２３４５６７８９')).toEqual({ value: 'A123456789' });
    expect(taiwanId()['~standard'].validate('A1').issues).toHaveLength(1);
  });

  // z.encode came with zod 4.1.
  if (z.encode) {
    test('encodes', () => {
      expect(z.encode(z.object({ id: taiwanId() }), { id: 'A123456789' })).toEqual({ id: 'A123456789' });
      expect(z.safeEncode(taiwanId(), 'A123456780').error.issues).toHaveLength(1);
    });
  }

  const AGENCY = 'national-immigration-agency';
  const OFFICE = 'household-registration-office';
  test.each([
    [{}, 'ab23456789', { reason: 'legacy' }],
    [{ issuer: OFFICE }, 'A800000014', { reason: 'issuer', issuer: AGENCY }],
    [{ issuer: AGENCY }, 'A123456789', { reason: 'issuer', issuer: OFFICE }],
    [{ categories: ['mainland'] }, 'A800000014', { reason: 'category', category: 'foreign-or-stateless' }],
    [{ categories: ['mainland'], legacy: true }, 'AB23456789', { reason: 'category', category: undefined }],
  ])('%j says why it excludes %s', (options, value, exclusion) => {
    const [{ params, message }, ...others] = issuesOf(taiwanId(options), value);
    expect([params, message, others]).toEqual([{ code: 'not-allowed' }, en.formatExclusion(exclusion), []]);
  });

  test.each([
    [{ legacy: true }, 'AB23456789'],
    [{ categories: ['mainland'] }, 'A890000011'],
    [{ categories: ['mainland'] }, 'A123456789'],
    [{ legacy: true, categories: ['foreign-or-stateless'] }, 'AC00000003'],
    [{ legacy: true, categories: Object.keys(en.residentCategories).slice(1) }, 'AB23456789'],
  ])('%j accepts %s', (options, value) => {
    expect(taiwanId(options).parse(value)).toBe(value);
    expect(value).toMatch(new RegExp(z.toJSONSchema(taiwanId(options)).pattern));
  });

  test('passes on the business rule and a custom message, and refuses misspelt options', () => {
    expect(issuesOf(schemas.businessNumber({ rule: 'pre-2023', error: 'No.' }), '04595252')).toMatchObject([
      { message: 'No.' },
    ]);
    const schema = taiwanId({ error: (issue) => (issue.code === 'not-allowed' ? 'Call us.' : undefined) });
    expect(issuesOf(schema, 'AB23456789')[0].message).toBe('Call us.');
    expect(issuesOf(schema, 'A123456780')[0].message).toBe(en.formatIssue({ code: 'invalid-checksum' }));
    expect(() => taiwanId({ issuer: 'nia' })).toThrow('issuer must be');
    expect(() => taiwanId({ categories: 'mainland' })).toThrow('categories must be');
  });
});
