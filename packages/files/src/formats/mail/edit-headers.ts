import { platform } from '#platform';
import { applyCuts, cutsOf } from '../../document/cuts.js';
import { bytesOf } from '../../input/bytes.js';
import { quote } from '../../input/encoded.js';
import type { Patch } from '../../input/segments.js';
import { encodeText, isAsciiText } from '../../text/transcode.js';
import type { Masker } from '../format.js';
import { fitFileName, maskName } from '../names.js';
import type { Header } from './headers.js';
import type { Part } from './parts.js';
import { decodeHeader, fileNameOf, writableEncoding } from './words.js';

const WORD = String.raw`=\?[^?\s]+\?[BQbq]\?[^?]*\?=`;
/** Encoded words in a row, which are one text. */
const WORDS = new RegExp(`(${WORD}(?:\\s*${WORD})*)`);
const NAMES_A_FILE = /^content-(?:type|disposition)$/;
/** A parameter in RFC 2231's form, or a piece of one. */
const EXTENDED_NAME = /;\s*((?:file)?name)\*[\d*]*\s*=\s*(?:"[^"]*"|[^;]*)/gi;
/** So that an encoded word stays within its 75 bytes. */
const CHARACTERS_A_WORD = { B: 10, Q: 5 };

/** Offsets count in the part. */
export function planHeaders(part: Part, lineEnd: string, masker: Masker): Patch[] {
  return part.headers.list.flatMap((header) => {
    const { from, to, name } = header;
    const written = platform.latin1(part.bytes.subarray(from, to));
    const renamed = NAMES_A_FILE.test(name)
      ? withMaskedName(written, fileNameOf(part) ?? '', masker)
      : written;
    const value = maskValue(renamed, header, lineEnd, masker);
    return value === written ? [] : { from, to, bytes: bytesOf(value) };
  });
}

/** A number may be cut between the pieces, so the parameter is written anew. */
function withMaskedName(written: string, name: string, masker: Masker): string {
  const masked = maskName(name, masker);
  const key = [...written.matchAll(EXTENDED_NAME)][0]?.[1];
  if (masked === name || !key) return written;
  const escaped = platform
    .latin1(encodeText(masked, 'utf-8'))
    .replace(/[^\w.-]/g, (char) => quote(char, '%'));
  return `${written.replace(EXTENDED_NAME, '')}; ${key}*=utf-8''${escaped}`;
}

/** Only the stretches that have some of a number are written again. Raw bytes beyond ASCII are left to the plain search. */
function maskValue(written: string, { name }: Header, lineEnd: string, masker: Masker): string {
  const pieces = written.split(WORDS);
  const unfolded = (text: string): string => text.replace(/[\r\n]+/g, '');
  const runs = pieces.map((piece, index) => ({
    text: index % 2 ? decodeHeader(unfolded(piece)) : isAsciiText(piece) ? unfolded(piece) : '\t',
  }));
  const cuts = masker.covers({ runs, place: {}, line: 1 }).flatMap(cutsOf);
  return pieces
    .map((piece, index) => {
      const own = cuts.filter(({ run }) => run === runs[index]);
      if (own.length === 0) return piece;
      const text = applyCuts(
        runs[index]!.text,
        own,
        NAMES_A_FILE.test(name) ? fitFileName : (cut) => cut.text.replace(/[\r\n]/g, ' '),
      );
      if (index % 2) return encodeWords(text, piece, lineEnd);
      const plain = text.replace(/\P{ASCII}+/gu, (wide) => ` ${encodeWords(wide, '=?utf-8?B?', lineEnd)} `);
      return piece === runs[index]!.text ? plain : plain.replace(/(.{60,}?\S)(?=[ \t]+\S)/g, `$1${lineEnd}`);
    })
    .join('');
}

/** In the character set and the form of the words that it replaces. */
function encodeWords(text: string, old: string, lineEnd: string): string {
  const [, label = '', letter = 'B'] = old.split('?');
  const [encoding, form] = [writableEncoding(label), letter.toUpperCase() === 'Q' ? 'Q' : 'B'] as const;
  const pieces = text.match(new RegExp(`[^]{1,${CHARACTERS_A_WORD[form]}}`, 'gu')) ?? [];
  const words = pieces.map((piece) => {
    const bytes = platform.latin1(encodeText(piece, encoding ?? 'utf-8'));
    return `=?${encoding ? label : 'utf-8'}?${letter}?${form === 'B' ? btoa(bytes) : bytes.replace(/[^A-Za-z0-9*]/g, (char) => quote(char))}?=`;
  });
  return words.join(`${lineEnd} `);
}
