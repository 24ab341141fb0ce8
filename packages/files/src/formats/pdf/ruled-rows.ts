// Tells the parts of a drawing that have only a table's lines, and shading between them. Those of a roster are close
// enough to pass for a barcode's bars, and searching them takes longer than all else that is done to the page.
import type { Bitmap } from './render.js';

/** Out of 255. It is far less than a barcode needs, since a fine or a pale one blurs to a mottled grey. */
const LEAST_STEP = 8;
/** In pixels, at 100 to the inch: the steps of one line lie within `width`, and lines are `spacing` apart or more. */
const RULE = { width: 4, spacing: 12 };

/**
 * 1 for each row of pixels in which the tone steps, across or down, as a table's does not: too soon after a line, as
 * in a fine code, or at an edge that has no line, as in a coarse one.
 */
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
      if (stepAt(data, at, 1) !== 0 && column - ruleLeft > RULE.width) {
        if (column - ruleLeft < RULE.spacing || isBareEdge(data, at, 1, width)) rows[row] = 1;
        ruleLeft = column;
      }
      if (stepAt(data, at, width) !== 0 && row - ruleTops[column]! > RULE.width) {
        if (row - ruleTops[column]! < RULE.spacing || isBareEdge(data, at, width, 1)) rows[row] = 1;
        ruleTops[column] = row;
      }
    }
  }
  return rows;
}

/** 1 if a pixel is lighter than the one `across` before it, -1 if it is darker, and otherwise 0. */
function stepAt(data: Uint8Array, at: number, across: number): number {
  const change = at >= across && at < data.length ? data[at]! - data[at - across]! : 0;
  return Math.abs(change) < LEAST_STEP ? 0 : Math.sign(change);
}

/** The end of a line has no step back either, but it is no longer than the line is wide. */
function isBareEdge(data: Uint8Array, at: number, across: number, along: number): boolean {
  return hasNoStepBack(data, at, across) && hasNoStepBack(data, at + (RULE.width + 1) * along, across);
}

function hasNoStepBack(data: Uint8Array, at: number, across: number): boolean {
  const step = stepAt(data, at, across);
  for (let away = across; away <= RULE.width * across; away += across)
    if (stepAt(data, at + away, across) === -step || stepAt(data, at - away, across) === -step) return false;
  return step !== 0;
}
