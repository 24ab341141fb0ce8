import { platform } from '#platform';
import { Paragraphs } from '../../document/paragraph.js';
import { damaged, enforce, FileError } from '../../error.js';
import { Clock } from '../../input/clock.js';
import type { Meter } from '../../input/meter.js';
import { chunksOf, randomAccess, sourceFrom } from '../../input/source.js';
import type { Piece, ReadText } from '../format.js';
import { Engine } from './engine.js';
import { readAnnotations, readAttachment, readDocumentText, type Attachment } from './extras.js';
import { readPageText } from './page.js';
import { readDeflatedXmp } from './xmp.js';

const ERROR = { password: 4, securityHandler: 5 };
/** Pages are read for this long at a time, since timing a step costs as much as a small page does. */
const STEP_MS = 30;
/** How far from the end `%%EOF` may stand. */
const END_BYTES = 1024;

/** A file in the engine's memory. */
interface Loaded {
  readonly at: number;
  readonly size: number;
}

export const readText: ReadText = async function* (source) {
  const { meter } = source;
  const file = await randomAccess(source);
  enforce(meter.limits, 'pdfBytes', file.size);
  const paragraphs = new Paragraphs();
  const engine = await Engine.take(meter.limits).catch((error: unknown) => meter.failInput(error));
  const at = engine.allocate(file.size);
  let size = 0;
  for await (const chunk of chunksOf(file)) {
    engine.memory.set(chunk, at + size);
    await readDeflatedXmp(chunk, size, source, paragraphs);
    size += chunk.length;
  }

  const clock = Clock.forSize(meter.limits, size);
  const steps = readDocument(engine, { at, size }, paragraphs, meter);
  const readForAWhile = (): IteratorResult<Piece | undefined> => {
    const start = performance.now();
    let step = steps.next();
    while (!step.done && !step.value && performance.now() - start < STEP_MS) step = steps.next();
    return step;
  };
  for (let step; !step?.done; await meter.pace()) {
    try {
      step = clock.run(readForAWhile);
    } finally {
      // If it failed, the pages before the one that stopped it still count.
      yield paragraphs.take();
    }
    if (!step.done && step.value) yield step.value;
  }
};

/**
 * Adds the text to `paragraphs`, pausing after each page and at each other piece. It tidies up only if it
 * gets to its end: an engine that was stopped halfway is left to the garbage collector.
 */
function* readDocument(
  engine: Engine,
  file: Loaded,
  paragraphs: Paragraphs,
  meter: Meter,
): Generator<Piece | undefined> {
  const { api } = engine;
  const document = api.FPDF_LoadMemDocument(file.at, file.size, '');
  const error = document ? 0 : api.FPDF_GetLastError();
  if (document) {
    yield* readContent(engine, document, file, paragraphs, meter);
    api.FPDF_CloseDocument(document);
  }
  engine.free(file.at);
  engine.release();
  if (error === ERROR.password || error === ERROR.securityHandler) throw new FileError('password');
  if (!document) throw damaged('the PDF cannot be opened');
}

function* readContent(
  engine: Engine,
  document: number,
  file: Loaded,
  paragraphs: Paragraphs,
  meter: Meter,
): Generator<Piece | undefined> {
  const { api } = engine;
  const asEntry = ({ name, bytes }: Attachment): Piece => ({
    type: 'entry',
    name,
    source: sourceFrom(bytes, meter),
  });
  const formInfo = api.FPDF_GetFormType(document) === 0 ? 0 : api.PDFiumExt_OpenFormFillInfo();
  const form = formInfo && api.PDFiumExt_InitFormFillEnvironment(document, formInfo);
  const count = api.FPDF_GetPageCount(document);
  const pictures: number[] = [];
  // PDFium rebuilds a broken index by itself. That loses nothing, unless the file was cut short.
  let isDamaged =
    count < 1 || !(api.FPDF_DocumentHasValidCrossReferenceTable(document) || hasEndMark(engine, file));

  for (let number = 1; number <= count; number++) {
    const page = api.FPDF_LoadPage(document, number - 1);
    isDamaged ||= !page;
    if (page) {
      if (!readPageText(engine, page, number, paragraphs)) pictures.push(number);
      yield* readAnnotations(engine, { document, form, page }, number, paragraphs).map(asEntry);
      api.FPDF_ClosePage(page);
    }
    yield undefined;
  }
  readDocumentText(engine, document, paragraphs);
  for (let index = 0; index < api.FPDFDoc_GetAttachmentCount(document); index++)
    yield asEntry(readAttachment(engine, api.FPDFDoc_GetAttachment(document, index)));

  if (isDamaged) yield { type: 'unread', code: 'damaged' };
  else if (pictures.length > 0) yield { type: 'unread', code: 'no-text', pages: pictures };
  if (formInfo) {
    api.PDFiumExt_ExitFormFillEnvironment(form);
    api.PDFiumExt_CloseFormFillInfo(formInfo);
  }
}

function hasEndMark({ memory }: Engine, { at, size }: Loaded): boolean {
  return platform.latin1(memory.subarray(at + Math.max(size - END_BYTES, 0), at + size)).includes('%%EOF');
}
