import { once } from 'node:events';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { serve } from '@hono/node-server';
import { transform } from 'esbuild';
import { CSV, XLSX } from './cases.js';

// The README's own example is the server.
const [, example] = /```ts\n([^]*?)```/.exec(readFileSync(new URL('../README.md', import.meta.url), 'utf8'));
const module = new URL('readme-example.mjs', import.meta.url);
let server;
beforeAll(async () => {
  writeFileSync(module, (await transform(example, { loader: 'ts' })).code);
  const { app } = await import(module.href).finally(() => rmSync(module));
  server = serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0, overrideGlobalObjects: false });
  await once(server, 'listening');
});
afterAll(() => once(server.close(), 'close'));

async function upload(bytes) {
  const body = new FormData();
  body.set('roster', new Blob([bytes]));
  const response = await fetch(`http://127.0.0.1:${server.address().port}/rosters`, { method: 'POST', body });
  return [response.status, await response.json()];
}

test.each([
  ['a Big5 CSV', CSV],
  ['a workbook', XLSX],
])('%s comes back with its problems in Chinese', async (_, bytes) => {
  expect(await upload(bytes)).toEqual([200, [{ line: 3, reason: '證號不正確，請檢查是否有打錯。' }]]);
});

test('a damaged workbook is refused with its code', async () => {
  expect(await upload(XLSX.subarray(0, 300))).toEqual([422, { error: 'damaged' }]);
});
