// Tells the parts of a drawing that have only a table's lines and shading. Those of a roster are close enough to pass
// for a barcode's bars, and searching them takes longer than all else that is done to the page.
import type { Bitmap } from './render.js';

/** Out of 255. It is far less than a barcode needs, since a fine or a pale one blurs to a mottled grey. */
const LEAST_STEP = 8;
/** In pixels, at 100 to the inch: the steps of one line lie within `width`, and lines are `spacing` apart or more. */
const RULE = { width: 4, spacing: 12 };

/** 1 for each row of pixels in which the tone steps, across or down, closer to an earlier step than a table's would. */
export function rowsWithDetail({ width, height, data }: Bitmap): Uint8Array {
  const rows = new Uint8Array(height);
  const ruleTops = new Int32Array(width).fill(-RULE.spacing);
  const words = new DataView(data.buffer, data.byteOffset);
  const isFlat = (at: number): boolean =>
    words.getInt32(at, true) === words.getInt32(at - 1, true) &&
    words.getInt32(at, true) === words.getInt32(at - width, true);
  for (let row = 1; row < height; row++) {
    let ruleLeft = -RULE.spacing;
    for (let column = 1, at = row * width + 1; column < width; column++, at++) {
      // Nearly all of a page is flat, so that is passed four pixels at a time.
      if (column + 3 < width && isFlat(at)) {
        column += 3;
        at += 3;
        continue;
      }
      const value = data[at]!;
      if (Math.abs(value - data[at - 1]!) >= LEAST_STEP) {
        if (column - ruleLeft >= RULE.spacing) ruleLeft = column;
        else if (column - ruleLeft > RULE.width) rows[row] = 1;
      }
      if (Math.abs(value - data[at - width]!) >= LEAST_STEP) {
        if (row - ruleTops[column]! >= RULE.spacing) ruleTops[column] = row;
        else if (row - ruleTops[column]! > RULE.width) rows[row] = 1;
      }
    }
  }
  return rows;
}
