import { parseFormula } from './parse.js';
import { Names } from './references.js';
import { WrittenFormulas } from './written.js';

test('formulas that are filled down are kept once, and each is read as it is written', () => {
  const [names, texts] = [
    new Names(),
    ['B1+$B$1', 'B2+$B$1', 'B3+$B$1', 'B3+$B$1', 'LOG10(B5)', 'LOG10(B6)'],
  ];
  const [written, at] = [new WrittenFormulas(names), (index) => ({ sheet: 0, line: index + 1, column: 1 })];
  const formulas = texts.map((text, index) => written.plain(text, 'excel', at(index)));
  expect(formulas.map((formula) => formulas.indexOf(formula))).toEqual([0, 0, 0, 3, 4, 5]);
  expect(formulas.map((formula, index) => formula.read(at(index)))).toEqual(
    texts.map((text, index) => parseFormula(text, { syntax: 'excel', names, at: at(index) })),
  );
});
