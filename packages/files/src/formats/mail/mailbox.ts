import { platform } from '#platform';
import type { ByteReader } from '../../input/byte-reader.js';
import { concat, isAt, isLineEnd, LF } from '../../input/bytes.js';
import type { Source } from '../../input/source.js';
import { lineAt, readHeaders } from './headers.js';
import { areMailHeaders, leadInOf, startsAsMail } from './recognise.js';

const F = 0x46;
/** How far from the end of an .emlx to look for its property list. */
const PLIST_BYTES = 64 * 1024;

/** A mailbox is read in batches of about this size. Half of it is more than any message's headers. */
const WINDOW_BYTES = 1024 * 1024;

interface Mailbox {
  readonly messages: readonly Uint8Array[];
  /** An .emlx is shorter than the length that it starts with. */
  readonly isTruncated: boolean;
}

/** The messages of an .eml, an .emlx or an mbox. What is between them is plain text, searched as raw bytes. */
export function splitMailbox(bytes: Uint8Array): Mailbox {
  const { end, length, isMailbox } = leadInOf(bytes);
  if (length !== undefined) {
    // A program that changed the line ends has changed the length too, so the property list marks the end.
    const tail = Math.max(bytes.length - PLIST_BYTES, end);
    const list = platform.latin1(bytes.subarray(tail)).search(/<\?xml[^>]*>\s*(?:<!DOCTYPE plist|<plist)/);
    return {
      messages: [bytes.subarray(end, list < 0 ? undefined : tail + list)],
      isTruncated: list < 0 && end + length > bytes.length,
    };
  }
  const messages: Uint8Array[] = [];
  let start = end;
  for (let at = isMailbox ? bytes.indexOf(F, start) : -1; at >= 0; at = bytes.indexOf(F, at + 1)) {
    if (!isSeparator(bytes, at)) continue;
    messages.push(bytes.subarray(start, at));
    start = lineAt(bytes, at).next;
  }
  return { messages: [...messages, bytes.subarray(start)], isTruncated: false };
}

function isSeparator(bytes: Uint8Array, at: number): boolean {
  return (
    isLineEnd(bytes[at - 1]) &&
    isAt(bytes, at, 'From ') &&
    // A sentence may start with `From ` too.
    areMailHeaders(readHeaders(bytes, lineAt(bytes, at).next).list)
  );
}

/** Whole messages, which are a mailbox by themselves; or else a piece of one message that is over the limit. */
interface Batch {
  readonly bytes: Uint8Array;
  readonly oversize?: 'start' | 'rest' | undefined;
}

/** An mbox of any size, in the memory that its largest message takes. */
export async function* batchesIn({ reader, meter }: Source): AsyncGenerator<Batch> {
  const most = meter.limits.wholeFileBytes;
  const held: Uint8Array[] = [];
  let size = 0;
  for await (const { bytes, endsMessage } of piecesOf(reader)) {
    if (size > most) yield { bytes, oversize: 'rest' };
    else {
      held.push(bytes);
      size += bytes.length;
      if (endsMessage) yield { bytes: concat(held.splice(0)) };
      else if (size > most) yield { bytes: concat(held.splice(0)), oversize: 'start' };
    }
    if (endsMessage) size = 0;
  }
}

/** Each piece is whole messages, or lines of one that is longer than the window. */
async function* piecesOf(reader: ByteReader): AsyncGenerator<{ bytes: Uint8Array; endsMessage: boolean }> {
  let endsMessage = true;
  for (let window; (window = await reader.peek(WINDOW_BYTES)).length > 0;) {
    const endOfFile = window.length < WINDOW_BYTES ? window.length : undefined;
    const end: number | undefined = endsMessage
      ? (endOfFile ?? startOfBatch(window, 'last'))
      : (startOfBatch(window, 'first') ?? endOfFile);
    endsMessage = end !== undefined;
    // The other half is looked at again, since the headers after a separator may have been cut off.
    const half = window.lastIndexOf(LF, WINDOW_BYTES / 2) + 1 || WINDOW_BYTES / 2;
    yield { bytes: concat([reader.take(end ?? half)]), endsMessage };
  }
}

/** A batch must be recognised as a mailbox, since its copy is read back by itself. */
function startOfBatch(bytes: Uint8Array, which: 'first' | 'last'): number | undefined {
  const after = (at: number): number =>
    which === 'first' ? bytes.indexOf(F, at + 1) : bytes.lastIndexOf(F, at - 1);
  for (let at = after(which === 'first' ? 0 : bytes.length); at > 0; at = after(at))
    if (isSeparator(bytes, at) && startsAsMail({ bytes: bytes.subarray(at), encoding: undefined })) return at;
  return undefined;
}
