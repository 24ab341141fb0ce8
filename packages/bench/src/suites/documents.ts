import { mkdtempSync } from 'node:fs';
import { devNull } from 'node:os';
import { join } from 'node:path';
import { hold, linesIn, numbersIn } from '../contest.js';
import {
  copies,
  writeAlbum,
  writeChecksums,
  writeMail,
  writeNotice,
  writeOldWorkbook,
  writePrintedRoster,
  writeRunningSum,
  writeScan,
  writeWorkbook,
} from '../documents.js';
import { execute, ourCommand, programPath, withBase } from '../measure.js';
import { race } from '../race.js';
import { speedUp, type Result } from '../result.js';
import { ripgrepAfter } from '../ripgrep.js';
import { peak } from './memory.js';

const [DOCUMENTS_MB, FORMULAS_MB] = [400, 500];

/** Another run of our own command. */
interface Peer {
  readonly name: string;
  readonly args: readonly string[];
}

/** Needs LibreOffice, pdftotext and unzip. */
export function* documents(folder: string, base: string): Generator<Result> {
  const scan = (what: string, files: string, peer: string, extract: string, target: number): Result => {
    const contest = { work: `\`scan\`, ${what}`, ours: ['scan', files], target, answers: numbersIn };
    const peerCommand = ripgrepAfter(extract, files);
    return hold({ ...contest, peer: `${peer} and ripgrep`, peerCommand }, folder, base);
  };
  const smallPdfs = copies(writeNotice(folder, 2, 'pdf'), 300);
  const longPdf = writeNotice(folder, 1000, 'pdf');
  const workbook = writeWorkbook(folder, 200_000);
  const hugeWorkbook = writeWorkbook(mkdtempSync(join(folder, 'huge-')), 1e6);

  yield scan('300 small PDFs', smallPdfs, 'pdftotext', 'pdftotext {} -', 1);
  yield scan('one PDF of 1,000 pages', longPdf, 'pdftotext', 'pdftotext {} -', 0.4);
  yield scan('1,000 small docx', copies(writeNotice(folder, 2, 'docx'), 1000), 'unzip', 'unzip -p {}', 0.6);
  yield hold(
    {
      work: '`check`, a workbook of 200,000 rows',
      ours: ['check', workbook],
      peer: 'exceljs and taiwan-id-validator',
      peerCommand: [process.execPath, programPath('exceljs-roster'), workbook],
      target: 2,
      answers: linesIn,
    },
    folder,
    base,
  );

  const redact = (what: string, path: string, rounds: number, peer: Peer, mostTimes: number): Result => {
    const timing = race(rounds, withBase(base, ['redact', path], devNull), () =>
      execute(ourCommand(peer.args), devNull),
    );
    return speedUp(`\`redact\`, ${what}`, timing, { ...peer, time: timing.peers[0] }, 1 / mostTimes);
  };
  const againstScan = (what: string, path: string, rounds: number, mostTimes: number): Result =>
    redact(what, path, rounds, { name: '`scan` of it', args: ['scan', path] }, mostTimes);
  yield againstScan('a PDF that lists 4,000 people', writePrintedRoster(folder, 'list'), 7, 5);
  yield againstScan('the same as a ruled table', writePrintedRoster(folder, 'table'), 7, 5);
  yield againstScan('a workbook of a million rows', hugeWorkbook, 3, 3);

  // The time must grow no faster than the file, on any machine, so that is a threshold too.
  const againstTenth = (what: string, whole: string, tenth: string): Result => {
    const { target, ...row } = redact(what, whole, 1, { name: 'a tenth of it', args: ['redact', tenth] }, 12);
    return target?.isMet === false ? { ...row, threshold: target } : row;
  };
  yield againstTenth('a PDF of 1,000 pages', longPdf, writeNotice(folder, 100, 'pdf'));
  const formulas = [
    ['a running sum of 20,000 rows', writeRunningSum(folder, 20_000), writeRunningSum(folder, 2000)],
    ['50,000 rows of ten formulas', writeChecksums(folder, 50_000), writeChecksums(folder, 5000)],
  ] as const;
  for (const [what, whole, tenth] of formulas) yield againstTenth(what, whole, tenth);
  for (const [what, whole] of formulas) yield peak(`\`redact\`, ${what}`, ['redact', whole], FORMULAS_MB);

  yield peak('`scan`, 300 small PDFs', ['scan', smallPdfs], DOCUMENTS_MB);
  yield peak('`scan`, four PDFs of 1,000 pages', ['scan', copies(longPdf, 4)], DOCUMENTS_MB);
  yield peak('`scan`, a workbook of 200,000 rows', ['scan', workbook], DOCUMENTS_MB);
  yield peak('`scan`, an xls of 65,000 rows by 20', ['scan', writeOldWorkbook(folder)], DOCUMENTS_MB);
  yield peak('`scan`, a mail of 22 MB', ['scan', writeMail(folder)], DOCUMENTS_MB);
  yield peak('`redact`, a PDF of 1,000 pages', ['redact', longPdf], DOCUMENTS_MB);
  yield peak('`redact`, a page scanned at 600 dots', ['redact', writeScan(folder)], DOCUMENTS_MB);
  yield peak('`redact`, a docx with 200 MB of photos', ['redact', writeAlbum(folder)], DOCUMENTS_MB);
  yield peak('`redact`, a workbook of a million rows', ['redact', hugeWorkbook], DOCUMENTS_MB);
}
