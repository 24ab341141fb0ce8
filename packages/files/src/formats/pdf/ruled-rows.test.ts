import { rowsWithDetail } from './ruled-rows.js';

const SIDE = 64;
const hasDetail = (isDark) => {
  const data = Uint8Array.from({ length: SIDE * SIDE }, (_, at) =>
    isDark(at % SIDE, Math.floor(at / SIDE)) ? 0 : 0xff,
  );
  return rowsWithDetail({ width: SIDE, height: SIDE, channels: 1, data }).includes(1);
};

test.each([
  [1, false],
  [4, false],
  [5, true],
  [11, true],
  [12, false],
])('whether a stripe of %i pixels is detail, across or down and wherever it starts: %s', (size, expected) => {
  for (let start = 20; start < 24; start++) {
    const isIn = (at) => at >= start && at < start + size;
    expect([hasDetail((x) => isIn(x)), hasDetail((_, y) => isIn(y))]).toEqual([expected, expected]);
  }
});
