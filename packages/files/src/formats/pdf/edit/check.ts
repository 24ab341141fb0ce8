// Compares a page of the copy with its original: only the masks may differ.
import type { Pdfium } from '../pdfium.js';
import { readAsDrawn } from '../page.js';
import { areaOfPage, fromPixels, render, without, type Bitmap } from '../render.js';
import { isOurs, type PageObjects } from '../page-objects.js';
import { boundsOf, invert, sidesOf, type Box } from '../matrix.js';
import { renderBox, hasForeground } from './foreground.js';
import type { TextBox } from './text-box.js';

/** In pixels. Small print is still a few pixels high on a page of this size. */
const LONG_SIDE = 1000;
/** Out of 255. A sub-pixel shift changes a pixel by less than this, or to the value of a neighbour. */
const PIXEL_TOLERANCE = 72;
/** Where two glyphs shift into each other, the mean of the pixels around still changes by less than this. */
const MEAN_TOLERANCE = 32;
const MOST_CHANGED_PIXELS = 2;

/** Whether the page has each character of `wanted`, at least as many times. */
export function hasCharacters(
  pdfium: Pdfium,
  page: number,
  pageObjects: PageObjects,
  wanted: string,
): boolean {
  const counts = new Map<string, number>();
  for (const { text } of readAsDrawn(pdfium, page, pageObjects))
    for (const char of text) counts.set(char, (counts.get(char) ?? 0) + 1);
  for (const char of wanted) if (counts.set(char, (counts.get(char) ?? 0) - 1).get(char)! < 0) return false;
  return true;
}

/** Whether two pages render alike outside `masks`. */
export function looksTheSame(pdfium: Pdfium, before: number, after: number, masks: readonly Box[]): boolean {
  const area = areaOfPage(pdfium, before);
  const sides = sidesOf(area);
  const [width = 1, height = 1] = sides.map(
    (side) => Math.ceil((side / Math.max(...sides)) * LONG_SIDE) || 1,
  );
  const view = { area, width, height, channels: 1 } as const;
  const boxes = masks.map((box) => boundsOf(invert(fromPixels(view)), box));
  return (
    countChanged(render(pdfium, before, view).data, render(pdfium, after, view), boxes) <= MOST_CHANGED_PIXELS
  );
}

/** Whether, with the masks hidden, only a flat background and straight rules show where the digits were. */
export function isBlankAt(
  pdfium: Pdfium,
  after: number,
  { texts }: PageObjects,
  digits: readonly TextBox[],
): boolean {
  const masks = texts.filter((text) => isOurs(pdfium, text));
  return without(pdfium, masks, () => !digits.some((box) => hasForeground(renderBox(pdfium, after, box))));
}

function nextChange(old: Uint8Array, data: Uint8Array, at: number): number {
  const { length } = data;
  const [before, after] = [old, data].map(({ buffer, byteOffset }) => new DataView(buffer, byteOffset)) as [
    DataView,
    DataView,
  ];
  for (; at < length; at++) {
    // Nearly all of a page is the same, so that is passed four pixels at a time.
    while (at + 4 < length && before.getInt32(at) === after.getInt32(at)) at += 4;
    if (Math.abs(data[at]! - old[at]!) > PIXEL_TOLERANCE) break;
  }
  return at;
}

function countChanged(old: Uint8Array, { width, data }: Bitmap, masks: readonly Box[]): number {
  const around = (pixels: Uint8Array, at: number, radius: number): number[] => {
    const steps = Array.from({ length: radius * 2 + 1 }, (_, index) => index - radius);
    return steps.flatMap((row) => steps.flatMap((column) => pixels[at + row * width + column] ?? []));
  };
  const isNear = (value: number, others: readonly number[]): boolean =>
    value >= Math.min(...others) - PIXEL_TOLERANCE && value <= Math.max(...others) + PIXEL_TOLERANCE;
  const mean = (values: readonly number[]): number =>
    values.reduce((sum, value) => sum + value) / values.length;
  let count = 0;
  for (let at = 0; at < data.length && count <= MOST_CHANGED_PIXELS; at++) {
    at = nextChange(old, data, at);
    if (at === data.length) break;
    const [x, y] = [at % width, Math.floor(at / width)];
    if (
      masks.some(
        ({ left, right, bottom, top }) => x >= left - 1 && x <= right + 1 && y >= bottom - 1 && y <= top + 1,
      )
    )
      continue;
    if (isNear(data[at]!, around(old, at, 1)) && isNear(old[at]!, around(data, at, 1))) continue;
    count += Number(Math.abs(mean(around(old, at, 2)) - mean(around(data, at, 2))) > MEAN_TOLERANCE);
  }
  return count;
}
