// What the page shows is what it gives.
import { rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { docx, entriesOf, run } from '../../files/test/documents.js';
import { leftIn, partsOf } from '../../files/test/parts.js';
import { png } from '../../files/test/picture.js';
import { workbook, zip } from '../../files/test/workbook.js';
import { choose, drop, expectAccessible, folderWith, open, save } from './browser.js';

const [A, B, OLD, MISTYPED] = ['A123456789', 'A800000014', 'AB23456789', 'A123456780'];
const PLANTED = [A, B, OLD, MISTYPED];

/** The planted numbers in a download's name, and in the names and bytes of all that other libraries unpack from it. */
function plantedIn({ name, bytes }) {
  return leftIn(
    Buffer.concat(partsOf(bytes, name).flatMap(([path, part]) => [Buffer.from(path), part])),
    PLANTED,
  );
}

/** The zip's files, apart from its record. */
async function zipped(inRecord = /masked/) {
  const { 'record.csv': record, ...files } = entriesOf((await save('Download all')).bytes);
  expect(record).toMatch(inRecord);
  return files;
}

/** Each write has a date of its own, however coarse the disk's clock is. */
let seconds = 1e9;
function write(path, content, date = ++seconds) {
  writeFileSync(path, content);
  utimesSync(path, date, date);
}

describe('a number that is shown masked', () => {
  test('is in no name and no byte of any download', async () => {
    const page = await open('scan');
    const letter = docx(`<w:p>${run(`ID ${A.slice(0, 4)}`)}${run(`${A.slice(4)}, ${MISTYPED}`)}</w:p>`);
    const names = [A, `x${B}y`, OLD, MISTYPED, `scan${MISTYPED}`, `${MISTYPED}x`];
    const files = names.flatMap((name) => [
      [`${name}/${name}.txt`, A],
      [`clean ${name}.txt`, 'nothing'],
      [`${name}.png`, png(200, 200)],
    ]);
    const inner = Object.fromEntries(names.slice(0, 4).map((name) => [`${name}/${name}.docx`, letter]));
    const archive = zip({ ...inner, 'more.zip': zip(inner), 'a.xlsx': workbook({ [B]: [[A]] }) });
    expect(plantedIn({ name: '', bytes: archive })).toEqual(PLANTED);
    await choose('Choose a folder', folderWith({ ...Object.fromEntries(files), 'a.zip': archive }));
    await page.locator('summary', { hasText: 'site/scanA12345****/' }).click();
    await page.locator('.matches').waitFor();
    expect(leftIn(await page.locator('.result').textContent(), PLANTED)).toEqual([]);
    expect(await page.locator('.stays').allTextContents()).toEqual([]);

    const all = await save('Download all');
    expect(Object.keys(entriesOf(all.bytes))).toEqual(expect.arrayContaining(['site/a.zip', 'record.csv']));
    const downloads = [all, await save('Download a masked copy'), await save('Download the inventory')];
    await page.getByLabel('I have looked').check();
    downloads.push(await save('Download all'));
    expect(downloads.map(plantedIn)).toEqual([[], [], [], []]);
  });

  test.each([
    [OLD, OLD, 'Take every number in the old resident format'],
    [B, `x${B}y`, 'Take every number joined'],
    [MISTYPED, MISTYPED, 'Also take numbers that look mistyped'],
  ])('is said to stay, at its file, until its box is ticked: %s', async (id, written, box) => {
    const page = await open('scan');
    await page.getByLabel(box).uncheck();
    await choose('Choose files', { 'a.txt': `${A} and ${written}`, 'b.txt': written, 'c.txt': A });
    await page.locator('summary', { hasText: 'a.txt' }).click();
    expect(await page.locator('.matches').textContent()).toContain(`${id.slice(0, 6)}****`);
    for (const file of [page.locator('summary', { hasText: 'a.txt' }), page.locator('#clean li')])
      expect(await file.textContent()).toMatch(new RegExp(`keeps 1 possible ID whole.*tick “${box}`));
    expect(await page.locator('.stays').count()).toBe(2);
    expect(plantedIn(await save('Download all'))).toEqual([id]);

    await page.getByLabel(box).check();
    await page.getByText('3 files to mend').waitFor();
    expect(await page.locator('.stays').count()).toBe(0);
    expect(plantedIn(await save('Download all'))).toEqual([]);
  });

  test("is said to stay in an entry's or a sheet's name that no box takes", async () => {
    const page = await open('scan');
    await choose('Choose files', {
      'a.zip': zip({ [`scan${MISTYPED}.txt`]: A }),
      'b.xlsx': workbook({ [`list${MISTYPED}`]: [[A]] }),
      'c.zip': zip({ [`photo${MISTYPED}.png`]: png(200, 200) }),
    });
    await page.locator('.verdict').waitFor();
    expect(await page.locator('.stays').allTextContents()).toEqual(
      ['photoA12345****.png', 'scanA12345****.txt', 'listA12345****'].map((name) =>
        expect.stringContaining(`stars: ${name}.`),
      ),
    );
    await expectAccessible();
  });
});

describe('a file that is chosen again', () => {
  test.each([
    ['chosen', 'a.txt', (folder) => choose('Choose files', join(folder, 'a.txt'))],
    ['dropped', 'a.txt', (folder) => drop(join(folder, 'a.txt'))],
    ['in a folder', 'site/a.txt', (folder) => choose('Choose a folder', folder)],
  ])('replaces the older if it was mended, and is not added twice: %s', async (_, name, give) => {
    const page = await open('scan');
    const folder = folderWith({ 'a.txt': A });
    await give(folder);
    await page.getByText('1 file to mend, out of 1.').waitFor();
    write(join(folder, 'a.txt'), `mended ${B} ${B}`);
    await give(folder);
    await page.getByText('2 IDs').waitFor();
    await give(folder);
    await choose('Choose files', { 'z.txt': 'last' });
    await page.getByText('1 file to mend, out of 2.').waitFor();
    expect(await zipped()).toEqual({ [name]: 'mended A80000**** A80000****', 'z.txt': 'last' });
  });

  test('is kept apart from another of its name, size and date, until the person says that they are one', async () => {
    const page = await open('scan');
    const folder = folderWith({ 'x/a.txt': '', 'y/a.txt': '' });
    write(join(folder, 'x/a.txt'), A, 1e9);
    write(join(folder, 'y/a.txt'), B, 1e9);
    await choose('Choose files', join(folder, 'x/a.txt'));
    await page.getByText('out of 1.').waitFor();
    await choose('Choose files', join(folder, 'y/a.txt'));
    await page.getByText('out of 2.').waitFor();
    expect(await zipped()).toEqual({ 'a.txt': 'A12345****', 'a (2).txt': 'A80000****' });
    await expectAccessible();
    await page.getByRole('button', { name: 'Replace “a.txt” with the later “a (2).txt”' }).click();
    await page.getByText('out of 1.').waitFor();
    expect(await zipped()).toEqual({ 'a.txt': 'A80000****' });
  });

  test('without its folder leaves no outdated copy, and can take its place there', async () => {
    const page = await open('scan');
    const folder = folderWith({ 'x/a.txt': A, 'y/a.txt': B });
    await choose('Choose a folder', folder);
    await page.getByText('out of 2.').waitFor();
    write(join(folder, 'x/a.txt'), 'mended');
    await choose('Choose files', join(folder, 'x/a.txt'));
    await page.getByText('out of 3.').waitFor();
    expect(Object.keys(await zipped()).sort()).toEqual(['a.txt', 'site/y/a.txt']);
    await page.getByRole('button', { name: 'Replace' }).click();
    await page.getByText('out of 2.').waitFor();
    expect(await zipped()).toEqual({ 'site/x/a.txt': 'mended', 'site/y/a.txt': 'A80000****' });
  });
});

describe.each([
  ['changed', (path) => write(path, `now ${B}`)],
  ['gone', rmSync],
])('a file that is %s since the search', (_, change) => {
  test.each([
    ['Download all', A],
    ['Download all', 'nothing'],
    ['Download a masked copy', 'nothing'],
    ['Download the inventory', A],
  ])('stops “%s”, is named, and is then left out: %s', async (button, content) => {
    const page = await open('scan');
    const folder = folderWith({ [`${A}.txt`]: content, 'b.txt': 'nothing' });
    const downloads = [];
    page.on('download', (each) => downloads.push(each.suggestedFilename()));
    await choose('Choose a folder', folder);
    await page.locator('#found summary').click();
    change(join(folder, `${A}.txt`));
    await page.getByRole('button', { name: button }).click();
    await page
      .getByText('Nothing was downloaded. Changed or moved since the search: site/A12345****.txt.')
      .waitFor();
    expect(await page.locator('.done').count()).toBe(0);
    expect(await zipped(/A12345\*{4}.txt,left out.*choose it again/)).toEqual({ 'site/b.txt': 'nothing' });
    expect(downloads).toEqual(['masked.zip']);
  });
});

test('a file that changed is not searched again as it was, when a box is ticked', async () => {
  const page = await open('scan');
  const path = join(folderWith({ 'a.txt': '' }), 'a.txt');
  write(path, 'nothing', 1e9);
  await choose('Choose files', path);
  await page.getByText('No ID was found').waitFor();
  // With its date kept, even Chromium reads it, but only as far as its old size.
  write(path, `nothing ${A}`, 1e9);
  await page.getByLabel('Take every number joined').check();
  await page.locator('#unread li', { hasText: 'choose it again' }).waitFor();
});
