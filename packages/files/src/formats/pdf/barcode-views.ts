// The parts of a page that may show a barcode. Reading a whole page takes many times as long as all else that is done
// to it, so a rough drawing without its text first shows where there is anything but rules.
import type { Engine } from './engine.js';
import { boundsOf, invert, multiply, partOf, sidesOf, type Matrix } from './matrix.js';
import { areaOfPage, render, without, type Pixels } from './render.js';
import type { Survey } from './survey.js';

/** Pixels to a point. The thinnest bars in use are two pixels wide at 300 dots to the inch. */
const SCALE = { rough: 100 / 72, fine: 300 / 72 };
const MOST_PIXELS = 9_000_000;
/** Of the rough drawing: 8 mm. */
const TILE = 32;
/** What a tile of a barcode has, and a tile of a table lacks. */
const BUSY = { contrast: 40, share: 0.1, edges: 4 };
const MARGIN_TILES = 2;
const BARCODE_FONT = /code.?(?:39|93|128)|3.?(?:of|de).?9|bar.?code|idautomation|c39|c128|pdf417|qr|matrix/i;

export interface DrawnArea extends Pixels {
  readonly area: Matrix;
}

export function isBarcodeFont(engine: Engine, font: number): boolean {
  return BARCODE_FONT.test(engine.nameOfFont(font));
}

/** ZXing finds bars that stand or lie. `degrees` turns the page, for bars that lean as some text does. */
export function barcodeViews(engine: Engine, page: number, own: Survey, degrees = 0): DrawnArea[] {
  const { api, direct } = engine;
  const fonts = [...new Set(own.texts.map((text) => direct.FPDFTextObj_GetFont(text)))];
  const barcodeFonts = fonts.filter((font) => isBarcodeFont(engine, font));
  if (own.images.length + own.paths + barcodeFonts.length + api.FPDFPage_GetAnnotCount(page) === 0) return [];
  const draw = (area: Matrix, most: number): DrawnArea => {
    const sides = sidesOf(area);
    const scale = Math.min(most, Math.sqrt(MOST_PIXELS / (sides[0] * sides[1])));
    const [width = 1, height = 1] = sides.map((side) => Math.round(side * scale) || 1);
    return { area, ...render(engine, page, { area, width, height, channels: 1, hasAnnotations: true }) };
  };
  const texts = own.texts.filter((text) => !barcodeFonts.includes(direct.FPDFTextObj_GetFont(text)));
  return without(engine, texts, () => {
    const rough = draw(turned(areaOfPage(engine, page), degrees), SCALE.rough);
    return busyBands(rough).map(({ from, to }) => {
      const box = { left: 0, right: 1, bottom: 1 - to / rough.height, top: 1 - from / rough.height };
      return draw(partOf(rough.area, box), SCALE.fine);
    });
  });
}

/** The area at an angle that holds all of another. */
function turned(area: Matrix, degrees: number): Matrix {
  if (degrees === 0) return area;
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const turn: Matrix = [cos, sin, -sin, cos, 0, 0];
  return partOf(turn, boundsOf(multiply(area, invert(turn))));
}

/** Ranges of rows. */
function busyBands(pixels: Pixels): { from: number; to: number }[] {
  const bands: { from: number; to: number }[] = [];
  for (let top = 0; top < pixels.height; top += TILE) {
    let left = 0;
    while (left < pixels.width && !isBusy(pixels, left, top)) left += TILE;
    if (left >= pixels.width) continue;
    const from = Math.max(top - MARGIN_TILES * TILE, 0);
    const to = Math.min(top + (MARGIN_TILES + 1) * TILE, pixels.height);
    const last = bands.at(-1);
    if (last && from <= last.to) last.to = to;
    else bands.push({ from, to });
  }
  return bands;
}

function isBusy({ width, height, data }: Pixels, left: number, top: number): boolean {
  const [right, bottom] = [Math.min(left + TILE, width), Math.min(top + TILE, height)];
  let [darkest, lightest] = [0xff, 0];
  for (let row = top; row < bottom; row++) {
    for (let at = row * width + left; at < row * width + right; at++) {
      if (data[at]! < darkest) darkest = data[at]!;
      if (data[at]! > lightest) lightest = data[at]!;
    }
  }
  if (lightest - darkest < BUSY.contrast) return false;

  const isDark = (column: number, row: number): boolean =>
    data[row * width + column]! * 2 < darkest + lightest;
  const [inRows, inColumns] = [new Uint8Array(TILE), new Uint8Array(TILE)];
  let dark = 0;
  for (let row = top; row < bottom; row++) {
    for (let column = left; column < right; column++) {
      const own = isDark(column, row);
      dark += Number(own);
      if (column > left && own !== isDark(column - 1, row)) inRows[row - top]!++;
      if (row > top && own !== isDark(column, row - 1)) inColumns[column - left]!++;
    }
  }
  const fewer = Math.min(dark, (right - left) * (bottom - top) - dark);
  return fewer >= TILE * TILE * BUSY.share && Math.max(...inRows, ...inColumns) >= BUSY.edges;
}
