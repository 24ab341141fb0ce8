import type { Column, FileError, Limits, NumberKind, Problem } from '@taiwan-id/files';
import type { Wording } from './wording.js';

const MIB = 1024 * 1024;

export function tableName({ file, sheet }: Pick<Column, 'file' | 'sheet'>): string {
  return sheet === undefined ? file : `${file}[${sheet}]`;
}

/** One sentence on what is wrong with a cell. */
export function reasonOf(problem: Problem, kind: NumberKind, wording: Wording): string {
  const { code, issue, suggestion = '', first } = problem;
  if (problem.placeholder) return wording.placeholder;
  if (code === 'unevaluated') return wording.unevaluated;
  if (issue) return suggestion ? wording.droppedZeros(suggestion) : wording.locale.formatIssue(issue, kind);
  if (code === 'untidy') return wording.untidy(suggestion);
  if (code === 'duplicate')
    return wording.repeated(first && `${tableName(first)}:${first.line}:${first.column}`);
  return code === 'empty' ? wording.emptyCell : wording.locale.formatExclusion({ reason: 'legacy' });
}

export function describeLimit(
  { limit = 'inputBytes', max = 0, line = 1 }: Pick<FileError, 'limit' | 'max' | 'line'>,
  wording: Wording,
): string {
  return wording.overLimit[limit](withUnit(limit, max), line);
}

function withUnit(limit: keyof Limits, max: number): string {
  return limit.endsWith('Bytes') ? `${max / MIB} MiB` : max.toLocaleString('en');
}

/** Why a file could not be checked or redacted; `undefined` where the advice depends on who asks. */
export function causeOf(error: FileError, work: 'check' | 'redact', wording: Wording): string | undefined {
  switch (error.code) {
    case 'unsupported': {
      const format = wording.fileTypes[error.format ?? 'binary'];
      if (work === 'redact') return wording.cannotRedact(format);
      return error.format === 'zip' ? wording.notAWorkbook : wording.cannotCheck(format);
    }
    case 'password':
      return wording.password;
    case 'damaged':
      return wording.damaged(error.detail ?? '');
    case 'over-limit':
      return describeLimit(error, wording);
    case 'nothing-to-check':
      return wording.nothingToCheck;
    default:
      return undefined;
  }
}
