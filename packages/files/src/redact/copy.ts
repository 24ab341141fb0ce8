// One masked copy: a format edits, and the copy is scanned again before any of it is given.
import type { Cover } from '../document/cuts.js';
import type { Paragraph } from '../document/paragraph.js';
import { enforce, FileError } from '../error.js';
import { findInPiece, findInSource, type Finding, type Trail } from '../finder.js';
import type { Edit, Format, Head, Masker } from '../formats/format.js';
import { identify } from '../formats/identify.js';
import { concat } from '../input/bytes.js';
import { timed } from '../input/clock.js';
import type { Meter } from '../input/meter.js';
import { chunksIn, joined, sizeOf, type Segment } from '../input/segments.js';
import { chunksOf, patienceOf, sourceFrom, sourceFromChunks, type Source } from '../input/source.js';
import { Recorder } from '../recorder.js';
import type { FileType, Skipped, Warning } from '../records.js';
import { replacementOf, type Replace } from '../search/cover.js';
import { maskText } from '../search/mask-text.js';
import { isTaken } from '../search/numbers.js';
import { overwrite } from '../search/overwrite.js';
import { findInParagraph, isWrittenPlainly } from '../search/paragraphs.js';
import type { Rules } from '../search/rules.js';
import { readBlocks } from '../text/blocks.js';
import { decodeBlocks, encodeText } from '../text/transcode.js';

const MOST_LEFT_OVERS = 20;
const OUTERMOST: Trail = { name: '', inside: [], depth: 0 };

interface Options {
  readonly replace?: Replace;
  readonly asText?: boolean | undefined;
  readonly onUnread?: ((skipped: Skipped) => void) | undefined;
  readonly onWarning?: ((warning: Warning) => void) | undefined;
  readonly onLookAlikes?: ((count: number) => void) | undefined;
}

type Findings = AsyncIterable<Finding[]> | Finding[][];

export function coversIn(paragraph: Paragraph, rules: Rules, replace: Replace): Cover[] {
  const covers: Cover[] = [];
  for (const found of findInParagraph(paragraph, rules)) {
    if (isTaken(found, rules) && !isWrittenPlainly(found, rules))
      covers.push({ id: found.id, spans: found.spans, replacement: replacementOf(found, replace) });
  }
  return covers;
}

export class Redaction {
  private readonly warnings = new Set<Warning['code']>();
  private hasMasked = false;
  /** Those that are left in the copy. */
  private lookAlikes = 0;

  constructor(
    private readonly name: string,
    private readonly rules: Rules,
    private readonly options: Options,
  ) {}

  async *run(source: Source): AsyncGenerator<Uint8Array> {
    yield* this.options.asText ? this.copyAsText(source) : this.copy(source, 0);
    if (this.hasMasked && this.lookAlikes > 0) this.options.onLookAlikes?.(this.lookAlikes);
  }

  private async *copy(source: Source, depth: number): AsyncGenerator<Uint8Array> {
    enforce(source.meter.limits, 'depth', depth);
    const { format, head } = await identify(source, this.rules.encoding, patienceOf(source));
    yield* this.copyAs(format, source, head, depth);
  }

  private async *copyAsText(source: Source): AsyncGenerator<Uint8Array> {
    const patienceMs = patienceOf(source);
    const { format, head } = await identify(source, this.rules.encoding, patienceMs);
    if (format.edit && format.type !== 'text' && format.type !== 'mail') throw new FileError('not-text');
    const { reader } = sourceFromChunks(this.copyAs(format, source, head, 0), source.meter);
    for await (const text of decodeBlocks(readBlocks(reader, { encoding: head.encoding, patienceMs })))
      yield encodeText(text, 'utf-8');
  }

  private async *copyAs(
    format: Format,
    source: Source,
    head: Head,
    depth: number,
  ): AsyncGenerator<Uint8Array> {
    const { meter } = source;
    if (!format.edit) throw new FileError('unsupported', { format: format.type });
    const segments = this.edit(await format.edit(), format, source, head, depth);
    if (format.isStreamed) {
      yield* chunksIn(segments);
      return;
    }
    const copy = joined(await collect(segments, meter));
    // What was held of a stream is no burden on the scan of its copy.
    meter.buffered = 0;
    this.lookAlikes = 0;
    await this.requireClean(findInSource(sourceFrom(copy, meter), this.rules, OUTERMOST), format.type);
    const { file } = new Recorder(this.name, this.rules, false);
    for (const code of this.warnings) this.options.onWarning?.({ type: 'warning', file, code });
    yield* chunksOf(copy);
  }

  private edit(
    edit: Edit,
    { isDocument, type }: Format,
    source: Source,
    head: Head,
    depth: number,
  ): AsyncIterable<Segment> {
    const { meter } = source;
    const segments = edit(source, head, this.masker(meter, depth));
    return isDocument ? timed(segments, meter, { seconds: meter.limits.seconds, format: type }) : segments;
  }

  private masker(meter: Meter, depth: number): Masker {
    const { rules } = this;
    const replace = guarded(this.options.replace, meter);
    const noting = <Item>(items: Item[]): Item[] => {
      this.hasMasked ||= items.length > 0;
      return items;
    };
    return {
      text: (source, { encoding }, onPassage) =>
        maskText(source, encoding, rules, replace, (passage) => {
          for (const match of passage.matches) {
            if (isTaken(match, rules)) this.hasMasked = true;
            else if (match.isLookAlike) this.lookAlikes++;
          }
          onPassage?.(passage);
        }),
      covers: (paragraph) => noting(coversIn(paragraph, rules, replace)),
      inPixels: async (pixels) => {
        const [{ areaOf, paragraphsOf }, reading] = await Promise.all([
          import('../document/picture-text.js'),
          meter.readPicture(pixels),
        ]);
        const paragraphs = 'lines' in reading ? paragraphsOf(reading.lines, {}) : [];
        return noting(paragraphs.flatMap((each) => coversIn(each, rules, undefined))).map(({ spans }) =>
          areaOf(spans),
        );
      },
      overwrite: (bytes) => noting(overwrite(bytes, rules, replace)),
      wrapped: (source) => this.copy(source, depth + 1),
      inner: (open, take) => this.editInner(open, take, depth + 1),
      innerBytes: (bytes) =>
        this.editInner(
          () => sourceFrom(bytes, meter),
          async (copy) => concat(await collect(copy, meter)),
          depth + 1,
        ),
      hasNumbers: (source) => this.hasNumbers(source, OUTERMOST),
      requireClean: (piece, format) =>
        this.requireClean(findInPiece(piece, format, rules, OUTERMOST, meter), format),
      warn: (code) => this.warnings.add(code),
    };
  }

  private async editInner<Result>(
    open: () => Source,
    take: (copy: AsyncIterable<Uint8Array>) => Promise<Result>,
    depth: number,
  ): Promise<Result | undefined> {
    if (!(await this.hasNumbers(open(), { ...OUTERMOST, depth }))) return undefined;
    const source = open();
    const { meter } = source;
    const { buffered } = meter;
    try {
      const { format, head } = await identify(source, undefined);
      const edit = format.editAsPart ?? (await format.edit?.());
      return edit && (await take(chunksIn(this.edit(edit, format, source, head, depth))));
    } catch (error) {
      const { code, cause } = meter.blame(error);
      if (cause !== undefined || code === 'over-limit' || code === 'unencodable') throw error;
      return undefined;
    } finally {
      meter.buffered = buffered;
    }
  }

  private async hasNumbers(source: Source, trail: Trail): Promise<boolean> {
    const { buffered } = source.meter;
    for await (const findings of findInSource(source, this.rules, trail)) {
      if (!findings.some((finding) => finding.id !== undefined && isTaken(finding, this.rules))) continue;
      source.meter.buffered = buffered;
      return true;
    }
    return false;
  }

  /** Throws the first numbers that are left, and what could not be read. Large pictures are warned of. */
  private async requireClean(batches: Findings, format: FileType): Promise<void> {
    const { onUnread } = this.options;
    const recorder = new Recorder(this.name, this.rules, false);
    const left: Finding[] = [];
    for await (const findings of batches) {
      for (const finding of findings) {
        if ('pictures' in finding) {
          if (!finding.wereRead) this.warnings.add('pictures');
        } else if (finding.id === undefined) {
          if (onUnread) onUnread(recorder.record([finding])[0] as Skipped);
          else if ('stopper' in finding) throw finding.stopper;
          else left.push(finding);
        } else if (isTaken(finding, this.rules)) left.push(finding);
        else if (finding.isLookAlike) this.lookAlikes++;
      }
      if (left.length >= MOST_LEFT_OVERS) break;
    }
    const records = recorder.record(left.slice(0, MOST_LEFT_OVERS));
    if (records.length > 0) throw new FileError('left-over', { format, records });
  }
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

/** Only new bytes count against the limit, since the others are not held. */
async function collect<Each extends Segment>(
  segments: AsyncIterable<Each>,
  { limits }: Meter,
): Promise<Each[]> {
  const all: Each[] = [];
  let size = 0;
  for await (const segment of segments) {
    if (!('read' in segment)) enforce(limits, 'documentBytes', (size += sizeOf(segment)));
    all.push(segment);
  }
  return all;
}
