import fc from 'fast-check';
import { countChanged } from './check.js';

/** The rule, a pixel at a time. */
function plainCount(old, { width, data }, masks) {
  const around = (pixels, at, steps) =>
    steps.flatMap((row) => steps.flatMap((column) => pixels[at + row * width + column] ?? []));
  const isLike = (value, pixels, at) => {
    const others = around(pixels, at, [-1, 0, 1]);
    return value >= Math.min(...others) - 72 && value <= Math.max(...others) + 72;
  };
  const mean = (pixels, at) => {
    const values = around(pixels, at, [-2, -1, 0, 1, 2]);
    return values.reduce((sum, value) => sum + value) / values.length;
  };
  const isMasked = (x, y) =>
    masks.some((box) => x >= box.left - 1 && x <= box.right + 1 && y >= box.bottom - 1 && y <= box.top + 1);
  return [...data.keys()].filter(
    (at) =>
      Math.abs(data[at] - old[at]) > 72 &&
      !isMasked(at % width, Math.floor(at / width)) &&
      !(isLike(data[at], old, at) && isLike(old[at], data, at)) &&
      Math.abs(mean(old, at) - mean(data, at)) > 32,
  ).length;
}

const place = fc.integer({ min: -12, max: 60 }).map((quarters) => quarters / 4);
const box = fc.tuple(place, place, fc.nat(16), fc.nat(16)).map(([left, bottom, width, height]) => ({
  left,
  bottom,
  right: left + width / 4,
  top: bottom + height / 4,
}));
const marks = fc.array(fc.tuple(box, fc.constantFrom(0, 0, 120, 200)), { maxLength: 2 });

test('changed pixels are counted as the plain rule counts them, up to one too many', () => {
  const side = fc.integer({ min: 1, max: 13 });
  fc.assert(
    fc.property(
      side,
      side,
      marks,
      marks,
      fc.array(box, { maxLength: 3 }),
      (width, height, both, added, masks) => {
        const draw = (all) =>
          Uint8Array.from({ length: width * height }, (_, at) => {
            const [x, y] = [at % width, Math.floor(at / width)];
            return all.find(([b]) => x >= b.left && x <= b.right && y >= b.bottom && y <= b.top)?.[1] ?? 0xff;
          });
        const [old, bitmap] = [draw(both), { width, height, channels: 1, data: draw([...added, ...both]) }];
        expect(countChanged(old, bitmap, masks)).toBe(Math.min(plainCount(old, bitmap, masks), 3));
      },
    ),
    { numRuns: 3000 },
  );
});
