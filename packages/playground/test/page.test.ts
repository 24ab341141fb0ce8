import { createServer } from 'node:http';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { chromium } from 'playwright-core';
import { launchOptions } from '../../../.config/chromium.js';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };
const server = createServer(async ({ url }, response) => {
  const path = url === '/' ? '/index.html' : url;
  const body = await readFile(new URL(`../dist${path}`, import.meta.url)).catch(() => undefined);
  response.writeHead(body ? 200 : 404, { 'content-type': TYPES[extname(path)] ?? 'text/plain' }).end(body);
});

let browser, page, field, surprises;
beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  browser = await chromium.launch(launchOptions());
});
afterAll(async () => {
  await browser?.close();
  server.close();
});
beforeEach(async () => {
  page = await browser.newPage({ viewport: { width: 320, height: 640 }, locale: 'en-US' });
  surprises = [];
  page.on('pageerror', (error) => surprises.push(error.message));
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  page.on('request', (request) => surprises.push(request.url()));
  field = page.getByRole('textbox');
  // React renders after the load event, and a key pressed sooner is lost.
  await field.waitFor();
});
afterEach(async () => {
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(320);
  expect(surprises).toEqual([]);
  await page.close();
});

const alertWith = (text) => page.getByRole('alert').filter({ hasText: text }).waitFor();
const parts = async () => {
  await page.locator('dl').waitFor();
  return page.locator('dd').allTextContents();
};

test('takes full-width input apart, in both languages, and submits it canonical', async () => {
  await field.pressSequentially(' ａ１２３４５６７８９');
  expect(await parts()).toEqual(['Taipei City', 'Male', 'Household Registration Office', '2345678', '9']);
  await page.getByRole('button', { name: '中文' }).click();
  expect(await parts()).toEqual(['臺北市', '男性', '戶政事務所', '2345678', '9']);
  expect(await page.getAttribute('html', 'lang')).toBe('zh-TW');
  await field.press('Enter');
  await page.waitForFunction(`document.querySelector('input').value === 'A123456789'`);
});

test('a good prefix is no error until the field is left, and the error follows the language', async () => {
  for (const char of 'AB2345678') {
    await field.press(char);
    expect([await page.getByRole('alert').textContent(), await field.getAttribute('aria-invalid')]).toEqual([
      '',
      'false',
    ]);
  }
  await field.press('Tab');
  await alertWith('too short');
  expect(await field.getAttribute('aria-invalid')).toBe('true');
  await page.getByRole('button', { name: '中文' }).click();
  await alertWith('證號太短');
});

test('marks a bad character, and keeps markup as text', async () => {
  await field.fill('A1<img/>');
  await alertWith('Character 3');
  expect(await page.locator('mark').textContent()).toBe('<');
  expect(await page.locator('.characters').textContent()).toBe('A1<IMG/>');
  await field.fill('<img src=x onerror=alert(1)>');
  await alertWith('too long');
  expect(await page.locator('img').count()).toBe(0);
});

test('works by keyboard alone', async () => {
  for (const key of ['Tab', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await alertWith('Enter the ID number');
  for (const key of ['Tab', 'Tab', 'Space']) await page.keyboard.press(key);
  expect(await parts()).toContain((await field.inputValue()).slice(2, 9));
  expect(await page.getByRole('alert').textContent()).toBe('');
});
