// What a page draws besides its characters.
import { couldShowNumber, isLarge, type Size } from '../../document/pictures.js';
import type { Pdfium } from './pdfium.js';

/** PDFium's FPDF_PAGEOBJ_ constants. */
export const OBJECT = { text: 1, path: 2, image: 3, form: 5 } as const;
/** How far form XObjects (ISO 32000-2, 8.10) are followed into one another. */
export const DEEPEST = 32;

interface Sizes {
  readonly pixels: Size;
  readonly shown: Size;
}

export interface PagePicture extends Sizes {
  /** The same wherever the same picture is shown. */
  readonly key: string;
}

export interface Image extends Sizes {
  readonly object: number;
  /** It is a page that `redact` has redrawn, with all of its text kept. */
  readonly isRedrawnText: boolean;
}

export interface PageObjects {
  readonly images: Image[];
  /** The pictures in its patterns, where the caller has looked for those. */
  readonly fills: readonly PagePicture[];
  paths: number;
  readonly texts: number[];
  /** The marks whose ActualText (ISO 32000-2, 14.9.4) replaces what is drawn, each with the text object that it is on. */
  readonly actualTexts: { readonly object: number; readonly mark: number }[];
}

export const ACTUAL_TEXT = 'ActualText';
/**
 * The property of the marks around what `redact` draws: its masks, and the picture of a page that had text. By it,
 * the checks of a copy ignore the masks, and `scan` tells a redrawn page from a scan with no text.
 */
export const OUR_MARK = 'TaiwanId';

export function isOurs(pdfium: Pdfium, object: number): boolean {
  const { direct } = pdfium;
  for (let index = direct.FPDFPageObj_CountMarks(object) - 1; index >= 0; index--)
    if (pdfium.hasParameter(direct.FPDFPageObj_GetMark(object, index), OUR_MARK)) return true;
  return false;
}

export function listPageObjects(
  pdfium: Pdfium,
  page: number,
  fills: readonly PagePicture[] = [],
): PageObjects {
  const { api, direct, scratch } = pdfium;
  const found: PageObjects = { images: [], fills, paths: 0, texts: [], actualTexts: [] };
  const scaleOf = (object: number, outer: Size): Size => {
    api.FPDFPageObj_GetMatrix(object, scratch);
    const [a = 0, b = 0, c = 0, d = 0] = pdfium.floats(4);
    return { width: outer.width * Math.hypot(a, b), height: outer.height * Math.hypot(c, d) };
  };
  const visit = (object: number, scale: Size, depth: number): void => {
    const type = direct.FPDFPageObj_GetType(object);
    if (type === OBJECT.path) found.paths++;
    else if (type === OBJECT.text) {
      found.texts.push(object);
      for (let index = direct.FPDFPageObj_CountMarks(object) - 1; index >= 0; index--) {
        const mark = direct.FPDFPageObj_GetMark(object, index);
        if (pdfium.hasParameter(mark, ACTUAL_TEXT)) found.actualTexts.push({ object, mark });
      }
    } else if (type === OBJECT.image) {
      const shown = scaleOf(object, scale);
      api.FPDFImageObj_GetImagePixelSize(object, scratch, scratch + 4);
      const [width = 0, height = 0] = new Uint32Array(pdfium.memory.buffer, scratch, 2);
      found.images.push({ object, pixels: { width, height }, shown, isRedrawnText: isOurs(pdfium, object) });
    } else if (type === OBJECT.form && depth < DEEPEST) {
      const inner = scaleOf(object, scale);
      for (let index = 0, count = api.FPDFFormObj_CountObjects(object); index < count; index++)
        visit(direct.FPDFFormObj_GetObject(object, index), inner, depth + 1);
    }
  };
  for (let index = 0, count = api.FPDFPage_CountObjects(page); index < count; index++)
    visit(direct.FPDFPage_GetObject(page, index), { width: 1, height: 1 }, 0);
  return found;
}

/** Printer drivers split one picture into bands of the same width. */
export function joinBands(images: readonly Image[]): Image[] {
  const joined: Image[] = [];
  for (const image of images) {
    const last = joined.at(-1);
    const { pixels, shown } = image;
    if (last?.pixels.width !== pixels.width || pixels.width < pixels.height * 4) joined.push(image);
    else {
      joined[joined.length - 1] = {
        ...last,
        pixels: { ...pixels, height: last.pixels.height + pixels.height },
        shown: { ...shown, height: last.shown.height + shown.height },
      };
    }
  }
  return joined;
}

function areaOf(pictures: readonly Sizes[], size: keyof Sizes): number {
  return pictures.reduce((sum, each) => sum + each[size].width * each[size].height, 0);
}

function shareOfPage({ api }: Pdfium, page: number, pictures: readonly Sizes[]): number {
  return areaOf(pictures, 'shown') / (api.FPDF_GetPageWidthF(page) * api.FPDF_GetPageHeightF(page));
}

/** Whether pictures cover most of a page. */
export function isScan(pdfium: Pdfium, page: number, { images, fills }: PageObjects): boolean {
  return shareOfPage(pdfium, page, [...images, ...fills]) >= 1 / 2;
}

/** Those that could show a number. One may have been split into tiles, so small ones that cover a third of the page count as one. */
export function picturesOn(pdfium: Pdfium, page: number, { images, fills }: PageObjects): PagePicture[] {
  const square = (size: keyof Sizes): Size => {
    const side = Math.sqrt(areaOf(images, size));
    return { width: side, height: side };
  };
  let pictures = joinBands(images);
  if (!pictures.some(isLarge) && shareOfPage(pdfium, page, images) > 1 / 3)
    pictures = [{ ...images[0]!, pixels: square('pixels'), shown: square('shown') }];
  const keyed = pictures.filter(couldShowNumber).map(({ object, pixels, shown }) => {
    const key = `${pixels.width} ${pixels.height} ${pdfium.api.FPDFImageObj_GetImageDataRaw(object, 0, 0)}`;
    return { key, pixels, shown };
  });
  return [...keyed, ...fills];
}
