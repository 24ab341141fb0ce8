// One range of a large roster can have 700,000 hits. Sent between threads as objects, they cost more than
// finding them did, and each short string that JSON.parse meets goes into V8's table of interned strings.
import type { Hit } from './finder.js';

/** Hits in plain text, with an array for each field. */
export interface PackedHits {
  readonly ids: string;
  readonly lines: number[];
  readonly columns: number[];
  readonly lookAlikes: number[];
  readonly doubts: (Hit['doubt'] | null)[];
  readonly contexts: Hit['context'][];
}

export function packHits(hits: readonly Hit[]): PackedHits {
  return {
    ids: hits.map(({ id }) => id).join(),
    lines: hits.map(({ line }) => line),
    columns: hits.map(({ column }) => column),
    lookAlikes: hits.map(({ isLookAlike }) => (isLookAlike ? 1 : 0)),
    doubts: hits.some(({ doubt }) => doubt) ? hits.map(({ doubt }) => doubt) : [],
    contexts: hits.some(({ context }) => context) ? hits.map(({ context }) => context) : [],
  };
}

export function unpackHits({ ids, lines, columns, lookAlikes, doubts, contexts }: PackedHits): Hit[] {
  const [each, inside] = [ids.split(','), []];
  return lines.map((line, at) => ({
    id: each[at]!,
    isLookAlike: lookAlikes[at] === 1,
    doubt: doubts[at] ?? undefined,
    inside,
    line,
    column: columns[at]!,
    context: contexts[at],
  }));
}
