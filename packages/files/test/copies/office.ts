// Has LibreOffice write twins, and read their copies.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import * as sheetJs from '@e965/xlsx';
import { unzipSync } from 'fflate';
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

/** A file's parts or streams and all that is packed in them, as other libraries take them out. */
export function partsOf(bytes, name = '') {
  const start = Buffer.from(bytes.subarray(0, 4)).toString('hex');
  let inner = [];
  if (start === '504b0304') inner = Object.entries(unzipSync(bytes));
  else if (start === 'd0cf11e0') {
    const { FileIndex, FullPaths } = sheetJs.CFB.read(Buffer.from(bytes), { type: 'buffer' });
    inner = FileIndex.flatMap(({ type, content }, index) =>
      type === 2 && content ? [[FullPaths[index], content]] : [],
    );
  } else {
    const packed = [];
    for (let at = 0; at < bytes.length - 1; at++) {
      if (bytes[at] !== 0x78 || ![0x01, 0x9c, 0xda].includes(bytes[at + 1])) continue;
      try {
        packed.push([`#${packed.length}`, inflateSync(bytes.subarray(at), { finishFlush: 2 })]);
      } catch {
        // It only started as zlib's data does.
      }
    }
    return [[name, Buffer.from(bytes)], ...packed.flatMap(([key, part]) => partsOf(part, name + key))];
  }
  return inner.flatMap(([key, part]) => partsOf(Buffer.from(part), `${name}/${key}`));
}
