// What each object of a PDF becomes.
import { platform } from '#platform';
import { Paragraphs } from '../../../document/paragraph.js';
import { damaged, FileError } from '../../../error.js';
import type { Meter } from '../../../input/meter.js';
import type { Masker } from '../../format.js';
import { TableRedactions } from '../../table-redactions.js';
import type { PdfObject } from '../objects/objects.js';
import { listPages } from '../objects/pages.js';
import type { PdfValue } from '../objects/syntax.js';
import { dictionary } from '../objects/write.js';
import { openForm, openOwn, type OpenPdf } from '../open.js';
import { eachPage, hasTextIn, readAnnotationWords, readAsDrawn } from '../page.js';
import { isForOcr, scaleForOcr } from '../page-picture.js';
import { PatternPictures, type Fill } from '../pattern-pictures.js';
import { currentFonts, scratchDocument } from '../scratch-document.js';
import { picturesOn, listPageObjects } from '../page-objects.js';
import { appearanceOf, planAppearance, planAnnotationText } from './annotations.js';
import { Fonts } from './fonts.js';
import { ContentEdits, NO_REMOVAL, planGlyphRemoval, type GlyphRemoval } from './glyphs.js';
import { planStream, type InUse } from './streams.js';
import type { OcrNumber } from './numbers.js';
import type { Operation } from '../objects/operations.js';
import { ContentInterpreter } from './interpreter.js';
import { rewriteContent } from './rewrite.js';
import type { StringMasker } from './strings.js';
import { contentOf, contentStreamOf, type ContentStream } from './content-stream.js';
import { planPage, type PagePlan } from './page-plan.js';
import { UnusedCodes } from './unused-codes.js';

/** Runs a step that cannot pause. */
export type Step = <Result>(work: () => Result) => Promise<Result>;

export interface Editing extends OpenPdf {
  readonly masker: Masker;
  readonly strings: StringMasker;
  readonly meter: Meter;
  readonly step: Step;
}

export interface PageEdit extends Pick<PagePlan, 'numbers' | 'charactersToKeep'> {
  readonly index: number;
  readonly object: PdfObject;
  readonly hasText: boolean;
  readonly fills: readonly Fill[];
  readonly removal: GlyphRemoval;
  /** It is to be drawn for OCR, which gives `ocrNumbers`. */
  readonly needsOcr: boolean;
  /** The pixels to a point at which it would be drawn for that. */
  readonly ocrScale: number;
  ocrNumbers?: readonly OcrNumber[];
}

export interface PdfPlan {
  /** The objects that change in more than their strings. */
  readonly values: Map<PdfObject, PdfValue>;
  /** Those of them that draw a number which is in no page's text, such as a pattern or a soft mask. */
  readonly unplaced: Map<PdfObject, PdfValue>;
  readonly pages: readonly PageEdit[];
  readonly interpreter: ContentInterpreter;
}

/** Whether marked content may have a string as a property. Most pages have none, and need no interpreting. */
const mayHaveMarks = (content: Uint8Array): boolean =>
  /\/(?!Lang)\w+\s*(?:\(|<(?!<))/.test(platform.latin1(content));

export function cannotMask(pages: readonly number[]): FileError {
  return new FileError('unsupported', { format: 'pdf', pages });
}

export async function planPdf(editing: Editing, document: number, inUse: InUse): Promise<PdfPlan> {
  const { pdfium, objects, masker, strings, meter, step } = editing;
  const values = new Map<PdfObject, PdfValue>();
  const offPage: PdfObject[] = [];
  for (const object of inUse.streams) {
    await meter.pace();
    const planned = await planStream(objects, object, inUse.files.has(object), strings, masker);
    if (planned === 'content') offPage.push(object);
    else if (planned) values.set(object, planned);
  }

  const pageObjects = listPages(objects);
  const pages = await readPages(editing, document, true);
  if (pages.length !== pageObjects.length) throw cannotMask([Math.min(pages.length, pageObjects.length) + 1]);
  // These are read in a scratch document, since a page may not show them: a layer may be turned off, for example.
  const scratch =
    offPage.length > 0
      ? openOwn(
          pdfium,
          scratchDocument(
            objects,
            offPage.map((object) => ({ object, page: undefined })),
          ),
        )
      : undefined;
  const scratchPages = scratch ? await readPages(editing, scratch.document, false) : [];
  scratch?.close();

  const fallbackFonts = scratch && dictionary({ Font: currentFonts(objects) });
  const contents = [
    ...pages.map((page, index) => ({
      ...page,
      content: contentStreamOf(objects, pageObjects[index]!),
      depth: 0,
    })),
    ...scratchPages.map((page, index) => ({
      ...page,
      content: contentStreamOf(objects, offPage[index]!, fallbackFonts),
      depth: undefined,
    })),
  ];
  const appearances = pages.flatMap(({ annotations }, index) =>
    Array.from(annotations).flatMap(([at, charEdits]) => {
      const content = appearanceOf(
        objects,
        objects.list(objects.get(objects.valueOf(pageObjects[index]!), 'Annots'))[at],
      );
      return content ? { content, charEdits } : [];
    }),
  );
  const fonts = new Fonts(objects);
  const interpreter = new ContentInterpreter(objects, fonts);
  // Content is interpreted once to learn which glyphs there are to measure, and again once their widths are known.
  const collectGlyphs = (content: ContentStream, depth: number | undefined): Promise<void> =>
    step(() => {
      interpreter.run(content, {}, depth);
    });
  for (const { content, toRemove, depth } of contents)
    if (toRemove.all.length > 0) await collectGlyphs(content, depth);
  for (const { content } of appearances) await collectGlyphs(content, 0);
  await step(() => {
    fonts.measure(pdfium);
  });

  const plan = new ContentEdits();
  const hasNumber = ({ operands }: Operation): boolean => strings.hasNumber([...operands]);
  const removals: GlyphRemoval[] = [];
  const placed = new Set<PdfObject>();
  for (const { content, toRemove, depth } of contents) {
    const isToInterpret = toRemove.all.length > 0 || mayHaveMarks(contentOf(objects, content));
    removals.push(
      isToInterpret
        ? await step(() => planGlyphRemoval(content, toRemove, depth, { interpreter, plan, hasNumber }))
        : NO_REMOVAL,
    );
    if (removals.length === pages.length) for (const object of plan.byStream.keys()) placed.add(object);
  }
  for (const { content, charEdits } of appearances) planAppearance(content, charEdits, interpreter, plan);

  const unplaced = new Map<PdfObject, PdfValue>();
  for (const [object, edits] of plan.byStream) {
    values.set(object, await step(() => rewriteContent(objects, edits, (value) => strings.mask(value))));
    if (!placed.has(object)) unplaced.set(object, values.get(object)!);
  }
  const unused = new UnusedCodes(objects, plan);
  for (const { content } of contents) {
    if (unused.isEmpty) break;
    await step(() => {
      unused.keepCodesUsedIn(content, interpreter);
    });
  }
  for (const [object, value] of unused.drop()) values.set(object, value);

  const edits: PageEdit[] = [];
  for (const [
    index,
    { annotations, numbers, charactersToKeep, hasText, fills, needsOcr, ocrScale },
  ] of pages.entries()) {
    const object = pageObjects[index]!;
    for (const [at, charEdits] of annotations) planAnnotationText(objects, object, at, charEdits, values);
    edits.push({
      index,
      object,
      numbers,
      charactersToKeep,
      hasText,
      fills,
      removal: removals[index]!,
      needsOcr,
      ocrScale,
    });
  }
  return { values, unplaced, pages: edits, interpreter };
}

type ReadPage = PagePlan & Pick<PageEdit, 'hasText' | 'fills' | 'needsOcr' | 'ocrScale'>;

async function readPages(
  { pdfium, objects, masker, meter, step }: Editing,
  document: number,
  isOriginal: boolean,
): Promise<ReadPage[]> {
  const { form, close } = openForm(pdfium, document);
  const patterns = isOriginal ? new PatternPictures(objects) : undefined;
  const tables = new TableRedactions(masker);
  const plans: ReadPage[] = [];
  const pages = eachPage(pdfium, document);
  for (let next = await step(() => pages.next()); !next.done; next = await step(() => pages.next())) {
    const { page, number } = next.value;
    if (!page) throw damaged(`page ${number} cannot be opened`);
    const plan = await step(() => {
      const fills = patterns?.on(number) ?? [];
      const own = listPageObjects(pdfium, page, fills);
      const words = readAsDrawn(pdfium, page, own, true);
      const added = isOriginal
        ? readAnnotationWords(pdfium, { document, form, page, number }, new Paragraphs())
        : [];
      const hasText = hasTextIn(pdfium, page, own, words);
      return {
        ...planPage(words, added, tables),
        hasText,
        fills,
        needsOcr: isForOcr(meter, hasText, picturesOn(pdfium, page, own)),
        ocrScale: scaleForOcr(own),
      };
    });
    plans.push(plan);
  }
  close();
  return plans;
}
