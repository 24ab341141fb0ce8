import { printable } from '@taiwan-id/reports';
import type { ReactNode } from 'react';
import { Paged } from '../parts/widgets.js';
import type { Language } from '../words/language.js';
import { isPacked, LOOK_GROUPS, unreadGroupOf, whyUnread, type Scanned } from './scanned.js';
import { WhatStays } from './what-stays.js';

/** By cause, the serious first. Photos stay folded, since there may be hundreds. */
export function UnreadFiles({
  results,
  keepsUnread,
  language,
}: {
  results: readonly Scanned[];
  keepsUnread: boolean;
  language: Language;
}): ReactNode {
  const unread = results.filter(unreadGroupOf);
  if (unread.length === 0) return null;
  return (
    <section className="warning" id="unread">
      <h2>{language.unread}</h2>
      <p>{language.unreadAdvice}</p>
      {LOOK_GROUPS.map((group) => {
        const files = unread.filter((each) => unreadGroupOf(each) === group);
        return (
          files.length > 0 && (
            <details key={group} open={group !== 'binary'}>
              <summary>
                <span className="name">{language.unreadGroups[group]}</span>
                <span className="badge">{files.length}</span>
              </summary>
              <Paged items={files} first={group === 'binary' ? undefined : 10} language={language}>
                {(shown) => (
                  <ul>
                    {shown.map((each) => (
                      <li key={each.name}>
                        <strong>{printable(each.line.file)}</strong> — {printable(whyUnread(each, language))}{' '}
                        <span className="badge">
                          {isPacked(each, keepsUnread) ? language.keptUnread : language.leftOut}
                        </span>
                        {each.line.numbers === 0 && <WhatStays scanned={each} language={language} />}
                      </li>
                    ))}
                  </ul>
                )}
              </Paged>
            </details>
          )
        );
      })}
    </section>
  );
}
