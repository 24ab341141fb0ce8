// The net under the recognition of formats. Plain text that holds a base64 or uuencoded part, a PDF or a zip
// file is never clean unless that was read: it may be mail with a broken header, or a mail server's log.
import { platform } from '#platform';
import { ByteReader } from '../input/byte-reader.js';
import { concat, isLineEnd, NO_BYTES } from '../input/bytes.js';
import { fromBase64, fromUuencoded } from '../input/encoded.js';
import type { Meter } from '../input/meter.js';
import { sourceFrom, type Source } from '../input/source.js';
import { passes } from '../text/kernel.js';
import type { Piece } from './format.js';
import { PDF_INSIDE, ZIP_INSIDE } from './signatures.js';

/** How much before and after a proposed byte it takes to judge it: the header's name, and the headers after it. */
const [BEHIND, AHEAD] = [64, 4096];
const DECLARES_BASE64 = /Content-Transfer-Encoding:\s*"?$/i;
const MAY_DECLARE = /(?:^|[\r\n])[> \t]*$|Encoding:\s*"?$/i;
const B = 0x62;
const BEGINS = /^begin(-base64)? [0-7]{3,4} (\S[^\r\n]*)[\r\n][\r\n> \t]*(?=\S)/;
/** A line end, which a reply may follow with its marks. */
const NEXT_LINE = String.raw`(?:\r\n|\r(?!\n)|\n)[> \t]*`;
const REST_OF_HEADERS = new RegExp(
  String.raw`^base64(?:[^\r\n]*${NEXT_LINE})+?(?:${NEXT_LINE})+(?=[\w+/]{12})`,
  'i',
);
/** Base64 that is not in lines of its own, as where JSON or a log quotes a message. */
const BASE64_ELSEWHERE = /(?:\\n(?:\\r)?\\n)[A-Za-z0-9+/]{12}|(?=[0-9A-Fa-f]*[G-Zg-z])[A-Za-z0-9+]{56}/;
const FILE_NAME = /name="?([^"\r\n;]+)/i;

const LINE = {
  base64: /^[A-Za-z0-9+/]*={0,4}$/,
  uuencoded: /^[ -`]*$/,
};

interface OpenPart {
  readonly name: string;
  readonly kind: keyof typeof LINE;
  /** Quoted in a reply. */
  readonly isQuoted: boolean;
  readonly lines: string[];
}

export class DeclaredParts {
  private readonly pieces: Piece[] = [];
  /** What is yet to be judged, from `from` on. */
  private held = NO_BYTES;
  private from = 0;
  private open: OpenPart | undefined;
  private gathered = 0;
  private hasUnread = false;

  constructor(private readonly meter: Meter) {}

  /** For bytes that are all in memory. */
  static in(bytes: Uint8Array, meter: Meter): Piece[] {
    const parts = new DeclaredParts(meter);
    parts.held = bytes;
    return parts.end();
  }

  /** The same bytes, which it looks at as they go by. */
  watch(source: Source): Source {
    const reader = new ByteReader(async () => {
      const chunk = await source.reader.read();
      if (chunk) this.add(chunk);
      return chunk;
    });
    return { ...source, reader };
  }

  end(): Piece[] {
    this.advance(this.held, true);
    this.close();
    return this.hasUnread
      ? [...this.pieces, { type: 'unread', code: 'unsupported', format: 'mail' }]
      : this.pieces;
  }

  /** Only the seam between two chunks is copied, unless a part goes across it. */
  private add(chunk: Uint8Array): void {
    const seam = (BEHIND + AHEAD) * 2;
    const heldBytes = this.held.length;
    let bytes = concat([this.held, chunk.subarray(0, seam)]);
    this.advance(bytes, false);
    if (chunk.length > seam) {
      if (this.from >= heldBytes + BEHIND) [bytes, this.from] = [chunk, this.from - heldBytes];
      else bytes = concat([bytes, chunk.subarray(seam)]);
      this.advance(bytes, false);
    }
    const dropped = Math.max(this.from - BEHIND, 0);
    [this.held, this.from] = [concat([bytes.subarray(dropped)]), this.from - dropped];
    if (this.held.length > this.meter.limits.recordCharacters + seam) this.giveUp();
  }

  private advance(bytes: Uint8Array, isLast: boolean): void {
    const limit = isLast ? bytes.length : bytes.length - AHEAD;
    if (!this.gather(bytes, isLast) || this.from >= limit) return;
    for (const at of passes().proposeDeclarations(bytes, this.from, limit)) {
      if (at < this.from) continue;
      this.judge(bytes, at);
      if (!this.gather(bytes, isLast)) return;
    }
    this.from = Math.max(this.from, limit);
  }

  private judge(bytes: Uint8Array, at: number): void {
    const before = platform.latin1(bytes.subarray(Math.max(at - BEHIND, 0), at));
    // Source code is full of the words.
    if ((bytes[at]! | 0x20) === B && !MAY_DECLARE.test(before)) return;
    const after = platform.latin1(bytes.subarray(at, at + AHEAD));
    const start = (header: string, kind: OpenPart['kind'], name = `#${this.pieces.length + 1}`): void => {
      const isQuoted = /[\r\n]>[> \t]*$/.test(header);
      [this.open, this.from] = [{ name, kind, isQuoted, lines: [] }, at + header.length];
    };
    const begin = /(?:^|[\r\n])[> \t]*$/.test(before) && BEGINS.exec(after);
    if (begin) start(begin[0], begin[1] ? 'base64' : 'uuencoded', begin[2]);
    else if (/^base64/i.test(after) && DECLARES_BASE64.test(before)) {
      const [headers] = /^base64"?[ \t]*[\r\n]/i.test(after) ? (REST_OF_HEADERS.exec(after) ?? []) : [];
      if (headers) start(headers, 'base64', FILE_NAME.exec(headers)?.[1]);
      else this.hasUnread ||= BASE64_ELSEWHERE.test(after.slice(0, AHEAD / 4));
    } else this.hasUnread ||= after.search(PDF_INSIDE) === 0 || after.search(ZIP_INSIDE) === 0;
  }

  /** Takes the open part's lines. False if it needs more bytes. */
  private gather(bytes: Uint8Array, isLast: boolean): boolean {
    while (this.open) {
      let end = this.from;
      while (end < bytes.length && !isLineEnd(bytes[end])) end++;
      if (end === bytes.length && !isLast) return false;
      const { kind, isQuoted, lines } = this.open;
      const written = platform.latin1(bytes.subarray(this.from, end));
      const line =
        kind === 'base64'
          ? written.replace(/^[>\s]+|\s+$/g, '')
          : written.replace(isQuoted ? /^(?:> ?)+/ : '', '');
      const isPart = LINE[kind].test(line);
      if (isPart && line !== '') lines.push(line);
      if (isPart) this.from = Math.min(end + 1, bytes.length);
      if ((this.gathered += line.length) > this.meter.limits.wholeFileBytes) this.giveUp();
      else if (!isPart || end === bytes.length || (kind === 'base64' && line.endsWith('='))) {
        // Base64 from the first line on, and then something else: a log's columns, or a quote's end.
        this.hasUnread ||= kind === 'base64' && lines.length === 0;
        this.close();
      }
    }
    return true;
  }

  private close(): void {
    if (!this.open) return;
    const { name, kind, lines } = this.open;
    const content = kind === 'base64' ? fromBase64(lines.join('')) : fromUuencoded(lines);
    if (content.length > 0)
      this.pieces.push({ type: 'entry', name, source: sourceFrom(content, this.meter) });
    this.open = undefined;
  }

  private giveUp(): void {
    this.close();
    this.hasUnread = true;
  }
}
