// Loads a PDF into PDFium's memory, and opens it.
import { platform } from '#platform';
import { damaged, enforce, FileError } from '../../error.js';
import type { Allowance } from '../../input/clock.js';
import type { Meter } from '../../input/meter.js';
import { chunksOf, type RandomAccess } from '../../input/source.js';
import { HEAD_BYTES } from '../../text/sniff.js';
import { PDF, PDF_INSIDE } from '../signatures.js';
import { Pdfium } from './pdfium.js';
import { Objects } from './objects/objects.js';

const FPDF_ERR = { password: 4, security: 5 };
const FORMTYPE_NONE = 0;
/** How far from the end `%%EOF` may stand. */
const END_BYTES = 1024;

/** A file in PDFium's memory. */
interface LoadedFile {
  readonly at: number;
  readonly size: number;
}

export interface OpenPdf {
  readonly pdfium: Pdfium;
  readonly file: LoadedFile;
  readonly objects: Objects;
  readonly allowance: Allowance;
}

/** What comes before the header (ISO 32000-2, 7.5.2), such as a web server's warning. Offsets count from after it. */
export async function prefixOf(whole: RandomAccess): Promise<{ bytes: Uint8Array; isBlank: boolean }> {
  const head = await whole.read(0, HEAD_BYTES);
  const text = platform.latin1(head);
  const isBlank = PDF.test(text);
  return {
    bytes: head.subarray(0, isBlank ? text.indexOf('%PDF-') : Math.max(text.search(PDF_INSIDE), 0)),
    isBlank,
  };
}

export async function loadPdf(whole: RandomAccess, start: number, meter: Meter): Promise<OpenPdf> {
  enforce(meter.limits, 'pdfBytes', whole.size);
  const pdfium = await Pdfium.take(meter.limits);
  const file = { at: pdfium.allocate(whole.size - start), size: 0 };
  for await (const chunk of chunksOf(whole, start)) {
    pdfium.memory.set(chunk, file.at + file.size);
    file.size += chunk.length;
  }
  const objects = await Objects.read(() => pdfium.memory.subarray(file.at, file.at + file.size), meter);
  // A small file can keep PDFium busy for ever. Real files take a tenth of this, unless their pages are drawn.
  const usual =
    meter.readsPictures || meter.limits.isTimeGiven ? Infinity : 10 + 10 * Math.round(file.size / 1e6);
  const seconds = Math.min(meter.limits.seconds, usual);
  return { pdfium, file, objects, allowance: { seconds, format: 'pdf' } };
}

/** A handle, or why there is none. */
export function openDocument({ api }: Pdfium, { at, size }: LoadedFile): number | FileError {
  const document = api.FPDF_LoadMemDocument(at, size, '');
  if (document) return document;
  const error = api.FPDF_GetLastError();
  return error === FPDF_ERR.password || error === FPDF_ERR.security
    ? new FileError('password')
    : damaged('the PDF cannot be opened');
}

/** PDFium rebuilds a broken xref table by itself. That loses nothing, unless the file is truncated. */
export function isWhole(pdfium: Pdfium, document: number, { at, size }: LoadedFile): boolean {
  if (pdfium.api.FPDF_DocumentHasValidCrossReferenceTable(document)) return true;
  return platform
    .latin1(pdfium.memory.subarray(at + Math.max(size - END_BYTES, 0), at + size))
    .includes('%%EOF');
}

/** Opens a file that we wrote. It holds the original's objects, so PDFium refuses it only if those are broken. */
export function openOwn(
  pdfium: Pdfium,
  chunks: readonly Uint8Array[],
): { document: number; close: () => void } {
  const file = { at: pdfium.allocate(chunks.reduce((sum, { length }) => sum + length, 0)), size: 0 };
  for (const chunk of chunks) {
    pdfium.memory.set(chunk, file.at + file.size);
    file.size += chunk.length;
  }
  const document = openDocument(pdfium, file);
  if (typeof document !== 'number') throw damaged("the PDF's own objects cannot be opened again");
  const close = (): void => {
    pdfium.api.FPDF_CloseDocument(document);
    pdfium.free(file.at);
  };
  return { document, close };
}

/** `form` is 0 if the document has none. */
export function openForm({ api }: Pdfium, document: number): { form: number; close: () => void } {
  const info = api.FPDF_GetFormType(document) === FORMTYPE_NONE ? 0 : api.PDFiumExt_OpenFormFillInfo();
  const form = info && api.PDFiumExt_InitFormFillEnvironment(document, info);
  const close = (): void => {
    if (!info) return;
    api.PDFiumExt_ExitFormFillEnvironment(form);
    api.PDFiumExt_CloseFormFillInfo(info);
  };
  return { form, close };
}
