import { Gzip } from 'fflate';
import { viewOf } from '../input/bytes.js';
import { inflate } from '../input/inflate.js';
import { sourceFromChunks, type Source } from '../input/source.js';
import { decodeName } from '../text/names.js';
import type { Edit, ReadText } from './format.js';

const FLAG = { extra: 4, name: 8 };
const FIXED_HEADER_BYTES = 10;

function unwrap({ reader, meter }: Source): Source {
  return sourceFromChunks(inflate(reader, 'gzip', meter), meter);
}

/** The name that the file had when it was packed. */
function storedName(head: Uint8Array): string {
  const flags = head[3] ?? 0;
  if (!(flags & FLAG.name) || head.length < FIXED_HEADER_BYTES + 2) return '';
  const start =
    FIXED_HEADER_BYTES + (flags & FLAG.extra ? 2 + viewOf(head).getUint16(FIXED_HEADER_BYTES, true) : 0);
  return decodeName(head.subarray(start, Math.max(head.indexOf(0, start), start)));
}

export const readText: ReadText = (source, head) => [
  { type: 'entry', name: storedName(head.bytes), source: unwrap(source), role: 'wrapped' },
];

/** The copy has no stored name, since that may hold a number. */
export const edit: Edit = async function* (source, _, masker) {
  const packed: Uint8Array[] = [];
  const gzip = new Gzip({ mtime: 0 }, (bytes) => packed.push(bytes));
  for await (const bytes of masker.wrapped(unwrap(source))) {
    gzip.push(bytes);
    yield* packed.splice(0);
  }
  gzip.push(new Uint8Array(0), true);
  yield* packed;
};
