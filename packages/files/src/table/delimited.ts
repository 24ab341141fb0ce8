import type { Limits } from '../limits.js';
import { declaredDelimiter, guessDelimiter } from './delimiter.js';
import { splitLines } from './lines.js';
import { RecordReader } from './records.js';
import type { Row } from './table.js';

const SAMPLE_LINES = 1000;
const SAMPLE_CHARACTERS = 256 * 1024;

/** The rows of a plain list or of delimited text. */
export async function* readDelimited(
  text: AsyncIterable<string>,
  isNumber: (cell: string) => boolean,
  limits: Limits,
): AsyncGenerator<Row[]> {
  const batches = splitLines(text, limits);
  const { lines, sample } = await readSample(batches);
  const declared = declaredDelimiter(lines[0] ?? '');
  const skipped = declared === undefined ? 0 : 1;
  const reader = new RecordReader(
    declared ?? guessDelimiter(sample, isNumber),
    isNumber,
    1 + skipped,
    limits,
  );
  yield reader.read(lines.slice(skipped), false);
  for await (const batch of batches) yield reader.read(batch, false);
  yield reader.read([], true);
}

/** The sample is the same however the lines were batched; `lines` is all that was read to get it. */
async function readSample(batches: AsyncIterator<string[]>): Promise<{ lines: string[]; sample: string[] }> {
  let lines: string[] = [];
  const sample: string[] = [];
  for (let size = 0, next = await batches.next(); !next.done; next = await batches.next()) {
    lines = lines.concat(next.value);
    for (const line of next.value) {
      if (line !== '') sample.push(line);
      size += line.length + 1;
      if (sample.length === SAMPLE_LINES || size > SAMPLE_CHARACTERS) return { lines, sample };
    }
  }
  return { lines, sample };
}
