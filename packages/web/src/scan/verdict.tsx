import type { Doubtful } from '@taiwan-id/files';
import { addDoubtful } from '@taiwan-id/reports';
import type { ReactNode } from 'react';
import { READS_PICTURES } from '../engine/jobs.js';
import { asSentence } from '../words/failure.js';
import type { Language } from '../words/language.js';
import { isClean, unreadGroupOf, type Scanned } from './scanned.js';

export function ScanVerdict({
  results,
  language,
}: {
  results: readonly Scanned[];
  language: Language;
}): ReactNode {
  const toMend = results.filter(({ line }) => line.numbers > 0).length;
  const toLookAt = results.filter(unreadGroupOf).length;
  const hasClean = results.some(isClean);
  const picturesRead = results.reduce((sum, { line }) => sum + line.picturesRead, 0);
  const smallPictures = results.reduce((sum, { line }) => sum + line.smallPictures, 0);
  const doubtful = results.reduce<Doubtful | undefined>(
    (sum, { line }) => addDoubtful(sum, line.doubtful),
    undefined,
  );
  return (
    <>
      <p className={toMend + toLookAt > 0 ? 'verdict bad' : 'verdict'}>
        {language.verdict(results.length, toMend, toLookAt)}
      </p>
      {hasClean && !READS_PICTURES && <p className="note">{language.noBarcodes}</p>}
      {doubtful && <p className="warning">{language.wording.doubtful(doubtful) + language.tickBoxes}</p>}
      {smallPictures > 0 && (
        <p className="note">{asSentence(language.wording.unreadPictures(0, smallPictures))}</p>
      )}
      {picturesRead > 0 && <p className="warning">{language.wording.picturesRead(picturesRead)}</p>}
    </>
  );
}
