import type { SheetCell } from './cells.js';
import type { Area, CellAddress } from './expression.js';

const lastLineOf = ({ line, lastLine = line }: SheetCell): number => lastLine;

function compare(cell: SheetCell, sheet: number, column: number, line: number): number {
  return cell.sheet - sheet || cell.column - column || lastLineOf(cell) - line;
}

/** Finds cells by where they are, and by flags that may change. Neither takes longer for a longer area. */
export class CellIndex {
  /** Column by column. */
  private readonly cells: readonly SheetCell[];
  /** A segment tree: each cell's flags are a leaf, and node n has all the flags of nodes 2n and 2n + 1. */
  private readonly flags: Uint8Array;
  private readonly firstLeaf: number;

  constructor(cells: readonly SheetCell[]) {
    this.cells = cells.toSorted((one, other) => compare(one, other.sheet, other.column, lastLineOf(other)));
    this.firstLeaf = 2 ** (32 - Math.clz32(cells.length));
    this.flags = new Uint8Array(2 * this.firstLeaf);
  }

  at({ sheet, line, column }: CellAddress): SheetCell | undefined {
    const cell = this.cells[this.firstFrom(sheet, column, line)];
    return cell?.sheet === sheet && cell.column === column && cell.line <= line ? cell : undefined;
  }

  /** Returns whether the flag has changed. */
  set(cell: SheetCell, flag: number, isOn: boolean): boolean {
    const { flags } = this;
    let node =
      this.firstLeaf + this.cells.indexOf(cell, this.firstFrom(cell.sheet, cell.column, lastLineOf(cell)));
    if ((flags[node]! & flag) > 0 === isOn) return false;
    flags[node]! ^= flag;
    while ((node >>= 1) > 0) flags[node] = flags[2 * node]! | flags[2 * node + 1]!;
    return true;
  }

  /** The first cell of the area that has the flag, and that `isWanted` takes. */
  find(area: Area, flag: number, isWanted?: (cell: SheetCell) => boolean): SheetCell | undefined {
    const { firstSheet, lastSheet, top, bottom, left, right } = area;
    for (let at = this.firstFrom(firstSheet, left, top); ;) {
      const cell = this.cells[(at = this.nextWith(flag, at))];
      if (!cell || cell.sheet > lastSheet) return undefined;
      const { sheet, column } = cell;
      if (column > right) at = this.firstFrom(sheet + 1, left, top);
      else if (column < left || lastLineOf(cell) < top)
        at = this.firstFrom(sheet, Math.max(column, left), top);
      else if (cell.line > bottom) at = this.firstFrom(sheet, column + 1, top);
      else if (isWanted?.(cell) ?? true) return cell;
      else at++;
    }
  }

  /** Of the cells that do not end before this place. */
  private firstFrom(sheet: number, column: number, line: number): number {
    let [low, high] = [0, this.cells.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (compare(this.cells[middle]!, sheet, column, line) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private nextWith(flag: number, from: number): number {
    const { flags, firstLeaf } = this;
    let node = firstLeaf + from;
    // Up and to the right, as far as the first subtree that has it, and then down that.
    for (; !(flags[node]! & flag); node++) {
      while (node & 1) node >>= 1;
      if (node === 0) return this.cells.length;
    }
    while (node < firstLeaf) node = flags[2 * node]! & flag ? 2 * node : 2 * node + 1;
    return node - firstLeaf;
  }
}
