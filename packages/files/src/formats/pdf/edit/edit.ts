// The digits are removed from the content streams, and never only painted over. A page on which that cannot be verified
// to be enough is redrawn as a picture. The copy is a new file, with no earlier revisions.
import { damaged } from '../../../error.js';
import { runStep, timed, withOwnTime } from '../../../input/clock.js';
import { joined, type Segment } from '../../../input/segments.js';
import { randomAccess } from '../../../input/source.js';
import type { Edit } from '../../format.js';
import type { PdfObject } from '../objects/objects.js';
import { changed, dictionary, Writer } from '../objects/write.js';
import { isWhole, loadPdf, openDocument, openOwn, prefixOf } from '../open.js';
import type { Pdfium } from '../pdfium.js';
import type { PagesToRedraw } from '../redraw/pages.js';
import { listInUse, type InUse } from './streams.js';
import { planPdf, type Editing, type PdfPlan, type Step } from './plan.js';
import { verifyEditedPages, findPagesToRedraw, requireNoBarcodes } from './verify-pages.js';
import { ocrNumbersOn } from './ocr-numbers.js';
import { StringMasker } from './strings.js';

/** Editing reads each page several times, and may have to redraw it. */
const TIMES_A_SCAN = 8;
/** Reading draws nothing. This is enough to draw a page that was scanned in colour at 600 dots to the inch. */
const DRAWING_BYTES = 160 * 1024 * 1024;

export const edit: Edit = async function* (source, _, masker) {
  const { meter } = source;
  const whole = await randomAccess(source);
  const pdf = await loadPdf(whole, (await prefixOf(whole)).bytes.length, meter);
  const inUse = listInUse(pdf.objects);
  if (inUse.isSigned) masker.warn('signature');
  pdf.pdfium.allowMore(DRAWING_BYTES);
  const { isTimeGiven, seconds } = meter.limits;
  const allowance = { ...pdf.allowance, seconds: Math.min(pdf.allowance.seconds * TIMES_A_SCAN, seconds) };
  const step: Step = async (work) => {
    await meter.pace();
    const run = (): ReturnType<typeof work> => runStep(work, meter, allowance);
    // A long scan takes seconds for each page, so no one figure would suit the whole of it.
    return isTimeGiven ? run() : withOwnTime(run, meter, allowance);
  };
  yield* timed(
    copyOf({ ...pdf, masker, meter, step, strings: new StringMasker(masker, pdf.objects) }, inUse),
    meter,
    allowance,
  );
};

async function* copyOf(editing: Editing, inUse: InUse): AsyncGenerator<Segment> {
  const { pdfium, file, step } = editing;
  const open = (): number => {
    const document = openDocument(pdfium, file);
    if (typeof document !== 'number') throw document;
    if (!isWhole(pdfium, document, file)) throw damaged('the PDF is cut short');
    return document;
  };
  const read = await step(open);
  const plan = await planPdf(editing, read, inUse);
  // Reading has changed the pages in PDFium's memory, so the file is opened again.
  pdfium.api.FPDF_CloseDocument(read);
  const original = await step(open);
  for (const page of plan.pages)
    if (page.needsOcr) page.ocrNumbers = await ocrNumbersOn(editing, original, page);

  const toRedraw = await findPagesToRedraw(editing, original, plan.pages);
  // The copy that is verified has those pages empty, since a scanned page would take its memory twice.
  const values = new Map(plan.values);
  for (const { object } of toRedraw.keys())
    values.set(
      object,
      changed(editing.objects.valueOf(object), { Contents: undefined, Resources: new Map() }),
    );
  let chunks = apply(editing, values);
  const copy = openCopy(pdfium, chunks);
  await verifyEditedPages(editing, [original, copy.document], plan.pages, toRedraw);
  copy.close();
  if (toRedraw.size > 0) chunks = await withRedrawn(editing, original, plan, toRedraw);
  pdfium.api.FPDF_CloseDocument(original);
  pdfium.free(file.at);
  pdfium.release();
  // As one stretch, since the limit on a PDF's memory is its own.
  yield joined(chunks);
}

async function withRedrawn(
  editing: Editing,
  original: number,
  plan: PdfPlan,
  toRedraw: PagesToRedraw,
): Promise<Uint8Array[]> {
  const { pdfium, masker } = editing;
  const { redrawPages } = await import('../redraw/pages.js');
  // No bar can be put on a number whose place is not known, so those are removed before a page is drawn.
  const source = plan.unplaced.size > 0 ? openCopy(pdfium, apply(editing, plan.unplaced)) : undefined;
  const dropped = await redrawPages(editing, source?.document ?? original, plan, toRedraw);
  source?.close();
  const chunks = apply(editing, plan.values, dropped);

  const copy = openCopy(pdfium, chunks);
  await requireNoBarcodes(editing, copy.document, toRedraw);
  copy.close();
  masker.noteRedrawn(Array.from(toRedraw.keys(), ({ index }) => index + 1).sort((one, other) => one - other));
  return chunks;
}

function openCopy(pdfium: Pdfium, chunks: readonly Uint8Array[]): ReturnType<typeof openOwn> {
  // PDFium holds the file, and also each stream that it has read.
  for (const { length } of chunks) pdfium.allowMore(2 * length);
  return openOwn(pdfium, chunks);
}

/** A file that only forbids copying or printing is encrypted again with its own key, so it forbids the same. */
function apply(
  { objects, strings }: Editing,
  values: PdfPlan['values'],
  dropped?: ReadonlySet<PdfObject>,
): Uint8Array[] {
  const { trailer, encryption } = objects;
  const writer = new Writer(objects, {
    encryption,
    dropped,
    newValueOf: (object) => strings.mask(values.get(object) ?? objects.valueOf(object)),
  });
  const kept = ['Root', 'Info'].flatMap((key) =>
    trailer.has(key) ? [[key, writer.copy(strings.mask(trailer.get(key)!))] as const] : [],
  );
  const ID = objects.list(trailer.get('ID'));
  return writer.end(dictionary({ ...Object.fromEntries(kept), ...(ID.length > 0 && { ID }) }));
}
