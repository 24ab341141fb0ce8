// Redraws a page as one picture of itself, with its numbers painted out, and its other text over that, invisible.
import { bytesOf } from '../../../input/bytes.js';
import { PageBackground } from '../edit/background.js';
import { markedAsOurs } from '../edit/mask-fonts.js';
import { cannotMask, type PageEdit } from '../edit/plan.js';
import type { Pdfium } from '../pdfium.js';
import { sidesOf, type Matrix } from '../matrix.js';
import type { Objects } from '../objects/objects.js';
import { contentsOf } from '../objects/pages.js';
import type { PdfValue } from '../objects/syntax.js';
import { deflated, dictionary, numerals } from '../objects/write.js';
import { listPageObjects } from '../page-objects.js';
import { areaOfPage } from '../render.js';
import { keepText, readWordsToKeep } from './keep-text.js';
import { missingFonts } from './missing-fonts.js';
import { planBoxes, withOwnPictures } from './plan-boxes.js';
import { pageImageOf } from './picture.js';
import type { UsedResources } from './resources.js';

/** In points: 200 inches. A JPEG could not be much longer. */
const LONGEST_SIDE = 14_400;
/** An estimate of the bytes that a glyphless font takes, and that each of its codes adds. */
const FONT_BYTES = { each: 700, code: 11 };

interface Redrawing extends PageEdit {
  readonly resources: UsedResources;
  readonly barcodes: readonly Matrix[];
}

export interface RedrawnPage {
  /** The entries of the page that change. */
  readonly changes: Readonly<Record<string, PdfValue | undefined>>;
  /** Where a picture of the old page showed a number. */
  readonly areasInPictures: readonly Matrix[];
}

/** `misplaced` if `planBoxes` cannot tell where the page shows a number. */
export function redrawPage(
  pdfium: Pdfium,
  objects: Objects,
  page: number,
  edit: Redrawing,
): RedrawnPage | 'misplaced' {
  const { numbers, removal, resources, barcodes } = edit;
  const userUnit = Math.max(Number(objects.get(objects.valueOf(edit.object), 'UserUnit')) || 1, 1);
  if (Math.max(...sidesOf(areaOfPage(pdfium, page))) * userUnit > LONGEST_SIDE)
    throw cannotMask([edit.index + 1]);
  const missingFontOf = missingFonts(pdfium, objects, resources.fonts);
  const background = new PageBackground(pdfium, page, removal, () => missingFontOf);
  const plan = planBoxes(background, edit);
  if (plan === 'misplaced') return plan;
  const { boxes, shadows, areasInPictures, hasVisibleText } = plan;

  const blackAreas = [
    ...boxes.flatMap(({ area, isPainted }) => (isPainted ? [area] : [])),
    ...withOwnPictures(background, barcodes),
  ];
  const pageObjects = listPageObjects(pdfium, page);
  const words = readWordsToKeep(pdfium, page, pageObjects);
  const redacted = { numbers, glyphs: removal.glyphs, boxes, areas: blackAreas };
  const layer = keepText(pdfium, words, missingFontOf, redacted);
  const place = `q ${numerals(...areaOfPage(pdfium, page))} cm /Page Do Q`;
  const Contents = deflated(bytesOf(`${edit.hasText ? markedAsOurs(place) : place}\n${layer.content}`));
  const Font = layer.allFonts();

  const unrenderable = background.graphics.filter(
    ({ kind, object }) => kind === 'text' && missingFontOf(object),
  );
  const oldObjects = [...contentsOf(objects, objects.valueOf(edit.object)), ...resources.drawn];
  const Page = pageImageOf(
    pdfium,
    objects,
    page,
    { leftOut: unrenderable.map(({ object }) => object), shadows, blackAreas },
    {
      pageObjects,
      streams: oldObjects.flatMap((object) => (object?.stream ? object : [])),
      hasVisibleText,
      isOnlyPictures:
        words.every(({ hidden }) => hidden) && !background.graphics.some(({ kind }) => kind === 'outline'),
      userUnit,
      otherBytes: Contents.bytes.length + Font.size * FONT_BYTES.each + layer.codeCount * FONT_BYTES.code,
    },
  );
  const Resources = dictionary({ XObject: dictionary({ Page }), Font, ExtGState: layer.graphicsStates });
  return {
    changes: { Contents, Resources, Group: undefined, StructParents: undefined },
    areasInPictures: [...areasInPictures, ...barcodes],
  };
}
