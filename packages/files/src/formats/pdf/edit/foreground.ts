// Tells foreground, such as print or a shadow, from a flat background and straight rules, in a small rendering.
import type { Pdfium } from '../pdfium.js';
import { render, type Bitmap, type View } from '../render.js';
import { areaOf, type Margins, type TextBox } from './text-box.js';

const PIXELS_PER_EM = 24;
/** Out of 255: how much a faint shadow differs from its background, and how much print does from scanned paper. */
export const CONTRAST = { faint: 10, print: 48 } as const;
/** The part of a digit's place that no neighbour and no underline reaches. */
export const DIGIT_INTERIOR: Margins = { before: -0.08, after: -0.08, below: -0.08, above: 0.68 };
/** Up to this share of a box's pixels, foreground is taken for noise. */
const MOST_STRAY_SHARE = 0.02;
/** Two rules have this many edges. More are stripes. */
const MOST_EDGES = 4;

export function viewAround(box: TextBox, margins: Margins = DIGIT_INTERIOR): View {
  const { before, after, below, above } = margins;
  const [width = 1, height = 1] = [before + box.length + after, below + above].map((ems) =>
    Math.min(Math.max(Math.round(ems * PIXELS_PER_EM), 1), 0x1000),
  );
  return { area: areaOf(box, margins), width, height, channels: 4 };
}

export function renderBox(pdfium: Pdfium, page: number, box: TextBox): Bitmap {
  return render(pdfium, page, viewAround(box));
}

interface Foreground {
  /** 1 for each pixel that differs from the medians of both its row and its column, unless two rules cross there. */
  readonly isForeground: Uint8Array;
  /** How often the rows' medians, or the columns', change between background and rule: whichever is more. */
  readonly edges: number;
}

/** Sorts `values` in place. */
export function medianOfBytes(values: Uint8Array): number {
  return values.sort()[values.length >> 1]!;
}

export function findForeground({ width, height, channels, data }: Bitmap, contrast: number): Foreground {
  const isForeground = new Uint8Array(width * height);
  const isUnlike = (one: number, other: number): boolean => Math.abs(one - other) > contrast;
  let edges = 0;
  for (let channel = 0; channel < Math.min(channels, 3); channel++) {
    const valueAt = (column: number, row: number): number =>
      data[(row * width + column) * channels + channel]!;
    const rows = new Uint8Array(height).map((_, row) =>
      medianOfBytes(new Uint8Array(width).map((_, column) => valueAt(column, row))),
    );
    const columns = new Uint8Array(width).map((_, column) =>
      medianOfBytes(new Uint8Array(height).map((_, row) => valueAt(column, row))),
    );
    const background = medianOfBytes(rows.slice());
    rows.forEach((ofRow, row) => {
      columns.forEach((ofColumn, column) => {
        const isCrossing = isUnlike(ofRow, background) && isUnlike(ofColumn, background);
        const value = valueAt(column, row);
        if (isUnlike(value, ofRow) && isUnlike(value, ofColumn) && !isCrossing)
          isForeground[row * width + column] = 1;
      });
    });
    for (const line of [rows, columns]) {
      const changes = line.filter(
        (value, at) => isUnlike(value, background) !== isUnlike(line[at - 1] ?? value, background),
      );
      edges = Math.max(edges, changes.length);
    }
  }
  return { isForeground, edges };
}

export function countSet(isForeground: Uint8Array): number {
  return isForeground.reduce((sum, flag) => sum + flag, 0);
}

function isOneColour({ channels, data }: Bitmap): boolean {
  for (let at = channels; at < data.length; at++) if (data[at] !== data[at - channels]) return false;
  return true;
}

export function hasForeground(pixels: Bitmap, contrast: number = CONTRAST.faint): boolean {
  // Nearly every box is, and the medians take a hundred times as long.
  if (isOneColour(pixels)) return false;
  const { isForeground, edges } = findForeground(pixels, contrast);
  return edges > MOST_EDGES || countSet(isForeground) > isForeground.length * MOST_STRAY_SHARE;
}

export function differ({ data }: Bitmap, other: Bitmap): boolean {
  return data.some((value, at) => Math.abs(value - other.data[at]!) > CONTRAST.faint);
}
