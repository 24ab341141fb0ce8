// One table of layouts, which LibreOffice writes in every format. What is a number in one is a number in all.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { redacted, scanned } from './documents.js';
import { layoutDocument, PLANTED, UNPLANTED } from './layouts.js';
import { convert } from './libreoffice.js';
import { idAt } from './planted.js';

const scratch = mkdtempSync(join(tmpdir(), 'taiwan-id-layouts-'));
afterAll(() => rmSync(scratch, { recursive: true }));

test.each([
  ...['docx', 'doc', 'odt', 'rtf', 'html', 'pdf', 'fodt', 'xml:MS Word 2003 XML'].map((format) => [
    'text',
    format,
  ]),
  ...['xlsx', 'xls', 'ods', 'html', 'pdf', 'fods'].map((format) => ['spreadsheet', format]),
])('%s as %s', async (kind, format) => {
  const folder = join(scratch, kind);
  const source = join(scratch, kind === 'text' ? 'layouts.fodt' : 'layouts.fods');
  mkdirSync(folder, { recursive: true });
  writeFileSync(source, layoutDocument(kind));
  convert([source], format, folder);
  const bytes = readFileSync(join(folder, `layouts.${format.split(':')[0]}`));

  const records = await scanned(bytes);
  expect(records.pop()).toMatchObject({ files: 1, skipped: 0, doubtful: { embedded: 1 } });
  const found = records.map(({ id }) => PLANTED.get(id) ?? UNPLANTED.get(id) ?? id);
  expect(found.sort()).toEqual([...PLANTED.values()].sort());

  // Another program reads the masked copy, and shows no number that was planted.
  const copy = join(folder, `copy.${format.split(':')[0]}`);
  writeFileSync(copy, await redacted(bytes));
  if (format !== 'pdf') convert([copy], 'pdf', folder);
  const shown = execFileSync('pdftotext', ['-raw', join(folder, 'copy.pdf'), '-'], { encoding: 'utf8' })
    .normalize('NFKC')
    .replace(/[^\w*]/g, '');
  expect([...PLANTED].filter(([id]) => shown.includes(id))).toEqual([]);
  expect(shown).toContain(`${idAt('in boxes').slice(0, 6)}****`);
});
