import type { Match } from '@taiwan-id/files';
import { areSerials, describePart, describePicture, describeRedrawn, printable } from '@taiwan-id/reports';
import { useState, type ReactNode } from 'react';
import { columnLetters } from '../parts/column-letters.js';
import { asSentence } from '../words/failure.js';
import type { Language } from '../words/language.js';
import { whyUnmasked, type Scanned } from './scanned.js';
import { WhatStays } from './what-stays.js';

/** Only in these does a person see lines. In a document, the context says where. */
const HAS_LINES = /\.(txt|log|csv|tsv|json|sql|md|xml|html?)$/i;

/** As someone would look for it: by sheet and cell, by page, or by the part that it is in. */
function placeOf(match: Match, language: Language): string {
  const { file, inside = [], sheet, page, part, line, column } = match;
  const { wording } = language;
  const isCell = sheet !== undefined && (part === undefined || part === 'comment');
  const position = isCell
    ? language.cell(line, columnLetters(column))
    : !part && HAS_LINES.test(inside.at(-1) ?? file) && language.line(line);
  const steps = [
    ...inside,
    sheet,
    page && wording.page(page),
    position,
    describePart(match, wording),
    describePicture(match, wording),
  ];
  return printable(steps.filter(Boolean).join(' › '));
}

export function FoundFile({
  scanned,
  state,
  onSave,
  language,
}: {
  scanned: Scanned;
  state: keyof Language['states'];
  onSave: () => void;
  language: Language;
}): ReactNode {
  const { line, matches, warnings = [], redrawn = [] } = scanned;
  const { wording } = language;
  const [hasOpened, setOpened] = useState(false);
  const advice = [
    whyUnmasked(scanned, language),
    ...redrawn.map(({ inside, pages }) => [...inside, describeRedrawn(pages, wording)].join(' › ')),
    ...warnings.map((code) => wording.warnings[code]),
  ];
  return (
    <details
      onToggle={() => {
        setOpened(true);
      }}
    >
      <summary>
        <span className="name">{printable(line.file)}</span>
        <span className={`badge state ${state}`}>{language.states[state]}</span>
        <span className="badge">{language.found(line.numbers)}</span>
        {areSerials(line) ? (
          <span className="badge">{language.serials}</span>
        ) : (
          line.mistyped > 0 && <span className="badge">{language.mistypedCount(line.mistyped)}</span>
        )}
        {line.hidden > 0 && <span className="badge alert">{language.hiddenCount(line.hidden)}</span>}
        {advice.map(
          (text) =>
            text && (
              <span key={text} className="advice">
                {printable(asSentence(text))}
              </span>
            ),
        )}
        <WhatStays scanned={scanned} language={language} />
      </summary>
      {hasOpened && (
        <>
          {(state === 'ready' || state === 'done') && (
            <button onClick={onSave}>{language.downloadMasked}</button>
          )}
          <ul className="matches">
            {matches.map((match, index) => (
              <li key={index}>
                <span>
                  {printable(match.context?.before ?? '')}
                  <mark>{match.id}</mark>
                  {printable(match.context?.after ?? '')}
                </span>
                <span className="note">
                  {placeOf(match, language)}
                  {match.hidden && <span className="badge alert">{language.outOfSight}</span>}
                </span>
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
