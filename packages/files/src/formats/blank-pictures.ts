// What takes the place of a preview that may show hidden digits.
import { platform } from '#platform';
import { concat, viewOf } from '../input/bytes.js';

/** One clear pixel. */
export const BLANK_PNG =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAAC0lEQVR4nGNgAAIAAAUAAXpeqz8AAAAASUVORK5CYII=';

const EMF = {
  signatureAt: 40,
  headerSizeAt: 4,
  end: Uint8Array.of(14, 0, 0, 0, 20, 0, 0, 0, 0, 0, 0, 0, 16, 0, 0, 0, 20),
};
const WMF = { headerBytes: 18, placeableBytes: 22, end: Uint8Array.of(3) };

/** A metafile of Windows with the same length, and its last record straight after its header. */
export function blankMetafile(old: Uint8Array): Uint8Array {
  const start = platform.latin1(old.subarray(0, EMF.signatureAt + 4));
  const isEmf = start.endsWith(' EMF');
  const header = isEmf
    ? viewOf(old).getUint32(EMF.headerSizeAt, true)
    : WMF.headerBytes + (start.startsWith('\xd7\xcd\xc6\x9a') ? WMF.placeableBytes : 0);
  return concat([old.subarray(0, header), (isEmf ? EMF : WMF).end, new Uint8Array(old.length)]).subarray(
    0,
    old.length,
  );
}
