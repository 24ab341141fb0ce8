import type { Source } from '../input/source.js';
import type { Encoding } from '../records.js';
import { StreamSearcher, type SearchedChunk } from './stream-searcher.js';
import { PositionTracker, type ToHit } from './position.js';
import type { SearchRules } from './rules.js';

/** The numbers in bytes that are all in memory, for which a stream would cost more than the search. */
export function searchAtOnce<Hit>(bytes: Uint8Array, rules: SearchRules, toHit: ToHit<Hit>): Hit[] {
  const chunk = new StreamSearcher(rules, undefined, false).last(bytes);
  // Pieces have no lines of their own, and counting their characters would cost as much as the search.
  if (rules.raw?.hasPieces) return chunk.matches.map((match) => toHit(match, 1, match.start + 1, bytes));
  return chunk.matches.length > 0 ? new PositionTracker().locate(chunk, toHit) : [];
}

/** The numbers in a stream of text, a batch for each chunk that has any. `encoding` is that of its line ends. */
export async function* searchBytes<Hit>(
  { reader, isLive = false }: Source,
  encoding: Encoding | undefined,
  rules: SearchRules,
  toHit: ToHit<Hit>,
  onChunk?: (chunk: SearchedChunk) => void,
): AsyncGenerator<Hit[]> {
  const searcher = new StreamSearcher(rules, encoding, isLive);
  const position = new PositionTracker(encoding);
  const locate = (chunk: SearchedChunk): Hit[] => position.locate(chunk, toHit);

  try {
    for (let bytes = await reader.read(); bytes; bytes = await reader.read()) {
      for (const chunk of searcher.next(bytes)) {
        if (chunk.matches.length > 0) yield locate(chunk);
        position.leave(chunk);
        onChunk?.(chunk);
      }
    }
  } catch (error) {
    // What came just before the damage counts too.
    yield locate(searcher.last());
    throw error;
  }
  const rest = searcher.last();
  onChunk?.(rest);
  if (rest.matches.length > 0) yield locate(rest);
}
