// Where a page shows a barcode that holds a number.
import { findBarcodes, paragraphsIn, type Barcode } from '../../../document/barcodes.js';
import type { Masker } from '../../format.js';
import type { DrawnArea } from '../barcode-views.js';
import { boxAround, invert, multiply, partOf, transform, type Matrix } from '../matrix.js';
import { fromPixels, type Pixels } from '../render.js';

/** In pixels, around all of a barcode. */
const MARGIN = 6;
/** A line across the bars has this share of the edges of the one that was read, even where they lean or are covered. */
const SHARE_OF_EDGES = 0.15;
const FEWEST_EDGES = 5;

export async function areasOfBarcodes(views: readonly DrawnArea[], masker: Masker): Promise<Matrix[]> {
  const areas: Matrix[] = [];
  for (const view of views) {
    for (const barcode of await findBarcodes(view))
      if (paragraphsIn(barcode, {}).some((each) => masker.covers(each).length > 0))
        areas.push(multiply(areaOf(barcode, view), fromPixels(view)));
  }
  return areas;
}

/** In pixels. ZXing gives only the part of the bars' height in which it read them. */
function areaOf({ corners }: Barcode, { width, height, data }: Pixels): Matrix {
  const [[x, y], [endX, endY]] = corners;
  const length = Math.hypot(endX - x, endY - y) || 1;
  const [cos, sin] = [(endX - x) / length, (endY - y) / length];
  const axes: Matrix = [cos, sin, -sin, cos, x, y];
  const read = boxAround(corners.map((corner) => transform(corner, invert(axes))));
  const lineAt = (across: number): number[] =>
    Array.from({ length: read.right - read.left }, (_, along) => {
      const [column = 0, row = 0] = transform([read.left + along, across], axes).map(Math.round);
      return column >= 0 && column < width && row >= 0 && row < height ? data[row * width + column]! : 0xff;
    });
  const middle = lineAt((read.bottom + read.top) / 2);
  const threshold = (Math.min(...middle) + Math.max(...middle)) / 2;
  const edgesOf = (line: readonly number[]): number =>
    line.filter((value, at) => value < threshold !== (line[at - 1] ?? value) < threshold).length;
  const fewest = Math.max(edgesOf(middle) * SHARE_OF_EDGES, FEWEST_EDGES);
  const endOfBars = (start: number, step: number): number => {
    let across = start;
    while (Math.abs(across - start) < length && edgesOf(lineAt(across)) >= fewest) across += step;
    return across + step * MARGIN;
  };
  return partOf(axes, {
    left: read.left - MARGIN,
    right: read.right + MARGIN,
    bottom: endOfBars(read.bottom, -1),
    top: endOfBars(read.top, 1),
  });
}
