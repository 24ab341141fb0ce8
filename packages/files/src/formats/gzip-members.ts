// The headers of a gzip file's members (RFC 1952, 2.3). zlib reads on from one member into the next and does not say
// where, so they are found by their signature. Compressed data that has it by chance only adds noise to be searched.
import { enforce } from '../error.js';
import { concat, NO_BYTES, viewOf } from '../input/bytes.js';
import type { Limits } from '../limits.js';

/** The fixed part, which is followed by XLEN and the extra field, the name and the comment, where FLG has their bits. */
export const FIXED_HEADER_BYTES = 10;
export const FLG_AT = 3;
export const FLG = { extra: 4, name: 8, comment: 16 } as const;
const [ID1, ID2, CM_DEFLATE] = [0x1f, 0x8b, 8];
const XLEN_BYTES = 2;

export type HeaderFields = Readonly<Record<keyof typeof FLG, Uint8Array>>;

/** The optional fields of the header that `bytes` start with, or `undefined` if it goes on past them. */
export function fieldsOfHeader(bytes: Uint8Array): HeaderFields | undefined {
  if (bytes.length < FIXED_HEADER_BYTES + XLEN_BYTES) return undefined;
  const flags = bytes[FLG_AT]!;
  let at = FIXED_HEADER_BYTES;
  if (flags & FLG.extra) at += XLEN_BYTES + viewOf(bytes).getUint16(at, true);
  const extra = bytes.subarray(FIXED_HEADER_BYTES, at);
  const text = (flag: number): Uint8Array =>
    flags & flag ? bytes.subarray(at, (at = bytes.indexOf(0, at) + 1 || Infinity) - 1) : NO_BYTES;
  const [name, comment] = [text(FLG.name), text(FLG.comment)];
  return at <= bytes.length ? { extra, name, comment } : undefined;
}

/** The same chunks. `onHeader` is given the fields of each header among them, which are valid until it returns. */
export async function* watchingHeaders(
  chunks: AsyncIterable<Uint8Array>,
  limits: Limits,
  onHeader: (fields: HeaderFields) => void,
): AsyncGenerator<Uint8Array> {
  let held = NO_BYTES;
  const search = (bytes: Uint8Array, isLast: boolean): Uint8Array => {
    for (let at = bytes.indexOf(ID1); at >= 0; at = bytes.indexOf(ID1, at + 1)) {
      if ((bytes[at + 1] ?? ID2) !== ID2 || (bytes[at + 2] ?? CM_DEFLATE) !== CM_DEFLATE) continue;
      const fields = fieldsOfHeader(bytes.subarray(at));
      if (fields) onHeader(fields);
      else if (!isLast) return concat([bytes.subarray(at)]);
    }
    return NO_BYTES;
  };
  for await (const chunk of chunks) {
    held = search(held.length > 0 ? concat([held, chunk]) : chunk, false);
    enforce(limits, 'wholeFileBytes', held.length);
    yield chunk;
  }
  search(held, true);
}
