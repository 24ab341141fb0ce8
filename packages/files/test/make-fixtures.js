// Writes fixtures/ again, with LibreOffice and qpdf: node test/make-fixtures.js
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  box,
  cell,
  change,
  columns,
  comment,
  flat as untitled,
  formula,
  p,
  row,
  split,
  table,
} from './flat-odf.js';
import { convert } from './libreoffice.js';
import { BOXED, idAt } from './planted.js';

const FIXTURES = fileURLToPath(new URL('fixtures', import.meta.url));
const flat = (kind, body, styles, master) => untitled(kind, body, styles, master, `附件 ${idAt('title')}`);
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
