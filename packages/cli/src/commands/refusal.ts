import type { ExpectedChars, ParseIssue } from '@taiwan-id/core';
import type { NumberKind } from '@taiwan-id/i18n';
import { en } from '@taiwan-id/i18n/en';
import type { Job } from '../job.js';
import { KINDS } from '../kinds.js';
import { EXIT } from '../output/output.js';

export interface NumberOptions {
  readonly normalize: boolean;
  readonly legacy: boolean;
  readonly json: boolean;
}

const RESCUES = [['normalize'], ['legacy'], ['normalize', 'legacy']] as const;

/** Says why `validate` or `decode` refused its argument. */
export function refuse(
  input: string,
  issue: ParseIssue,
  kind: NumberKind,
  options: NumberOptions,
  job: Job,
): void {
  const { output, messages } = job;
  const { safeParse, normalize } = KINDS[kind];
  const acceptedWith = RESCUES.find(
    (flags) =>
      safeParse(input, { ...options, ...Object.fromEntries(flags.map((flag) => [flag, true])) }).success,
  )?.map((flag) => `--${flag}`);

  output.raise(EXIT.refused);
  if (options.json) {
    output.printJson({
      valid: false,
      kind,
      ...issue,
      reason: messages.locale.formatIssue(issue, kind),
      acceptedWith,
    });
    return;
  }
  for (const line of wordRefusal(options.normalize ? normalize(input) : input, issue, kind))
    output.warn(line);
  if (acceptedWith) output.warn(messages.wouldAccept(acceptedWith.join(' ')));
}

/** Scripts written for the Haskell tool read these lines, so they are English in every language. */
function wordRefusal(text: string, issue: ParseIssue, kind: NumberKind): string[] {
  if (issue.code === 'invalid-char') {
    const rule = `Character at this position must be a character ${wordChars(issue.expected)}.`;
    return ['Invalid character:', text, `${' '.repeat(issue.index)}^`, rule];
  }
  if (issue.code === 'invalid-length') {
    const rule = `An identification number must be exactly ${issue.expected} characters in length.`;
    return ['Invalid length.', kind === 'personal' ? rule : en.formatIssue(issue, kind)];
  }
  return ['Invalid checksum.'];
}

function wordChars(expected: ExpectedChars): string {
  return expected.kind === 'range'
    ? `in the range [${expected.from} .. ${expected.to}]`
    : `from the set {${expected.chars.join(', ')}}`;
}
