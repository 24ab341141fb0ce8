import { basename } from 'node:path';
import { folderWith } from '../../../test/folder.js';
import { approvedBy } from './approved.js';
import { unmatchedExcludes, walkAll } from './walk.js';

const folderOf = (names) => folderWith(Object.fromEntries(names.map((name) => [name, ''])));
const left = async (path, exclude) =>
  [...(await walkAll([path()], { exclude }))].map(({ name }) => basename(name));

describe('a pattern with a set and plain brackets', () => {
  const NAMES = ['[機密]a2023.docx', '[機密]a2025.docx', '密2024.docx'];

  test.each([
    ['[機密]*202[34].docx', ['[機密]a2025.docx']],
    ['./[機密]*', ['密2024.docx']],
    ['ROOT/[機密]*', ['密2024.docx']],
    ['\\[機密\\]*202[34].docx', ['[機密]a2025.docx', '密2024.docx']],
  ])('%s leaves %j', async (line, names) => {
    const path = folderOf(NAMES);
    expect(await left(path, [line.replace('ROOT', path())])).toEqual(names);
  });

  test('matches every mix of eight pairs', async () => {
    const pairs = [...'abcdefgh'].map((letter) => `[${letter}]`);
    const nameOf = (mix) => pairs.map((pair, at) => ((mix >> at) & 1 ? pair : pair[1])).join('');
    const path = folderOf([...Array.from({ length: 256 }, (_, mix) => nameOf(mix)), 'other']);
    expect(await left(path, [pairs.join('')])).toEqual(['other']);
  });

  test.each([
    ['two sets among a dozen plain pairs', `${'[ab]'.repeat(12)}[12]-[34]`, `${'[ab]'.repeat(12)}1-4`],
    ['a set among sixty plain pairs', `${'[a]'.repeat(60)}[12]`, `${'[a]'.repeat(60)}2`],
    ['a plain pair among a dozen sets', `[機密]${'[0-9]'.repeat(12)}`, '[機密]202401011200'],
  ])('matches with %s', async (_, line, name) => {
    expect(await left(folderOf([name, 'other']), [line])).toEqual(['other']);
  });

  test('brings nothing back after a "!", and is said to match nothing', async () => {
    const [path, line] = [folderOf(['[公開]2023薪資.txt']), '![公開][2024]*'];
    expect(await left(path, ['*', line])).toEqual([]);
    expect(await unmatchedExcludes(path(), ['*', line])).toEqual([line]);
  });

  test('keeps nothing', async () => {
    const [path, line] = [folderOf(['[公開]2023薪資.png']), '[公開][2024]*'];
    const all = [...(await walkAll([path()], {}))];
    expect(approvedBy([line], path(), all)).toEqual({ names: new Set(), unmatched: [line] });
  });
});
