// What goes in the zip. The worker's own code runs here too, on this thread, so no browser is needed.
import { jest } from '@jest/globals';
import { gzipSync } from 'node:zlib';
import { docx, run } from '../../../files/test/documents.js';
import { fixture } from '../../../files/test/fixture.js';
import { folderWith } from '../../../files/test/folder.js';
import { partsOf } from '../../../files/test/parts.js';
import { png } from '../../../files/test/picture.js';
import { zip } from '../../../files/test/workbook.js';

let toWorker;
Object.assign(globalThis, { HAS_OCR: false, addEventListener: (_, listener) => (toWorker = listener) });

class WorkerClient {
  run(work, given, file, onUpdate) {
    return new Promise((resolve) => {
      globalThis.postMessage = async ({ update, wanted, id, ...outcome }) => {
        if (update) onUpdate?.(update);
        else if (!wanted) resolve(outcome);
        else toWorker({ data: { id, bytes: await file.slice(wanted.start, wanted.end).arrayBuffer() } });
      };
      toWorker({ data: { job: { work, given }, file } });
    });
  }
}
jest.unstable_mockModule('../engine/engine.js', () => ({ WorkerClient }));
jest.unstable_mockModule('../engine/picture-reader.js', () => ({ openPictureReader: undefined }));
await import('../engine/worker.js');
const { cli } = await import('../../../cli/test/harness.js');
const { ENGLISH } = await import('../words/en.js');
const { packFolder } = await import('./masked-folder.js');
const { examine } = await import('./scanned.js');

const A = 'A123456789';
const SEARCH = { legacy: false, embedded: false, mistyped: false };

const RECORD = { 'record.csv': expect.any(String) };

async function scannedAll(files, search = SEARCH) {
  const results = [];
  for (const [name, content] of Object.entries(files)) {
    const file = new File([content], name);
    results.push(await examine({ name, path: name, file }, search, new WorkerClient(), () => undefined));
  }
  return results;
}

/** The zip's files as text, with those of the archives in it. */
async function packed(files, keepsUnread = false, search = SEARCH) {
  const blob = await packFolder(await scannedAll(files, search), search, keepsUnread, ENGLISH);
  const parts = partsOf(Buffer.from(await blob.arrayBuffer()));
  return Object.fromEntries(parts.map(([name, bytes]) => [name.slice(1), bytes.toString()]));
}

test("numbers are masked in a file, in its name, and in an entry's name", async () => {
  expect(await packed({ 'a.txt': A, [`${A}.txt`]: 'none', 'b.zip': zip({ [`${A}.txt`]: 'none' }) })).toEqual({
    'a.txt': 'A12345****',
    'A12345____.txt': 'none',
    'b.zip/A12345____.txt': 'none',
    ...RECORD,
  });
});

test('a gzip loses the number in the name that it stores, though its own name has it too', async () => {
  const bytes = gzipSync('none').fill(8, 3, 4);
  const named = Buffer.concat([bytes.subarray(0, 10), Buffer.from(`${A}.txt\0`), bytes.subarray(10)]);
  const [gzip] = await scannedAll({ [`${A}.txt.gz`]: named });
  expect(await gzip.copy.text()).toContain('A12345____.txt');
});

test.each([false, true])(
  "the record is the command's, if what is unread is kept: %s",
  async (keepsUnread) => {
    const files = {
      'in/.DS_Store': '',
      'in/A123456780.txt': 'none',
      [`in/${A}.txt`]: `${A} A123456780\nsee XA800000014`,
      [`in/${A}b.txt`]: 'A123456780',
      'in/a.docx': docx(`<w:p>${run(A)}</w:p>`, { 'word/media/a.png': png(600, 400) }),
      'in/b.zip': zip({ 'a.txt': A, 'b.txt': `X${A}`, 'icon.png': png(9, 9), 'photo.png': png(600, 400) }),
      'in/icon.png': png(9, 9),
      'in/letter.doc': fixture('letter.doc'),
      'in/letter.pdf': fixture('letter.pdf'),
      'in/locked.pdf': fixture('password.pdf'),
    };
    const path = folderWith(files);
    const flags = ['--output', path('out'), '--format', 'csv', ...(keepsUnread ? ['--keep-unread'] : [])];
    const { stdout } = await cli(['redact', path('in'), ...flags]);
    const record = (await packed(files, keepsUnread, {}))['record.csv'];
    expect(record.replaceAll('in/', '')).toBe(stdout.replaceAll(path('in/'), ''));
  },
);

test('system files are dropped, also from an archive with no number', async () => {
  const thumbnails = png(9, 9);
  const files = { 'Thumbs.db': thumbnails, 'a.zip': zip({ 'Thumbs.db': thumbnails, 'a.txt': 'none' }) };
  expect(await packed(files)).toEqual({ 'a.zip/a.txt': 'none', ...RECORD });
});

test.each([
  ['no number', 'none', 'none'],
  ['a number', A, 'A12345****'],
])('an archive with %s and an unread part is listed, and is kept only if asked', async (_, text, copy) => {
  const files = { 'a.zip': zip({ 'a.txt': text, 'b.png': png(200, 200) }) };
  expect(await packed(files)).toEqual({
    'record.csv': expect.stringContaining('a.zip,left out'),
  });
  expect(await packed(files, true)).toMatchObject({
    'a.zip/a.txt': copy,
    'record.csv': expect.stringContaining('kept, though not read'),
  });
});

test("a file that cannot be masked is never kept, and its list does not take another file's name", async () => {
  const part = `Content-Transfer-Encoding: base64\n\n${btoa(`the applicant is ${A}`)}\n`;
  expect(await packed({ 'a.log': `a log\n${part}`, 'Record.csv': 'mine' }, true)).toEqual({
    'Record.csv': 'mine',
    'record (2).csv': expect.stringContaining('a.log,left out'),
  });
});

test('a look-alike in the name of a sheet is masked where a refusal names it', async () => {
  const picked = { name: 'a.xlsx', path: 'a.xlsx', file: new File([A], 'a.xlsx') };
  const scanned = await examine(picked, SEARCH, new WorkerClient(), () => undefined);
  const refusal = { code: 'unsupported', cell: { sheet: 'A123456780', line: 1, column: 1 } };
  const refused = { ...scanned, copy: undefined, refusal };
  const blob = await packFolder([refused], { mistyped: true }, false, ENGLISH);
  expect(partsOf(Buffer.from(await blob.arrayBuffer()))[0][1].toString()).toContain('[A12345****]:1:1');
});
