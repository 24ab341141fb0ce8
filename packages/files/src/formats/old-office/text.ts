import { platform } from '#platform';
import { Paragraphs, RESIDUE } from '../../document/paragraph.js';
import { FileError } from '../../error.js';
import { inflate } from '../../input/inflate.js';
import type { Meter } from '../../input/meter.js';
import { readWhole, sourceFrom, sourceFromChunks } from '../../input/source.js';
import type { Piece, ReadText } from '../format.js';
import { asFileError } from '../../input/blame.js';
import { PDF, ZIP } from '../signatures.js';
import { listStreams, type Stream } from './compound-file.js';
import { expandMacro } from './compression.js';
import { readDoc } from './doc.js';
import { readProperty } from './msg.js';
import { unpackFile } from './packaged-file.js';
import { readPpt } from './ppt.js';
import { isEncrypted, isWorkbook, messageProperty, needsNoReader } from './stream-names.js';

/** Every stream is searched as raw bytes, and those that are known are read as well, embedded ones too. */
export const readText: ReadText = async function* (source) {
  const { meter } = source;
  const streams = listStreams(await readWhole(source), meter);
  if (streams.some(isEncrypted)) throw new FileError('password');
  const folders = new Map<string, Stream[]>();
  for (const stream of streams)
    if (!folders.get(stream.folder)?.push(stream)) folders.set(stream.folder, [stream]);

  let failure: FileError | undefined;
  let isKnown = false;
  for (const stream of streams) {
    const paragraphs = new Paragraphs();
    try {
      const bytes = stream.read();
      const pieces = readStream(stream, bytes, folders.get(stream.folder) ?? [], paragraphs, meter);
      isKnown ||= pieces !== undefined || needsNoReader(stream);
      if (pieces) yield* pieces();
      // A stream may lie in sectors all over the file, so its bytes are searched apart from the file's.
      const place = stream.name.endsWith('SummaryInformation')
        ? ({ ...RESIDUE, part: 'property' } as const)
        : RESIDUE;
      yield { type: 'bytes', source: sourceFrom(bytes, meter), place };
    } catch (error) {
      failure ??= asFileError(error, source);
    }
    yield paragraphs.take();
    if (failure?.code === 'over-limit') break;
  }
  if (failure) throw failure;
  if (!isKnown) yield { type: 'unread', code: 'unsupported' };
};

type Reader = () => AsyncIterable<Piece> | Piece[];

function readStream(
  stream: Stream,
  bytes: Uint8Array,
  siblings: readonly Stream[],
  paragraphs: Paragraphs,
  meter: Meter,
): Reader | undefined {
  const { folder, name } = stream;
  if (name === 'WordDocument') {
    return () => {
      readDoc(bytes, (wanted) => siblings.find((each) => each.name === wanted)?.read(), paragraphs);
      return [];
    };
  }
  if (isWorkbook(stream)) {
    return async function* () {
      (await import('./xls.js')).readXls(bytes, meter.limits, paragraphs);
      yield paragraphs.take();
    };
  }
  if (name === 'PowerPoint Document') {
    return () =>
      readPpt(bytes, paragraphs).map((object, index) => {
        const stored = sourceFrom(object.bytes, meter);
        const source = object.isDeflated
          ? sourceFromChunks(inflate(stored.reader, 'raw', meter), meter)
          : stored;
        return { type: 'entry', name: `#${index + 1}`, source, role: 'part' };
      });
  }
  if (messageProperty(stream)) return () => readProperty(stream, siblings, meter);
  if (folder.endsWith('VBA/'))
    return () => [{ type: 'bytes', source: sourceFrom(expandMacro(bytes), meter), place: { part: 'other' } }];
  if (name === '\x01Ole10Native') {
    const file = unpackFile(bytes.subarray(4));
    return () => (file ? [{ type: 'entry', name: file.name, source: sourceFrom(file.bytes, meter) }] : []);
  }
  const start = platform.latin1(bytes.subarray(0, 16));
  if (ZIP.test(start) || PDF.test(start))
    return () => [{ type: 'entry', name: folder + name, source: sourceFrom(bytes, meter) }];
  return undefined;
}
