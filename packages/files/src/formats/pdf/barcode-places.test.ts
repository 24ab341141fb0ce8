import { findBarcodeRegions } from './barcode-places.js';

const SIDE = 512;
const bandsIn = (toneAt) => {
  const data = Uint8Array.from({ length: SIDE * SIDE }, (_, at) => toneAt(at % SIDE, Math.floor(at / SIDE)));
  return findBarcodeRegions({ width: SIDE, height: SIDE, channels: 1, data }).bands;
};
/** As a roster of 40 rows to a page has them. */
const table = (x, y) => (y % 19 === 1 || y % 19 === 2 || x % 101 === 1 || x % 101 === 2 ? 0 : 0xff);

test.each([
  ['plain', table],
  ['shaded', (x, y) => Math.min(table(x, y), (y + 37) % 38 < 19 ? 0xdd : 0xff)],
])('a %s table with close rows needs no search', (_, toneAt) => {
  expect(bandsIn(toneAt)).toEqual([]);
});

test.each([
  ['pale bars', (x) => (x % 4 < 2 ? 0xe0 : 0xff)],
  ['bars that have blurred to a mottled grey', (x) => (x % 3 ? 0xb0 : 0xb8)],
  ['wide bars', (x) => (x % 20 < 10 ? 0x90 : 0xff)],
  ['bars that lie on their side', (x, y) => (y % 4 < 2 ? 0xe0 : 0xff)],
])('%s in such a table are searched, with only the rows around them', (_, toneAt) => {
  // They fill a cell from side to side and from top to bottom, so that their outline is no detail.
  const isInCell = (x, y) => x > 103 && x < 203 && y > 249 && y < 267;
  const bands = bandsIn((x, y) => (isInCell(x, y) ? toneAt(x, y) : table(x, y)));
  expect(bands).toEqual([{ from: expect.any(Number), to: expect.any(Number) }]);
  expect([bands[0].from > 0, bands[0].from < 249, bands[0].to > 267, bands[0].to < SIDE]).not.toContain(
    false,
  );
});

test.each([
  ['under', (y) => y < 256, 300],
  ['over', (y) => y >= 256, 200],
])('a code that is too pale to be busy is searched just %s a table', (_, isInTable, top) => {
  const isBar = (x, y) => x > 100 && x < 200 && x % 4 < 2 && y >= top && y < top + 12;
  const bands = bandsIn((x, y) => (isInTable(y) ? table(x, (y + 12) % 16) : isBar(x, y) ? 0xe0 : 0xff));
  expect(bands.filter(({ from, to }) => from <= top && to >= top + 12)).toHaveLength(1);
});
