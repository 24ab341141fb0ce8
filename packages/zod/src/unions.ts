// A union reports z.email()'s issue as its own, because that issue lets parsing continue. Ours must abort, or
// refinements would be handed a bad number as a good one, and `getGender` would throw. So the union fails
// as a whole, and an error map for that one parse puts our issue in place of its "Invalid input".
import type { $ZodErrorMap, $ZodIssue, $ZodRawIssue, $ZodUnknown } from 'zod/v4/core';
import type { IssueParams } from './options.js';

const ownParams = new WeakSet<object>();
const ownMaps = new WeakSet<$ZodErrorMap>([unionErrorMap]);

/** As with zod's formats, the issue of a value that is not text does not speak for a union. */
export function claimForUnions(params: IssueParams): void {
  if (params.code !== 'invalid-type') ownParams.add(params);
}

/** A check is not given the parse's context, so the schema that carries it installs the error map. */
export function withUnionErrorMap<Schema extends $ZodUnknown>(schema: Schema): Schema {
  schema._zod.parse = (payload, context) => {
    const settings = context as { error?: $ZodErrorMap };
    settings.error = settings.error ? inFrontOf(settings.error) : unionErrorMap;
    return payload;
  };
  return schema;
}

function inFrontOf(map: $ZodErrorMap): $ZodErrorMap {
  // Each field of a form comes here.
  if (ownMaps.has(map)) return map;
  const both: $ZodErrorMap = (issue) => unionErrorMap(issue) ?? map(issue);
  ownMaps.add(both);
  return both;
}

function unionErrorMap(issue: $ZodRawIssue): string | undefined {
  if (issue.code !== 'invalid_union') return undefined;
  const [only, ...others] = issue.errors.flat().flatMap(issuesOfFittingOptions);
  if (only?.code !== 'custom' || others.length > 0 || only.path.length > 0) return undefined;
  if (!only.params || !ownParams.has(only.params)) return undefined;
  // Before 4.4, zod has copied the issue by now, and takes only the message.
  Object.assign(issue, { code: only.code, message: only.message, params: only.params, input: undefined });
  Reflect.deleteProperty(issue, 'errors');
  return only.message;
}

/** Leaves out the options that want another type or a literal, such as `z.null()` and `z.literal('')`. */
function issuesOfFittingOptions(issue: $ZodIssue): $ZodIssue[] {
  if (issue.path.length > 0) return [issue];
  if (issue.code === 'invalid_union') return issue.errors.flat().flatMap(issuesOfFittingOptions);
  return issue.code === 'invalid_type' || issue.code === 'invalid_value' ? [] : [issue];
}
