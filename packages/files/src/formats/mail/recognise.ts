// Mail is a block of headers, in any order and of any length, with one among them that only mail has.
import { platform } from '#platform';
import { peekTimeoutOf, type Source } from '../../input/source.js';
import type { Encoding } from '../../records.js';
import { isAsciiLetter } from '../../text/codecs.js';
import { HEAD_BYTES } from '../../text/sniff.js';
import type { Head } from '../format.js';
import { FIELD_NAME_BYTES, readHeaders, type Header } from './headers.js';

/** More than any message's headers, yet little to hold of a log in which every line looks like a header. */
const MOST_HEADER_BYTES = 1024 * 1024;
/** Before the headers: a byte-order mark, blank lines, the length in Apple's .emlx, and mbox's `From ` line. */
const LEAD_IN =
  /^(?:\xef\xbb\xbf)?(?:[ \t]*[\r\n])*(?:(\d{1,10})[ \t]*[\r\n]+)?(>?From (?!:)[^\r\n]*[\r\n]+)?/;
export const LEAD_IN_BYTES = 512;
const ONLY_IN_MAIL =
  /^(?:mime-version|message-id|return-path|delivered-to|content-transfer-encoding|dkim-signature)$/;

interface LeadIn {
  /** Where the headers start. */
  readonly end: number;
  /** Of the message in an .emlx. */
  readonly length: number | undefined;
  readonly isMailbox: boolean;
}

export function leadInOf(bytes: Uint8Array): LeadIn {
  const [text = '', length, from] = LEAD_IN.exec(platform.latin1(bytes.subarray(0, LEAD_IN_BYTES))) ?? [];
  return {
    end: text.length,
    length: length === undefined ? undefined : Number(length) - (from?.length ?? 0),
    isMailbox: from !== undefined,
  };
}

/** Some programs for Windows save a message in UTF-16. */
export function asEightBit(bytes: Uint8Array, encoding: Encoding | undefined): Uint8Array {
  return encoding?.startsWith('utf-16')
    ? new TextEncoder().encode(new TextDecoder(encoding).decode(bytes))
    : bytes;
}

export function areMailHeaders(list: readonly Header[]): boolean {
  return list.some(({ name, value }) => {
    if (name === 'from' || name === 'to') return list.length > 1 && value.includes('@');
    if (name === 'received') return /^\(|\b(?:from|by)\s/i.test(value);
    return name === 'content-type' ? /^multipart\/.*boundary/i.test(value) : ONLY_IN_MAIL.test(name);
  });
}

/** `undefined` if the headers go on past these bytes, and none so far shows that it is mail. */
export function startsAsMail({ bytes, encoding }: Pick<Head, 'bytes' | 'encoding'>): boolean | undefined {
  const text = asEightBit(bytes, encoding);
  const start = leadInOf(text).end;
  // Any name is allowed, but JSON would then be one long header.
  if (!isAsciiLetter(text[start])) return false;
  const { list, end } = readHeaders(text, start);
  if (areMailHeaders(list)) return true;
  // The last line may have been truncated before its colon.
  return list.length > 0 && bytes.length >= HEAD_BYTES && end > text.length - FIELD_NAME_BYTES
    ? undefined
    : false;
}

/** An .emlx may have mbox's `From ` line too, after its length. */
export function startsAsMailbox(head: Head): boolean {
  const { isMailbox, length } = leadInOf(head.bytes);
  return isMailbox && length === undefined && startsAsMail(head) !== false;
}

export async function isMail(source: Source, head: Head): Promise<boolean> {
  if (startsAsMail(head)) return true;
  // Looking further may reuse the buffer that the head is in.
  Object.assign(head, { bytes: head.bytes.slice() });
  return (
    startsAsMail({ ...head, bytes: await source.reader.peek(MOST_HEADER_BYTES, peekTimeoutOf(source)) }) ??
    false
  );
}
