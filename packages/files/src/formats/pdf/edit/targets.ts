// What is to be hidden on a page, as PDFium reads it.
import { swapsOf, type Cover } from '../../../document/cuts.js';
import { addLines } from '../../../document/layout.js';
import type { Word } from '../../../document/lines.js';
import { Paragraphs } from '../../../document/paragraph.js';
import type { Masker } from '../../format.js';
import type { AnnotationWord } from '../annotations.js';
import { directionOf, type PageWord } from '../words.js';
import { boxAround, type Box, type Point } from '../matrix.js';

/** In parts of a font's size: how far off a second, bolding stroke of a glyph may be, and how far a glyph reaches. */
const EM = { near: 0.2, below: 0.35, above: 1.1, beside: 0.25 };
const BAND = 4;

/** A character that is to go. */
export interface Target {
  readonly x: number;
  readonly y: number;
  readonly near: number;
  readonly char: string;
  readonly text: string;
  /** All of the words that its number is in. */
  readonly words: readonly Box[];
}

/** Targets by place. */
export class Targets {
  readonly all: Target[] = [];
  private readonly bands = new Map<number, Target[]>();

  add(target: Target): void {
    this.all.push(target);
    const near = Math.min(target.near, BAND * 8);
    for (let band = Math.floor((target.y - near) / BAND); band * BAND <= target.y + near; band++)
      if (!this.bands.get(band)?.push(target)) this.bands.set(band, [target]);
  }

  near(x: number, y: number): Target[] | undefined {
    const found = this.bands
      .get(Math.floor(y / BAND))
      ?.filter((target) => Math.hypot(target.x - x, target.y - y) <= target.near);
    return found?.length ? found : undefined;
  }
}

export interface PagePlan {
  readonly targets: Targets;
  /** For a number that is spread over annotations: by each one's index, the new text of its characters by theirs. */
  readonly annotations: Map<number, Map<number, string>>;
  /** The characters that must stay. */
  readonly others: string;
}

/** The part of the page that some of a word takes up, with a margin. */
function boxOf({ angle, left, right, baseline, size }: Word): Box {
  const { cos, sin } = directionOf(angle);
  const points = [left - size * EM.beside, right + size * EM.beside].flatMap((along) =>
    [baseline - size * EM.above, baseline + size * EM.below].map((across): Point => [
      along * cos + across * sin,
      along * sin - across * cos,
    ]),
  );
  return boxAround(points);
}

export function planPage(
  words: readonly PageWord[],
  added: readonly AnnotationWord[],
  masker: Masker,
): PagePlan {
  const paragraphs = new Paragraphs();
  addLines([...words, ...added], {}, paragraphs);
  const targets = new Targets();
  const annotations = new Map<number, Map<number, string>>();
  for (const cover of paragraphs.take().paragraphs.flatMap(masker.covers)) {
    const boxes = cover.spans.flatMap(({ run }) => ('origins' in run ? boxOf(run as PageWord) : []));
    for (const { run, at, text } of isInOneAnnotation(cover) ? [] : swapsOf(cover)) {
      const { origins, size, annotation } = run as Partial<PageWord & AnnotationWord>;
      if (annotation !== undefined) {
        const before = added
          .slice(0, added.indexOf(run as AnnotationWord))
          .filter((each) => each.annotation === annotation);
        const index = [...before.map((each) => each.text), run.text.slice(0, at)]
          .join('')
          .replace(/\s/g, '').length;
        annotations.set(
          annotation,
          (annotations.get(annotation) ?? new Map<number, string>()).set(index, text),
        );
      } else if (origins)
        targets.add({
          x: origins[at * 2]!,
          y: origins[at * 2 + 1]!,
          near: size! * EM.near,
          char: run.text.charAt(at),
          text,
          words: boxes,
        });
    }
  }
  return { targets, annotations, others: words.map((word) => charactersToStay(word, targets)).join('') };
}

/** Such a number is masked in the annotation's own strings and appearance. */
function isInOneAnnotation({ spans }: Cover): boolean {
  const owners = new Set(
    spans.flatMap(({ run }) => ('angle' in run ? [(run as Partial<AnnotationWord>).annotation] : [])),
  );
  return owners.size === 1 && !owners.has(undefined);
}

function charactersToStay({ text, origins = [] }: PageWord, targets: Targets): string {
  if (targets.all.length === 0) return text;
  return text.replace(/[^]/g, (char, at: number) =>
    targets.near(origins[at * 2]!, origins[at * 2 + 1]!)?.some((target) => target.char === char) ? '' : char,
  );
}
