// Which reader each stream of a compound file has.
import { platform } from '#platform';
import type { Paragraphs } from '../../document/paragraph.js';
import { FileError } from '../../error.js';
import type { Meter } from '../../input/meter.js';
import { sourceFrom } from '../../input/source.js';
import type { ContentItem } from '../format.js';
import { METAFILE, isContainer, PICTURE_OR_VIDEO } from '../signatures.js';
import { readBlips } from './blips.js';
import { listStreams, type Stream } from './compound-file.js';
import { readDoc } from './doc.js';
import { readProperty } from './msg.js';
import { nativeObject } from './packaged-file.js';
import { readPpt } from './ppt.js';
import { isEncrypted, isWorkbook, messageProperty, needsNoReader } from './stream-names.js';
import { decompressVbaSource } from './vba.js';

/** OLENativeStream, [MS-OLEDS] 2.3.6: a NativeDataSize, and then the NativeData. */
const OLE_NATIVE = { name: '\x01Ole10Native', nativeDataAt: 4 };
const SIGNATURE_BYTES = 64;

/** Each stream, with all those of its storage. */
export function openStreams(file: Uint8Array, meter: Meter): { stream: Stream; siblings: Stream[] }[] {
  const streams = listStreams(file, meter);
  if (streams.some(isEncrypted)) throw new FileError('password');
  const storages = new Map<string, Stream[]>();
  for (const stream of streams)
    if (!storages.get(stream.storage)?.push(stream)) storages.set(stream.storage, [stream]);
  return streams.map((stream) => ({ stream, siblings: storages.get(stream.storage)! }));
}

type Reader = () => AsyncIterable<ContentItem> | Iterable<ContentItem>;

/** `undefined` for a stream that is not known. */
export function readStream(
  stream: Stream,
  bytes: Uint8Array,
  siblings: readonly Stream[],
  paragraphs: Paragraphs,
  meter: Meter,
): Reader | undefined {
  const { storage, name } = stream;
  if (name === 'WordDocument') {
    return function* () {
      const streamNamed = (wanted: string): Uint8Array | undefined =>
        siblings.find((each) => each.name === wanted)?.read();
      readDoc(bytes, streamNamed, paragraphs);
      yield* readBlips(bytes, meter);
    };
  }
  if (isWorkbook(stream)) {
    return async function* () {
      yield* (await import('./xls/text.js')).readXls(bytes, paragraphs, meter);
    };
  }
  if (name === 'PowerPoint Document') return () => readPpt(bytes, paragraphs, meter);
  // PowerPoint's pictures, and Word's inline ones. Those that float are in the WordDocument stream.
  if (name === 'Pictures' || (name === 'Data' && siblings.some((each) => each.name === 'WordDocument')))
    return () => readBlips(bytes, meter);
  if (messageProperty(stream)) return () => readProperty(stream, bytes, siblings, meter);
  if (storage.endsWith('VBA/'))
    return () => [{ type: 'bytes', source: sourceFrom(decompressVbaSource(bytes), meter), part: 'other' }];
  if (name === OLE_NATIVE.name)
    return () => [nativeObject(bytes.subarray(OLE_NATIVE.nativeDataAt), storage || '#1', meter)];
  if (storage.includes('MsoDataStore/'))
    return async function* () {
      yield* await (await import('./custom-xml.js')).readCustomXml(bytes, paragraphs, meter);
    };
  const start = platform.latin1(bytes.subarray(0, SIGNATURE_BYTES));
  const isPicture = PICTURE_OR_VIDEO.test(start) || METAFILE.test(start);
  if (isPicture || isContainer(bytes))
    return () => [
      {
        type: 'entry',
        name: storage + name,
        source: sourceFrom(bytes, meter),
        role: isPicture ? 'part' : undefined,
        kept: { bytes },
      },
    ];
  return needsNoReader(stream) ? () => [] : undefined;
}
