import { decodeXML } from 'entities/decode';

export interface Attribute {
  /** Without its prefix. */
  readonly name: string;
  readonly value: string;
  /** Where its qualified name starts. */
  readonly nameStart: number;
  /** Where the value stands, inside its quotes. */
  readonly start: number;
  readonly end: number;
}

const SHORTEST_VIEW = 13;
const NONE: readonly Attribute[] = [];

/** The part of a document that is still in memory. Offsets count from the document's start. */
export class TextWindow {
  text = '';
  base = 0;

  slice(start: number, end: number): string {
    return this.text.slice(start - this.base, end - this.base);
  }

  /** With the five predefined entities and character references decoded. No other entity is expanded. */
  decode(start: number, end: number): string {
    const raw = this.slice(start, end);
    return raw.includes('&') ? decodeXML(raw) : raw;
  }
}

/** For text that is kept. V8 makes a long substring a view, which would keep all of the window in memory. */
export function detached(text: string): string {
  return text.length < SHORTEST_VIEW ? text : [text.slice(0, 1), text.slice(1)].join('');
}

export function withoutPrefix(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

/** The tag being opened. One object serves a whole document, and reads an attribute only when asked. */
export class Tag {
  /** Without its namespace prefix, which differs from writer to writer. */
  name = '';
  qualifiedName = '';
  start = 0;
  end = 0;
  /** For each attribute: where its name starts and ends, then where its value does. */
  readonly offsets: number[] = [];
  offsetCount = 0;

  constructor(private readonly window: TextWindow) {}

  /** Those whose value is written in at least `minLength` characters, and fits `pattern`. */
  attributes(minLength = 0, pattern?: RegExp): readonly Attribute[] {
    const { offsets, window } = this;
    let found: Attribute[] | undefined;
    for (let at = 0; at < this.offsetCount; at += 4) {
      const start = offsets[at + 2]!;
      const end = offsets[at + 3]!;
      if (end - start < minLength) continue;
      const value = window.decode(start, end);
      if (pattern && !pattern.test(value)) continue;
      const nameStart = offsets[at]!;
      const name = withoutPrefix(window.slice(nameStart, offsets[at + 1]!));
      (found ??= []).push({ name, value, nameStart, start, end });
    }
    return found ?? NONE;
  }

  /** The tag as it is written. */
  get source(): string {
    return this.window.slice(this.start, this.end);
  }

  /** With its colon, if it has one. */
  get prefix(): string {
    return this.qualifiedName.slice(0, -this.name.length);
  }

  attribute(name: string): string | undefined {
    const { offsets, window } = this;
    let prefixed: string | undefined;
    for (let at = 0; at < this.offsetCount; at += 4) {
      const from = offsets[at + 1]! - name.length;
      if (from < offsets[at]! || !window.text.startsWith(name, from - window.base)) continue;
      if (from === offsets[at]) return window.decode(offsets[at + 2]!, offsets[at + 3]!);
      if (window.text[from - window.base - 1] === ':')
        prefixed ??= window.decode(offsets[at + 2]!, offsets[at + 3]!);
    }
    return prefixed;
  }
}
