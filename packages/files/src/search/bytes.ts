import type { Source } from '../input/source.js';
import type { Encoding } from '../records.js';
import { Passages, type Passage } from './passages.js';
import { Position, type ToHit } from './position.js';
import type { Rules } from './rules.js';

/** The numbers in a stream of text, a batch for each chunk that has any. `encoding` is that of its line ends. */
export async function* searchBytes<Hit>(
  { reader, isLive = false }: Source,
  encoding: Encoding | undefined,
  rules: Rules,
  toHit: ToHit<Hit>,
  onPassage?: (passage: Passage) => void,
): AsyncGenerator<Hit[]> {
  const passages = new Passages(rules, encoding, isLive);
  const position = new Position(encoding);
  const locate = (passage: Passage): Hit[] => position.locate(passage, toHit);

  try {
    for (let chunk = await reader.read(); chunk; chunk = await reader.read()) {
      for (const passage of passages.next(chunk)) {
        if (passage.matches.length > 0) yield locate(passage);
        position.leave(passage);
        onPassage?.(passage);
      }
    }
  } catch (error) {
    // What came just before the damage counts too.
    yield locate(passages.last());
    throw error;
  }
  const rest = passages.last();
  onPassage?.(rest);
  if (rest.matches.length > 0) yield locate(rest);
}
