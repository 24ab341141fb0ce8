// Documents as LibreOffice writes them.
import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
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

export function writeWorkbook(folder: string, rows: number): string {
  return convert(writeLines(join(folder, 'input.csv'), roster(rows)), 'xlsx', 'CSV:44,34,76');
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

/** A new folder with so many copies of a file. */
export function copies(path: string, count: number): string {
  const folder = `${path}-${count}`;
  mkdirSync(folder);
  for (let index = 0; index < count; index++)
    copyFileSync(path, join(folder, `${basename(path)}${index}${extname(path)}`));
  return folder;
}
