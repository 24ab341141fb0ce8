import type { ParseResult } from '@taiwan-id/core';
import type { Exclusion, NumberKind } from '@taiwan-id/i18n';
import { en } from '@taiwan-id/i18n/en';
import type { CheckFn } from 'zod/v4/core';
import type { IssueParams, SchemaOptions } from './options.js';
import { canonicalPattern, typedPattern, type Shape } from './patterns.js';

/**
 * All that classic zod or zod/mini needs to build a schema, which is a pipe from `unknown` to `string`.
 * A pipe gives each side its own JSON Schema pattern and, unlike a transform, can encode. Starting from
 * `unknown` lets a value of the wrong type get our issue too.
 */
export interface Field {
  /** Leaves the canonical text in the payload, or adds one issue. */
  readonly check: CheckFn<unknown>;
  readonly inputMeta: { readonly type: 'string'; readonly pattern: string };
  readonly outputMeta: { readonly pattern: string };
}

interface Rules<Value> {
  readonly kind: NumberKind;
  readonly shape: Shape;
  readonly safeParse: (value: unknown, options: { normalize: boolean }) => ParseResult<Value>;
  /** `parsed` is what `safeParse` made of the value, if it accepted it. */
  readonly exclude?: (parsed: Value | undefined, value: unknown, normalize: boolean) => Exclusion | undefined;
}

export function defineField<Value>(rules: Rules<Value>, options: SchemaOptions): Field {
  const { normalize = true, locale = en, error } = options;

  const check: Field['check'] = (payload) => {
    const refuse = (params: IssueParams, localised: string): void => {
      const message = (typeof error === 'function' ? error(params) : error) ?? localised;
      // No `input`, so that not even zod's `reportInput` can put a number in an error.
      payload.issues.push({ code: 'custom', message, params, input: undefined });
    };
    const result = rules.safeParse(payload.value, { normalize });
    const exclusion = rules.exclude?.(result.data, payload.value, normalize);
    if (exclusion) refuse({ code: 'not-allowed' }, locale.formatExclusion(exclusion));
    else if (result.success) payload.value = result.data;
    else refuse(result.error, locale.formatIssue(result.error, rules.kind));
  };

  const pattern = canonicalPattern(rules.shape);
  return {
    check,
    inputMeta: { type: 'string', pattern: normalize ? typedPattern(rules.shape) : pattern },
    outputMeta: { pattern },
  };
}
