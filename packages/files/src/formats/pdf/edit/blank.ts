import type { Pixels } from '../render.js';
import type { Box } from '../matrix.js';

/** In parts of a line's height: the gap that ends a word, and how much longer a word may be than its text said. */
const [GAP, FURTHEST] = [0.3, 2];
const CONTRAST = 64;

/** A range of pixels along one axis, and the bytes from one to the next. */
interface Extent {
  from: number;
  to: number;
  readonly size: number;
  readonly step: number;
}

/**
 * Paints over a box in the picture's square from 0 to 1. The text of a searchable scan is only roughly where its
 * picture is, so the box first grows along its line for as long as there is ink.
 */
export function blank({ width, height, channels, data }: Pixels, box: Box, ink: number): void {
  const extentOf = (from: number, to: number, size: number, step: number): Extent => {
    const within = (value: number): number => Math.min(Math.max(value, 0), size);
    return { from: within(Math.floor(from * size)), to: within(Math.ceil(to * size)), size, step };
  };
  const columns = extentOf(box.left, box.right, width, channels);
  const rows = extentOf(1 - box.top, 1 - box.bottom, height, width * channels);
  const [along, across] =
    columns.to - columns.from >= rows.to - rows.from ? [columns, rows] : [rows, columns];
  const thickness = across.to - across.from;
  const hasInk = (place: number): boolean => {
    let [least, most] = [255, 0];
    // A table's rules run along the edges.
    for (let index = across.from + (thickness >> 2); index < across.to - (thickness >> 2); index++) {
      const value = data[place * along.step + index * across.step]!;
      [least, most] = [Math.min(least, value), Math.max(most, value)];
    }
    // An upright stroke may fill all of that, and differs only from what is beside it.
    return (
      most - least > CONTRAST ||
      Math.abs(
        most - (data[(place - 2) * along.step + (across.from + (thickness >> 1)) * across.step] ?? most),
      ) > CONTRAST
    );
  };
  const grow = (start: number, direction: number): number => {
    let end = start;
    for (
      let at = start;
      at >= 0 &&
      at < along.size &&
      Math.abs(at - end) <= thickness * GAP &&
      Math.abs(at - start) < thickness * FURTHEST;
      at += direction
    )
      if (hasInk(at)) end = at + direction;
    return Math.max(end, 0);
  };
  [along.from, along.to] = [grow(along.from, -1), grow(along.to, 1)];
  for (let row = rows.from; row < rows.to; row++)
    data.fill(ink, row * rows.step + columns.from * channels, row * rows.step + columns.to * channels);
}

/** As far as a box may grow, with room for a coarse picture's pixels. */
export function grown({ left, right, bottom, top }: Box): Box {
  const thickness = Math.min(right - left, top - bottom);
  const [far, near] = [thickness * (FURTHEST + GAP), thickness * GAP];
  const [x, y] = right - left >= top - bottom ? [far, near] : [near, far];
  return { left: left - x, right: right + x, bottom: bottom - y, top: top + y };
}
