// Damage for the fuzz test. A change to compressed bytes mostly stops at the decompressor or at a checksum, so
// `mutateInside` changes what is compressed, and compresses it again.
import { deflateSync, gunzipSync, gzipSync, inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { unzipSync } from 'fflate';
import { zip } from './workbook.js';

const mutationsOf = (bytes, maxLength) =>
  fc.array(
    fc.record({
      part: fc.noBias(fc.nat()),
      at: fc.noBias(fc.nat()),
      byte: fc.noBias(fc.constantFrom(...bytes)),
      count: fc.integer({ min: 1, max: 4 }),
    }),
    { minLength: 1, maxLength },
  );

const EXTREMES = [0, 1, 0x22, 0x3c, 0x7f, 0xfe, 0xff];

export const mutations = mutationsOf(EXTREMES, 20);
/** Bytes that mean something to XML or to a PDF's content. They are few, so that many files still give a copy. */
export const syntaxMutations = mutationsOf([...EXTREMES, ...Buffer.from('()[]>/%\\&= -.09qQ')], 6);

export function mutate(bytes, list) {
  const copy = Buffer.from(bytes);
  for (const { at, byte, count } of copy.length > 0 ? list : [])
    copy
      .subarray(at % copy.length)
      .subarray(0, count)
      .fill(byte);
  return copy;
}

/** Each part is as likely to be hit as any other, however small it is beside the fonts and pictures. */
function mutateEach(parts, list) {
  return parts.map((bytes, index) => {
    const own = list.filter(({ part }) => part % parts.length === index);
    const inner = own.map((each) => ({ ...each, part: Math.floor(each.part / parts.length) }));
    return own.length === 0 ? bytes : isCompressed(bytes) ? mutateInside(bytes, inner) : mutate(bytes, own);
  });
}

const latin1 = (bytes) => Buffer.from(bytes).toString('latin1');
const isZip = (bytes) => latin1(bytes.subarray(0, 4)) === 'PK\x03\x04';
const isGzip = (bytes) => latin1(bytes.subarray(0, 2)) === '\x1f\x8b';
/** An encrypted PDF is damaged only as it is stored. */
const isOpenPdf = (bytes) => latin1(bytes.subarray(0, 5)) === '%PDF-' && !latin1(bytes).includes('/Encrypt');

export const isCompressed = (bytes) => isZip(bytes) || isGzip(bytes) || isOpenPdf(bytes);

export function mutateInside(bytes, list) {
  if (isGzip(bytes)) return gzipSync(mutateEach([gunzipSync(bytes)], list)[0]);
  if (!isZip(bytes)) return mutateStreams(bytes, list);
  const entries = unzipSync(bytes);
  const names = Object.keys(entries).filter((name) => entries[name].length > 0);
  mutateEach(
    names.map((name) => entries[name]),
    list,
  ).forEach((part, index) => (entries[names[index]] = part));
  return zip(entries);
}

const FLATE_STREAM =
  /(\d+ 0 obj\s(?:(?!endobj)[^])*?FlateDecode(?:(?!endobj)[^])*?stream\n)([^]*?)(?=\nendstream)/g;

/** For a PDF with one xref table. Font programs are left alone, since only PDFium reads them. */
function mutateStreams(bytes, list) {
  const file = latin1(bytes);
  const isFont = (head) => head.includes('/Length1');
  const streams = Array.from(file.matchAll(FLATE_STREAM))
    .filter(([, head]) => !isFont(head))
    .map(([, , data]) => inflateSync(Buffer.from(data, 'latin1')));
  const mutated = mutateEach(streams, list);
  return withNewXref(
    file.replace(FLATE_STREAM, (whole, head) => {
      if (isFont(head)) return whole;
      const data = latin1(deflateSync(mutated.shift()));
      return head.replace(/\/Length \d+( 0 R)?/, `/Length ${data.length}`) + data;
    }),
  );
}

function withNewXref(file) {
  const start = file.lastIndexOf('\nxref\n') + 1;
  let number = 0;
  const offsetOfNext = () => String(file.indexOf(`\n${++number} 0 obj`) + 1).padStart(10, '0');
  const end = file
    .slice(start)
    .replace(/^\d{10}(?= 00000 n)/gm, offsetOfNext)
    .replace(/(?<=startxref\n)\d+/, String(start));
  return Buffer.from(file.slice(0, start) + end, 'latin1');
}
