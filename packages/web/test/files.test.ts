import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { scan } from '@taiwan-id/files';
import { CSV } from '../../files/test/cases.js';
import { collect } from '../../files/test/collect.js';
import { entriesOf } from '../../files/test/documents.js';
import { drawnBarcode } from '../../files/test/barcodes.js';
import { fixture } from '../../files/test/fixture.js';
import { lines, pdf, rawStream, stream } from '../../files/test/pdf.js';
import {
  choose,
  drop,
  expectAccessible,
  expectCounts,
  folderWith,
  open,
  problemRows,
  save,
} from './browser.js';

const MARKUP = '<img src=x onerror=alert(1)>';

describe('#check', () => {
  test('a Big5 CSV is checked in the language of the browser, and its problems download', async () => {
    const page = await open('check', { locale: 'zh-TW' });
    await choose('選擇檔案', { '名冊.csv': CSV });
    await expectCounts(2, 0, 1, 1, 0);
    expect(await page.getByLabel('B 身分證字號').isChecked()).toBe(true);
    expect(await problemRows()).toEqual([
      ['2', 'B', 'ａ123456789', '號碼有效，但應寫成 A123456789。'],
      ['3', 'B', 'A123456780', '證號不正確，請檢查是否有打錯。'],
    ]);
    expect((await save('下載問題清單')).bytes.toString()).toMatch(
      /^\ufeff檔案,.*\r\n.*\r\n名冊.csv,,3,B,身分證字號,A123456780,/,
    );
    await expectAccessible();
  });

  test('the columns of an .ods can be changed', async () => {
    const page = await open('check');
    await choose('Choose a file', { 'book.ods': fixture('book.ods') }, { withMouse: true });
    await page.locator('table').waitFor();
    for (const box of await page.locator('fieldset').getByRole('checkbox').all()) await box.uncheck();
    await page.getByText('No column was checked').waitFor();
    await page.getByLabel('B 身分證字號').check();
    await expectCounts(5, 4, 1, 0, 1);
  });

  test('a pasted column is checked as the kind that is chosen, and stays text', async () => {
    const page = await open('check');
    await page.getByLabel('Or paste').fill(`統編\n04595257\n4595252\n${MARKUP}`);
    await page.getByText('No column was checked').waitFor();
    await page.locator('#kind').selectOption('business');
    await expectCounts(3, 1, 2, 0, 0);
    expect((await problemRows()).map(([, , value]) => value)).toEqual(['4595252', MARKUP]);
  });

  test('each person with no number is listed once, and an empty column for a spouse is not', async () => {
    const page = await open('check');
    const rows = ['姓名,身分證字號,配偶身分證字號', '甲,A123456789,', '乙,-,', '丙,,A800000014', '丁,,'];
    await choose('Choose a file', { 'a.csv': rows.join('\n') });
    await expectCounts(2, 2, 0, 0, 2);
    expect((await problemRows()).map((cells) => cells.slice(0, 3).join())).toEqual(['3,B,乙', '5,B,丁']);
    expect(await page.getByText('Every number is').count()).toBe(0);
  });

  test('a person with no number is listed, though the table beside theirs has one in that row', async () => {
    await open('check');
    const rows = ['姓名,身分證字號,姓名,身分證字號', '甲,A123456789,乙,A100000010', '丙,A800000014,丁,'];
    await choose('Choose a file', { 'a.csv': rows.join('\n') });
    await expectCounts(3, 3, 0, 0, 1);
    expect((await problemRows()).map((cells) => cells.slice(0, 3).join())).toEqual(['3,D,丁']);
  });

  test("a problem is at the spreadsheet's row, after a cell of two lines", async () => {
    await open('check');
    const rows = ['姓名,身分證字號,備註', '甲,A800000014,"兩\n行"', '乙,A123456789,', '丙,A123456789,'];
    await choose('Choose a file', { 'a.csv': rows.join('\n') });
    await expectCounts(3, 2, 1, 0, 0);
    expect(await problemRows()).toEqual([['4', 'B', '丙', 'A123456789', 'The number repeats row 3.']]);
    expect((await save('Download the list')).bytes.toString()).toContain('a.csv,,4,B,');
  });

  test('a row that was passed over and a column that was left out are mentioned', async () => {
    const page = await open('check');
    const people = ['甲,B110902001,A123456789', '乙,B110902002,A800000014', '丙,B110902003,a100000010'];
    await choose('Choose a file', { 'a.csv': ['姓名,學號,身分證字號', ...people, '合計,,3人'].join('\n') });
    await expectCounts(3, 2, 0, 1, 0);
    expect(await page.locator('.result .note').allTextContents()).toEqual([
      expect.stringContaining('left out column B (學號)'),
      expect.stringMatching(/3 valid, 0 invalid.*1 other row passed over/),
    ]);
  });

  test('50,000 problems in 200,000 rows are shown a page at a time, and all download', async () => {
    const page = await open('check');
    await page.getByLabel('repeated').uncheck();
    await choose('Choose a file', {
      'long.txt': 'A123456789\nA800000014\nA100000010\nA123456780\n'.repeat(50_000),
    });
    await expectCounts('200,000', '150,000', '50,000', 0, 0);
    expect(await page.locator('tbody tr').count()).toBe(100);
    expect((await save('Download the list')).bytes.toString().split('\n')).toHaveLength(50_002);
  });

  test('a file that cannot be checked says why', async () => {
    const page = await open('check');
    await choose('Choose a file', { 'a.xlsx': fixture('book.xlsx').subarray(0, 4000) });
    await page.getByText('The check is not complete, because it is damaged').waitFor();
  });
});

describe('#scan', () => {
  const SITE = {
    'notes.txt': 'nothing here',
    'one A800000014.txt': '',
    'forms/letter.pdf': fixture('letter.pdf'),
    'forms/letter.docx': fixture('letter.docx'),
    'forms/locked.pdf': fixture('password.pdf'),
  };

  test('a folder is listed by its numbers, with what could not be read apart', async () => {
    const page = await open('scan');
    await choose('Choose a folder', folderWith(SITE));
    await page.getByText('You have 3 files to mend and 1 file to look at yourself, out of 5.').waitFor();
    expect(await page.locator('#found .name').allTextContents()).toEqual([
      'site/forms/letter.docx',
      'site/forms/letter.pdf',
      'site/one A80000****.txt',
    ]);
    expect(await page.locator('#unread li').allTextContents()).toEqual([
      'site/forms/locked.pdf — it is password-protected left out of the zip',
    ]);
    expect(await page.locator('#clean li').allTextContents()).toEqual(['site/notes.txt']);

    await page.locator('#found summary').first().press('Enter');
    await page.locator('.matches li', { hasText: 'in a hidden place' }).waitFor();
    expect(await page.locator('.matches li').first().textContent()).toBe('受文者T21939****，代號XW82058****');
    expect(await page.locator('main > :visible').textContent()).not.toMatch(/[A-Z]\d{9}/);
    expect((await save('Download the inventory')).bytes.toString().split('\r\n').slice(1, -1)).toEqual([
      expect.stringMatching(/^site\/forms\/letter.docx,13,13,1,/),
      expect.stringMatching(/^site\/forms\/letter.pdf,12,12,0,/),
      'site/one A80000****.txt,1,1,0,A80000****,',
      'site/forms/locked.pdf,0,0,0,,it is password-protected',
    ]);
    await expectAccessible();

    const namesInZip = async () => Object.keys(entriesOf((await save('Download all')).bytes)).sort();
    const safe = [
      'site/forms/letter.docx',
      'site/forms/letter.pdf',
      'site/notes.txt',
      'site/one A80000____.txt',
    ];
    expect(await namesInZip()).toEqual(['record.csv', ...safe]);
    await page.getByLabel('I have looked').check();
    expect(await namesInZip()).toEqual(['record.csv', ...safe, 'site/forms/locked.pdf'].sort());
  });

  test('a clean file gets a sentence, serials are called so, and a second file of one name is kept', async () => {
    const page = await open('scan');
    await choose('Choose files', { 'a.txt': 'nothing' });
    await page.getByText('No ID was found in 1 file.').waitFor();
    expect(await page.getByText('Barcodes and QR codes were not read').count()).toBe(1);
    await choose('Choose files', {
      'a.txt': Array.from({ length: 90 }, (_, at) => `K1130000${at + 10}`).join('\n'),
    });
    await page.locator('summary', { hasText: 'a (2).txt' }).getByText('probably serial numbers').waitFor();
    await page.getByRole('button', { name: 'Start over' }).click();
    await page.locator('.verdict').waitFor({ state: 'detached' });
  });

  test('a dropped folder is read to its last file, whatever the names', async () => {
    const page = await open('scan');
    const names = [...Array.from({ length: 998 }, (_, at) => `deep/${at}.txt`), '~$a.txt', 'desktop.ini'];
    await drop(folderWith(Object.fromEntries(names.map((name) => [name, 'A123456789']))));
    await page.getByText('You have 1,000 files to mend, out of 1,000.').waitFor();
    expect(
      Object.keys(entriesOf((await save('Download all')).bytes)).filter((name) => name.startsWith('site/')),
    ).toHaveLength(1000);
    expect(await page.locator('#found details').count()).toBe(100);
  });

  test('a folder that the browser will not list is not clean', async () => {
    const page = await open('scan');
    const folder = folderWith({ 'a.txt': 'A123456789', 'more/b.txt': 'A123456789' });
    await drop(join(folder, 'a.txt'), join(folder, 'more'));
    await page.getByText('1 file to mend and 1 file to look at').waitFor();
    expect(await page.locator('#unread li').textContent()).toMatch(/^more — .*drop it by itself/);
  });

  test('doubtful numbers are taken on evidence, counted otherwise, and all taken with their box', async () => {
    const page = await open('scan');
    await choose('Choose files', { 'a.txt': '居留證 AA00000009\nsee AB23456789' });
    await page.getByText('1 doubtful number passed over: 1 in the old format.').waitFor();
    await page.getByText('1 ID', { exact: true }).waitFor();
    await page.getByLabel('Take every number in the old resident format').check();
    await page.getByText('2 IDs', { exact: true }).waitFor();
    expect(await page.getByText('passed over').count()).toBe(0);
  });

  test('a masked copy scans clean, and a file that cannot be masked gets advice and no button', async () => {
    const page = await open('scan');
    await choose('Choose files', {
      [`${MARKUP}.odt`]: fixture('letter.odt'),
      'a.xls': fixture('book.xls'),
    });
    await page.getByText(`${MARKUP}.odt`).click();
    const { name, bytes } = await save('Download a masked copy');
    expect(name).toMatch(/^masked-.*\.odt$/);
    const doubtful = { legacy: 0, embedded: 1 };
    expect(await collect(scan(bytes))).toEqual([
      { type: 'summary', files: 1, skipped: 0, matches: 0, doubtful },
    ]);
    await page.getByText('save it in a current format').click();
    await page.locator('details', { hasText: 'a.xls' }).locator('.matches').waitFor();
    expect(await page.locator('details', { hasText: 'a.xls' }).getByRole('button').count()).toBe(0);
  });

  test('a cancel ends the work, and leaves no file looking clean', async () => {
    const page = await open('scan');
    const slow = pdf(Array(2000).fill(['/X Do']), {
      resources: '/XObject << /X 3 0 R >>',
      objects: [stream('0 0 1 1 re f '.repeat(50_000), '/Subtype /Form /BBox [0 0 9 9]')],
    });
    await choose('Choose files', { 'a.txt': 'A123456789', 'b.pdf': slow, 'c.txt': 'nothing' });
    await page.getByText('1 of 3 files done').waitFor();
    const closed = page.workers()[0].waitForEvent('close');
    await page.getByRole('button', { name: 'Cancel' }).click();
    await closed;
    await page.getByText('1 file to mend and 2 files to look at').waitFor();
    expect(await page.locator('#clean').count()).toBe(0);

    await choose('Choose files', { 'd.txt': 'A123456789' });
    await page.getByText('2 files to mend and 2 files to look at').waitFor();
    await choose('Choose files', { 'b.pdf': 'another' });
    await page.getByRole('button', { name: 'Replace “b.pdf”' }).click();
    await page.getByRole('button', { name: 'Search the remaining 1 file' }).click();
    await page.getByText('You have 2 files to mend, out of 4.').waitFor();
  });
});

test('the policy forbids a connection, even to a blob of its own', async () => {
  const page = await open('number', { allowed: /Content Security Policy/ });
  const attempt = `fetch(URL.createObjectURL(new Blob(['x']))).then(() => 'connected', () => 'refused')`;
  expect(await page.evaluate(attempt)).toBe('refused');
});

test('the ordinary page points to the larger one, which reads pictures under the same policy', async () => {
  const page = await open('scan');
  const card = readFileSync(new URL('../../ocr/test/fixtures/card.jpg', import.meta.url));
  await page.getByRole('link', { name: 'The larger page' }).click();
  await page.getByText('This page also reads scans').waitFor();
  await choose('Choose files', { 'card.jpg': card });
  await page.getByText('1 picture read; handwriting').waitFor();
  await page.getByText('paint over it yourself').click();
  expect(await page.locator('mark').textContent()).toBe('A12345****');
  const sizeOf = (path) => statSync(new URL(path, import.meta.url)).size;
  const barcodeReader = sizeOf('../../files/dist/assets/zxing-code.cjs');
  expect(barcodeReader).toBeLessThan(0.6e6);
  expect(sizeOf('../dist/index.html') - barcodeReader).toBeLessThan(3.8e6);
});

test('a scan that OCR masked is to be looked at, and barcodes are not said to be unread there', async () => {
  const page = await open('scan');
  const card = readFileSync(new URL('../../ocr/test/fixtures/card.jpg', import.meta.url));
  const image = '/Subtype /Image /Width 520 /Height 500 /ColorSpace /DeviceRGB /BitsPerComponent 8';
  const scanned = pdf([['260 0 0 250 0 0 cm /I Do']], {
    box: '260 250',
    resources: '/XObject << /I 3 0 R >>',
    objects: [rawStream(card, `${image} /Filter /DCTDecode`)],
  });
  await page.getByRole('link', { name: 'The larger page' }).click();
  await page.getByText('This page also reads scans').waitFor();
  await choose('Choose files', { 'scan.pdf': scanned, 'a.txt': 'nothing' });
  await page.locator('.verdict').waitFor({ timeout: 0 });
  expect(await page.locator('#unread li').allTextContents()).toEqual([
    expect.stringMatching(/^scan.pdf — .*may still be legible in the zip/),
  ]);
  expect(await page.getByText('Barcodes').count()).toBe(0);
  expect(entriesOf((await save('Download all')).bytes)['record.csv']).toMatch(/scan.pdf,.*can be missed/);
}, 180_000);

test('a page with a barcode is redrawn under the same policy, and that is said', async () => {
  const page = await open('scan');
  const bars = await drawnBarcode('A123456789', 'Code39', [40, 700, 200, 40]);
  await choose('Choose files', { 'ticket.pdf': pdf([[`${lines(['A123456789'])} ${bars}`]]) });
  await page.getByText('Page 1 was redrawn as a picture').waitFor();
});
