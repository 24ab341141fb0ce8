import type { Paragraphs } from '../../document/paragraph.js';
import type { Engine } from './engine.js';
import { addLines } from './lines.js';

const OBJECT = { path: 2, image: 3, form: 5 };
const INVISIBLE = 3;
/** A scanner may stamp a page with its number or its own name, and that is not the page's text. */
const STAMP_CHARACTERS = 40;
/** This many shapes and no text may be text that was turned into outlines. */
const OUTLINES = 30;
const SAMPLED_CHARACTERS = 16;

/** Adds a page's text. Returns false if the page shows something, but has no text to speak of. */
export function readPageText(engine: Engine, page: number, number: number, paragraphs: Paragraphs): boolean {
  const { api } = engine;
  const textPage = api.FPDFText_LoadPage(page);
  const count = Math.max(api.FPDFText_CountChars(textPage), 0);
  const text = engine.text((buffer) => api.FPDFText_GetText(textPage, 0, count, buffer) * 2, count * 2 + 2);
  const isInvisible = (offset: number): boolean =>
    api.FPDFTextObj_GetTextRenderMode(
      api.FPDFText_GetTextObject(textPage, api.FPDFText_GetCharIndexFromTextIndex(textPage, offset)),
    ) === INVISIBLE;
  addLines(text, number, isInvisible, paragraphs);

  const length = count > STAMP_CHARACTERS * 4 ? count : text.replace(/\s/g, '').length;
  const hasText =
    !isUnmapped(engine, textPage, count) &&
    (length >= STAMP_CHARACTERS || !isPicture(engine, page, length === 0));
  api.FPDFText_ClosePage(textPage);
  return hasText;
}

/** A font may draw its glyphs without saying which characters they are. */
function isUnmapped({ api }: Engine, textPage: number, count: number): boolean {
  let unmapped = 0;
  for (let step = 0; step < SAMPLED_CHARACTERS && count > 0; step++)
    unmapped += Number(
      api.FPDFText_HasUnicodeMapError(textPage, Math.floor((count * step) / SAMPLED_CHARACTERS)) === 1,
    );
  return unmapped * 2 > SAMPLED_CHARACTERS;
}

/** With no text at all, any picture counts. Beside a few words, it must cover a third of the page. */
function isPicture(engine: Engine, page: number, isBare: boolean): boolean {
  const { api, scratch } = engine;
  let [paths, covered] = [0, 0];
  const holdsImage = (object: number, depth: number): boolean => {
    const type = api.FPDFPageObj_GetType(object);
    paths += Number(type === OBJECT.path);
    if (type !== OBJECT.form || depth > 8) return type === OBJECT.image;
    return Array.from({ length: api.FPDFFormObj_CountObjects(object) }).some((_, index) =>
      holdsImage(api.FPDFFormObj_GetObject(object, index), depth + 1),
    );
  };
  for (let index = api.FPDFPage_CountObjects(page) - 1; index >= 0; index--) {
    const object = api.FPDFPage_GetObject(page, index);
    if (!holdsImage(object, 0)) continue;
    if (isBare) return true;
    api.FPDFPageObj_GetBounds(object, scratch, scratch + 4, scratch + 8, scratch + 12);
    const [left = 0, bottom = 0, right = 0, top = 0] = engine.floats(4);
    covered += (right - left) * (top - bottom);
  }
  return isBare
    ? paths >= OUTLINES
    : covered * 3 > api.FPDF_GetPageWidthF(page) * api.FPDF_GetPageHeightF(page);
}
