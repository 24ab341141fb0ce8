import { platform } from '#platform';
import { inflate } from '../../input/inflate.js';
import { gather, sourceFrom, type Source } from '../../input/source.js';
import type { Paragraphs } from '../../document/paragraph.js';

/** The dictionary of a stream of XML, up to where its bytes start. */
const XML_STREAM = /<<(?=[^<>]{0,300}FlateDecode)[^<>]{0,300}\/Subtype\s*\/XML[^<>]{0,300}>>\s*stream\r?\n/g;
const ZLIB_HEADER_BYTES = 2;
/** Metadata is small. This much of the file after its start is offered to the inflater. */
const LONGEST_PACKED = 1024 * 1024;

/** Properties in XMP, for which PDFium has no call. Only deflated ones: the raw bytes show the others. */
export async function readDeflatedXmp(
  chunk: Uint8Array,
  offset: number,
  { random, meter }: Source,
  paragraphs: Paragraphs,
): Promise<void> {
  const text = platform.latin1(chunk);
  if (!random || !text.includes('/XML')) return;
  for (const { 0: dictionary, index } of text.matchAll(XML_STREAM)) {
    const packed = await random.read(offset + index + dictionary.length + ZLIB_HEADER_BYTES, LONGEST_PACKED);
    const end = platform.latin1(packed).indexOf('endstream');
    // In a file that forbids copying, it is encrypted too, and will not inflate.
    const xml = await gather(
      inflate(sourceFrom(packed.subarray(0, end), meter).reader, 'raw', meter),
      meter,
    ).catch(() => undefined);
    paragraphs.addText(new TextDecoder().decode(xml), { part: 'property', isCopy: true });
  }
}
