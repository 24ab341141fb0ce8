import { conceal, concealed } from './conceal.js';
import { FileTally } from './inventory.js';

const [A, MASKED] = ['A123456789', 'A12345****'];
const MATCH = { type: 'match', id: A, file: `${A}.zip`, inside: [`${A}.xlsx`], sheet: A, line: 1, column: 1 };

test('every shape that a scan can find is masked', () => {
  expect(conceal(`AB23456789 A-123456789 00${A}00`)).toBe('AB2345**** A-12345**** 00A12345****00');
});

test('a look-alike is masked only where mistyped numbers were asked for', () => {
  expect([conceal('A123456780'), conceal('A123456780', true)]).toEqual(['A123456780', MASKED]);
});

test('a date after a word is no look-alike', () => {
  expect(conceal('IMG20240101 G20240101 IMG20241301', true)).toBe('IMG20240101 G2024**** IMG2024****');
});

test('a record has its number, its file, its entries and its sheet masked', () => {
  expect(concealed(MATCH)).toEqual({
    ...MATCH,
    id: MASKED,
    file: `${MASKED}.zip`,
    inside: [`${MASKED}.xlsx`],
    sheet: MASKED,
  });
});

test("the inventory's line holds no whole number", () => {
  const tally = new FileTally(MATCH.file);
  tally.add(MATCH);
  tally.add({ type: 'skipped', file: MATCH.file, inside: MATCH.inside, code: 'password', format: 'zip' });
  expect(tally.line()).toMatchObject({
    file: `${MASKED}.zip`,
    sample: MASKED,
    skipped: [{ inside: [`${MASKED}.xlsx`] }],
  });
});
