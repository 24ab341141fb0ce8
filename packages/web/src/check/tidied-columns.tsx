import { printable } from '@taiwan-id/reports';
import { useState, type ReactNode } from 'react';
import type { TidiedColumn } from '../engine/jobs.js';
import { columnLetters } from '../parts/column-letters.js';
import type { Language } from '../words/language.js';
import { copyColumn } from './copy-column.js';
import type { CheckResult } from './use-check.js';

/** A button for each column that tidying would change. */
export function TidiedColumns({
  result: { tidied, problems, failure },
  language,
}: {
  result: CheckResult;
  language: Language;
}): ReactNode {
  const [copied, setCopied] = useState<TidiedColumn | false>();
  const offered = tidied.filter(({ sheet, column }) => {
    const own = problems.filter((problem) => problem.sheet === sheet && problem.column === column);
    // A formula with no value would be pasted over with nothing.
    return own.some(({ suggestion }) => suggestion) && !own.some(({ code }) => code === 'unevaluated');
  });
  if (failure || offered.length === 0) return null;
  const on = (sheet: string | undefined): string | undefined =>
    tidied.some((other) => other.sheet !== sheet) ? printable(sheet ?? '') : undefined;
  return (
    <section className="warning" id="tidy">
      <p>{language.tidyAdvice}</p>
      <div className="actions">
        {offered.map((each) => (
          <button
            key={`${each.column} ${each.sheet}`}
            onClick={() => {
              setCopied(copyColumn(each.cells) && each);
            }}
          >
            {language.copyTidied(columnLetters(each.column), on(each.sheet))}
          </button>
        ))}
      </div>
      <p role="status">
        {copied === false
          ? language.cannotCopyColumn
          : copied &&
            language.pasteAt(`${columnLetters(copied.column)}${copied.firstRow}`, copied.cells.length)}
      </p>
    </section>
  );
}
