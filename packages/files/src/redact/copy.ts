// The one way that a copy is made, for a file, a folder and the page: scan the original, edit it, and verify the
// result. Each step counts against the limits by itself. Plain text needs only one pass: it is masked as it is read.
import { PictureCounts } from '../document/pictures.js';
import { enforce, FileError } from '../error.js';
import { findInItem, findInSource, TOP_LEVEL, type SkippedPart } from '../finder.js';
import { guessFormat, identify, isPlainText, type Identified } from '../formats/identify.js';
import type { Meter } from '../input/meter.js';
import { remembering } from '../input/ocr.js';
import { chunksIn, joined, type Segment } from '../input/segments.js';
import {
  peekTimeoutOf,
  randomAccess,
  sourceFrom,
  sourceFromChunks,
  type RandomAccess,
  type Source,
} from '../input/source.js';
import { unchanging } from '../input/unchanging.js';
import { COPY_LIMITS } from '../limits.js';
import { Recorder } from '../recorder.js';
import type { Skipped, Warning } from '../records.js';
import { DoubtTally } from '../search/doubt-tally.js';
import type { Replace } from '../search/replace.js';
import { maskNumbers } from '../search/numbers.js';
import type { SearchRules } from '../search/rules.js';
import { readBlocks } from '../text/blocks.js';
import { decodeBlocks, encodeText } from '../text/transcode.js';
import { runEdit, type EditContext } from './masker.js';
import type { Notice } from './notices.js';
import { scanOriginal } from './original.js';
import { acceptingOnly, leftOver, verify } from './verify.js';

/** A larger mailbox's copy is not held whole: each batch of messages is given as soon as it has been verified. */
const MOST_HELD_BYTES = 64 * 1024 * 1024;

export interface CopyOptions {
  readonly replace?: Replace;
  readonly asText?: boolean | undefined;
  /** Give the copy though some of the file could not be read. */
  readonly keepsUnread?: boolean | undefined;
}

export class Copy {
  private readonly recorder: Recorder;
  /** Notices that are to be yielded before the copy's next chunk. */
  private readonly notices: Notice[] = [];
  private readonly warnings = new Set<Warning['code']>();
  private readonly tally: EditContext['tally'];
  private readonly obstacles: EditContext['obstacles'] = {};
  private readonly pictures = new PictureCounts();

  constructor(
    private readonly name: string,
    private readonly rules: SearchRules,
    private readonly options: CopyOptions,
  ) {
    this.recorder = new Recorder(name, rules, false);
    this.tally = { numbers: 0, lookAlikes: 0, doubtful: new DoubtTally(rules) };
  }

  async *run(source: Source): AsyncGenerator<Uint8Array | Notice> {
    for await (const bytes of this.options.asText ? this.copyAsText(source) : this.copy(source, 0)) {
      yield* this.notices.splice(0);
      yield bytes;
    }
    const { tally } = this;
    yield* this.notices;
    yield { type: 'outcome', ...tally, ...this.pictures.total, doubtful: tally.doubtful.total };
  }

  private async *copy(source: Source, depth: number): AsyncGenerator<Uint8Array> {
    enforce(source.meter.limits, 'depth', depth);
    yield* this.copyAs(await identify(source, this.rules.encoding, peekTimeoutOf(source)), source, depth);
  }

  private async *copyAsText(source: Source): AsyncGenerator<Uint8Array> {
    const peekTimeoutMs = peekTimeoutOf(source);
    const { format, head } = await identify(source, this.rules.encoding, peekTimeoutMs);
    if (format.edit && format.type !== 'text' && format.type !== 'mail') throw new FileError('not-text');
    const { reader } = sourceFromChunks(this.copyAs({ format, head }, source, 0), source.meter);
    for await (const text of decodeBlocks(readBlocks(reader, { encoding: head.encoding, peekTimeoutMs })))
      yield encodeText(text, 'utf-8');
  }

  private async *copyAs(identified: Identified, source: Source, depth: number): AsyncGenerator<Uint8Array> {
    const { format, head } = identified;
    const [{ keepsUnread = false }, { isInFolder }] = [this.options, this.rules];
    if (!format.edit && !isInFolder) throw new FileError('unsupported', { format: format.type });
    if (format.isStreamed && (!source.random || isPlainText(guessFormat(head.bytes)))) {
      yield* chunksIn(await this.edit(identified, source, this.rules, depth));
      return;
    }

    const { meter } = source;
    const ocr = meter.watchers.ocr && remembering(meter.watchers.ocr);
    const file = await unchanging(await randomAccess(source), meter);
    const isAccepted = (part: SkippedPart): boolean =>
      keepsUnread && (isInFolder || part.inside.length > 0 || part.code === 'no-text');
    const reread = (content = file, own = meter.withOwnBudget({ ocr })): Source =>
      sourceFrom(depth === 0 ? countedAfresh(content, own) : content, own);
    const isInBatches = format.isSequence === true && file.size > MOST_HELD_BYTES;
    const original = await scanOriginal(reread(), this.rules, {
      stopsAtFirst: format.isStreamed === true,
      // For any other unread part the edit is tried, since its error says best what is wrong.
      rulesOutCopy: (part) =>
        part.limit ? !isAccepted(part) : (isInBatches || part.iWork === true) && !keepsUnread,
    });
    const { first, hasDroppedParts, skipped, refusal, pictures } = original;
    const hasNumbers = first !== undefined;
    const subject = { name: this.name, format: format.type, rules: this.rules, obstacles: this.obstacles };
    if (skipped.length > 0 && isInFolder && !keepsUnread) throw leftOver(skipped, subject);
    if (refusal) await verify([[refusal]], { ...subject, accepts: () => false });
    if (first && !format.edit)
      throw new FileError('unsupported', { format: format.type, records: this.recorder.record([first]) });

    let rest: Segment[] = [file];
    let [doubtful, lookAlikes] = [original.doubtful, original.lookAlikes.total];
    if (hasNumbers || hasDroppedParts || !skipped.every(isAccepted)) {
      if (format.isStreamed) {
        yield* chunksIn(await this.edit(identified, reread(), this.rules, depth));
        // The number may have been in a gzip's own header.
        this.tally.numbers ||= Number(hasNumbers);
        return;
      }
      const rules = { ...this.rules, known: original.numbers.all };
      const segments = await this.edit(identified, reread(), rules, depth);
      const wasUnread = acceptingOnly(keepsUnread ? skipped : [], rules);
      // One batch may show only pictures, though the mailbox has text.
      const accepts = (part: SkippedPart): boolean =>
        (isInBatches && part.code === 'no-text' && part.inside.length === 0) || wasUnread(part);
      // A part that a limit left unread is in the copy too, and must be stopped again.
      const limits = skipped.some(({ limit }) => limit) ? {} : COPY_LIMITS;
      [doubtful, lookAlikes] = [new DoubtTally(rules), 0];
      for await (const piece of isInBatches ? segments : [await hold(segments, file.size, meter)]) {
        const verifying = meter.withOwnBudget({ readsBarcodes: hasNumbers, limits, ocr });
        const findings = findInSource(reread(joined([piece]), verifying), rules, TOP_LEVEL);
        lookAlikes += await verify(findings, { ...subject, accepts, doubtful });
        if (isInBatches) yield* chunksIn([piece]);
        rest = isInBatches ? [] : [piece];
      }
    }
    const numbers = original.numbers.total + (this.rules.mistyped ? original.lookAlikes.total : 0);
    // OCR may miss in the copy what it read in the original.
    if (pictures.total.picturesRead)
      [doubtful, lookAlikes] = [original.doubtful, this.rules.mistyped ? 0 : original.lookAlikes.total];
    Object.assign(this.tally, { numbers, lookAlikes, doubtful });
    this.pictures.add(pictures.total);
    if (pictures.total.pictures ?? pictures.total.smallPictures) this.warnings.add('pictures');
    for (const part of skipped) this.noteUnread(part);
    for (const code of this.warnings) this.notices.push({ type: 'warning', file: this.recorder.file, code });
    file.startLastPass?.();
    yield* chunksIn(rest);
  }

  private async edit(
    identified: Identified,
    source: Source,
    rules: SearchRules,
    depth: number,
  ): Promise<AsyncIterable<Segment>> {
    const { edit, type, isStreamed = false } = identified.format;
    if (!edit) throw new FileError('unsupported', { format: type });
    const { replace, keepsUnread } = this.options;
    const { name } = this;
    const context: EditContext = {
      rules,
      replace,
      tally: this.tally,
      inside: [],
      obstacles: this.obstacles,
      splitDigits: { count: 0 },
      warn: (code) => this.warnings.add(code),
      noteRedrawn: (pages, inside) =>
        this.notices.push({
          type: 'redrawn',
          pages,
          inside: inside.map((each) => maskNumbers(each, this.rules)),
        }),
      copyWrapped: isStreamed ? (inner, innerDepth) => this.copy(inner, innerDepth) : undefined,
      requireClean: async (item, format) => {
        const accepts = (part: SkippedPart): boolean => {
          if (rules.isInFolder && !keepsUnread) throw leftOver([part], { name, format, rules });
          // A copy that is verified has had its unread parts noted by the scan.
          if (keepsUnread && isStreamed) this.noteUnread(part);
          return keepsUnread === true;
        };
        await verify(findInItem(item, format, rules, TOP_LEVEL, source.meter), {
          name,
          format,
          rules,
          accepts,
          doubtful: this.tally.doubtful,
        });
      },
    };
    return runEdit(await edit(), identified, source, context, depth);
  }

  private noteUnread(part: SkippedPart): void {
    this.notices.push(this.recorder.record([part])[0] as Skipped);
  }
}

/** Each pass over the input may unpack only as much, for what it has read itself, as `scan` may. */
function countedAfresh({ size, read }: RandomAccess, meter: Meter): RandomAccess {
  return {
    size,
    async read(at, length) {
      const bytes = await read(at, length);
      meter.countReread(bytes.length);
      return bytes;
    },
  };
}

/** Only new bytes take memory. Those by which a copy outgrows its original are not held against it. */
async function hold(
  segments: AsyncIterable<Segment>,
  originalSize: number,
  { limits }: Meter,
): Promise<RandomAccess> {
  const all: Segment[] = [];
  let size = 0;
  for await (const segment of segments) {
    if (!('read' in segment)) size += segment.length;
    enforce(limits, 'documentBytes', Math.min(size, originalSize));
    all.push(segment);
  }
  return joined(all);
}
