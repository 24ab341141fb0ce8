import { devNull } from 'node:os';
import { hold, linesIn, numbersIn, type Contest } from '../contest.js';
import {
  copies,
  writeAlbum,
  writeChecksums,
  writeMail,
  writeNotice,
  writeOldWorkbook,
  writeRunningSum,
  writeScan,
  writeWorkbook,
} from '../documents.js';
import { execute, ourCommand, programPath, race } from '../measure.js';
import { speedUp, type Ratios, type Result } from '../result.js';
import { ripgrepAfter } from '../ripgrep.js';
import { peak, peakMegabytes } from './memory.js';

const [DOCUMENTS_MB, FORMULAS_MB] = [400, 500];

/** Needs LibreOffice, pdftotext and unzip. */
export function* documents(folder: string): Generator<Result> {
  const scan = (work: string, files: string, peer: string, extract: string, bounds: Ratios): Contest => ({
    work: `\`scan\`, ${work}`,
    ours: ['scan', files],
    peer: `${peer} and ripgrep`,
    peerCommand: ripgrepAfter(extract, files),
    ...bounds,
    answers: numbersIn,
  });
  const smallPdfs = copies(writeNotice(folder, 2, 'pdf'), 300);
  const longPdf = writeNotice(folder, 1000, 'pdf');
  const workbook = writeWorkbook(folder, 200_000);

  yield hold(
    scan('300 small PDFs', smallPdfs, 'pdftotext', 'pdftotext {} -', { target: 2, threshold: 1.4 }),
    folder,
  );
  yield hold(
    scan('one PDF of 1,000 pages', longPdf, 'pdftotext', 'pdftotext {} -', { target: 0.4, threshold: 0.3 }),
    folder,
  );
  yield hold(
    scan('1,000 small docx', copies(writeNotice(folder, 2, 'docx'), 1000), 'unzip', 'unzip -p {}', {
      threshold: 1,
    }),
    folder,
  );
  yield hold(
    {
      work: '`check`, a workbook of 200,000 rows',
      ours: ['check', workbook],
      peer: 'exceljs and taiwan-id-validator',
      peerCommand: [process.execPath, programPath('exceljs-roster'), workbook],
      threshold: 2,
      answers: linesIn,
    },
    folder,
  );

  const redacting = (path: string) => () => execute(ourCommand('redact', path), devNull);
  const [long, short] = race(1, [redacting(longPdf), redacting(writeNotice(folder, 100, 'pdf'))]);
  yield speedUp('`redact`, a PDF of 1,000 pages', long, { name: 'one of 100', time: short }, 'ms', {
    threshold: 1 / 12,
  });

  yield* atTwoSizes('a running sum of 20,000 rows', (scale) => writeRunningSum(folder, 2000 * scale));
  yield* atTwoSizes('50,000 rows of ten formulas', (scale) => writeChecksums(folder, 5000 * scale));

  yield peak('`scan`, 300 small PDFs', ['scan', smallPdfs], DOCUMENTS_MB);
  yield peak('`scan`, four PDFs of 1,000 pages', ['scan', copies(longPdf, 4)], DOCUMENTS_MB);
  yield peak('`scan`, a workbook of 200,000 rows', ['scan', workbook], DOCUMENTS_MB);
  yield peak('`scan`, an xls of 65,000 rows by 20', ['scan', writeOldWorkbook(folder)], DOCUMENTS_MB);
  yield peak('`scan`, a mail of 22 MB', ['scan', writeMail(folder)], DOCUMENTS_MB);
  yield peak('`redact`, a PDF of 1,000 pages', ['redact', longPdf], DOCUMENTS_MB);
  yield peak('`redact`, a page scanned at 600 dots', ['redact', writeScan(folder)], DOCUMENTS_MB);
  yield peak('`redact`, a docx with 200 MB of photos', ['redact', writeAlbum(folder)], DOCUMENTS_MB);
  yield peak('`redact`, a workbook of a million rows', ['redact', writeWorkbook(folder, 1e6)], DOCUMENTS_MB);
}

/** `redact`'s time, which must grow no faster than the workbook, and its memory. */
function* atTwoSizes(what: string, writeAt: (scale: number) => string): Generator<Result> {
  const [tenth, whole] = [1, 10].map(writeAt).map((path) => {
    const started = performance.now();
    return { megabytes: peakMegabytes(['redact', path]), time: performance.now() - started };
  }) as [Run, Run];
  const work = `\`redact\`, ${what}`;
  yield speedUp(work, whole.time, { name: 'a tenth of it', time: tenth.time }, 'ms', { threshold: 1 / 12 });
  yield {
    work: `Peak memory of ${work}`,
    ours: `${whole.megabytes.toFixed(0)} MB`,
    theirs: `a tenth of it: ${tenth.megabytes.toFixed(0)} MB`,
    ratio: '',
    threshold: { text: `under ${FORMULAS_MB} MB`, isMet: whole.megabytes < FORMULAS_MB },
  };
}

type Run = Record<'megabytes' | 'time', number>;
