import { platform } from '#platform';
import { Paragraphs } from '../../document/paragraph.js';
import { damaged, enforce, FileError } from '../../error.js';
import { Clock } from '../../input/clock.js';
import { chunksOf, randomAccess, sourceFrom, type Source } from '../../input/source.js';
import type { Piece, ReadText } from '../format.js';
import { Engine } from './engine.js';
import { readAnnotations, readAttachment, readDocumentText, type Attachment } from './extras.js';
import { readPageText } from './page.js';
import { readDeflatedXmp } from './xmp.js';

const ERROR = { password: 4, securityHandler: 5 };
/** Pages are read for this long at a time, since each timed step costs as much as a small page does. */
const STEP_MS = 20;

export const readText: ReadText = async function* (source) {
  const { meter } = source;
  const file = await randomAccess(source);
  enforce(meter.limits, 'pdfBytes', file.size);
  const paragraphs = new Paragraphs();
  const engine = await Engine.take(meter.limits).catch((error: unknown) => meter.failInput(error));
  const bytes = engine.allocate(file.size);
  let loaded = 0;
  for await (const chunk of chunksOf(file)) {
    engine.memory.set(chunk, bytes + loaded);
    await readDeflatedXmp(chunk, loaded, source, paragraphs);
    loaded += chunk.length;
  }

  const clock = Clock.forSize(meter.limits, file.size);
  const document = clock.run(() => engine.api.FPDF_LoadMemDocument(bytes, loaded, ''));
  const error = document ? 0 : engine.api.FPDF_GetLastError();
  if (document) yield* readDocument(engine, document, clock, paragraphs, source);
  // Not in a `finally`: an engine that was stopped halfway is left to the garbage collector.
  engine.api.FPDF_CloseDocument(document);
  engine.free(bytes);
  engine.release();
  if (error === ERROR.password || error === ERROR.securityHandler) throw new FileError('password');
  if (!document) throw damaged('the PDF cannot be opened');
};

async function* readDocument(
  engine: Engine,
  document: number,
  clock: Clock,
  paragraphs: Paragraphs,
  source: Source,
): AsyncGenerator<Piece> {
  const { api } = engine;
  const { meter } = source;
  const asEntry = ({ name, bytes }: Attachment): Piece => ({
    type: 'entry',
    name,
    source: sourceFrom(bytes, meter),
  });
  const formInfo = api.FPDF_GetFormType(document) === 0 ? 0 : api.PDFiumExt_OpenFormFillInfo();
  const form = formInfo && clock.run(() => api.PDFiumExt_InitFormFillEnvironment(document, formInfo));
  const pictures: number[] = [];
  const files: Attachment[] = [];
  const count = api.FPDF_GetPageCount(document);
  let [done, isDamaged] = [0, count < 1];

  const readSomePages = (): void => {
    for (
      const start = performance.now();
      done < count && files.length === 0 && performance.now() - start < STEP_MS;
    ) {
      const page = api.FPDF_LoadPage(document, done++);
      isDamaged ||= !page;
      if (!page) continue;
      if (!readPageText(engine, page, done, paragraphs)) pictures.push(done);
      files.push(...readAnnotations(engine, { document, form, page }, done, paragraphs));
      api.FPDF_ClosePage(page);
    }
    if (done >= count) readDocumentText(engine, document, paragraphs);
  };
  do {
    try {
      clock.run(readSomePages);
    } finally {
      // If the step failed, the pages before the one that stopped it still count.
      yield paragraphs.take();
    }
    yield* files.splice(0).map(asEntry);
    await meter.pace();
  } while (done < count);

  for (let index = 0; index < api.FPDFDoc_GetAttachmentCount(document); index++)
    yield asEntry(clock.run(() => readAttachment(engine, api.FPDFDoc_GetAttachment(document, index))));
  // PDFium rebuilds a broken index by itself. That loses nothing, unless the file was cut short.
  isDamaged ||= !api.FPDF_DocumentHasValidCrossReferenceTable(document) && !(await hasEndMark(source));
  if (isDamaged) yield { type: 'unread', code: 'damaged' };
  else if (pictures.length > 0) yield { type: 'unread', code: 'no-text', pages: pictures };
  if (formInfo) {
    api.PDFiumExt_ExitFormFillEnvironment(form);
    api.PDFiumExt_CloseFormFillInfo(formInfo);
  }
}

async function hasEndMark(source: Source): Promise<boolean> {
  const { size, read } = await randomAccess(source);
  return platform.latin1(await read(Math.max(size - 1024, 0), 1024)).includes('%%EOF');
}
