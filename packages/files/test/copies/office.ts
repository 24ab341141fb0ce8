// Has LibreOffice write twins, and read their copies.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { convert } from '../libreoffice.js';

/** Each file as LibreOffice saves it in another format. */
export function converted(files, from, to, folder) {
  mkdirSync((folder = join(folder, `${from}-${to}-${converted.count++}`)));
  const paths = files.map((bytes, index) => {
    writeFileSync(join(folder, `${index}.${from}`), bytes);
    return join(folder, `${index}.${from}`);
  });
  // HTML opens in a module that has no flat format of its own.
  convert(paths, from === 'html' ? `${to}:OpenDocument Text Flat XML` : to, join(folder, 'out'));
  return files.map((_, index) => readFileSync(join(folder, 'out', `${index}.${to}`)));
}
converted.count = 0;
