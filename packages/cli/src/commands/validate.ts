import type { NumberKind } from '@taiwan-id/i18n';
import type { Job } from '../job.js';
import { KIND_NAMES, KINDS } from '../kinds.js';
import { refuse, type NumberOptions } from './refusal.js';

export function validate(
  input: string,
  options: NumberOptions & { kind: NumberKind | undefined },
  job: Job,
): void {
  const { kind = 'personal' } = options;
  const result = KINDS[kind].safeParse(input, options);
  if (!result.success) refuse(input, result.error, [kind, ...KIND_NAMES], options, job);
  else if (options.json) job.output.printJson({ valid: true, kind, id: result.data });
}
