// Flat OpenDocument, for LibreOffice to write other formats from.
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

export const flat = (
  kind,
  body,
  styles = '',
  master = '',
  title = '',
) => `<office:document ${NAMESPACES} office:version="1.3" office:mimetype="application/vnd.oasis.opendocument.${kind}">
<office:meta><dc:title>${title}</dc:title></office:meta>
<office:automatic-styles><style:page-layout style:name="layout"/><style:style style:name="bold" style:family="text"><style:text-properties fo:font-weight="bold"/></style:style>${styles}</office:automatic-styles>
<office:master-styles>${master}</office:master-styles><office:body><office:${kind}>${body}</office:${kind}></office:body></office:document>`;
export const p = (content) => `<text:p>${content}</text:p>`;
export const split = (id) =>
  `${id.slice(0, 4)}<text:span text:style-name="bold">${id.slice(4, 8)}</text:span>${id.slice(8)}`;
export const cell = (value, more = '') =>
  typeof value === 'number'
    ? `<table:table-cell office:value-type="float" office:value="${value}">${p(value)}</table:table-cell>`
    : `<table:table-cell office:value-type="string">${more}${p(value)}</table:table-cell>`;
export const formula = (text) =>
  `<table:table-cell table:formula="of:=${text.replaceAll('&', '&amp;').replaceAll('"', '&quot;').replaceAll('<', '&lt;')}"/>`;
export const row = (cells, attributes = '') =>
  `<table:table-row ${attributes}>${cells.map((each) => (/^<table:/.test(each) ? each : cell(each))).join('')}</table:table-row>`;
export const table = (name, columns, rows, attributes = '') =>
  `<table:table table:name="${name}" ${attributes}>${columns}${rows.join('')}</table:table>`;
export const columns = (count, attributes = '') =>
  `<table:table-column table:number-columns-repeated="${count}" ${attributes}/>`;
export const comment = (text) =>
  `<office:annotation><dc:creator>人事室</dc:creator>${p(text)}</office:annotation>`;
export const box = (content, y, attributes = '') =>
  `<draw:frame svg:x="1cm" svg:y="${y}cm" svg:width="12cm" svg:height="2cm" ${attributes}><draw:text-box>${content}</draw:text-box></draw:frame>`;
export const change = (id, kind, content = '') =>
  `<text:changed-region text:id="${id}"><text:${kind}><office:change-info><dc:creator>人事室</dc:creator><dc:date>2026-01-01T00:00:00</dc:date></office:change-info>${content}</text:${kind}></text:changed-region>`;
