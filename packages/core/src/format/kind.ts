import { unwrap } from './error.js';
import type { ParseResult } from './issue.js';
import { findMisfit, type Layout } from './layout.js';
import { parseAs, type NormalizeOption } from './parser.js';
import { tidy as tidyByDefault, type Tidy } from './tidy.js';

/**
 * The functions of every kind of number. The one-argument signatures let `filter` and `map` take them. Their
 * types have no names, which a user's declaration file would have to import.
 */
export interface Kind<Value extends string, Options = never> {
  readonly isValid: {
    (value: unknown, options: Options | undefined): value is Value;
    (value: unknown): value is Value;
  };
  readonly safeParse: {
    (value: unknown, options: NormalizeOption | (NormalizeOption & Options) | undefined): ParseResult<Value>;
    (value: unknown): ParseResult<Value>;
  };
  readonly parse: {
    (value: unknown, options: NormalizeOption | (NormalizeOption & Options) | undefined): Value;
    (value: unknown): Value;
  };
  readonly normalize: (text: string) => string;
}

interface Rules<Options> {
  readonly layout: Layout;
  /** Defaults to the layout's length. */
  readonly minLength?: number;
  readonly tidy?: Tidy;
  /** Called only with text that fits the layout. */
  readonly addsUp?: (text: string, options: Options | undefined) => boolean;
}

export function defineKind<Value extends string, Options = never>(
  rules: Rules<Options>,
): Kind<Value, Options> {
  const { layout, minLength = layout.length, tidy = tidyByDefault, addsUp = () => true } = rules;
  const isValid = (value: unknown, options?: Options): value is Value =>
    typeof value === 'string' &&
    value.length >= minLength &&
    findMisfit(value, layout) < 0 &&
    addsUp(value, options);
  const format = { layout, minLength, tidy, isValid };
  const safeParse = (value: unknown, options?: NormalizeOption): ParseResult<Value> =>
    parseAs(format, value, options as (Options & NormalizeOption) | undefined);
  return {
    isValid,
    safeParse,
    parse: (value: unknown, options?: NormalizeOption) => unwrap(safeParse(value, options)),
    normalize: (text) => tidy(text),
  };
}
