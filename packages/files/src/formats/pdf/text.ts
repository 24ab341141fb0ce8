import { Paragraphs } from '../../document/paragraph.js';
import { runStep, timed } from '../../input/clock.js';
import type { Meter } from '../../input/meter.js';
import { CHUNK_BYTES, randomAccess, sourceFrom } from '../../input/source.js';
import type { ContentItem, ReadText, PictureItem } from '../format.js';
import { barcodeViews } from './barcode-views.js';
import type { Pdfium } from './pdfium.js';
import { readDocumentText } from './extras.js';
import { ObjectReader } from './object-reader.js';
import { isWhole, loadPdf, openDocument, openForm, openOwn, prefixOf, type OpenPdf } from './open.js';
import { eachPage, readPage, readScratchPage } from './page.js';
import { drawPage, isForOcr, scaleForOcr } from './page-picture.js';
import { PatternPictures } from './pattern-pictures.js';
import { scratchDocument } from './scratch-document.js';
import { listPageObjects } from './page-objects.js';

/** Pages are read for this long at a time, since timing a step costs as much as a small page does. */
const STEP_MS = 30;

export const readText: ReadText = async function* (source) {
  const { meter } = source;
  const whole = await randomAccess(source);
  const prefix = await prefixOf(whole);
  if (!prefix.isBlank)
    yield { type: 'entry', name: '', source: sourceFrom(prefix.bytes, meter), role: 'stray' };
  const pdf = await loadPdf(whole, prefix.bytes.length, meter);
  const { allowance } = pdf;
  const paragraphs = new Paragraphs();
  const steps = readDocument(pdf, paragraphs, meter);
  const items: ContentItem[] = [];
  const readForAWhile = (): boolean => {
    const started = performance.now();
    let size = 0;
    for (let step = steps.next(); !step.done; step = steps.next()) {
      const item = step.value;
      if (item) items.push(item);
      // A file inside it or a drawn page may be large, so it is searched before the next is made.
      if (item) size += item.type === 'raw' && 'length' in item.content ? item.content.length : Infinity;
      if (size > CHUNK_BYTES || performance.now() - started > STEP_MS) return true;
    }
    return false;
  };
  async function* readAll(): AsyncGenerator<ContentItem> {
    for (let hasMore = true; hasMore; await meter.pace()) {
      try {
        hasMore = runStep(readForAWhile, meter, allowance);
      } finally {
        // If it failed, the pages before the one that stopped it still count.
        yield paragraphs.take();
      }
      yield* items.splice(0);
    }
  }
  yield* timed(readAll(), meter, allowance);
};

/**
 * Adds the text to `paragraphs`, pausing after each page and at each other item. It tidies up only if it
 * gets to its end: a PDFium that was stopped halfway is left to the garbage collector.
 */
function* readDocument(
  { pdfium, file, objects }: OpenPdf,
  paragraphs: Paragraphs,
  meter: Meter,
): Generator<ContentItem | undefined> {
  const document = openDocument(pdfium, file);
  let pages: Pages | undefined;
  if (typeof document === 'number') {
    pages = yield* readPages(pdfium, document, new PatternPictures(objects), paragraphs, meter);
    pages.isDamaged ||= !isWhole(pdfium, document, file);
    readDocumentText(pdfium, document, paragraphs);
    pdfium.api.FPDF_CloseDocument(document);
  }

  const objectReader = new ObjectReader(objects, paragraphs, meter);
  if (typeof document === 'number' || document.code !== 'password') yield* objectReader.read();
  if (objectReader.offPage.length > 0) {
    const scratch = openOwn(pdfium, scratchDocument(objects, objectReader.offPage));
    for (const { page } of eachPage(pdfium, scratch.document)) {
      readScratchPage(pdfium, page, paragraphs);
      yield undefined;
    }
    scratch.close();
  }
  pdfium.free(file.at);
  pdfium.release();

  if (!pages) throw document as Error;
  yield* pages.pictures.values();
  const lacksContent = pages.blank.some((number) => objectReader.incomplete.has(number));
  const fault = pages.isDamaged || lacksContent ? 'damaged' : objectReader.fault;
  if (fault) yield { type: 'unread', code: fault };
  else if (pages.textless.length > 0) yield { type: 'unread', code: 'no-text', pages: pages.textless };
}

interface Pages {
  isDamaged: boolean;
  readonly textless: number[];
  readonly blank: number[];
  /** The pictures that were not read, by their keys. */
  readonly pictures: Map<string, PictureItem>;
}

function* readPages(
  pdfium: Pdfium,
  document: number,
  patterns: PatternPictures,
  paragraphs: Paragraphs,
  meter: Meter,
): Generator<ContentItem | undefined, Pages> {
  const { api } = pdfium;
  const { form, close } = openForm(pdfium, document);
  const count = api.FPDF_GetPageCount(document);
  const pages: Pages = { isDamaged: count < 1, textless: [], blank: [], pictures: new Map() };
  // Whether it has text is told page by page.
  paragraphs.hasText = true;
  for (const { page, number } of eachPage(pdfium, document)) {
    pages.isDamaged ||= !page;
    if (page) {
      const pageObjects = listPageObjects(pdfium, page, patterns.on(number));
      // Before its text is read, which hides its annotations.
      const views = meter.readsPictures ? barcodeViews(pdfium, page, pageObjects) : [];
      const added = paragraphs.watch();
      const { hasText, isBlank, pictures, stamps } = readPage(
        pdfium,
        { document, form, page, number },
        pageObjects,
        paragraphs,
      );
      const pageText = added();
      if (views.length > 0) yield { type: 'barcodes', content: views, page: number };
      if (isBlank) pages.blank.push(number);
      const isDrawn = isForOcr(meter, hasText, pictures);
      if (isDrawn)
        yield {
          type: 'picture',
          content: drawPage(pdfium, page, scaleForOcr(pageObjects), hasText ? pageObjects.texts : []),
          page: number,
          pageText,
        };
      if (!hasText && !isDrawn) pages.textless.push(number);
      else
        for (const { key, pixels, shown } of isDrawn ? stamps : [...pictures, ...stamps])
          pages.pictures.set(key, { type: 'picture', pixels, shown });
    }
    yield undefined;
  }
  close();
  return pages;
}
