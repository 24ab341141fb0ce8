import { jest } from '@jest/globals';
import { closingIterator } from './closing-iterator.js';

test("an iterator is watched only once it has started, since until then its input is the caller's", async () => {
  const register = jest.spyOn(FinalizationRegistry.prototype, 'register');
  const step = async () => ({ done: true });
  const items = closingIterator(step, step);
  expect(register).toHaveBeenCalledTimes(0);
  await items.next();
  await items.next();
  expect(register).toHaveBeenCalledTimes(1);
});
