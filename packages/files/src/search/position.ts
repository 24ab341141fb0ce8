import { platform } from '#platform';
import { CR, LF } from '../input/bytes.js';
import type { Codec } from '../text/codecs.js';

const BYTE_ORDER_MARK = 0xfeff;

/** A line and a column, as an editor shows them: from 1, in characters, with LF, CRLF or CR ending a line. */
export class Position {
  line = 1;
  column = 1;
  private isAfterCr = false;

  advance(bytes: Uint8Array, codec: Codec): void {
    const rest = codec.unit === 1 ? bytes.subarray(this.passWholeLines(bytes)) : bytes;
    if (codec.unit === 1 && rest.length > 0 && platform.isAscii(rest)) {
      this.column += rest.length;
      this.isAfterCr = false;
      return;
    }
    for (let at = 0; at < rest.length; at += codec.sizeAt(rest, at)) {
      const code = codec.codeAt(rest, at);
      if (code === CR || (code === LF && !this.isAfterCr)) this.line++;
      if (code === CR || code === LF) this.column = 1;
      else if (code !== BYTE_ORDER_MARK || this.column > 1) this.column++;
      this.isAfterCr = code === CR;
    }
  }

  /** Counts line ends with native searches, and returns where the last line starts. */
  private passWholeLines(bytes: Uint8Array): number {
    let lineStart = 0;
    for (let at = bytes.indexOf(CR); at >= 0; at = bytes.indexOf(CR, at + 1)) {
      this.line++;
      lineStart = at + 1;
    }
    for (let at = bytes.indexOf(LF); at >= 0; at = bytes.indexOf(LF, at + 1)) {
      if (!(at === 0 ? this.isAfterCr : bytes[at - 1] === CR)) this.line++;
      lineStart = Math.max(lineStart, at + 1);
    }
    if (lineStart > 0) {
      this.column = 1;
      this.isAfterCr = bytes[lineStart - 1] === CR;
    }
    return lineStart;
  }
}
