// The table of formats. The first row that recognises a file has it.
import { looksBinary } from '../text/sniff.js';
import type { Format } from './format.js';
import * as plainText from './plain-text.js';
import * as signature from './signatures.js';

const starts =
  (pattern: RegExp): Format['recognise'] =>
  ({ text }) =>
    pattern.test(text);
const hasEntry =
  (name: RegExp): NonNullable<Format['confirm']> =>
  async (source) =>
    (await import('./zip.js')).hasEntry(source, name);

export const FORMATS: readonly Format[] = [
  {
    // OOXML: docx, xlsx, pptx and their kin.
    type: 'zip',
    recognise: starts(signature.ZIP),
    confirm: hasEntry(/^(?:_rels\/\.rels|xl\/workbook\.xml|word\/document\.xml)$/i),
    isDocument: true,
    text: async () => (await import('./ooxml/dialect.js')).readText,
    tables: async () => (await import('./ooxml/tables.js')).readTables,
    edit: async () => (await import('./ooxml/edit.js')).edit,
  },
  {
    // OpenDocument: odt, ods, odp and odg.
    type: 'zip',
    recognise: starts(signature.ZIP),
    confirm: hasEntry(/^META-INF\/manifest\.xml$|^content\.xml$/),
    isDocument: true,
    text: async () => (await import('./odf/dialect.js')).readText,
    tables: async () => (await import('./odf/tables.js')).readTables,
    edit: async () => (await import('./odf/edit.js')).edit,
  },
  { type: 'zip', recognise: starts(signature.ZIP), text: async () => (await import('./zip.js')).readText },
  {
    // .doc, .xls, .ppt and .msg, and any Office file with a password.
    type: 'old-office',
    recognise: starts(signature.COMPOUND_FILE),
    isDocument: true,
    keepsStaleText: true,
    text: async () => (await import('./old-office/text.js')).readText,
    tables: async () => (await import('./old-office/xls.js')).readTables,
  },
  {
    type: 'pdf',
    recognise: starts(signature.PDF),
    isDocument: true,
    keepsStaleText: true,
    text: async () => (await import('./pdf/text.js')).readText,
  },
  {
    type: 'rtf',
    recognise: starts(signature.RTF),
    isDocument: true,
    text: async () => (await import('./rtf/text.js')).readText,
  },
  {
    type: 'archive',
    recognise: starts(signature.GZIP),
    text: async () => (await import('./gzip.js')).readText,
    edit: async () => (await import('./gzip.js')).edit,
  },
  {
    type: 'archive',
    recognise: starts(signature.TAR),
    text: async () => (await import('./tar.js')).readText,
  },
  { type: 'archive', recognise: starts(signature.OTHER_ARCHIVE), text: () => plainText.readRawBytes },
  { type: 'utf-32', recognise: starts(signature.UTF_32) },
  { type: 'binary', recognise: starts(signature.PICTURE_OR_VIDEO) },
  {
    type: 'binary',
    recognise: (head) =>
      signature.PROGRAM_OR_DATABASE.test(head.text) || (!head.isEncodingGiven && looksBinary(head.bytes)),
    text: () => plainText.readRawBytes,
  },
  {
    type: 'mail',
    recognise: starts(signature.MAIL),
    isDocument: true,
    keepsStaleText: true,
    text: async () => (await import('./mail.js')).readText,
    tables: async () => (await import('./delimited.js')).readTables,
    edit: () => plainText.edit,
  },
  {
    type: 'text',
    recognise: starts(signature.MARKUP),
    text: () => plainText.readText,
    tables: async () => (await import('./markup/tables.js')).readTables,
    edit: () => plainText.edit,
  },
  {
    type: 'text',
    recognise: () => true,
    text: () => plainText.readText,
    tables: async () => (await import('./delimited.js')).readTables,
    edit: () => plainText.edit,
  },
];
