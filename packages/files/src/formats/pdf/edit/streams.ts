// The streams of a PDF that are not pages: embedded files, metadata, form XObjects and scripts.
import { platform } from '#platform';
import { bytesOf } from '../../../input/bytes.js';
import { applyPatches } from '../../../input/segments.js';
import { encodingByMark } from '../../../text/sniff.js';
import { encodeText } from '../../../text/transcode.js';
import type { Masker } from '../../format.js';
import type { Objects, PdfObject } from '../objects/objects.js';
import { NewStream, Reference, type Dictionary, type PdfValue } from '../objects/syntax.js';
import { changed, deflated } from '../objects/write.js';
import { classifyStream } from '../stream-kinds.js';
import { isDroppedEntry, isSignature } from './dropped.js';
import type { StringMasker } from './strings.js';
import { forCopy } from './xmp.js';

export interface InUse {
  /** The streams that the latest revision refers to, other than its pages' own. */
  readonly streams: PdfObject[];
  readonly files: Set<PdfObject>;
  isSigned: boolean;
}

export function listInUse(objects: Objects): InUse {
  const found: InUse = { streams: [], files: new Set(), isSigned: false };
  const seen = new Set<PdfObject>();
  const visit = (value: PdfValue | undefined): void => {
    const object = value instanceof Reference && objects.find(value);
    if (object) seen.add(object);
    else if (Array.isArray(value)) value.forEach(visit);
    else if (value instanceof Map) {
      found.isSigned ||= isSignature(objects, value.get('V')) || (value.has('Pages') && value.has('Perms'));
      const files = objects.get(value, 'EF');
      for (const file of files instanceof Map ? files.values() : []) found.files.add(objects.find(file)!);
      for (const [key, each] of value)
        if (!isDroppedEntry(objects, value, key) && !(key === 'Contents' && value.get('Type') === 'Page'))
          visit(each);
    }
  };
  visit(['Root', 'Info'].map((key) => objects.trailer.get(key) ?? null));
  for (const object of seen) {
    if (object.stream) found.streams.push(object);
    visit(objects.valueOf(object));
  }
  return found;
}

/** What a stream becomes. It is `content` if it is to be edited as a page is, and `undefined` if it stays. */
export async function planStream(
  objects: Objects,
  object: PdfObject,
  isFile: boolean,
  strings: StringMasker,
  masker: Masker,
): Promise<NewStream | 'content' | undefined> {
  const own: Dictionary = changed(objects.valueOf(object), {});
  const { kind, bytes } = classifyStream(own, isFile, () => {
    const decoded = objects.decode(object);
    return decoded?.isWhole ? decoded.bytes : undefined;
  });
  if (kind === 'binary') {
    // It may still have a number in its raw bytes, such as a JPEG's description.
    const patches = masker.overwrite(objects.encodedBytes(object));
    return patches.length > 0
      ? new NewStream(own, applyPatches(objects.encodedBytes(object), patches))
      : undefined;
  }
  if (!bytes) return undefined;
  if (kind === 'xml') return planXml(own, bytes, strings);
  // Only a form XObject or a pattern can be drawn, and both have a BBox.
  if (kind === 'content' && own.has('BBox')) return 'content';
  const copy = await masker.innerBytes(bytes);
  // An embedded file's size and MD5 (ISO 32000-2, 7.11.4). The old hash would give the hidden digits away.
  const Params =
    copy && own.has('Params')
      ? changed(objects.get(own, 'Params'), { Size: copy.length, CheckSum: undefined })
      : undefined;
  return copy && deflated(copy, changed(own, { Params }));
}

/** It is written uncompressed, as programs that look for XMP expect. */
function planXml(own: Dictionary, bytes: Uint8Array, strings: StringMasker): NewStream | undefined {
  const encoding = encodingByMark(bytes) ?? 'utf-8';
  const decoded = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  const isText = !decoded.includes('\ufffd');
  const xml = isText ? decoded : platform.latin1(bytes);
  const masked = strings.maskXml(forCopy(xml));
  if (masked === xml) return undefined;
  return new NewStream(
    changed(own, { Filter: undefined, DecodeParms: undefined }),
    isText ? encodeText(masked, encoding) : bytesOf(masked),
  );
}
