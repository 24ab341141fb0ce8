import type { NumberKind } from '@taiwan-id/files';
import { csvHeader, printable, problemRow, reasonOf } from '@taiwan-id/reports';
import type { ReactNode } from 'react';
import { columnLetters } from '../parts/column-letters.js';
import { downloadCsv } from '../parts/download.js';
import { Counts, Paged } from '../parts/widgets.js';
import { asSentence, describeFailure } from '../words/failure.js';
import type { Language } from '../words/language.js';
import type { CheckResult } from './use-check.js';

const LONGEST_VALUE = 60;

export function Verdict({
  result: { summary, failure, warnings },
  language,
}: {
  result: CheckResult;
  language: Language;
}): ReactNode {
  const { counts, wording } = language;
  const isColumnless = failure ? failure.code === 'no-column' : summary?.checked === 0;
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
              [counts.invalid, summary.invalid, true],
              [counts.empty, summary.empty],
            ]}
          />
          {!failure && summary.invalid === 0 && <p className="valid">{language.noProblems}</p>}
        </>
      )}
    </>
  );
}

export function Problems({
  result: { problems, tables },
  kind,
  language,
}: {
  result: CheckResult;
  kind: NumberKind;
  language: Language;
}): ReactNode {
  if (problems.length === 0) return null;
  const { wording } = language;
  const [, sheetTitle, rowTitle, columnTitle, , valueTitle, reasonTitle] = wording.problemHeaders;
  const hasSheets = tables.length > 1;
  const save = (): Promise<void> =>
    downloadCsv(language.problemsFile, csvHeader(wording.problemHeaders), problems, (problem) =>
      problemRow(problem, kind, wording),
    );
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
                {[...(hasSheets ? [sheetTitle] : []), rowTitle, columnTitle, valueTitle, reasonTitle].map(
                  (title) => (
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
                  <td className="short">{problem.line}</td>
                  <td className="short">{columnLetters(problem.column)}</td>
                  <td>
                    <code>{printable(problem.value.slice(0, LONGEST_VALUE))}</code>
                  </td>
                  <td>{reasonOf(problem, kind, wording)}</td>
                </tr>
              ))}
            </tbody>
          </table>
        )}
      </Paged>
    </>
  );
}
