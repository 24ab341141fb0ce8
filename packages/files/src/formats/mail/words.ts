// The text of headers and bodies.
import { decodeWords } from 'postal-mime';
import { bytesOf } from '../../input/bytes.js';
import { fromQuoted } from '../../input/encoded.js';
import type { Encoding } from '../../records.js';
import { CODECS } from '../../text/codecs.js';
import { decodeName } from '../../text/names.js';
import { encodingOf, HEAD_BYTES } from '../../text/sniff.js';
import { structured, type Structured } from './headers.js';
import type { Part } from './parts.js';

const PERCENT = 0x25;

/** A byte-order mark or the pattern of zeros counts for more than a label, and a label for more than a guess. */
export function decodeText(bytes: Uint8Array, charset: string | undefined): string {
  const label = encodingOf(bytes.subarray(0, HEAD_BYTES), undefined) ?? charset;
  if (!label || /ascii/i.test(label)) return decodeName(bytes);
  try {
    return new TextDecoder(label, { ignoreBOM: true }).decode(bytes);
  } catch {
    return decodeName(bytes);
  }
}

export function decodeHeader(value: string): string {
  return decodeWords(decodeName(bytesOf(value)));
}

/** RFC 2231 lets a parameter have a character set, and come in numbered pieces. */
function decodeParameter({ parameters }: Structured, name: string): string | undefined {
  const pieces = [parameters.get(`${name}*`) ?? ''];
  for (
    let index = 0, piece;
    (piece = parameters.get(`${name}*${index}*`) ?? parameters.get(`${name}*${index}`));
    index++
  )
    pieces.push(piece);
  const [, charset, text] = /^(?:([\w-]*)'[\w-]*')?(.*)$/s.exec(pieces.join('')) ?? [];
  if (text) return decodeWords(decodeText(fromQuoted(bytesOf(text), PERCENT), charset));
  return parameters.has(name) ? decodeHeader(parameters.get(name)!) : undefined;
}

export function fileNameOf({ headers, type }: Part): string | undefined {
  return (
    decodeParameter(structured(headers, 'content-disposition'), 'filename') ?? decodeParameter(type, 'name')
  );
}

/** A body's text, with the lines that RFC 3676 broke joined again. */
export function textOfBody(bytes: Uint8Array, { parameters }: Structured): string {
  const text = decodeText(bytes, parameters.get('charset')).replace(/\r\n?/g, '\n');
  if (parameters.get('format')?.toLowerCase() !== 'flowed') return text;
  return text.replace(/(?<!^--) \n/gm, parameters.get('delsp')?.toLowerCase() === 'yes' ? '' : ' ');
}

/** The encoding that a label names, if text can be written in it. */
export function writableEncoding(label: string | undefined): Encoding | undefined {
  try {
    const name = label && new TextDecoder(label).encoding.replace('gb18030', 'gbk');
    return name && Object.hasOwn(CODECS, name) ? (name as Encoding) : undefined;
  } catch {
    return undefined;
  }
}
