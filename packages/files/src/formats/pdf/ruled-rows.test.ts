import { rowsWithDetail } from './ruled-rows.js';

const SIDE = 96;

/** `#` is black, `+` is grey, and the stripes end before the page does. */
function hasDetail(stripes, start, isAcross) {
  const data = Uint8Array.from({ length: SIDE * SIDE }, (_, at) => {
    const [x, y] = [at % SIDE, Math.floor(at / SIDE)];
    const [across, along] = isAcross ? [x, y] : [y, x];
    return (
      { '#': 0, '+': 0xdd }[along >= 30 || stripes.includes('+') ? stripes[across - start] : ' '] ?? 0xff
    );
  });
  return rowsWithDetail({ width: SIDE, height: SIDE, channels: 1, data }).includes(1);
}

test.each([
  ['#', false],
  ['####', false],
  ['#           #', false],
  ['#+++++++++++++++#', false],
  ['#####', true],
  ['#          #', true],
  ['################', true],
  ['++++++++++++++++', true],
])('whether "%s" is detail, across or down and wherever it starts: %s', (stripes, expected) => {
  for (let start = 20; start < 24; start++)
    expect([true, false].map((isAcross) => hasDetail(stripes, start, isAcross))).toEqual([
      expected,
      expected,
    ]);
});

test('the place where a smoothed line ends at another is no detail', () => {
  const data = new Uint8Array(SIDE * SIDE).fill(0xff);
  for (let row = 0; row < SIDE; row++) data.set([0x98, 0xe0], row * SIDE + 40);
  data.fill(0x80, 50 * SIDE, 50 * SIDE + 41);
  expect(rowsWithDetail({ width: SIDE, height: SIDE, channels: 1, data })).not.toContain(1);
});
