import { Boxes } from '../../document/boxes.js';
import { BREAK, MANY_DIGITS, SHORTEST_NUMBER, type Place, type Run } from '../../document/paragraph.js';
import { escapeAttribute, escapeCdata, escapeRemark, escapeText, type XmlEdit } from '../../xml/edits.js';
import type { Attribute, Tag } from '../../xml/tag.js';
import { blankJoins, blankPageCodes } from '../sheet-codes.js';
import type { PartListener, Sink, Use, XmlRun } from './dialect.js';

/** What holds inside an element. An element that changes nothing shares its parent's. */
export interface Scope {
  place: Place;
  /** For the runs in it. */
  marks: Pick<Run, 'hidden' | 'change' | 'part'>;
  /** The open paragraph, if text here belongs to one. */
  runs: XmlRun[] | undefined;
  /** All the runs of the open table cell. */
  cellRuns: XmlRun[] | undefined;
  boxes: Boxes | undefined;
  /** A sheet's cell, which places all that is in it. */
  cell: { readonly line: number; readonly column: number } | undefined;
  /** Edits that go with any change to the text here. */
  alsoEdit: readonly XmlEdit[] | undefined;
}

/** How to treat a text or an attribute that is not part of a paragraph. */
export interface Loose extends Place {
  readonly use: Use;
}

/**
 * Turns all of an XML part into paragraphs: every text, attribute and comment, since a leak is usually where
 * nobody looks. A dialect says which elements join text, and what they mean.
 */
export abstract class XmlText implements PartListener {
  hasText = false;
  protected scope: Scope;
  /** Paragraphs so far. */
  protected line = 0;
  private readonly frames: { name: string; outer: Scope; onClose: ((end: number) => void) | undefined }[] =
    [];

  constructor(
    protected readonly sink: Sink,
    place: Place,
  ) {
    this.scope = {
      place,
      marks: {},
      runs: undefined,
      cellRuns: undefined,
      boxes: undefined,
      cell: undefined,
      alsoEdit: undefined,
    };
  }

  /** Changes the scope, with the methods below, for an element that means something. */
  protected abstract enter(tag: Tag): void;
  protected abstract describeAttribute(tag: Tag, attribute: Attribute): Loose;
  /** `undefined` for text that joins the open paragraph. */
  protected abstract describeText(element: string): Loose | undefined;

  open(tag: Tag): void {
    this.frames.push({ name: tag.name, outer: this.scope, onClose: undefined });
    this.enter(tag);
    for (const attribute of tag.attributes(SHORTEST_NUMBER)) {
      const { value, start, end } = attribute;
      if (MANY_DIGITS.test(value))
        this.addLoose(value, this.describeAttribute(tag, attribute), (text) => ({
          start,
          end,
          xml: escapeAttribute(text),
        }));
    }
  }

  close(_name: string, _start: number, end: number): void {
    const frame = this.frames.pop()!;
    frame.onClose?.(end);
    this.scope = frame.outer;
  }

  text(text: string, start: number, end: number, isCdata: boolean): void {
    const toEdit = (next: string): XmlEdit => ({
      start,
      end,
      xml: isCdata ? escapeCdata(next) : escapeText(next),
    });
    const loose = this.describeText(this.parentName(0));
    if (loose || !this.scope.runs) this.addLoose(text, loose ?? { use: 'text' }, toEdit);
    else {
      this.hasText ||= !this.scope.place.part && text.trim() !== '';
      this.addRun(this.runOf(text, this.useOfRuns(), toEdit));
    }
  }

  remark(text: string, start: number, end: number): void {
    this.addLoose(text, { use: 'name' }, (next) => ({ start, end, xml: escapeRemark(next) }));
  }

  abandon(): void {
    while (this.frames.length > 0) this.close('', 0, 0);
  }

  protected useOfRuns(): Use {
    return 'text';
  }

  /** The element `levels` above the innermost. */
  protected parentName(levels = 1): string {
    return this.frames[this.frames.length - 1 - levels]?.name ?? '';
  }

  /** Until this element closes. */
  protected within(changes: Partial<Scope>): void {
    this.scope = { ...this.scope, ...changes };
  }

  /** What is in this element is somewhere else than the text around it, as a footnote or a text box is. */
  protected apart(place: Place): void {
    this.within({
      place: { ...this.scope.place, ...place },
      runs: undefined,
      cellRuns: undefined,
      alsoEdit: undefined,
    });
  }

  protected mark(marks: Scope['marks']): void {
    this.within({ marks: { ...this.scope.marks, ...marks } });
  }

  protected onClose(action: (end: number) => void): void {
    const frame = this.frames.at(-1)!;
    const earlier = frame.onClose;
    frame.onClose = (end) => {
      earlier?.(end);
      action(end);
    };
  }

  protected startParagraph(): void {
    const runs: XmlRun[] = [];
    const line = ++this.line;
    this.within({ runs });
    const { place, cell, cellRuns } = this.scope;
    this.onClose(() => {
      this.sink.paragraphs.add(runs, place, cell?.line ?? line, cell?.column);
      // More than a few means that the cell is no box.
      if (cellRuns && cellRuns.length < 20) cellRuns.push(...runs.slice(0, 20));
    });
  }

  protected startRow(): void {
    this.within({ boxes: new Boxes(this.sink.paragraphs) });
  }

  protected startCell(): void {
    const cellRuns: XmlRun[] = [];
    const { boxes, place } = this.scope;
    const line = this.line + 1;
    this.within({ cellRuns });
    this.onClose(() => boxes?.add(cellRuns, place, line));
  }

  protected addRun(run: XmlRun = BREAK): void {
    this.scope.runs?.push(run);
  }

  /** Edits that a dialect needs besides those to the text itself. */
  protected editsWithText(): ((text: string) => XmlEdit[]) | undefined {
    return undefined;
  }

  private runOf(text: string, use: Use, toEdit: (text: string) => XmlEdit): XmlRun {
    const { marks, alsoEdit = [] } = this.scope;
    const searched =
      use === 'page-header' ? blankPageCodes(text) : use.endsWith('formula') ? blankJoins(text) : text;
    if (!this.sink.isEditing)
      return { text: searched, hidden: marks.hidden, change: marks.change, part: marks.part };
    const more = this.editsWithText();
    // A formula that only refers to a renamed sheet must stay a formula.
    const also = use === 'text' ? alsoEdit : [];
    const rewrite = (next: string): XmlEdit[] => [toEdit(next), ...also, ...(more?.(next) ?? [])];
    return { ...marks, text: searched, origin: { use, rewrite, ...(searched !== text && { text }) } };
  }

  private addLoose(text: string, { use, ...own }: Loose, toEdit: (text: string) => XmlEdit): void {
    if (text.length < SHORTEST_NUMBER) return;
    const { place, cell } = this.scope;
    const where = { ...place, part: place.part ?? 'other', ...own };
    this.sink.paragraphs.add(
      [this.runOf(text, use, toEdit)],
      where,
      cell?.line ?? (own.part === 'name' ? 1 : Math.max(this.line, 1)),
      cell?.column,
    );
  }
}
