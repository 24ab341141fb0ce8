import { printable } from '@taiwan-id/reports';
import type { ReactNode } from 'react';
import type { Language } from '../words/language.js';
import type { Scanned } from './scanned.js';

const OPTIONS = ['mistyped', 'legacy', 'embedded'] as const;

/** The screen masks every shape of number, and a copy only those that were taken. This tells of the difference. */
export function WhatStays({ scanned, language }: { scanned: Scanned; language: Language }): ReactNode {
  const { copy, line, keptNames = [] } = scanned;
  if (!copy) return null;
  const counts = { legacy: 0, embedded: 0, ...line.doubtful, mistyped: line.lookAlikes - line.mistyped };
  const notes = OPTIONS.filter((option) => counts[option] > 0).map((option) =>
    language.stays(counts[option], language[option]),
  );
  if (keptNames.length > 0) notes.push(language.namesStay(keptNames));
  return notes.map((note) => (
    <span key={note} className="stays">
      {printable(note)}
    </span>
  ));
}
