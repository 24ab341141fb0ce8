// A union reports z.email()'s issue as its own, because that issue lets parsing continue. Ours must abort, or
// refinements would be handed a bad number as a good one, and `getGender` would throw. So the union fails
// as a whole, and an error map for that one parse puts our issue in place of its "Invalid input".
//
// From zod 4.4 on, a lone issue is kept whole. Before that it has our message, but the union's `code` and `path`.
// Several issues stay one `invalid_union`, with a line for each. `z.treeifyError` puts those at their fields, but
// `z.flattenError` and Standard Schema read only `issues`.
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
  const [issues = [], ...others] = union.errors.filter(fitsShape);
  const [first] = issues;
  if (!first || others.length > 0 || !issues.some(holdsOurs)) return undefined;
  // In place, because before 4.4 zod has copied the issue by now, and takes only the message.
  union.errors.splice(0, Infinity, issues);
  // It holds the number, and `reportInput` would pass it on.
  Object.assign(union, { input: undefined });
  // A map cannot make two issues of one, so several stay in `errors`, where zod's formatters look for them.
  if (issues.length > 1) return [...new Set(issues.map(({ message }) => message))].join('\n');
  Reflect.deleteProperty(union, 'errors');
  Object.assign(union, first, { path: [...(union.path ?? []), ...first.path] });
  return first.message;
}

/** Whether an option's issues show that the value has its shape, which those of `z.null()` do not. */
function fitsShape(issues: readonly $ZodIssue[]): boolean {
  return issues.every((issue) => {
    if (isOurs(issue)) return issue.params?.code !== 'invalid-type';
    if (issue.code === 'invalid_union') return issue.errors.some(fitsShape);
    return issue.code !== 'invalid_type' && issue.code !== 'invalid_value';
  });
}

function holdsOurs(issue: $ZodIssue): boolean {
  return issue.code === 'invalid_union' ? issue.errors.flat().some(holdsOurs) : isOurs(issue);
}

function isOurs(issue: $ZodIssue): issue is $ZodIssueCustom {
  return issue.code === 'custom' && issue.params !== undefined && ownParams.has(issue.params);
}
