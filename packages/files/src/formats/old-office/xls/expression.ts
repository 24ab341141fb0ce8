// A formula's tokens as an expression tree: Parsed Expressions, [MS-XLS] 2.5.198.
import {
  MOST_TERMS,
  UNKNOWN,
  UNREADABLE,
  type Expression,
  type CellAddress,
} from '../../formulas/expression.js';
import { functionName } from '../../formulas/parse.js';
import { ARGUMENT_COUNTS, FUNCTION_NAMES, USER_DEFINED } from './function-table.js';
import { Fields, textOf, type BiffRecord } from './records.js';
import { PTG, PTG_ATTR, PTG_DATA_BYTES, ptgOf, readPtgAttr } from './tokens.js';

/** From PtgAdd to PtgRange. */
const OPERATORS = ['+', '-', '*', '/', '^', '&', '<', '<=', '=', '>=', '>', '<>', '!', '~', ':'];
/** ColRelU, [MS-XLS] 2.5.51: a column, with flags that make it and its row relative. */
const COL_REL = { colMask: 0xff, colRelative: 0x4000, rowRelative: 0x8000 };
/** A relative reference wraps around at the sheet's edge. */
const SHEET_SIZE = { rows: 0x10000, columns: 0x100 };
/** PtgFuncVar, [MS-XLS] 2.5.198.63, counts its arguments in these bits. */
const CPARAMS_MASK = 0x7f;
/** What a defined name counts against the limit on terms, which also ends a circle of names. */
const TERMS_PER_NAME = 4;

/** Where tokens lie in the stream. */
export type Tokens = Pick<BiffRecord, 'at' | 'end'>;

/** What tokens refer to by number. */
export interface Globals {
  readonly stream: Uint8Array;
  /** By Lbl record, from 0. */
  readonly names: readonly {
    readonly name: string;
    readonly sheet: number | undefined;
    readonly tokens: Tokens;
  }[];
  /** By XTI. `sheets` is missing for another workbook. */
  readonly links: readonly {
    readonly sheets: readonly [first: number, last: number] | undefined;
    readonly names: readonly string[];
  }[];
}

/** A name is kept with its term, since it may turn out to be a function's. */
type Term = Expression & { readonly label?: string | undefined };

/** In a shared formula or a name, `isRelative` is true: references then count from `at`. It throws `UNREADABLE`. */
export function readExpression(
  tokens: Tokens,
  at: CellAddress,
  isRelative: boolean,
  globals: Globals,
  count = { terms: 0 },
): Expression {
  const fields = new Fields(globals.stream).from(tokens);
  const stack: Term[] = [];
  const call = (name: string, arity: number): void => {
    if (arity > stack.length) throw UNREADABLE;
    const args = stack.splice(stack.length - arity);
    stack.push(
      name
        ? { type: 'call', name, args }
        : { type: 'call', name: functionName(args[0]?.label ?? ''), args: args.slice(1) },
    );
  };
  const callFunction = (number: number, arity = ARGUMENT_COUNTS.get(number) ?? Infinity): void => {
    call(number === USER_DEFINED ? '' : (FUNCTION_NAMES[number] ?? `FUNCTION ${number}`), arity);
  };
  const definedName = (index: number): Term => {
    const { name, tokens: own } = globals.names[index - 1] ?? {};
    count.terms += TERMS_PER_NAME;
    return {
      ...(own && own.end > own.at ? readExpression(own, at, true, globals, count) : UNKNOWN),
      label: name,
    };
  };
  // RgceLoc and RgceArea, [MS-XLS] 2.5.198.109 and 2.5.198.105: the row of each corner, and then the column of each.
  const area = (corners: 1 | 2, isOffset: boolean, sheets: Globals['links'][number]['sheets']): Term => {
    const shorts = Array.from({ length: corners * 2 }, () => fields.short());
    const [rows, columns] = [shorts.slice(0, corners), shorts.slice(corners)];
    const resolve = (index: number, relativeFlag: number, base: number, size: number): number =>
      ((index + (isOffset && relativeFlag ? base - 1 : 0)) % size) + 1;
    const lines = rows.map((row, corner) =>
      resolve(row, columns[corner]! & COL_REL.rowRelative, at.line, SHEET_SIZE.rows),
    );
    const columnNumbers = columns.map((column) =>
      resolve(column & COL_REL.colMask, column & COL_REL.colRelative, at.column, SHEET_SIZE.columns),
    );
    if (!sheets) return UNKNOWN;
    const [firstSheet, lastSheet] = sheets;
    const [top, bottom, left, right] = [
      Math.min(...lines),
      Math.max(...lines),
      Math.min(...columnNumbers),
      Math.max(...columnNumbers),
    ];
    return { type: 'area', area: { firstSheet, lastSheet, top, bottom, left, right } };
  };

  while (fields.at < tokens.end) {
    if (++count.terms > MOST_TERMS) throw UNREADABLE;
    const ptg = ptgOf(fields.byte());
    const operator = OPERATORS[ptg - PTG.Add];
    if (operator) call(operator, 2);
    else if (ptg === PTG.Uminus) call('NEGATE', 1);
    else if (ptg === PTG.Percent) {
      stack.push({ type: 'constant', value: 100 });
      call('/', 2);
    } else if (ptg === PTG.Str) stack.push({ type: 'constant', value: textOf(fields.text(fields.byte())) });
    else if (ptg === PTG.Int) stack.push({ type: 'constant', value: fields.short() });
    else if (ptg === PTG.Num) stack.push({ type: 'constant', value: fields.float() });
    else if (ptg === PTG.Attr) {
      if (readPtgAttr(fields) & PTG_ATTR.sum) call('SUM', 1);
    } else if (ptg === PTG.Func) callFunction(fields.short());
    else if (ptg === PTG.FuncVar) {
      const arity = fields.byte() & CPARAMS_MASK;
      callFunction(fields.short(), arity);
    } else if (ptg === PTG.Name) stack.push(definedName(fields.long()));
    else if (ptg === PTG.NameX) {
      const [link, index] = [globals.links[fields.short()], fields.long()];
      stack.push(
        link?.names.length === 0 ? definedName(index) : { ...UNKNOWN, label: link?.names[index - 1] },
      );
    } else if (ptg === PTG.Ref || ptg === PTG.Area)
      stack.push(area(ptg === PTG.Ref ? 1 : 2, false, [at.sheet, at.sheet]));
    else if (ptg === PTG.RefN || ptg === PTG.AreaN)
      stack.push(area(ptg === PTG.RefN ? 1 : 2, true, [at.sheet, at.sheet]));
    else if (ptg === PTG.Ref3d || ptg === PTG.Area3d)
      stack.push(area(ptg === PTG.Ref3d ? 1 : 2, isRelative, globals.links[fields.short()]?.sheets));
    else {
      const size = ptg <= PTG.MissArg ? (PTG_DATA_BYTES[ptg] ?? 0) : PTG_DATA_BYTES[ptg];
      if (size === undefined) throw UNREADABLE;
      fields.at += size;
      // A unary plus, parentheses and the PtgMem tokens leave the stack as it is.
      if (ptg !== PTG.Uplus && ptg !== PTG.Paren && (ptg < PTG.MemArea || ptg > PTG.MemFunc))
        stack.push(UNKNOWN);
    }
  }
  if (stack.length !== 1) throw UNREADABLE;
  return stack[0]!;
}
