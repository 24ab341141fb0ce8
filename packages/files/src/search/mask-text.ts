import { NO_BYTES } from '../input/bytes.js';
import { peekTimeoutOf, reopened, sourceFrom, type Source } from '../input/source.js';
import type { Encoding } from '../records.js';
import { foreseeEncoding, readBlocks, type Block } from '../text/blocks.js';
import { isAsciiText } from '../text/transcode.js';
import { searchBytes } from './bytes.js';
import { Evidence } from './evidence.js';
import type { Replace } from './replace.js';
import { LineMasker } from './line-masker.js';
import { ByteMasker } from './masking.js';
import { StreamSearcher, type SearchedChunk } from './stream-searcher.js';
import type { SearchRules } from './rules.js';

/** A copy of plain text with its numbers and their hidden digits masked, and every other byte as it was. */
export async function* maskText(
  source: Source,
  knownEncoding: Encoding | undefined,
  rules: SearchRules,
  replace: Replace,
  onChunk?: (chunk: SearchedChunk) => void,
): AsyncGenerator<Uint8Array> {
  // ASCII is written alike in every 8-bit encoding, so only other text needs to know the file's.
  const needsEncoding = typeof replace === 'function' || !isAsciiText(replace ?? '');
  // A number may come before the text has shown its encoding, so a file is read twice. A stream cannot be.
  const { random, meter } = source;
  const encoding =
    knownEncoding ??
    (needsEncoding ? random && (await foreseeEncoding(sourceFrom(random, meter).reader)) : 'utf-8');
  const searcher = new StreamSearcher(rules, knownEncoding, source.isLive ?? false);
  const masker = new ByteMasker(replace, rules);
  const lines = new LineMasker(knownEncoding);
  const evidence = new Evidence();
  let likeliest: Block['encoding'] = 'utf-8';
  // With known numbers, a scan has weighed the evidence already.
  let hasReadAhead = rules.known !== undefined;

  /** Evidence may come later. So at the first number that lacks it, a file is searched to its end, and a pipe's `block`. */
  async function judged(chunk: SearchedChunk, block: Uint8Array): Promise<SearchedChunk> {
    for (const match of chunk.matches) evidence.add(match);
    if (!hasReadAhead && chunk.matches.some(({ doubt }) => doubt?.isValid && doubt.clue !== 'personal')) {
      hasReadAhead = true;
      const refundBytes = meter.markUnpacked();
      const ahead = reopened(source) ?? sourceFrom(block, meter);
      for await (const found of searchBytes(ahead, knownEncoding, rules, (match) => match))
        for (const match of found) evidence.add(match);
      refundBytes();
    }
    const matches = chunk.matches.map((match) =>
      match.doubt && evidence.supports(match.id, match.doubt) ? { ...match, doubt: undefined } : match,
    );
    return { ...chunk, matches };
  }
  async function* copy(chunks: Iterable<SearchedChunk>, block: Uint8Array): AsyncGenerator<Uint8Array> {
    for (const searched of chunks) {
      const chunk = searched.matches.some(({ doubt }) => doubt) ? await judged(searched, block) : searched;
      onChunk?.(chunk);
      if (chunk.to > chunk.from) lines.add(...masker.copy(chunk, likeliest));
      if (lines.isFull) yield* lines.take();
    }
    if (source.isLive) yield* lines.take();
  }

  for await (const block of readBlocks(source.reader, { encoding, peekTimeoutMs: peekTimeoutOf(source) })) {
    likeliest = block.encoding;
    yield* copy(searcher.next(block.bytes), block.bytes);
  }
  yield* copy([searcher.last()], NO_BYTES);
  yield* lines.take(true);
}
