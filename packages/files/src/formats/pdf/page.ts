import { addLines } from '../../document/layout.js';
import { Paragraphs, INTERNAL_DATA } from '../../document/paragraph.js';
import { isLarge } from '../../document/pictures.js';
import { damaged } from '../../error.js';
import { readAnnotations, wordsOfAnnotations, type AnnotationWord, type OpenPage } from './annotations.js';
import type { Pdfium } from './pdfium.js';
import {
  isScan,
  picturesOn,
  ACTUAL_TEXT,
  listPageObjects,
  type PagePicture,
  type PageObjects,
} from './page-objects.js';
import { readWords, type PageWord } from './words.js';

/** A scanner may stamp a page with its number or its own name, and that is not the page's text. */
const STAMP_CHARACTERS = 40;
/** This many shapes and no text may be text that was turned into outlines. */
const OUTLINES = 30;
/** So many unknown characters in one word could be a number's digits. A symbol or a rare name has fewer. */
const UNKNOWN_IN_A_WORD = 8;
const NUMBER_WITH_UNKNOWNS = /[A-Z](?=\d{0,8}\ufffd)[\d\ufffd]{9}/;
const [FLAT_NORMALDISPLAY, FLATTEN_SUCCESS] = [0, 1];

interface PageReport {
  /** False if the page shows something, but has no text to speak of. */
  readonly hasText: boolean;
  readonly isBlank: boolean;
  /** Those that could show a number. */
  readonly pictures: readonly PagePicture[];
  /** Those of its annotations, which are not drawn with it. */
  readonly stamps: readonly PagePicture[];
}

/** `page` is 0 where it cannot be loaded. Each stays open until the next is, or PDFium would load their fonts again. */
export function* eachPage({ api }: Pdfium, document: number): Generator<{ page: number; number: number }> {
  let last = 0;
  for (let number = 1, count = api.FPDF_GetPageCount(document); number <= count; number++) {
    const page = api.FPDF_LoadPage(document, number - 1);
    api.FPDF_ClosePage(last);
    yield { page: (last = page), number };
  }
  api.FPDF_ClosePage(last);
}

export function withPage<Result>(
  { api }: Pdfium,
  document: number,
  index: number,
  use: (page: number) => Result,
): Result {
  const page = api.FPDF_LoadPage(document, index);
  if (!page) throw damaged(`page ${index + 1} cannot be opened`);
  const result = use(page);
  api.FPDF_ClosePage(page);
  return result;
}

/** Adds a page's text. Reading changes the page, in PDFium's memory. */
export function readPage(
  pdfium: Pdfium,
  open: OpenPage,
  pageObjects: PageObjects,
  paragraphs: Paragraphs,
): PageReport {
  const { api } = pdfium;
  const { page, number } = open;
  const objectCount = api.FPDFPage_CountObjects(page);
  const words = readWords(pdfium, page);
  const hasText = hasTextIn(pdfium, page, pageObjects, words);
  const pictures = picturesOn(pdfium, page, pageObjects);
  let stamps: PagePicture[] = [];
  if (pageObjects.actualTexts.length > 0)
    addLines(readAsDrawn(pdfium, page, pageObjects), { page: number, isDuplicate: true }, paragraphs);

  const notes = new Paragraphs();
  const added = readAnnotationWords(pdfium, open, notes, (flat) => {
    stamps = picturesOn(pdfium, flat, listPageObjects(pdfium, flat));
  });
  addLines([...words, ...added], { page: number }, paragraphs);
  for (const note of notes.take().paragraphs) paragraphs.push(note);
  return { hasText, isBlank: objectCount === 0, pictures, stamps };
}

/** False for a page that is only a picture, or whose characters cannot be decoded. */
export function hasTextIn(
  pdfium: Pdfium,
  page: number,
  pageObjects: PageObjects,
  words: readonly PageWord[],
): boolean {
  return !isUndecodable(words) && !isPicture(pdfium, page, pageObjects, words);
}

/** The words that annotations add to a page. Their own texts go to `notes`. */
export function readAnnotationWords(
  pdfium: Pdfium,
  open: OpenPage,
  notes: Paragraphs,
  onFlat?: (page: number) => void,
): AnnotationWord[] {
  const { api } = pdfium;
  const { page, number } = open;
  const objectCount = api.FPDFPage_CountObjects(page);
  const annotations = readAnnotations(pdfium, open, notes);
  let drawn: PageWord[] = [];
  // Flattening makes the appearances a part of the page, after all that it had.
  const flat =
    annotations.some(({ isDrawn }) => isDrawn) &&
    api.FPDFPage_Flatten(page, FLAT_NORMALDISPLAY) === FLATTEN_SUCCESS &&
    api.FPDF_LoadPage(open.document, number - 1);
  if (flat) {
    for (let count = 0; count < objectCount; count++) {
      const object = api.FPDFPage_GetObject(flat, 0);
      if (api.FPDFPage_RemoveObject(flat, object)) api.FPDFPageObj_Destroy(object);
    }
    onFlat?.(flat);
    drawn = readWords(pdfium, flat);
    api.FPDF_ClosePage(flat);
  }
  return wordsOfAnnotations(annotations, drawn, api.FPDFPage_GetRotation(page) * 90);
}

/** Adds the text of a scratch document's page. */
export function readScratchPage(pdfium: Pdfium, page: number, paragraphs: Paragraphs): void {
  const pageObjects = listPageObjects(pdfium, page);
  addLines(readWords(pdfium, page), INTERNAL_DATA, paragraphs);
  if (pageObjects.actualTexts.length > 0)
    addLines(readAsDrawn(pdfium, page, pageObjects), INTERNAL_DATA, paragraphs);
}

/** The words that a person sees. PDFium would otherwise give a span's ActualText in place of its glyphs. */
export function readAsDrawn(
  pdfium: Pdfium,
  page: number,
  { actualTexts }: PageObjects,
  isEditing = false,
): PageWord[] {
  for (const { object, mark } of actualTexts)
    pdfium.api.FPDFPageObjMark_RemoveParam(object, mark, ACTUAL_TEXT);
  return readWords(pdfium, page, isEditing);
}

function lengthOf(words: readonly PageWord[]): number {
  return words.reduce((sum, { text }) => sum + text.length, 0);
}

function mayBeNumber({ text, unknown }: PageWord): boolean {
  return unknown >= UNKNOWN_IN_A_WORD || (unknown > 0 && NUMBER_WITH_UNKNOWNS.test(text));
}

function isUndecodable(words: readonly PageWord[]): boolean {
  const unknown = words.reduce((sum, word) => sum + word.unknown, 0);
  return unknown * 2 > lengthOf(words) || words.some((word) => mayBeNumber(word));
}

/** With no text at all, any picture counts. Beside a few words, it is a figure unless it covers most of the page. */
function isPicture(
  pdfium: Pdfium,
  page: number,
  pageObjects: PageObjects,
  words: readonly PageWord[],
): boolean {
  const { images, fills, paths } = pageObjects;
  if (images.length === 1 && images[0]!.isRedrawnText) return false;
  if (words.length === 0) return images.length > 0 || fills.some(isLarge) || paths >= OUTLINES;
  return lengthOf(words) < STAMP_CHARACTERS && isScan(pdfium, page, pageObjects);
}
