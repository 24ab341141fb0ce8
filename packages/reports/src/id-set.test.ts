import { generateMany } from '@taiwan-id/core/generate';
import { IdSet } from './id-set.js';

test('counts each number once, before and after it turns to bits', () => {
  const set = new IdSet();
  const ids = [...generateMany({ count: 30_000, seed: 1, unique: true, region: 'A' })];
  for (const id of [...ids, ...ids]) set.add(id);
  expect(set.size).toBe(30_000);
});
