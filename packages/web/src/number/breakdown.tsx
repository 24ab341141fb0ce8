import {
  checksum,
  getGender,
  getIssuer,
  getRegion,
  getResidentCategory,
  type PersonalId,
} from '@taiwan-id/core';
import type { ReactNode } from 'react';
import type { Language } from '../words/language.js';

export function Breakdown({ id, language }: { id: PersonalId; language: Language }): ReactNode {
  const { labels, regions, genders, issuers, residentCategories } = language.wording.locale;
  const category = getResidentCategory(id);
  const serial = id.slice(2, -1);
  const rows = [
    ['region', regions[getRegion(id)]],
    ['gender', genders[getGender(id)]],
    ['issuer', issuers[getIssuer(id)]],
    ...(category ? ([['category', residentCategories[category]]] as const) : []),
    ['serial', serial],
    ['checkDigit', checksum(id)],
  ] as const;

  return (
    <>
      <p className="characters" aria-hidden>
        <span className="region">{id[0]}</span>
        <span className="gender">{id[1]}</span>
        <span className="serial">{serial}</span>
        <span className="checkDigit">{checksum(id)}</span>
      </p>
      <p className="valid">{language.valid}</p>
      <dl className="parts">
        {rows.map(([part, value]) => (
          <div key={part}>
            <dt className={part}>{labels[part]}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}

/** Hidden from screen readers: the error message already gives the position. */
export function MarkedText({ text, index }: { text: string; index: number }): ReactNode {
  const [marked, ...after] = Array.from(text.slice(index));
  return (
    <p className="characters" aria-hidden>
      {text.slice(0, index)}
      <mark>{marked}</mark>
      {after.join('')}
    </p>
  );
}
