import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import * as core from '@taiwan-id/core';
import { chromium } from 'playwright-core';
import { launchOptions } from '../../../.config/chromium.js';

const inPackages = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const { unpkg, jsdelivr } = JSON.parse(readFileSync(inPackages('core/package.json'), 'utf8'));

let browser;
beforeAll(async () => (browser = await chromium.launch(launchOptions())));
afterAll(() => browser?.close());

test('the recipe works, with the built files standing in for the CDN', async () => {
  const [, html] = /```html skip\n([^]*?)```/.exec(readFileSync(inPackages('../docs/recipes.md'), 'utf8'));
  const page = await browser.newPage();
  await page.route('**', (route) => {
    const [, name, file] = /@taiwan-id\/(\w+)(.*)/.exec(route.request().url());
    return route.fulfill({ path: inPackages(`${name}/${file || unpkg}`) });
  });
  await page.setContent(html);
  await page.fill('input', 'a12');
  expect(await page.evaluate(`document.querySelector('input').validationMessage`)).toBe(
    '證號太短，應為 10 碼。',
  );
});

test('the scripts share one global, in any order, and add no other', async () => {
  const page = await browser.newPage();
  const before = await page.evaluate('Object.keys(window)');
  for (const path of ['i18n/dist/en.min.js', `core/${jsdelivr}`, 'i18n/dist/zh-TW.min.js'])
    await page.addScriptTag({ path: inPackages(path) });
  expect((await page.evaluate('Object.keys(window)')).filter((key) => !before.includes(key))).toEqual([
    'taiwanId',
  ]);
  const others = ['business', 'mobileBarcode', 'donationCode', 'citizenCertificate', 'en', 'zhTW'];
  expect((await page.evaluate('Object.keys(taiwanId)')).sort()).toEqual(
    [...Object.keys(core), ...others].sort(),
  );
  expect(await page.evaluate(`taiwanId.business.isValid('04595252')`)).toBe(true);
});
