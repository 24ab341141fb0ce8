// Documents as LibreOffice writes them.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { numbers, roster, writeLines } from './data.js';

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

/** A new folder with so many copies of a file. */
export function copies(path: string, count: number): string {
  const folder = `${path}-${count}`;
  mkdirSync(folder);
  for (let index = 0; index < count; index++)
    copyFileSync(path, join(folder, `${basename(path)}${index}${extname(path)}`));
  return folder;
}
