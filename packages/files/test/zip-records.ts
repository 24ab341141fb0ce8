// Writes a zip file field by field (APPNOTE 4.3), for what fflate cannot write.
import { crc32 } from 'node:zlib';

const shorts = (...values) => Buffer.from(Uint16Array.from(values).buffer);
const longs = (...values) => Buffer.from(Uint32Array.from(values).buffer);
const wide = (...values) => Buffer.from(BigUint64Array.from(values, BigInt).buffer);
const join = (...parts) => Buffer.concat(parts.map((each) => Buffer.from(each)));

const [MADE_BY_UNIX, VERSION, MODIFIED, IN_ZIP64] = [0x031e, 45, 0x5c226000, 0xffffffff];

export const extraField = (id, data) => join(shorts(id, data.length), data);

/** Info-ZIP's Unicode Path or Comment, for a header that has `stored`. */
export const unicodeField = (id, stored, text) => extraField(id, join([1], longs(crc32(stored)), text));

/** An entry's text is written as it is, whatever its `method` says. Local fields are as long as the others. */
export function zipOf(entries, { comment: zipComment = '', isZip64 = false } = {}) {
  let [body, directory] = [join(), join()];
  for (const entry of entries) {
    const { name, text = '', comment = '', flags = 0, method = 0, mode = 0o100640 } = entry;
    const { crc = crc32(text), size = text.length, compressedSize = text.length } = entry;
    const zip64 = isZip64 ? extraField(1, wide(size, compressedSize)) : '';
    const extra = join(zip64, entry.extra ?? '');
    const crcAndSizes = isZip64 ? longs(crc, IN_ZIP64, IN_ZIP64) : longs(crc, compressedSize, size);
    const fields = join(
      shorts(VERSION, flags, method),
      longs(MODIFIED),
      crcAndSizes,
      shorts(name.length, extra.length),
    );
    const centralOnly = join(shorts(comment.length, 0, 1), longs(mode << 16, body.length));
    directory = join(
      directory,
      'PK\x01\x02',
      shorts(MADE_BY_UNIX),
      fields,
      centralOnly,
      name,
      extra,
      comment,
    );
    body = join(
      body,
      'PK\x03\x04',
      fields,
      entry.localName ?? name,
      entry.localExtra ?? extra,
      text,
      flags & 8 ? join('PK\x07\x08', crcAndSizes) : '',
    );
  }
  const count = entries.length;
  const zip64End = join(
    join('PK\x06\x06', wide(44), shorts(VERSION, VERSION), longs(0, 0)),
    wide(count, count, directory.length, body.length),
    join('PK\x06\x07', longs(0), wide(body.length + directory.length), longs(1)),
  );
  const place = isZip64 ? longs(IN_ZIP64, IN_ZIP64) : longs(directory.length, body.length);
  const end = join('PK\x05\x06', shorts(0, 0, count, count), place, shorts(zipComment.length), zipComment);
  return join(body, directory, isZip64 ? zip64End : '', end);
}
