import type { InputOptions } from './input/open.js';
import type { Encoding } from './records.js';

const ENCODINGS = {
  'utf-8': 'utf-8',
  utf8: 'utf-8',
  'utf-16': 'utf-16le',
  'utf-16le': 'utf-16le',
  'utf-16be': 'utf-16be',
  big5: 'big5',
  cp950: 'big5',
} as const;

/** The options of `check`, `scan` and `redact`. */
export interface ReadOptions extends InputOptions {
  /** Of text. It is detected by default. */
  readonly encoding?: keyof typeof ENCODINGS | undefined;
}

/** The message leaves the value out: it might be an ID. */
export function lookUp<Value>(option: string, table: Readonly<Record<string, Value>>, key: string): Value {
  if (Object.hasOwn(table, key)) return table[key] as Value;
  throw new TypeError(`${option} must be one of: ${Object.keys(table).join(', ')}.`);
}

export function encodingIn({ encoding }: ReadOptions): Encoding | undefined {
  return encoding === undefined ? undefined : lookUp<Encoding>('encoding', ENCODINGS, encoding);
}
