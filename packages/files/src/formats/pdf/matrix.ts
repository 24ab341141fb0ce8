import type { PdfValue } from './objects/syntax.js';

/** A transformation matrix (ISO 32000-2, 8.3). `x` and `y` are the standard's e and f. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, x: number, y: number];
export type PdfPoint = readonly [x: number, y: number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export function matrixOf(values: readonly PdfValue[]): Matrix {
  return values.length < 6
    ? IDENTITY
    : (values.slice(-6).map((value) => Number(value) || 0) as unknown as Matrix);
}

export function transform([x, y]: PdfPoint, matrix: Matrix): PdfPoint {
  return [x * matrix[0] + y * matrix[2] + matrix[4], x * matrix[1] + y * matrix[3] + matrix[5]];
}

/** `first`, and then `second`. It runs for each glyph, and destructuring would make garbage. */
export function multiply(first: Matrix, second: Matrix): Matrix {
  return [
    first[0] * second[0] + first[1] * second[2],
    first[0] * second[1] + first[1] * second[3],
    first[2] * second[0] + first[3] * second[2],
    first[2] * second[1] + first[3] * second[3],
    first[4] * second[0] + first[5] * second[2] + second[4],
    first[4] * second[1] + first[5] * second[3] + second[5],
  ];
}

export function invert([a, b, c, d, x, y]: Matrix): Matrix {
  const det = a * d - b * c;
  return [d / det, -b / det, -c / det, a / det, (c * y - d * x) / det, (b * x - a * y) / det];
}

export interface Box {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly top: number;
}

export function boxAround(points: readonly PdfPoint[]): Box {
  const box = { left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity };
  for (const point of points) {
    box.left = Math.min(box.left, point[0]);
    box.right = Math.max(box.right, point[0]);
    box.bottom = Math.min(box.bottom, point[1]);
    box.top = Math.max(box.top, point[1]);
  }
  return box;
}

export function cornersOf({ left, right, bottom, top }: Box): PdfPoint[] {
  return [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
}

/** An area is the matrix that puts the square from 0 to 1 on the page, as it does for a picture. */
const UNIT_SQUARE: Box = { left: 0, right: 1, bottom: 0, top: 1 };

/** A part of an area. The box is in the coordinates of the unit square. */
export function subArea(area: Matrix, { left, right, bottom, top }: Box): Matrix {
  return multiply([right - left, 0, 0, top - bottom, left, bottom], area);
}

export function boundsOf(matrix: Matrix, box: Box = UNIT_SQUARE): Box {
  return boxAround(cornersOf(box).map((corner) => transform(corner, matrix)));
}

export function sidesOf([a, b, c, d]: Matrix): [width: number, height: number] {
  return [Math.hypot(a, b), Math.hypot(c, d)];
}

export function centreOf({ left, right, bottom, top }: Box): PdfPoint {
  return [(left + right) / 2, (bottom + top) / 2];
}

export function overlap(one: Box, other: Box): boolean {
  return one.left < other.right && one.right > other.left && one.bottom < other.top && one.top > other.bottom;
}

export function contains(area: Matrix, point: PdfPoint): boolean {
  return transform(point, invert(area)).every((share) => share >= 0 && share <= 1);
}
