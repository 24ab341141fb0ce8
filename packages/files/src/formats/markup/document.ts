// A document that is one file of text. It is searched as plain text, which gives a number its line and column,
// and then through its markup, for the numbers that tags and entities hide.
import { Paragraphs } from '../../document/paragraph.js';
import { ByteReader } from '../../input/byte-reader.js';
import { concat } from '../../input/bytes.js';
import {
  inMemory,
  randomAccess,
  readWhole,
  sourceFrom,
  sourceFromChunks,
  type RandomAccess,
  type Source,
} from '../../input/source.js';
import { overLimit } from '../../error.js';
import type { Limits } from '../../limits.js';
import type { Encoding } from '../../records.js';
import { foreseeEncoding, readBlocks } from '../../text/blocks.js';
import { reencode, splice } from '../../text/splice.js';
import { decodeBlocks, encodeText } from '../../text/transcode.js';
import type { XmlEdits } from '../../xml/edits.js';
import type { Head, Masker, ContentItem } from '../format.js';
import type { TextSink } from '../package/package-format.js';
import { EmbeddedFiles } from '../package/embedded.js';
import { findRunEdits, planPart } from '../package/plan-part.js';
import * as plainText from '../plain-text.js';
import { ReplacementFormatter } from '../replacement-formatter.js';
import { TableRedactions } from '../table-redactions.js';
import { encodingOfMarkup } from './encoding.js';
import { LineColumnTracker } from './line-column-tracker.js';

/** Feeds the sink, and pauses after each chunk. */
export type Parse = (chunks: AsyncIterable<string>, sink: TextSink, limits: Limits) => AsyncGenerator<void>;

export async function* readMarkup(source: Source, head: Head, parse: Parse): AsyncGenerator<ContentItem> {
  const { meter } = source;
  const declared = encodingOfMarkup(head);
  const kept = source.random ? undefined : keepWhileReading(source);
  yield* plainText.readText(kept?.source ?? source, head);

  const file = source.random ?? kept!.whole();
  const [paragraphs, embedded, places] = [
    new Paragraphs(meter.wantsAllText),
    new EmbeddedFiles(meter),
    new LineColumnTracker(),
  ];
  const text = decodeBlocks(readBlocks(sourceFrom(file, meter).reader, { encoding: declared }));
  const steps = parse(places.follow(text), { paragraphs, embedded, places, isEditing: false }, meter.limits);
  for (let step; !step?.done;) {
    try {
      step = await steps.next();
    } finally {
      const item = paragraphs.take();
      // Lines and columns are the file's, and not a sheet's or a slide's.
      const inFile = item.paragraphs.map(({ place: { part, hidden, isDuplicate }, ...rest }) => ({
        ...rest,
        place: { part, hidden, isDuplicate },
      }));
      yield { ...item, paragraphs: inFile };
    }
    yield* embedded.take();
  }
}

/** A stream is searched as plain text whatever its length, and through its markup if it could be held. */
function keepWhileReading(source: Source): { source: Source; whole: () => RandomAccess } {
  const { limits, buffered } = source.meter;
  let copies: Uint8Array[] | undefined = [];
  let size = buffered;
  const reader = new ByteReader(async () => {
    const chunk = await source.reader.read();
    if (chunk && (size += chunk.length) > limits.bufferedBytes) copies = undefined;
    if (chunk) copies?.push(concat([chunk]));
    return chunk;
  });
  const whole = (): RandomAccess => {
    if (!copies) throw overLimit(limits, 'bufferedBytes');
    return inMemory(concat(copies.splice(0)));
  };
  return { source: { ...source, reader }, whole };
}

/** What markup hides is masked in its runs, and then the rest as in any text. */
export async function* editMarkup(
  source: Source,
  head: Head,
  masker: Masker,
  parse: Parse,
  editMore?: (
    readAgain: () => AsyncIterable<string>,
    edits: XmlEdits,
    hasDigitColumns: boolean,
  ) => Promise<void>,
): AsyncGenerator<Uint8Array> {
  const { meter } = source;
  const declared = encodingOfMarkup(head);
  const file = await randomAccess(source);
  const encoding: Encoding = declared ?? (await foreseeEncoding(sourceFrom(file, meter).reader));
  let isLossy = false;
  async function* decode(): AsyncGenerator<string> {
    for await (const text of decodeBlocks(readBlocks(sourceFrom(file, meter).reader, { encoding }))) {
      isLossy ||= text.includes('\ufffd');
      yield text;
    }
  }
  const [paragraphs, places, tables] = [
    Paragraphs.forEditing(),
    new LineColumnTracker(),
    new TableRedactions(masker),
  ];
  const steps = parse(places.follow(decode()), { paragraphs, places, isEditing: true }, meter.limits);
  const edits = await planPart(findRunEdits(steps, paragraphs, tables), new ReplacementFormatter());
  await editMore?.(decode, edits, tables.hasDigitColumns);
  async function* edited(): AsyncGenerator<Uint8Array> {
    // Only valid Unicode gives the same bytes when it is decoded and encoded again.
    if (isLossy || !encoding.startsWith('utf-'))
      yield splice(await readWhole(source), encoding, edits.list(), (text, old) =>
        reencode(text, old, encoding),
      );
    else for await (const text of edits.apply(decode())) yield encodeText(text, encoding);
  }
  yield* plainText.editBytes(
    edits.count > 0 ? sourceFromChunks(edited(), meter) : sourceFrom(file, meter),
    head,
    masker,
  );
}
