// A mask is as long as what it hides, so the digits are overwritten where they lie and no offset moves.
import { textEditsOf, charEditsOf, type Redaction, type CharEdit } from '../../document/redactions.js';
import { Paragraphs } from '../../document/paragraph.js';
import { bytesOf } from '../../input/bytes.js';
import type { Meter } from '../../input/meter.js';
import { applyPatches, type Patch } from '../../input/segments.js';
import { encodeText } from '../../text/transcode.js';
import type { Masker, ContentItem } from '../format.js';
import type { MaskedResults } from '../formulas/caches.js';
import { padTo, overwriteEntry } from '../in-place.js';
import type { ReplacementFormatter } from '../replacement-formatter.js';
import { TableRedactions } from '../table-redactions.js';
import { noteNewUids } from './blips.js';
import type { Stream } from './compound-file.js';
import { decompressRtf, compressRtf } from './compressed-rtf.js';
import { isRtfBody } from './msg.js';
import type { Stored, StoredRun } from './stored.js';
import { isWorkbook, SUMMARY_INFORMATION } from './stream-names.js';
import { readStream } from './streams.js';
import { blankThumbnail } from './thumbnail.js';
import { rewriteCells } from './xls/edit-cells.js';

/** What the edits of one file's streams share. */
export interface StreamEditContext {
  readonly masker: Masker;
  readonly formatter: ReplacementFormatter;
  readonly meter: Meter;
  /** The new UID of each picture that has changed, by its old one. */
  readonly pictureUids: Map<string, Uint8Array>;
  /** The embedded objects that had numbers. The value is true if one had split digits, as in boxes. */
  readonly objects: Map<string, boolean>;
  /** The formula results that were masked, by the storage of their workbook. */
  readonly results: Map<string, MaskedResults>;
}

/** The patches that hide the numbers which a stream's reader finds. */
export async function patchesForStream(
  stream: Stream,
  bytes: Uint8Array,
  siblings: readonly Stream[],
  context: StreamEditContext,
): Promise<Patch[]> {
  const { masker, meter, pictureUids } = context;
  if (stream.name === SUMMARY_INFORMATION) return blankThumbnail(bytes);
  if (isRtfBody(stream)) {
    const rtf = await masker.innerBytes(decompressRtf(bytes, meter.limits));
    const compressed = padTo(rtf && compressRtf(rtf), bytes.length, 0);
    return compressed ? [{ from: 0, to: bytes.length, bytes: compressed }] : [];
  }
  const formulas = isWorkbook(stream)
    ? await (await import('./xls/edit-formulas.js')).editXlsFormulas(bytes, masker, meter)
    : undefined;
  const [paragraphs, tables] = [Paragraphs.forEditing(), new TableRedactions(masker)];
  const patches: Patch[] = [];
  const editsFor = (redaction: Redaction): CharEdit[] =>
    charEditsFor(redaction, context.formatter).filter(
      ({ run }) => !formulas?.frozen.has(originOf(run)?.formulaAt ?? -1),
    );
  const add = async (item: ContentItem): Promise<void> => {
    if (item.type === 'entry') {
      const { count } = masker.splitDigits;
      const own = await overwriteEntry(item, bytes, masker);
      patches.push(...own);
      noteNewUids(item, own, pictureUids);
      if (own.length > 0 && !item.hashes && !stream.storage)
        context.objects.set(item.name, masker.splitDigits.count > count);
    }
    for (const paragraph of item.type === 'paragraphs' ? item.paragraphs : []) {
      // A workbook's columns have been judged with its formulas.
      for (const charEdits of (formulas ? masker.findRedactions : tables.add)(paragraph).map(editsFor)) {
        // The rescan could not know that a formula will bring this number back.
        if (charEdits.some(({ run }) => originOf(run)?.isComputed))
          await masker.requireClean(
            { type: 'paragraphs', paragraphs: [paragraph], hasText: true },
            'old-office',
          );
        patches.push(...patchesOf(charEdits, bytes));
      }
    }
  };
  for await (const item of readStream(stream, bytes, siblings, paragraphs, meter)?.() ?? []) await add(item);
  await add(paragraphs.take());
  if (!formulas) return [...patches, ...tables.end().flatMap((each) => patchesOf(editsFor(each), bytes))];
  context.results.set(stream.storage, formulas.results);
  return [
    {
      from: 0,
      to: bytes.length,
      bytes: formulas.apply(applyPatches(bytes, [...patches, ...formulas.patches])),
    },
  ];
}

function originOf({ origin }: StoredRun): Stored | undefined {
  return origin;
}

function charEditsFor(redaction: Redaction, formatter: ReplacementFormatter): CharEdit[] {
  // There is no room for the stars of leading zeros.
  if (redaction.isInColumn) return charEditsOf({ ...redaction, replacement: undefined });
  if (!originOf(redaction.spans[0]!.run)?.isName) return charEditsOf(redaction);
  const mask = textEditsOf(redaction)
    .map(({ text }) => text)
    .join('');
  return charEditsOf({ ...redaction, replacement: formatter.alias(redaction.id, mask) });
}

/** None if the replacement does not fit, or if it is not known where a character is stored. */
function patchesOf(charEdits: readonly CharEdit[], stream: Uint8Array): Patch[] {
  const patches: Patch[] = [];
  const cells = new Map<number, Map<number, string>>();
  for (const { run, at, text } of charEdits) {
    const { origin, offset = 0 }: StoredRun = run;
    const char = text || (origin?.isName ? '_' : ' ');
    // Word reads 8-bit text as Windows-1252, and gives control characters a meaning, such as the end of a cell.
    if (!origin || char.length > 1 || char < ' ' || (origin.unit === 1 && char > '~')) return [];
    if (origin.column) {
      cells.set(origin.at, (cells.get(origin.at) ?? new Map<number, string>()).set(origin.column, char));
      continue;
    }
    const from = origin.at + (offset + at) * origin.unit;
    patches.push({
      from,
      to: from + origin.unit,
      bytes: origin.unit === 1 ? bytesOf(char) : encodeText(char, 'utf-16le'),
    });
  }
  const rewritten = Array.from(cells, ([at, texts]) => rewriteCells(stream, at, texts));
  return rewritten.every((patch) => patch !== undefined) ? [...patches, ...rewritten] : [];
}
