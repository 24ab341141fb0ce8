// Decides for each page whether removing its glyphs is enough: nothing of its numbers may stay, and all else must.
import { barcodeViews, type DrawnArea } from '../barcode-views.js';
import { boundsOf, overlap, type Matrix } from '../matrix.js';
import { eachPage, withPage } from '../page.js';
import { missingFonts, type FindMissingFont } from '../redraw/missing-fonts.js';
import type { PagesToRedraw } from '../redraw/pages.js';
import { UsedResources } from '../redraw/resources.js';
import { without } from '../render.js';
import { isScan, listPageObjects } from '../page-objects.js';
import { hasCharacters, isBlankAt, looksTheSame } from './check.js';
import { PageBackground } from './background.js';
import { DIGIT_INTERIOR } from './foreground.js';
import type { PageNumber } from './numbers.js';
import { couldContainDigits } from './pictures-under.js';
import { cannotMask, type Editing, type PageEdit } from './plan.js';
import { shadowsOf } from './shadows.js';
import { areaOf } from './text-box.js';

/** The pages on which a number is, or may be, drawn by more than its glyphs. */
export async function findPagesToRedraw(
  editing: Editing,
  original: number,
  pages: readonly PageEdit[],
): Promise<PagesToRedraw> {
  const { pdfium, step } = editing;
  const toRedraw: PagesToRedraw = new Map();
  const originalPages = eachPage(pdfium, original);
  for (const page of pages) {
    const { numbers, removal, ocrNumbers } = page;
    const { views, isText } = await step(() => {
      const open = nextOf(originalPages);
      const pageObjects = listPageObjects(pdfium, open);
      // Looking for barcodes in a scan is slow. One with no known number is skipped, and is reported as unread.
      const isSkipped = numbers.length === 0 && !ocrNumbers && isScan(pdfium, open, pageObjects);
      return {
        views: isSkipped ? [] : barcodeViews(pdfium, open, pageObjects),
        isText:
          !ocrNumbers?.length &&
          removal.isComplete &&
          (numbers.length === 0 || areOnlyText(editing, open, page)),
      };
    });
    const barcodes = await barcodesIn(editing, views);
    if (barcodes.length > 0 || !isText) toRedraw.set(page, barcodes);
  }
  nextOf(originalPages);
  return toRedraw;
}

/** Adds the pages that still show something of a number in the copy, or have changed in more than that. */
export async function verifyEditedPages(
  editing: Editing,
  [original, copy]: readonly [number, number],
  pages: readonly PageEdit[],
  toRedraw: PagesToRedraw,
): Promise<void> {
  const { pdfium, step } = editing;
  const copiedPages = eachPage(pdfium, copy);
  let before = 0;
  for (const page of pages) {
    const { index, numbers, removal, charactersToKeep } = page;
    await step(() => {
      const after = nextOf(copiedPages);
      if (!after) throw cannotMask([index + 1]);
      if (toRedraw.has(page)) return;
      const masks = removal.glyphs.map(({ box }) => box);
      if (masks.length > 0) {
        const last = before;
        before = pdfium.api.FPDF_LoadPage(original, index);
        pdfium.api.FPDF_ClosePage(last);
      }
      const digits = numbers.flatMap((number) => number.digits);
      const pageObjects = listPageObjects(pdfium, after);
      const looksRight = (): boolean =>
        isBlankAt(pdfium, after, pageObjects, digits) && looksTheSame(pdfium, before, after, masks);
      // For a font that it lacks, PDFium draws other glyphs, which may be wider and reach beyond their places.
      const looksRightWithoutMissingFonts = (): boolean => {
        const missingFontOf = missingFontsOn(editing, page);
        const texts = [...listPageObjects(pdfium, before).texts, ...pageObjects.texts].filter(missingFontOf);
        return texts.length > 0 && without(pdfium, texts, looksRight);
      };
      const isVerified =
        (masks.length === 0 || looksRight() || looksRightWithoutMissingFonts()) &&
        hasCharacters(pdfium, after, pageObjects, charactersToKeep);
      if (!isVerified) toRedraw.set(page, []);
    });
  }
  pdfium.api.FPDF_ClosePage(before);
  if (nextOf(copiedPages)) throw cannotMask([pages.length + 1]);
}

/**
 * Refuses the copy if a page that had a barcode still has one. An annotation is not part of the redrawn picture, so
 * each page is also read with that picture hidden.
 */
export async function requireNoBarcodes(
  editing: Editing,
  copy: number,
  redrawn: PagesToRedraw,
): Promise<void> {
  const { pdfium, step } = editing;
  const failed: number[] = [];
  for (const [page] of [...redrawn].filter(([, barcodes]) => barcodes.length > 0)) {
    const views = await step(() =>
      withPage(pdfium, copy, page.index, (open) => {
        const pageObjects = listPageObjects(pdfium, open);
        const draw = (): DrawnArea[] => barcodeViews(pdfium, open, pageObjects);
        const pictures = pageObjects.images.map(({ object }) => object);
        return [...draw(), ...without(pdfium, pictures, draw)];
      }),
    );
    if ((await barcodesIn(editing, views)).length > 0) failed.push(page.index + 1);
  }
  if (failed.length > 0) throw cannotMask(failed);
}

/** The next page's handle. After the last page, it closes that and returns 0. */
function nextOf(pages: ReturnType<typeof eachPage>): number {
  const next = pages.next();
  return next.done ? 0 : next.value.page;
}

async function barcodesIn({ masker, step }: Editing, views: readonly DrawnArea[]): Promise<Matrix[]> {
  if (views.length === 0) return [];
  const { areasOfBarcodes } = await import('../redraw/barcodes.js');
  return step(() => areasOfBarcodes(views, masker));
}

function missingFontsOn({ pdfium, objects }: Editing, { object }: PageEdit): FindMissingFont {
  return missingFonts(pdfium, objects, new UsedResources(objects).addPage(object).fonts);
}

/** Whether nothing but their glyphs could draw a page's numbers, even where it does not show. */
function areOnlyText(editing: Editing, before: number, page: PageEdit): boolean {
  const [{ pdfium, objects }, { numbers, removal }] = [editing, page];
  const background = new PageBackground(pdfium, before, removal, () => missingFontsOn(editing, page));
  const digits = numbers.flatMap((number) => number.digits);
  const mayBeDrawn = (number: PageNumber): boolean =>
    background.mayBeElsewhere(number) ||
    background.hasOutlinesAt(number) ||
    shadowsOf(background, number).length > 0;
  // Each of those takes a picture, an outline or transparency, and most pages have none.
  const isPlain = background.graphics.every(({ kind }) => kind === 'text' || kind === 'plain');
  return (
    (isPlain || !numbers.some(mayBeDrawn)) &&
    !removal.pictures.some((picture) => {
      const over = digits.filter((box) =>
        overlap(boundsOf(areaOf(box, DIGIT_INTERIOR)), boundsOf(picture.matrix)),
      );
      return over.length > 0 && couldContainDigits(pdfium, objects, picture, over);
    })
  );
}
