// The propagation rules: how each function passes taint on. One that has no rule may leak any digit that it is given.
// A function gets a rule only if offices often use it, and test/copies/functions.reopen.test.ts proves the rule.
// Nothing is computed here but the texts and positions that tell which characters a formula takes.
import { ANYWHERE, isOneCell, spanning, type Area } from './expression.js';
import {
  amend,
  anyResultOf,
  UNTAINTED,
  mergeTaint,
  HIDDEN,
  TAINT,
  withImplicitFlow,
  knownNumberOf,
  SPELLED,
  worstCase,
  knownTextOf,
  type EvaluationScope,
  type FormulaValue,
} from './value.js';

type Rule = (args: readonly FormulaValue[], scope: EvaluationScope) => FormulaValue;

/** Excel's own limit on a text. */
const LONGEST_TEXT = 32_767;
/** A header is looked for among so many cells. */
const MOST_HEADERS = 256;
const HAS_ADDRESS = /\b[A-Z]{1,3}\$?\d+\b/;

const hasDigits = (value: FormulaValue | undefined): boolean => value?.taint === TAINT.hiddenDigits;

/** An item that is picked by one hidden digit, or by a position made of hidden digits, gives those away. */
const picks =
  (rule: Rule, isPosition: (index: number) => boolean = () => false): Rule =>
  (args, scope) =>
    args[0]?.known === HIDDEN || args.some((each, index) => isPosition(index) && hasDigits(each))
      ? amend(anyResultOf(args), SPELLED)
      : rule(args, scope);

/** For a result, `known`, that is made of characters of the arguments. */
function substring(known: string, args: readonly FormulaValue[]): FormulaValue {
  if (known.length > LONGEST_TEXT) return worstCase(args);
  return amend(mergeTaint(args), { known, taint: known.includes(HIDDEN) ? TAINT.hiddenDigits : TAINT.none });
}

/** `start` counts from 0. */
function slice(
  args: readonly FormulaValue[],
  start: number | undefined,
  count: number | undefined,
  scope: EvaluationScope,
): FormulaValue {
  const [value = UNTAINTED, ...positions] = args;
  if (positions.some(hasDigits)) return SPELLED;
  if (start === undefined || count === undefined) return worstCase(args);
  const text = knownTextOf(value);
  if (text !== undefined) return substring(text.slice(Math.max(start, 0), start + count), args);
  const isShown = value.taint === TAINT.wholeNumbers && start + count <= scope.shownLength;
  return isShown ? amend(mergeTaint(args), { taint: TAINT.none }) : worstCase(args);
}

const concatenates: Rule = (args) => {
  const texts = args.map(knownTextOf);
  const known = texts.includes(undefined) ? undefined : texts.join('');
  return amend(mergeTaint(args), { known: known && known.length > LONGEST_TEXT ? undefined : known });
};

/** It changes no digit, so a whole number stays one. */
const keepsDigits =
  (change?: (text: string) => string): Rule =>
  (args) => {
    const text = knownTextOf(args[0]);
    return amend(mergeTaint(args), { known: text === undefined ? undefined : change?.(text) });
  };

/** A text with a letter is no amount, so a whole number gives it nothing. */
const amount: Rule = (args) =>
  amend(
    mergeTaint(
      args.map((each) => (each.taint === TAINT.wholeNumbers ? amend(each, { taint: TAINT.none }) : each)),
    ),
    {
      isNumeric: true,
    },
  );

/** `SUM` and its kin ignore the text in an area. */
const total: Rule = (args, scope) =>
  amount(
    args.map((each) =>
      each.area && !scope.hasHiddenAmount(each.area) ? amend(each, { taint: TAINT.none }) : each,
    ),
    scope,
  );

/** `VALUE(x)` and its kin. The mask keeps the text's length, since a shorter one would reveal leading zeros. */
const sameDigits: Rule = ([value = UNTAINTED], scope) =>
  value.taint === TAINT.hiddenDigits
    ? amend(value, { area: undefined })
    : amend(amount([value], scope), { known: knownNumberOf(value) });

const arithmetic =
  (compute: (left: number, right: number) => number, neutral: number): Rule =>
  (args, scope) => {
    const [left, right] = args.map(({ known }) => Number(known)) as [number, number];
    if (right === neutral && args[0]!.taint) return withImplicitFlow(sameDigits(args, scope), args.slice(1));
    const known = compute(left, right);
    return amend(amount(args, scope), { known: Number.isFinite(known) ? known : undefined });
  };

const compares: Rule = (args) => withImplicitFlow(amend(UNTAINTED, { isNumeric: true }), args);

/** A mask keeps a text's length, and its being a text. A replacement may not. */
const asksShape: Rule = (args, { shownLength }) =>
  shownLength > 0 && mergeTaint(args).taint !== TAINT.hiddenDigits
    ? amend(mergeTaint(args), { taint: TAINT.none })
    : withImplicitFlow(UNTAINTED, args);

/** `B2=""` is as true of a mask as of its number. */
const equals: Rule = (args, scope) =>
  (args.some(({ known }) => typeof known === 'string' && !/[\d*\uffff]/.test(known)) ? asksShape : compares)(
    args,
    scope,
  );

/** Gives one of the arguments that `isResult` picks by position. The others are keys. */
const chooses =
  (isResult: (index: number, count: number) => boolean): Rule =>
  (args) => {
    const choices = args.filter((_, index) => isResult(index, args.length));
    const keys = args.filter((_, index) => !isResult(index, args.length));
    return withImplicitFlow(amend(mergeTaint(choices), { choices }), keys);
  };

/** A criterion and its range are keys. What is added up has the range's size, though only its first cell is given. */
const totalWhere: Rule = (args, scope) => {
  const [range = UNTAINTED, , added = range] = args;
  const { area } = added;
  const whole = area && isOneCell(area) ? [scope.valueOf({ ...area, bottom: Infinity })] : [];
  return withImplicitFlow(total([added, ...whole], scope), args.slice(0, 2));
};

function narrowed(area: Area, axis: 'row' | 'column', position: number | undefined): Area {
  if (!position || area.isBound) return area;
  const index = (axis === 'row' ? area.top : area.left) + position - 1;
  return axis === 'row' ? { ...area, top: index, bottom: index } : { ...area, left: index, right: index };
}

/** The rest of the table is neither a key nor the result. */
const looksUp =
  (axis: 'row' | 'column'): Rule =>
  ([key = UNTAINTED, table = UNTAINTED, ...others], scope) => {
    const part = (position: number | undefined): FormulaValue =>
      table.area
        ? amend(scope.valueOf(narrowed(table.area, axis, position)), {
            hasImplicitFlow: table.hasImplicitFlow,
          })
        : table;
    const result = part(knownNumberOf(others[0]));
    return withImplicitFlow(amend(mergeTaint([result]), { choices: [result] }), [key, part(1), ...others]);
  };

const index: Rule = ([table = UNTAINTED, ...positions], scope) => {
  const { area } = table;
  if (!area) return chooses((at) => at === 0)([table, ...positions], scope);
  const [first, second] = positions.map((each) => knownNumberOf(each));
  const [row, column] =
    positions.length === 1 && area.top === area.bottom ? [undefined, first] : [first, second];
  const result = scope.valueOf({ ...narrowed(narrowed(area, 'row', row), 'column', column), isBound: true });
  return withImplicitFlow(amend(result, { hasImplicitFlow: table.hasImplicitFlow }), positions);
};

/** Knowing which header is meant keeps the table's other columns out of a lookup. */
const match: Rule = (args, scope) => {
  const [key, { area } = UNTAINTED, kind] = args;
  const wanted = key?.taint ? undefined : knownTextOf(key)?.toLowerCase();
  if (wanted && area && area.top === area.bottom && knownNumberOf(kind) === 0) {
    for (let known = 1; known <= Math.min(area.right - area.left + 1, MOST_HEADERS); known++)
      if (knownTextOf(scope.valueOf(narrowed(area, 'column', known)))?.toLowerCase() === wanted)
        return amend(compares(args, scope), { known });
  }
  // Where hidden digits stand in a list of other values tells what they are.
  return hasDigits(key) && !args[1]?.taint ? SPELLED : compares(args, scope);
};

const offset: Rule = ([from = UNTAINTED, ...sizes], scope) => {
  const { area = ANYWHERE } = from;
  const along = (first: number, last: number, by?: FormulaValue, size?: FormulaValue): [number, number] => {
    const [shift, length = Infinity] = [knownNumberOf(by), knownNumberOf(size, 1)];
    return shift === undefined || length < 1 || area === ANYWHERE
      ? [1, Infinity]
      : [first + shift, last + shift + length - 1];
  };
  const [top, bottom] = along(area.top, area.bottom, sizes[0], sizes[2]);
  const [left, right] = along(area.left, area.right, sizes[1], sizes[3]);
  const isBound =
    area.isBound === true || sizes.slice(0, 2).some((each) => knownNumberOf(each) === undefined);
  const result = scope.valueOf({ ...area, top, bottom, left, right, isBound });
  return withImplicitFlow(amend(result, { hasImplicitFlow: from.hasImplicitFlow }), sizes);
};

const position =
  (axis: 'row' | 'column'): Rule =>
  ([value], { at }) => {
    if (!value) return amend(UNTAINTED, { known: axis === 'row' ? at.line : at.column });
    const { top, bottom, left, right } = value.area ?? ANYWHERE;
    const [first, last] = axis === 'row' ? [top, bottom] : [left, right];
    return amend(UNTAINTED, {
      hasImplicitFlow: value.hasImplicitFlow,
      known: first === last ? first : undefined,
    });
  };

const RULES: Readonly<Record<string, Rule>> = {
  LEFT: (args, scope) => slice(args, 0, knownNumberOf(args[1], 1), scope),
  // So many bytes are at most so many characters.
  'LEFTB CODE': (args, scope) => anyResultOf([slice(args, 0, knownNumberOf(args[1], 1), scope)]),
  MID: (args, scope) => {
    const start = knownNumberOf(args[1]);
    return slice(args, start && start - 1, knownNumberOf(args[2]), scope);
  },
  RIGHT: (args, scope) => {
    const [length, count] = [knownTextOf(args[0])?.length, knownNumberOf(args[1], 1)];
    return slice(
      args,
      length === undefined || count === undefined ? undefined : length - count,
      count,
      scope,
    );
  },
  REPLACE: (args) => {
    const [text, start, count, added] = [
      knownTextOf(args[0]),
      knownNumberOf(args[1]),
      knownNumberOf(args[2]),
      knownTextOf(args[3]),
    ];
    if (text === undefined || !start || count === undefined || added === undefined) return worstCase(args);
    return substring(text.slice(0, start - 1) + added + text.slice(start - 1 + count), args);
  },
  SUBSTITUTE: (args) => {
    const [text, old, added] = args.map(knownTextOf);
    const isPlain =
      args.length === 3 &&
      old &&
      !/[\d\uffff]/.test(old) &&
      added !== undefined &&
      added.length <= old.length;
    return isPlain && text !== undefined ? substring(text.split(old).join(added), args) : worstCase(args);
  },
  '& CONCAT CONCATENATE': concatenates,
  UPPER: keepsDigits((text) => text.toUpperCase()),
  LOWER: keepsDigits((text) => text.toLowerCase()),
  TRIM: keepsDigits((text) => text.replace(/^ +| +$| (?= )/g, '')),
  'TEXTJOIN CLEAN ASC': keepsDigits(),
  LEN: (args, scope) => amend(asksShape(args, scope), { known: knownTextOf(args[0])?.length }),
  // How many bytes a character has depends on the program and its language, so that is never known.
  'LENB COUNT COUNTA COUNTBLANK ROWS COLUMNS ISBLANK ISTEXT ISNUMBER ISERROR ISNA': asksShape,
  ROW: position('row'),
  COLUMN: position('column'),

  '= <>': equals,
  '< > <= >= COUNTIF COUNTIFS': compares,
  MATCH: picks(match),
  // Where a whole number stands in a text tells none of its digits.
  'FIND SEARCH': (args, scope) => withImplicitFlow(amount(args, scope), args),

  VALUE: sameDigits,
  NEGATE: (args, scope) => {
    const value = sameDigits(args, scope);
    return typeof value.known === 'number' ? amend(value, { known: -value.known }) : value;
  },
  '+': arithmetic((left, right) => left + right, 0),
  '-': arithmetic((left, right) => left - right, 0),
  '*': arithmetic((left, right) => left * right, 1),
  '/': arithmetic((left, right) => left / right, 1),
  'SUM SUMPRODUCT SUBTOTAL AGGREGATE AVERAGE MIN MAX': total,
  'SUMIF AVERAGEIF': totalWhere,
  'SUMIFS AVERAGEIFS MINIFS MAXIFS': ([added = UNTAINTED, ...keys], scope) =>
    withImplicitFlow(total([added], scope), keys),

  IF: chooses((at) => at > 0),
  CHOOSE: picks(
    chooses((at) => at > 0),
    (at) => at === 0,
  ),
  IFS: chooses((at) => at % 2 === 1),
  'IFERROR IFNA ~': chooses(() => true),
  FILTER: chooses((at) => at !== 1),
  LOOKUP: picks((args, scope) =>
    withImplicitFlow(chooses((at, count) => at === count - 1)(args, scope), args.slice(0, 2)),
  ),
  XLOOKUP: picks(chooses((at) => at === 2 || at === 3)),
  VLOOKUP: picks(looksUp('column')),
  HLOOKUP: picks(looksUp('row')),
  INDEX: picks(index, (at) => at > 0),
  OFFSET: picks(offset, (at) => at > 0),
  // A second argument may say that the address is in R1C1 style.
  INDIRECT: (args, scope) => {
    const address = knownNumberOf(args[1], 1) === 1 ? knownTextOf(args[0]) : undefined;
    return withImplicitFlow(scope.valueOf(scope.areaOfAddress(address ?? '') ?? ANYWHERE), args);
  },
  GETPIVOTDATA: (args, scope) => withImplicitFlow(scope.valueOf(ANYWHERE), args),
  // The operators `#` and `:`.
  ANCHORARRAY: ([{ area } = UNTAINTED], scope) => scope.valueOf(area ? scope.filledFrom(area) : ANYWHERE),
  ':': (args, scope) => {
    const [first, last] = args.map(({ area }) => area);
    return amend(scope.valueOf(first && last ? spanning(first, last) : ANYWHERE), {
      hasImplicitFlow: mergeTaint(args).hasImplicitFlow,
    });
  },
};

export const FUNCTIONS: ReadonlyMap<string, Rule> = new Map(
  Object.entries(RULES).flatMap(([names, rule]) => names.split(' ').map((name) => [name, rule])),
);

/** A function that is given an address as a text may read there. */
const withoutRule: Rule = (args, scope) => {
  const hasAddress = args.some(
    ({ area, known }) => !area && typeof known === 'string' && HAS_ADDRESS.test(known),
  );
  return anyResultOf(hasAddress ? [...args, scope.valueOf(ANYWHERE)] : args);
};

export function call(name: string, args: readonly FormulaValue[], scope: EvaluationScope): FormulaValue {
  return (FUNCTIONS.get(name) ?? withoutRule)(args, scope);
}
