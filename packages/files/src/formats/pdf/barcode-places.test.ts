import { barcode } from '../../../test/barcodes.js';
import { findBarcodeRegions } from './barcode-places.js';

const SIDE = 256;
const bandsIn = (isDark) => {
  const data = Uint8Array.from({ length: SIDE * SIDE }, (_, at) =>
    isDark(at % SIDE, Math.floor(at / SIDE)) ? 0 : 0xff,
  );
  return findBarcodeRegions({ width: SIDE, height: SIDE, channels: 1, data }).bands;
};
/** As a roster of 40 rows to a page has them. */
const isRule = (x, y) => y % 19 < 2 || x % 101 < 2;

test.each([
  ['close rows', isRule],
  ['dotted lines', (x, y) => (y % 19 === 0 || x % 101 === 0) && (x + y) % 2 === 0],
  ['a few ticks side by side', (x, y) => x % 4 === 1 && x % 32 < 16 && y % 32 < 4],
  ['a few ticks one above another', (x, y) => y % 4 === 1 && y % 32 < 16 && x % 32 < 4],
])('a table with %s needs no search', (_, isDark) => {
  expect(bandsIn(isDark)).toEqual([]);
});

test.each([
  ['wide bars', (x) => (x + 4) % 16 < 8],
  ['thin bars, with the widest spaces that a code has', (x) => x % 14 < 2],
  ['fine bars of which only a few are dark enough', (x) => x % 7 === 0],
])('%s are searched', (_, isDark) => {
  expect(bandsIn((x, y) => y >= 96 && y < 128 && isDark(x, y))).not.toEqual([]);
});

test.each([
  ['by itself', () => false],
  ['in a table', (x, y) => isRule(x, y) && Math.hypot(x - 135, y - 135) > 12],
])('a Data Matrix of under 4 mm is searched, %s', async (_, isOtherwiseDark) => {
  const { symbol } = await barcode('A123456789', 'DataMatrix', { withQuietZones: false });
  const isModule = (x, y) => x >= 0 && x < symbol.width && symbol.data[y * symbol.width + x] === 0;
  // It lies over the corner of four tiles.
  const [band] = bandsIn((x, y) => isModule(x - 124, y - 124) || isOtherwiseDark(x, y));
  expect([band.from <= 124, band.to >= 124 + symbol.height]).toEqual([true, true]);
});
