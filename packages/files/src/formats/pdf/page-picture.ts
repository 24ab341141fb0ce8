// A page, drawn for OCR. Its pictures may be split into bands or layers, so they are not read one by one.
import type { Meter } from '../../input/meter.js';
import type { GreyPixels } from '../../input/picture-reader.js';
import type { Pdfium } from './pdfium.js';
import { areaOfPage, render, without } from './render.js';
import type { PageObjects, PagePicture } from './page-objects.js';

/** Pixels to a point: from 200 to the inch, up to what a picture that is shown small may need. */
const SCALE = { least: 200 / 72, most: 600 / 72 };
const MOST_PIXELS = 16_000_000;

/** Whether a page is drawn for OCR, by the scan and by the edit alike. `pictures` could show a number. */
export function isForOcr(meter: Meter, hasText: boolean, pictures: readonly PagePicture[]): boolean {
  return meter.readsPictures && (!hasText || pictures.length > 0);
}

/** The pixels to a point that keep the detail of a page's finest picture. */
export function scaleForOcr({ images, fills }: PageObjects): number {
  const finest = [...images, ...fills].reduce(
    (most, { pixels, shown }) => Math.max(most, pixels.width / shown.width || 0),
    SCALE.least,
  );
  return Math.min(finest, SCALE.most);
}

/** `leftOut` are the text objects that have been read as text already. */
export function drawPage(
  pdfium: Pdfium,
  page: number,
  wantedScale: number,
  leftOut: readonly number[],
): GreyPixels {
  const { api, limits } = pdfium;
  const sides = [api.FPDF_GetPageWidthF(page), api.FPDF_GetPageHeightF(page)] as const;
  const scale = Math.min(
    wantedScale,
    Math.sqrt(Math.min(MOST_PIXELS, limits.pixels) / (sides[0] * sides[1])),
  );
  const [width = 1, height = 1] = sides.map((side) => Math.floor(side * scale) || 1);
  const view = { area: areaOfPage(pdfium, page), width, height, channels: 1 } as const;
  return { width, height, data: without(pdfium, leftOut, () => render(pdfium, page, view)).data };
}
