// What a copy does with the files, pictures and previews inside an old Office file.
import { deflateSync, inflateSync } from 'node:zlib';
import * as sheetJs from '@e965/xlsx';
import { compound, redacted } from '../../../test/documents.js';
import {
  artRecord,
  join,
  label,
  olePackage,
  streamsOf,
  u16,
  u32,
  wmf,
  wmfBlip,
  workbookStream,
} from '../../../test/old-office.js';

const [A, MASKED] = ['A123456789', 'A12345****'];
const BOXES = workbookStream({ a: [...A].map((char, column) => label(0, column, char)) });
const WHOLE = workbookStream({ a: [label(0, 0, A)] });
const BODY = '__substg1.0_1000001E';
/** The record that ends a metafile. */
const BLANK = '\x03';
/** The file gets a body, since one that has only pictures counts as unread. */
const copyOf = async (streams) => streamsOf(await redacted(compound({ [BODY]: 'Hello', ...streams })));
/** A blip without its header, its one UID and its OfficeArtMetafileHeader. */
const drawingOf = (blip) => blip.subarray(58);
const firstRow = (file) =>
  sheetJs.utils.sheet_to_json(sheetJs.read(file).Sheets.a, { header: 1 })[0].join('');

test('the thumbnail is blanked, and the other properties stay', async () => {
  const [PIDSI_THUMBNAIL, VT_CF] = [0x11, 0x47];
  const properties = (thumbnail) =>
    join(
      u16(0xfffe, 0),
      Buffer.alloc(20),
      u32(1),
      Buffer.alloc(16),
      u32(48),
      u32(92, 3, 0x20, 32, PIDSI_THUMBNAIL, 52, 2, 76),
      join(u32(VT_CF, 12, 0xffffffff), 'not this'),
      join(u32(VT_CF, 16), thumbnail),
      join(u32(0x1e, 8), 'A title\0'),
    );
  const copy = await copyOf({
    [BODY]: A,
    '\x05SummaryInformation': properties(join(u32(0xffffffff, 3), 'page one')),
  });
  expect(copy['\x05SummaryInformation']).toEqual(properties(Buffer.alloc(16)));
});

test.each([
  ['an OLE Package', '\x01Ole10Native', (file) => olePackage('a.rtf', file)],
  ['an attachment', '__attach_version1.0_#00000000/__substg1.0_37010102', (file) => join(file)],
  ['a stream', 'CONTENTS', (file) => join(file)],
])('the file in %s is masked where it lies', async (_, path, wrap) => {
  const rtf = (digits) => wrap(`{\\rtf1 A1234{\\b 5${digits}}}`);
  expect((await copyOf({ [path]: rtf('6789') }))[path]).toEqual(rtf('****'));
});

test("a presentation's compressed object is masked, and its preview is blanked", async () => {
  const object = compound({ Workbook: BOXES });
  const before = artRecord(0xf, 0x03e8);
  const copy = await copyOf({
    'PowerPoint Document': join(
      before,
      artRecord(0x10, 0x1011, u32(object.length), deflateSync(object, { level: 0 })),
    ),
    Pictures: wmfBlip('6.7.8.9'),
  });
  expect(firstRow(inflateSync(copy['PowerPoint Document'].subarray(before.length + 12)))).toBe(MASKED);
  expect(drawingOf(copy.Pictures)).toEqual(drawingOf(wmfBlip(BLANK)));
});

describe('previews', () => {
  test('one that is blanked loses its UID', async () => {
    const { Pictures } = await copyOf({ 'ObjectPool/_1/Workbook': BOXES, Pictures: wmfBlip('6.7.8.9') });
    expect(Pictures.includes(Buffer.alloc(16, 7))).toBe(false);
  });

  test('among several metafiles, the one that had a number is taken for it', async () => {
    const logo = wmfBlip('logo', { uids: [8] });
    const { Pictures } = await copyOf({
      'ObjectPool/_1/Workbook': BOXES,
      Pictures: join(logo, wmfBlip(`6.7 ${A}`)),
    });
    expect(Pictures.subarray(0, logo.length)).toEqual(logo);
    expect(drawingOf(Pictures.subarray(logo.length))).toEqual(drawingOf(wmfBlip(BLANK)));
  });

  test('an object with a whole number keeps its own, beside one with boxes', async () => {
    const copy = await copyOf({
      'ObjectPool/_1/Workbook': BOXES,
      'ObjectPool/_2/Workbook': WHOLE,
      'ObjectPool/_2/\x02OlePres000': `shows ${A}`,
    });
    expect(copy['ObjectPool/_2/\x02OlePres000'].toString()).toBe(`shows ${MASKED}`);
  });

  test('a print preview is made blank if its object had any number', async () => {
    const copy = await copyOf({
      'ObjectPool/_1/Workbook': WHOLE,
      'ObjectPool/_1/\x03EPRINT': wmf('6.7.8.9'),
      'ObjectPool/_2/\x03EPRINT': wmf('other'),
    });
    expect([1, 2].map((at) => copy[`ObjectPool/_${at}/\x03EPRINT`])).toEqual([wmf(BLANK), wmf('other')]);
  });

  test("an object's own pictures are not taken for it", async () => {
    const streams = { 'ObjectPool/_1/Workbook': BOXES, 'ObjectPool/_1/Pictures': wmfBlip('logo') };
    expect((await copyOf(streams))['ObjectPool/_1/Pictures']).toEqual(wmfBlip('logo'));
  });

  test('a file that is itself an object loses its own', async () => {
    const copy = await copyOf({ Workbook: BOXES, '\x02OlePres000': '6.7.8.9' });
    expect(copy['\x02OlePres000']).toEqual(Buffer.alloc(7));
  });
});

describe('UIDs', () => {
  const uidAt = (stream, at) => stream.toString('hex', at, at + 16);

  test('each masked picture gets its own', async () => {
    const first = wmfBlip(A);
    const { Pictures } = await copyOf({ Pictures: join(first, wmfBlip(A, { uids: [8] })) });
    expect(uidAt(Pictures, 8)).not.toBe(uidAt(Pictures, first.length + 8));
  });

  test('a second one goes too', async () => {
    const { Pictures } = await copyOf({ Pictures: wmfBlip(A, { uids: [7, 8] }) });
    expect([7, 8].filter((byte) => Pictures.includes(Buffer.alloc(16, byte)))).toEqual([]);
  });

  test('the same bytes outside a record stay, as does that of a picture with no number', async () => {
    const others = join(wmfBlip('logo', { uids: [8] }), Buffer.alloc(30), Buffer.alloc(16, 7));
    const { Pictures } = await copyOf({ Pictures: join(wmfBlip(A), others) });
    expect(Pictures.subarray(-others.length)).toEqual(others);
  });
});
