// The bundle's stand-in for the engine's copy of ZXing, as pdfium-code.ts is for PDFium.
import { readFileSync } from 'node:fs';

export function loadCode(): Uint8Array {
  return readFileSync(new URL('zxing_reader.wasm', import.meta.url));
}
