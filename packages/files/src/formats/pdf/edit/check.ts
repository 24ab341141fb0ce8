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

/** The pixels outside `masks` whose change no sub-pixel shift explains. It stops once there are too many. */
export function countChanged(old: Uint8Array, { width, data }: Bitmap, masks: readonly Box[]): number {
  const isMasked = maskedBy(masks, width);
  const [oldWords, words] = [old, data].map(
    ({ buffer, byteOffset, length }) => new Int32Array(buffer, byteOffset, length >> 2),
  ) as [Int32Array, Int32Array];
  let count = 0;
  for (let at = 0; at < data.length && count <= MOST_CHANGED_PIXELS; at++) {
    // Nearly all of a page is the same, so that is passed four pixels at a time.
    while (at >> 2 < words.length && oldWords[at >> 2] === words[at >> 2]) at += 4;
    if (at === data.length || Math.abs(data[at]! - old[at]!) <= PIXEL_TOLERANCE || isMasked(at)) continue;
    if (isLikeNeighbours(data[at]!, old, at, width) && isLikeNeighbours(old[at]!, data, at, width)) continue;
    count += Number(Math.abs(meanAround(old, at, width) - meanAround(data, at, width)) > MEAN_TOLERANCE);
  }
  return count;
}

/** Tells whether a pixel is in one of the boxes, or a pixel away. It keeps those of the row that was last asked of. */
function maskedBy(boxes: readonly Box[], width: number): (at: number) => boolean {
  let [lastRow, inRow] = [-1, boxes];
  return (at) => {
    const [column, row] = [at % width, Math.floor(at / width)];
    if (row !== lastRow) inRow = boxes.filter(({ bottom, top }) => row >= bottom - 1 && row <= top + 1);
    lastRow = row;
    return inRow.some(({ left, right }) => column >= left - 1 && column <= right + 1);
  };
}

/** Whether a value is within the range of the 3 by 3 pixels around `at`, give or take the tolerance. */
function isLikeNeighbours(value: number, pixels: Uint8Array, at: number, width: number): boolean {
  let [least, most] = [0xff, 0];
  for (let middle = at - width; middle <= at + width; middle += width) {
    for (let each = Math.max(middle - 1, 0); each <= middle + 1 && each < pixels.length; each++) {
      least = Math.min(least, pixels[each]!);
      most = Math.max(most, pixels[each]!);
    }
  }
  return value >= least - PIXEL_TOLERANCE && value <= most + PIXEL_TOLERANCE;
}

/** Of the 5 by 5 pixels. */
function meanAround(pixels: Uint8Array, at: number, width: number): number {
  let [sum, count] = [0, 0];
  for (let middle = at - 2 * width; middle <= at + 2 * width; middle += width)
    for (let each = Math.max(middle - 2, 0); each <= middle + 2 && each < pixels.length; each++, count++)
      sum += pixels[each]!;
  return sum / count;
}
