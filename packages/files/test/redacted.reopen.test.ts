// LibreOffice opens each redacted fixture. Its text must be the original's, with only the numbers masked.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { redact } from '@taiwan-id/core/scan';
import { redacted } from './documents.js';
import { fixture } from './fixture.js';
import { convert } from './libreoffice.js';
import { BOXED } from './planted.js';

const scratch = mkdtempSync(join(tmpdir(), 'taiwan-id-reopen-'));
afterAll(() => rmSync(scratch, { recursive: true }));

/** Each paragraph of the body with its spans marked, a repeated cell written out, and formulas as computed anew. */
function textOf(flat) {
  const body = flat
    .slice(flat.indexOf('<office:body>'), flat.lastIndexOf('</office:body>'))
    .replace(/<office:(meta|settings|binary-data)>[^]*?<\/office:\1>/g, '');
  const expanded = body.replace(
    /<table:table-cell[^>]*number-columns-repeated="(\d)"[^>]*[^/]>[^]*?<\/table:table-cell>/g,
    (cell, times) => cell.repeat(times),
  );
  return {
    text: expanded
      .replace(/>\s*\n\s*</g, '><')
      .replace(/<\/text:p>|<\/dc:\w+>|<text:note-body>|<text:change-start[^>]*>/g, '|')
      .replace(/<[^>]*>/g, ''),
    spans: expanded.match(/<text:span/g)?.length,
  };
}

test.each([
  ['letter.docx', 'fodt'],
  ['letter.odt', 'fodt'],
  ['book.xlsx', 'fods'],
  ['book.ods', 'fods'],
  ['slides.pptx', 'fodp'],
  ['slides.odp', 'fodp'],
  ['letter.doc', 'fodt'],
  ['letter.rtf', 'fodt'],
  ['slides.ppt', 'fodp'],
])('%s', async (name, flat) => {
  const folder = join(scratch, name);
  mkdirSync(folder);
  const files = { before: fixture(name), after: await redacted(fixture(name)) };
  const paths = Object.entries(files).map(([stem, bytes]) => {
    writeFileSync(join(folder, `${stem}.${name}`), bytes);
    return join(folder, `${stem}.${name}`);
  });
  convert(paths, flat, folder);
  const [before, after] = paths.map((path) => textOf(readFileSync(path.replace(/\w+$/, flat), 'utf8')));
  const boxes = (text) => [...text].join('|');
  expect(after).toEqual({
    text: redact(before.text).replace(boxes(BOXED), boxes(redact(BOXED))),
    spans: before.spans,
  });
  expect(after.text).not.toBe(before.text);
  // A formula on another sheet doubles the 21 on the sheet that was renamed.
  if (flat === 'fods') expect(after.text).toContain('|42|');
});
