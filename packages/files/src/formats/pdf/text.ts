import { platform } from '#platform';
import { Paragraphs } from '../../document/paragraph.js';
import { damaged, enforce, FileError } from '../../error.js';
import { runStep, timed, type Allowance } from '../../input/clock.js';
import type { Meter } from '../../input/meter.js';
import { chunksOf, randomAccess, sourceFrom } from '../../input/source.js';
import { HEAD_BYTES } from '../../text/sniff.js';
import type { Piece, ReadText, Shown } from '../format.js';
import { PDF, PDF_INSIDE } from '../signatures.js';
import { Engine } from './engine.js';
import { readDocumentText } from './extras.js';
import { Holdings } from './holdings.js';
import { Objects } from './objects/objects.js';
import { eachPage, readPage, readProof } from './page.js';
import { proofSheet } from './proof-sheet.js';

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

/** A small file can keep PDFium busy for ever. Real files take a tenth of this. */
function allowanceFor({ limits }: Meter, bytes: number): Allowance {
  return { seconds: Math.min(limits.seconds, 10 + 10 * Math.round(bytes / 1e6)), format: 'pdf' };
}

export const readText: ReadText = async function* (source) {
  const { meter } = source;
  const whole = await randomAccess(source);
  enforce(meter.limits, 'pdfBytes', whole.size);
  const head = await whole.read(0, HEAD_BYTES);
  const text = platform.latin1(head);
  // Such as a web server's warning. Offsets count from the header.
  const start = PDF.test(text) ? text.indexOf('%PDF-') : Math.max(text.search(PDF_INSIDE), 0);
  if (!PDF.test(text))
    yield { type: 'entry', name: '', source: sourceFrom(head.subarray(0, start), meter), role: 'wrapped' };

  const engine = await Engine.take(meter.limits);
  const file = { at: engine.allocate(whole.size - start), size: 0 };
  for await (const chunk of chunksOf(whole, start)) {
    engine.memory.set(chunk, file.at + file.size);
    file.size += chunk.length;
  }
  const objects = await Objects.read(() => engine.memory.subarray(file.at, file.at + file.size), meter);

  const paragraphs = new Paragraphs();
  const allowance = allowanceFor(meter, file.size);
  const steps = readDocument(engine, file, objects, paragraphs, meter);
  const pieces: Piece[] = [];
  const readForAWhile = (): boolean => {
    const started = performance.now();
    for (let step = steps.next(); !step.done; step = steps.next()) {
      // A file inside it may be large, so it is searched before the next is unpacked.
      if (step.value) pieces.push(step.value);
      if (step.value?.type === 'entry' || performance.now() - started > STEP_MS) return true;
    }
    return false;
  };
  async function* readAll(): AsyncGenerator<Piece> {
    for (let hasMore = true; hasMore; await meter.pace()) {
      try {
        hasMore = runStep(readForAWhile, meter, allowance);
      } finally {
        // If it failed, the pages before the one that stopped it still count.
        yield paragraphs.take();
      }
      yield* pieces.splice(0);
    }
  }
  yield* timed(readAll(), meter, allowance);
};

/**
 * Adds the text to `paragraphs`, pausing after each page and at each other piece. It tidies up only if it
 * gets to its end: an engine that was stopped halfway is left to the garbage collector.
 */
function* readDocument(
  engine: Engine,
  file: Loaded,
  objects: Objects,
  paragraphs: Paragraphs,
  meter: Meter,
): Generator<Piece | undefined> {
  const { api } = engine;
  const document = api.FPDF_LoadMemDocument(file.at, file.size, '');
  const error = document ? 0 : api.FPDF_GetLastError();
  const isLocked = error === ERROR.password || error === ERROR.securityHandler;
  const pages = document ? yield* readPages(engine, document, paragraphs) : undefined;
  // PDFium rebuilds a broken index by itself. That loses nothing, unless the file was cut short.
  const isWhole =
    document !== 0 && (api.FPDF_DocumentHasValidCrossReferenceTable(document) || hasEndMark(engine, file));
  if (document) {
    readDocumentText(engine, document, paragraphs);
    api.FPDF_CloseDocument(document);
  }

  const holdings = new Holdings(objects, paragraphs, meter);
  if (!isLocked) yield* holdings.read();
  if (holdings.drawings.length > 0)
    yield* readProofSheet(engine, proofSheet(objects, holdings.drawings), paragraphs);
  engine.free(file.at);
  engine.release();

  if (isLocked) throw new FileError('password');
  if (!pages) throw damaged('the PDF cannot be opened');
  yield* pages.pictures.values();
  const lacksContent = pages.blank.some((number) => holdings.incomplete.has(number));
  const fault = !isWhole || pages.isDamaged || lacksContent ? 'damaged' : holdings.fault;
  if (fault) yield { type: 'unread', code: fault };
  else if (pages.textless.length > 0) yield { type: 'unread', code: 'no-text', pages: pages.textless };
}

interface Pages {
  isDamaged: boolean;
  readonly textless: number[];
  readonly blank: number[];
  /** On the other pages. */
  readonly pictures: Map<string, Shown>;
}

function* readPages(engine: Engine, document: number, paragraphs: Paragraphs): Generator<undefined, Pages> {
  const { api } = engine;
  const formInfo = api.FPDF_GetFormType(document) === 0 ? 0 : api.PDFiumExt_OpenFormFillInfo();
  const form = formInfo && api.PDFiumExt_InitFormFillEnvironment(document, formInfo);
  const count = api.FPDF_GetPageCount(document);
  const pages: Pages = { isDamaged: count < 1, textless: [], blank: [], pictures: new Map() };
  // Whether it has text is told page by page.
  paragraphs.hasText = true;
  for (const { page, number } of eachPage(engine, document)) {
    pages.isDamaged ||= !page;
    if (page) {
      const { hasText, isBlank, pictures } = readPage(engine, { document, form, page, number }, paragraphs);
      if (isBlank) pages.blank.push(number);
      if (!hasText) pages.textless.push(number);
      else for (const [key, picture] of pictures) pages.pictures.set(key, picture);
    }
    yield undefined;
  }
  if (formInfo) {
    api.PDFiumExt_ExitFormFillEnvironment(form);
    api.PDFiumExt_CloseFormFillInfo(formInfo);
  }
  return pages;
}

function* readProofSheet(engine: Engine, sheet: Uint8Array, paragraphs: Paragraphs): Generator<undefined> {
  const { api } = engine;
  const at = engine.allocate(sheet.length);
  engine.memory.set(sheet, at);
  const document = api.FPDF_LoadMemDocument(at, sheet.length, '');
  if (!document) throw new Error('PDFium refused the proof sheet.');
  for (const { page } of eachPage(engine, document)) {
    readProof(engine, page, paragraphs);
    yield undefined;
  }
  api.FPDF_CloseDocument(document);
  engine.free(at);
}

function hasEndMark({ memory }: Engine, { at, size }: Loaded): boolean {
  return platform.latin1(memory.subarray(at + Math.max(size - END_BYTES, 0), at + size)).includes('%%EOF');
}
