// LibreOffice writes a scan, a scan under a short title, and a letter with a logo, in every format.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { scanned } from './documents.js';
import { convert } from './libreoffice.js';
import { png } from './picture.js';

const scratch = mkdtempSync(join(tmpdir(), 'taiwan-id-pictures-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const NAMESPACES = ['office', 'text', 'table', 'draw:drawing', 'svg:svg-compatible']
  .map((each) => each.split(':'))
  .map(([prefix, name = prefix]) => `xmlns:${prefix}="urn:oasis:names:tc:opendocument:xmlns:${name}:1.0"`)
  .join(' ');
const frame = (width, height, cm) =>
  `<draw:frame text:anchor-type="as-char" svg:width="${cm}cm" svg:height="${(cm * height) / width}cm"><draw:image><office:binary-data>${png(width, height).toString('base64')}</office:binary-data></draw:image></draw:frame>`;
const CONTENTS = {
  scan: ['', frame(1240, 1754, 14)],
  titled: ['Annex', frame(1240, 1754, 14)],
  letter: ['This letter has a logo, and enough words to be read.', frame(600, 300, 2)],
};
const BODIES = {
  text: (text, picture) => `<text:p>${text}</text:p><text:p/><text:p>${picture}</text:p>`,
  spreadsheet: (text, picture) =>
    `<table:table><table:shapes>${picture}</table:shapes><table:table-row><table:table-cell><text:p>${text}</text:p></table:table-cell></table:table-row></table:table>`,
};

test.each([
  ...['docx', 'doc', 'odt', 'rtf', 'fodt', 'pdf'].map((format) => ['text', format]),
  ...['xlsx', 'xls', 'ods'].map((format) => ['spreadsheet', format]),
])('%s as %s', async (kind, format) => {
  const sources = Object.entries(CONTENTS).map(([name, content]) => {
    const path = join(scratch, `${name}.${kind === 'text' ? 'fodt' : 'fods'}`);
    writeFileSync(
      path,
      `<?xml version="1.0"?><office:document ${NAMESPACES} office:mimetype="application/vnd.oasis.opendocument.${kind}"><office:body><office:${kind}>${BODIES[kind](...content)}</office:${kind}></office:body></office:document>`,
    );
    return path;
  });
  convert(sources, format, join(scratch, 'out'));
  const [scan, titled, letter] = await Promise.all(
    Object.keys(CONTENTS).map((name) => scanned(readFileSync(join(scratch, 'out', `${name}.${format}`)))),
  );
  expect(scan).toMatchObject([{ code: 'no-text' }, { files: 0 }]);
  expect(titled).toMatchObject([{ files: 1, pictures: 1 }]);
  expect(letter).toEqual([{ type: 'summary', files: 1, skipped: 0, matches: 0, smallPictures: 1 }]);
});
