// The table of formats. The first row that recognises a file has it.
import { looksBinary } from '../text/sniff.js';
import type { Format } from './format.js';
import * as plainText from './plain-text.js';
import * as signature from './signatures.js';

const starts =
  (pattern: RegExp): Format['recognise'] =>
  ({ text }) =>
    pattern.test(text);
const rawBytes: Format['text'] = () => plainText.readRawBytes;

export const FORMATS: readonly Format[] = [
  {
    type: 'zip',
    recognise: starts(signature.ZIP),
    text: rawBytes,
    tables: async () => (await import('./ooxml/tables.js')).readTables,
  },
  { type: 'old-office', recognise: starts(signature.COMPOUND_FILE), text: rawBytes },
  { type: 'pdf', recognise: starts(signature.PDF), text: rawBytes },
  { type: 'rtf', recognise: starts(signature.RTF), text: rawBytes },
  { type: 'archive', recognise: starts(signature.GZIP), text: rawBytes },
  { type: 'archive', recognise: starts(signature.TAR), text: rawBytes },
  { type: 'archive', recognise: starts(signature.OTHER_ARCHIVE), text: rawBytes },
  { type: 'utf-32', recognise: starts(signature.UTF_32) },
  { type: 'binary', recognise: starts(signature.PICTURE_OR_VIDEO) },
  {
    type: 'binary',
    recognise: (head) =>
      signature.PROGRAM_OR_DATABASE.test(head.text) || (!head.isEncodingGiven && looksBinary(head.bytes)),
    text: rawBytes,
  },
  {
    type: 'text',
    recognise: () => true,
    text: () => plainText.readText,
    tables: async () => (await import('./delimited.js')).readTables,
    edit: () => plainText.edit,
  },
];
