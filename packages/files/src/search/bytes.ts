import type { PersonalId } from '@taiwan-id/core';
import type { Source } from '../input/source.js';
import type { Encoding } from '../records.js';
import { Passages, type Passage } from './passages.js';
import { Position } from './position.js';
import type { Rules } from './rules.js';

export interface Located {
  readonly id: PersonalId;
  readonly line: number;
  readonly column: number;
}

/** The numbers in a stream of text, a batch for each chunk that has any. `encoding` is that of its line ends. */
export async function* searchBytes(
  { reader, isLive = false }: Source,
  encoding: Encoding | undefined,
  rules: Rules,
): AsyncGenerator<Located[]> {
  const passages = new Passages(rules, encoding, isLive);
  const position = new Position(encoding);
  const locate = (passage: Passage): Located[] =>
    passage.matches.map((match) => {
      const column = position.columnOf(match, passage);
      return { id: match.id, line: position.line, column };
    });

  try {
    for (let chunk = await reader.read(); chunk; chunk = await reader.read()) {
      const passage = passages.next(chunk);
      if (passage.matches.length > 0) yield locate(passage);
      position.advance(passage, passage.to);
    }
  } catch (error) {
    // What came just before the damage counts too.
    yield locate(passages.last());
    throw error;
  }
  const rest = passages.last();
  if (rest.matches.length > 0) yield locate(rest);
}
