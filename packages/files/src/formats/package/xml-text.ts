import { boxContent, CellBoxes } from '../../document/boxes.js';
import {
  BREAK,
  DIGIT,
  NUMBER_LIKE,
  SHORTEST_NUMBER,
  type Place,
  type Run,
} from '../../document/paragraph.js';
import type { Size } from '../../document/pictures.js';
import type { XmlEdit } from '../../xml/edits.js';
import type { Attribute, Tag } from '../../xml/tag.js';
import { blankJoins, blankPageCodes } from '../sheet-codes.js';
import type { TextUse } from '../replacement-formatter.js';
import type { PartListener, TextSink } from './package-format.js';
import type { Origin, XmlRun } from './origin.js';

/** The state inside an element. An element that changes nothing shares its parent's. */
interface ElementScope {
  place: Place;
  /** For the runs in it. */
  marks: Pick<Run, 'hidden' | 'change' | 'part' | 'isCode'>;
  /** The open paragraph, if text here belongs to one. */
  runs: XmlRun[] | undefined;
  /** What the open table cell shows, as far as it could be a box. */
  cellRuns: XmlRun[] | undefined;
  boxes: CellBoxes | undefined;
  /** The open cell of a sheet, which gives its line and column to all that is in it. */
  cell: { readonly line: number; readonly column: number } | undefined;
  /** The size on the page of a picture here. */
  shown?: Size | undefined;
  /** Edits that go with any change to the text here. */
  alsoEdit: readonly XmlEdit[] | undefined;
}

/** A text, where the XML has it, and how another is written there. */
interface Stored extends Pick<Origin, 'start' | 'end' | 'escape'> {
  readonly text: string;
}

/** How to treat a text or an attribute that is not part of a paragraph. */
export interface StandaloneText extends Place {
  readonly use: TextUse;
}

/**
 * Turns all of an XML part into paragraphs: every text, attribute and comment, since a leak is usually where
 * nobody looks. A subclass says which elements join text, and what they mean.
 */
export abstract class XmlText implements PartListener {
  protected scope: ElementScope;
  /** Paragraphs so far. */
  protected line = 0;
  private readonly frames: {
    name: string;
    outer: ElementScope;
    onClose: ((end: number) => void) | undefined;
  }[] = [];

  constructor(
    protected readonly sink: TextSink,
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
  protected abstract describeAttribute(tag: Tag, attribute: Attribute): StandaloneText;
  /** `undefined` for text that joins the open paragraph. */
  protected abstract describeText(element: string): StandaloneText | undefined;

  open(tag: Tag): void {
    this.frames.push({ name: tag.name, outer: this.scope, onClose: undefined });
    this.sink.places?.pass(tag.start);
    this.enter(tag);
    for (const attribute of tag.attributes(SHORTEST_NUMBER, this.sink.isEditing ? DIGIT : NUMBER_LIKE)) {
      const { value, start, end } = attribute;
      this.addStandalone(
        { text: value, start, end, escape: 'attribute' },
        this.describeAttribute(tag, attribute),
      );
    }
  }

  close(_name: string, _start: number, end: number): void {
    const frame = this.frames.pop()!;
    frame.onClose?.(end);
    // In OOXML and in ODF. A Set would have to hash every element's name.
    if (frame.name === 'tbl' || frame.name === 'table') this.sink.paragraphs.endTable();
    this.scope = frame.outer;
  }

  text(text: string, start: number, end: number, isCdata: boolean): void {
    const stored: Stored = { text, start, end, escape: isCdata ? 'cdata' : 'text' };
    const element = this.parentName(0);
    const standalone = this.describeText(element);
    if (!standalone && this.scope.runs) this.addRun(this.runOf(stored, this.useOfRuns()));
    else if (text.length >= SHORTEST_NUMBER && !this.sink.embedded?.addText(element, text, this.scope.shown))
      this.addStandalone(stored, standalone ?? { use: 'text' });
  }

  comment(text: string, start: number, end: number): void {
    this.addStandalone({ text, start, end, escape: 'comment' }, { use: 'name' });
  }

  abandon(): void {
    while (this.frames.length > 0) this.close('', 0, 0);
  }

  protected useOfRuns(): TextUse {
    return 'text';
  }

  /** The element `levels` above the innermost. */
  protected parentName(levels = 1): string {
    return this.frames[this.frames.length - 1 - levels]?.name ?? '';
  }

  /** Changes the scope until this element closes. */
  protected within(changes: Partial<ElementScope>): void {
    this.scope = { ...this.scope, ...changes };
  }

  /** Keeps this element's text out of the paragraph around it, as for a footnote or a text box. */
  protected detach(place: Place): void {
    this.within({
      place: { ...this.scope.place, ...place },
      runs: undefined,
      cellRuns: undefined,
      alsoEdit: undefined,
    });
  }

  protected mark(marks: ElementScope['marks']): void {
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
      if (cellRuns && cellRuns.length < 2) cellRuns.push(...boxContent(runs));
    });
  }

  protected startRow(): void {
    const boxes = new CellBoxes(this.sink.paragraphs);
    this.within({ boxes });
    this.onClose(() => {
      boxes.end();
    });
  }

  protected startCell(): void {
    const cellRuns: XmlRun[] = [];
    const { boxes, place, cellRuns: outer } = this.scope;
    const line = this.line + 1;
    this.within({ cellRuns });
    this.onClose(() => {
      boxes?.add(cellRuns, place, line);
      // A cell also shows what the tables inside it do.
      if (outer && outer.length < 2) outer.push(...cellRuns);
    });
  }

  protected addRun(run: XmlRun = BREAK): void {
    this.scope.runs?.push(run);
  }

  /** Where the open element would need `xml:space`. */
  protected placeForSpace(): number | undefined {
    return undefined;
  }

  private runOf({ text, start, end, escape }: Stored, use: TextUse): XmlRun {
    const written = this.sink.places?.written(start, end);
    const { marks, alsoEdit } = this.scope;
    const searched =
      use === 'page-header' ? blankPageCodes(text) : use.endsWith('formula') ? blankJoins(text) : text;
    const { hidden, change, part, isCode } = marks;
    if (!this.sink.isEditing) return { text: searched, hidden, change, part, isCode, written };
    // A formula that only refers to a renamed sheet must stay a formula.
    const also = use === 'text' ? alsoEdit : undefined;
    const origin = {
      use,
      start,
      end,
      escape,
      also,
      spaceAt: this.placeForSpace(),
      text: searched === text ? undefined : text,
    };
    return { text: searched, hidden, change, part, isCode, written, origin };
  }

  private addStandalone(stored: Stored, { use, ...own }: StandaloneText): void {
    if (stored.text.length < SHORTEST_NUMBER) return;
    const { place, cell } = this.scope;
    const where = { ...place, part: place.part ?? 'other', ...own };
    this.sink.paragraphs.add(
      [this.runOf(stored, use)],
      where,
      cell?.line ?? (own.part === 'name' ? 1 : Math.max(this.line, 1)),
      cell?.column,
    );
  }
}
