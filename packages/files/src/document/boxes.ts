import { SHORTEST_NUMBER, type Paragraphs, type Place, type Run } from './paragraph.js';

const LETTER = /[A-Za-zＡ-Ｚａ-ｚ]/;

interface Box {
  readonly run: Run;
  readonly place: Place;
  readonly line: number;
  readonly column: number | undefined;
}

/** A paper-style form gives each character its own cell. This follows a row, and joins any ten such cells. */
export class Boxes {
  private row: Box[] = [];

  constructor(private readonly paragraphs: Paragraphs) {}

  /** The next cell of the row. */
  add(runs: readonly Run[], place: Place, line: number, column?: number): void {
    const filled = runs.filter(({ text, change }) => change !== 'deleted' && text.trim() !== '');
    const [run] = filled;
    if (!run || filled.length > 1 || run.text.trim().length > 1) {
      this.end();
      return;
    }
    if (this.row.push({ run, place, line, column }) > SHORTEST_NUMBER) this.row.shift();
    const [first] = this.row;
    if (this.row.length < SHORTEST_NUMBER || !first || !LETTER.test(first.run.text)) return;
    const hidden = this.row.some((box) => box.place.hidden);
    this.paragraphs.add(
      this.row.map((box) => trimmed(box.run)),
      { ...first.place, hidden },
      first.line,
      first.column,
    );
  }

  /** The row has ended, or has a gap. */
  end(): void {
    if (this.row.length > 0) this.row = [];
  }
}

/** An edit then replaces the whole of the run, padding and all. */
function trimmed(run: Run): Run {
  return run.text.length === 1 ? run : { ...run, text: run.text.trim() };
}
