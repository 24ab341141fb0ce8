// A subset font's ToUnicode CMap (ISO 32000-1, 9.10.3) lists the characters that the document uses, often in the order
// of first use, and so hints at the hidden digits. This drops the codes that the copy no longer uses.
import { bytesOf } from '../../../input/bytes.js';
import { toHex } from '../../../input/encoded.js';
import { applyPatches, type Patch } from '../../../input/segments.js';
import type { Objects, PdfObject } from '../objects/objects.js';
import { PdfString, type NewStream, type PdfValue } from '../objects/syntax.js';
import { deflated } from '../objects/write.js';
import type { Font } from './fonts.js';
import type { ContentEdits } from './glyphs.js';
import { operationsIn } from '../objects/operations.js';
import type { ContentInterpreter } from './interpreter.js';
import type { ContentStream } from './content-stream.js';
import { bfcharBlocksOf } from './to-unicode.js';

/** What a subset font's name starts with (ISO 32000-1, 9.6.4). */
const SUBSET_TAG = /^[A-Z]{6}\+/;

/** Starts with the codes of all removed glyphs, and forgets each that is seen to be drawn somewhere else. */
export class UnusedCodes {
  private readonly codes = new Map<PdfObject | undefined, Set<string>>();
  private readonly cmaps = new Map<Font | undefined, PdfObject | undefined>();

  constructor(
    private readonly objects: Objects,
    private readonly plan: ContentEdits,
  ) {
    const isSubset = new Map<Font | undefined, boolean>();
    for (const { shows } of plan.byStream.values()) {
      for (const { show, texts } of shows.values()) {
        const { font } = show.state;
        if (!isSubset.has(font)) {
          const name = objects.get(font?.value, 'BaseFont');
          isSubset.set(font, font?.isType3 === true || (typeof name === 'string' && SUBSET_TAG.test(name)));
        }
        const cmap = this.toUnicodeOfFont(font);
        if (!cmap || !isSubset.get(font)) continue;
        if (!this.codes.has(cmap)) this.codes.set(cmap, new Set());
        for (const index of texts.keys()) this.codes.get(cmap)!.add(String(show.items[index]));
      }
    }
  }

  get isEmpty(): boolean {
    return this.codes.size === 0;
  }

  keepCodesUsedIn(contentStream: ContentStream, interpreter: ContentInterpreter): void {
    const { codes, plan } = this;
    interpreter.run(
      contentStream,
      {
        glyph: (show, index) => {
          const cmap = this.toUnicodeOfFont(show.state.font);
          const unused = codes.get(cmap);
          if (
            unused &&
            !plan.isRemoved(show, index) &&
            unused.delete(String(show.items[index])) &&
            unused.size === 0
          )
            codes.delete(cmap);
        },
      },
      0,
    );
  }

  /** Yields each ToUnicode CMap with its new stream. */
  *drop(): Generator<[PdfObject, NewStream]> {
    for (const [cmap, codes] of this.codes) {
      const decoded = this.objects.decode(cmap!);
      if (decoded?.isWhole)
        yield [cmap!, deflated(withoutCodes(decoded.bytes, codes), this.objects.valueOf(cmap!))];
    }
  }

  private toUnicodeOfFont(font: Font | undefined): PdfObject | undefined {
    const { objects, cmaps } = this;
    if (!cmaps.has(font)) {
      const fontDictionary = objects.resolve(font?.value);
      cmaps.set(
        font,
        fontDictionary instanceof Map ? objects.find(fontDictionary.get('ToUnicode')) : undefined,
      );
    }
    return cmaps.get(font);
  }
}

/** A string with its last byte incremented, which is how a bfrange counts. */
function incremented(value: PdfValue | undefined, steps: number): string {
  const chars = value instanceof PdfString ? value.chars : '';
  return chars.slice(0, -1) + String.fromCharCode((chars.charCodeAt(chars.length - 1) + steps) & 0xff);
}

function entriesOf(operator: string, values: readonly PdfValue[]): [code: string, text: string][] {
  const entries: [string, string][] = [];
  const isRange = operator === 'endbfrange';
  for (let at = 0; at < values.length; at += isRange ? 3 : 2) {
    const [first, last, text] = isRange ? values.slice(at) : [values[at], values[at], values[at + 1]];
    // A bfrange whose ends differ in more than their last byte is invalid, and its block is left alone.
    if (incremented(first, 0).slice(0, -1) !== incremented(last, 0).slice(0, -1)) return [];
    for (let step = 0; step <= 0xff && incremented(first, step) <= incremented(last, 0); step++) {
      entries.push([
        incremented(first, step),
        Array.isArray(text) ? incremented(text[step], 0) : incremented(text, step),
      ]);
      if (incremented(first, step) === incremented(last, 0)) break;
    }
  }
  return entries;
}

function withoutCodes(cmap: Uint8Array, codes: ReadonlySet<string>): Uint8Array {
  const patches: Patch[] = [];
  const hex = (chars: string): string => toHex(bytesOf(chars));
  let start = 0;
  for (const { operator, operands, from, to } of operationsIn(cmap)) {
    if (operator.startsWith('beginbf')) start = from;
    const entries = operator.startsWith('endbf') ? entriesOf(operator, operands) : [];
    const kept = entries.filter(([code]) => !codes.has(code)).map((entry) => entry.map(hex));
    if (kept.length < entries.length) patches.push({ from: start, to, bytes: bytesOf(bfcharBlocksOf(kept)) });
  }
  return applyPatches(cmap, patches);
}
