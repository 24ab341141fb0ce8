// The bundle's stand-in for the engine's copy of PDFium. A plain file loads a tenth of a second sooner than base64.
import { readFileSync } from 'node:fs';

export function loadCode(): Uint8Array {
  return readFileSync(new URL('pdfium.wasm', import.meta.url));
}
