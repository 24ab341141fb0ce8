// The pictures that fill shapes through a tiling pattern (ISO 32000-2, 8.7.3), as Chromium prints a CSS background.
// PDFium draws them, but does not list them among a page's objects.
import { couldShowNumber } from '../../document/pictures.js';
import { contentOf, contentStreamOf, type ContentStream } from './edit/content-stream.js';
import { IDENTITY, matrixOf, multiply, sidesOf, type Matrix } from './matrix.js';
import type { Objects, PdfObject } from './objects/objects.js';
import { operationsIn } from './objects/operations.js';
import { listPages } from './objects/pages.js';
import { DEEPEST, type PagePicture } from './page-objects.js';

export interface Fill extends PagePicture {
  /** The image XObject, or the content stream that has it as an inline image. */
  readonly object: PdfObject;
}

interface Placed extends Omit<Fill, 'shown'> {
  /** To the space of the stream that draws it. */
  readonly matrix: Matrix;
  readonly isInPattern: boolean;
}

/** Each picture at its largest, once for in a pattern and once for outside. */
type Drawn = Map<string, Placed>;

const areaOf = ([a, b, c, d]: Matrix): number => Math.abs(a * d - b * c);

export class PatternPictures {
  /** Left empty for a file that has no such pattern, so that its content is not parsed. */
  private readonly pages: readonly PdfObject[];
  private readonly known = new Map<PdfObject, Drawn>();

  constructor(private readonly objects: Objects) {
    const hasPattern = objects.all.some(({ stream }) => stream?.dictionary.has('PatternType'));
    this.pages = hasPattern ? listPages(objects) : [];
  }

  /** Those of a page that could show a number, at the size of one tile. */
  on(number: number): Fill[] {
    const page = this.pages[number - 1];
    return Array.from(page ? this.drawnBy(contentStreamOf(this.objects, page), 0).values() : [])
      .filter(({ isInPattern }) => isInPattern)
      .map(({ key, object, pixels, matrix }) => {
        const [width, height] = sidesOf(matrix);
        return { key, object, pixels, shown: { width, height } };
      })
      .filter(couldShowNumber);
  }

  private drawnBy(content: ContentStream, depth: number): Drawn {
    const { objects, known } = this;
    const drawn = known.get(content.object) ?? new Map<string, Placed>();
    if (known.has(content.object) || depth > DEEPEST) return drawn;
    // Before it is filled, since a form may draw itself.
    known.set(content.object, drawn);
    const add = (placed: Placed): void => {
      const key = `${placed.key} ${String(placed.isInPattern)}`;
      const old = drawn.get(key);
      if (!old || areaOf(placed.matrix) > areaOf(old.matrix)) drawn.set(key, placed);
    };
    const addResource = (kind: 'XObject' | 'Pattern', name: unknown, outer: Matrix): void => {
      const all = objects.get(content.resources, kind);
      const object = all instanceof Map && typeof name === 'string' ? objects.find(all.get(name)) : undefined;
      const own = object?.stream?.dictionary;
      if (!object || !own) return;
      if (own.has('Width')) {
        const pixels = {
          width: Number(objects.get(own, 'Width')),
          height: Number(objects.get(own, 'Height')),
        };
        add({ key: `#${object.number}`, object, pixels, matrix: outer, isInPattern: false });
        return;
      }
      const toOuter = multiply(matrixOf(objects.list(own.get('Matrix'))), outer);
      for (const each of [
        ...this.drawnBy(contentStreamOf(objects, object, content.resources), depth + 1).values(),
      ]) {
        const isInPattern = each.isInPattern || kind === 'Pattern';
        add({ ...each, matrix: multiply(each.matrix, toOuter), isInPattern });
      }
    };

    const saved: Matrix[] = [];
    let matrix = IDENTITY;
    for (const { operator, operands, from } of operationsIn(contentOf(objects, content))) {
      if (operator === 'q') saved.push(matrix);
      else if (operator === 'Q') matrix = saved.pop() ?? matrix;
      else if (operator === 'cm') matrix = multiply(matrixOf(operands), matrix);
      else if (operator === 'Do') addResource('XObject', operands.at(-1), matrix);
      // A pattern is placed in the stream's own space, whatever the current matrix is.
      else if (operator === 'scn' || operator === 'SCN') addResource('Pattern', operands.at(-1), IDENTITY);
      else if (operator === 'ID') {
        const after = (...names: unknown[]): number =>
          Number(operands[operands.findIndex((each) => names.includes(each)) + 1]);
        const pixels = { width: after('W', 'Width'), height: after('H', 'Height') };
        add({
          key: `#${content.object.number}+${from}`,
          object: content.object,
          pixels,
          matrix,
          isInPattern: false,
        });
      }
    }
    return drawn;
  }
}
