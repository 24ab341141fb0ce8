// An office's two jobs, from start to end, in both browsers. Playwright cannot drive a stock Firefox.
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { scan } from '@taiwan-id/files';
import { launch } from 'puppeteer-core';
import { findBrowser, launchOptions } from '../../../.config/chromium.js';
import { collect } from '../../files/test/collect.js';
import { partsOf } from '../../files/test/parts.js';
import { tarOf } from '../../files/test/tar.js';
import { entriesOf } from '../../files/test/documents.js';
import { fixture } from '../../files/test/fixture.js';
import { zip as zipOf } from '../../files/test/workbook.js';

const ADDRESS = new URL('../dist/index.html', import.meta.url).href;
const PHOTO = Buffer.from('\x89PNG\r\n\x1a\n'.padEnd(64, '\0'), 'latin1');
const LAUNCH = {
  Chromium: (downloadPath) => ({
    ...launchOptions(),
    args: [...launchOptions().args, '--no-sandbox'],
    downloadBehavior: { policy: 'allow', downloadPath },
  }),
  Firefox: (folder) => ({
    browser: 'firefox',
    executablePath: findBrowser('FIREFOX', ['firefox-esr', 'firefox']),
    extraPrefsFirefox: { 'browser.download.folderList': 2, 'browser.download.dir': folder },
  }),
};

describe.each(Object.keys(LAUNCH))('%s', (name) => {
  const scratch = mkdtempSync(join(tmpdir(), 'taiwan-id-jobs-'));
  let browser, page;
  beforeAll(async () => {
    browser = await launch({ ...LAUNCH[name](scratch), defaultViewport: { width: 1366, height: 650 } });
  });
  afterAll(async () => {
    await browser?.close();
    rmSync(scratch, { recursive: true });
  });

  const press = (text) => page.locator(`main > :not([hidden]) ::-p-text(${text})`).click();
  const textsOf = (selector) => page.$$eval(selector, (all) => all.map((each) => each.textContent));
  async function open(view) {
    page = await browser.newPage();
    await page.goto(`${ADDRESS}#${view}`);
    await page.locator('button[lang=zh-TW]').click();
  }
  async function give(files) {
    const paths = Object.entries(files).map(([file, content]) => {
      const path = join(scratch, 'given', file);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, content);
      return path;
    });
    await (
      await page.$('main > :not([hidden]) input[type=file]:not([webkitdirectory])')
    ).uploadFile(...paths);
  }
  async function downloaded(file) {
    const path = join(scratch, file);
    while (!existsSync(path) || statSync(path).size === 0) await sleep(50);
    return readFileSync(path);
  }

  test('attachments become a zip that scans clean, with a list of what was left out', async () => {
    await open('scan');
    await give({ '公文.docx': fixture('letter.docx'), '公文.pdf': fixture('letter.pdf'), '照片.png': PHOTO });
    await page.waitForSelector('::-p-text(3 個檔案中)');
    await give({
      '名單.csv': '王小明,A123456789\n李小華,A123456780\n',
      '收據 A800000014.txt': '沒有證號',
      '加密.pdf': fixture('password.pdf'),
      '舊檔.xls': fixture('book.xls'),
    });
    await page.waitForSelector('::-p-text(7 個檔案中)');
    expect(await textsOf('.verdict')).toEqual(['7 個檔案中，有 5 個需要遮蔽證號，2 個需要您自行檢查。']);
    expect(await textsOf('#unread .name')).toEqual(['有密碼的檔案', '照片與其他沒有文字的檔案']);
    expect(await textsOf('.advice')).toEqual([expect.stringContaining('另存為')]);

    await press('全部遮蔽並下載');
    const zip = await downloaded('已遮蔽.zip');
    const entries = entriesOf(zip);
    expect(Object.keys(entries).sort()).toEqual(
      ['公文.docx', '公文.pdf', '名單.csv', '收據 A80000____.txt', '處理紀錄.csv'].sort(),
    );
    expect(entries['名單.csv']).toBe('王小明,A12345****\n李小華,A12345****\n');
    expect(entries['處理紀錄.csv'].match(/^[^,\n]+(?=,未放入)/gm)).toEqual([
      '照片.png',
      '加密.pdf',
      '舊檔.xls',
    ]);
    expect(await collect(scan(zip, { mistyped: true }))).toEqual([
      { type: 'summary', files: 1, skipped: 0, matches: 0, doubtful: { legacy: 0, embedded: 1 } },
    ]);
    expect(await textsOf('.state')).toEqual(['需自行修改', ...Array(4).fill('已遮蔽並下載')]);
  });

  test('a clean file that gains a number is not delivered, and choosing it again replaces it', async () => {
    await open('scan');
    await give({ '甲.txt': '0123456789', '乙.txt': 'A800000014' });
    await page.waitForSelector('::-p-text(2 個檔案中)');
    writeFileSync(join(scratch, 'given', '甲.txt'), 'A123456789');
    rmSync(join(scratch, '已遮蔽.zip'), { force: true });
    await press('全部遮蔽並下載');
    await page.waitForSelector('::-p-text(已被修改或移動：甲.txt)');
    await give({ '甲.txt': 'A100000001' });
    await page.waitForSelector('::-p-text(2 個檔案中，有 2 個需要遮蔽證號。)');
    await press('全部遮蔽並下載');
    expect(entriesOf(await downloaded('已遮蔽.zip'))).toEqual({
      '甲.txt': 'A10000****',
      '處理紀錄.csv': expect.stringContaining('甲.txt,已遮蔽,甲.txt,1,'),
      '乙.txt': 'A80000****',
    });
  });

  test('a zip whose copy cannot be checked is not delivered as masked', async () => {
    // Unpacked three times, it is past what so small a file may unpack to.
    const members = { 'app.log': Buffer.alloc(52e6, 'x\n'), 'book.xls': fixture('book.xls') };
    const tar = await tarOf(members);
    await open('scan');
    await give({ '備份.zip': zipOf({ 'backup.tar': tar }) });
    await page.waitForSelector('.state', { timeout: 120_000 });
    expect(await textsOf('.state')).toEqual(['需自行修改']);
  });

  test("a roster's problems have names, and its tidied column keeps its rows and its zeros", async () => {
    await open('check');
    await give({
      '捐款.csv':
        '姓名,身分證／統一編號,備註\n甲,a123456789,"兩\n行"\n乙,4595257\n丙,\n\n丁,A123456789\n戊,A123456780\n己,13804733\n',
    });
    await page.waitForSelector('::-p-text(4595257 是有效的)');
    expect(
      await page.$$eval('tbody tr', (rows) =>
        rows.map(({ cells }) => cells[2].textContent + cells[4].textContent),
      ),
    ).toEqual([
      '甲號碼有效，但應寫成 A123456789。',
      '乙試算表可能刪掉了開頭的 0：04595257 是有效的號碼。',
      '丙儲存格是空的。',
      '丁與第 2 列重複。',
      '戊證號不正確，請檢查是否有打錯。',
    ]);
    expect(await page.$eval('tbody tr', (row) => row.getBoundingClientRect().bottom)).toBeLessThan(650);

    await page.evaluate(
      `addEventListener('copy', ({ clipboardData }) => (window.copied = ['plain', 'html'].map((type) => clipboardData.getData('text/' + type))))`,
    );
    await press('複製整理好的 B 欄');
    await page.waitForSelector('::-p-text(儲存格 B2)');
    const [plain, html] = await page.evaluate('window.copied');
    expect(plain.split(/\r?\n/)).toEqual([
      'A123456789',
      '04595257',
      '',
      '',
      'A123456789',
      'A123456780',
      '13804733',
      '',
    ]);
    expect(html).toMatch(/mso-number-format[^>]*>04595257</);

    await press('下載問題清單');
    expect((await downloaded('問題清單.csv')).toString()).toMatch(
      /,B,身分證／統一編號,A123456789,與第 2 列重複。,丁\r\n/,
    );
  });

  test('each table of a roster has its own tidied column, and boxes are pasted back as boxes', async () => {
    const boxes = (id) => [...id].join();
    await open('check');
    await give({
      '名冊.csv': [
        ...['教師', '姓名,身分證字號', '甲,a123456789', '合計,1人'],
        ...['學生名冊', '座號,姓名,身分證字號', `1,乙,${boxes('a800000014')}`, `2,丙,${boxes('A123456780')}`],
        ...['志工名冊', '姓名,身分證字號,電話', '丁,a100000010'],
      ].join('\n'),
    });
    await page.waitForSelector('::-p-text(第 6 列起的表格（學生名冊）已檢查第 C 至 L 欄)');
    expect(
      await page.$$eval('tbody tr', (rows) => rows.map(({ cells }) => cells[2].textContent).join('')),
    ).toBe('甲乙丙丁');
    await page.evaluate(
      `addEventListener('copy', ({ clipboardData }) => (window.copied = clipboardData.getData('text/plain')))`,
    );
    for (const [button, cell, rows] of [
      ['B 欄（第 3 列起）', 'B3', ['A123456789']],
      ['C:L 欄', 'C7', ['A800000014', 'A123456780'].map((id) => [...id].join('\t'))],
      ['B 欄（第 11 列起）', 'B11', ['A100000010']],
    ]) {
      await press(`複製整理好的 ${button}`);
      await page.waitForSelector(`::-p-text(儲存格 ${cell} )`);
      expect((await page.evaluate('window.copied')).split(/\r?\n/)).toEqual([...rows, '']);
    }
  });

  test('system files are dropped from the zip, and from a zip in it', async () => {
    const store = Buffer.from('\0\0\0\x01Bud1\0A123456789\0', 'latin1');
    rmSync(join(scratch, '已遮蔽.zip'), { force: true });
    await open('scan');
    await give({
      '.DS_Store': store,
      'Thumbs.db': PHOTO,
      '附件.zip': zipOf({ 'a.txt': '無', 'Thumbs.db': PHOTO }),
    });
    await page.waitForSelector('.state');
    expect(await textsOf('.state')).toEqual(['系統檔，不放入副本']);
    await press('全部遮蔽並下載');
    expect(partsOf(await downloaded('已遮蔽.zip')).map(([path]) => path)).toEqual([
      '/附件.zip/a.txt',
      '/處理紀錄.csv',
    ]);
  });
});
