import { viewOf } from '../../input/bytes.js';
import { decodeName } from '../../text/names.js';

/** A file that was dragged into a document: its label, two paths, and then its bytes. `native` starts after its size. */
export function unpackFile(native: Uint8Array): { name: string; bytes: Uint8Array } | undefined {
  const view = viewOf(native);
  if (native.length < 16 || view.getUint16(0, true) !== 2) return undefined;
  const labelEnd = native.indexOf(0, 2);
  const temporaryPath = native.indexOf(0, labelEnd + 1) + 5;
  const size = temporaryPath + 4 + view.getUint32(temporaryPath, true);
  return {
    name: decodeName(native.subarray(2, labelEnd)),
    bytes: native.subarray(size + 4, size + 4 + view.getUint32(size, true)),
  };
}
