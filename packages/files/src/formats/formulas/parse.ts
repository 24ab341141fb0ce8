// Parses a formula in Excel's syntax (ECMA-376 Part 1, 18.17.2) or in OpenFormula's (OpenDocument 1.3 Part 4, 5). The
// published parsers know only the first.
import {
  areaContains,
  MOST_TERMS,
  UNKNOWN,
  UNREADABLE,
  type Expression,
  type CellAddress,
} from './expression.js';
import { excelReference, openReference, tableReference, type Names, type Shift } from './references.js';

export type Syntax = 'excel' | 'open';

interface ParseContext {
  readonly syntax: Syntax;
  readonly names: Names;
  readonly at: CellAddress;
}

const NO_SHIFT: Shift = { lines: 0, columns: 0 };

/** In rising precedence. `~` and `!` are OpenFormula's reference concatenation and intersection (5.5). */
const OPERATORS = [
  ['=', '<>', '<', '>', '<=', '>='],
  ['&'],
  ['+', '-'],
  ['*', '/'],
  ['^'],
  ['~', '!'],
  [':'],
];
const PRECEDENCE = new Map(OPERATORS.flatMap((signs, level) => signs.map((sign) => [sign, level])));
const SIGN_LEVEL = PRECEDENCE.get('~')!;

const NAME_CHARACTER = String.raw`[^\s'"!(),;:+\-*/^&=<>{}%#~|[\]]`;
const TOKEN = {
  operator: /\s*(<>|<=|>=|[-+*/^&=<>:~!])/y,
  sign: /\s*([-+@])/y,
  percent: /\s*%/y,
  open: /\s*[({]/y,
  close: /\s*[)}]/y,
  separator: /\s*[,;|]/y,
  text: /\s*"((?:[^"]|"")*)"/y,
  number: /\s*((?:\d+\.?\d*|\.\d+)(?:E[-+]?\d+)?)/iy,
  error: /\s*#[A-Z_]+(?:\/[A0])?[!?]?/iy,
  sheets: new RegExp(
    String.raw`\s*(?:'((?:[^']|'')+)'|((?:\[\d+\])?${NAME_CHARACTER}*(?::${NAME_CHARACTER}+)?))!`,
    'y',
  ),
  cells: new RegExp(
    String.raw`\s*(\$?[A-Z]{1,3}\$?\d+(?::\$?[A-Z]{1,3}(?:\$?\d+)?)?|\$?[A-Z]{1,3}:\$?[A-Z]{1,3}|\$?\d+:\$?\d+)(?!${NAME_CHARACTER}|[(![])`,
    'iy',
  ),
  brackets: /\s*\[((?:[^\]']|'[^']*')*)\]/y,
  specifier: /\[(?:[^[\]']|'.|\[(?:[^[\]']|'.)*\])*\]/sy,
  name: new RegExp(String.raw`\s*(${NAME_CHARACTER}+)(\()?`, 'y'),
  end: /\s*$/y,
};
/** What marks a function as newer than its file format, or as one program's own (5.7). */
const FUNCTION_PREFIX = /^(?:_XL[A-Z]+\.|COM\.MICROSOFT\.|ORG\.(?:OPENOFFICE|LIBREOFFICE)\.)+/;

export function functionName(written: string): string {
  return written.toUpperCase().replace(FUNCTION_PREFIX, '');
}

/** It throws `UNREADABLE`. */
export function parseFormula(text: string, context: ParseContext, shift: Shift = NO_SHIFT): Expression {
  return new Parser(text, context, shift, { terms: 0 }).parse();
}

class Parser {
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly context: ParseContext,
    private readonly shift: Shift,
    private readonly count: { terms: number },
  ) {}

  parse(): Expression {
    const expression = this.operation(0);
    if (!this.take(TOKEN.end)) throw UNREADABLE;
    return expression;
  }

  private peek(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.at;
    return token.exec(this.text);
  }

  private take(token: RegExp): RegExpExecArray | null {
    const match = this.peek(token);
    if (match) this.at = token.lastIndex;
    return match;
  }

  private operation(least: number): Expression {
    let left = this.signed();
    for (;;) {
      const name = this.peek(TOKEN.operator)?.[1] ?? '';
      const level = PRECEDENCE.get(name) ?? -1;
      if (level < least) return left;
      this.take(TOKEN.operator);
      left = { type: 'call', name, args: [left, this.operation(level + 1)] };
    }
  }

  private signed(): Expression {
    // Each level of nesting takes several frames of the stack.
    if ((this.count.terms += 2) > MOST_TERMS) throw UNREADABLE;
    const sign = this.take(TOKEN.sign)?.[1];
    let term = sign ? this.operation(SIGN_LEVEL) : this.term();
    if (sign === '-') term = { type: 'call', name: 'NEGATE', args: [term] };
    if (this.take(TOKEN.percent))
      term = { type: 'call', name: '/', args: [term, { type: 'constant', value: 100 }] };
    return term;
  }

  private term(): Expression {
    const { syntax, names, at } = this.context;
    const text = this.take(TOKEN.text)?.[1];
    if (text !== undefined) return { type: 'constant', value: text.replaceAll('""', '"') };
    if (this.take(TOKEN.open)) {
      const args = this.list();
      return args.length === 1 ? args[0]! : { type: 'call', name: '~', args };
    }
    if (this.take(TOKEN.error)) return UNKNOWN;
    if (syntax === 'open') {
      const reference = this.take(TOKEN.brackets)?.[1];
      return reference === undefined
        ? this.numberOrName(at.sheet)
        : openReference(reference, at, this.shift, names);
    }
    const [, quoted, bare] = this.take(TOKEN.sheets) ?? [];
    const sheets = quoted?.replaceAll("''", "'") ?? bare;
    const cells = this.take(TOKEN.cells)?.[1];
    if (cells) return excelReference(sheets, cells, at, this.shift, names);
    if (this.take(TOKEN.error)) return UNKNOWN;
    return this.numberOrName(names.sheets.get(sheets?.toLowerCase() ?? '') ?? at.sheet);
  }

  private numberOrName(sheet: number): Expression {
    const { names, at } = this.context;
    const number = this.take(TOKEN.number)?.[1];
    if (number) return { type: 'constant', value: Number(number) };
    const [, name, isCall] = this.take(TOKEN.name) ?? [];
    if (!name) return this.inOwnTable();
    // A name may stand for a LAMBDA, which is not followed.
    if (isCall && names.find(name, sheet)?.text.includes('(')) throw UNREADABLE;
    if (isCall) return { type: 'call', name: functionName(name), args: this.list() };
    const [specifier = ''] = this.take(TOKEN.specifier) ?? [];
    const table = names.tables.get(name.toLowerCase());
    if (table) return tableReference(table, specifier, at);
    const definition = names.find(name, sheet);
    if (!definition) return UNKNOWN;
    const shift = { lines: at.line - definition.base.line, columns: at.column - definition.base.column };
    this.count.terms += 4;
    return new Parser(definition.text, this.context, shift, this.count).parse();
  }

  /** In a table, a structured reference may leave the table's name out. */
  private inOwnTable(): Expression {
    const { names, at } = this.context;
    const [specifier] = this.take(TOKEN.specifier) ?? [];
    const table = [...names.tables.values()].find(({ area }) => areaContains(area, at));
    if (!specifier || !table) throw UNREADABLE;
    return tableReference(table, specifier, at);
  }

  /** Up to and including the closing bracket. An argument may be left empty. */
  private list(): Expression[] {
    const args: Expression[] = [];
    if (this.take(TOKEN.close)) return args;
    do args.push((this.peek(TOKEN.separator) ?? this.peek(TOKEN.close)) ? UNKNOWN : this.operation(0));
    while (this.take(TOKEN.separator));
    if (!this.take(TOKEN.close)) throw UNREADABLE;
    return args;
  }
}
