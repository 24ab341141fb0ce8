// Each character is rewritten where it stands, so its formatting stays. RTF has no offsets, so any replacement fits.
import { Paragraphs } from '../../document/paragraph.js';
import { textEditsOf, charEditsOf, type Redaction, type CharEdit } from '../../document/redactions.js';
import { damaged } from '../../error.js';
import { bytesOf, concat, isSame } from '../../input/bytes.js';
import { toHex } from '../../input/encoded.js';
import type { Meter } from '../../input/meter.js';
import { applyPatches, type Patch } from '../../input/segments.js';
import { readWhole } from '../../input/source.js';
import type { Edit, Masker } from '../format.js';
import { overwriteEntry } from '../in-place.js';
import { TableRedactions } from '../table-redactions.js';
import { itemOfObject, type RtfObject } from './objects.js';
import { withoutStalePictures, type MaskedObject } from './previews.js';
import { RtfReader, type RtfRun } from './reader.js';
import { feed } from './text.js';

const BACKSLASH = 0x5c;

export const edit: Edit = async function* (source, _, masker) {
  const { meter } = source;
  const file = await readWhole(source);
  const reader = new RtfReader({}, true, Paragraphs.forEditing());
  const tables = new TableRedactions(masker);
  const plan: Patch[] = [];
  const add = (redactions: readonly Redaction[]): void => {
    for (const charEdit of redactions.flatMap(charEditsInRtf)) plan.push(...patchOf(charEdit, file));
  };
  for await (const { paragraphs } of feed(reader, file, meter)) add(paragraphs.flatMap(tables.add));
  add(tables.end());
  if (!reader.isWhole) throw damaged('the RTF ends early');
  const objects: MaskedObject[] = [];
  for (const object of reader.objects) {
    const { count } = masker.splitDigits;
    const patches = await planObject(object, masker, meter);
    objects.push({ object, patches, hadSplitDigits: masker.splitDigits.count > count });
  }
  yield applyPatches(file, [...withoutStalePictures(objects), ...plan]);
};

/** All of a replacement goes in the first character's place. */
function charEditsInRtf(redaction: Redaction): CharEdit[] {
  if (redaction.replacement === undefined) return charEditsOf(redaction);
  return textEditsOf(redaction).flatMap(({ run, from, to, text }) =>
    Array.from({ length: to - from }, (_, index) => ({
      run,
      at: from + index,
      text: index === 0 ? text : '',
    })),
  );
}

function patchOf({ run, at, text }: CharEdit, file: Uint8Array): Patch[] {
  const { origin, offset = 0 }: RtfRun = run;
  const range = origin?.[offset + at];
  if (!range) return [];
  // `\u` takes a signed 16-bit number, and `\uc1` says that one byte follows it for older readers.
  const written = text
    .replace(/[\\{}]/g, '\\$&')
    .replace(/[^ -~]/g, (char) => `{\\uc1\\u${(char.charCodeAt(0) << 16) >> 16}?}`);
  // The old character may be what ends the control word before it. Braces keep the new text out of that word.
  const needsGroup = file[range.start] === BACKSLASH || /^(?:[ -]|$)/.test(written);
  return [
    {
      from: range.start,
      to: range.end,
      bytes: bytesOf(written !== '*' && needsGroup ? `{${written}}` : written),
    },
  ];
}

/** An object's data gives its own lengths, so nothing in it may move. */
async function planObject(object: RtfObject, masker: Masker, meter: Meter): Promise<Patch[]> {
  const bytes = concat(object.data);
  const item = itemOfObject(object, bytes, '', meter);
  const patches = item.type === 'entry' ? await overwriteEntry(item, bytes, masker) : [];
  const edited = applyPatches(bytes, patches);
  const copy = applyPatches(edited, masker.overwrite(edited));
  let passed = 0;
  return object.ranges.flatMap(({ start, end, isHex }, index) => {
    const before = object.data[index]!;
    const own = copy.subarray(passed, (passed += before.length));
    if (isSame(own, before)) return [];
    return { from: start, to: end, bytes: isHex ? bytesOf(toHex(own).replace(/.{128}/g, '$&\r\n')) : own };
  });
}
