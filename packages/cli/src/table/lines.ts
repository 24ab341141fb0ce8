import { RECORD_LIMIT, recordTooLong } from './limits.js';

/** Batches of lines, without their LF, CRLF or CR, and without a byte-order mark. */
export async function* splitLines(pieces: AsyncIterable<string>): AsyncGenerator<string[]> {
  let unfinished = '';
  let linesRead = 0;
  /** What to drop if it comes next: a byte-order mark at the start, or the LF that completes a CRLF. */
  let expected = '\ufeff';
  for await (let text of pieces) {
    if (text === '') continue;
    const endsWithCr = text.endsWith('\r');
    if (text.charAt(0) === expected) text = text.slice(1);
    expected = endsWithCr ? '\n' : '';

    const lines = (text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text).split('\n');
    const first = (lines[0] = unfinished + (lines[0] ?? ''));
    // Pieces are far shorter than the limit, so only a line that spans several can pass it.
    if (first.length > RECORD_LIMIT) throw recordTooLong(linesRead + 1);
    unfinished = lines.pop() ?? '';
    linesRead += lines.length;
    yield lines;
  }
  if (unfinished !== '') yield [unfinished];
}
