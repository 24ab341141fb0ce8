// From the characters that are to go to the glyphs that draw them, and the pictures that show them.
import type { Objects, PdfObject } from '../objects/objects.js';
import { grown } from './blank.js';
import { boxAround, cornersOf, invert, transform, type Box, type Matrix, type Point } from '../matrix.js';
import type { Operation } from './operations.js';
import { advanceOf, isInvisible, type Painter, type Show, type State } from './painter.js';
import type { Surface } from './surface.js';
import type { Target, Targets } from './targets.js';

export interface SurfaceEdits {
  readonly surface: Surface;
  /** By where each operation starts: the new text of its glyphs, by their index. */
  readonly shows: Map<number, { readonly show: Show; readonly texts: Map<number, string> }>;
  /** The marks that have a string, which may hold a number. */
  readonly marks: Map<number, Operation>;
}

/** All that is to change in what a document draws. */
export class DrawingPlan {
  readonly surfaces: Map<PdfObject, SurfaceEdits> = new Map();
  /** What to blank in each picture, in its square from 0 to 1. */
  readonly pictures: Map<PdfObject, Box[]> = new Map();

  editsOf(surface: Surface): SurfaceEdits {
    if (!this.surfaces.has(surface.object))
      this.surfaces.set(surface.object, { surface, shows: new Map(), marks: new Map() });
    return this.surfaces.get(surface.object)!;
  }

  swap(show: Show, index: number, text: string): void {
    const { shows } = this.editsOf(show.surface);
    if (!shows.has(show.operation.from)) shows.set(show.operation.from, { show, texts: new Map() });
    shows.get(show.operation.from)!.texts.set(index, text);
  }

  /** `box` is on the page, where `matrix` puts the picture. */
  blank(picture: PdfObject, matrix: Matrix, box: Box): void {
    const own = boxAround(cornersOf(box).map((corner) => transform(corner, invert(matrix))));
    if (!this.pictures.get(picture)?.push(own)) this.pictures.set(picture, [own]);
  }
}

interface Candidate {
  readonly show: Show;
  readonly index: number;
  readonly distance: number;
  readonly box: Box;
  /** How many pictures were drawn before it. */
  readonly pictures: number;
}

interface Tools {
  readonly objects: Objects;
  readonly painter: Painter;
  readonly plan: DrawingPlan;
  readonly hasNumber: (operation: Operation) => boolean;
}

/** Adds a surface's edits to the plan. It returns where the page may now look different, or `undefined` if a number must stay. */
export function planSurface(
  surface: Surface,
  targets: Targets,
  depth: number | undefined,
  tools: Tools,
): Box[] | undefined {
  const { objects, painter, plan, hasNumber } = tools;
  const candidates = new Map<Target, Candidate[]>();
  const pictures: { object: PdfObject | undefined; state: State }[] = [];
  painter.paint(
    surface,
    {
      glyph(show, index, pen, along) {
        const [x, y] = [along * pen[0] + pen[4], along * pen[1] + pen[5]];
        for (const target of targets.near(x, y) ?? []) {
          const candidate = {
            show,
            index,
            distance: Math.hypot(target.x - x, target.y - y),
            box: boxOfGlyph(show, index, pen, along, target),
            pictures: pictures.length,
          };
          if (!candidates.get(target)?.push(candidate)) candidates.set(target, [candidate]);
        }
      },
      picture: (object, state) => pictures.push({ object, state }),
      mark(owner, operation) {
        if (hasNumber(operation)) plan.editsOf(owner).marks.set(operation.from, operation);
      },
    },
    depth,
  );

  const changed: Box[] = [];
  const blanked = new Map<(typeof pictures)[number], Set<Box>>();
  for (const [target, all] of candidates) {
    for (const { show, index, box, pictures: earlier } of strokesOf(all)) {
      plan.swap(show, index, target.text);
      changed.push(box);
      // A searchable scan has its text unseen over the picture, or hidden under it.
      const showing = pictures.filter(
        ({ object, state }, order) =>
          covers(state.matrix, box) &&
          (isInvisible(show.state) ||
            (order >= earlier && isOpaque(objects, object, state) && covers(state.matrix, centreOf(box)))),
      );
      for (const picture of showing)
        for (const word of target.words)
          blanked.set(picture, (blanked.get(picture) ?? new Set<Box>()).add(word));
    }
  }
  for (const [{ object, state }, words] of blanked) {
    if (!object) return undefined;
    for (const word of words) plan.blank(object, state.matrix, word);
    changed.push(...Array.from(words, grown));
  }
  return changed;
}

/** The nearest glyph, and the same one wherever it is drawn again to make it bold. A space may start at the same place. */
function strokesOf(all: readonly Candidate[]): Candidate[] {
  const codeOf = ({ show, index }: Candidate): string | number | undefined => show.items[index];
  const rank = (each: Candidate): number =>
    each.distance + Number(each.show.state.font?.widths.get(String(codeOf(each))) === 0) * 0.01;
  const nearest = all.reduce((best, each) => (rank(each) < rank(best) ? each : best));
  return all.filter(
    (each) =>
      each === nearest ||
      (codeOf(each) === codeOf(nearest) && each.show !== nearest.show) ||
      (each.distance < 0.01 && rank(each) === rank(nearest)),
  );
}

function boxOfGlyph(
  { state, items }: Show,
  index: number,
  pen: Matrix,
  along: number,
  { near }: Target,
): Box {
  const [from, to] = [along, along + advanceOf(items[index]!, state) * state.stretch].map((x) =>
    transform([x, 0], pen),
  ) as [Point, Point];
  // In the text's own directions, with the size that PDFium found for it.
  const unit = ((near * 5) / (Math.hypot(pen[2], pen[3]) || 1)) * Math.sign(state.size);
  const up =
    (times: number) =>
    ([x, y]: Point): Point => [x + pen[2] * unit * times, y + pen[3] * unit * times];
  const { left, right, bottom, top } = boxAround(
    [from, to].flatMap((point) => [up(1)(point), up(state.font?.isType3 ? -1 : -0.3)(point)]),
  );
  return { left: left - near / 2, right: right + near / 2, bottom: bottom - near / 2, top: top + near / 2 };
}

function covers(picture: Matrix, box: Box): boolean {
  const own = boxAround(cornersOf(box).map((corner) => transform(corner, invert(picture))));
  return own.right > 0 && own.left < 1 && own.top > 0 && own.bottom < 1;
}

function centreOf({ left, right, bottom, top }: Box): Box {
  return boxAround([[(left + right) / 2, (bottom + top) / 2]]);
}

function isOpaque(objects: Objects, picture: PdfObject | undefined, { opacity }: State): boolean {
  const own = picture?.stream?.dictionary;
  return (
    own !== undefined && opacity === 1 && !['SMask', 'Mask', 'ImageMask'].some((key) => objects.get(own, key))
  );
}
