import { gunzipSync, inflateSync } from 'node:zlib';
import * as sheetJs from '@e965/xlsx';
import { unzipSync } from 'fflate';

/** A file's parts or streams and all that is packed in them, as other libraries take them out. */
export function partsOf(bytes, name = '') {
  const start = Buffer.from(bytes.subarray(0, 4)).toString('hex');
  let inner;
  if (start === '504b0304') inner = Object.entries(unzipSync(bytes));
  else if (start.startsWith('1f8b')) inner = [['', gunzipSync(bytes)]];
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

/** The numbers that stand in some bytes, in 8 or 16 bits, whatever touches them. */
export function leftIn(bytes, ids) {
  const text = Buffer.from(bytes).toString('latin1').replaceAll('\0', '').toUpperCase();
  return ids.filter((id) => text.includes(id));
}
