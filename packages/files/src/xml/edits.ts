/** Replaces the text from `start` to `end` of a document. */
export interface XmlEdit {
  readonly start: number;
  readonly end: number;
  readonly xml: string;
}

/** What XML cannot hold at all, not even as a reference. */
const FORBIDDEN = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

const asReference = (char: string): string => `&#${char.codePointAt(0)};`;

export function escapeText(text: string): string {
  return text
    .replace(FORBIDDEN, '\ufffd')
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;');
}

export function escapeAttribute(text: string): string {
  return escapeText(text).replace(/["'\t\n\r]/g, asReference);
}

export function escapeCdata(text: string): string {
  return text.replace(FORBIDDEN, '\ufffd').replaceAll(']]>', ']]]]><![CDATA[>');
}

/** A comment has no escapes, so whatever could end it goes. */
export function escapeRemark(text: string): string {
  return text.replace(FORBIDDEN, '\ufffd').replace(/-(?=-|$)|\?(?=>)/g, '_');
}

export function escapeBeyondAscii(xml: string): string {
  return xml.replace(/\P{ASCII}/gu, asReference);
}

/** The document with its edits made. Of two that overlap, the one that starts first or reaches further wins. */
export async function* applyEdits(
  pieces: AsyncIterable<string>,
  edits: readonly XmlEdit[],
): AsyncGenerator<string> {
  // Reversed first, so that of two for the same text the later one wins.
  const sorted = edits.toReversed().sort((left, right) => left.start - right.start || right.end - left.end);
  let [next, base, copied] = [0, 0, 0];
  for await (const piece of pieces) {
    let result = '';
    for (; next < sorted.length && sorted[next]!.start < base + piece.length; next++) {
      const { start, end, xml } = sorted[next]!;
      if (start < copied) continue;
      result += piece.slice(copied - base, start - base) + xml;
      copied = end;
    }
    yield result + piece.slice(copied - base);
    base += piece.length;
    copied = Math.max(copied, base);
  }
}
