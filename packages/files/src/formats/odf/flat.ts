// Flat OpenDocument: all of a document's parts in one `office:document` (OpenDocument 1.3 Part 3, 3.1.2).
import type { Meter } from '../../input/meter.js';
import type { XmlEdits } from '../../xml/edits.js';
import { readXml, streamXml, type XmlListener } from '../../xml/parse.js';
import { textEditsIn, type Edit, type Masker, type ReadText } from '../format.js';
import { editMarkup, readMarkup, type Parse } from '../markup/document.js';
import { OdfSheetText } from './sheet-text.js';
import { newOdfState, type OdfState } from './text.js';

function parseWith(state: OdfState): Parse {
  return (chunks, sink, limits) =>
    streamXml(chunks, new OdfSheetText(sink, {}, state), limits, 'wholeFileBytes');
}

export const readText: ReadText = (source, head) => readMarkup(source, head, parseWith(newOdfState()));

export const edit: Edit = (source, head, masker) => {
  const state = newOdfState();
  const { meter } = source;
  return editMarkup(source, head, masker, parseWith(state), async (readAgain, edits, hasDigitColumns) => {
    if (state.hasFormulas || hasDigitColumns)
      await (await import('./formulas.js')).editOdsFormulas([{ read: readAgain, edits }], masker, meter);
    if (state.hasObjects) await dropStalePreviews(readAgain(), edits, masker, meter);
  });
};

/** In a `draw:frame` (10.4.2), a `draw:object` is followed by a picture of it. That goes if the object has a number. */
async function dropStalePreviews(
  xml: AsyncIterable<string>,
  edits: XmlEdits,
  masker: Masker,
  { limits }: Meter,
): Promise<void> {
  const edited = edits.list().map(({ from }) => from);
  /** For each open element: where it starts, whether it has a number, and whether the object in it has. */
  const open: { start: number; hasNumber?: boolean; hasStaleImage?: boolean }[] = [];
  const listener: XmlListener = {
    open: ({ start }) => open.push({ start }),
    text(text) {
      // A number that is written plainly is masked after these edits.
      if (textEditsIn(text, masker).length > 0) for (const element of open) element.hasNumber = true;
    },
    close(name, _start, end) {
      const [{ start, hasNumber }, parent] = [open.pop()!, open.at(-1)];
      if (name === 'object' && parent)
        parent.hasStaleImage = hasNumber ?? edited.some((at) => at > start && at < end);
      else if (name === 'image' && parent?.hasStaleImage) edits.add({ start, end, xml: '' });
    },
  };
  await readXml(xml, listener, limits, 'wholeFileBytes');
}
