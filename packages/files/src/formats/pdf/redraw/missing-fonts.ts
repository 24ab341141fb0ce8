// PDFium has no Chinese, Japanese or Korean font of its own, so it draws nothing, or wrong glyphs, for one that is not embedded.
import { COLLECTIONS } from '../edit/mask-fonts.js';
import type { Pdfium } from '../pdfium.js';
import type { Objects } from '../objects/objects.js';
import { PdfString, type Dictionary, type PdfValue } from '../objects/syntax.js';

export interface MissingFont {
  readonly name: string;
  readonly collection: keyof typeof COLLECTIONS;
}

/** Takes PDFium's handle of a text object. */
export type FindMissingFont = (text: number) => MissingFont | undefined;

/**
 * `fonts` are a page's font dictionaries. A CIDFont (ISO 32000-1, 9.7.4) names its character collection in
 * CIDSystemInfo.
 */
export function missingFonts(pdfium: Pdfium, objects: Objects, fonts: Iterable<Dictionary>): FindMissingFont {
  const byName = new Map<PdfValue | undefined, MissingFont['collection']>();
  for (const font of fonts) {
    const ordering = objects.get(font.get('CIDSystemInfo'), 'Ordering');
    if (!(ordering instanceof PdfString)) continue;
    const isKnown = Object.hasOwn(COLLECTIONS, ordering.chars);
    byName.set(
      objects.get(font, 'BaseFont'),
      isKnown ? (ordering.chars as MissingFont['collection']) : 'CNS1',
    );
  }
  const found = new Map<number, MissingFont | undefined>();
  return (text) => {
    const font = pdfium.direct.FPDFTextObj_GetFont(text);
    if (!found.has(font)) {
      const name = pdfium.nameOfFont(font);
      const collection = pdfium.api.FPDFFont_GetIsEmbedded(font) === 1 ? undefined : byName.get(name);
      found.set(font, collection && { name, collection });
    }
    return found.get(font);
  };
}
