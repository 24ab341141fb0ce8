// The formulas of a sheet that fill more than their own cell, and so would bring a masked number back.
import { cellAt } from '../../table/column-number.js';
import type { XmlEdit } from '../../xml/edits.js';
import type { Tag } from '../../xml/tag.js';

/** The attributes that describe a cell's old value: the metadata of a dynamic array, and its type. */
const ARRAY_ATTRIBUTES = /\s+(?:cm|vm)\s*=\s*(["']).*?\1/g;
const TYPE_ATTRIBUTE = /\s+t\s*=\s*(["']).*?\1/;

/** A cell's opening tag, as it is written. */
export interface Opening {
  readonly start: number;
  readonly tag: string;
}

interface ArrayFormula {
  readonly lastLine: number;
  readonly firstColumn: number;
  readonly lastColumn: number;
  readonly removal: readonly XmlEdit[];
}

export function asInlineText({ tag }: Opening): string {
  return tag.replace(ARRAY_ATTRIBUTES, '').replace(TYPE_ATTRIBUTE, '').replace(/\s*>$/, ' t="inlineStr">');
}

export class Formulas {
  readonly borrowers: Map<string, XmlEdit[]> = new Map();
  private arrays: ArrayFormula[] = [];

  /** The key under which other cells borrow this formula, or empty. */
  static keyOf(tag: Tag): string {
    return tag.attribute('t') === 'shared' && tag.attribute('ref') ? `si ${tag.attribute('si') ?? ''}` : '';
  }

  /** Notes an `f` element, and returns what to call with its end. */
  open(tag: Tag, cell: Opening): ((end: number) => void) | undefined {
    const { start } = tag;
    const [kind, range] = [tag.attribute('t'), tag.attribute('ref')];
    if (kind === 'shared' && !range) {
      const key = `si ${tag.attribute('si') ?? ''}`;
      if (!this.borrowers.has(key)) this.borrowers.set(key, []);
      return (end) => this.borrowers.get(key)!.push({ start, end, xml: '' });
    }
    const [first, last] = range?.split(':').map(cellAt) ?? [];
    if (kind === 'shared' || !first || !last) return undefined;
    const plainCell = {
      start: cell.start,
      end: cell.start + cell.tag.length,
      xml: cell.tag.replace(ARRAY_ATTRIBUTES, ''),
    };
    return (end) => {
      this.arrays = this.arrays.filter(({ lastLine }) => lastLine >= first.line);
      this.arrays.push({
        lastLine: last.line,
        firstColumn: first.column,
        lastColumn: last.column,
        removal: [plainCell, { start, end, xml: '' }],
      });
    };
  }

  /** What removes the array formula that fills this cell. It stands in the first cell, so it has been met. */
  removalAt(line: number, column: number): readonly XmlEdit[] | undefined {
    return this.arrays.find(
      (array) => line <= array.lastLine && column >= array.firstColumn && column <= array.lastColumn,
    )?.removal;
  }
}
