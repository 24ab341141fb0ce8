// The digits are taken out of the content, and never only covered. The copy is a new file, with no history.
import { damaged } from '../../../error.js';
import { runStep, timed } from '../../../input/clock.js';
import { randomAccess } from '../../../input/source.js';
import type { Edit } from '../../format.js';
import { dictionary, Writer } from '../objects/write.js';
import { isWhole, loadPdf, openDocument, openOwn, prefixOf } from '../open.js';
import { eachPage } from '../page.js';
import { hasCharacters, looksTheSame } from './check.js';
import { listInUse, type InUse } from './holdings.js';
import { cannotMask, planPdf, type Editing, type PdfPlan, type Step } from './plan.js';
import { Strings } from './strings.js';

/** Editing reads each page several times, and draws it twice. */
const TIMES_A_SCAN = 8;

export const edit: Edit = async function* (source, _, masker) {
  const { meter } = source;
  const whole = await randomAccess(source);
  const pdf = await loadPdf(whole, (await prefixOf(whole)).bytes.length, meter);
  const inUse = listInUse(pdf.objects);
  if (inUse.isSigned) masker.warn('signature');
  const step: Step = async (work) => {
    await meter.pace();
    return runStep(work, meter, pdf.allowance);
  };
  const seconds = Math.min(pdf.allowance.seconds * TIMES_A_SCAN, meter.limits.seconds);
  yield* timed(copyOf({ ...pdf, masker, meter, step, strings: new Strings(masker) }, inUse), meter, {
    seconds,
    format: 'pdf',
  });
};

async function* copyOf(editing: Editing, inUse: InUse): AsyncGenerator<Uint8Array> {
  const { engine, file, step } = editing;
  const open = (): number => {
    const document = openDocument(engine, file);
    if (typeof document !== 'number') throw document;
    if (!isWhole(engine, document, file)) throw damaged('the PDF is cut short');
    return document;
  };
  const read = await step(open);
  const plan = await planPdf(editing, read, inUse);
  // Reading has changed its pages.
  engine.api.FPDF_CloseDocument(read);
  const pieces = apply(editing, plan);
  const original = await step(open);
  const failed = await check(editing, original, pieces, plan);
  engine.api.FPDF_CloseDocument(original);
  engine.free(file.at);
  engine.release();
  if (failed.length > 0) throw cannotMask(failed);
  yield* pieces;
}

/** A file that only forbids copying or printing is encrypted again with its own key, so it forbids the same. */
function apply({ objects, strings }: Editing, { values }: PdfPlan): Uint8Array[] {
  const { trailer, encryption } = objects;
  const writer = new Writer(objects, {
    encryption,
    newValueOf: (object) => strings.mask(values.get(object) ?? objects.valueOf(object)),
  });
  const kept = ['Root', 'Info'].flatMap((key) =>
    trailer.has(key) ? [[key, writer.copy(strings.mask(trailer.get(key)!))] as const] : [],
  );
  const ID = objects.list(trailer.get('ID'));
  return writer.end(dictionary({ ...Object.fromEntries(kept), ...(ID.length > 0 && { ID }) }));
}

/** The pages that have lost a character, or look different outside their masks. */
async function check(
  { engine, meter, step }: Editing,
  original: number,
  pieces: readonly Uint8Array[],
  { pages }: PdfPlan,
): Promise<number[]> {
  const copy = openOwn(engine, pieces);
  const copied = eachPage(engine, copy.document);
  const failed: number[] = [];
  let before = 0;
  for (const [index, { others, masks }] of pages.entries()) {
    const isSame = await step(() => {
      const next = copied.next();
      const after = next.done ? 0 : next.value.page;
      if (masks.length > 0) {
        const last = before;
        before = engine.api.FPDF_LoadPage(original, index);
        engine.api.FPDF_ClosePage(last);
      }
      return (
        after !== 0 &&
        (masks.length === 0 || looksTheSame(engine, before, after, masks, meter.limits)) &&
        hasCharacters(engine, after, others)
      );
    });
    if (!isSame) failed.push(index + 1);
  }
  engine.api.FPDF_ClosePage(before);
  while (!copied.next().done) failed.push(pages.length + 1);
  copy.close();
  return failed;
}
