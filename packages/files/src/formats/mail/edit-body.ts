// A body keeps its character set and its bytes. Only if that set cannot take the edit does it become UTF-8.
import { platform } from '#platform';
import { charEditsOf, type Redaction } from '../../document/redactions.js';
import { Paragraphs, type Run } from '../../document/paragraph.js';
import { concat, isSame } from '../../input/bytes.js';
import type { Meter } from '../../input/meter.js';
import { wholeCopy } from '../../input/segments.js';
import { sourceFrom } from '../../input/source.js';
import { encodingOf, HEAD_BYTES } from '../../text/sniff.js';
import { splice, type RangeEdit } from '../../text/splice.js';
import { encodeText, isAsciiText } from '../../text/transcode.js';
import type { Head, Masker } from '../format.js';
import { edit as editHtml } from '../markup/html.js';
import { editBytes } from '../plain-text.js';
import { TableRedactions } from '../table-redactions.js';
import { runsOfBody } from './body.js';
import type { StructuredValue } from './headers.js';
import { charsetOf, decodeText, writableEncoding } from './words.js';

/** Its escape sequences switch between ASCII and pairs of bytes that look like it. */
const ISO_2022 = 'iso-2022-jp';
const ESCAPE = { byte: 0x1b, length: 3 };

interface MaskedBody {
  readonly bytes: Uint8Array;
  /** Its `charset` parameter must be changed to UTF-8. */
  readonly isConverted: boolean;
}

export async function maskBody(
  type: StructuredValue,
  content: Uint8Array,
  masker: Masker,
  meter: Meter,
): Promise<MaskedBody> {
  const declared = type.parameters.get('charset');
  const charset = charsetOf(content, declared);
  const text = decodeText(content, declared);
  const isHtml = type.value === 'text/html';
  const runs = isHtml ? [{ text }] : runsOfBody(text, type);
  const numbers = masker.findRedactions({ runs, place: {}, line: 1 });
  const edits = [
    ...numbers,
    ...(isHtml || numbers.length === 0 ? [] : digitsInColumns(text, masker)),
  ].flatMap(editsOf);

  const maskIn = (bytes: Uint8Array, label: string, isKnown: boolean): Promise<Uint8Array> => {
    const encoding = writableEncoding(label);
    const head: Head = {
      bytes: bytes.subarray(0, HEAD_BYTES),
      text: '',
      encoding: isKnown ? encoding : undefined,
      isEncodingGiven: true,
    };
    if (isHtml) return wholeCopy(editHtml(sourceFrom(bytes, meter), head, masker));
    const edited = splice(bytes, label, edits, (own, old) =>
      concat([
        old.subarray(0, old[0] === ESCAPE.byte ? ESCAPE.length : 0),
        encodeText(own, encoding ?? 'utf-8'),
      ]),
    );
    // Its declared character set may be wrong, or it may mix encodings.
    return wholeCopy(editBytes(sourceFrom(edited, meter), head, masker));
  };

  const isKnown =
    (encodingOf(content.subarray(0, HEAD_BYTES), undefined) ?? writableEncoding(declared)) !== undefined;
  const takesAnyText = isKnown || (writableEncoding(charset) !== undefined && !platform.isAscii(content));
  const fits = (edit: RangeEdit): boolean =>
    isAsciiText(edit.text) && (charset !== ISO_2022 || isAsciiText(text.slice(edit.from, edit.to)));
  if (takesAnyText || (edits.every(fits) && !(isHtml && charset === ISO_2022)))
    return { bytes: await maskIn(content, charset, isKnown), isConverted: false };
  const converted = encodeText(text, 'utf-8');
  const bytes = await maskIn(converted, 'utf-8', true);
  return isSame(bytes, converted) ? { bytes: content, isConverted: false } : { bytes, isConverted: true };
}

function digitsInColumns(text: string, masker: Masker): Redaction[] {
  const [paragraphs, tables] = [Paragraphs.forEditing(), new TableRedactions(masker)];
  for (const { 0: line, index } of text.matchAll(/[^\r\n]+/g))
    paragraphs.add([{ text: line, offset: index }], {}, 1);
  return [...paragraphs.take().paragraphs.flatMap(tables.add), ...tables.end()].filter(
    ({ isInColumn }) => isInColumn,
  );
}

/** A mask rewrites only the digits that it hides. A replacement also removes the soft line breaks inside its number. */
function editsOf(redaction: Redaction): RangeEdit[] {
  const { spans, replacement } = redaction;
  const inText = ({ offset = 0 }: Run, at: number): number => offset + at;
  if (replacement === undefined)
    return charEditsOf(redaction).map(({ run, at, text }) => ({
      from: inText(run, at),
      to: inText(run, at + 1),
      text,
    }));
  const [first, last] = [spans[0]!, spans.at(-1)!];
  return [{ from: inText(first.run, first.from), to: inText(last.run, last.to), text: replacement }];
}
