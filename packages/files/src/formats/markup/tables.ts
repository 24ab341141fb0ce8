// The HTML and XML that systems export with the name .xls.
import { readBlocks } from '../../text/blocks.js';
import { decodeBlocks } from '../../text/transcode.js';
import { readTables as readDelimited } from '../delimited.js';
import type { ReadTables } from '../format.js';
import { encodingOfMarkup } from './encoding.js';
import { readHtmlRows } from './html-rows.js';
import { readSpreadsheetXml } from './spreadsheet-xml.js';

const SPREADSHEET_XML = /<(?:\w+:)?Workbook[\s>]/;
const HTML = /<(?:!doctype html|html|head|meta|body|style|table)[\s>]/i;

export const readTables: ReadTables = (source, request) => {
  const { head, onUnknownEncoding } = request;
  const start = new TextDecoder(head.encoding).decode(head.bytes);
  const isXml = SPREADSHEET_XML.test(start);
  if (!isXml && !HTML.test(start)) return readDelimited(source, request);
  const encoding = encodingOfMarkup(head);
  const text = decodeBlocks(readBlocks(source.reader, { encoding, onUnknownEncoding }));
  const { limits } = source.meter;
  return isXml ? readSpreadsheetXml(text, request.sheets, limits) : [{ batches: readHtmlRows(text, limits) }];
};
