import { generateMany } from '@taiwan-id/core/generate';
import { useState, type ReactNode } from 'react';
import type { Language } from '../words/language.js';

const COUNT = 4;
const KINDS = {
  national: { kind: 'personal', issuer: 'household-registration-office' },
  resident: { kind: 'personal', issuer: 'national-immigration-agency' },
  legacy: { kind: 'legacy' },
  business: { kind: 'business' },
  'mobile-barcode': { kind: 'mobile-barcode' },
  'donation-code': { kind: 'donation-code' },
  'citizen-certificate': { kind: 'citizen-certificate' },
} as const;
type Kind = keyof typeof KINDS;

function draw(kind: Kind): { kind: Kind; numbers: string[] } {
  return { kind, numbers: [...generateMany({ ...KINDS[kind], count: COUNT, unique: true })] };
}

export function TestNumbers({ language }: { language: Language }): ReactNode {
  const [{ kind, numbers }, setDrawn] = useState(() => draw('national'));
  const [copied, setCopied] = useState<string | false>();
  const names = { ...language.wording.locale.kinds, ...language.personalKinds };
  const copy = async (number: string): Promise<void> => {
    try {
      await navigator.clipboard.writeText(number);
      setCopied(number);
    } catch {
      setCopied(false);
    }
  };

  return (
    <section className="card">
      <h2>{language.testNumbers}</h2>
      <div className="actions">
        <select
          aria-label={language.kind}
          value={kind}
          onChange={({ target }) => {
            setDrawn(draw(target.value as Kind));
          }}
        >
          {(Object.keys(KINDS) as Kind[]).map((each) => (
            <option key={each} value={each}>
              {names[each]}
            </option>
          ))}
        </select>
        <button
          onClick={() => {
            setDrawn(draw(kind));
          }}
        >
          {language.others}
        </button>
      </div>
      <ul className="samples">
        {numbers.map((number) => (
          <li key={number}>
            <code>{number}</code>
            <button aria-label={`${language.copy} ${number}`} onClick={() => void copy(number)}>
              {language.copy}
            </button>
          </li>
        ))}
      </ul>
      <p role="status" className="note">
        {copied === false ? language.cannotCopy : copied && language.copied(copied)}
      </p>
    </section>
  );
}
