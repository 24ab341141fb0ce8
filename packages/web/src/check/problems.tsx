import type { Cell, NumberKind, Problem } from '@taiwan-id/files';
import { csvHeader, csvRow, printable, reasonOf } from '@taiwan-id/reports';
import type { ReactNode } from 'react';
import { firstFilled, type Rows } from '../parts/clipboard-text.js';
import type { ColumnNamer } from '../parts/column-letters.js';
import { csvOf, download } from '../parts/download.js';
import { shorten } from '../parts/shorten.js';
import { Counts, Paged } from '../parts/widgets.js';
import { asSentence, describeFailure } from '../words/failure.js';
import type { Language } from '../words/language.js';
import type { CheckResult } from './use-check.js';

const LONGEST_VALUE = 60;
const MOST_BLANK_ROWS = 20;

const rowOf = ({ row, line }: Cell): number => row ?? line;

export function CheckVerdict({
  result: { summary, failure, warnings, problems },
  pasted = [],
  language,
}: {
  result: CheckResult;
  pasted: Rows | undefined;
  language: Language;
}): ReactNode {
  const { counts, wording } = language;
  const isColumnless = failure ? failure.code === 'no-column' : summary?.checked === 0;
  const untidy = problems.filter(({ code }) => code === 'untidy').length;
  // To the check, a blank row is nobody's. In a column without its names, it may be anybody's.
  const blankRows = pasted.flatMap((row, index) => (firstFilled([row]) ? [] : index + 1));
  // Nor can it tell a header from a first person's 待補.
  const header = pasted[0]?.length === 1 && summary?.columns[0]?.header;
  return (
    <>
      {isColumnless && <p className="warning">{language.noColumn}</p>}
      {failure && !isColumnless && (
        <p className="warning">{language.notChecked(describeFailure(failure, 'check', language))}</p>
      )}
      {warnings.map(({ code }) => (
        <p key={code} className="warning">
          {asSentence(wording.warnings[code])}
        </p>
      ))}
      {summary && summary.checked > 0 && (
        <>
          <Counts
            counts={[
              [counts.checked, summary.checked],
              [counts.valid, summary.valid],
              [counts.invalid, summary.invalid - untidy, true],
              [counts.untidy, untidy, true],
              [counts.empty, summary.empty, true],
            ]}
          />
          {[summary.passedOver, summary.passports].some(Boolean) && (
            <p className="note">
              {wording.checkSummary({
                ...summary,
                valid: summary.valid + untidy,
                invalid: summary.invalid - untidy,
              })}
            </p>
          )}
          {header && <p className="note">{language.takenForHeader(shorten(header))}</p>}
          {blankRows.length > 0 && (
            <p className="warning">
              {language.blankRows(blankRows.slice(0, MOST_BLANK_ROWS), blankRows.length)}
            </p>
          )}
          {!failure && problems.length + blankRows.length === 0 && (
            <p className="valid">{language.noProblems}</p>
          )}
        </>
      )}
    </>
  );
}

function describe(problem: Problem, kind: NumberKind, nameOf: ColumnNamer, language: Language): string {
  const { first } = problem;
  if (!first) return reasonOf(problem, kind, language.wording);
  if (first.sheet === problem.sheet && first.column === problem.column)
    return language.repeatsRow(rowOf(first));
  const sheet = first.sheet === problem.sheet ? undefined : first.sheet;
  return language.repeatsCell(rowOf(first), nameOf(first.column), sheet);
}

export function Problems({
  result: { problems, tables },
  kind,
  nameOf,
  language,
}: {
  result: CheckResult;
  kind: NumberKind;
  nameOf: ColumnNamer;
  language: Language;
}): ReactNode {
  if (problems.length === 0) return null;
  const { problemHeaders, labelHeader } = language.wording;
  const [, sheetTitle, rowTitle, columnTitle, , valueTitle, reasonTitle] = problemHeaders;
  const hasLabels = problems.some(({ label }) => label);
  const save = async (): Promise<void> => {
    const list = await csvOf(csvHeader([...problemHeaders, labelHeader]), problems, (problem) => {
      const { file, sheet, column, header, value, label } = problem;
      return csvRow([
        file,
        sheet,
        rowOf(problem),
        nameOf(column),
        header,
        value,
        describe(problem, kind, nameOf, language),
        label,
      ]);
    });
    download(list, language.problemsFile);
  };
  const hasSheets = tables.length > 1;
  const titles = [
    hasSheets && sheetTitle,
    rowTitle,
    columnTitle,
    hasLabels && labelHeader,
    valueTitle,
    reasonTitle,
  ];
  return (
    <>
      <button className="primary" onClick={() => void save()}>
        {language.downloadProblems}
      </button>
      <Paged items={problems} language={language}>
        {(shown) => (
          <table>
            <thead>
              <tr>
                {titles.map(
                  (title) =>
                    title && (
                      <th key={title} scope="col">
                        {title}
                      </th>
                    ),
                )}
              </tr>
            </thead>
            <tbody>
              {shown.map((problem, index) => (
                <tr key={index}>
                  {hasSheets && <td>{problem.sheet}</td>}
                  <td className="short">{rowOf(problem)}</td>
                  <td className="short">{nameOf(problem.column)}</td>
                  {hasLabels && (
                    <td className="label">{printable(problem.label?.slice(0, LONGEST_VALUE) ?? '')}</td>
                  )}
                  <td>
                    <code>{printable(problem.value.slice(0, LONGEST_VALUE).replaceAll('\n', '↵'))}</code>
                  </td>
                  <td className="reason">{describe(problem, kind, nameOf, language)}</td>
                </tr>
              ))}
            </tbody>
          </table>
        )}
      </Paged>
    </>
  );
}
