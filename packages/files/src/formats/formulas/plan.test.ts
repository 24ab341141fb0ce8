// What a plan tells the editor of an .xls, which no .xlsx or .ods shows, and how much work it takes.
import { MaskedAddresses } from '../../document/addresses.js';
import { WorkbookCells } from './cells.js';
import { parseFormula } from './parse.js';
import { planFormulas } from './plan.js';
import { Names } from './references.js';

const A = 'A123456789';

let evaluations = 0;

/** Plans a column of cells, each of which may have a formula. */
async function plan(...column) {
  const meter = { pace: () => undefined };
  const masker = {
    splitDigits: { count: 0 },
    addresses: new MaskedAddresses(),
    findRedactions: ({ runs: [run] }) =>
      run.text === A ? [{ id: A, spans: [{ run, from: 0, to: 10 }] }] : [],
  };
  const cells = new WorkbookCells(meter);
  for (const [index, { formula, ...rest }] of column.entries()) {
    const at = { sheet: 0, line: index + 1, column: 1 };
    const read = () => (evaluations++, parseFormula(formula, { syntax: 'excel', names: new Names(), at }));
    cells.add({ ...at, ...rest, formula: formula && { read } });
  }
  const { frozen } = await planFormulas(cells, undefined, masker, meter);
  return {
    frozen: frozen.map(({ cell, text, usesMasked }) => [cell.line, text, usesMasked]),
    hasSplitDigits: masker.splitDigits.count > 0,
  };
}

test('a masked result counts as split digits, which a preview may show', async () => {
  expect(await plan({ text: A }, { formula: 'RIGHT(A1,4)', text: '6789' })).toEqual({
    frozen: [[2, '****', true]],
    hasSplitDigits: true,
  });
});

test('so does a typed column of hidden digits', async () => {
  expect(await plan({ text: A }, { text: '6789', line: 1, column: 2 })).toEqual({
    frozen: [[1, '****', true]],
    hasSplitDigits: true,
  });
});

test('a number that is joined from unmasked cells is told from one that is copied', async () => {
  const halves = [{ text: 'A1234' }, { text: '56789' }];
  expect(await plan(...halves, { formula: 'A1&A2', text: A }, { formula: 'A3', text: A })).toEqual({
    frozen: [
      [3, 'A12345****', false],
      [4, 'A12345****', true],
    ],
    hasSplitDigits: false,
  });
});

test('taint passes through a 0 that stands for a text, and that formula stays', async () => {
  const { frozen } = await plan(
    { text: A },
    { formula: 'TRIM(A1)', text: '0', isNumber: true, placeholderFor: 'text' },
    { formula: 'VALUE(RIGHT(A2,4))', text: '6789', isNumber: true },
  );
  expect(frozen).toEqual([[3, '****', true]]);
});

test("a fault in our parser is thrown, and is not taken for a formula that can't be parsed", async () => {
  const fault = new Error('ours');
  const formula = {
    toString() {
      throw fault;
    },
  };
  await expect(plan({ text: A }, { formula, text: '1' })).rejects.toBe(fault);
});

describe('a chain of formulas that starts from a hidden digit', () => {
  const lines = Array.from({ length: 500 }, (_, at) => at + 2);
  const ORDERS = {
    down: lines,
    up: lines.toReversed(),
    'to and fro': lines.map((_, at) => lines.at(at % 2 ? -(at + 1) / 2 : at / 2)),
  };

  test.each([
    ['down', 'SUM(A#:B#)'],
    ['up', 'SUM(A#:B#)'],
    ['to and fro', 'SUM(A#:B#)'],
    ['to and fro', 'A#+1'],
    ['down', 'INDEX(A:A,#)+1'],
    ['up', 'INDEX(A:A,#)+1'],
  ])('and runs %s by %s takes a few evaluations for each', async (order, step) => {
    const column = [{ text: A }];
    ORDERS[order].forEach((line, at, all) => {
      const formula = at === 0 ? 'VALUE(RIGHT(A1,1))' : step.replaceAll('#', all[at - 1]);
      column[line - 1] = { formula, text: String(9 + at), isNumber: true };
    });
    evaluations = 0;
    const { frozen } = await plan(...column);
    expect(frozen.filter(([, text]) => /^\*+$/.test(text))).toHaveLength(lines.length);
    expect(evaluations).toBeLessThanOrEqual(5 * lines.length);
  });
});

test("a lookup has the marks of the cell with its text in its own area, and no other's", async () => {
  const { frozen } = await plan(
    { text: A },
    { formula: 'RIGHT(A1,2)', text: '89' },
    { formula: 'MID(A1,7,1)', text: '6' },
    { formula: 'MID(A1,8,1)', text: '7' },
    { formula: 'MID(A1,6,2)', text: '56' },
    { text: '89' },
    { formula: 'LOOKUP(RAND(),A3:A6)', text: '89' },
    { formula: 'LOOKUP(RAND(),A3:A6)', text: '7' },
    { formula: 'MID(A1,9,1)', text: '8' },
    { formula: 'MID(A1,7,1)', text: '6' },
    { formula: 'LOOKUP(RAND(),A9:A10)', text: '6' },
  );
  const results = new Map(frozen.map(([line, text]) => [line, text]));
  expect([7, 8, 11].map((line) => results.get(line))).toEqual([undefined, '*', '*']);
});

test("a number in one formula is known to an earlier one that can't be parsed", async () => {
  const { frozen } = await plan({ formula: '(', text: '6789' }, { formula: `RIGHT("${A}",4)`, text: '6789' });
  expect(frozen.map(([, text]) => text)).toEqual(['****', '****']);
});
