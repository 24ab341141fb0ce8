// A number is planted in each region of each container. It must be found or reported, and must not stay in a copy.
import { crc32, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { streamOf } from '../../test/collect.js';
import { compound, docx, idsIn, redacted, run, scanned } from '../../test/documents.js';
import { NEW, OLD } from '../../test/doubtful.js';
import { hex, lines, pdf, rawStream, stream } from '../../test/pdf.js';
import { chunk, png } from '../../test/picture.js';
import { END, GNU, longName, member, pax, tarFrom } from '../../test/tar-blocks.js';
import { extraField, zipOf } from '../../test/zip-records.js';
import { platform } from '../platform/node.js';
import { platform as portable } from '../platform/portable.js';

const A = 'A123456789';
const join = (...parts) => Buffer.concat(parts.map((each) => Buffer.from(each, 'latin1')));
const as = (text, filler = 'a') => filler.repeat(text.length);

function gzipWith(flag, field) {
  const plain = gzipSync('nothing\n');
  return join(plain.subarray(0, 3), [flag], plain.subarray(4, 10), field, plain.subarray(10));
}
const deflated = (text, slack) => ({
  name: 'a',
  method: 8,
  text: join(deflateRawSync(text), slack),
  crc: crc32(text),
  size: text.length,
});
function withOrphan(entry) {
  const [orphan, listed] = [zipOf([entry]), zipOf([{ name: 'a', text: 'nothing' }])];
  return join(
    listed.subarray(0, 38),
    orphan.subarray(0, orphan.indexOf('PK\x01\x02')),
    withOffset(listed.subarray(38), orphan.indexOf('PK\x01\x02')),
  );
}
function withOffset(directory, more) {
  const copy = Buffer.from(directory);
  copy.writeUInt32LE(38 + more, copy.length - 6);
  return copy;
}
const padded = (block, text) => block.slice(0, -text.length - 1) + `${text}\0`;
const TEXT = lines(['This page has enough words of its own to be a page of text.']);
const page = (content) => pdf([[`${TEXT}\n${content}`]]);
const withObject = (object) => pdf([[TEXT]], { catalog: '/Own 3 0 R', objects: [object] });
const inDocx = (parts) => docx(`<w:p>${run('text')}</w:p>`, parts);
const withPng = (type, data) => inDocx({ 'word/media/a.png': png(9, 9, chunk(type, data)) });
const JPEG_END = '\xff\xd9';

/** One page with no size, whose last field is `text`: the description, or else the pixels. */
function tiff(text, tag = 270) {
  const bytes = join('II*\0\x08\0\0\0\x01\0', Buffer.alloc(16), `${text}\0`, Buffer.alloc(9));
  [tag, tag === 270 ? 2 : 4].forEach((value, at) => bytes.writeUInt16LE(value, 10 + at * 2));
  [text.length + 1, 26].forEach((value, at) => bytes.writeUInt32LE(value, 14 + at * 4));
  return bytes;
}

/** In these, what touches a number is noise. */
const BINARY = {
  "a gzip's extra field": (text) => gzipWith(4, join([text.length, 0], text)),
  "a later member's extra field": (text) => join(gzipSync('a'), gzipWith(4, join([text.length, 0], text))),
  "a later member's name": (text) => join(gzipSync('a'), gzipWith(8, `${text}\0`)),
  "a zip's local name": (text) => zipOf([{ name: as(text), localName: text }]),
  "a zip's central extra field": (text) =>
    zipOf([{ name: 'a', extra: extraField(9, text), localExtra: extraField(9, as(text)) }]),
  "a zip's local extra field": (text) =>
    zipOf([{ name: 'a', extra: extraField(9, as(text)), localExtra: extraField(9, text) }]),
  "a zip entry's slack": (text) => zipOf([deflated('nothing', text)]),
  "an empty entry's data": (text) => zipOf([{ ...deflated('', text), name: 'a/' }]),
  "a folder's broken local header": (text) =>
    join(
      'PK\x03\x04',
      zipOf([{ name: 'a' }, { name: `${as(text)}/`, localName: `${text}/` }])
        .fill(0, 31, 35)
        .subarray(4),
    ),
  "an orphan's extra field": (text) => withOrphan({ name: 'b', text: 'nothing', extra: extraField(9, text) }),
  "an orphan's slack": (text) => withOrphan({ ...deflated('nothing', text), name: 'b' }),
  "a tar's padding": (text) => tarFrom(padded(member({ name: 'a' }, 'nothing'), text)),
  "a pax header's padding": (text) => tarFrom(padded(pax({ mtime: 1 }), text), member({ name: 'a' })),
  'a name that a pax header overrides': (text) => tarFrom(pax({ path: 'a' }), member({ name: text })),
  'a pax record that a later one overrides': (text) =>
    tarFrom(pax({ path: text }), pax({ path: 'a' }), member({ name: 'a' })),
  'a name that a long name overrides': (text) => tarFrom(longName('a'), member({ ...GNU, name: text })),
  "the rest of a tar's name field": (text) => tarFrom(member({ name: `a\0${text}` })),
  "the rest of a tar's link field": (text) => tarFrom(member({ name: 'a', linkname: text })),
  "a tar's end": (text) => join(member({ name: 'a' }), END, text),
  "a PNG's description": (text) => withPng('tEXt', join(`Title\0${text}`)),
  "a JPEG's comment": (text) =>
    inDocx({ 'word/media/a.jpg': join('\xff\xd8\xff\xfe', [0, text.length + 2], text, JPEG_END) }),
  "a TIFF's description": (text) => inDocx({ 'word/media/a.tif': tiff(text) }),
  "a picture file's description": (text) => png(9, 9, chunk('tEXt', join(`Title\0${text}`))),
  "a PDF's font": (text) => withObject(stream(`\0${text}\0`, '/Length1 9')),
  "a PDF's private data": (text) => withObject(stream(`\0${text}\0`)),
};
const TEXTUAL = {
  "a gzip's comment": (text) => gzipWith(16, `${text}\0`),
  "a PNG's compressed text": (text) => withPng('zTXt', join('Title\0\0', deflateSync(`${text} aaaaaaaaa`))),
  "a PNG's compressed international text": (text) =>
    withPng('iTXt', join('Title\0\x01\0en\0\0', deflateSync(`${text} aaaaaaaaa`))),
  "an element's name": (text) => inDocx({ 'word/a.xml': `<a><${text}/></a>` }),
  "an attribute's name": (text) => inDocx({ 'word/a.xml': `<a ${text}=""/>` }),
  "a long part's markup": (text) =>
    inDocx({
      'word/a.xml': `<a>${'<b/>'.repeat(20)}${`${' '.repeat(900_000)}<b/>`.repeat(5)}<${text}/></a>`,
    }),
  "an old Office file's custom XML": (text) =>
    compound({ 'MsoDataStore/a/Item': `<a>&#${text.charCodeAt(0)};${text.slice(1)}</a>` }),
  "an RTF picture's data": (text) => join(`{\\rtf1 a{\\pict\\dibitmap 0011 ${text} x}}`),
  "a page's comment": (text) => page(`% <${text}>\n`),
  "a page's marked content": (text) => page(`/Figure << /Alt (of ${text}) >> BDC EMC`),
  'marked content in UTF-16': (text) => page(`/Figure << /Alt ${hex(text)} >> BDC EMC`),
  "a page's tag": (text) => page(`/${text} BMC EMC`),
  "a form's marked content": (text) =>
    withObject(stream(`/A << /Alt ${hex(text)} >> DP`, '/Subtype /Form /BBox [0 0 9 9]')),
  "an object stream's comment": (text) =>
    withObject(stream(`90 0 null % ${text}`, '/Type /ObjStm /N 1 /First 5')),
  'data that only starts as zlib does': (text) =>
    withObject(stream(`x^\xff\0 ${text}`.replace('\xff', '\x07'))),
  'a script that has lost its filter': (text) =>
    withObject(rawStream(deflateSync(`var a = "${text} aaaaaaaa"`, { windowBits: 9 }))),
};
const UNREAD = {
  'a script in an unknown filter': (text) => withObject(rawStream(btoa(text), '/Filter /Own')),
  'an object stream in an unknown filter': (text) =>
    withObject(rawStream(btoa(text), '/Type /ObjStm /N 1 /Filter /Own')),
  'a truncated script': (text) =>
    withObject(rawStream(deflateSync(`${'a'.repeat(9)} ${text}`).subarray(0, 9), '/Filter /FlateDecode')),
  'a stream with the TIFF predictor': (text) =>
    withObject(
      stream(
        Buffer.from(text).map((byte, at, all) => byte - (all[at - 1] ?? 0)),
        '/DecodeParms << /Predictor 2 /Columns 99 >>',
      ),
    ),
  'metadata in a small window that has lost its filter': (text) =>
    withObject(rawStream(deflateSync(`<a>${text}</a>`, { windowBits: 9 }).subarray(0, 9), '/Subtype /XML')),
};

const NOISE = fc.constantFrom('', 'P', 'x', 'UT', '7');
const planted = (noise) => fc.tuple(noise, fc.constantFrom(...NEW), noise);

test.each([
  ...Object.entries(BINARY).map((each) => [...each, NOISE]),
  ...Object.entries(TEXTUAL).map((each) => [...each, fc.constant('')]),
])('a number in %s is found once, and is masked or refused', async (name, write, noise) => {
  await fc.assert(
    fc.asyncProperty(planted(noise), async ([before, id, after]) => {
      fc.pre(!/^[A-F]\d{9}7$/.test(id + after) || before === '');
      const bytes = write(before + id + after);
      expect(await idsIn(bytes)).toEqual([id]);
      const copy = await redacted(bytes).catch(({ code }) =>
        expect(code).toMatch(/left-over|unsupported|damaged/),
      );
      if (copy) expect(await idsIn(copy, { embedded: true })).toEqual([]);
    }),
    { seed: 41, numRuns: name.includes('long part') ? 1 : 5 },
  );
});

test.each(Object.entries({ ...BINARY, ...TEXTUAL }).filter(([name]) => !name.includes('long part')))(
  'a number in the old format in %s is reported or counted',
  async (_, write) => {
    const { matches, doubtful } = (await scanned(write(OLD[0]))).at(-1);
    expect(matches + (doubtful?.legacy ?? 0)).toBe(1);
  },
);

test.each(Object.entries(UNREAD))('%s is reported as unread, and is not copied', async (_, write) => {
  expect(await scanned(write(A))).toMatchObject([{ type: 'skipped', format: 'pdf' }, { files: 0 }]);
  await expect(redacted(write(A))).rejects.toMatchObject({ code: 'left-over' });
});

test("a later member's header is found wherever a chunk ends", async () => {
  const bytes = join(gzipSync('a'.repeat(9)), gzipWith(8 + 16, `${A}\0${NEW[0]}\0`));
  const start = gzipSync(
    Buffer.from(
      NEW.join('')
        .replace(/\d/g, (digit) => digit.repeat(3))
        .repeat(200),
    ),
    { level: 0 },
  );
  for (let at = 1; at < bytes.length; at++)
    expect(
      await idsIn(streamOf(start, bytes.subarray(0, at), bytes.subarray(at)), { embedded: false }),
    ).toEqual([A, NEW[0]]);
});

test("a member's header is found after stored data that only starts as one does", async () => {
  const first = gzipSync(join('some text \x1f\x8b\x08\x04aaaaaa\xff\xff'), { level: 0 });
  expect(await idsIn(join(first, gzipWith(8, `${A}\0`)))).toEqual([A]);
});

test("a tar's long name does not run on into its mode", async () => {
  const bytes = tarFrom(member({ name: `${'a'.repeat(90)}/A10000001` }));
  expect((await scanned(bytes)).at(-1)).toEqual({
    type: 'summary',
    files: 1,
    skipped: 0,
    matches: 0,
    lookAlikes: 1,
  });
});

test.each([
  ['a name', zipOf([{ name: `${A}.txt` }])],
  ['a name in a tar', tarFrom(pax({ path: A }), member({ name: A }))],
  [
    'a name that a header cuts short',
    tarFrom(
      longName(`${'a'.repeat(90)}/${A}`),
      member({ ...GNU, name: `${'a'.repeat(90)}/${A.slice(0, 9)}` }),
    ),
  ],
])('%s is not found again in the raw bytes', async (_, bytes) => {
  expect(await scanned(bytes, { mistyped: true })).toMatchObject([{ id: A, part: 'name' }, { matches: 1 }]);
  expect((await scanned(bytes)).at(-1).doubtful).toBeUndefined();
});

test.each([
  ["a BMP's pixels", inDocx({ 'word/media/a.bmp': join('BM', Buffer.alloc(52), `${A}\0`) })],
  ["a TIFF's pixels", inDocx({ 'word/media/a.tif': tiff(A, 273) })],
  ["a page's glyph codes", page(`BT /F 9 Tf [<${A}> 3 <00${A}00>] TJ ET`)],
  ["an object stream's hexadecimal", withObject(stream(`90 0 <${A}>`, '/Type /ObjStm /N 1 /First 5'))],
  ['a page that starts as zlib data does', pdf([[`(Some words) pop ${TEXT}`]])],
])('%s are no number', async (_, bytes) => {
  expect(await scanned(bytes)).toMatchObject([{ type: 'summary', files: 1, skipped: 0 }]);
  expect((await scanned(bytes))[0].doubtful).toBeUndefined();
});

test('a TIFF whose directories overlap is damaged, and not read without end', async () => {
  const entries = Array.from({ length: 50 }, () => join([14, 1, 2, 0, 255, 255, 0, 0, 1, 0, 0, 0]));
  const bytes = inDocx({ 'word/media/a.tif': join('II*\0\x08\0\0\0\x32\0', ...entries, Buffer.alloc(4)) });
  expect(await scanned(bytes)).toMatchObject([{ code: 'damaged' }, {}]);
});

test.each([
  ['Node', platform],
  ['portable code', portable],
])('%s gives what follows deflated data', async (_, { inflate, inflateAtOnce }) => {
  for (const text of ['nothing', 'a'.repeat(99), 'ab', 'abc', ''])
    for (const slack of ['', A]) {
      const [bytes, rest] = [join(deflateRawSync(text), slack), []];
      const onRest = (more) => rest.push(...more);
      inflateAtOnce(bytes, text.length, onRest);
      const chunks = streamOf(...Array.from(bytes, (byte) => Uint8Array.of(byte)));
      for await (const part of inflate(chunks, 'raw', Error, onRest))
        expect(text).toContain(Buffer.from(part).toString());
      expect(Buffer.from(rest).toString()).toBe(slack.repeat(2));
    }
});
