// The custom XML that add-ins keep in the MsoDataStore storage.
import { INTERNAL_DATA, type Paragraphs } from '../../document/paragraph.js';
import type { Meter } from '../../input/meter.js';
import { sourceFrom } from '../../input/source.js';
import { decodeXml } from '../../xml/decode.js';
import { streamXml } from '../../xml/parse.js';
import type { NestedFile } from '../format.js';
import { EmbeddedFiles } from '../package/embedded.js';

/** Adds its texts, which character references may hide in its raw bytes, and gives the files that it holds in base64. */
export async function readCustomXml(
  bytes: Uint8Array,
  paragraphs: Paragraphs,
  meter: Meter,
): Promise<NestedFile[]> {
  const embedded = new EmbeddedFiles(meter);
  let element = '';
  const steps = streamXml(
    decodeXml(sourceFrom(bytes, meter).reader),
    {
      open(tag) {
        element = tag.name;
        for (const { value } of tag.attributes()) paragraphs.addText(value, INTERNAL_DATA);
      },
      text(text) {
        if (!embedded.addText(element, text, undefined)) paragraphs.addText(text, INTERNAL_DATA);
      },
    },
    meter.limits,
    'wholeFileBytes',
  );
  while (!(await steps.next()).done);
  return embedded.take();
}
