import { printable } from '@taiwan-id/reports';
import type { ReactNode } from 'react';
import { Paged } from '../parts/widgets.js';
import type { Language } from '../words/language.js';
import type { Scanned } from './scanned.js';

/** Pairs of files that may be two versions of one. Both are kept until the person says that they are. */
export function Namesakes({
  results,
  onReplace,
  language,
}: {
  results: readonly Scanned[];
  onReplace: (older: Scanned, newer: Scanned) => void;
  language: Language;
}): ReactNode {
  const byFile = new Map(results.map((each) => [each.file, each]));
  const pairs = results.flatMap((newer) =>
    (newer.mayReplace ?? []).flatMap((file) => {
      const older = byFile.get(file);
      return older ? [{ older, newer }] : [];
    }),
  );
  if (pairs.length === 0) return null;
  return (
    <section className="warning" id="namesakes">
      <h2>{language.namesakes}</h2>
      <p>{language.namesakesAdvice}</p>
      <Paged items={pairs} first={10} language={language}>
        {(shown) => (
          <div className="actions">
            {shown.map(({ older, newer }, index) => (
              <button
                key={index}
                onClick={() => {
                  onReplace(older, newer);
                }}
              >
                {printable(language.replaceWith(older.line.file, newer.line.file))}
              </button>
            ))}
          </div>
        )}
      </Paged>
    </section>
  );
}
