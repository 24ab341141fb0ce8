// The fallback for when a format is not recognised. Plain text that declares a base64 or uuencoded part, or holds a PDF
// or a zip file, is never clean unless that was read: it may be mail with a broken header, or a mail server's log.
// The search for numbers also reports candidates: the offsets at which such a declaration may start.
import { platform } from '#platform';
import { overLimit } from '../error.js';
import { concat, isLineEnd, NO_BYTES } from '../input/bytes.js';
import { fromBase64, fromUuencoded } from '../input/encoded.js';
import type { Meter } from '../input/meter.js';
import { sourceFrom } from '../input/source.js';
import type { Limits } from '../limits.js';
import { fastestPrefilter } from '../text/kernel.js';
import type { OnChunk, ContentItem } from './format.js';
import { PDF_INSIDE, ZIP_INSIDE } from './signatures.js';

/** What is examined around a candidate: the header's name before it, and the other headers after it. */
const LOOK_BEHIND_BYTES = 64;
export const DECLARATION_BYTES = 4096;
const DECLARES_BASE64 = /Content-Transfer-Encoding:\s*"?$/i;
const MAY_DECLARE = /(?:^|[\r\n])[> \t]*(?:begin-)?$|Encoding:\s*"?$/i;
/** `base64` and `begin` both start with it. */
const B = 0x62;
const LOWER_CASE_BIT = 0x20;
/** In `begin-base64`, the candidate is the second word. */
const BEGINS = /^(?:begin|(base64)) [0-7]{3,4} (\S[^\r\n]*)[\r\n][\r\n> \t]*(?=\S)/;
/** The start of a `begin` line, of a PDF or of a zip file. */
const MAY_GO_ON = /^(?:(?:begin|base64) [0-7]{3}|[^b])/i;
/** A line end, and the quote marks that a reply may put after it. */
const NEXT_LINE = String.raw`(?:\r\n|\r(?!\n)|\n)[> \t]*`;
const REST_OF_HEADERS = new RegExp(
  String.raw`^base64(?:[^\r\n]*${NEXT_LINE})+?(?:${NEXT_LINE})+(?=[\w+/]{12})`,
  'i',
);
/** Base64 that is not in lines of its own, as where JSON or a log quotes a message. */
const BASE64_ELSEWHERE = /(?:\\n(?:\\r)?\\n)[A-Za-z0-9+/]{12}|(?=[0-9A-Fa-f]*[G-Zg-z])[A-Za-z0-9+]{56}/;
const FILE_NAME = /name="?([^"\r\n;]+)/i;

type Kind = 'base64' | 'uuencoded';
const LINE: Record<Kind, RegExp> = {
  base64: /^[A-Za-z0-9+/]*={0,4}$/,
  uuencoded: /^[ -`]*$/,
};

interface OpenPart {
  readonly name: string;
  readonly kind: Kind;
  /** Quoted in a reply. */
  readonly isQuoted: boolean;
  readonly lines: string[];
}

interface Declaration {
  /** From the candidate to the part's first line. */
  readonly header: string;
  readonly kind: Kind;
  readonly name?: string | undefined;
}

/** What the candidate at `at` declares, if anything. */
export function declarationAt(bytes: Uint8Array, at: number): Declaration | 'unreadable' | undefined {
  const before = platform.latin1(bytes.subarray(Math.max(at - LOOK_BEHIND_BYTES, 0), at));
  // Source code is full of the words.
  if ((bytes[at]! | LOWER_CASE_BIT) === B && !MAY_DECLARE.test(before)) return undefined;
  const after = platform.latin1(bytes.subarray(at, at + DECLARATION_BYTES));
  const lineStart = /(?:^|[\r\n])[> \t]*(begin-)?$/.exec(before);
  const begin = lineStart && BEGINS.exec(after);
  if (begin && !begin[1] === !lineStart[1])
    return { header: begin[0], kind: begin[1] ? 'base64' : 'uuencoded', name: begin[2] };
  if (!/^base64/i.test(after) || !DECLARES_BASE64.test(before))
    return after.search(PDF_INSIDE) === 0 || after.search(ZIP_INSIDE) === 0 ? 'unreadable' : undefined;
  const [header] = /^base64"?[ \t]*[\r\n]/i.test(after) ? (REST_OF_HEADERS.exec(after) ?? []) : [];
  if (header) return { header, kind: 'base64', name: FILE_NAME.exec(header)?.[1] };
  return BASE64_ELSEWHERE.test(after.slice(0, DECLARATION_BYTES / 4)) ? 'unreadable' : undefined;
}

/** Whether more bytes would not change what a candidate declares. A live log's line must not wait for them. */
function isSettled(bytes: Uint8Array, at: number): boolean {
  if (at + DECLARATION_BYTES <= bytes.length) return true;
  if (typeof declarationAt(bytes, at) === 'object') return true;
  const [before, after] = [bytes.subarray(Math.max(at - LOOK_BEHIND_BYTES, 0), at), bytes.subarray(at)];
  return (
    after.some(isLineEnd) &&
    !DECLARES_BASE64.test(platform.latin1(before)) &&
    !MAY_GO_ON.test(platform.latin1(after))
  );
}

export class DeclaredParts {
  private readonly items: ContentItem[] = [];
  /** What is yet to be examined, from `from` on. */
  private held = NO_BYTES;
  private from = 0;
  /** Offsets in `held`. */
  private candidates: number[] = [];
  private open: OpenPart | undefined;
  private gathered = 0;
  private count = 0;
  private hasUnread = false;
  private hasSaid = false;
  private passedLimit: keyof Limits | undefined;

  constructor(private readonly meter: Meter) {}

  /** For bytes that are all in memory. */
  static in(bytes: Uint8Array, meter: Meter): ContentItem[] {
    const parts = new DeclaredParts(meter);
    [parts.held, parts.candidates] = [
      bytes,
      fastestPrefilter().findCandidates(bytes, 0, bytes.length).declarations,
    ];
    return parts.end();
  }

  /** Whether it needs the chunk that follows the last one. */
  get needsNextChunk(): boolean {
    return this.open !== undefined || this.candidates.length > 0;
  }

  /** A chunk is copied only if the one before it left something unexamined. */
  readonly add: OnChunk = ({ bytes, from, to, declarations }) => {
    const { needsNextChunk } = this;
    const whole = needsNextChunk ? concat([this.held, bytes.subarray(from, to)]) : bytes.subarray(0, to);
    if (!needsNextChunk) this.from = from;
    for (const at of declarations) this.candidates.push(at + whole.length - to);
    this.advance(whole, false);
    const dropped = Math.max(this.from - LOOK_BEHIND_BYTES, 0);
    [this.held, this.from] = [concat([whole.subarray(dropped)]), this.from - dropped];
    this.candidates = this.candidates.map((at) => at - dropped);
    if (this.held.length > this.meter.limits.recordCharacters + DECLARATION_BYTES * 2)
      this.giveUp('recordCharacters');
  };

  /** The parts that have ended since the last call. That some could not be read is said once. */
  take(): ContentItem[] {
    const { items, passedLimit, hasUnread, meter } = this;
    if (passedLimit && !this.hasSaid)
      items.push({ type: 'over-limit', error: overLimit(meter.limits, passedLimit) });
    else if (hasUnread && !this.hasSaid) items.push({ type: 'unread', code: 'unsupported', format: 'mail' });
    this.hasSaid = passedLimit !== undefined || hasUnread;
    return items.splice(0);
  }

  end(): ContentItem[] {
    this.advance(this.held, true);
    this.close();
    return this.take();
  }

  private advance(bytes: Uint8Array, isLast: boolean): void {
    const { candidates } = this;
    let next = 0;
    while (this.gather(bytes, isLast)) {
      const at = candidates[next];
      if (at === undefined || (!isLast && !isSettled(bytes, at))) {
        this.from = Math.max(this.from, at ?? bytes.length);
        break;
      }
      if (at >= this.from) this.examine(bytes, at);
      next++;
    }
    candidates.splice(0, next);
  }

  private examine(bytes: Uint8Array, at: number): void {
    const declaration = declarationAt(bytes, at);
    if (declaration === 'unreadable') this.hasUnread = true;
    else if (declaration) {
      const { header, kind, name = `#${this.count + 1}` } = declaration;
      const isQuoted = /[\r\n]>[> \t]*$/.test(header);
      [this.open, this.from] = [{ name, kind, isQuoted, lines: [] }, at + header.length];
    }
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
      if ((this.gathered += line.length) > this.meter.limits.wholeFileBytes) this.giveUp('wholeFileBytes');
      else if (!isPart || end === bytes.length || (kind === 'base64' && line.endsWith('='))) {
        // The first line starts as base64 and ends as something else, such as a log's columns, so nothing was decoded.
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
    if (content.length > 0) this.items.push({ type: 'entry', name, source: sourceFrom(content, this.meter) });
    this.count += Number(content.length > 0);
    this.open = undefined;
  }

  private giveUp(limit: keyof Limits): void {
    this.close();
    this.passedLimit ??= limit;
  }
}
