// Writes fixtures/ again, with LibreOffice and qpdf: node test/make-fixtures.js
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { convert } from './libreoffice.js';
import { BOXED, idAt } from './planted.js';

const FIXTURES = fileURLToPath(new URL('fixtures', import.meta.url));
const OASIS = {
  office: 'office',
  text: 'text',
  table: 'table',
  style: 'style',
  draw: 'drawing',
  presentation: 'presentation',
  chart: 'chart',
  fo: 'xsl-fo-compatible',
  svg: 'svg-compatible',
};
const NAMESPACES = [
  ...Object.entries(OASIS).map(
    ([prefix, name]) => `xmlns:${prefix}="urn:oasis:names:tc:opendocument:xmlns:${name}:1.0"`,
  ),
  'xmlns:of="urn:oasis:names:tc:opendocument:xmlns:of:1.2" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xlink="http://www.w3.org/1999/xlink"',
].join(' ');

const flat = (
  kind,
  body,
  styles = '',
  master = '',
) => `<office:document ${NAMESPACES} office:version="1.3" office:mimetype="application/vnd.oasis.opendocument.${kind}">
<office:meta><dc:title>附件 ${idAt('title')}</dc:title></office:meta>
<office:automatic-styles><style:page-layout style:name="layout"/><style:style style:name="bold" style:family="text"><style:text-properties fo:font-weight="bold"/></style:style>${styles}</office:automatic-styles>
<office:master-styles>${master}</office:master-styles><office:body><office:${kind}>${body}</office:${kind}></office:body></office:document>`;
const p = (content) => `<text:p>${content}</text:p>`;
const split = (id) =>
  `${id.slice(0, 4)}<text:span text:style-name="bold">${id.slice(4, 8)}</text:span>${id.slice(8)}`;
const cell = (value, more = '') =>
  typeof value === 'number'
    ? `<table:table-cell office:value-type="float" office:value="${value}">${p(value)}</table:table-cell>`
    : `<table:table-cell office:value-type="string">${more}${p(value)}</table:table-cell>`;
const formula = (text) =>
  `<table:table-cell table:formula="of:=${text.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"/>`;
const row = (cells, attributes = '') =>
  `<table:table-row ${attributes}>${cells.map((each) => (/^<table:/.test(each) ? each : cell(each))).join('')}</table:table-row>`;
const table = (name, columns, rows, attributes = '') =>
  `<table:table table:name="${name}" ${attributes}>${columns}${rows.join('')}</table:table>`;
const columns = (count, attributes = '') =>
  `<table:table-column table:number-columns-repeated="${count}" ${attributes}/>`;
const comment = (text) => `<office:annotation><dc:creator>人事室</dc:creator>${p(text)}</office:annotation>`;
const box = (content, y, attributes = '') =>
  `<draw:frame svg:x="1cm" svg:y="${y}cm" svg:width="12cm" svg:height="2cm" ${attributes}><draw:text-box>${content}</draw:text-box></draw:frame>`;
const change = (id, kind, content = '') =>
  `<text:changed-region text:id="${id}"><text:${kind}><office:change-info><dc:creator>人事室</dc:creator><dc:date>2026-01-01T00:00:00</dc:date></office:change-info>${content}</text:${kind}></text:changed-region>`;
const header = (name) =>
  `<style:master-page style:name="${name}" style:page-layout-name="layout"><style:header>${p(idAt('header'))}</style:header></style:master-page>`;

const embeddedSheet = flat('spreadsheet', table('內嵌', columns(1), [row([idAt('embedded')])])).replace(
  idAt('title'),
  '',
);
const letter = flat(
  'text',
  [
    `<text:tracked-changes>${change('old', 'deletion', p(idAt('deletion')))}${change('new', 'insertion')}</text:tracked-changes>`,
    p(`受文者${idAt('body')}，代號X${idAt('touched')}`),
    p(`改為${split(idAt('split'))}。`),
    p(
      `更正<text:change text:change-id="old"/><text:change-start text:change-id="new"/>${idAt('insertion')}<text:change-end text:change-id="new"/>`,
    ),
    p(`密<text:span text:style-name="unseen">${idAt('hidden')}</text:span>`),
    p(
      `見<text:note text:note-class="footnote"><text:note-citation>1</text:note-citation><text:note-body>${p(idAt('note'))}</text:note-body></text:note>`,
    ),
    p(`待辦${comment(idAt('comment'))}`),
    p(`<text:a xlink:href="https://example.org/?id=${idAt('link')}">連結</text:a>`),
    table('boxes', columns(11), [row(['7', ...BOXED])]),
    table('apart', columns(2), [row([idAt('apart').slice(0, 5), idAt('apart').slice(5)])]),
    p(box(p(idAt('text box')), 0, 'text:anchor-type="as-char"')),
    p(
      `<draw:frame text:anchor-type="as-char" svg:width="6cm" svg:height="1cm"><draw:object>${embeddedSheet}</draw:object></draw:frame>`,
    ),
  ].join(''),
  '<style:style style:name="unseen" style:family="text"><style:text-properties text:display="none"/></style:style>',
  header('Standard'),
);

const named = `個案${idAt('sheet name')}`;
const book = flat(
  'spreadsheet',
  [
    table(
      '名冊',
      columns(2) + columns(1, 'table:visibility="collapse"'),
      [
        row(['序號', '身分證字號', idAt('heading')]),
        row([1, idAt('cell'), idAt('hidden column')]),
        row([2, split(idAt('split'))]),
        row([3, idAt('hidden row')], 'table:visibility="collapse"'),
        row([4, cell('A123456780', comment(idAt('comment')))]),
        row([5, formula(`UPPER("${idAt('formula').slice(0, 5)}")&[.D6]`), '', idAt('formula').slice(5)]),
        row([6]),
      ],
      'table:style-name="shown"',
    ),
    table(
      '表格',
      columns(11),
      [
        row([
          'A',
          ...[...BOXED.slice(1)].map((digit, at) => (at % 3 === 2 && at < 6 ? digit : Number(digit))),
        ]),
        row(['0', 9, formula(`[$'${named}'.A1]*2`)]),
      ],
      'table:style-name="shown"',
    ),
    table(named, columns(1), [row([21]), row([idAt('hidden sheet')])], 'table:style-name="unseen"'),
    '<table:database-ranges><table:database-range table:name="清單" table:target-range-address="名冊.A1:名冊.C7" table:display-filter-buttons="true"/></table:database-ranges>',
  ].join(''),
  `<style:style style:name="shown" style:family="table" style:master-page-name="Default"/><style:style style:name="unseen" style:family="table" style:master-page-name="Plain"><style:table-properties table:display="false"/></style:style>`,
  `${header('Default')}<style:master-page style:name="Plain" style:page-layout-name="layout"/>`,
);

const pages = (notes) =>
  `<draw:page>${box(p('封面'), 1)}</draw:page><draw:page>${box(p(idAt('body')) + p(split(idAt('split'))), 1)}${notes}</draw:page>`;
const slides = flat(
  'presentation',
  pages(`<presentation:notes>${box(p(idAt('note')), 1, 'presentation:class="notes"')}</presentation:notes>`),
);
const drawing = flat('drawing', pages('')).replace('opendocument.drawing', 'opendocument.graphics');

const scratch = mkdtempSync(join(tmpdir(), 'taiwan-id-fixtures-'));
mkdirSync(FIXTURES, { recursive: true });
for (const [name, xml, formats] of [
  ['letter.fodt', letter, ['odt', 'docx', 'doc', 'rtf', 'pdf']],
  ['book.fods', book, ['ods', 'xlsx', 'xls']],
  ['slides.fodp', slides, ['odp', 'pptx', 'ppt']],
  ['drawing.fodg', drawing, ['odg']],
]) {
  writeFileSync(join(scratch, name), `<?xml version="1.0" encoding="UTF-8"?>${xml}`);
  for (const format of formats) convert([join(scratch, name)], format, FIXTURES);
}
for (const [name, password] of [
  ['no-copying.pdf', ''],
  ['password.pdf', 'secret'],
])
  execFileSync('qpdf', [
    '--encrypt',
    password,
    'owner',
    '256',
    '--extract=n',
    '--',
    join(FIXTURES, 'letter.pdf'),
    join(FIXTURES, name),
  ]);
rmSync(scratch, { recursive: true });
