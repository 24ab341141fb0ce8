import { Boxes } from '../../document/boxes.js';
import { SHORTEST_NUMBER, type Place } from '../../document/paragraph.js';
import type { Limits } from '../../limits.js';
import { escapeText, type XmlEdit } from '../../xml/edits.js';
import type { Tag } from '../../xml/tag.js';
import type { Origin, Sink, XmlRun } from '../package/dialect.js';
import { CellCursor } from './cells.js';
import { OoxmlText, type Shared } from './text.js';

export interface SharedWithSheets extends Shared {
  strings: readonly string[];
  /** The calculation chain then lists a cell that has no formula. */
  hasDroppedFormula: boolean;
}

/** The attributes that describe a cell's old value: its type, and the metadata of a dynamic array. */
const VALUE_ATTRIBUTES = /\s+(?:t|cm|vm)\s*=\s*(["']).*?\1/g;

const isHidden = (tag: Tag): boolean => ['1', 'true'].includes(tag.attribute('hidden') ?? '');

/** A worksheet: its cells with their places, and the rest as any other part. */
export class SheetText extends OoxmlText {
  private readonly cursor: CellCursor;
  private readonly boxes: Boxes;
  private readonly hiddenPlace: Place;
  private readonly hiddenColumns: Uint8Array;
  private isRowHidden = false;
  /** For each shared formula, the edits that take it out of the cells which borrow it. */
  private readonly borrowers = new Map<string, XmlEdit[]>();
  /** Of the open cell, when editing. */
  private written = { start: 0, tag: '', prefix: '', lent: [] as XmlEdit[] };

  constructor(
    sink: Sink,
    private readonly place: Place,
    private readonly book: SharedWithSheets,
    partName: string,
    limits: Limits,
  ) {
    super(sink, place, book, partName);
    this.cursor = new CellCursor(book.strings, limits);
    this.boxes = new Boxes(sink.paragraphs);
    this.hiddenPlace = { ...place, hidden: true };
    this.hiddenColumns = new Uint8Array(2 ** 14 + 1);
  }

  protected override enter(tag: Tag): void {
    const { cursor } = this;
    // A drawing's anchor has a `row` and a `col` too.
    if (tag.name === 'row' && this.parentName() !== 'sheetData') return;
    cursor.open(tag);
    switch (tag.name) {
      case 'col':
        if (isHidden(tag))
          this.hiddenColumns.fill(1, Number(tag.attribute('min')), Number(tag.attribute('max')) + 1);
        break;
      case 'row':
        this.isRowHidden = isHidden(tag);
        break;
      case 'c':
        if (this.sink.isEditing)
          this.written = { start: tag.start, tag: tag.source, prefix: tag.prefix, lent: [] };
        break;
      case 'v':
        if (cursor.type === 'inlineStr') this.placeInCell();
        break;
      case 'f':
      case 'is':
        if (this.parentName() === 'c') this.placeInCell();
        if (tag.name === 'is') super.enter(tag);
        else if (this.sink.isEditing) this.noteSharedFormula(tag);
        break;
      default:
        super.enter(tag);
    }
  }

  override text(text: string, start: number, end: number, isCdata: boolean): void {
    this.cursor.text(text);
    if (this.parentName(0) !== 'v' || this.scope.cell) super.text(text, start, end, isCdata);
  }

  override close(name: string, start: number, end: number): void {
    super.close(name, start, end);
    this.cursor.close(name);
    if (name === 'c') this.addCell(end);
    else if (name === 'row') this.boxes.end();
  }

  private placeOfCell(): Place {
    return this.isRowHidden || this.hiddenColumns[this.cursor.column] ? this.hiddenPlace : this.place;
  }

  private placeInCell(): void {
    const { line, column } = this.cursor;
    this.within({ cell: { line, column }, place: this.placeOfCell() });
  }

  private addCell(end: number): void {
    const { value, line, column, isInline } = this.cursor;
    if (value === '') return;
    const isShort = value.length < SHORTEST_NUMBER;
    const mayBeBox = isShort && value.trim().length === 1;
    const { isEditing, paragraphs } = this.sink;
    const origin = isEditing && (mayBeBox || !isShort) ? this.originOfCell(end, mayBeBox) : undefined;
    const runs: XmlRun[] = [{ text: value, origin }];
    const place = this.placeOfCell();
    this.boxes.add(runs, place, line, column);
    // An edit needs only what it can rewrite here. A search has had inline text already, run by run.
    if (isEditing ? origin : !isInline) paragraphs.add(runs, place, line, column);
  }

  private originOfCell(end: number, mayBeBox: boolean): Origin | undefined {
    const { start, tag, prefix, lent } = this.written;
    const { formula, type, isInline } = this.cursor;
    // A whole number is edited where its text is stored, with its formatting. One digit's shared string
    // is used by innocent cells too, and a formula would compute the number again.
    if (!mayBeBox && formula === undefined && (isInline || type === 's')) return undefined;
    return {
      use: 'text',
      reachesAhead: formula !== undefined,
      rewrite: (text) => {
        this.book.hasDroppedFormula ||= formula !== undefined;
        const opening = tag.replace(VALUE_ATTRIBUTES, '').replace(/\s*>$/, ' t="inlineStr">');
        const inline = `<${prefix}is><${prefix}t xml:space="preserve">${escapeText(text)}</${prefix}t></${prefix}is>`;
        return [{ start, end, xml: `${opening}${inline}</${prefix}c>` }, ...lent];
      },
    };
  }

  private noteSharedFormula(tag: Tag): void {
    const index = tag.attribute('t') === 'shared' ? tag.attribute('si') : undefined;
    if (index === undefined) return;
    const edits = this.borrowers.get(index) ?? [];
    this.borrowers.set(index, edits);
    const { start } = tag;
    if (tag.attribute('ref')) this.written.lent = edits;
    else this.onClose((end) => edits.push({ start, end, xml: '' }));
  }
}
