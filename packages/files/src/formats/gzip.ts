import { platform } from '#platform';
import { Deflate } from 'fflate';
import { concat, NO_BYTES, viewOf } from '../input/bytes.js';
import { inflate } from '../input/inflate.js';
import { reopened, sourceFromChunks, type Source } from '../input/source.js';
import { decodeName, encodingOfNames } from '../text/names.js';
import type { Edit, ReadText } from './format.js';
import { changeStored, maskName } from './names.js';

/** A member's header (RFC 1952, 2.3). Its fixed part is followed by XLEN and the extra field, if any, and the name. */
const FIXED_HEADER_BYTES = 10;
const XLEN_BYTES = 2;
const FLG_AT = 3;
/** Bits of FLG (RFC 1952, 2.3.1). */
const [FEXTRA, FNAME] = [4, 8];

function decompress(source: Source): Source {
  const { reader, meter, random } = source;
  const reopen = (random ?? source.reopen) && ((): Source => decompress(reopened(source)!));
  return { ...sourceFromChunks(inflate(reader, 'gzip', meter), meter), reopen };
}

/** The name that the file had when it was compressed. */
function storedName(head: Uint8Array): Uint8Array {
  const flags = head[FLG_AT] ?? 0;
  if (!(flags & FNAME) || head.length < FIXED_HEADER_BYTES + XLEN_BYTES) return NO_BYTES;
  const start =
    FIXED_HEADER_BYTES + (flags & FEXTRA ? XLEN_BYTES + viewOf(head).getUint16(FIXED_HEADER_BYTES, true) : 0);
  return head.subarray(start, Math.max(head.indexOf(0, start), start));
}

export const readText: ReadText = (source, head) => [
  { type: 'entry', name: decodeName(storedName(head.bytes)), source: decompress(source), role: 'wrapped' },
];

/** The copy's header keeps MTIME, XFL, OS and the masked name, and loses the other optional fields. */
export const edit: Edit = async function* (source, head, masker) {
  const old = storedName(head.bytes);
  const name = changeStored(old, encodingOfNames([old]), (text) => maskName(text, masker));
  const header = concat([
    head.bytes.subarray(0, FIXED_HEADER_BYTES),
    name,
    new Uint8Array(name.length > 0 ? 1 : 0),
  ]);
  header[FLG_AT] = name.length > 0 ? FNAME : 0;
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
