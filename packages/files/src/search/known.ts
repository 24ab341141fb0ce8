// A number normally counts only if no letter or digit touches it, which rules out hashes and serials. A known number,
// one that `redact` has found elsewhere in the file, counts anywhere: in a preview, a bookmark or a barcode's text, a
// letter may touch it by chance.
import { CODECS, isAsciiLetter, type Codec } from '../text/codecs.js';
import type { Utf16Order } from '../text/prefilter.js';
import { NUMBER_LENGTH } from '../document/paragraph.js';
import { isDigit } from './digit-run.js';
import type { TextMatch } from './numbers.js';
import type { ByteMatch } from './byte-match.js';
import type { Known } from './rules.js';

const GAP = String.raw`[\p{Zs}\p{Dash}\p{DI}\r\n._]*`;
const NOT_OF_A_NUMBER = /[^0-9A-Z]/g;
/** Two letters, of up to three bytes each. */
const MOST_LETTER_BYTES = 6;
const WIDE_TO_ASCII = 0xfee0;

let anyGrouping: RegExp | undefined;

function canonical(text: string): string {
  return text.normalize('NFKC').toUpperCase().replace(NOT_OF_A_NUMBER, '');
}

/** What the usual rules have found in a text, and the known numbers in it, in any case, width and grouping. */
export function withKnown(found: TextMatch[], text: string, known: Known): TextMatch[] {
  // Most texts that have a number are nothing else.
  if (text.length === NUMBER_LENGTH && found[0] && !found[0].isLookAlike) return found;
  anyGrouping ??= new RegExp(
    `[A-Za-zＡ-Ｚａ-ｚ]${GAP}[0-9A-Da-d０-９Ａ-Ｄａ-ｄ](?:${GAP}[0-9０-９]){8}`,
    'gu',
  );
  anyGrouping.lastIndex = 0;
  const all = [...found];
  for (let match = anyGrouping.exec(text); match; match = anyGrouping.exec(text)) {
    const id = canonical(match[0]);
    if (known.has(id)) all.push({ id, start: match.index, end: anyGrouping.lastIndex });
    else anyGrouping.lastIndex = match.index + 1;
  }
  return all;
}

/** The known number whose first digit has a byte at `anchor`, in any encoding. `order` is tried before the other. */
export function readKnown(
  bytes: Uint8Array,
  anchor: number,
  known: Known,
  order: Utf16Order | undefined,
): ByteMatch | undefined {
  for (const codec of [CODECS[order ?? 'utf-8'], ...Object.values(CODECS)]) {
    const digit = [anchor, anchor - 1, anchor + 1].find((at) => isDigit(codec.codeAt(bytes, at)));
    if (digit === undefined) continue;
    for (let start = digit - 1; start >= digit - MOST_LETTER_BYTES; start--) {
      const reading = readFrom(bytes, start, codec);
      if (reading && known.has(reading.id)) return reading;
    }
  }
  return undefined;
}

function readFrom(bytes: Uint8Array, start: number, codec: Codec): ByteMatch | undefined {
  let [text, end] = ['', start];
  for (; text.length < NUMBER_LENGTH; end += codec.sizeAt(bytes, end)) {
    const code = codec.codeAt(bytes, end);
    const isLetter = isAsciiLetter(code > WIDE_TO_ASCII ? code - WIDE_TO_ASCII : code);
    if (isLetter ? text.length > 1 : text === '' || !isDigit(code)) return undefined;
    text += String.fromCharCode(code);
  }
  return { id: canonical(text), isLookAlike: undefined, start, end, text, codec };
}
