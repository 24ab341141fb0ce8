import { enforce, FileError } from './error.js';
import { findInPiece, findInSource, type Finding, type Trail } from './finder.js';
import type { Format, Head, Masker } from './formats/format.js';
import { identify } from './formats/identify.js';
import { timed } from './input/clock.js';
import { concat } from './input/bytes.js';
import { nameOf, withSource, type Input } from './input/open.js';
import { patienceOf, sourceFrom, sourceFromChunks, type Source } from './input/source.js';
import type { SearchOptions } from './options.js';
import { Recorder } from './recorder.js';
import type { Warning } from './records.js';
import { replacementOf, type Replace } from './search/cover.js';
import { maskText } from './search/mask-text.js';
import { cutsOf, findInParagraph, isWrittenPlainly } from './search/paragraphs.js';
import { rulesOf, type Rules } from './search/rules.js';
import { readBlocks } from './text/blocks.js';
import { decodeBlocks, encodeText } from './text/transcode.js';

/** The options of `redact`. */
export interface RedactOptions extends SearchOptions {
  /** What to put in place of each whole number. By default its last four digits become `*`. */
  readonly replace?: Replace;
  /** For a screen: give text as UTF-8, whatever its encoding, and refuse any other file with `not-text`. */
  readonly asText?: boolean | undefined;
  readonly onWarning?: ((warning: Warning) => void) | undefined;
}

const MOST_LEFT_OVERS = 20;
const OUTERMOST: Trail = { name: '', inside: [], depth: 0 };

/**
 * A copy of a file with its numbers masked. Text is passed on as it comes. A document is scanned again first,
 * and gives nothing but a `FileError` if a number is left or a part could not be read.
 *
 * @example
 * ```ts
 * import { redact } from '@taiwan-id/files';
 *
 * let copy = '';
 * for await (const chunk of redact(new Blob(['id=A123456789']))) copy += new TextDecoder().decode(chunk);
 * copy; // => 'id=A12345****'
 * ```
 */
export function redact(input: Input, options: RedactOptions = {}): AsyncIterableIterator<Uint8Array> {
  if (!['undefined', 'string', 'function'].includes(typeof options.replace))
    throw new TypeError('replace must be a string or a function.');
  const redaction = new Redaction(nameOf(input, options), rulesOf(options), options);
  return withSource(input, options, (source) =>
    options.asText ? redaction.copyAsText(source) : redaction.copy(source, 0),
  );
}

class Redaction {
  private readonly warnings = new Set<Warning['code']>();

  constructor(
    private readonly name: string,
    private readonly rules: Rules,
    private readonly options: RedactOptions,
  ) {}

  async *copy(source: Source, depth: number): AsyncGenerator<Uint8Array> {
    enforce(source.meter.limits, 'depth', depth);
    const { format, head } = await identify(source, this.rules.encoding, patienceOf(source));
    yield* this.copyAs(format, source, head, depth);
  }

  async *copyAsText(source: Source): AsyncGenerator<Uint8Array> {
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
    if (!format.edit) throw new FileError('unsupported', { format: format.type });
    const chunks = (await format.edit())(source, head, this.masker(source, depth));
    if (!format.isDocument) {
      yield* chunks;
      return;
    }
    const copy = await this.collect(
      timed(chunks, source.meter, { seconds: source.meter.limits.seconds, format: format.type }),
      source,
    );
    await this.requireClean(findInSource(sourceFrom(copy, source.meter), this.rules, OUTERMOST));
    const { file } = new Recorder(this.name, this.rules, false);
    for (const code of this.warnings) this.options.onWarning?.({ type: 'warning', file, code });
    yield copy;
  }

  private masker(outer: Source, depth: number): Masker {
    const { rules } = this;
    const { meter } = outer;
    const { replace } = this.options;
    // An error of the caller's function is not damage to the file.
    const guarded: Replace =
      typeof replace === 'function'
        ? (id) => {
            try {
              return replacementOf(id, replace);
            } catch (error) {
              return meter.failInput(error);
            }
          }
        : replace;
    return {
      text: (source, { encoding }, onPassage) => maskText(source, encoding, rules, guarded, onPassage),
      cuts: (paragraph) =>
        findInParagraph(paragraph, rules).flatMap((found) =>
          rules.allowed.has(found.id) || isWrittenPlainly(found, rules) ? [] : cutsOf(found, guarded),
        ),
      wrapped: (source) => this.copy(source, depth + 1),
      embedded: async (bytes) => {
        const source = sourceFrom(bytes, meter);
        const { format, head } = await identify(source, undefined);
        const findings = findInSource(sourceFrom(bytes, meter), rules, OUTERMOST);
        if (!format.edit || (await this.firstOf(findings, 1)).length === 0) return undefined;
        enforce(meter.limits, 'depth', depth + 1);
        return this.collect((await format.edit())(source, head, this.masker(source, depth + 1)), source);
      },
      requireClean: (piece) => this.requireClean(findInPiece(piece, 'text', rules, OUTERMOST)),
      warn: (code) => this.warnings.add(code),
    };
  }

  private async collect(chunks: AsyncIterable<Uint8Array>, { meter }: Source): Promise<Uint8Array> {
    const pieces: Uint8Array[] = [];
    let size = 0;
    for await (const bytes of chunks) {
      enforce(meter.limits, 'documentBytes', (size += bytes.length));
      pieces.push(bytes);
    }
    return concat(pieces);
  }

  private async requireClean(batches: AsyncIterable<Finding[]> | Finding[][]): Promise<void> {
    const left = await this.firstOf(batches, MOST_LEFT_OVERS);
    if (left.length > 0)
      throw new FileError('left-over', { records: new Recorder(this.name, this.rules, false).record(left) });
  }

  /** The first numbers in a file, and what could not be read of it. Large pictures are warned of. */
  private async firstOf(batches: AsyncIterable<Finding[]> | Finding[][], most: number): Promise<Finding[]> {
    const found: Finding[] = [];
    for await (const findings of batches) {
      for (const finding of findings) {
        if ('stopper' in finding) throw finding.stopper;
        if ('pictures' in finding) this.warnings.add('pictures');
        else if (!(finding.id && this.rules.allowed.has(finding.id)) && found.push(finding) >= most)
          return found;
      }
    }
    return found;
  }
}
