// What each object of a PDF becomes.
import { platform } from '#platform';
import { Paragraphs } from '../../../document/paragraph.js';
import { isLarge } from '../../../document/pictures.js';
import { damaged, FileError } from '../../../error.js';
import type { Meter } from '../../../input/meter.js';
import type { Masker } from '../../format.js';
import type { PdfObject } from '../objects/objects.js';
import { listPages } from '../objects/pages.js';
import type { Value } from '../objects/syntax.js';
import { dictionary } from '../objects/write.js';
import { openForm, openOwn, type OpenPdf } from '../open.js';
import { drawPage } from '../page-picture.js';
import { eachPage, hasTextIn, readAdded, readAsDrawn } from '../page.js';
import { fontsOfToday, proofSheet } from '../proof-sheet.js';
import { joinBands, survey } from '../survey.js';
import { appearanceOf, planAppearance, planTexts } from './annotations.js';
import { Fonts } from './fonts.js';
import { DrawingPlan, planSurface } from './glyphs.js';
import { planStream, type InUse } from './holdings.js';
import type { Box } from '../matrix.js';
import type { Operation } from './operations.js';
import { Painter } from './painter.js';
import { onPage, planBlanks } from './pictured.js';
import { blankPicture } from './pictures.js';
import { rewrite } from './rewrite.js';
import type { Strings } from './strings.js';
import { contentOf, surfaceOf, type Surface } from './surface.js';
import { planPage, type PagePlan } from './targets.js';

/** Runs a step that cannot pause. */
export type Step = <Result>(work: () => Result) => Promise<Result>;

export interface Editing extends OpenPdf {
  readonly masker: Masker;
  readonly strings: Strings;
  readonly meter: Meter;
  readonly step: Step;
}

export interface PdfPlan {
  /** The objects that change in more than their strings. */
  readonly values: Map<PdfObject, Value>;
  /** For each page: the characters that must stay, and where it may look different. */
  readonly pages: { readonly others: string; readonly masks: readonly Box[] }[];
}

/** Most pages have no mark with a string, and then need not be followed for one. */
const mayHaveMarks = (content: Uint8Array): boolean =>
  /\/(?!Lang)\w+\s*(?:\(|<(?!<))/.test(platform.latin1(content));

export function cannotMask(pages: readonly number[]): FileError {
  return new FileError('unsupported', { format: 'pdf', pages });
}

export async function planPdf(editing: Editing, document: number, inUse: InUse): Promise<PdfPlan> {
  const { engine, objects, masker, strings, meter, step } = editing;
  const values = new Map<PdfObject, Value>();
  const drawings: PdfObject[] = [];
  for (const object of inUse.streams) {
    await meter.pace();
    const planned = await planStream(objects, object, inUse.files.has(object), strings, masker);
    if (planned === 'drawing') drawings.push(object);
    else if (planned) values.set(object, planned);
  }

  const pageObjects = listPages(objects);
  const pages = await readPages(editing, document, true);
  if (pages.length !== pageObjects.length) throw cannotMask([Math.min(pages.length, pageObjects.length) + 1]);
  // A drawing may be on no page, as a field's appearance or a layer that is turned off is not.
  const proof =
    drawings.length > 0
      ? openOwn(
          engine,
          proofSheet(
            objects,
            drawings.map((object) => ({ object, page: undefined })),
          ),
        )
      : undefined;
  const proofs = proof ? await readPages(editing, proof.document, false) : [];
  proof?.close();

  const anyFonts = proof && dictionary({ Font: fontsOfToday(objects) });
  const surfaces = [
    ...pages.map((page, index) => ({ ...page, surface: surfaceOf(objects, pageObjects[index]!), depth: 0 })),
    ...proofs.map((page, index) => ({
      ...page,
      surface: surfaceOf(objects, drawings[index]!, anyFonts),
      depth: undefined,
    })),
  ];
  const appearances = pages.flatMap(({ annotations }, index) =>
    Array.from(annotations).flatMap(([at, swaps]) => {
      const surface = appearanceOf(
        objects,
        objects.list(objects.get(objects.valueOf(pageObjects[index]!), 'Annots'))[at],
      );
      return surface ? { surface, swaps } : [];
    }),
  );
  const fonts = new Fonts(objects);
  const painter = new Painter(objects, fonts);
  // Once to learn which glyphs there are to measure, and then again with their widths.
  const meet = (surface: Surface, depth: number | undefined): Promise<void> =>
    step(() => {
      painter.paint(surface, {}, depth);
    });
  for (const { surface, targets, depth } of surfaces) if (targets.all.length > 0) await meet(surface, depth);
  for (const { surface } of appearances) await meet(surface, 0);
  await step(() => {
    fonts.measure(engine);
  });

  const plan = new DrawingPlan();
  const hasNumber = ({ operands }: Operation): boolean => strings.hasNumber([...operands]);
  const masks: Box[][] = [];
  for (const { surface, targets, depth, pictured } of surfaces) {
    const own =
      targets.all.length > 0 || mayHaveMarks(contentOf(objects, surface))
        ? await step(() => planSurface(surface, targets, depth, { objects, painter, plan, hasNumber }))
        : [];
    const blanks = pictured.length > 0 ? await step(() => planBlanks(surface, pictured, painter, plan)) : [];
    if (!own || !blanks) throw cannotMask([masks.length + 1]);
    masks.push([...own, ...blanks]);
  }
  for (const { surface, swaps } of appearances) planAppearance(surface, swaps, painter, plan);

  for (const [object, edits] of plan.surfaces)
    values.set(object, await step(() => rewrite(objects, edits, (value) => strings.mask(value))));
  for (const [picture, boxes] of plan.pictures) {
    if (!meter.readsPictures) masker.warn('pictures');
    for (const [object, stream] of await step(() =>
      blankPicture(engine, objects, picture, boxes, meter.limits),
    ))
      values.set(object, stream);
  }
  pages.forEach(({ annotations }, index) => {
    for (const [at, swaps] of annotations) planTexts(objects, pageObjects[index]!, at, swaps, values);
  });
  return { values, pages: pages.map(({ others }, index) => ({ others, masks: masks[index]! })) };
}

/** With where its pictures show numbers. */
type ReadPage = PagePlan & { readonly pictured: Box[] };

async function readPages(
  { engine, masker, meter, step }: Editing,
  document: number,
  areOwnPages: boolean,
): Promise<ReadPage[]> {
  const { form, close } = openForm(engine, document);
  const plans: ReadPage[] = [];
  const pages = eachPage(engine, document);
  for (let next = await step(() => pages.next()); !next.done; next = await step(() => pages.next())) {
    const { page, number } = next.value;
    if (!page) throw damaged(`page ${number} cannot be opened`);
    const { plan, pixels } = await step(() => {
      const own = survey(engine, page);
      const words = readAsDrawn(engine, page, own, true);
      const added = areOwnPages ? readAdded(engine, { document, form, page, number }, new Paragraphs()) : [];
      const hasText = !meter.readsPictures || hasTextIn(engine, page, own, words);
      const isDrawn = meter.readsPictures && areOwnPages && (!hasText || joinBands(own.images).some(isLarge));
      return {
        plan: planPage(words, added, masker),
        pixels: isDrawn && drawPage(engine, page, hasText, meter.limits),
      };
    });
    const pictured = pixels
      ? (await masker.inPixels(pixels)).map((area) => onPage(engine, page, pixels, area))
      : [];
    plans.push({ ...plan, pictured });
  }
  close();
  return plans;
}
