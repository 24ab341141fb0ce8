// The tree of a MIME message (RFC 2046, 5.1). postal-mime gives no part's own bytes, does not say that a message is
// truncated, and takes twenty times a message's size in memory.
import { platform } from '#platform';
import { enforce } from '../../error.js';
import { CR, isAt, isLineEnd, LF } from '../../input/bytes.js';
import { fromBase64, fromQuoted } from '../../input/encoded.js';
import type { Limits } from '../../limits.js';
import { lineAt, readHeaders, structuredHeader, type Headers, type StructuredValue } from './headers.js';
import { HEAD_BYTES, looksBinary } from '../../text/sniff.js';
import { isContainer } from '../signatures.js';

const [SPACE, DASH, EQUALS] = [0x20, 0x2d, 0x3d];
/** Multiparts may nest this many times as deep as files may. */
const LEVELS_PER_DEPTH = 4;
const BASE64_STEP = 1024 * 1024;

export interface MimePart {
  /** All of it, as it is written. */
  readonly bytes: Uint8Array;
  readonly headers: Headers;
  readonly type: StructuredValue;
  /** As it is written. */
  readonly body: Uint8Array;
  /** Of a multipart. Its preamble and its epilogue count as parts too, with no headers. */
  readonly parts: readonly MimePart[] | undefined;
  readonly isPreambleOrEpilogue?: boolean;
  /** A multipart with no close delimiter. */
  readonly isUnclosed?: boolean;
}

export function readMimePart(bytes: Uint8Array, limits: Limits, level = 0): MimePart {
  enforce(limits, 'depth', Math.floor(level / LEVELS_PER_DEPTH));
  const headers = readHeaders(bytes);
  const type = structuredHeader(headers, 'content-type');
  const body = bytes.subarray(headers.end);
  if (!type.value.startsWith('multipart/')) return { bytes, headers, type, body, parts: undefined };

  const content = decodeBody({ headers, body }) ?? body;
  const parts: MimePart[] = [];
  const add = (from: number, to: number, isPreambleOrEpilogue: boolean): void => {
    const own = content.subarray(from, Math.max(from, to));
    parts.push(
      isPreambleOrEpilogue
        ? { ...readMimePart(own.subarray(0, 0), limits), bytes: own, body: own, isPreambleOrEpilogue }
        : readMimePart(own, limits, level + 1),
    );
  };
  let [from, isInside, isUnclosed] = [0, false, true];
  for (const { start, next, isLast } of findDelimiters(content, type.parameters.get('boundary') ?? '')) {
    add(from, start, !isInside);
    [from, isInside, isUnclosed] = [next, !isLast, !isLast];
  }
  add(from, content.length, !isInside);
  return { bytes, headers, type, body, parts, isUnclosed };
}

/** A delimiter includes the line end before it, so `start` is there (RFC 2046, 5.1.1). */
function* findDelimiters(
  body: Uint8Array,
  boundary: string,
): Generator<{ start: number; next: number; isLast: boolean }> {
  const dashBoundary = `--${boundary.trimEnd()}`;
  for (let at = body.indexOf(DASH); at >= 0 && boundary; at = body.indexOf(DASH, at + 1)) {
    if (at > 0 && !isLineEnd(body[at - 1])) continue;
    if (!isAt(body, at, dashBoundary)) continue;
    const { end, next } = lineAt(body, at);
    const rest = platform.latin1(body.subarray(at + dashBoundary.length, end)).trim();
    const start = at - (body[at - 1] === LF && body[at - 2] === CR ? 2 : 1);
    if (rest === '' || rest === '--') yield { start, next, isLast: rest === '--' };
  }
}

export function transferEncodingOf(headers: Headers): string {
  return structuredHeader(headers, 'content-transfer-encoding').value;
}

/**
 * Undoes the Content-Transfer-Encoding (RFC 2045, 6), or gives `undefined` if that is not known. A uuencoded body stays
 * as it is: its `begin` line is found as in any other text.
 */
export function decodeBody({ headers, body }: Pick<MimePart, 'headers' | 'body'>): Uint8Array | undefined {
  const encoding = transferEncodingOf(headers);
  if (encoding === 'quoted-printable') return fromQuoted(body);
  if (encoding !== 'base64')
    return /^(?:|[78]-?bits?|binary|none|utf-?8|(?:x-)?uue(?:ncode)?)$/.test(encoding) ? body : undefined;
  // In steps, since text takes several times the memory of its bytes.
  const decoded = new Uint8Array(Math.ceil(body.length * 0.75));
  let [size, rest] = [0, ''];
  for (let at = 0; at < body.length; at += BASE64_STEP) {
    const text = rest + platform.latin1(body.subarray(at, at + BASE64_STEP)).replace(/[^A-Za-z0-9+/=]+/g, '');
    const over = at + BASE64_STEP < body.length ? (text.length - text.lastIndexOf('=') - 1) % 4 : 0;
    const bytes = fromBase64(text.slice(0, text.length - over));
    decoded.set(bytes, size);
    size += bytes.length;
    rest = text.slice(text.length - over);
  }
  return decoded.subarray(0, size);
}

/** Whether a message stops before the end that it promises. A sloppy writer may leave an inner multipart unclosed. */
export function isTruncated(message: MimePart): boolean {
  if (message.parts) return message.isUnclosed === true;
  if (transferEncodingOf(message.headers) !== 'base64') return false;
  let characters = 0;
  for (const byte of message.body) characters += Number(byte > SPACE);
  return characters % 4 !== 0 && !message.body.includes(EQUALS);
}

/** Whatever a part says of itself, it is shown as the message only if it is text. */
export function isBody(part: MimePart, bytes: Uint8Array): boolean {
  if (part.isPreambleOrEpilogue) return true;
  const isAttached = structuredHeader(part.headers, 'content-disposition').value === 'attachment';
  const head = bytes.subarray(0, HEAD_BYTES);
  return (
    /^(?:|text|text\/plain|text\/html)$/.test(part.type.value) &&
    !isAttached &&
    !isContainer(head) &&
    !looksBinary(head)
  );
}
