import { platform } from '#platform';
import { masked } from '../document/redactions.js';
import { FileError } from '../error.js';
import { concat, isLineEnd } from '../input/bytes.js';
import type { Encoding } from '../records.js';
import type { Block } from '../text/blocks.js';
import { isHigh } from '../text/codecs.js';
import { likeliestEncoding } from '../text/plausible.js';
import { encodeText, isAsciiText } from '../text/transcode.js';
import { isSameLengthToken, replacementOf, type Replace } from './replace.js';
import type { MaskedNumber } from './line-masker.js';
import { isReportable } from './numbers.js';
import type { SearchedChunk } from './stream-searcher.js';
import type { ByteMatch } from './byte-match.js';
import { AHEAD, BEHIND, type SearchRules } from './rules.js';

const STAR = 0x2a;
/** A string of PHP's `serialize` that is still open. SQL, JSON and CSV escape its quotes. */
const IN_PHP_STRING = /\bs:\d+:\\*"(?![^]*";)/;
/** After a field of fixed width come its spaces, or the next field. */
const NEXT_IN_RECORD = /^(?: {2}|[0-9A-Za-z])/;

/** Copies chunks with their numbers hidden. Each replacement is written in the encoding of the number that it replaces. */
export class ByteMasker {
  /** Whether non-ASCII text has been written as UTF-8 with no evidence of the encoding. */
  private hasGuessed = false;
  private lastSeen: Encoding | undefined;

  constructor(
    private readonly replace: Replace,
    private readonly rules: SearchRules,
  ) {}

  /** `encoding` is the file's likeliest so far, for a number with only ASCII near it. */
  copy(
    { bytes, from, to, matches: all }: SearchedChunk,
    encoding: Block['encoding'],
  ): [Uint8Array, MaskedNumber[]] {
    if (this.hasGuessed && encoding === 'big5') throw new FileError('late-encoding');
    const matches = all.filter((match) => isReportable(match, this.rules));
    if (this.replace === undefined && matches.every(({ start, end, id }) => end - start === id.length)) {
      // They are ASCII with nothing inside them, and are masked where they lie.
      const copy = concat([bytes.subarray(from, to)]);
      for (const { end } of matches) for (let at = end - from - 4; at < end - from; at++) copy[at] = STAR;
      return [
        copy,
        matches.map(({ id, start, end, codec }) => ({ id, start: start - from, end: end - from, codec })),
      ];
    }
    const fragments: Uint8Array[] = [];
    let [copied, end] = [from, 0];
    const numbers = matches.map((match) => {
      const [before, own] = [
        bytes.subarray(copied, match.start),
        this.bytesInPlaceOf(bytes, match, encoding),
      ];
      fragments.push(before, own);
      [copied, end] = [match.end, end + before.length + own.length];
      return { id: match.id, start: end - own.length, end, codec: match.codec };
    });
    fragments.push(bytes.subarray(copied, to));
    return [concat(fragments), numbers];
  }

  private bytesInPlaceOf(bytes: Uint8Array, match: ByteMatch, fallback: Encoding): Uint8Array {
    const text = replacementOf(match, this.replace);
    if (text === undefined) return withStars(bytes, match);
    const { start, end, codec } = match;
    const room = (end - start) / codec.unit;
    if (room > text.length && isSameLengthToken(text) && isLengthCounted(bytes, match))
      return encodeText(text.padEnd(room), codec.encoding);
    if (this.rules.encoding || isAsciiText(text) || codec.unit === 2) return encodeText(text, codec.encoding);
    if (!isAsciiText(match.text)) return encodeText(text, (this.lastSeen = codec.encoding));

    const [before, after] = [
      bytes.subarray(Math.max(start - BEHIND, 0), start),
      bytes.subarray(end, end + AHEAD),
    ];
    const line = concat([before.subarray(before.findLastIndex(isLineEnd) + 1), wholeCharacters(after)]);
    this.lastSeen = likeliestEncoding(line) ?? this.lastSeen;
    const encoding = this.lastSeen ?? (fallback.startsWith('utf-16') ? 'utf-8' : fallback);
    this.hasGuessed ||= !this.lastSeen && encoding === 'utf-8';
    return encodeText(text, encoding);
  }
}

/**
 * Whether a token must fill all the bytes of a number with gaps or in full width, as in `s:12:"A123-456-789";`.
 * Elsewhere spaces would do harm: a padded cell no longer joins, and a padded link is broken.
 */
function isLengthCounted(bytes: Uint8Array, { start, end, codec: { unit, codeAt } }: ByteMatch): boolean {
  const next = String.fromCodePoint(codeAt(bytes, end), codeAt(bytes, end + unit));
  const before = platform.latin1(bytes.subarray(Math.max(start - BEHIND, 0), start));
  return NEXT_IN_RECORD.test(next) || IN_PHP_STRING.test(before);
}

/** Up to the line's end or, if that is out of reach, to the last ASCII byte. */
function wholeCharacters(after: Uint8Array): Uint8Array {
  const end = after.findIndex(isLineEnd);
  if (end >= 0 || after.length < AHEAD) return after.subarray(0, end < 0 ? undefined : end);
  return after.subarray(0, after.findLastIndex((byte) => !isHigh(byte)) + 1 || undefined);
}

/** The characters that the mask shows keep their own bytes, and so their case and width. */
function withStars(bytes: Uint8Array, { start, end, text, codec }: ByteMatch): Uint8Array {
  const mask = masked(text);
  const result: number[] = [];
  for (
    let at = start, index = 0;
    at < end;
    index += codec.codeAt(bytes, at) > 0xffff ? 2 : 1, at += codec.sizeAt(bytes, at)
  ) {
    if (mask.charCodeAt(index) !== STAR)
      for (let next = at; next < at + codec.sizeAt(bytes, at); next++) result.push(bytes[next]!);
    else if (codec.unit === 1) result.push(STAR);
    else result.push(...(codec.encoding === 'utf-16le' ? [STAR, 0] : [0, STAR]));
  }
  return Uint8Array.from(result);
}
