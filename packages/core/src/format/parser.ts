import { diagnose } from './diagnose.js';
import type { ParseResult } from './issue.js';
import type { Layout } from './layout.js';
import type { Tidy } from './tidy.js';

export interface NormalizeOption {
  /** Apply `normalize` first. Off by default. */
  readonly normalize?: boolean | undefined;
}

/** All that the shared parser needs to know about one kind of number. */
export interface Format<Value extends string, Options = unknown> {
  readonly layout: Layout;
  /** Defaults to the layout's length. */
  readonly minLength?: number;
  readonly tidy: Tidy;
  readonly isValid: (value: unknown, options?: Options) => value is Value;
}

/** `isValid` alone decides and `diagnose` only explains, so the two entry points cannot disagree. */
export function parseAs<Value extends string, Options>(
  format: Format<Value, Options>,
  value: unknown,
  options: (Options & NormalizeOption) | undefined,
): ParseResult<Value> {
  if (format.isValid(value, options)) return { success: true, data: value };
  if (options?.normalize && typeof value === 'string') {
    // Past two UTF-16 units a position the text is too long, whatever follows.
    value = format.tidy(value, format.layout.length * 2);
    if (format.isValid(value, options)) return { success: true, data: value };
  }
  return { success: false, error: diagnose(value, format.layout, format.minLength) };
}
