// What a page shows under and around a number, besides its text.
import type { Engine } from '../engine.js';
import { boundsOf, contains, invert, overlap } from '../matrix.js';
import { areaOfPage, render, without, type Pixels, type View } from '../render.js';
import type { FindMissingFont } from '../redraw/missing-fonts.js';
import { readWords } from '../words.js';
import type { Cuts } from './glyphs.js';
import { changesIn, CONTRAST, CORE, countOf, drawBox, hasInk, inkIn, viewOf } from './ink.js';
import type { PageNumber } from './numbers.js';
import { listShapes, type Shape } from './shapes.js';
import { areaOf, NEAR, type Margins, type TextBox } from './text-box.js';

/** In ems: the heights of a digit's outline, or of a line's. */
const OUTLINE = { least: 0.4, most: 1.4 };
/** The smallest print has this many pixels of ink in a number, at a pixel and a half a point. */
const PAGE = { pixels: 1200, fewestMarks: 30 };

export class Ground {
  readonly shapes: readonly Shape[];
  private readonly texts: number[];
  private isInked: boolean | undefined;

  constructor(
    private readonly engine: Engine,
    private readonly page: number,
    private readonly cuts: Cuts,
    private readonly findFonts: () => FindMissingFont,
  ) {
    this.shapes = listShapes(engine, page);
    this.texts = this.shapes.filter(({ kind }) => kind === 'text').map(({ object }) => object);
  }

  /** With no text, and without `others`. */
  render(view: View, others: readonly number[] = []): Pixels {
    const { engine, page, texts } = this;
    return without(engine, [...texts, ...others], () => render(engine, page, view));
  }

  draw(box: TextBox, margins?: Margins, others?: readonly number[]): Pixels {
    return this.render(viewOf(box, margins), others);
  }

  hasInkUnder({ digits }: PageNumber, kind: keyof typeof CONTRAST, others?: readonly number[]): boolean {
    return digits.some((box) => hasInk(this.draw(box, undefined, others), CONTRAST[kind]));
  }

  /** Whether its own glyphs show, as a searchable scan's do not. */
  isSeen(number: PageNumber): boolean {
    const { engine, page } = this;
    const { digits } = number;
    // The text of a line near it may show where its own does not.
    if (this.isInvisible(number)) return false;
    if (digits.some((box) => changesIn(drawBox(engine, page, box), this.draw(box)).includes(1))) return true;
    // In a font that PDFium cannot draw, it is taken to show unless a picture is drawn over it.
    const [x, y] = number.origins.at(-1)!;
    const glyph = readWords(engine, page, true)
      .flatMap(({ glyphs = [] }) => glyphs)
      .find((each) => Math.hypot(each.x - x, each.y - y) < 0.01);
    if (!glyph || !this.findFonts()(glyph.object)) return false;
    const later = this.shapes.slice(this.shapes.findIndex(({ object }) => object === glyph.object));
    return !this.shapesAt(digits, CORE).some((shape) => shape.kind === 'picture' && later.includes(shape));
  }

  /** Whether it is text that only stands for what a picture or outlines show, here or in some other place. */
  mayBeElsewhere(number: PageNumber): boolean {
    const hasPicture = this.shapesAt(number.digits, CORE).some(({ kind }) => kind === 'picture');
    return (hasPicture ? !this.isSeen(number) : this.isInvisible(number)) && this.hasInkAnywhere();
  }

  /** Paths of a glyph's height at its digits. They may be covered, or have the colour of the ground. */
  hasOutlinesAt({ digits }: PageNumber): boolean {
    return digits.some((digit) =>
      this.shapesAt([digit], NEAR).some(({ kind, box }) => {
        const { bottom, top } = boundsOf(invert(digit.matrix), box);
        return kind === 'outline' && top - bottom >= OUTLINE.least && top - bottom <= OUTLINE.most;
      }),
    );
  }

  shapesAt(boxes: readonly TextBox[], margins: Margins): Shape[] {
    const bounds = boxes.map((box) => boundsOf(areaOf(box, margins)));
    return this.shapes.filter(({ box }) => bounds.some((each) => overlap(each, box)));
  }

  private isInvisible({ isHidden, digits }: PageNumber): boolean {
    const areas = digits.map((box) => areaOf(box, { ...CORE, before: 0.1, below: 0.1 }));
    const own = this.cuts.glyphs.filter(({ origin }) => areas.some((area) => contains(area, origin)));
    return own.length > 0 ? own.every(({ isInvisible }) => isInvisible) : isHidden;
  }

  private hasInkAnywhere(): boolean {
    if (!this.shapes.some(({ kind }) => kind === 'picture' || kind === 'outline')) return false;
    const area = areaOfPage(this.engine, this.page);
    const draw = (): Pixels => this.render({ area, width: PAGE.pixels, height: PAGE.pixels, channels: 1 });
    return (this.isInked ??= countOf(inkIn(draw(), CONTRAST.print).marks) >= PAGE.fewestMarks);
  }
}
