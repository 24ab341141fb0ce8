import { platform } from '#platform';
import { Deflate } from 'fflate';
import { Paragraphs } from '../document/paragraph.js';
import { enforce } from '../error.js';
import { concat, NO_BYTES } from '../input/bytes.js';
import { inflate } from '../input/inflate.js';
import { reopened, sourceFromChunks, type Source } from '../input/source.js';
import { decodeName, encodingOfNames } from '../text/names.js';
import type { Edit, ReadText } from './format.js';
import { fieldsOfHeader, FIXED_HEADER_BYTES, FLG, FLG_AT, watchingHeaders } from './gzip-members.js';
import { changeStored, maskName } from './names.js';
import { RawBatch } from './raw-batch.js';

function decompress(source: Source, chunks: AsyncIterable<Uint8Array> = source.reader): Source {
  const { meter, random } = source;
  const reopen = (random ?? source.reopen) && ((): Source => decompress(reopened(source)!));
  return { ...sourceFromChunks(inflate(chunks, 'gzip', meter), meter), reopen };
}

/** The name that the file had when it was compressed. */
function storedName(head: Uint8Array): Uint8Array {
  return fieldsOfHeader(head)?.name ?? NO_BYTES;
}

export const readText: ReadText = function* (source, head) {
  const { reader, meter } = source;
  const [names, comments, extras] = [new Set<string>(), new Set<string>(), new RawBatch()];
  let size = 0;
  const chunks = watchingHeaders(reader, meter.limits, ({ name, comment, extra }) => {
    enforce(meter.limits, 'bufferedBytes', (size += name.length + comment.length + extra.length));
    names.add(decodeName(name));
    comments.add(decodeName(comment));
    extras.add(concat([extra]));
  });
  const first = decodeName(storedName(head.bytes));
  yield { type: 'entry', name: first, source: decompress(source, chunks), role: 'wrapped' };
  for (const name of names) if (name !== first) yield { type: 'entry', name, role: 'wrapped' };
  const paragraphs = new Paragraphs();
  for (const comment of comments) paragraphs.addText(comment, { part: 'comment' });
  yield* [paragraphs.take(), extras.take()];
};

/** The copy's header keeps MTIME, XFL, OS and the masked name, and loses the other optional fields. */
export const edit: Edit = async function* (source, head, masker) {
  const old = storedName(head.bytes);
  const name = changeStored(old, encodingOfNames([old]), (text) => maskName(text, masker));
  const header = concat([
    head.bytes.subarray(0, FIXED_HEADER_BYTES),
    name,
    new Uint8Array(name.length > 0 ? 1 : 0),
  ]);
  header[FLG_AT] = name.length > 0 ? FLG.name : 0;
  const compressed: Uint8Array[] = [header];
  const deflate = new Deflate((bytes) => compressed.push(concat([bytes])));
  let [crc, size] = [0, 0];
  for await (const bytes of masker.wrapped(decompress(source))) {
    [crc, size] = [platform.crc32(bytes, crc), size + bytes.length];
    deflate.push(bytes);
    yield* compressed.splice(0);
  }
  deflate.push(NO_BYTES, true);
  yield* compressed;
  // The trailer: CRC32 and ISIZE.
  yield new Uint8Array(Uint32Array.of(crc, size).buffer);
};
