// The pax records that give neither a member's names nor its size: its owner, a comment, and its extended attributes.
import { platform } from '#platform';
import { applyTextEdits } from '../../document/redactions.js';
import { bytesOf, isSame } from '../../input/bytes.js';
import { fromBase64, toBase64 } from '../../input/encoded.js';
import type { Meter } from '../../input/meter.js';
import { wholeCopy } from '../../input/segments.js';
import { sourceFrom } from '../../input/source.js';
import { textEditsIn, type Head, type Masker } from '../format.js';
import type { PaxRecords } from './members.js';

const NAMES_AND_SIZE = new Set(['path', 'linkpath', 'size']);
/** libarchive writes each attribute twice: as it is under `SCHILY.xattr.`, and in base64 under this. */
const IN_BASE64 = 'LIBARCHIVE.xattr.';

export function* attributesIn(records: PaxRecords): Generator<{ key: string; value: Uint8Array }> {
  for (const [key, value] of records) {
    if (!NAMES_AND_SIZE.has(key))
      yield { key, value: key.startsWith(IN_BASE64) ? fromBase64(platform.latin1(value)) : value };
  }
}

/** Such as a property list, in which macOS keeps where a download came from. */
export function isBinary(value: Uint8Array): boolean {
  return value.includes(0);
}

/** `records` itself if nothing changes. A binary value is dropped if a replacement would move its offsets. */
export async function maskRecords(records: PaxRecords, masker: Masker, meter: Meter): Promise<PaxRecords> {
  const changes = new Map<string, [key: string, value: Uint8Array][]>();
  for (const { key, value } of attributesIn(records)) {
    const head: Head = { bytes: value, text: '', encoding: undefined, isEncodingGiven: false };
    const copy = await wholeCopy(masker.text(sourceFrom(value, meter), head));
    const name = applyTextEdits(key, textEditsIn(key, masker), ({ text }) => text.replace(/[^\w.-]/g, '_'));
    if (name === key && isSame(copy, value)) continue;
    const written = key.startsWith(IN_BASE64) ? bytesOf(toBase64(copy, '').replace(/=+$/, '')) : copy;
    changes.set(key, isBinary(value) && copy.length !== value.length ? [] : [[name, written]]);
  }
  if (changes.size === 0) return records;
  return new Map(Array.from(records).flatMap((record) => changes.get(record[0]) ?? [record]));
}
