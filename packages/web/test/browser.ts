// Opens the built file from file://, and fails any test in which the page errs, asks for anything or stores anything.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { chromium } from 'playwright-core';
import { launchOptions } from '../../../.config/chromium.js';

const ADDRESS = new URL('../dist/index.html', import.meta.url).href;
const PHONE = { width: 320, height: 640 };
const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const scratch = mkdtempSync(join(tmpdir(), 'taiwan-id-web-'));

let browser, page, surprises;
beforeAll(async () => (browser = await chromium.launch(launchOptions())));
afterAll(async () => {
  await browser?.close();
  rmSync(scratch, { recursive: true });
});
afterEach(async () => {
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(PHONE.width);
  expect(await page.evaluate('localStorage.length + sessionStorage.length + document.cookie.length')).toBe(0);
  expect(surprises).toEqual([]);
  await page.context().close();
});

export async function open(view, { allowed = /^$/, ...options } = {}) {
  page = await (await browser.newContext({ viewport: PHONE, locale: 'en-US', ...options })).newPage();
  surprises = [];
  page.on('pageerror', (error) => surprises.push(error.message));
  page.on(
    'console',
    (message) =>
      message.type() === 'error' && !allowed.test(message.text()) && surprises.push(message.text()),
  );
  page
    .context()
    .on('request', (request) => /^(file|blob):/.test(request.url()) || surprises.push(request.url()));
  await page.goto(`${ADDRESS}#${view}`);
  // React renders after the load event, and a key pressed sooner is lost.
  await page.getByRole('navigation').waitFor();
  return page;
}

export async function expectAccessible() {
  await page.evaluate(AXE);
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await page.evaluate('axe.run()');
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  }
}

export function folderWith(files) {
  const folder = join(mkdtempSync(join(scratch, 'case-')), 'site');
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Presses a button, and answers its dialog with a path, or with files by name. */
export async function choose(button, files, { withMouse = false } = {}) {
  const dialog = page.waitForEvent('filechooser');
  const target = page.getByRole('button', { name: button });
  await (withMouse ? target.click() : target.press('Enter'));
  const asFile = ([name, content]) => ({
    name,
    mimeType: 'application/octet-stream',
    buffer: Buffer.from(content),
  });
  await (await dialog).setFiles(typeof files === 'string' ? files : Object.entries(files).map(asFile));
}

export async function drop(...files) {
  const zone = page.locator('.drop:visible');
  await zone.evaluate((element) => element.scrollIntoView());
  const { x, y } = await zone.boundingBox();
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files, dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await session.send('Input.dispatchDragEvent', { type, x: x + 20, y: y + 20, data });
}

export async function save(button) {
  const started = page.waitForEvent('download');
  await page.getByRole('button', { name: button }).click();
  const download = await started;
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

export async function expectCounts(...counts) {
  await page
    .locator('.counts:visible')
    .filter({ hasText: new RegExp(`^\\D+${counts.join('\\D+')}$`) })
    .waitFor();
}

/** Puts text or HTML on the clipboard, by type, and pastes it into the roster's box. */
export async function paste(data) {
  await page.evaluate(`addEventListener('copy', (event) => {
    for (const each of Object.entries(${JSON.stringify(data)})) event.clipboardData.setData(...each);
    event.preventDefault();
  }, { once: true })`);
  await page.locator('#pasted').press('ControlOrMeta+c');
  await page.locator('#pasted').press('ControlOrMeta+v');
}

/** Presses a button, and gives what it put on the clipboard, by type. */
export async function copied(button) {
  await page.evaluate(`addEventListener('copy', ({ clipboardData }) => {
    window.copied = Object.fromEntries(clipboardData.types.map((type) => [type, clipboardData.getData(type)]));
  }, { once: true })`);
  await page.getByRole('button', { name: button }).click();
  return page.evaluate('window.copied');
}

export const problemRows = () =>
  page
    .locator('tbody tr')
    .evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent)));
