import { causesOf, csvHeader, inventoryRow, printable } from '@taiwan-id/reports';
import type { ReactNode } from 'react';
import type { Search } from '../engine/jobs.js';
import { downloadCsv } from '../parts/download.js';
import { Counts, Paged } from '../parts/widgets.js';
import { describeFailure } from '../words/failure.js';
import type { Language } from '../words/language.js';
import { FoundFile } from './found-file.js';
import type { Scanned } from './use-scan.js';

const byName = new Intl.Collator(undefined, { numeric: true }).compare;
const isUnread = ({ line, failure }: Scanned): boolean =>
  line.skippedCount + line.pictures > 0 || failure !== undefined;

export function Totals({
  results,
  language: { totals },
}: {
  results: readonly Scanned[];
  language: Language;
}): ReactNode {
  return (
    <Counts
      counts={[
        [totals.files, results.length],
        [totals.withNumbers, results.filter(({ line }) => line.numbers > 0).length, true],
        [totals.numbers, results.reduce((sum, { line }) => sum + line.numbers, 0), true],
        [totals.unread, results.filter(isUnread).length, true],
      ]}
    />
  );
}

export function Findings({
  results,
  search,
  language,
}: {
  results: readonly Scanned[];
  search: Search;
  language: Language;
}): ReactNode {
  const { wording, totals } = language;
  const sorted = results.toSorted(
    (left, right) => right.line.numbers - left.line.numbers || byName(left.line.file, right.line.file),
  );
  const found = sorted.filter(({ line }) => line.numbers > 0);
  const unread = sorted.filter(isUnread);
  const clean = sorted.filter((each) => each.line.numbers === 0 && !isUnread(each));
  const failureOf = ({ file, failure }: Scanned): string | undefined => {
    if (!file) return language.unopened;
    return failure === 'cancelled'
      ? language.notScanned
      : failure && describeFailure(failure, 'check', language);
  };
  const save = (): Promise<void> =>
    downloadCsv(language.inventoryFile, csvHeader(wording.inventoryHeaders), sorted, (each) =>
      inventoryRow(each.line, wording, failureOf(each)),
    );

  return (
    <>
      <button className="primary" onClick={() => void save()}>
        {language.downloadInventory}
      </button>
      {unread.length > 0 && (
        <section className="warning" id="unread">
          <h2>{totals.unread}</h2>
          <p>{language.unreadAdvice}</p>
          <Paged items={unread} first={5} language={language}>
            {(shown) => (
              <ul>
                {shown.map((each, index) => (
                  <li key={index}>
                    <strong>{printable(each.line.file)}</strong> —{' '}
                    {printable(failureOf(each) ?? causesOf(each.line, wording).join('; '))}
                  </li>
                ))}
              </ul>
            )}
          </Paged>
        </section>
      )}
      {found.length > 0 && (
        <section id="found">
          <h2>{totals.withNumbers}</h2>
          <Paged items={found} language={language}>
            {(shown) =>
              shown.map((each, index) => (
                <FoundFile key={index} scanned={each} search={search} language={language} />
              ))
            }
          </Paged>
        </section>
      )}
      {clean.length > 0 && (
        <details id="clean">
          <summary>
            <span className="name">{language.clean}</span>
            <span className="badge">{clean.length}</span>
          </summary>
          <Paged items={clean} language={language}>
            {(shown) => (
              <ul>
                {shown.map(({ line }, index) => (
                  <li key={index}>{printable(line.file)}</li>
                ))}
              </ul>
            )}
          </Paged>
        </details>
      )}
    </>
  );
}
