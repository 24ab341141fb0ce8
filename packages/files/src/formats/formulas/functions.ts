// The propagation rules: how each function passes taint on. One that is not listed may leak any digit it is given.
// Nothing is computed here but the texts and positions that tell which characters a formula takes.
import { ALL_CELLS, spanning, type Area } from './expression.js';
import {
  amend,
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

const ANYWHERE: Area = { firstSheet: 0, lastSheet: Infinity, ...ALL_CELLS };
/** Excel's own limit on a text. */
const LONGEST_TEXT = 32_767;
/** A header is looked for among so many cells. */
const MOST_HEADERS = 256;

const hasDigits = (value: FormulaValue | undefined): boolean => value?.taint === TAINT.hiddenDigits;

/** An item that is picked by one hidden digit, or by a position made of hidden digits, gives those away. */
const picks =
  (rule: Rule, isPosition: (index: number) => boolean = () => false): Rule =>
  (args, scope) =>
    args[0]?.known === HIDDEN || args.some((each, index) => isPosition(index) && hasDigits(each))
      ? SPELLED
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

/** A criterion and its range are keys; the argument at `index`, or else the first, is what is added up. */
const totalWhere =
  (index: number): Rule =>
  (args, scope) =>
    withImplicitFlow(
      total([args[index] ?? args[0] ?? UNTAINTED], scope),
      args.filter((_, at) => at !== index),
    );

function narrowed(area: Area, axis: 'row' | 'column', position: number | undefined): Area {
  if (!position) return area;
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
  const result = scope.valueOf(narrowed(narrowed(area, 'row', row), 'column', column));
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
  return compares(args, scope);
};

const offset: Rule = ([from = UNTAINTED, ...sizes], scope) => {
  const { area = ANYWHERE } = from;
  const along = (
    first: number,
    last: number,
    by: FormulaValue | undefined,
    size: FormulaValue | undefined,
  ): [number, number] => {
    const [shift, length] = [knownNumberOf(by), knownNumberOf(size, last - first + 1)];
    if (shift === undefined || !from.area || (length ?? 1) < 1) return [1, Infinity];
    return [first + shift, first + shift + (length ?? Infinity) - 1];
  };
  const [top, bottom] = along(area.top, area.bottom, sizes[0], sizes[2]);
  const [left, right] = along(area.left, area.right, sizes[1], sizes[3]);
  return withImplicitFlow(
    amend(scope.valueOf({ ...area, top, bottom, left, right }), { hasImplicitFlow: from.hasImplicitFlow }),
    sizes,
  );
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
  'LEFT LEFTB': (args, scope) => slice(args, 0, knownNumberOf(args[1], 1), scope),
  'MID MIDB': (args, scope) => {
    const start = knownNumberOf(args[1]);
    return slice(args, start && start - 1, knownNumberOf(args[2]), scope);
  },
  'RIGHT RIGHTB': (args, scope) => {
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
  'UPPER PROPER': keepsDigits((text) => text.toUpperCase()),
  LOWER: keepsDigits((text) => text.toLowerCase()),
  TRIM: keepsDigits((text) => text.replace(/^ +| +$| (?= )/g, '')),
  TEXT: (args, scope) =>
    hasDigits(args[0]) && !/^[-0#,.@ ]+$/.test(knownTextOf(args[1]) ?? '')
      ? SPELLED
      : keepsDigits()(args, scope),
  'ROMAN CHAR UNICHAR NUMBERSTRING BASE DEC2HEX': (args, scope) =>
    args.some(hasDigits) ? SPELLED : amount(args, scope),
  'CODE UNICODE': (args, scope) => amount([slice(args, 0, 1, scope)], scope),
  'T TEXTJOIN CLEAN ASC DBCS JIS HYPERLINK': keepsDigits(),
  'LEN LENB': (args, scope) => amend(asksShape(args, scope), { known: knownTextOf(args[0])?.length }),
  'COUNT COUNTA COUNTBLANK ISBLANK ISTEXT ISNONTEXT ISNUMBER ISERR ISERROR ISNA ISREF TYPE CELL': asksShape,
  'ROWS COLUMNS AREAS': (args) => amend(mergeTaint(args), { taint: TAINT.none }),
  ROW: position('row'),
  COLUMN: position('column'),

  '= <>': equals,
  '< > <= >= AND OR XOR NOT EXACT ISEVEN ISODD XMATCH COUNTIF COUNTIFS DCOUNT DCOUNTA REGEXTEST': compares,
  MATCH: picks(match),
  // Where a whole number stands in a text tells none of its digits.
  'FIND FINDB SEARCH SEARCHB': (args, scope) => withImplicitFlow(amount(args, scope), args),

  'VALUE NUMBERVALUE N': sameDigits,
  NEGATE: (args, scope) => {
    const value = sameDigits(args, scope);
    return typeof value.known === 'number' ? amend(value, { known: -value.known }) : value;
  },
  '+': arithmetic((left, right) => left + right, 0),
  '-': arithmetic((left, right) => left - right, 0),
  '*': arithmetic((left, right) => left * right, 1),
  '/': arithmetic((left, right) => left / right, 1),
  '^ ABS INT MOD ROUND ROUNDUP ROUNDDOWN MROUND TRUNC CEILING FLOOR POWER SQRT FIXED DOLLAR': amount,
  'DATE YEAR MONTH DAY WEEKDAY DATEDIF DATEVALUE DAYS EDATE EOMONTH HOUR MINUTE': amount,
  'SUM SUMPRODUCT SUBTOTAL AGGREGATE PRODUCT AVERAGE MEDIAN MIN MAX LARGE SMALL RANK RANK.EQ STDEV': total,
  'AVERAGEA MINA MAXA STDEV.S STDEV.P STDEVP VAR VAR.S VAR.P VARP MODE MODE.SNGL RANK.AVG SUMSQ FREQUENCY MMULT':
    total,
  'PERCENTILE PERCENTILE.INC PERCENTRANK QUARTILE QUARTILE.INC TRIMMEAN CORREL FORECAST SLOPE INTERCEPT TREND':
    total,
  'SUMIF AVERAGEIF': totalWhere(2),
  'SUMIFS AVERAGEIFS MAXIFS MINIFS': totalWhere(0),
  'DSUM DAVERAGE DMIN DMAX DPRODUCT DSTDEV DSTDEVP DVAR DVARP GETPIVOTDATA': compares,

  IF: chooses((at) => at > 0),
  CHOOSE: picks(
    chooses((at) => at > 0),
    (at) => at === 0,
  ),
  IFS: chooses((at) => at % 2 === 1),
  SWITCH: picks(chooses((at, count) => at > 0 && (at % 2 === 0 || at === count - 1))),
  'IFERROR IFNA ~ ! VSTACK HSTACK': chooses(() => true),
  'FILTER SORTBY TRANSPOSE SINGLE TAKE DROP CHOOSECOLS CHOOSEROWS': chooses((at) => at === 0),
  'SORT UNIQUE DGET': (args, scope) => withImplicitFlow(chooses((at) => at === 0)(args, scope), args),
  LOOKUP: picks((args, scope) =>
    withImplicitFlow(chooses((at, count) => at === count - 1)(args, scope), args.slice(0, 2)),
  ),
  XLOOKUP: picks(chooses((at) => at === 2 || at === 3)),
  VLOOKUP: picks(looksUp('column')),
  HLOOKUP: picks(looksUp('row')),
  INDEX: picks(index, (at) => at > 0),
  OFFSET: picks(offset, (at) => at > 0),
  INDIRECT: (args, scope) =>
    withImplicitFlow(scope.valueOf(scope.areaOfAddress(knownTextOf(args[0]) ?? '') ?? ANYWHERE), args),
  ANCHORARRAY: ([{ area } = UNTAINTED], scope) => scope.valueOf(area ? scope.filledFrom(area) : ANYWHERE),
  ':': (args, scope) => {
    const [first, last] = args.map(({ area }) => area);
    return amend(scope.valueOf(first && last ? spanning(first, last) : ANYWHERE), {
      hasImplicitFlow: mergeTaint(args).hasImplicitFlow,
    });
  },
};

const BY_NAME = new Map(
  Object.entries(RULES).flatMap(([names, rule]) => names.split(' ').map((name) => [name, rule])),
);

export function call(name: string, args: readonly FormulaValue[], scope: EvaluationScope): FormulaValue {
  return (BY_NAME.get(name) ?? worstCase)(args, scope);
}
