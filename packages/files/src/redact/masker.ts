// What the formats are handed to hide numbers with.
import { MaskedAddresses } from '../document/addresses.js';
import type { Redaction } from '../document/redactions.js';
import type { Paragraph } from '../document/paragraph.js';
import { blameEntry, enforce, FileError, type Fields } from '../error.js';
import { findInSource, TOP_LEVEL, type Finding } from '../finder.js';
import type { Edit, Masker } from '../formats/format.js';
import { identify, type Identified } from '../formats/identify.js';
import { timed } from '../input/clock.js';
import type { Meter } from '../input/meter.js';
import { readPicture } from '../input/ocr.js';
import { chunksIn, wholeCopy, type Segment } from '../input/segments.js';
import { asEntry, sourceFrom, type Source } from '../input/source.js';
import { checkCharacterAfter } from '../search/check-character.js';
import type { DoubtTally } from '../search/doubt-tally.js';
import { replacementOf, type Replace } from '../search/replace.js';
import { maskText } from '../search/mask-text.js';
import { isReportable } from '../search/numbers.js';
import { overwrite } from '../search/overwrite.js';
import { findInParagraph, isWrittenPlainly } from '../search/paragraphs.js';
import type { SearchRules } from '../search/rules.js';

/** What a masker needs from the `Copy` that it works for. */
export interface EditContext extends Pick<Masker, 'requireClean' | 'splitDigits' | 'warn'> {
  readonly rules: SearchRules;
  readonly replace: Replace;
  readonly noteRedrawn: (pages: readonly number[], inside: readonly string[]) => void;
  /** The names that lead to the file that is being edited. `#` stands for one that has none. */
  readonly inside: readonly string[];
  /** Gathers what may be why a number is left, for the error if one is. */
  readonly obstacles: Fields;
  /** Counted while plain text is masked, since that is not scanned again. */
  readonly tally: { numbers: number; lookAlikes: number; doubtful: DoubtTally };
  /** Set where the outer copy is not verified, so that a gzip's content gets a scan and a verification of its own. */
  readonly copyWrapped: ((source: Source, depth: number) => AsyncIterable<Uint8Array>) | undefined;
}

export function redactionsIn(paragraph: Paragraph, rules: SearchRules, replace: Replace): Redaction[] {
  const redactions: Redaction[] = [];
  for (const found of findInParagraph(paragraph, rules)) {
    if (!isReportable(found, rules)) continue;
    const { id, spans, digitsToHide } = found;
    if (digitsToHide) {
      redactions.push({ id, spans, replacement: undefined, digitsToHide });
      continue;
    }
    if (!isWrittenPlainly(found, rules))
      redactions.push({ id, spans, replacement: replacementOf(found, replace) });
    const check = checkCharacterAfter(spans, paragraph.runs);
    if (check) redactions.push({ id, spans: [check], replacement: '*' });
  }
  return redactions;
}

export function runEdit(
  edit: Edit,
  { format, head }: Identified,
  source: Source,
  context: EditContext,
  depth: number,
): AsyncIterable<Segment> {
  const { meter } = source;
  const segments = edit(source, head, createMasker(context, meter, depth));
  return format.isDocument && !format.isSequence
    ? timed(segments, meter, { seconds: meter.limits.seconds, format: format.type })
    : segments;
}

function createMasker(context: EditContext, meter: Meter, depth: number): Masker {
  const { rules, tally, splitDigits } = context;
  const replace = guarded(context.replace, meter);
  const addresses = new MaskedAddresses();
  return {
    text: (source, { encoding }, onChunk) =>
      maskText(source, encoding, rules, replace, (chunk) => {
        for (const match of chunk.matches) {
          if (isReportable(match, rules)) tally.numbers++;
          else if (match.isLookAlike) tally.lookAlikes++;
          else tally.doubtful.add(match);
        }
        onChunk?.(chunk);
      }),
    findRedactions(paragraph) {
      const redactions = redactionsIn(paragraph, rules, replace);
      for (const { spans } of redactions) splitDigits.count += Number(spans.length > 1);
      return paragraph.cell ? redactions : redactions.concat(addresses.findIn(paragraph.runs));
    },
    addresses,
    splitDigits,
    endings: rules.known?.endings,
    findInPixels: async (pixels, expected) => {
      const [{ misreadings, paragraphsOf, toNumberInPixels }, reading] = await Promise.all([
        import('../document/picture-text.js'),
        readPicture(meter, pixels),
      ]);
      return ('lines' in reading ? paragraphsOf(reading.lines, {}) : []).flatMap((paragraph) => {
        const redactions = redactionsIn(paragraph, rules, replace);
        for (const id of new Set(expected.filter(Boolean)))
          for (const spans of misreadings(paragraph, id, redactions))
            redactions.push({ id, spans, replacement: replacementOf({ id }, replace) });
        return redactions.map(toNumberInPixels);
      });
    },
    overwrite(bytes) {
      const patches = overwrite(bytes, rules, replace);
      const onlyMaskFits = replace && patches.length === 0 && overwrite(bytes, rules, undefined).length > 0;
      if (onlyMaskFits) Object.assign(context.obstacles, { tooLong: true });
      return patches;
    },
    wrapped: (source) => context.copyWrapped?.(source, depth + 1) ?? editPart(source, context, depth + 1),
    inner: (open, take, name) => editInner(open, take, contextOfEntry(context, name), depth + 1),
    innerBytes: (bytes, name) =>
      editInner(() => sourceFrom(bytes, meter), wholeCopy, contextOfEntry(context, name), depth + 1),
    hasNumbers: (source) => hasFinding(source, rules, depth, isNumber),
    requireClean: context.requireClean,
    warn: context.warn,
    noteRedrawn: (pages) => {
      context.noteRedrawn(pages, context.inside);
    },
  };
}

function contextOfEntry(context: EditContext, name = '#'): EditContext {
  return { ...context, inside: [...context.inside, name] };
}

async function* editPart(given: Source, context: EditContext, depth: number): AsyncGenerator<Uint8Array> {
  const source = asEntry(given);
  enforce(source.meter.limits, 'depth', depth);
  const identified = await identify(source, undefined);
  const { editAsPart, edit, type } = identified.format;
  const chosen = await (editAsPart ?? edit)?.();
  if (!chosen) throw new FileError('unsupported', { format: type });
  yield* chunksIn(runEdit(chosen, identified, source, context, depth));
}

async function editInner<Result>(
  open: () => Source,
  take: (copy: AsyncIterable<Uint8Array>) => Promise<Result>,
  context: EditContext,
  depth: number,
): Promise<Result | undefined> {
  if (!(await hasFinding(open(), context.rules, depth, callsForEdit))) return undefined;
  const source = open();
  try {
    return await take(editPart(source, context, depth));
  } catch (error) {
    const { code, cause, cell, preview, pages, misplaced } = source.meter.asFileError(error);
    if ((cause ?? cell ?? preview) !== undefined || code === 'over-limit' || code === 'unencodable')
      throw blameEntry(error, context.inside.slice(-1));
    if (pages) Object.assign(context.obstacles, { inside: context.inside, pages, misplaced });
    return undefined;
  }
}

function isNumber(finding: Finding, rules: SearchRules): boolean {
  return finding.id !== undefined && isReportable(finding, rules);
}

function callsForEdit(finding: Finding, rules: SearchRules): boolean {
  return 'isDropped' in finding || isNumber(finding, rules);
}

async function hasFinding(
  source: Source,
  rules: SearchRules,
  depth: number,
  isWanted: typeof isNumber,
): Promise<boolean> {
  // The edit will decompress the same bytes again, so this look ahead must not count against the limits.
  const refundBytes = source.meter.markUnpacked();
  for await (const findings of findInSource(source, rules, { ...TOP_LEVEL, depth })) {
    if (!findings.some((finding) => isWanted(finding, rules))) continue;
    refundBytes();
    return true;
  }
  return false;
}

/** An error of the caller's function is no fault of the file's, nor of ours. */
function guarded(replace: Replace, meter: Meter): Replace {
  if (typeof replace !== 'function') return replace;
  return (id) => {
    try {
      return replacementOf({ id }, replace)!;
    } catch (error) {
      return meter.failInput(error);
    }
  };
}
