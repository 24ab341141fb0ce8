// Where, in a rough drawing of a page, there could be a barcode: wherever it is busier than a table's lines.
import type { PdfPoint } from './matrix.js';
import type { Bitmap } from './render.js';
import { rowsWithDetail } from './ruled-rows.js';

/** 8 mm, at 100 dots to the inch. */
export const TILE = 32;
/** A large QR code has only a few modules in a tile, so the drawing is looked at again, this many times smaller. */
const SHRINK = 4;
const MARGIN_TILES = 2;
/** The least contrast, share of dark and of light pixels, and edges in a line, that tell a barcode from a table. */
const BUSY = { contrast: 40, share: 0.1, edges: 4 };
/** How parallel a tile's edges must be, from 0 to 1, to start a group of bars, and to join one beside a table line. */
const COHERENCE = { first: 0.4, next: 0.2 };
/** Lines of print are stripes too, but a tile has only two of them. */
const FEWEST_BAR_EDGES = 7;

/** Tiles that touch, and have parallel stripes. */
export interface Stripes {
  /** The middle of each. */
  readonly tiles: PdfPoint[];
  /** Across the stripes, in radians. */
  readonly angle: number;
}

interface BarcodeRegions {
  /** Ranges of rows. */
  readonly bands: { from: number; to: number }[];
  readonly stripes: Stripes[];
}

export function findBarcodeRegions(pixels: Bitmap): BarcodeRegions {
  const detail = rowsWithDetail(pixels);
  if (!detail.includes(1)) return { bands: [], stripes: [] };
  // A code may be too pale or too small to make its own tile busy, so a table's tiles count wherever one could be near.
  const isNearDetail = (top: number): boolean =>
    detail.subarray(Math.max(top - MARGIN_TILES * TILE, 0), top + (MARGIN_TILES + 1) * TILE).includes(1);
  const tiles = busyTiles(pixels, Math.max, isNearDetail);
  const ranges = [
    ...tiles.map(([, top]) => [top, TILE] as const),
    ...busyTiles(shrunk(pixels), Math.min).map(([, top]) => [top * SHRINK, TILE * SHRINK] as const),
  ].map(([top, side]) => ({
    from: Math.max(top - MARGIN_TILES * side, 0),
    to: Math.min(top + (MARGIN_TILES + 1) * side, pixels.height),
  }));
  const bands: BarcodeRegions['bands'] = [];
  for (const range of ranges.sort((one, other) => one.from - other.from)) {
    const last = bands.at(-1);
    if (last && range.from <= last.to) last.to = Math.max(last.to, range.to);
    else bands.push(range);
  }
  return { bands, stripes: stripesIn(pixels, tiles) };
}

function shrunk(pixels: Bitmap): Bitmap {
  const [width = 0, height = 0] = [pixels.width, pixels.height].map((side) => Math.floor(side / SHRINK));
  const data = new Uint8Array(width * height);
  for (let row = 0; row < height; row++)
    for (let column = 0; column < width; column++)
      data[row * width + column] = pixels.data[(row * pixels.width + column) * SHRINK]!;
  return { width, height, channels: 1, data };
}

/** Their top left corners. `ofBoth` says whether the edges must be in either direction, or in both. */
function busyTiles(
  pixels: Bitmap,
  ofBoth: (along: number, down: number) => number,
  isWanted?: (top: number) => boolean,
): PdfPoint[] {
  const tiles: PdfPoint[] = [];
  for (let top = 0; top < pixels.height; top += TILE) {
    if (isWanted && !isWanted(top)) continue;
    for (let left = 0; left < pixels.width; left += TILE)
      if (ofBoth(...edgesIn(pixels, left, top)) >= BUSY.edges) tiles.push([left, top]);
  }
  return tiles;
}

/** The most edges in any row and in any column of a tile, if enough of it is dark and enough is light. */
function edgesIn({ width, height, data }: Bitmap, left: number, top: number): [number, number] {
  const [right, bottom] = [Math.min(left + TILE, width), Math.min(top + TILE, height)];
  let [darkest, lightest] = [0xff, 0];
  for (let row = top; row < bottom; row++) {
    for (let at = row * width + left; at < row * width + right; at++) {
      if (data[at]! < darkest) darkest = data[at]!;
      if (data[at]! > lightest) lightest = data[at]!;
    }
  }
  if (lightest - darkest < BUSY.contrast) return [0, 0];

  const isDark = (column: number, row: number): boolean =>
    data[row * width + column]! * 2 < darkest + lightest;
  const [inRows, inColumns] = [new Uint8Array(TILE), new Uint8Array(TILE)];
  let dark = 0;
  for (let row = top; row < bottom; row++) {
    for (let column = left; column < right; column++) {
      const own = isDark(column, row);
      if (own) dark++;
      if (column > left && own !== isDark(column - 1, row)) inRows[row - top]!++;
      if (row > top && own !== isDark(column, row - 1)) inColumns[column - left]!++;
    }
  }
  const fewer = Math.min(dark, (right - left) * (bottom - top) - dark);
  return fewer < TILE * TILE * BUSY.share ? [0, 0] : [Math.max(...inRows), Math.max(...inColumns)];
}

/** The mean of a tile's gradients, by its structure tensor: at twice their angle, and as long as they are coherent. */
function directionIn({ width, height, data }: Bitmap, [left, top]: PdfPoint): PdfPoint {
  let [xx, yy, xy] = [0, 0, 0];
  for (let row = top; row < Math.min(top + TILE, height - 1); row++) {
    for (let at = row * width + left; at < row * width + Math.min(left + TILE, width - 1); at++) {
      const [down, up] = [data[at + width + 1]! - data[at]!, data[at + 1]! - data[at + width]!];
      const [x, y] = [down + up, down - up];
      [xx, yy, xy] = [xx + x * x, yy + y * y, xy + x * y];
    }
  }
  return [(xx - yy) / (xx + yy || 1), (2 * xy) / (xx + yy || 1)];
}

function stripesIn(pixels: Bitmap, tiles: readonly PdfPoint[]): Stripes[] {
  const ungrouped = new Set(tiles.map((tile) => ({ tile, direction: directionIn(pixels, tile) })));
  const all: Stripes[] = [];
  for (const first of ungrouped) {
    const coherence = Math.hypot(...first.direction);
    if (coherence < COHERENCE.first || Math.max(...edgesIn(pixels, ...first.tile)) < FEWEST_BAR_EDGES)
      continue;
    const group = [first];
    ungrouped.delete(first);
    for (const { tile } of group) {
      for (const other of ungrouped) {
        const isNear = Math.hypot(other.tile[0] - tile[0], other.tile[1] - tile[1]) <= TILE * 2.5;
        const parallel =
          (other.direction[0] * first.direction[0] + other.direction[1] * first.direction[1]) / coherence;
        if (isNear && parallel >= COHERENCE.next && ungrouped.delete(other)) group.push(other);
      }
    }
    const [x = 0, y = 0] = [0, 1].map((axis) =>
      group.reduce((sum, { direction }) => sum + direction[axis]!, 0),
    );
    const middles = group.map(({ tile }): PdfPoint => [tile[0] + TILE / 2, tile[1] + TILE / 2]);
    if (group.length > 1) all.push({ tiles: middles, angle: Math.atan2(y, x) / 2 });
  }
  return all;
}
