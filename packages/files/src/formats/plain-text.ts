import { FileError } from '../error.js';
import { ByteReader } from '../input/byte-reader.js';
import { patienceOf, type Source } from '../input/source.js';
import { HEAD_BYTES, looksBinary } from '../text/sniff.js';
import type { Edit, Head, Piece, ReadText } from './format.js';

export const readText: ReadText = (source, head) =>
  startsWithPadding(head) ? readPadded(source, head) : [{ type: 'bytes', source, encoding: head.encoding }];

/** A file that we cannot take apart may still hold numbers as plain bytes. */
export const readRawBytes: ReadText = (source) => [
  { type: 'bytes', source },
  { type: 'unread', code: 'unsupported' },
];

export const edit: Edit = (source, head, masker) => {
  const refuse = (): never => {
    throw new FileError('unsupported', { format: 'binary' });
  };
  return masker.text(startsWithPadding(head) ? watchPastPadding(source, refuse) : source, head);
};

/** logrotate's copytruncate leaves NULs for as long as the old log was, but a disk image starts so too. */
function startsWithPadding({ text, isEncodingGiven }: Head): boolean {
  return !isEncodingGiven && text.startsWith('\0\0');
}

function* readPadded(source: Source, { encoding }: Head): Generator<Piece> {
  const verdict: Piece[] = [];
  const onBinary = (): void => void verdict.push({ type: 'unread', code: 'unsupported', format: 'binary' });
  yield { type: 'bytes', source: watchPastPadding(source, onBinary), encoding };
  yield* verdict;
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
    if (looksBinary(await reader.peek(content + HEAD_BYTES, patienceOf(source)))) onBinary();
    return reader.read();
  });
  return { reader: watching, meter, isLive };
}
