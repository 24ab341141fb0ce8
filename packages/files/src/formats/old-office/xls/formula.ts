// A formula is a list of tokens, with each operator after its operands.
import { BREAK } from '../../../document/paragraph.js';
import type { StoredRun } from '../stored.js';
import type { Fields } from './records.js';

const TOKEN = {
  borrowed: 0x01,
  join: 0x08,
  text: 0x17,
  attribute: 0x19,
  call: 0x21,
  openCall: 0x22,
  name: 0x23,
};
const FIRST_REFERENCE = 0x24;
/** The bytes after each token that has any. */
// prettier-ignore
const SIZES: Readonly<Partial<Record<number, number>>> = {
  0x02: 4, 0x1c: 1, 0x1d: 1, 0x1e: 2, 0x1f: 8, 0x20: 7, 0x23: 4, 0x24: 4, 0x25: 8, 0x26: 6, 0x27: 6, 0x28: 6,
  0x29: 2, 0x2a: 4, 0x2b: 8, 0x2c: 4, 0x2d: 8, 0x39: 6, 0x3a: 6, 0x3b: 10, 0x3c: 6, 0x3d: 10,
};
const LAST_OPERATOR = 0x16;
const JUMP_TABLE = 4;
/** IF, ISNA, ISERROR, ROW, COLUMN, LOOKUP, INDEX, AND, OR, NOT, MATCH, OFFSET, CHOOSE, HLOOKUP, VLOOKUP, UPPER, TRIM and ISBLANK. */
const BUILD_NO_TEXT = new Set([1, 2, 3, 8, 9, 28, 29, 36, 37, 38, 64, 78, 100, 101, 102, 113, 118, 129]);

export interface Formula {
  /** Its own texts, which touch where it joins them. */
  readonly runs: readonly StoredRun[];
  /** It may put a text together from other cells, as against passing one on. */
  readonly builds: boolean;
  /** The row and column of the cell whose formula it borrows. */
  readonly lender?: number;
}

const UNKNOWN: Formula = { runs: [], builds: true };

export function readFormula(fields: Fields): Formula {
  const end = fields.short() + fields.at;
  if (fields.codePage || end > fields.end) return UNKNOWN;
  const runs: StoredRun[] = [];
  let [builds, joins, refers, last] = [false, false, false, 0];
  while (fields.at < end) {
    const code = fields.byte();
    // Its upper bits say whether a value or a reference is wanted.
    const token = code < 0x20 ? code : (code & 0x1f) | 0x20;
    if (token === TOKEN.borrowed) return { ...UNKNOWN, lender: fields.long() };
    if (token === TOKEN.text) {
      const text = fields.text(fields.byte());
      const isJoined =
        fields.stream[fields.at] === TOKEN.join && (last === TOKEN.text || last === TOKEN.join);
      runs.push(...(isJoined ? [] : [BREAK]), ...text);
    } else if (token === TOKEN.attribute) {
      const [kind, count] = [fields.byte(), fields.short()];
      if (kind & JUMP_TABLE) fields.at += (count + 1) * 2;
    } else if (token === TOKEN.call || token === TOKEN.openCall) {
      const called = fields.skip(Number(token === TOKEN.openCall)).short();
      builds ||= !BUILD_NO_TEXT.has(called);
    } else if (token <= LAST_OPERATOR || token in SIZES) fields.at += SIZES[token] ?? 0;
    else return { runs, builds: true };
    builds ||= token === TOKEN.name;
    joins ||= token === TOKEN.join;
    refers ||= token >= FIRST_REFERENCE;
    if (token !== TOKEN.attribute) last = token;
  }
  return { runs, builds: builds || (joins && refers) };
}
