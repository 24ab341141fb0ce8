import { CellBoxes } from '../../document/boxes.js';
import { NUMBER_LENGTH, SHORTEST_NUMBER, type Place } from '../../document/paragraph.js';
import type { Shortcut } from '../../xml/shortcut.js';
import type { Tag } from '../../xml/tag.js';
import type { TextSink } from '../package/package-format.js';
import type { Origin, XmlRun } from '../package/origin.js';
import type { CellCursor } from './cells.js';
import { aroundInlineText, type CellStartTag } from './cell-tag.js';
import { plainRows, type PlainRow } from './plain-rows.js';
import { OoxmlText, type OoxmlState } from './text.js';

/** Up to XFD. */
const MOST_COLUMNS = 2 ** 14;
/** A cell that could be a number's first box: one letter, with any padding. */
const ONE_LETTER = /^[^\p{L}\p{N}]*[A-Za-zＡ-Ｚａ-ｚ][^\p{L}\p{N}]*$/u;

const isHidden = (tag: Tag): boolean => ['1', 'true'].includes(tag.attribute('hidden') ?? '');

/** A worksheet part: its cells with their places, and the rest as any other part. */
export class SheetText extends OoxmlText {
  readonly shortcut: Shortcut;
  private readonly boxes: CellBoxes;
  private readonly hiddenPlace: Place;
  private readonly hiddenColumns: Uint8Array;
  private isRowHidden = false;
  /** Of the open cell, when editing. */
  private startTag: CellStartTag = { start: 0, tag: '', prefix: '' };

  constructor(
    sink: TextSink,
    private readonly place: Place,
    state: OoxmlState,
    partName: string,
    private readonly cursor: CellCursor,
  ) {
    super(sink, place, state, partName);
    this.shortcut = plainRows(cursor, (row) => this.addPlainRow(row));
    this.boxes = new CellBoxes(sink.paragraphs);
    this.hiddenPlace = { ...place, hidden: true };
    this.hiddenColumns = new Uint8Array(MOST_COLUMNS + 1);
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
        if (this.sink.isEditing) this.startTag = { start: tag.start, tag: tag.source, prefix: tag.prefix };
        break;
      case 'v':
        if (cursor.type === 'inlineStr') this.placeInCell();
        break;
      case 'f':
      case 'is':
        if (this.parentName() === 'c') this.placeInCell();
        if (tag.name === 'is') super.enter(tag);
        else if (this.parentName() === 'c') this.state.hasFormulas = true;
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
    else if (name === 'row') {
      this.boxes.end();
      if (this.parentName(0) === 'sheetData') this.shortcut.closedAt(end);
    }
  }

  /** An edit only looks at such a row, unless it has boxes: a shared string is edited where it is stored. */
  private addPlainRow({ line, isHidden, cells }: PlainRow): boolean {
    const mayHaveBoxes = cells.length >= NUMBER_LENGTH && cells.some(({ value }) => ONE_LETTER.test(value));
    if (mayHaveBoxes) return false;
    for (const { column, value } of cells) {
      const place = isHidden || this.hiddenColumns[column] ? this.hiddenPlace : this.place;
      if (value !== '') this.sink.paragraphs.addText(value, place, line, column);
    }
    return true;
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
    // An inline string has been added already, run by run.
    if (origin ?? !isInline) paragraphs.add(runs, place, line, column);
  }

  private originOfCell(end: number, mayBeBox: boolean): Origin | undefined {
    const { type, isInline } = this.cursor;
    // A whole number is edited where its text is stored, with its formatting. One digit's shared string
    // may be used by other cells too, so a box gets an inline string.
    if (!mayBeBox && (isInline || type === 's')) return undefined;
    return {
      use: 'text',
      start: this.startTag.start,
      end,
      escape: 'text',
      around: aroundInlineText(this.startTag),
    };
  }
}
