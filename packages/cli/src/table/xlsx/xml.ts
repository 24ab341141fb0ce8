import { Parser } from 'saxen';
import { enforceCellLimit } from '../limits.js';

/** Names come without their namespace prefix, which differs from writer to writer. */
interface XmlListener {
  open(name: string, attribute: (name: string) => string | undefined): void;
  close?(name: string): void;
  text?(text: string): void;
}

/** Feeds XML to a listener, and pauses after each piece so that the caller can pass results on. */
export async function* streamXml(pieces: AsyncIterable<string>, listener: XmlListener): AsyncGenerator<void> {
  const parser = new Parser();
  let depth = 0;
  let sinceLastTag = 0;
  parser.on('openTag', (name, attributes, decode) => {
    depth++;
    sinceLastTag = 0;
    listener.open(withoutPrefix(name), (wanted) => {
      const all = attributes();
      const value = all[wanted] ?? Object.entries(all).find(([key]) => key.endsWith(`:${wanted}`))?.[1];
      return value && decode(value);
    });
  });
  parser.on('closeTag', (name) => {
    depth--;
    listener.close?.(withoutPrefix(name));
  });
  parser.on('text', (text, decode) => listener.text?.(decode(text)));
  parser.on('cdata', (text) => listener.text?.(text));

  for await (const piece of pieces) {
    // The parser would keep all of an endless text.
    enforceCellLimit((sinceLastTag += piece.length));
    parser.write(piece);
    yield;
  }
  parser.end();
  if (depth !== 0) throw new Error('the XML ends early');
}

export async function readXml(pieces: AsyncIterable<string>, listener: XmlListener): Promise<void> {
  const steps = streamXml(pieces, listener);
  while (!(await steps.next()).done);
}

function withoutPrefix(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}
