// Forms often have a box for each character of a number. In every format, ten characters side by side, each alone in its
// box, are read as one word, whatever comes before or after them. A box is a table's cell, or a place between gaps on a
// line. Only what a person sees counts: an empty box or paragraph, a box with a dash and a field's code are ignored.
import { isShown, NUMBER_LENGTH, type Paragraphs, type Place, type Run } from './paragraph.js';

const LETTER = /[A-Za-zＡ-Ｚａ-ｚ]/;
const NOTHING = /^\p{Dash}?$/u;
const TWO_CHARACTERS = /^[\w\u4e00-\u9fff]{2}/;
const PADDING = /[\s\p{Cc}\p{DI}]/gu;

/** Follows a row of boxes, and gives each ten that could be a number. */
export class BoxRow<Box extends { readonly text: string }> {
  private row: Box[] = [];

  constructor(private readonly onTen: (boxes: readonly Box[]) => void) {}

  get isEmpty(): boolean {
    return this.row.length === 0;
  }

  add(box: Box): void {
    if (NOTHING.test(box.text)) return;
    if (this.row.length === NUMBER_LENGTH && !countsOn(this.row, box.text)) this.offer();
    if (box.text.length > 1) this.row = [];
    else if (this.row.push(box) > NUMBER_LENGTH) this.row.shift();
  }

  /** The row has ended, or the next box holds more than a character. */
  end(): void {
    if (this.row.length === NUMBER_LENGTH) this.offer();
    if (this.row.length > 0) this.row = [];
  }

  private offer(): void {
    if (LETTER.test(this.row[0]!.text)) this.onTen(this.row);
  }
}

/** A row of seats, `A 1 2 3 4 5 6 7 8 9 10`, would pass for a number. A date after one, `… 9 80/01/01`, still does. */
function countsOn(row: readonly { readonly text: string }[], next: string): boolean {
  return next === '10' && row.every(({ text }, index) => index === 0 || text === String(index));
}

/** As much of what some runs show as it takes to tell a box from any other cell. */
export function boxContent<Shown extends Run>(runs: readonly Shown[]): Shown[] {
  const shown: Shown[] = [];
  for (let at = 0; at < runs.length && shown.length < 2; at++) if (isShown(runs[at]!)) shown.push(runs[at]!);
  return shown;
}

interface Cell {
  readonly text: string;
  readonly run: Run;
  readonly place: Place;
  readonly line: number;
  readonly column: number | undefined;
}

/** Follows a row of a table or a sheet, and adds its boxes as paragraphs. */
export class CellBoxes {
  private readonly row: BoxRow<Cell>;

  constructor(private readonly paragraphs: Paragraphs) {
    this.row = new BoxRow((cells) => {
      const { place, line, column } = cells[0]!;
      // An edit then replaces the whole of a run, padding and all.
      const runs = cells.map(({ run, text }) =>
        run.text === text ? run : { ...run, text, offset: (run.offset ?? 0) + run.text.indexOf(text) },
      );
      paragraphs.add(runs, { ...place, hidden: cells.some((cell) => cell.place.hidden) }, line, column);
    });
  }

  /** The next cell of the row. */
  add(runs: readonly Run[], place: Place, line: number, column?: number): void {
    const [run, second] = boxContent(runs);
    // Most of a sheet's cells start no row of boxes.
    if (run && !(this.row.isEmpty && TWO_CHARACTERS.test(run.text))) {
      if (second || run.text.trim().length > NUMBER_LENGTH) this.row.end();
      else this.row.add({ text: run.text.replace(PADDING, ''), run, place, line, column });
    }
    this.paragraphs.endCell();
  }

  end(): void {
    this.row.end();
    this.paragraphs.endRow();
  }
}

/** Follows tables inside one another, for a format that says how deep each paragraph is. The outermost is 1. */
export class Tables {
  private readonly levels: { row: CellBoxes; cell: Run[]; line: number }[] = [];
  private isInTable = false;

  constructor(private readonly paragraphs: Paragraphs) {}

  /** A cell also shows what the tables inside it do. */
  addParagraph(runs: readonly Run[], depth: number, line: number): void {
    this.goTo(depth);
    // An RTF's field in a cell has paragraphs of its own, which end no table.
    if (depth === 0 && this.isInTable) this.paragraphs.endTable();
    this.isInTable = depth > 0;
    const shown = depth > 0 ? boxContent(runs) : [];
    for (const level of this.levels) {
      if (level.cell.length === 0) level.line = line;
      if (level.cell.length < 2) level.cell.push(...shown);
    }
  }

  endCell(depth: number, place: Place): void {
    this.goTo(depth);
    const level = this.levels[depth - 1];
    level?.row.add(level.cell.splice(0), place, level.line);
  }

  /** Ends the rows inside it too. */
  endRow(depth: number): void {
    while (this.levels.length >= Math.max(depth, 1)) this.levels.pop()!.row.end();
  }

  private goTo(depth: number): void {
    this.endRow(depth + 1);
    while (this.levels.length < Math.min(depth, DEEPEST))
      this.levels.push({ row: new CellBoxes(this.paragraphs), cell: [], line: 0 });
  }
}

/** Far past what any program will lay out. */
const DEEPEST = 256;
