import { viewOf } from '../../input/bytes.js';
import { unpackFile } from '../old-office/packaged-file.js';

const HEADER_BYTES = 8;
/** The program's name, a topic and an item. */
const NAMES = 3;

export function fromHex(hex: string): Uint8Array {
  const digits = hex.replace(/[^0-9a-f]/gi, '');
  const valueAt = (at: number): number =>
    (digits.charCodeAt(at) & 0xf) + (digits.charCodeAt(at) > 0x39 ? 9 : 0);
  return new Uint8Array(digits.length >> 1).map((_, at) => valueAt(at * 2) * 16 + valueAt(at * 2 + 1));
}

/** What `\objdata` holds, past the header that [MS-OLEDS] gives an embedded object. */
export function embeddedObject(data: Uint8Array): { name?: string; bytes: Uint8Array } {
  const view = viewOf(data);
  let at = HEADER_BYTES;
  for (let count = 0; count < NAMES; count++) at += 4 + view.getUint32(at, true);
  const bytes = data.subarray(at + 4, at + 4 + view.getUint32(at, true));
  return unpackFile(bytes) ?? { bytes };
}
