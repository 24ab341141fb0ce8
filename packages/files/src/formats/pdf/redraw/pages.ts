// Redraws the pages for which removing glyphs is not enough, and finds the objects that the file then no longer needs.
import { FileError } from '../../../error.js';
import type { PlacedPicture } from '../edit/pictures-under.js';
import type { Editing, PageEdit, PdfPlan } from '../edit/plan.js';
import { ocrNumbersOn } from '../edit/ocr-numbers.js';
import { contentStreamOf } from '../edit/content-stream.js';
import { boundsOf, overlap, type Matrix } from '../matrix.js';
import type { PdfObject } from '../objects/objects.js';
import { changed } from '../objects/write.js';
import { withPage } from '../page.js';
import { redrawPage, type RedrawnPage } from './page.js';
import { UsedResources, resourcesOfAnnotations } from './resources.js';

/** Each page that is to be redrawn, with where it has barcodes to paint out. */
export type PagesToRedraw = Map<PageEdit, readonly Matrix[]>;

/** Sets the pages' new values in the plan, and returns the objects to drop. It may add pages to `toRedraw`. */
export async function redrawPages(
  editing: Editing,
  document: number,
  { values, pages, interpreter }: PdfPlan,
  toRedraw: PagesToRedraw,
): Promise<Set<PdfObject>> {
  const { pdfium, objects, meter, step } = editing;
  const resources = new Map<PageEdit, UsedResources>();
  for (const page of pages)
    resources.set(page, await step(() => new UsedResources(objects).addPage(page.object)));
  const placesOf = (page: PageEdit): PlacedPicture[] => {
    const places: PlacedPicture[] = [];
    interpreter.run(
      contentStreamOf(objects, page.object),
      { picture: (object, { ctm }) => places.push({ object, matrix: ctm }) },
      0,
    );
    return places;
  };

  const misplaced: number[] = [];
  for (const [page, barcodes] of toRedraw) {
    const redraw = (edit: PageEdit): Promise<RedrawnPage | 'misplaced'> =>
      step(() =>
        withPage(pdfium, document, page.index, (open) =>
          redrawPage(pdfium, objects, open, { ...edit, barcodes, resources: resources.get(page)! }),
        ),
      );
    let redrawn = await redraw(page);
    if (redrawn === 'misplaced' && meter.readsPictures)
      redrawn = await redraw({ ...page, ocrNumbers: await ocrNumbersOn(editing, document, page) });
    if (redrawn === 'misplaced') {
      misplaced.push(page.index + 1);
      continue;
    }
    values.set(
      page.object,
      changed(values.get(page.object) ?? objects.valueOf(page.object), redrawn.changes),
    );

    // One long picture may be split across pages. Each of them refers to all of it, number included, so they are
    // redrawn too, with no boxes. A page that shows the same part is left as it is.
    const bounds = redrawn.areasInPictures.map((area) => boundsOf(area));
    if (bounds.length === 0) continue;
    for (const { object, matrix } of await step(() => placesOf(page))) {
      if (!object || !bounds.some((box) => overlap(box, boundsOf(matrix)))) continue;
      for (const other of pages.filter(
        (each) => !toRedraw.has(each) && resources.get(each)!.drawn.has(object),
      )) {
        const places = await step(() => placesOf(other));
        if (!places.some((each) => each.object === object && String(each.matrix) === String(matrix)))
          toRedraw.set(other, []);
      }
    }
    // Which part of its picture a pattern shows is not known, so every page that uses the picture is redrawn.
    for (const { object } of page.fills)
      for (const other of pages)
        if (!toRedraw.has(other) && resources.get(other)!.drawn.has(object)) toRedraw.set(other, []);
  }
  if (misplaced.length > 0)
    throw new FileError('unsupported', { format: 'pdf', pages: misplaced, misplaced: true });

  const dropped = new Set([...toRedraw.keys()].flatMap((page) => [...resources.get(page)!.drawn]));
  const kept = pages.filter((page) => !toRedraw.has(page)).map((page) => resources.get(page)!);
  const ofAnnotations = await step(() =>
    resourcesOfAnnotations(
      objects,
      pages.map(({ object }) => object),
    ),
  );
  for (const { reached } of [...kept, ofAnnotations]) for (const object of reached) dropped.delete(object);
  return dropped;
}
