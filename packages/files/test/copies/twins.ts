// Twins are two files that differ only in their numbers' hidden digits. A real writer makes them, and its reader must
// find their copies the same, and unchanged except for the masks. No free program writes .msg, so only the fuzz test
// and unit tests judge those copies.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isValid } from '@taiwan-id/core';
import { generate } from '@taiwan-id/core/generate';
import fc from 'fast-check';

const completed = (start) => [...'0123456789'].map((digit) => start + digit).find((id) => isValid(id));
const ending = (start, serial) => completed(start + String(serial % 1000).padStart(3, '0'));

/** Three people's numbers in each twin, and as they are masked. The first two mask alike. */
export const people = fc
  .tuple(fc.noBias(fc.nat()), fc.noBias(fc.nat(999)), fc.noBias(fc.integer({ min: 1, max: 999 })))
  .map(([seed, serial, apart]) => {
    const starts = [seed, seed, seed + 1].map((each) => generate({ seed: each }).slice(0, 6));
    const twin = (first) => starts.map((start, index) => ending(start, first + index * 137));
    return { twins: [twin(serial), twin(serial + apart)], masked: starts.map((start) => `${start}****`) };
  });

/** A writer takes seconds to start, so all of a property's cases are drawn first and written at once. */
export const casesOf = (arbitrary, count) => fc.sample(arbitrary, Number(process.env.RUNS ?? count));

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'taiwan-id-copies-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}
