import type { Match } from '@taiwan-id/files';
import { printable } from '@taiwan-id/reports';
import { useState, type ReactNode } from 'react';
import type { Search } from '../engine/jobs.js';
import { columnLetters } from '../parts/column-letters.js';
import type { Language } from '../words/language.js';
import { MaskedCopy } from './masked-copy.js';
import type { Scanned } from './use-scan.js';

/** As someone would look for it: by sheet and cell, by page, or by the part that it is in. */
function placeOf({ inside = [], sheet, page, part, line, column }: Match, language: Language): string {
  const { wording } = language;
  const isCell = sheet !== undefined && (part === undefined || part === 'comment');
  const position = isCell
    ? language.cell(line, columnLetters(column))
    : part === undefined
      ? language.line(line)
      : undefined;
  const steps = [...inside, sheet, page && wording.page(page), position, part && wording.parts[part]];
  return printable(steps.filter(Boolean).join(' › '));
}

export function FoundFile({
  scanned: { line, matches, file },
  search,
  language,
}: {
  scanned: Scanned;
  search: Search;
  language: Language;
}): ReactNode {
  const [hasOpened, setOpened] = useState(false);
  return (
    <details
      onToggle={() => {
        setOpened(true);
      }}
    >
      <summary>
        <span className="name">{printable(line.file)}</span>
        <span className="badge">{language.found(line.numbers)}</span>
        {line.hidden > 0 && <span className="badge alert">{language.hiddenCount(line.hidden)}</span>}
        {line.skippedCount + line.pictures > 0 && (
          <span className="badge alert">{language.totals.unread}</span>
        )}
      </summary>
      {hasOpened && (
        <>
          {file && <MaskedCopy file={file} search={search} language={language} />}
          <ul className="matches">
            {matches.map((match, index) => (
              <li key={index}>
                <code>{match.id}</code> {placeOf(match, language)}{' '}
                {match.hidden && <span className="badge alert">{language.wording.hidden}</span>}
              </li>
            ))}
          </ul>
          {line.numbers > matches.length && (
            <p className="note">{language.andMore(line.numbers - matches.length)}</p>
          )}
        </>
      )}
    </details>
  );
}
