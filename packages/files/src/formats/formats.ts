// The table of formats. A file has the format of the first row that recognises it.
import { platform } from '#platform';
import { looksBinary } from '../text/sniff.js';
import type { Format } from './format.js';
import { isMail, startsAsMail, startsAsMailbox } from './mail/recognise.js';
import * as plainText from './plain-text.js';
import * as signature from './signatures.js';

const starts =
  (pattern: RegExp): Format['recognise'] =>
  ({ text }) =>
    pattern.test(text);
const hasEntry =
  (name: RegExp): NonNullable<Format['confirm']> =>
  async (source) =>
    (await import('./zip/text.js')).hasEntry(source, name);

const isMarkup =
  (root: RegExp): Format['recognise'] =>
  ({ bytes, text, encoding }) =>
    signature.MARKUP.test(text) && root.test(new TextDecoder(encoding).decode(bytes));

const ZIP: Format = {
  type: 'zip',
  recognise: starts(signature.ZIP),
  text: async () => (await import('./zip/text.js')).readText,
  edit: async () => (await import('./zip/edit.js')).edit,
};
const PDF: Omit<Format, 'recognise'> = {
  type: 'pdf',
  isDocument: true,
  keepsStaleText: true,
  text: async () => (await import('./pdf/text.js')).readText,
  edit: async () => (await import('./pdf/edit/edit.js')).edit,
};
const MAIL: Omit<Format, 'recognise'> = {
  type: 'mail',
  confirm: isMail,
  isDocument: true,
  tables: async () => (await import('./delimited.js')).readTables,
};
const MARKUP_DOCUMENT: Omit<Format, 'recognise'> = {
  type: 'text',
  isDocument: true,
  tables: async () => (await import('./markup/tables.js')).readTables,
};

export const FORMATS: readonly Format[] = [
  {
    // OOXML: docx, xlsx, pptx and their variants.
    type: 'zip',
    recognise: starts(signature.ZIP),
    confirm: hasEntry(/^(?:_rels\/\.rels|xl\/workbook\.xml|word\/document\.xml)$/i),
    isDocument: true,
    text: async () => (await import('./ooxml/package-format.js')).readText,
    tables: async () => (await import('./ooxml/tables.js')).readTables,
    edit: async () => (await import('./ooxml/edit.js')).edit,
  },
  {
    // OpenDocument: odt, ods, odp and odg.
    type: 'zip',
    recognise: starts(signature.ZIP),
    confirm: hasEntry(/^META-INF\/manifest\.xml$|^content\.xml$/),
    isDocument: true,
    text: async () => (await import('./odf/package-format.js')).readText,
    tables: async () => (await import('./odf/tables.js')).readTables,
    edit: async () => (await import('./odf/edit.js')).edit,
  },
  { ...ZIP, confirm: hasEntry(/^Index\/Document\.iwa$/), iWork: true },
  ZIP,
  {
    type: 'zip',
    recognise: starts(signature.MASHUP),
    text: async () => (await import('./ooxml/mashup.js')).readText,
  },
  {
    // .doc, .xls, .ppt and .msg, and any Office file with a password.
    type: 'old-office',
    recognise: starts(signature.COMPOUND_FILE),
    isDocument: true,
    keepsStaleText: true,
    text: async () => (await import('./old-office/text.js')).readText,
    tables: async () => (await import('./old-office/xls/tables.js')).readTables,
    edit: async () => (await import('./old-office/edit.js')).edit,
  },
  { ...PDF, recognise: starts(signature.PDF) },
  {
    type: 'rtf',
    recognise: starts(signature.RTF),
    isDocument: true,
    text: async () => (await import('./rtf/text.js')).readText,
    edit: async () => (await import('./rtf/edit.js')).edit,
  },
  {
    type: 'archive',
    recognise: starts(signature.GZIP),
    isStreamed: true,
    text: async () => (await import('./gzip.js')).readText,
    edit: async () => (await import('./gzip.js')).edit,
  },
  {
    type: 'archive',
    recognise: starts(signature.TAR),
    text: async () => (await import('./tar/text.js')).readText,
    edit: async () => (await import('./tar/edit.js')).edit,
  },
  { type: 'archive', recognise: starts(signature.OTHER_ARCHIVE), text: () => plainText.readRawBytes },
  { type: 'utf-32', recognise: starts(signature.UTF_32) },
  {
    type: 'binary',
    recognise: starts(signature.PICTURE_OR_VIDEO),
    text: async () => (await import('./picture-file.js')).readPictureFile,
    asPart: async () => (await import('./picture-file.js')).readPicturePart,
    editAsPart: async () => (await import('./picture-file.js')).editInPlace,
    withOcr: { isTimed: true, edit: async () => (await import('./picture-file.js')).copyAsItIs },
  },
  {
    type: 'binary',
    recognise: starts(signature.METAFILE),
    text: () => plainText.readRawBytes,
    asPart: async () => (await import('./picture-file.js')).readMetafile,
    editAsPart: async () => (await import('./picture-file.js')).editInPlace,
  },
  {
    type: 'binary',
    recognise: (head) => signature.ICO.test(head.text) && looksBinary(head.bytes),
    text: async () => (await import('./picture-file.js')).readIcoFile,
    asPart: () => plainText.readHarmless,
  },
  {
    type: 'binary',
    recognise: (head) => signature.HOLDS_NO_TEXT.test(head.text) && looksBinary(head.bytes),
    text: () => plainText.readRawBytes,
    asPart: () => plainText.readHarmless,
  },
  {
    type: 'binary',
    recognise: ({ text }) => signature.APPLE_DOUBLE.test(text) || signature.DS_STORE.test(text),
    text: () => plainText.readFinderFile,
  },
  {
    ...MAIL,
    recognise: startsAsMailbox,
    isSequence: true,
    text: async () => (await import('./mail/text.js')).readMailbox,
    edit: async () => (await import('./mail/edit.js')).editMailbox,
  },
  {
    ...MAIL,
    recognise: (head) => startsAsMail(head) !== false,
    keepsStaleText: true,
    text: async () => (await import('./mail/text.js')).readText,
    edit: async () => (await import('./mail/edit.js')).edit,
  },
  {
    ...PDF,
    recognise: ({ bytes }) => signature.PDF_INSIDE.test(platform.latin1(bytes)),
  },
  {
    type: 'binary',
    recognise: (head) =>
      signature.BINARY_WITH_TEXT.test(head.text) ||
      signature.PICTURE_LIKE_TEXT.test(head.text) ||
      (!head.isEncodingGiven && looksBinary(head.bytes)),
    text: () => plainText.readRawBytes,
    asPart: () => plainText.readUnknownPart,
  },
  {
    ...MARKUP_DOCUMENT,
    recognise: isMarkup(signature.HTML),
    text: async () => (await import('./markup/html.js')).readText,
    edit: async () => (await import('./markup/html.js')).edit,
  },
  {
    ...MARKUP_DOCUMENT,
    recognise: isMarkup(signature.FLAT_ODF),
    text: async () => (await import('./odf/flat.js')).readText,
    edit: async () => (await import('./odf/flat.js')).edit,
  },
  {
    ...MARKUP_DOCUMENT,
    recognise: isMarkup(signature.FLAT_WORD),
    text: async () => (await import('./ooxml/flat.js')).readText,
    edit: async () => (await import('./ooxml/flat.js')).edit,
  },
  {
    type: 'text',
    recognise: starts(signature.CONTENT_LINES),
    isDocument: true,
    text: async () => (await import('./content-lines.js')).readText,
    tables: async () => (await import('./delimited.js')).readTables,
    edit: async () => (await import('./content-lines.js')).edit,
  },
  {
    type: 'text',
    recognise: starts(signature.MARKUP),
    isStreamed: true,
    text: () => plainText.readText,
    tables: async () => (await import('./markup/tables.js')).readTables,
    edit: () => plainText.edit,
  },
  {
    type: 'text',
    recognise: () => true,
    isStreamed: true,
    text: () => plainText.readText,
    tables: async () => (await import('./delimited.js')).readTables,
    edit: () => plainText.edit,
  },
];
