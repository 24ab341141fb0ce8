import { Paragraphs, INTERNAL_DATA } from '../../document/paragraph.js';
import { enforce, overLimit } from '../../error.js';
import { LF } from '../../input/bytes.js';
import { timed } from '../../input/clock.js';
import type { Meter } from '../../input/meter.js';
import { readWhole, sourceFrom } from '../../input/source.js';
import { DeclaredParts } from '../declared-parts.js';
import type { NestedFile, ContentItem, ReadText } from '../format.js';
import { readHtmlBody } from '../markup/html-text.js';
import { runsOfBody } from './body.js';
import { structuredHeader } from './headers.js';
import { batchesIn, splitMailbox } from './mailbox.js';
import { decodeBody, isBody, isTruncated, readMimePart, type MimePart } from './parts.js';
import { asEightBit } from './recognise.js';
import { decodeHeader, decodeText, fileNameOf } from './words.js';

const SIGNATURE = /^application\/(?:x-)?(?:pkcs7|pgp)-signature$/;

/** An .eml or an .emlx, or any mail in UTF-16. */
export const readText: ReadText = async function* (source, head) {
  const { messages, isTruncated: isShort } = splitMailbox(asEightBit(await readWhole(source), head.encoding));
  for (const bytes of messages) {
    await source.meter.pace();
    yield* readMessage(bytes, source.meter, isShort);
  }
};

/** The limits apply to each message, and one that passes them does not stop the others. */
export const readMailbox: ReadText = async function* (source) {
  const { meter } = source;
  const { limits } = meter;
  let linesBefore = 0;
  for await (const { bytes, oversize } of batchesIn(source)) {
    if (oversize === 'start') yield { type: 'over-limit', error: overLimit(limits, 'wholeFileBytes') };
    for (const message of oversize ? [] : splitMailbox(bytes).messages) {
      try {
        enforce(limits, 'wholeFileBytes', message.length);
        yield* timed(readMessage(message, meter), meter, { seconds: limits.seconds, format: 'mail' });
      } catch (error) {
        if (!meter.asFileError(error).limit) throw error;
        yield { type: 'over-limit', error: meter.asFileError(error) };
      }
    }
    yield { type: 'raw', isText: true, content: bytes, linesBefore };
    for (let at = bytes.indexOf(LF); at >= 0; at = bytes.indexOf(LF, at + 1)) linesBefore++;
  }
};

function* readMessage(bytes: Uint8Array, meter: Meter, isShort = false): Generator<ContentItem> {
  const message = readMimePart(bytes, meter.limits);
  yield* new Message(meter).read(message);
  if (isShort || isTruncated(message)) yield { type: 'unread', code: 'damaged' };
}

class Message {
  private readonly paragraphs = new Paragraphs();
  private attachments = 0;
  private line = 1;

  constructor(private readonly meter: Meter) {}

  *read(part: MimePart, level = 0): Generator<ContentItem> {
    const { headers, type, parts } = part;
    headers.list.forEach(({ value }, index) => {
      this.paragraphs.addText(decodeHeader(value), { part: 'property', isDuplicate: level > 0 }, index + 1);
    });
    const isEncrypted =
      type.value === 'multipart/encrypted' || type.parameters.get('smime-type') === 'enveloped-data';
    if (isEncrypted) yield { type: 'unread', code: 'password' };
    else if (!parts) yield* this.readLeaf(part);
    for (const inner of parts ?? []) yield* this.read(inner, level + 1);
    yield this.paragraphs.take();
  }

  private *readLeaf(part: MimePart): Generator<ContentItem> {
    const { meter, paragraphs } = this;
    const bytes = decodeBody(part);
    if (!bytes) yield { type: 'unread', code: 'unsupported' };
    if (!bytes?.length) return;
    if (!isBody(part, bytes)) {
      yield paragraphs.take();
      const name = fileNameOf(part) ?? `#${this.attachments + 1}`;
      this.attachments++;
      yield { type: 'entry', name, source: sourceFrom(bytes, meter), role: roleOf(part) };
      return;
    }
    const text = decodeText(bytes, part.type.parameters.get('charset'));
    if (part.type.value === 'text/html') {
      // In a multipart/alternative, the plain text comes first and says the same (RFC 2046, 5.1.4).
      const place = { isDuplicate: paragraphs.hasText };
      yield* readHtmlBody(text, place, paragraphs, meter);
    } else {
      const runs = runsOfBody(text, part.type);
      paragraphs.add(runs, part.isPreambleOrEpilogue ? INTERNAL_DATA : {}, this.line);
      if (!part.isPreambleOrEpilogue)
        this.line += runs.reduce((lines, run) => lines + run.text.split('\n').length - 1, 1);
    }
    yield paragraphs.take();
    // Its declared character set may be wrong, or it may mix encodings.
    yield { type: 'raw', isText: true, content: bytes };
    yield* DeclaredParts.in(bytes, meter);
  }
}

/** A logo under the sender's name is part of the message, and a photo that was attached is not. */
function roleOf({ headers, type }: MimePart): NestedFile['role'] {
  if (SIGNATURE.test(type.value)) return 'harmless';
  const isLinked = headers.list.some(({ name }) => name === 'content-id' || name === 'content-location');
  return isLinked && structuredHeader(headers, 'content-disposition').value !== 'attachment'
    ? 'part'
    : undefined;
}
