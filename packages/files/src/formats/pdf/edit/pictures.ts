// A picture with some of it painted black.
import { bytesOf } from '../../../input/bytes.js';
import type { Limits } from '../../../limits.js';
import type { Engine } from '../engine.js';
import type { Objects, PdfObject } from '../objects/objects.js';
import { NewStream, type Dictionary, type Value } from '../objects/syntax.js';
import { changed, deflated, dictionary, endWithSheets, Writer } from '../objects/write.js';
import { openOwn } from '../open.js';
import { render, type Pixels } from '../render.js';
import { blank } from './blank.js';
import { encodeJpeg } from '../redraw/jpeg.js';
import type { Box } from '../matrix.js';

/** All that says how the old bytes were to be read. */
const OLD_FORM = {
  Decode: undefined,
  DecodeParms: undefined,
  DL: undefined,
  Alternates: undefined,
  Matte: undefined,
  SMaskInData: undefined,
};
const LOSSY = /^(?:DCT|JPX)/;

/** The picture, and the masks that may hold its shapes, each with what it becomes. `boxes` are in its square from 0 to 1. */
export function blankPicture(
  engine: Engine,
  objects: Objects,
  picture: PdfObject,
  boxes: readonly Box[],
  limits: Limits,
): [PdfObject, NewStream][] {
  const own = changed(objects.valueOf(picture), {});
  const masks = ['SMask', 'Mask']
    .flatMap((key) => objects.find(own.get(key)) ?? [])
    .filter(({ stream }) => stream);
  // A soft mask is white where the picture shows.
  return [picture, ...masks].map((object) => [
    object,
    blankOne(engine, objects, object, boxes, object === objects.find(own.get('SMask')) ? 0xff : 0, limits),
  ]);
}

function blankOne(
  engine: Engine,
  objects: Objects,
  picture: PdfObject,
  boxes: readonly Box[],
  ink: number,
  limits: Limits,
): NewStream {
  const own = changed(objects.valueOf(picture), {});
  const [width = 1, height = 1, bits] = ['Width', 'Height', 'BitsPerComponent'].map(
    (key) => Math.max(Math.floor(Number(objects.get(own, key))), 1) || 1,
  );
  const isStencil = objects.get(own, 'ImageMask') === true;
  const isGrey = isStencil || ink !== 0 || objects.get(own, 'ColorSpace') === 'DeviceGray';

  // Drawn alone at its own size, so that PDFium undoes whatever it is packed and coloured with.
  const writer = new Writer(objects);
  const bare = new NewStream(
    changed(own, { SMask: undefined, Mask: undefined, OC: undefined, Interpolate: undefined }),
    objects.packedBytes(picture).slice(),
  );
  const sheet = {
    content: bytesOf(`${width} 0 0 ${height} 0 0 cm /I Do`),
    resources: dictionary({ XObject: dictionary({ I: writer.copy(bare) }) }),
    size: [width, height] as const,
  };
  const { document, close } = openOwn(engine, endWithSheets(writer, [sheet]));
  const page = engine.api.FPDF_LoadPage(document, 0);
  const stream = render(engine, page, { width, height, channels: isGrey ? 1 : 4 }, limits, (pixels) => {
    for (const box of boxes) blank(pixels, box, ink);
    const isLossy = objects
      .list(own.get('Filter'))
      .some((name) => typeof name === 'string' && LOSSY.test(name));
    const Mask = objects.find(own.get('Mask'))?.stream && own.get('Mask');
    return encode(
      pixels,
      changed(own, { ...OLD_FORM, Mask }),
      isStencil ? 'stencil' : isLossy ? 'jpeg' : isGrey && bits === 1 ? 'bits' : 'bytes',
    );
  });
  engine.api.FPDF_ClosePage(page);
  close();
  return stream;
}

/** In a form like the old one, so that the file does not balloon. */
function encode(pixels: Pixels, own: Dictionary, form: 'stencil' | 'bits' | 'bytes' | 'jpeg'): NewStream {
  const { width, height, channels, data } = pixels;
  const describe = (ColorSpace: Value | undefined, BitsPerComponent: number): Dictionary =>
    changed(own, { ColorSpace, BitsPerComponent });
  const space = channels === 1 ? 'DeviceGray' : 'DeviceRGB';
  if (form === 'jpeg')
    return new NewStream(describe(space, 8).set('Filter', 'DCTDecode'), encodeJpeg(pixels));
  if (form === 'bytes')
    return deflated(channels === 1 ? data : data.filter((_, at) => at % 4 !== 3), describe(space, 8));
  const rowBytes = Math.ceil(width / 8);
  const packed = new Uint8Array(rowBytes * height);
  for (let row = 0; row < height; row++)
    for (let column = 0; column < width; column++)
      packed[row * rowBytes + (column >> 3)]! |= (data[row * width + column]! & 0x80) >> (column & 7);
  return deflated(packed, describe(form === 'stencil' ? undefined : space, 1));
}
