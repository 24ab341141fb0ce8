import { unzipSync } from 'fflate';
import * as sheetJs from '@e965/xlsx';
import { redact, scan } from '../src/index.js';
import { collect } from './collect.js';
import { zip } from './workbook.js';

export const scanned = (bytes, options) => collect(scan(bytes, { reveal: true, ...options }));
export const idsIn = async (bytes, options) => (await scanned(bytes, options)).flatMap(({ id }) => id ?? []);
export const skipsIn = async (bytes, options) =>
  (await scanned(bytes, options)).filter(({ type }) => type === 'skipped');
export const redacted = async (bytes, options) => Buffer.concat(await collect(redact(bytes, options)));

const MAIN = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument';

export const run = (text, properties = '') => `<w:r><w:rPr>${properties}</w:rPr><w:t>${text}</w:t></w:r>`;

export function docx(body, parts = {}) {
  return zip({
    '_rels/.rels': `<Relationships><Relationship Id="r" Type="${MAIN}" Target="word/document.xml"/></Relationships>`,
    'word/document.xml': `<w:document><w:body>${body}</w:body></w:document>`,
    ...parts,
  });
}

/** A compound file, by another writer than our reader's. */
export function compound(streams) {
  const { CFB } = sheetJs;
  const file = CFB.utils.cfb_new();
  for (const [path, content] of Object.entries(streams))
    CFB.utils.cfb_add(file, `/${path}`, [...Buffer.from(content)]);
  return Buffer.from(CFB.write(file, { type: 'array' }));
}

/** A zip file's entries, as text. */
export const entriesOf = (bytes) =>
  Object.fromEntries(
    Object.entries(unzipSync(bytes)).map(([name, data]) => [name, Buffer.from(data).toString()]),
  );
