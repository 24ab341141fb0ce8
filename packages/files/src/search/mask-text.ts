import { NO_BYTES } from '../input/bytes.js';
import { peekTimeoutOf, reopened, sourceFrom, type Source } from '../input/source.js';
import type { Encoding } from '../records.js';
import { foreseeEncoding, readBlocks, type Block } from '../text/blocks.js';
import { isAsciiText } from '../text/transcode.js';
import { searchBytes } from './bytes.js';
import { Evidence } from './evidence.js';
import type { Replace } from './replace.js';
import { ByteMasker } from './masking.js';
import { StreamSearcher, type SearchedChunk } from './stream-searcher.js';
import type { SearchRules } from './rules.js';

/** A copy of plain text with its numbers hidden, and every other byte as it was. */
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
  const judge = doubtJudge(source, knownEncoding, rules);
  let likeliest: Block['encoding'] = 'utf-8';
  let start: Uint8Array | undefined | null = null;
  async function* copy(chunks: Iterable<SearchedChunk>): AsyncGenerator<Uint8Array> {
    for (const searched of chunks) {
      const chunk = searched.matches.some(({ doubt }) => doubt) ? await judge(searched, start) : searched;
      onChunk?.(chunk);
      if (chunk.to > chunk.from) yield masker.copy(chunk, likeliest);
    }
  }
  for await (const block of readBlocks(source.reader, { encoding, peekTimeoutMs: peekTimeoutOf(source) })) {
    likeliest = block.encoding;
    start = start === null ? block.bytes : undefined;
    yield* copy(searcher.next(block.bytes));
  }
  start = undefined;
  yield* copy([searcher.last()]);
}

/**
 * Takes a chunk's doubtful numbers if there is evidence. That may come later, so the first that has none makes a file
 * be searched to its end. A pipe has only what has come so far, and the rest of its `firstBlock`.
 */
function doubtJudge(
  source: Source,
  encoding: Encoding | undefined,
  rules: SearchRules,
): (chunk: SearchedChunk, firstBlock: Uint8Array | undefined | null) => Promise<SearchedChunk> {
  const evidence = new Evidence();
  let hasReadAhead = rules.known !== undefined;
  return async (chunk, firstBlock) => {
    for (const match of chunk.matches) evidence.add(match);
    if (!hasReadAhead && chunk.matches.some(({ doubt }) => doubt?.isValid && doubt.clue !== 'personal')) {
      hasReadAhead = true;
      const refundBytes = source.meter.markUnpacked();
      const ahead = reopened(source) ?? sourceFrom(firstBlock ?? NO_BYTES, source.meter);
      for await (const found of searchBytes(ahead, encoding, rules, (match) => match))
        for (const match of found) evidence.add(match);
      refundBytes();
    }
    const matches = chunk.matches.map((match) =>
      match.doubt && evidence.supports(match.id, match.doubt) ? { ...match, doubt: undefined } : match,
    );
    return { ...chunk, matches };
  };
}
