// The built package, since a thread cannot load TypeScript. A thread makes its pseudonymizer anew, from the key.
import { readFileSync } from 'node:fs';
import { pseudonymizer } from '../dist/index.js';
import { redactFolder, redactOnThread } from '../dist/node.js';
import { collect } from './collect.js';
import { redacted } from './documents.js';
import { fixture } from './fixture.js';
import { folderWith } from './folder.js';

const replace = pseudonymizer('k'.repeat(100), { sameLength: true });
/** A long token does not fit in it. */
const letter = fixture('letter.doc');

test('a thread gives the same tokens of ten characters', async () => {
  const copy = Buffer.concat(await collect(redactOnThread(letter, { replace })));
  expect(copy.equals(await redacted(letter, { replace }))).toBe(true);
});

test("so does a folder's copy, for short files and long ones", async () => {
  const log = (id) => `${'a line\n'.repeat(20_000)}${id}\n`;
  const path = folderWith({ 'in/a.doc': letter, 'in/b.log': log('A123456789'), 'in/c.txt': 'A123456789' });
  await collect(redactFolder(path('in'), path('out'), { replace }));
  expect(readFileSync(path('out/a.doc')).equals(await redacted(letter, { replace }))).toBe(true);
  expect(readFileSync(path('out/b.log'), 'utf8')).toBe(log('ID-xbugcde'));
  expect(readFileSync(path('out/c.txt'), 'utf8')).toBe('ID-xbugcde');
});
