import { enforce, FileError } from './error.js';
import { findInSource, type Finding } from './finder.js';
import type { Format, Head, Masker } from './formats/format.js';
import { identify } from './formats/identify.js';
import { blamingFile } from './input/blame.js';
import { concat } from './input/bytes.js';
import { nameOf, withSource, type Input } from './input/open.js';
import { patienceOf, sourceFrom, sourceFromChunks, type Source } from './input/source.js';
import type { SearchOptions } from './options.js';
import { Recorder } from './recorder.js';
import type { Warning } from './records.js';
import { replacementOf, type Replace } from './search/cover.js';
import { maskText } from './search/mask-text.js';
import { cutsOf, findInParagraph } from './search/paragraphs.js';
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
    const chunks = blamingFile((await format.edit())(source, head, this.masker(source, depth)), source);
    if (!format.isDocument) {
      yield* chunks;
      return;
    }
    const copy = await this.collect(chunks, source);
    const left = await this.find(copy, source, MOST_LEFT_OVERS);
    const recorder = new Recorder(this.name, this.rules, false);
    if (left.length > 0) throw new FileError('left-over', { records: recorder.record(left) });
    for (const code of this.warnings)
      this.options.onWarning?.({ type: 'warning', file: recorder.file, code });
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
      text: (source, { encoding }) => maskText(source, encoding, rules, guarded),
      cuts: (paragraph) =>
        findInParagraph(paragraph, rules).flatMap((found) =>
          rules.allowed.has(found.id) ? [] : cutsOf(found, guarded),
        ),
      wrapped: (source) => this.copy(source, depth + 1),
      embedded: async (bytes) => {
        const source = sourceFrom(bytes, meter);
        const { format, head } = await identify(source, undefined);
        if (!format.edit || (await this.find(bytes, outer, 1)).length === 0) return undefined;
        enforce(meter.limits, 'depth', depth + 1);
        return this.collect((await format.edit())(source, head, this.masker(source, depth + 1)), source);
      },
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

  /** The first numbers in a file, and what could not be read of it. */
  private async find(bytes: Uint8Array, { meter }: Source, most: number): Promise<Finding[]> {
    const found: Finding[] = [];
    for await (const findings of findInSource(sourceFrom(bytes, meter), this.rules, {
      name: '',
      inside: [],
      depth: 0,
    })) {
      found.push(
        ...findings.filter(({ id }) => !id || !this.rules.allowed.has(id)).slice(0, most - found.length),
      );
      if (found.length >= most) break;
    }
    return found;
  }
}
