import { platform } from '#platform';
import PostalMime, { decodeWords } from 'postal-mime';
import { Paragraphs } from '../document/paragraph.js';
import type { Meter } from '../input/meter.js';
import { readWhole, sourceFrom } from '../input/source.js';
import type { Piece, ReadText } from './format.js';
import { readHtmlText } from './markup/html-text.js';

/** In a mailbox, each message starts with a line such as `From a@example.org Mon Jan  5 09:00:00 2026`. */
const MESSAGE_START = /^From \S+ .*\d\d:\d\d.*\r?\n/gm;

/** An .eml file, or a mailbox of them. */
export const readText: ReadText = async function* (source, head) {
  const bytes = await readWhole(source);
  const starts = head.text.startsWith('From ') ? [...platform.latin1(bytes).matchAll(MESSAGE_START)] : [];
  if (starts.length === 0) yield* readMessage(bytes, source.meter);
  for (const [index, start] of starts.entries())
    yield* readMessage(bytes.subarray(start.index + start[0].length, starts[index + 1]?.index), source.meter);
};

async function* readMessage(bytes: Uint8Array, meter: Meter): AsyncGenerator<Piece> {
  await meter.pace();
  const { headers, text, html, attachments } = await PostalMime.parse(bytes, { rfc822Attachments: true });
  const paragraphs = new Paragraphs();
  headers.forEach(({ value }, index) => {
    paragraphs.addText(decodeWords(value), { part: 'property' }, index + 1);
  });
  paragraphs.addText(text ?? '', {});
  if (html) readHtmlText(html, { isCopy: Boolean(text?.trim()) }, paragraphs);
  yield paragraphs.take();

  for (const [index, { filename, content, contentId, disposition }] of attachments.entries()) {
    const source = sourceFrom(
      typeof content === 'string' ? new TextEncoder().encode(content) : new Uint8Array(content),
      meter,
    );
    // A logo in a signature is part of the message, and a photo that was attached is not.
    const role = contentId && disposition !== 'attachment' ? 'part' : undefined;
    yield { type: 'entry', name: filename ?? `#${index + 1}`, source, role };
  }
}
