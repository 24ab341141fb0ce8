import { platform } from '#platform';
import { Paragraphs, RESIDUE, SHORTEST_NUMBER } from '../../document/paragraph.js';
import { FileError } from '../../error.js';
import type { Meter } from '../../input/meter.js';
import { readWhole, sourceFrom } from '../../input/source.js';
import { HEAD_BYTES, looksBinary } from '../../text/sniff.js';
import type { Piece, ReadText } from '../format.js';
import { DRAWING, isContainer, PICTURE_OR_VIDEO } from '../signatures.js';
import { readBlips } from './blips.js';
import { listStreams, type Stream } from './compound-file.js';
import { expandMacro } from './compression.js';
import { readDoc } from './doc.js';
import { readProperty } from './msg.js';
import { nativeObject } from './packaged-file.js';
import { readPpt } from './ppt.js';
import { isBookkeeping, isEncrypted, isWorkbook, messageProperty, needsNoReader } from './stream-names.js';

/** Every stream is searched as raw bytes, and those that are known are read as well, embedded ones too. */
export const readText: ReadText = async function* (source) {
  const { meter } = source;
  const streams = listStreams(await readWhole(source), meter);
  if (streams.some(isEncrypted)) throw new FileError('password');
  const folders = new Map<string, Stream[]>();
  for (const stream of streams)
    if (!folders.get(stream.folder)?.push(stream)) folders.set(stream.folder, [stream]);

  let failure: FileError | undefined;
  let [hasKnown, hasUnknown] = [false, false];
  for (const stream of streams) {
    const paragraphs = new Paragraphs();
    try {
      const bytes = stream.read();
      const pieces = readStream(stream, bytes, folders.get(stream.folder) ?? [], paragraphs, meter);
      if (pieces) hasKnown = true;
      else hasUnknown ||= !isBookkeeping(stream) && mayHideText(bytes);
      try {
        if (pieces) yield* pieces();
      } finally {
        // A stream may lie in sectors all over the file, so its bytes are searched apart from the file's.
        const place = stream.name.endsWith('SummaryInformation') ? PROPERTIES : RESIDUE;
        yield { type: 'bytes', source: sourceFrom(bytes, meter), place };
      }
    } catch (error) {
      failure ??= meter.blame(error);
    }
    yield paragraphs.take();
    if (failure?.code === 'over-limit') break;
    await meter.pace();
  }
  if (failure) throw failure;
  if (hasUnknown || !hasKnown) yield { type: 'unread', code: 'unsupported' };
};

const PROPERTIES = { ...RESIDUE, part: 'property' } as const;

function mayHideText(bytes: Uint8Array): boolean {
  return bytes.length >= SHORTEST_NUMBER && looksBinary(bytes.subarray(0, HEAD_BYTES));
}

type Reader = () => AsyncIterable<Piece> | Iterable<Piece>;

function readStream(
  stream: Stream,
  bytes: Uint8Array,
  siblings: readonly Stream[],
  paragraphs: Paragraphs,
  meter: Meter,
): Reader | undefined {
  const { folder, name } = stream;
  if (name === 'WordDocument') {
    return function* () {
      const streamNamed = (wanted: string): Uint8Array | undefined =>
        siblings.find((each) => each.name === wanted)?.read();
      const data = streamNamed('Data');
      readDoc(bytes, data, streamNamed, paragraphs);
      // Pictures in a line of text are in one stream, and those that float in the other.
      if (data) yield* readBlips(data, meter);
      yield* readBlips(bytes, meter);
    };
  }
  if (isWorkbook(stream)) {
    return async function* () {
      yield* (await import('./xls/text.js')).readXls(bytes, paragraphs, meter);
    };
  }
  if (name === 'PowerPoint Document') return () => readPpt(bytes, paragraphs, meter);
  if (name === 'Pictures') return () => readBlips(bytes, meter);
  if (messageProperty(stream)) return () => readProperty(stream, siblings, meter);
  if (folder.endsWith('VBA/'))
    return () => [{ type: 'bytes', source: sourceFrom(expandMacro(bytes), meter), place: { part: 'other' } }];
  if (name === '\x01Ole10Native') return () => [nativeObject(bytes.subarray(4), folder || '#1', meter)];
  if (folder.includes('MsoDataStore/'))
    return async function* () {
      yield* await (await import('./custom-xml.js')).filesInXml(bytes, meter);
    };
  const start = platform.latin1(bytes.subarray(0, 64));
  const isPicture = PICTURE_OR_VIDEO.test(start) || DRAWING.test(start);
  if (isPicture || isContainer(bytes))
    return () => [
      {
        type: 'entry',
        name: folder + name,
        source: sourceFrom(bytes, meter),
        role: isPicture ? 'part' : undefined,
      },
    ];
  return needsNoReader(stream) ? () => [] : undefined;
}
