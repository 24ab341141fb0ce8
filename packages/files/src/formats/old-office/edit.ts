// A mask is as long as what it covers, so the digits are overwritten where they lie and no offset moves.
import { platform } from '#platform';
import { cutsOf, swapsOf, type Cover, type Swap } from '../../document/cuts.js';
import { Paragraphs } from '../../document/paragraph.js';
import { bytesOf, concat } from '../../input/bytes.js';
import type { Meter } from '../../input/meter.js';
import { applyPatches, type Patch } from '../../input/segments.js';
import { readWhole } from '../../input/source.js';
import { encodeText } from '../../text/transcode.js';
import type { Edit, Masker, Piece } from '../format.js';
import { fillUp, overwriteEntry } from '../in-place.js';
import { StandIns } from '../stand-ins.js';
import { idFor, renewIds } from './blips.js';
import type { Stream } from './compound-file.js';
import { expandRtf, packRtf } from './compression.js';
import { blankBodyChecksum, blankSignatures } from './hashes.js';
import { isRtfBody } from './msg.js';
import type { Stored, StoredRun } from './stored.js';
import { isWorkbook } from './stream-names.js';
import { openStreams, readStream } from './streams.js';
import { blankThumbnail } from './thumbnail.js';
import { rewriteCells } from './xls/edit-cells.js';

export const edit: Edit = async function* (source, _, masker) {
  const { meter } = source;
  const file = await readWhole(source);
  const tools: Tools = { masker, meter, standIns: new StandIns(), pictureIds: new Map() };
  const copy = concat([file]);
  const write = (stream: Stream, patches: readonly Patch[]): void => {
    const locate = patches.length > 0 ? stream.locate() : undefined;
    for (const { from, bytes } of patches)
      bytes.forEach((byte, index) => (copy[locate!(from + index)] = byte));
  };
  const streams = openStreams(file, meter);
  for (const { stream, siblings } of streams) {
    const bytes = stream.read();
    const signatures = blankSignatures(stream, bytes);
    if (signatures.length > 0) masker.warn('signature');
    const patches = [
      ...signatures,
      ...blankBodyChecksum(stream, bytes),
      ...(await planStream(stream, bytes, siblings, tools)),
    ];
    const edited = patches.length > 0 ? applyPatches(bytes, patches) : bytes;
    if (patches.length > 0) write(stream, [{ from: 0, to: bytes.length, bytes: edited }]);
    // What its reader does not show, such as deleted text, is in its raw bytes.
    write(stream, masker.overwrite(edited));
  }
  if (tools.pictureIds.size > 0)
    for (const { stream } of openStreams(copy, meter))
      write(stream, renewIds(stream.read(), tools.pictureIds));
  // And so are the sectors that no stream has any more.
  for (const { from, bytes } of masker.overwrite(copy)) copy.set(bytes, from);
  yield copy;
};

interface Tools {
  readonly masker: Masker;
  readonly standIns: StandIns;
  readonly meter: Meter;
  readonly pictureIds: Map<string, Uint8Array>;
}

async function planStream(
  stream: Stream,
  bytes: Uint8Array,
  siblings: readonly Stream[],
  tools: Tools,
): Promise<Patch[]> {
  const { masker, meter, pictureIds } = tools;
  if (stream.name === '\x05SummaryInformation') return blankThumbnail(bytes);
  if (isRtfBody(stream)) {
    const rtf = await masker.innerBytes(expandRtf(bytes, meter.limits));
    const packed = fillUp(rtf && packRtf(rtf), bytes.length, 0);
    return packed ? [{ from: 0, to: bytes.length, bytes: packed }] : [];
  }
  const formulas = isWorkbook(stream)
    ? await (await import('./xls/formulas.js')).editFormulas(bytes, masker, meter)
    : undefined;
  const paragraphs = new Paragraphs();
  const patches: Patch[] = [];
  const add = async (piece: Piece): Promise<void> => {
    if (piece.type === 'entry') {
      for (const patch of await overwriteEntry(piece, bytes, masker)) {
        patches.push(patch);
        for (const id of piece.hashes ?? [])
          pictureIds.set(platform.latin1(id), idFor(patch.bytes, pictureIds.size));
      }
    }
    for (const paragraph of piece.type === 'paragraphs' ? piece.paragraphs : []) {
      for (const cover of masker.covers(paragraph)) {
        const swaps = swapsFor(cover, tools.standIns).filter(
          ({ run }) => !formulas?.frozen.has(originOf(run)?.formulaAt ?? -1),
        );
        // The rescan could not know that a formula will bring this number back.
        if (swaps.some(({ run }) => originOf(run)?.isComputed))
          await masker.requireClean(
            { type: 'paragraphs', paragraphs: [paragraph], hasText: true },
            'old-office',
          );
        patches.push(...patchesOf(swaps, bytes));
      }
    }
  };
  for await (const piece of readStream(stream, bytes, siblings, paragraphs, meter)?.() ?? [])
    await add(piece);
  await add(paragraphs.take());
  if (!formulas) return patches;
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

function swapsFor(cover: Cover, standIns: StandIns): Swap[] {
  if (!originOf(cover.spans[0]!.run)?.isName) return swapsOf(cover);
  const mask = cutsOf(cover)
    .map(({ text }) => text)
    .join('');
  return swapsOf({ ...cover, replacement: standIns.alias(cover.id, mask) });
}

/** None if the replacement does not fit, or a character has no place of its own. */
function patchesOf(swaps: readonly Swap[], stream: Uint8Array): Patch[] {
  const patches: Patch[] = [];
  const cells = new Map<number, Map<number, string>>();
  for (const { run, at, text } of swaps) {
    const { origin, offset = 0 }: StoredRun = run;
    const char = text || (origin?.isName ? '_' : ' ');
    // Word reads bytes as Windows-1252, and takes a control character for a mark.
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
