// The numbers that a page shows only in its pictures.
import type { Area } from '../../../document/picture-text.js';
import type { Engine } from '../engine.js';
import { grown } from './blank.js';
import type { DrawingPlan } from './glyphs.js';
import { boxAround, cornersOf, transform, type Box, type Point } from '../matrix.js';
import type { Painter } from './painter.js';
import type { Surface } from './surface.js';

const UNIT_SQUARE: Box = { left: 0, right: 1, bottom: 0, top: 1 };

/** An area of a drawing of the page, as a box on the page. */
export function onPage(
  engine: Engine,
  page: number,
  { width, height }: { width: number; height: number },
  area: Area,
): Box {
  const { api, scratch } = engine;
  const pointOf = ([x, y]: Point): Point => {
    api.FPDF_DeviceToPage(page, 0, 0, width, height, 0, Math.round(x), Math.round(y), scratch, scratch + 8);
    const view = new DataView(engine.memory.buffer, scratch);
    return [view.getFloat64(0, true), view.getFloat64(8, true)];
  };
  return boxAround(cornersOf(area).map(pointOf));
}

/** Blanks every picture under each box. It returns where the page may now look different, or `undefined` if one must stay. */
export function planBlanks(
  surface: Surface,
  boxes: readonly Box[],
  painter: Painter,
  plan: DrawingPlan,
): Box[] | undefined {
  let canBlank = true as boolean;
  painter.paint(
    surface,
    {
      picture(object, { matrix }) {
        const shown = boxAround(cornersOf(UNIT_SQUARE).map((corner) => transform(corner, matrix)));
        for (const box of boxes) {
          if (
            box.right < shown.left ||
            box.left > shown.right ||
            box.top < shown.bottom ||
            box.bottom > shown.top
          )
            continue;
          if (object) plan.blank(object, matrix, box);
          else canBlank = false;
        }
      },
    },
    0,
  );
  return canBlank ? boxes.map(grown) : undefined;
}
