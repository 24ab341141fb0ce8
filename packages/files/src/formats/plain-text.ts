import { NUMBER_LENGTH } from '../document/paragraph.js';
import { FileError } from '../error.js';
import { ByteReader } from '../input/byte-reader.js';
import { peekTimeoutOf, type Source } from '../input/source.js';
import { HEAD_BYTES, looksBinary } from '../text/sniff.js';
import { DeclaredParts } from './declared-parts.js';
import type { Edit, Head, Masker, OnChunk, ContentItem, ReadText } from './format.js';

export const readText: ReadText = function* (source, head) {
  const verdict: ContentItem[] = [];
  const onBinary = (): void => void verdict.push({ type: 'unread', code: 'unsupported', format: 'binary' });
  const declared = new DeclaredParts(source.meter);
  const text = startsWithPadding(head) ? watchPastPadding(source, onBinary) : source;
  yield { type: 'bytes', source: text, encoding: head.encoding, onChunk: declared.add };
  yield* verdict.length > 0 ? verdict : declared.end();
};

/** A file that we cannot take apart may still hold numbers as plain bytes. */
export const readRawBytes: ReadText = (source) => [
  { type: 'bytes', source },
  { type: 'unread', code: 'unsupported' },
];

/** For a part that holds no one's text, such as a font. Its bytes are searched, and it is not reported as unread. */
export const readHarmless: ReadText = (source) => [{ type: 'raw', content: source }];

/** For macOS's AppleDouble and .DS_Store files, whose UTF-16 is big-endian. */
export const readFinderFile: ReadText = (source) => [{ type: 'raw', content: source, isBigEndian: true }];

/** A part that is too short for a number is clean, whatever it is. */
export const readUnknownPart: ReadText = (source, head) =>
  head.bytes.length < NUMBER_LENGTH ? [] : readRawBytes(source, head);

/** A declared part cannot be masked, so nothing of it is given until it has been found clean. */
export const edit: Edit = async function* (source, head, masker) {
  const declared = new DeclaredParts(source.meter);
  const held: Uint8Array[] = [];
  for await (const bytes of editBytes(source, head, masker, declared.add)) {
    held.push(bytes);
    for (const item of declared.take()) await masker.requireClean(item, 'text');
    if (!declared.needsNextChunk) yield* held.splice(0);
  }
  for (const item of declared.end()) await masker.requireClean(item, 'text');
  yield* held;
};

/** Masks the numbers that a search of plain text finds. Verifying a document's copy catches any others. */
export function editBytes(
  source: Source,
  head: Head,
  masker: Masker,
  onChunk?: OnChunk,
): AsyncIterable<Uint8Array> {
  const refuse = (): never => {
    throw new FileError('unsupported', { format: 'binary' });
  };
  return masker.text(startsWithPadding(head) ? watchPastPadding(source, refuse) : source, head, onChunk);
}

/** logrotate's copytruncate leaves NULs for as long as the old log was, but a disk image starts so too. */
function startsWithPadding({ text, isEncodingGiven }: Head): boolean {
  return !isEncodingGiven && text.startsWith('\0\0');
}

/** The same bytes. Once the NULs end, it looks at what follows them. */
function watchPastPadding(source: Source, onBinary: () => void): Source {
  let isInPadding = true;
  const { reader, meter, isLive = false } = source;
  const watching = new ByteReader(async () => {
    const chunk = await reader.read();
    const content = isInPadding && chunk ? chunk.findIndex(Boolean) : -1;
    if (!chunk || content < 0) return chunk;
    isInPadding = false;
    reader.unread(chunk);
    if (looksBinary(await reader.peek(content + HEAD_BYTES, peekTimeoutOf(source)))) onBinary();
    return reader.read();
  });
  return { reader: watching, meter, isLive };
}
