import { readFileSync } from 'node:fs';
import { cli, ENCODINGS, folderWith } from '../../test/harness.js';

const path = folderWith({ key: `${'k'.repeat(100)}\n`, 'in/a.txt': 'A123456789' });
const flags = ['--key-file', path('key'), '--same-length'];

test.each(Object.entries(ENCODINGS))('--same-length gives ten characters in %s', async (_, encode) => {
  const { bytes } = await cli(['redact', ...flags], encode('證件字號a123456789，客戶\r\n'));
  expect(bytes).toEqual(encode('證件字號ID-xbugcde，客戶\r\n'));
});

test('--same-length holds for a folder', async () => {
  expect(await cli(['redact', path('in'), '--output', path('out'), ...flags])).toMatchObject({ status: 0 });
  expect(readFileSync(path('out/a.txt'), 'utf8')).toBe('ID-xbugcde');
});

test.each(['redact --same-length', 'redact --same-length --with X'])('%s lacks a key', async (line) => {
  expect(await cli(line, 'A123456789')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('needs --key-file'),
  });
});
