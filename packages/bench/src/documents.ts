// Documents as LibreOffice writes them.
import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { deflateSync } from 'node:zlib';
import { unzipSync, zipSync } from 'fflate';
import { log, numbers, roster, writeLines } from './data.js';

function convert(path: string, format: string, filter: string): string {
  const folder = dirname(path);
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile')).href}`;
  execFileSync(
    'soffice',
    [profile, '--headless', `--infilter=${filter}`, '--convert-to', format, '--outdir', folder, path],
    { stdio: 'pipe' },
  );
  return path.replace(/\w+$/, format);
}

/** Pages of 30 lines, in Chinese and English, with a number on each page. */
function* notice(pages: number): Generator<string, void> {
  let page = 0;
  for (const id of numbers(pages)) {
    yield `${page++ > 0 ? '\f' : ''}第 ${page} 案，申請人身分證字號 ${id}`;
    for (let line = 1; line < 30; line++)
      yield `${line}. 本案依規定辦理，請於 2026-03-${10 + (line % 19)} 前回覆。Reference ${page * 31 + line}, desk ${line}.`;
  }
}

export function writeNotice(folder: string, pages: number, format: 'pdf' | 'docx'): string {
  return convert(
    writeLines(join(folder, `notice${pages}.txt`), notice(pages)),
    format,
    'Text (encoded):UTF8',
  );
}

/** 100 pages with 40 people on each, in lines of text or in a table with borders. */
export function writePrintedRoster(folder: string, layout: 'list' | 'table'): string {
  const people = Array.from(numbers(4000), (id, at) => [at + 1, '王小明', id, '會計室']);
  const pages = Array.from({ length: 100 }, (_, page) => {
    const rows = people.slice(page * 40, (page + 1) * 40);
    const content =
      layout === 'list'
        ? rows.map((cells) => cells.join(' ')).join('<br>')
        : `<table border=1 cellspacing=0 cellpadding=0 width=500><tr><td>${rows.map((cells) => cells.join('<td>')).join('<tr><td>')}</table>`;
    return `<p style="page-break-before: always">第 ${page + 1} 頁</p>${content}`;
  });
  const head = '<meta charset=utf-8><style>p, td { font-size: 10pt }</style>';
  return convert(writeLines(join(folder, `${layout}.html`), [head, ...pages]), 'pdf', 'HTML (StarWriter)');
}

export function writeWorkbook(folder: string, rows: number): string {
  return convert(writeLines(join(folder, 'input.csv'), roster(rows)), 'xlsx', 'CSV:44,34,76');
}

/** A roster whose rows go on with formulas. LibreOffice computes them as it reads the file. */
function writeFormulas(path: string, rows: number, cellsOf: (line: number) => string[]): string {
  const lines = Array.from(numbers(rows), (id, at) =>
    [`person ${at}`, id, ...cellsOf(at + 1).map((cell) => `"${cell}"`)].join(),
  );
  return convert(writeLines(path, lines), 'xlsx', 'CSV:44,34,76,1,,0,false,true,false,false,false,-1,true');
}

/** A balance that is carried from row to row, and starts from a hidden digit. */
export function writeRunningSum(folder: string, rows: number): string {
  return writeFormulas(join(folder, `sum${rows}.csv`), rows, (line) => [
    String(line % 7),
    line === 1 ? '=VALUE(RIGHT(B1,1))' : `=SUM(C${line - 1}:D${line - 1})`,
  ]);
}

/** As an office checks its numbers by hand: each digit in a cell, and their weighted sum. */
export function writeChecksums(folder: string, rows: number): string {
  return writeFormulas(join(folder, `digits${rows}.csv`), rows, (line) => [
    ...Array.from({ length: 9 }, (_, at) => `=VALUE(MID(B${line},${at + 2},1))`),
    `=SUMPRODUCT(C${line}:K${line},{8,7,6,5,4,3,2,1,1})`,
  ]);
}

/** As many rows as the format takes, of 20 cells. */
export function writeOldWorkbook(folder: string): string {
  const rows = Array.from(numbers(65_000), (id, row) =>
    Array.from({ length: 20 }, (_, column) =>
      column === 2 ? id : column % 4 ? (row * column) % 997 : `item ${row % 900}`,
    ).join(),
  );
  return convert(writeLines(join(folder, 'old.csv'), rows), 'xls', 'CSV:44,34,76');
}

/** A docx with 200 MB of what starts as photos do, and cannot be packed. */
export function writeAlbum(folder: string): string {
  const [path, start] = [join(folder, 'album.docx'), Buffer.from('ffd8ffc00011080c00100003', 'hex')];
  const photos = Array.from(
    { length: 50 },
    (_, index) => [`word/media/image${index}.jpeg`, Buffer.concat([start, randomBytes(4e6)])] as const,
  );
  writeFileSync(
    path,
    zipSync(
      { ...unzipSync(readFileSync(writeNotice(folder, 2, 'docx'))), ...Object.fromEntries(photos) },
      { level: 0 },
    ),
  );
  return path;
}

/** 22 MB, nearly all of it one attachment. */
export function writeMail(folder: string): string {
  const lines =
    Buffer.from([...log(16e6)].join('\n'))
      .toString('base64')
      .match(/.{1,76}/g) ?? [];
  const head =
    'MIME-Version: 1.0\nContent-Type: multipart/mixed; boundary=b\n\n--b\nContent-Disposition: attachment\nContent-Transfer-Encoding: base64\n';
  return writeLines(join(folder, 'large.eml'), [head, ...lines, '--b--']);
}

/** Mails of about 10 kB, each with a number in its text and an attachment. */
export function writeMailbox(path: string, bytes: number): string {
  const text = [...notice(1)].slice(1).join('\n');
  const attached = Buffer.from(text.repeat(2)).toString('base64').replace(/.{76}/g, '$&\n');
  function* mails(): Generator<string, void> {
    for (const id of numbers(bytes / 1e4))
      yield `From a@example.org Mon Mar  2 10:00:00 2026\nFrom: a@example.org\nMIME-Version: 1.0\nContent-Type: multipart/mixed; boundary=b\n\n--b\n\n${id}\n${text}\n--b\nContent-Disposition: attachment\nContent-Transfer-Encoding: base64\n\n${attached}\n--b--\n`;
  }
  return writeLines(path, mails());
}

/** A new folder with so many copies of a file. */
export function copies(path: string, count: number): string {
  const folder = `${path}-${count}`;
  mkdirSync(folder);
  for (let index = 0; index < count; index++)
    copyFileSync(path, join(folder, `${basename(path)}${index}${extname(path)}`));
  return folder;
}

/** A searchable page in colour, at 600 dots to the inch and without loss, with specks for its print. */
export function writeScan(folder: string): string {
  const [path, width, height] = [join(folder, 'scan.pdf'), 4958, 7016];
  const pixels = Buffer.alloc(width * height * 3, 'f8f4ec', 'hex');
  for (let row = 0; row < height; row++) {
    for (let column = 500; row % 140 < 80 && column < width - 500; column++)
      if ((column * 7 + row * 3) % 97 < 30)
        pixels.fill(0x20, (row * width + column) * 3, (row * width + column + 1) * 3);
  }
  const stream = (entries: string, bytes: Uint8Array): string =>
    `<< ${entries} /Filter /FlateDecode >>\nstream\n${deflateSync(bytes).toString('latin1')}\nendstream`;
  const text = `The form of the applicant, whose number is ${[...numbers(1)].join()}`;
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R >>',
    '<< /Type /Pages /Count 1 /Kids [3 0 R] >>',
    '<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Contents 4 0 R /Resources << /XObject << /I 5 0 R >> /Font << /F << /Subtype /Type1 /BaseFont /Helvetica >> >> >> >>',
    stream('', Buffer.from(`q 595 0 0 842 0 0 cm /I Do Q BT 3 Tr /F 12 Tf 60 749 Td (${text}) Tj ET`)),
    stream(
      `/Subtype /Image /Width ${width} /Height ${height} /BitsPerComponent 8 /ColorSpace /DeviceRGB`,
      pixels,
    ),
  ];
  const body = objects.map((object, index) => `${index + 1} 0 obj\n${object}\nendobj\n`).join('');
  writeFileSync(path, `%PDF-1.7\n${body}trailer\n<< /Root 1 0 R >>\n%%EOF\n`, 'latin1');
  return path;
}
