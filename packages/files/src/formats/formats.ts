// The table of formats. The first row that recognises a file has it.
/* eslint-disable no-control-regex -- signatures are made of control characters */
import { looksBinary } from '../text/sniff.js';
import type { Format } from './format.js';

const starts =
  (signature: RegExp): Format['recognise'] =>
  ({ text }) =>
    signature.test(text);

export const FORMATS: readonly Format[] = [
  {
    type: 'zip',
    recognise: starts(/^PK(?:\x03\x04|\x05\x06|\x07\x08)/),
    tables: async () => (await import('./ooxml/tables.js')).readTables,
  },
  { type: 'old-office', recognise: starts(/^\xd0\xcf\x11\xe0/) },
  { type: 'pdf', recognise: starts(/^(?:\xef\xbb\xbf)?\s*%PDF-/) },
  // RTF looks like text, but its formatting codes can split a number.
  { type: 'rtf', recognise: starts(/^\{\\rtf\d/) },
  // gzip, bzip2, xz, zstd, 7z, rar and tar
  {
    type: 'archive',
    recognise: starts(
      /^(?:\x1f\x8b|BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd|7z\xbc\xaf|Rar!\x1a|[^]{257}ustar(?:\0| {2}\0))/,
    ),
  },
  { type: 'utf-32', recognise: starts(/^(?:\xff\xfe\0\0|\0\0\xfe\xff)/) },
  { type: 'binary', recognise: starts(/^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|\x7fELF|SQLite format 3\0)/) },
  {
    type: 'binary',
    recognise: (head) => !head.isEncodingGiven && looksBinary(head.bytes, head.encoding ?? 'utf-8'),
  },
  {
    type: 'text',
    recognise: () => true,
    text: async () => (await import('./plain-text.js')).readText,
    tables: async () => (await import('./delimited.js')).readTables,
    edit: async () => (await import('./plain-text.js')).edit,
  },
];
