import { isValid } from '@taiwan-id/core';
import { generateMany } from '@taiwan-id/core/generate';

export const OLD = [...generateMany({ kind: 'legacy', seed: 41, count: 40 })];
export const NEW = [...generateMany({ seed: 41, count: 40 })];

/** A run of invoice numbers, of which one in ten is valid. The first is. */
export function invoices(count) {
  const all = Array.from({ length: count + 10 }, (_, at) => `AB${23456780 + at}`);
  const first = all.findIndex((each) => isValid(each, { legacy: true }));
  return all.slice(first, first + count);
}

/** A record of a bank's salary file, in which the account number touches the ID. */
export const bankRecord = (id, at = 0) =>
  `2000629815 0130000000000001111${String(at).padStart(4, '0')}${id}  9999`;
