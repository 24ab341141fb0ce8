// Ways that forms lay a number out, as OpenDocument. Each is the same in a text document and in a sheet, but for
// what a sheet cannot hold.
import { idAt } from './planted.js';

const p = (...runs) => `<text:p>${runs.join('')}</text:p>`;
const bold = (text) => `<text:span text:style-name="bold">${text}</text:span>`;
const spaces = (count) => `<text:s text:c="${count}"/>`;
const TAB = '<text:tab/>';
const each = (text, write) => [...text].map(write);
const boxes = (text) => each(text, (char) => p(char));

let count = 0;
const formField = (text) =>
  `<field:fieldmark-start text:name="f${++count}" field:type="vnd.oasis.opendocument.field.FORMTEXT"/>${text}<field:fieldmark-end/>`;
const mergeField = (text) =>
  `<text:database-display text:table-name="" text:table-type="table" text:column-name="c${++count}">${text}</text:database-display>`;
const inputField = (text) => `<text:text-input text:description="f">${text}</text:text-input>`;

/** A row is cells. A cell is its content, or `{ span, content }`. `column` is the style of all its columns. */
function table(rows, column) {
  const cell = ({ span = 1, content }) =>
    `<table:table-cell table:style-name="box" table:number-columns-spanned="${span}" office:value-type="string">${content}</table:table-cell>` +
    '<table:covered-table-cell/>'.repeat(span - 1);
  const cells = rows.map((row) => row.map((one) => (typeof one === 'string' ? { content: one } : one)));
  const columns = cells[0].reduce((sum, { span = 1 }) => sum + span, 0);
  const style = column === 'narrow' ? ` table:style-name="narrow${columns}"` : '';
  return `<table:table table:name="t${++count}"${style}><table:table-column table:style-name="${column}" table:number-columns-repeated="${columns}"/>${cells
    .map((row) => `<table:table-row>${row.map(cell).join('')}</table:table-row>`)
    .join('')}</table:table>`;
}

const plain = (text) => text;
const IN_TEXT = { formField, mergeField, inputField, nested: (row) => table([row], 'any') };
const IN_SHEET = { formField: plain, mergeField: plain, inputField: plain };

/** Each gives the rows of a table, from its number. */
const FOUND = {
  'in a cell': (id) => [[p('身分證字號'), p(id)]],
  'split by formatting': (id) => [[p(id.slice(0, 3), bold(id.slice(3, 7)), id.slice(7))]],
  'in boxes': (id) => [boxes(id)],
  'in boxes after a label': (id) => [[{ span: 3, content: p('證號') }, ...boxes(id)]],
  'in boxes, and then a date in boxes': (id) => [boxes(`${id}800101`)],
  'in boxes, and then a date': (id) => [[...boxes(id), { span: 4, content: p('80/01/01') }]],
  'in boxes, after other boxes': (id) => [boxes(`M3${id}`)],
  'in boxes, with one for a dash': (id) => [boxes(`${id[0]}-${id.slice(1)}`)],
  'in boxes, with an empty one': (id) => [[p(id[0]), p(), ...boxes(id.slice(1))]],
  'in merged boxes': (id) => [each(id, (char) => ({ span: 2, content: p(char) }))],
  'in boxes, full-width': (id) => [each(id, (char) => p(String.fromCharCode(char.charCodeAt(0) + 0xfee0)))],
  'in boxes, padded': (id) => [each(id, (char) => p(spaces(1), bold(char), spaces(2)))],
  'in boxes, each with an empty paragraph after': (id) => [each(id, (char) => p(char) + p())],
  'in boxes, each with an empty paragraph before': (id) => [each(id, (char) => p() + p(char))],
  'in boxes, one with an empty paragraph after': (id) => [
    each(id, (char, at) => p(char) + (at === 4 ? p() : '')),
  ],
  'in boxes, each with a form field': (id, { formField }) => [each(id, (char) => p(formField(char)))],
  'in boxes, each with a merge field': (id, { mergeField }) => [each(id, (char) => p(mergeField(char)))],
  'in boxes, each with an input field': (id, { inputField }) => [each(id, (char) => p(inputField(char)))],
  'in two form fields': (id, { formField }) => [[p(formField(id[0]), formField(id.slice(1)))]],
  'in two merge fields': (id, { mergeField }) => [[p(mergeField(id.slice(0, 4)), mergeField(id.slice(4)))]],
  'in boxes inside a cell': (id, { nested }) =>
    nested ? [[p('證號'), nested(boxes(id)) + p()]] : [boxes(id)],
  'in boxes inside a cell, with empty paragraphs': (id, { nested }) => {
    const row = each(id, (char) => p(char) + p());
    return nested ? [[nested(row) + p(), p('證號')]] : [row];
  },
  'in boxes two tables deep': (id, { nested }) =>
    nested ? [[nested([nested(boxes(id)) + p()]) + p()]] : [boxes(id)],
  'with two spaces between characters': (id) => [[p([...id].join(spaces(2)))]],
  'with wide gaps, and then a date': (id) => [[p([...id, '80/01/01'].join(spaces(5)))]],
  'with ideographic spaces': (id) => [[p([...id].join('\u3000\u3000'))]],
  'in groups with wide gaps': (id) => [[p([id.slice(0, 4), id.slice(4, 7), id.slice(7)].join(spaces(3)))]],
  'between bars': (id) => [[p(`|${[...id].join('|')}|`)]],
  'between tabs': (id, { nested }) => [[p([...id].join(nested ? TAB : spaces(4)))]],
  'in a narrow cell, which wraps': (id) => [[p('1'), p(id), p('0800101234'), p('王小明')]],
  'in two narrow cells, which wrap': (id) => [[p(id), p(idAt(id))]],
};

/** Each has the characters of a valid number, and shows none. */
const NOT_FOUND = {
  'halves in two cells': (id) => [[p(id.slice(0, 5)), p(id.slice(5))]],
  'five boxes in each of two rows': (id) => [boxes(id.slice(0, 5)), boxes(id.slice(5))],
  'boxes with a word among them': (id) => [[...boxes(id.slice(0, 5)), p('備註'), ...boxes(id.slice(5))]],
  'boxes, one with two characters': (id) => [
    [...boxes(id.slice(0, 4)), p(id.slice(4, 6)), ...boxes(id.slice(6))],
  ],
  'a row of seats': () => [[...boxes('A123456789'), p('10'), p('11')]],
  'a row of seats, with gaps': () => [[p([...'A123456789', '10'].join(spaces(3)))]],
  'part of a longer code': (id) => [[p('X', bold(id.slice(0, 5)), id.slice(5), bold('00'))]],
  'pairs with wide gaps': (id) => [[p(id.match(/../g).join(spaces(3)))]],
};

/** The name of the layout that each number is in. */
export const PLANTED = new Map(Object.keys(FOUND).map((name) => [idAt(name), name]));
PLANTED.set(idAt(idAt('in two narrow cells, which wrap')), 'in the second narrow cell');
export const UNPLANTED = new Map(Object.keys(NOT_FOUND).map((name) => [idAt(name), name]));

const NAMESPACES = Object.entries({
  office: 'office',
  text: 'text',
  table: 'table',
  style: 'style',
  fo: 'xsl-fo-compatible',
})
  .map(([prefix, name]) => `xmlns:${prefix}="urn:oasis:names:tc:opendocument:xmlns:${name}:1.0"`)
  .join(' ');
const style = (name, family, properties) =>
  `<style:style style:name="${name}" style:family="${family}"><style:${family}-properties ${properties}/></style:style>`;
const STYLES = [
  style('bold', 'text', 'fo:font-weight="bold"'),
  style('box', 'table-cell', 'fo:border="0.5pt solid #000000" fo:padding="0.03cm" fo:wrap-option="wrap"'),
  style('narrow', 'table-column', 'style:column-width="1.5cm"'),
  style('small', 'table-column', 'style:column-width="0.8cm"'),
  style('wide', 'table-column', 'style:column-width="8cm"'),
  style('widest', 'table-column', 'style:column-width="16cm"'),
  ...[2, 4].map((columns) =>
    style(`narrow${columns}`, 'table', `style:width="${columns * 1.5}cm" table:align="left"`),
  ),
].join('');

/** `kind` is `text` or `spreadsheet`, where each layout has a sheet. */
export function layoutDocument(kind) {
  const tables = Object.entries({ ...FOUND, ...NOT_FOUND }).map(([name, rowsOf]) => {
    const rows = rowsOf(idAt(name), kind === 'text' ? IN_TEXT : IN_SHEET);
    const column = name.includes('narrow') ? 'narrow' : (['widest', 'wide'][rows[0].length - 1] ?? 'small');
    return kind === 'text'
      ? p('以下由申請人填寫。') + table(rows, column === 'narrow' ? column : 'any')
      : table(rows, column);
  });
  return `<?xml version="1.0" encoding="UTF-8"?>
<office:document ${NAMESPACES} xmlns:field="urn:openoffice:names:experimental:ooo-ms-interop:xmlns:field:1.0" office:version="1.3" office:mimetype="application/vnd.oasis.opendocument.${kind}">
<office:automatic-styles>${STYLES}</office:automatic-styles><office:body><office:${kind}>${tables.join('')}</office:${kind}></office:body></office:document>`;
}
