// What a PDF's copy masks, drops and keeps, outside its pages' own text.
import { deflateSync } from 'node:zlib';
import { redacted } from '../../../../test/documents.js';
import { lines, pdf, rawStream, stream, streamsIn, updated } from '../../../../test/pdf.js';
import { pdfiumView } from '../../../../test/pdfium-view.js';

const [A, TWIN, MASKED] = ['A123456789', 'A123451113', 'A12345****'];
const XMP = '/Type /Metadata /Subtype /XML';
const FILE = '/AF [<< /F (a) /EF << /F 3 0 R >> >>]';
const FORM = '/Subtype /Form /BBox [0 0 200 20]';
const COURIER = '/K << /Type /Font /Subtype /Type1 /BaseFont /Courier >>';
/** No search of the bytes finds this number. */
const SPLIT = 'BT /K 10 Tf 2 5 Td [(A1234) 1 (56789)] TJ ET';

/** The copy of a PDF with a number on its page, a character a byte. */
async function copyWith({ page = '', ...parts }, options) {
  const bytes = pdf([[lines([A]), page]], { box: '120 820', ...parts });
  return (await redacted(bytes, options)).toString('latin1');
}
const copyWithXmp = (object, options) => copyWith({ catalog: '/Metadata 3 0 R', objects: [object] }, options);
const inflated = (copy) => streamsIn(Buffer.from(copy, 'latin1'));

describe('XMP', () => {
  test('loses its thumbnails, and keeps the rest', async () => {
    const thumbnails = '<xmp:Thumbnails>\n<xmpGImg:image>/9j/4AAQ</xmpGImg:image>\n</xmp:Thumbnails>';
    const copy = await copyWithXmp(stream(`<d>${thumbnails}<t>Title</t>${thumbnails}</d>`, XMP));
    expect(copy).toContain('<</Type /Metadata /Subtype /XML /Length 19>>\nstream\n<d><t>Title</t></d>\n');
  });

  test('loses a thumbnail under any property and any prefix', async () => {
    const page = (image) =>
      `<d xmlns:g="http://ns.adobe.com/xap/1.0/g/img/"><p:PageInfo g:width="9"${image}</p:PageInfo></d>`;
    const pictures =
      ' g:image="/9j/\n4AAQ"><g:image a="b">/9j/</g:image><x:Thumbnails a="b">old</x:Thumbnails>';
    expect(await copyWithXmp(stream(page(pictures), XMP))).toContain(page('>'));
  });

  test('has its numbers replaced by escaped text', async () => {
    const copy = await copyWithXmp(stream(`<d a="${A}">${A}</d>`, XMP), { replace: '<"ID">' });
    expect(copy).toContain('<d a="&lt;&#34;ID&#34;&gt;">&lt;&#34;ID&#34;&gt;</d>');
  });

  test.each([
    ['UTF-16', (id) => Buffer.from(`\ufeff<d>證 ${id}</d>`, 'utf16le')],
    ['Big5', (id) => Buffer.from(`<d>\xc3\xd2 ${id}</d>`, 'latin1')],
  ])('stays in %s', async (_, xmlWith) => {
    expect(await copyWithXmp(stream(xmlWith(A), XMP))).toContain(xmlWith(MASKED).toString('latin1'));
  });

  test('keeps its bytes if nothing in it changes', async () => {
    expect(await copyWithXmp(stream('<d>Title</d>', XMP))).toContain(
      deflateSync('<d>Title</d>').toString('latin1'),
    );
  });
});

describe('a stream', () => {
  test('that is an embedded file is masked as a file, with its new size and without its old hash', async () => {
    const xml = (id) => `<d><x:Thumbnails>kept</x:Thumbnails>${id}</d>`;
    const objects = [stream(xml(A), '/Params << /Size 50 /CheckSum (hash) /ModDate (D:2020) >>')];
    const copy = await copyWith({ catalog: FILE, objects }, { replace: 'ID' });
    expect(inflated(copy)).toContain(xml('ID'));
    expect(copy).toContain('/Params <</Size 42 /ModDate (D:2020)>>');
  });

  test('that is damaged is not written again as if it were whole', async () => {
    const damaged = Buffer.concat([deflateSync(`${A} and more`).subarray(0, -4), Buffer.from('oops')]);
    const objects = [rawStream(damaged, '/Filter /FlateDecode')];
    await expect(copyWith({ catalog: '/Script 3 0 R', objects })).rejects.toMatchObject({
      code: 'left-over',
    });
  });

  test('that is a script is masked as text, though it has BT and ET and only Info refers to it', async () => {
    const script = (id) => `if (DEBT) GET("${id}")`;
    const copy = await copyWith({ trailer: '/Info << /Script 3 0 R >>', objects: [stream(script(A))] });
    expect(inflated(copy)).toContain(script(MASKED));
  });

  test('that is an image has a number in its data overwritten, and one in its dictionary masked', async () => {
    const objects = [rawStream(`\xff\xfe\0 ${A} \0`, `/Width 1 /Alt (${A})`)];
    expect(await copyWith({ catalog: '/Image 3 0 R', objects })).toContain(
      `/Alt (${MASKED}) /Length 16>>\nstream\n\xff\xfe\0 ${MASKED} \0\n`,
    );
  });

  test.each([
    ['its own fonts', `/Resources << /Font << ${COURIER} >> >>`, ''],
    ["the pages' fonts", '', COURIER],
  ])('that no page draws loses the digits that it shows with %s', async (_, resources, fonts) => {
    const copy = await copyWith({
      catalog: '/Spare 3 0 R',
      fonts,
      objects: [stream(SPLIT, `${FORM} ${resources}`)],
    });
    const form = inflated(copy).find((content) => content.includes('2 5 Td'));
    expect(form.match(/(?<=\()[A\d]+(?=\))/g).join('')).toBe('A12345');
  });

  test("that is a page's content is kept, though its bytes seem to have a number", async () => {
    const content = 'BT /F 10 Tf 9 700 Td (A800000014) Tj (0) Tj ET';
    expect(streamsIn(await redacted(pdf([[lines([A])], [content]])))).toContain(content);
  });

  test('that is an appearance loses its digit of a number that has a stamp for each', async () => {
    const objects = [...A].map((char) =>
      stream(
        `BT /K 10 Tf 7 7 Td (${char}) Tj ET`,
        `/Subtype /Form /BBox [0 0 20 20] /Resources << /Font << ${COURIER} >> >>`,
      ),
    );
    const stamps = objects.map(
      (_, at) =>
        `<< /Subtype /Stamp /Rect [${at * 20} 700 ${at * 20 + 20} 720] /AP << /N ${at + 3} 0 R >> >>`,
    );
    const copy = await redacted(pdf([[lines(['A form']), `/Annots [${stamps.join(' ')}]`]], { objects }));
    expect(
      streamsIn(copy)
        .join()
        .match(/(?<=\()\d(?=\))/g)
        .sort()
        .join(''),
    ).toBe('12345');
  });
});

describe('a string', () => {
  test('that names something gets one alias everywhere, which differs from that of a twin', async () => {
    const copy = await copyWith({
      catalog: `/Names [(${A}) 1 (${TWIN}) 2] /Dest (${TWIN}) /Title (${TWIN})`,
    });
    expect(copy).toContain(`/Names [(A12345____) 1 (A12345___2) 2] /Dest (A12345___2) /Title (${MASKED})`);
  });

  test('that is a URI stays one', async () => {
    const copy = await copyWith({ catalog: `/URI (page?id=${A})` }, { replace: 'a&b c' });
    expect(copy).toContain('/URI (page?id=a%26b%20c)');
  });

  test('that is masked loses its rich text, and any other keeps it', async () => {
    const rich = '(<b>A12345</b>6789)';
    const copy = await copyWith({
      catalog: `/All [<< /Contents (${A}) /RC ${rich} >> << /V (${A}) /RV ${rich} >> << /V (a) /RV (b) >>]`,
    });
    expect(copy).toContain(`[<</Contents (${MASKED})>> <</V (${MASKED})>> <</V (a) /RV (b)>>]`);
  });
});

describe('the file', () => {
  test("loses thumbnails, editors' private data and the claim to conform to PDF/X", async () => {
    const copy = await copyWith({
      page: '/Thumb 3 0 R /PieceInfo << /Editor << /Private 4 0 R >> >>',
      catalog: '/GTS_PDFXConformance (PDF/X-1a)',
      objects: [rawStream('old pixels', '/Width 1'), rawStream('old layout')],
    });
    expect(copy).not.toMatch(/Thumb|PieceInfo|old pixels|old layout|PDFX/);
  });

  test('keeps a picture that is only named as a thumbnail is', async () => {
    const objects = [rawStream('own pixels', '/Subtype /Image /Width 10 /Height 1')];
    expect(await copyWith({ resources: '/XObject << /Thumb 3 0 R >>', objects })).toContain('own pixels');
  });

  test('loses a signature with its certificates, its permissions and its flags, and keeps its field', async () => {
    const warnings = [];
    const copy = await copyWith(
      {
        catalog:
          '/AcroForm << /SigFlags 3 /Fields [3 0 R] >> /DSS << /Certs [5 0 R] >> /Perms << /DocMDP 4 0 R >>',
        objects: [
          '<< /FT /Sig /T (first) /V 4 0 R /Lock << /Action /All >> >>',
          '<< /ByteRange [0 1 2 3] /Contents (digest) /Cert (certificate) >>',
          rawStream('certificate'),
        ],
      },
      { onWarning: ({ code }) => warnings.push(code) },
    );
    expect(copy).toContain('<</FT /Sig /T (first)>>');
    expect(copy).not.toMatch(/SigFlags|DSS|Perms|ByteRange|digest|certificate/);
    expect(warnings).toEqual(['signature']);
  });

  test('gives no warning of a signature in what it drops', async () => {
    const warnings = [];
    const page = '/PieceInfo << /Editor << /ByteRange [0 1] >> >>';
    await copyWith({ page }, { onWarning: (warning) => warnings.push(warning) });
    expect(warnings).toEqual([]);
  });

  test('has the latest version of each object, and no earlier or unused one', async () => {
    const first = pdf([[lines([A])]], { catalog: '/Note 3 0 R', objects: ['(earlier)', '(unused)'] });
    const copy = (await redacted(updated(first, 3, '(latest)'))).toString('latin1');
    expect(copy.match(/earlier|unused|latest/g)).toEqual(['latest']);
  });

  test('keeps its ID and its Info, masked', async () => {
    const copy = await copyWith({ trailer: `/ID [(one) (two)] /Info << /Title (Of ${A}) >>` });
    expect(copy).toContain(`/Info <</Title (Of ${MASKED})>> /ID [(one) (two)]`);
    expect(await pdfiumView(Buffer.from(copy, 'latin1'))).toMatchObject({ text: MASKED });
  });

  const TWO_PAGES = pdf([[lines([A])], [lines(['Page two'])]]).toString('latin1');
  test.each([
    ['is truncated', TWO_PAGES.replace(/startxref[^]*/, ''), { code: 'damaged' }],
    ['has a page that cannot be opened', TWO_PAGES.replace('/Count 2', '/Count 3'), { code: 'damaged' }],
    [
      'has more pages than it counts',
      TWO_PAGES.replace('/Count 2', '/Count 1'),
      { code: 'unsupported', pages: [2] },
    ],
  ])('is refused if it %s', async (_, file, error) => {
    await expect(redacted(Buffer.from(file, 'latin1'))).rejects.toMatchObject(error);
  });
});
