import { appendFileSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { crc32, gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { collect } from '../../test/collect.js';
import { compound, docx, entriesOf, idsIn, redacted, run } from '../../test/documents.js';
import { fixture } from '../../test/fixture.js';
import { folderWith } from '../../test/folder.js';
import { leftIn, partsOf } from '../../test/parts.js';
import { png } from '../../test/picture.js';
import { idAt } from '../../test/planted.js';
import { tarOf } from '../../test/tar.js';
import { zip } from '../../test/workbook.js';
import { redact } from '../index.js';
import { fromPath, redactFolder } from '../node.js';
import { searchRulesOf } from '../search/rules.js';
import { KnownNumbers } from './known-numbers.js';
import { acceptingOnly } from './verify.js';

const [A, B] = ['A123456789', 'A800000014'];
const letter = (parts, more = '') => docx(`<w:p>${run(A)}</w:p>${more}`, parts);
const logWith = (part) => `log\nContent-Transfer-Encoding: base64\n\n${part}`;
const keeping = { onUnread: () => undefined };

describe('one path', () => {
  test.each([
    ['a document', docx(`<w:p>${run('none')}</w:p>`, { 'docProps/thumbnail.jpeg': 'old' })],
    ['a gzip', gzipSync('none', { level: 1 })],
  ])('%s with no number keeps its bytes', async (_, bytes) => {
    expect(await redacted(bytes)).toEqual(bytes);
  });

  test('each pass has a budget of its own, and a look ahead costs none', async () => {
    const bytes = zip({ 'backup.tar': await tarOf({ log: `${A}${' '.repeat(400_000)}`, 'b.txt': B }) });
    const options = { ...keeping, limits: { unpackedBytes: 500_000 } };
    expect(leftIn(entriesOf(await redacted(bytes, options))['backup.tar'], [A, B])).toEqual([]);
  });

  test('a part that the check reads twice counts once', async () => {
    const bytes = letter({ 'word/footer1.xml': `<a>${' '.repeat(400_000)}</a>` });
    expect(await idsIn(await redacted(bytes, { limits: { unpackedBytes: 500_000 } }))).toEqual([]);
  });

  test('a part that only the check cannot read is fatal, though unread parts are kept', async () => {
    const bytes = zip({ 'a.txt': `${A}\n`.repeat(100), 'b.rtf': '{\\rtf1 none}' });
    const options = {
      ...keeping,
      replace: 'x'.repeat(1000),
      limits: { unpackedBytes: 80_000, wholeFileBytes: 1 },
    };
    await expect(redacted(bytes, options)).rejects.toMatchObject({ code: 'over-limit' });
  });

  test('an unread part is accepted once, in its own entry or in one that was renamed', () => {
    const part = (name) => ({ inside: [name], format: 'binary', code: 'unsupported' });
    const accepts = acceptingOnly([part('a.png'), part(`${A}.png`)], searchRulesOf({}));
    expect(['a.png', 'a.png', 'A12345____.png', 'b.png'].map(part).map(accepts)).toEqual([
      true,
      false,
      true,
      false,
    ]);
  });

  test('a limit that was met after a number is no excuse for the copy', async () => {
    const bytes = zip({
      'a.zip': zip({ 'b.txt': A, 'c.zip': zip({ d: 'x' }) }),
      'e.html': `<p>${A}${' '.repeat(9000)}`,
    });
    await expect(redacted(bytes, { ...keeping, limits: { bufferedBytes: 5000 } })).rejects.toMatchObject({
      code: 'over-limit',
    });
    // A limit on a part with no number is the caller's to accept.
    const deep = zip({ 'a.txt': A, 'b.zip': zip({ c: 'x' }) });
    expect(entriesOf(await redacted(deep, { ...keeping, limits: { depth: 1 } }))['a.txt']).toBe('A12345****');
  });

  test('nor is it where the later passes meet it before that number', async () => {
    const bytes = zip({
      'a.docx': docx(`<w:p>${run(`${A} `.repeat(100))}${run(' '.repeat(1e6))}</w:p>`),
      'b.gz': gzipSync(`${' \n'.repeat(15e5)}${B}\n${' \n'.repeat(2e6)}`),
    });
    const options = { ...keeping, replace: 'x'.repeat(15_000), limits: { unpackedBytes: 4_800_000 } };
    expect(await idsIn(bytes, options)).toContain(B);
    await expect(redacted(bytes, options)).rejects.toMatchObject({ code: 'over-limit' });
  });

  test("a limit that a text's encoded part meets leaves it out of a folder as unread", async () => {
    const path = folderWith({ 'in/a.txt': logWith('abcdefghijklmnop\n') });
    expect(
      await collect(redactFolder(path('in'), path('out'), { limits: { unpackedBytes: 1 } })),
    ).toMatchObject([{ type: 'left-out', unread: [{ code: 'over-limit' }] }]);
  });

  test('what entries held in memory does not add up', async () => {
    const inner = zip({ a: `${A}${' '.repeat(3000)}` }, 0);
    const copy = await redacted(zip({ a: inner, b: inner, c: inner }), { limits: { bufferedBytes: 5000 } });
    expect(await idsIn(copy)).toEqual([]);
  });

  test('a file that cannot be read at all is an error by itself, and an unread part of a folder', async () => {
    await expect(redacted(fixture('password.pdf'), keeping)).rejects.toMatchObject({ code: 'password' });
    const path = folderWith({
      'in/a.pdf': fixture('password.pdf'),
      'in/b.txt': logWith('abcdefghijklmnop!'),
    });
    const unread = [[{ code: 'password' }], [{ code: 'unsupported' }]];
    for (const [type, keepUnread] of [
      ['left-out', false],
      ['copied', true],
    ])
      expect(await collect(redactFolder(path('in'), path(type), { keepUnread }))).toMatchObject(
        unread.map((each) => ({ type, unread: each })),
      );
    expect(readFileSync(path('copied/a.pdf'))).toEqual(fixture('password.pdf'));
  });
});

describe('a file that changes', () => {
  /** Changes it once that share of it has been read. */
  async function copyWhile(bytes, change, share = 1) {
    const path = folderWith({ file: bytes })('file');
    let hasChanged = false;
    const onProgress = ({ done, total }) => {
      if (done >= total * share && !hasChanged) change(path);
      hasChanged ||= done >= total * share;
    };
    return Buffer.concat(await collect(redact(fromPath(path), { onProgress })));
  }
  const stored = (text) => gzipSync(text.padEnd(5_000_000), { level: 0 });

  test('is copied as it was scanned, without what is added', async () => {
    const copy = await copyWhile(stored('none'), (path) => appendFileSync(path, stored(A)));
    expect(copy.equals(stored('none'))).toBe(true);
  });

  test('is refused if what was scanned is overwritten', async () => {
    const bytes = stored('none');
    const overwrite = (path) => writeFileSync(path, Buffer.from(bytes).fill(A, 1000, 1010));
    await expect(copyWhile(bytes, overwrite)).rejects.toMatchObject({ code: 'changed' });
  });

  test('is refused if it is truncated, and not called damaged', async () => {
    const truncate = (path) => truncateSync(path, 4_000_000);
    await expect(copyWhile(stored('none'), truncate, 0.1)).rejects.toMatchObject({ code: 'changed' });
  });
});

describe('a known number', () => {
  const wide = (text) => text.replace(/\w/g, (char) => String.fromCharCode(char.charCodeAt(0) + 0xfee0));

  test.each([
    [`X${A}Y`, 'XA12345****Y'],
    ['9a1234567890', '9a12345****0'],
    ['xA12-3456.789x', 'xA12-345*.***x'],
    [wide(`X${A}`), `${wide('XA12345')}****`],
    [`Ì${A}hÎ`, 'ÌA12345*****Î'],
    [`*${A}X*`, '*A12345******'],
    [`X${B}Y`, `X${B}Y`],
  ])('in the text %s', async (text, masked) => {
    expect(entriesOf(await redacted(letter({}, `<w:p>${run(text)}</w:p>`)))['word/document.xml']).toContain(
      run(masked),
    );
  });

  test.each(['utf-8', 'utf-16le', 'utf-16be', 'cp950'])(
    'in the bytes of another entry, in %s',
    async (encoding) => {
      const text = (digits) =>
        iconv.encode(
          `名冊 xa12345${digits}x，XA12345${digits}0，${wide('XA12345')}${digits.replace(/\d/g, wide)}。`,
          encoding,
        );
      const copy = await redacted(zip({ 'a.txt': text('6789'), 'b.txt': A }));
      expect(partsOf(copy)[0][1]).toEqual(text('****'));
    },
  );

  test("in a binary document's own bytes, after a byte that could start a character", async () => {
    const streams = (id) => ({
      '__substg1.0_1000001E': id,
      '1Table': Buffer.from(`\xa4\x40\xa4${id}0\0`, 'latin1'),
    });
    expect(partsOf(await redacted(compound(streams(A))))).toEqual(partsOf(compound(streams('A12345****'))));
  });

  test("in a picture's description", async () => {
    const described = (id) => {
      const chunk = Buffer.from(`\0\0\0\x0ctEXta\0${id}\0\0\0\0`, 'latin1');
      chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
      const jpeg = Buffer.from(`\xff\xd8\xff\xfe\0\x0c${id}${'\0'.repeat(40)}`, 'latin1');
      return {
        'word/a.png': Buffer.concat([png(9, 9).subarray(0, -12), chunk, png(9, 9).subarray(-12)]),
        'word/b.jpg': jpeg,
      };
    };
    const pictures = (bytes) => partsOf(bytes).filter(([name]) => /word\/[ab]\./.test(name));
    expect(pictures(await redacted(letter(described(A))))).toEqual(pictures(letter(described('A12345****'))));
    await expect(redacted(letter(described(A)), { replace: 'longer than a number' })).rejects.toMatchObject({
      code: 'left-over',
    });
  });

  test('where it cannot be masked is refused', async () => {
    await expect(redacted(letter({ 'customXml/item1.xml': `<${A}/>` }))).rejects.toMatchObject({
      code: 'left-over',
    });
    const tar = Buffer.from(await tarOf({ a: A }));
    tar.write(A, 500);
    const sum = tar
      .subarray(0, 512)
      .fill(' ', 148, 156)
      .reduce((total, byte) => total + byte, 0);
    tar.write(`${sum.toString(8).padStart(6, '0')}\0`, 148);
    await expect(redacted(tar)).rejects.toMatchObject({ code: 'left-over' });
  });

  test('is remembered among thousands, and no other is', () => {
    const ids = Array.from({ length: 3000 }, (_, at) => idAt(`person ${at}`));
    const known = new KnownNumbers();
    for (const id of [...ids, ...ids, 'AB23456789']) known.add(id);
    expect([...ids, 'AB23456789'].every((id) => known.has(id))).toBe(true);
    expect([A, ids[0].replace(/.$/, (digit) => (Number(digit) + 1) % 10)].map((id) => known.has(id))).toEqual(
      [false, false],
    );
  });
});

describe('previews', () => {
  const PREVIEW = png(9, 9);

  test('OOXML blanks only those of objects that had a number', async () => {
    const object = (name) =>
      `<w:object><v:shape><v:imagedata r:id="p${name}"/></v:shape><o:OLEObject r:id="o${name}"/></w:object>`;
    const links = ['a', 'b'].map(
      (name) =>
        `<Relationship Id="p${name}" Target="${name}.png"/><Relationship Id="o${name}" Target="${name}.docx"/>`,
    );
    const parts = {
      'word/_rels/document.xml.rels': `<r>${links.join('')}</r>`,
      'word/a.png': PREVIEW,
      'word/b.png': PREVIEW,
      'word/a.docx': letter(),
      'word/b.docx': docx(''),
    };
    const after = new Map(partsOf(await redacted(letter(parts, object('a') + object('b')))));
    expect(['a', 'b'].map((name) => after.get(`/word/${name}.png`).equals(PREVIEW))).toEqual([false, true]);
  });

  test('ODF drops only those of objects that had a number, or that have one themselves', async () => {
    const text = (content) => `<d><text:p>${content}</text:p></d>`;
    const copy = await redacted(
      zip({
        'content.xml': text(A),
        'Object 1/content.xml': text(A),
        'Object 10/content.xml': text('none'),
        'ObjectReplacements/Object 1': PREVIEW,
        'ObjectReplacements/Object 10': PREVIEW,
        'ObjectReplacements/Object 2': `VCLMTF\0\0x${A}x`,
        'META-INF/documentsignatures.xml': '<a/>',
        'META-INF/macrosignatures.xml': '<a/>',
      }),
    );
    expect(Object.keys(entriesOf(copy)).filter((name) => !name.endsWith('content.xml'))).toEqual([
      'ObjectReplacements/Object 10',
      'META-INF/macrosignatures.xml',
    ]);
  });

  const svg = (text) => `<svg><text>${text}</text></svg>`;
  const drawings = { 'a.svg': svg(A), 'a.png': PREVIEW, 'b.svg': svg('none'), 'b.png': PREVIEW };

  test('OOXML blanks the pixels that stand for a drawing with a number', async () => {
    const links = Object.keys(drawings).map((name) => `<Relationship Id="${name}" Target="../${name}"/>`);
    const blip = (name) => `<a:blip r:embed="${name}.png"><asvg:svgBlip r:embed="${name}.svg"/></a:blip>`;
    const parts = { 'word/_rels/document.xml.rels': `<r>${links.join('')}</r>`, ...drawings };
    const after = new Map(partsOf(await redacted(letter(parts, blip('a') + blip('b')))));
    expect(['a', 'b'].map((name) => after.get(`/${name}.png`).equals(PREVIEW))).toEqual([false, true]);
  });

  test('ODF does too, and the names that were their hashes go', async () => {
    const [old, other] = ['ab', 'cd'].map((digits) => digits.repeat(8));
    const frame = (name) =>
      `<draw:frame><draw:image href="${name}.svg"/><draw:image href="${name}.png"/></draw:frame>`;
    const copy = await redacted(
      zip({
        'content.xml': `<d>${frame(old)}${frame(other)}</d>`,
        [`${old}.svg`]: svg(A),
        [`${old}.png`]: PREVIEW,
        [`${other}.svg`]: svg('none'),
        [`${other}.png`]: PREVIEW,
      }),
    );
    const after = new Map(partsOf(copy));
    const renamed = '1'.padStart(16, '0');
    expect(after.get('/content.xml').toString()).toBe(`<d>${frame(renamed)}${frame(other)}</d>`);
    expect([renamed, other].map((name) => after.get(`/${name}.png`).equals(PREVIEW))).toEqual([false, true]);
  });

  test('but not of a picture that only follows its frame', async () => {
    const content =
      '<d><draw:frame><draw:image href="a.svg"/></draw:frame><draw:custom-shape><draw:image href="b.png"/></draw:custom-shape></d>';
    const copy = await redacted(zip({ 'content.xml': content, 'a.svg': svg(A), 'b.png': PREVIEW }));
    expect(new Map(partsOf(copy)).get('/b.png').equals(PREVIEW)).toBe(true);
  });

  test('RTF shows the masked drawing in their place', async () => {
    const pixels = `\\pict\\pngblip ${Buffer.from(PREVIEW).toString('hex')}`;
    const drawing = (text) =>
      `{\\pict\\wmetafile8 010009000003${'00'.repeat(12)}${Buffer.from(text).toString('hex')}00}`;
    const pair = (text) => `{\\*\\shppict{${pixels}}}{\\nonshppict${drawing(text)}}`;
    const copy = await redacted(Buffer.from(`{\\rtf1 a${pair(A)}${pair('none')}}`));
    expect(copy.toString().toLowerCase()).toBe(
      `{\\rtf1 a{\\*\\shppict{}}{${drawing('A12345****')}}${pair('none')}}`,
    );
  });
});

test('a picture is read once, however many passes meet it', async () => {
  let count = 0;
  const ocr = { read: async () => ({ lines: [], pages: (count++, 1) }) };
  await redacted(letter({ 'word/media/a.png': png(800, 500) }), { ocr });
  expect(count).toBe(1);
});
