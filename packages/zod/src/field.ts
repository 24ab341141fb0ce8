import type { ParseResult } from '@taiwan-id/core';
import type { Exclusion, NumberKind } from '@taiwan-id/i18n';
import { enMessages, type Messages } from '@taiwan-id/i18n/internal';
import type { CheckFn } from 'zod/v4/core';
import type { IssueParams, OptionalOption, SchemaOptions } from './options.js';
import { BLANK, canonicalPattern, typedPattern, type Shape } from './patterns.js';
import { ownParams } from './unions.js';

/** What JSON Schema says of one side of a field. */
type Meta = { pattern: string; description: string; examples: string[] };

/**
 * All that classic zod or zod/mini needs to build a schema, which is a pipe from `unknown` to `string`.
 * A pipe gives each side its own JSON Schema pattern and, unlike a transform, can encode. Starting from
 * `unknown` lets a value of the wrong type get our issue too.
 */
export interface Field {
  /** Leaves the canonical text in the payload, or adds one issue. */
  readonly check: CheckFn<unknown>;
  readonly isOptional: boolean;
  readonly inputMeta: Meta & { type: 'string' };
  readonly outputMeta: Meta;
}

/** How a field reads one kind of number. */
export interface Rules {
  readonly kind: NumberKind;
  readonly description: string;
  readonly example: string;
  readonly shape: Shape;
  readonly safeParse: (value: unknown, options: { normalize: boolean }) => ParseResult<string>;
  /** `parsed` is what `safeParse` made of the value, if it accepted it. */
  readonly exclude?: (
    parsed: string | undefined,
    value: unknown,
    normalize: boolean,
  ) => Exclusion | undefined;
}

/** A field of several kinds needs `meant`, to tell which of them a value was meant as. */
export function defineField(
  kinds: readonly [Rules, ...Rules[]],
  options: SchemaOptions & OptionalOption,
  meant: (value: unknown) => Rules = () => kinds[0],
): Field {
  const { normalize = true, optional: isOptional = false, locale = enMessages, error } = options;

  const check: Field['check'] = (payload) => {
    const refuse = (params: IssueParams, word: (words: Messages) => string): void => {
      const own = typeof error === 'function' ? error(params) : error;
      const message = own ?? word(typeof locale === 'function' ? locale() : locale);
      ownParams.add(params);
      // No `input`, so that not even zod's `reportInput` can put a number in an error.
      payload.issues.push({ code: 'custom', message, params, input: undefined });
    };
    const { value } = payload;
    const { kind, safeParse, exclude } = meant(value);
    const result = safeParse(value, { normalize });
    const exclusion = exclude?.(result.data, value, normalize);
    if (exclusion) refuse({ code: 'not-allowed' }, (words) => words.formatExclusion(exclusion));
    else if (result.success) payload.value = result.data;
    else if (isOptional && isBlank(value)) payload.value = undefined;
    else {
      // A blank field's message asks for the number, but its `params` is still core's issue.
      refuse(
        result.error,
        (words) =>
          (isBlank(value) ? words.formatRequired?.(kinds.map((each) => each.kind)) : undefined) ??
          words.formatIssue(result.error, kind, { normalize }),
      );
    }
  };

  const about = {
    description: kinds.map(({ description }) => description).join(', or '),
    examples: kinds.map(({ example }) => example),
  };
  const inputs = kinds.map(({ shape }) => (normalize ? typedPattern(shape) : canonicalPattern(shape)));
  return {
    check,
    isOptional,
    inputMeta: {
      type: 'string',
      pattern: [...inputs, ...(isOptional ? [BLANK.source] : [])].join('|'),
      ...about,
    },
    outputMeta: { pattern: kinds.map(({ shape }) => canonicalPattern(shape)).join('|'), ...about },
  };
}

/** `null` is how `FormData.get` and several form libraries spell a missing value. */
function isBlank(value: unknown): boolean {
  return value === undefined || value === null || (typeof value === 'string' && BLANK.test(value));
}
