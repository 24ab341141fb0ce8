import { symlinkSync } from 'node:fs';
import { sep } from 'node:path';
import { cli, folderWith } from '../../test/harness.js';
import { expandWildcards } from './wildcards.js';

const NAMES = ['a.log', 'B (1).LOG', 'README', '[x]/c.log', '一/d.log', '一/二/e.log', '一/二/f.txt'];
const path = folderWith(Object.fromEntries(NAMES.map((name) => [name, 'A123456789'])));
const expand = (pattern, root = path()) =>
  expandWildcards(`${root}/${pattern}`).map((each) => each.slice(root.length + 1).replaceAll(sep, '/'));

test.each([
  ['*.log', ['B (1).LOG', 'a.log']],
  ['? (1).*', ['B (1).LOG']],
  ['R*.*', ['README']],
  ['*/*.log', ['[x]/c.log', '一/d.log']],
  ['*\\d.log', ['一/d.log']],
  ['[x]/*', ['[x]/c.log']],
  ['*/', ['[x]/', '一/']],
  ['一/**/*.log', ['一/d.log', '一/二/e.log']],
  ['一/**/*', ['一/d.log', '一/二']],
  ['一/**/', ['一/']],
  ['**/**/f.txt', ['一/二/f.txt']],
  ['*/*.pdf', ['*/*.pdf']],
  ['missing/*', ['missing/*']],
])('%s gives %j', (pattern, paths) => {
  expect(expand(pattern)).toEqual(paths);
});

(sep === '/' ? test : test.skip)('what cannot be listed is kept, so that its fault is told', () => {
  const looped = folderWith({ 'a/x.log': '' });
  symlinkSync('b', looped('b'));
  expect(expand('*/*.log', looped())).toEqual(['a/x.log', 'b/']);
  expect(expand('*/x.log', looped())).toEqual(['a/x.log', 'b/x.log']);
});

test('only on Windows are they expanded, and one with no match is an error', async () => {
  expect((await cli(['scan', path('*.log')], '', { isWindows: true })).stderr).toContain('2 numbers found');
  expect((await cli(['scan', path('*.pdf')], '', { isWindows: true })).status).toBe(2);
  expect((await cli(['scan', path('*.log')])).status).toBe(2);
});
