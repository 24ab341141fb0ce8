// Which of a redrawn page's characters go into its text layer, and how.
import { EM } from '../../../document/lines.js';
import { DIGIT } from '../../../document/paragraph.js';
import { isBarcodeFont } from '../barcode-views.js';
import type { RemovedGlyph } from '../edit/glyphs.js';
import { widthAt, type PageNumber } from '../edit/numbers.js';
import { MIDDLE } from '../edit/text-box.js';
import type { Pdfium } from '../pdfium.js';
import { contains, transform, type Matrix, type PdfPoint } from '../matrix.js';
import { PdfString, decodeTextString } from '../objects/syntax.js';
import { readAsDrawn } from '../page.js';
import { ACTUAL_TEXT, type PageObjects } from '../page-objects.js';
import { directionOf, isDrawnAgain, type Glyph, type PageWord } from '../words.js';
import type { FindMissingFont } from './missing-fonts.js';
import type { PlannedBox } from './plan-boxes.js';
import { TextLayer, type PlacedCharacter } from './text-layer.js';

/** In ems: the width of a space that was drawn. */
const SPACE = 0.25;

interface Redacted {
  readonly numbers: readonly PageNumber[];
  readonly glyphs: readonly RemovedGlyph[];
  readonly boxes: readonly PlannedBox[];
  /** All that is painted. */
  readonly areas: readonly Matrix[];
}

/**
 * ActualText (ISO 32000-1, 14.9.4) says what a ligature or a variant of a character stands for, so it is used. If it
 * has digits it may be a number's, and the glyphs are read instead.
 */
export function readWordsToKeep(pdfium: Pdfium, page: number, pageObjects: PageObjects): PageWord[] {
  const withDigits = pageObjects.actualTexts.filter(({ mark }) =>
    DIGIT.test(decodeTextString(new PdfString(pdfium.parameter(mark, ACTUAL_TEXT)))),
  );
  return readAsDrawn(pdfium, page, { ...pageObjects, actualTexts: withDigits }, true);
}

export function keepText(
  pdfium: Pdfium,
  words: readonly PageWord[],
  missingFontOf: FindMissingFont,
  { numbers, glyphs: removedGlyphs, boxes, areas }: Redacted,
): TextLayer {
  const layer = new TextLayer();
  const keyOf = (point: PdfPoint): string => point.map((value) => value.toFixed(1)).join();
  const owners = new Map<string, PageNumber | undefined>([
    ...removedGlyphs.map(({ origin }) => [keyOf(origin), undefined] as const),
    ...numbers.flatMap((number) => number.origins.map((origin) => [keyOf(origin), number] as const)),
  ]);
  const unlabelled = new Set(boxes);
  const addLabels = (isDue: (box: PlannedBox) => boolean): void => {
    for (const box of unlabelled)
      if (isDue(box) && unlabelled.delete(box)) layer.addLabel(box, box.isPainted);
  };
  /** Under a black box, a scan's text may be the number misread, and a barcode font's may be the number encoded. */
  const isPaintedOut = ({ char, matrix, width }: PlacedCharacter, { object }: Glyph): boolean =>
    areas.some((area) => contains(area, transform([width / 2, MIDDLE], matrix))) &&
    (DIGIT.test(char) || isBarcodeFont(pdfium, pdfium.direct.FPDFTextObj_GetFont(object)));

  const repeats = findRepeats(words, ({ x, y }) => owners.has(keyOf([x, y])));
  words.forEach((word, index) => {
    const run: PlacedCharacter[] = [];
    const endRun = (): void => {
      if (run.length > 0) layer.addInvisible(run.splice(0));
    };
    const isVertical = [words[index - 1], words[index + 1]].some((other) => isStacked(word, other));
    const whole = withWholeLigature(word, words[index + 1]);
    word.glyphs?.forEach((glyph, at) => {
      const character = characterOf(whole, at, isVertical);
      const key = keyOf([glyph.x, glyph.y]);
      const missing = word.hidden ? undefined : missingFontOf(glyph.object);
      if (owners.has(key) || isPaintedOut(character, glyph)) {
        endRun();
        addLabels(({ number }) => number !== undefined && number === owners.get(key));
      } else if (missing) {
        endRun();
        layer.addVisible(character, missing, colourOf(pdfium, glyph.object));
      } else if (repeats.has(glyph)) endRun();
      else run.push(character);
    });
    if (word.hasSpace && run.length > 0 && !isVertical) run.push({ ...run[0]!, char: ' ', width: SPACE });
    endRun();
  });
  addLabels(() => true);
  return layer;
}

/** The glyphs that draw a character again, as its outline or to make it bold. A number's own glyphs come first. */
function findRepeats(words: readonly PageWord[], isOfNumber: (glyph: Glyph) => boolean): Set<Glyph> {
  const all = words.flatMap((word) => (word.glyphs ?? []).map((glyph, at) => ({ word, glyph, at })));
  const [kept, repeats] = [new Map<string, Glyph[]>(), new Set<Glyph>()];
  for (const { word, glyph, at } of [...all.filter(({ glyph }) => isOfNumber(glyph)), ...all]) {
    const { cos, sin } = directionOf(word.angle);
    const isRepeatOf = (other: Glyph): boolean => {
      const [x, y] = [(glyph.x - other.x) / word.size, (glyph.y - other.y) / word.size];
      // A ligature's first letter has no width of its own.
      const width = Math.max(widthAt(word, at) / word.size, EM.space);
      return other.object !== glyph.object && isDrawnAgain(x * cos + y * sin, x * sin - y * cos, width);
    };
    const key = `${glyph.char} ${word.angle} ${Math.round(word.size)}`;
    if (kept.get(key)?.some(isRepeatOf)) repeats.add(glyph);
    else if (!kept.get(key)?.push(glyph)) kept.set(key, [glyph]);
  }
  return repeats;
}

/** PDFium may give a ligature, whose letters share a place, too little width, and so end its word there. */
function withWholeLigature(word: PageWord, next: PageWord | undefined): PageWord {
  const { text, angle, baseline, right, size, hasSpace } = word;
  const isCut =
    text.length > 1 &&
    widthAt(word, text.length - 2) === 0 &&
    !hasSpace &&
    next?.angle === angle &&
    Math.abs(next.baseline - baseline) < size * EM.touch &&
    Math.abs(next.left - right) < size * EM.space;
  return isCut ? { ...word, right: next.left } : word;
}

function characterOf(word: PageWord, at: number, isVertical: boolean): PlacedCharacter {
  const { char, x, y } = word.glyphs![at]!;
  const { cos, sin } = directionOf(word.angle);
  const size = word.size || 1;
  const matrix: Matrix = [cos * size, sin * size, -sin * size, cos * size, x, y];
  return { char, matrix, width: widthAt(word, at) / size, isVertical };
}

/** One text object has several lines only if its font runs downwards. */
function isStacked(word: PageWord, other: PageWord | undefined): boolean {
  return (
    word.text.length === 1 &&
    other?.glyphs?.[0]?.object === word.glyphs?.[0]?.object &&
    Math.abs(other!.baseline - word.baseline) > word.size / 2
  );
}

/** Red, green, blue and opacity, from 0 to 1. */
function colourOf({ api, scratch, memory }: Pdfium, object: number): number[] {
  if (!api.FPDFPageObj_GetFillColor(object, scratch, scratch + 4, scratch + 8, scratch + 12))
    return [0, 0, 0, 1];
  return Array.from(new Uint32Array(memory.buffer, scratch, 4), (value) => value / 0xff);
}
