import fc from 'fast-check';
import { CellIndex } from './cell-index.js';
import { areaContains } from './expression.js';

const place = fc.integer({ min: 1, max: 6 });
const span = fc
  .tuple(place, fc.oneof(place, fc.constant(Infinity)))
  .map((ends) => ends.sort((one, other) => one - other));
const cells = fc.uniqueArray(fc.record({ sheet: place, line: place, column: place, flags: fc.nat(3) }), {
  selector: ({ sheet, line, column }) => [sheet, line, column].join(),
  maxLength: 70,
  size: 'max',
});

test('it finds the cells that a look at each one does', () => {
  fc.assert(
    fc.property(cells, span, span, span, (all, [firstSheet, lastSheet], [top, bottom], [left, right]) => {
      const [index, area, found] = [
        new CellIndex(all),
        { firstSheet, lastSheet, top, bottom, left, right },
        new Set(),
      ];
      for (const flag of [1, 2]) for (const cell of all) index.set(cell, flag, true);
      for (const flag of [1, 2]) for (const cell of all) index.set(cell, flag, (cell.flags & flag) > 0);
      index.find(area, 2, (cell) => !found.add(cell));
      expect(found).toEqual(new Set(all.filter((cell) => cell.flags & 2 && areaContains(area, cell))));
      expect(all.map((cell) => index.at(cell))).toEqual(all);
    }),
    { numRuns: 300 },
  );
});
