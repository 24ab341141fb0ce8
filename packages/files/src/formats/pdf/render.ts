// A page as pixels.
import { overLimit } from '../../error.js';
import type { Limits } from '../../limits.js';
import type { Engine } from './engine.js';

export interface Pixels {
  readonly width: number;
  readonly height: number;
  /** A byte a pixel for grey, or four: red, green, blue and one more. */
  readonly channels: 1 | 4;
  readonly data: Uint8Array;
}

const FORMAT = { 1: 1, 4: 3 };
const WHITE = 0xffffffff;
const FLAG = { redFirst: 0x10 };

/** The pixels are the engine's, and are good only while `use` runs. Annotations are left out. */
export function render<Result>(
  engine: Engine,
  page: number,
  shape: Omit<Pixels, 'data'>,
  limits: Limits,
  use: (pixels: Pixels) => Result,
): Result {
  const { api } = engine;
  const { width, height, channels } = shape;
  const size = width * height * channels;
  if (size > limits.pdfBytes) throw overLimit(limits, 'pdfBytes');
  const at = engine.allocate(size);
  const bitmap = api.FPDFBitmap_CreateEx(width, height, FORMAT[channels], at, width * channels);
  api.FPDFBitmap_FillRect(bitmap, 0, 0, width, height, WHITE);
  api.FPDF_RenderPageBitmap(bitmap, page, 0, 0, width, height, 0, channels === 4 ? FLAG.redFirst : 0);
  api.FPDFBitmap_Destroy(bitmap);
  const result = use({ ...shape, data: engine.memory.subarray(at, at + size) });
  engine.free(at);
  return result;
}
