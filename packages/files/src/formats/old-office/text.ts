import { NUMBER_LENGTH, Paragraphs } from '../../document/paragraph.js';
import type { FileError } from '../../error.js';
import { readWhole } from '../../input/source.js';
import { HEAD_BYTES, looksBinary } from '../../text/sniff.js';
import type { ReadText } from '../format.js';
import { isBookkeeping } from './stream-names.js';
import { openStreams, readStream } from './streams.js';

/** Every stream is searched as raw bytes. Those of a known kind are parsed as well, in embedded objects too. */
export const readText: ReadText = async function* (source) {
  const { meter } = source;
  let failure: FileError | undefined;
  let [hasKnown, hasUnknown] = [false, false];
  for (const { stream, siblings } of openStreams(await readWhole(source), meter)) {
    const paragraphs = new Paragraphs(meter.wantsAllText);
    try {
      const bytes = stream.read();
      const read = readStream(stream, bytes, siblings, paragraphs, meter);
      if (read) hasKnown = true;
      else hasUnknown ||= !isBookkeeping(stream) && mayHideText(bytes);
      try {
        if (read) yield* read();
      } finally {
        // A stream may lie in sectors all over the file, so its bytes are searched apart from the file's.
        const part = stream.name.endsWith('SummaryInformation') ? 'property' : 'other';
        yield { type: 'raw', content: bytes, part };
      }
    } catch (error) {
      failure ??= meter.asFileError(error);
    }
    yield paragraphs.take();
    if (failure?.code === 'over-limit') break;
    await meter.pace();
  }
  if (failure) throw failure;
  if (hasUnknown || !hasKnown) yield { type: 'unread', code: 'unsupported' };
};

function mayHideText(bytes: Uint8Array): boolean {
  return bytes.length >= NUMBER_LENGTH && looksBinary(bytes.subarray(0, HEAD_BYTES));
}
