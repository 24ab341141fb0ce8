// A formula's syntax tree, whichever format it came from.

/** Lines and columns count from 1, and sheets from 0. */
export interface Area {
  readonly firstSheet: number;
  readonly lastSheet: number;
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
  /** The cells that are meant lie somewhere in it, so no position counts from its corner. */
  readonly isBound?: boolean;
}

/** An operator is a call too, by its sign. A constant has no value if it is neither text nor a number. */
export type Expression =
  | { readonly type: 'constant'; readonly value?: string | number }
  | { readonly type: 'area'; readonly area: Area }
  | { readonly type: 'call'; readonly name: string; readonly args: readonly Expression[] };

/** Where a formula stands. */
export interface CellAddress {
  readonly sheet: number;
  readonly line: number;
  readonly column: number;
}

/** Also stands for what cannot be a masked cell of this workbook: an error, or another workbook's cell. */
export const UNKNOWN: Expression = { type: 'constant' };

/** A reader throws this at syntax that it does not know. */
export const UNREADABLE: Error = new Error('The formula cannot be read.');

/** Far past Excel's own limits. Names may refer to one another without end. */
export const MOST_TERMS = 4000;

export const ALL_CELLS: Omit<Area, 'firstSheet' | 'lastSheet'> = {
  top: 1,
  bottom: Infinity,
  left: 1,
  right: Infinity,
};

export const ANYWHERE: Area = { firstSheet: 0, lastSheet: Infinity, ...ALL_CELLS, isBound: true };

export function isOneCell({ firstSheet, lastSheet, top, bottom, left, right }: Area): boolean {
  return firstSheet === lastSheet && top === bottom && left === right;
}

export function areaContains(area: Area, { sheet, line, column }: CellAddress): boolean {
  const { firstSheet, lastSheet, top, bottom, left, right } = area;
  return (
    sheet >= firstSheet &&
    sheet <= lastSheet &&
    line >= top &&
    line <= bottom &&
    column >= left &&
    column <= right
  );
}

/** The smallest area that holds both. */
export function spanning(one: Area, other: Area): Area {
  return {
    firstSheet: Math.min(one.firstSheet, other.firstSheet),
    lastSheet: Math.max(one.lastSheet, other.lastSheet),
    top: Math.min(one.top, other.top),
    bottom: Math.max(one.bottom, other.bottom),
    left: Math.min(one.left, other.left),
    right: Math.max(one.right, other.right),
    isBound: one.isBound === true || other.isBound === true,
  };
}

export function areaAt({ sheet, line, column }: CellAddress): Area {
  return { firstSheet: sheet, lastSheet: sheet, top: line, bottom: line, left: column, right: column };
}
