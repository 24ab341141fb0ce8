import { idsIn } from '../../../test/documents.js';
import { pdf } from '../../../test/pdf.js';

const [A, B] = ['A123456789', 'A800000014'];
const ANGLES = Array.from({ length: 360 }, (_, degrees) => degrees);
/** Of Courier, at 10 points. */
const ADVANCE = 6;
const FONTS = '/M << /Type /Font /Subtype /Type1 /BaseFont /Courier >>';

/** Each piece of each line is an object of its own, with its own matrix. */
function slanted(degrees, split, mode = 0) {
  const [cos, sin] = [Math.cos, Math.sin].map((ratio) => ratio((degrees * Math.PI) / 180));
  const texts = [`The staff's number:${A} of the first office`, 'also A800 000 014'];
  const shown = texts.flatMap((text, line) =>
    Array.from(text.matchAll(split), ({ 0: piece, index }) => {
      const [along, down] = [index * ADVANCE, line * 12];
      const matrix = [cos, sin, -sin, cos, 400 + along * cos + down * sin, 400 + along * sin - down * cos];
      return `${matrix.map((each) => each.toFixed(5)).join(' ')} Tm (${piece}) Tj`;
    }),
  );
  return [`BT /M 10 Tf ${mode} Tr ${shown.join(' ')} ET`];
}

test.each([
  ['a line at a time', /.+/g],
  ['a glyph at a time, as LibreOffice writes it', /./g],
  ['in runs, as where its formatting changes', /.{1,7}/g],
])('text is read at every angle, %s', async (_, split) => {
  const bytes = pdf(
    ANGLES.map((degrees) => slanted(degrees, split)),
    { box: '800 800', fonts: FONTS },
  );
  expect(await idsIn(bytes)).toEqual(ANGLES.flatMap(() => [A, B]));
});

test("a scan's invisible text is read at the slants that a scanner leaves", async () => {
  const angles = [-7, -5, -2, 2, 5, 6, 7];
  const bytes = pdf(
    angles.map((degrees) => slanted(degrees, /.+/g, 3)),
    { box: '800 800', fonts: FONTS },
  );
  expect((await idsIn(bytes)).filter((id) => id === A)).toHaveLength(angles.length);
});
