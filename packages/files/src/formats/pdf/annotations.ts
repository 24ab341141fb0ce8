// Annotations (ISO 32000-2, 12.5): notes, links and form fields. What they show becomes words of the page, since a
// form may have a separate field for each digit of a number.
import type { Word } from '../../document/lines.js';
import type { Paragraphs, Run } from '../../document/paragraph.js';
import type { Pdfium } from './pdfium.js';
import { targetOf } from './extras.js';
import { directionOf, type Direction } from './words.js';

/** PDFium's FPDF_ANNOT_ constants. `text` is a sticky note, and `widget` shows a form field. */
const SUBTYPE = { text: 1, link: 2, freeText: 3, popup: 16, fileAttachment: 17, widget: 20 };
/** Check boxes and radio buttons draw their marks with a font of symbols. */
const FORMFIELD = { checkBox: 2, radioButton: 3 };
const FIELDS_WITH_MARKS = [FORMFIELD.checkBox, FORMFIELD.radioButton];
/** ISO 32000-2, 12.5.3. */
const FLAG = { hidden: 2, noView: 32 };
const NORMAL_APPEARANCE = 0;
/** What PDFium gives as the size of an empty appearance stream: one UTF-16 terminator. */
const EMPTY_APPEARANCE = 2;
const USUAL_FONT_SIZE = 12;

export interface OpenPage {
  readonly document: number;
  /** 0 if the document has no form. */
  readonly form: number;
  readonly page: number;
  /** From 1. */
  readonly number: number;
}

/** An annotation that shows text. */
interface TextAnnotation extends Pick<Run, 'part' | 'hidden'> {
  /** Its position in the page's Annots array. */
  readonly index: number;
  /** Left, top, right and bottom. */
  readonly rectangle: readonly number[];
  /** A field's value, or what a note says. */
  readonly text: string;
  /** Its text is to be read from its appearance stream (ISO 32000-2, 12.5.5), by flattening the page. */
  readonly isDrawn: boolean;
}

/** Adds each annotation's own text, and hides those whose appearance is not needed. */
export function readAnnotations(
  pdfium: Pdfium,
  { document, form, page, number }: OpenPage,
  paragraphs: Paragraphs,
): TextAnnotation[] {
  const { api } = pdfium;
  const withText: TextAnnotation[] = [];
  for (let index = 0, count = api.FPDFPage_GetAnnotCount(page); index < count; index++) {
    const annotation = api.FPDFPage_GetAnnot(page, index);
    const type = api.FPDFAnnot_GetSubtype(annotation);
    const isField = type === SUBTYPE.widget;
    const part = isField ? 'field' : type === SUBTYPE.link ? 'link' : 'comment';
    const hidden = (api.FPDFAnnot_GetFlags(annotation) & (FLAG.hidden | FLAG.noView)) !== 0;
    const add = (text: string, isDuplicate: boolean): void => {
      paragraphs.addText(text, { page: number, part, hidden, isDuplicate });
    };
    const valueOf = (key: string): string =>
      pdfium.text((buffer, size) => api.FPDFAnnot_GetStringValue(annotation, key, buffer, size));

    const contents = valueOf('Contents');
    add(contents, type === SUBTYPE.popup || type === SUBTYPE.link || type === SUBTYPE.freeText);
    for (const key of ['T', 'TU', 'Subj', 'RC', 'V', 'DV']) add(valueOf(key), true);
    if (type === SUBTYPE.link)
      add(targetOf(pdfium, document, api.FPDFLink_GetAction(api.FPDFAnnot_GetLink(annotation))), false);

    const isMark =
      isField && form !== 0 && FIELDS_WITH_MARKS.includes(api.FPDFAnnot_GetFormFieldType(form, annotation));
    const showsText =
      !isMark && ![SUBTYPE.text, SUBTYPE.link, SUBTYPE.popup, SUBTYPE.fileAttachment].includes(type);
    const value = !isField
      ? ''
      : (form &&
          pdfium.text((buffer, size) => api.FPDFAnnot_GetFormFieldValue(form, annotation, buffer, size))) ||
        valueOf('V');
    // A field's appearance may be older than its value.
    const isDrawn =
      showsText &&
      value.trim() === '' &&
      api.FPDFAnnot_GetAP(annotation, NORMAL_APPEARANCE, 0, 0) > EMPTY_APPEARANCE;
    api.FPDFAnnot_SetFlags(annotation, isDrawn ? 0 : FLAG.hidden);
    if (showsText && api.FPDFAnnot_GetRect(annotation, pdfium.scratch))
      withText.push({
        index,
        part,
        hidden,
        rectangle: pdfium.floats(4),
        text: type === SUBTYPE.freeText ? contents : value,
        isDrawn,
      });
    else if (!isMark) add(value, false);
    api.FPDFPage_CloseAnnot(annotation);
  }
  return withText;
}

export interface AnnotationWord extends Word {
  /** The index of the annotation that shows it. */
  readonly annotation: number | undefined;
}

function boundsOf(
  { rectangle: [x0 = 0, y0 = 0, x1 = 0, y1 = 0] }: TextAnnotation,
  { cos, sin }: Direction,
): Record<'left' | 'right' | 'top' | 'bottom', number> {
  const along = [x0 * cos + y0 * sin, x1 * cos + y1 * sin];
  const across = [x0 * sin - y0 * cos, x1 * sin - y1 * cos];
  return {
    left: Math.min(...along),
    right: Math.max(...along),
    top: Math.min(...across),
    bottom: Math.max(...across),
  };
}

/** The words that the appearances drew, and a word for each annotation that has text and drew none. */
export function wordsOfAnnotations(
  withText: readonly TextAnnotation[],
  drawn: readonly Word[],
  degrees: number,
): AnnotationWord[] {
  const undrawn = new Set(withText);
  const candidates = withText.filter(({ isDrawn }) => isDrawn);
  const words = drawn.map((word): AnnotationWord => {
    const [middle, direction] = [(word.left + word.right) / 2, directionOf(word.angle)];
    const owner = candidates.find((each) => {
      const { left, right, top, bottom } = boundsOf(each, direction);
      return middle >= left && middle <= right && word.baseline >= top && word.baseline <= bottom;
    });
    if (owner) undrawn.delete(owner);
    return {
      ...word,
      annotation: owner?.index,
      part: owner?.part ?? 'comment',
      hidden: owner?.hidden === true || word.hidden,
    };
  });
  const direction = directionOf(degrees);
  for (const annotation of undrawn) {
    const { part, hidden, text } = annotation;
    const { left, right, top, bottom } = boundsOf(annotation, direction);
    const size = Math.min(bottom - top, USUAL_FONT_SIZE) || USUAL_FONT_SIZE;
    // A little narrower than its box, so that two boxes that touch have a narrow gap between them.
    const margin = size / 16;
    if (text.trim() === '') continue;
    words.push({
      text: text.trim().replace(/\s*[\r\n]\s*/g, '\t'),
      part,
      hidden,
      angle: direction.angle,
      left: left + margin,
      right: right - margin,
      baseline: (top + bottom) / 2 + size / 3,
      size,
      hasSpace: false,
      annotation: annotation.index,
    });
  }
  return words;
}
