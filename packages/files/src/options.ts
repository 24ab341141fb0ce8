import type { InputOptions } from './input/open.js';
import type { PictureReader } from './input/picture-reader.js';
import type { Encoding } from './records.js';

const ENCODINGS = {
  'utf-8': 'utf-8',
  utf8: 'utf-8',
  'utf-16': 'utf-16le',
  'utf-16le': 'utf-16le',
  'utf-16be': 'utf-16be',
  big5: 'big5',
  cp950: 'big5',
  gbk: 'gbk',
  cp936: 'gbk',
  shift_jis: 'shift_jis',
  'shift-jis': 'shift_jis',
  sjis: 'shift_jis',
  cp932: 'shift_jis',
} as const;

/** The options of `check`, `scan` and `redact`. */
export interface CommonOptions extends InputOptions {
  /** Of text. It is detected by default. */
  readonly encoding?: keyof typeof ENCODINGS | undefined;
}

/** The options of `scan` and `redact`. */
export interface SearchOptions extends CommonOptions {
  /** Find the old resident format, such as `AB23456789`, always or never. By default it takes evidence. */
  readonly legacy?: boolean | undefined;
  /** Also find numbers with spaces or hyphens in them. On by default. */
  readonly spaced?: boolean | undefined;
  /** Find a number that letters or digits touch, as in a fixed-width file, always or never. By default it takes evidence. */
  readonly embedded?: boolean | undefined;
  /** Also take look-alikes: values that have a number's shape, give or take a digit, and are not valid. */
  readonly mistyped?: boolean | undefined;
  /** Reads scans, photos and large pictures. */
  readonly ocr?: PictureReader | undefined;
  /** Numbers to pass over, such as test data. */
  readonly allow?: Iterable<string> | undefined;
}

/** The message leaves the value out: it might be an ID. */
export function lookUp<Value>(option: string, table: Readonly<Record<string, Value>>, key: string): Value {
  if (Object.hasOwn(table, key)) return table[key] as Value;
  throw new TypeError(`${option} must be one of: ${Object.keys(table).join(', ')}.`);
}

export function encodingIn({ encoding }: CommonOptions): Encoding | undefined {
  return encoding === undefined ? undefined : lookUp<Encoding>('encoding', ENCODINGS, encoding);
}

/** Beside the options of `scan` or `redact`, it treats the input as `redactFolder` does each file. */
export const IN_FOLDER = { isInFolder: true } as const;
