// A union reports z.email()'s issue as its own, because that issue lets parsing continue. Ours must abort, or
// refinements would be handed a bad number as a good one, and `getGender` would throw. So the union fails
// as a whole, and an error map for that one parse puts our issue in place of its "Invalid input".
import type { $ZodErrorMap, $ZodIssue, $ZodIssueCustom, $ZodRawIssue, $ZodUnknown } from 'zod/v4/core';

/** The `params` of our issues, by which they are known among the others. */
export const ownParams: WeakSet<object> = new WeakSet();
const ownMaps = new WeakSet<$ZodErrorMap>([unionErrorMap]);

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

function unionErrorMap(union: $ZodRawIssue): string | undefined {
  if (union.code !== 'invalid_union') return undefined;
  const fitting = fittingOptions(union.errors);
  const ours = fitting.length === 1 ? fitting[0]?.find(isOurs) : undefined;
  if (!ours) return undefined;
  // Before 4.4, zod has copied the issue by now, and takes only the message.
  Object.assign(union, ours, { path: [...(union.path ?? []), ...ours.path] });
  Reflect.deleteProperty(union, 'errors');
  return ours.message;
}

/** The issues of each option that the value has the shape of, which `z.null()` and `z.literal('')` do not. */
function fittingOptions(options: readonly $ZodIssue[][]): $ZodIssue[][] {
  return options.flatMap((issues) => {
    const [first] = issues;
    if (first?.code === 'invalid_union') return fittingOptions(first.errors);
    return issues.some(isWrongShape) ? [] : [issues];
  });
}

function isWrongShape(issue: $ZodIssue): boolean {
  if (isOurs(issue)) return issue.params?.code === 'invalid-type';
  return issue.code === 'invalid_type' || issue.code === 'invalid_value';
}

function isOurs(issue: $ZodIssue): issue is $ZodIssueCustom {
  return issue.code === 'custom' && issue.params !== undefined && ownParams.has(issue.params);
}
