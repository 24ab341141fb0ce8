import { devNull } from 'node:os';
import { hold, linesIn, numbersIn, type Contest } from '../contest.js';
import {
  copies,
  writeAlbum,
  writeMail,
  writeNotice,
  writeOldWorkbook,
  writeScan,
  writeWorkbook,
} from '../documents.js';
import { execute, ourCommand, programPath, race } from '../measure.js';
import { speedUp, type Ratios, type Result } from '../result.js';
import { ripgrepAfter } from '../ripgrep.js';
import { peak } from './memory.js';

const DOCUMENTS_MB = 400;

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
