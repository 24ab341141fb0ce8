import { CASES } from './cases.js';
import { outcomes } from './outcome.js';

test.each(CASES)('%s', async (_, given, expected) => {
  expect(await outcomes(given)).toMatchObject(expected);
});
