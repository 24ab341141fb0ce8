import { viewOf } from '../../input/bytes.js';
import type { Patch } from '../../input/segments.js';

const SECTION_AT = 44;
const THUMBNAIL = 0x11;
const CLIPBOARD_DATA = 0x47;

/** Blanks the picture of the first page among a file's properties, as [MS-OLEPS] describes them. */
export function blankThumbnail(properties: Uint8Array): Patch[] {
  const wordAt = (at: number): number =>
    at + 4 <= properties.length ? viewOf(properties).getUint32(at, true) : 0;
  const section = wordAt(SECTION_AT);
  for (let index = 0; index < Math.min(wordAt(section + 4), properties.length / 8); index++) {
    const value = section + wordAt(section + 12 + index * 8);
    if (wordAt(section + 8 + index * 8) !== THUMBNAIL || wordAt(value) !== CLIPBOARD_DATA) continue;
    // A format of 0 says that there is no picture.
    const [from, to] = [value + 8, Math.min(value + 8 + wordAt(value + 4), properties.length)];
    return [{ from, to, bytes: new Uint8Array(Math.max(to - from, 0)) }];
  }
  return [];
}
