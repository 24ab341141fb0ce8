// Which characters of a .doc are hidden, or are tracked changes: the character properties of [MS-DOC].
import type { Run } from '../../document/paragraph.js';
import { viewOf } from '../../input/bytes.js';

export interface Marked extends Pick<Run, 'hidden' | 'change'> {
  /** Offsets in the WordDocument stream. */
  readonly start: number;
  readonly end: number;
}

const PAGE_BYTES = 512;
const PROPERTY = { deleted: 0x0800, inserted: 0x0801, hidden: 0x083c };
/** The bytes of a property's value, by the top three bits of its code; 0 where a length comes first. */
const VALUE_BYTES = [1, 1, 2, 4, 2, 2, 0, 3];

/** `index` lists the pages of `word` that hold properties. The result is in order. */
export function readMarks(word: Uint8Array, index: Uint8Array): Marked[] {
  const count = Math.max((index.length - 4) >> 3, 0);
  const pages = new Set(
    Array.from({ length: count }, (_, at) => viewOf(index).getUint32((count + 1 + at) * 4, true)),
  );
  const marks: Marked[] = [];
  for (const number of pages) {
    const page = word.subarray(number * PAGE_BYTES, (number + 1) * PAGE_BYTES);
    const view = viewOf(page);
    const runs = view.getUint8(PAGE_BYTES - 1);
    for (let run = 0; run < runs; run++) {
      const at = view.getUint8((runs + 1) * 4 + run) * 2;
      const on = at === 0 ? [] : propertiesOn(page.subarray(at + 1, at + 1 + view.getUint8(at)));
      const hidden = on.includes(PROPERTY.hidden);
      const change = on.includes(PROPERTY.deleted)
        ? 'deleted'
        : on.includes(PROPERTY.inserted)
          ? 'inserted'
          : undefined;
      if (hidden || change)
        marks.push({
          start: view.getUint32(run * 4, true),
          end: view.getUint32(run * 4 + 4, true),
          hidden,
          change,
        });
    }
  }
  return marks.sort((left, right) => left.start - right.start);
}

function propertiesOn(list: Uint8Array): number[] {
  const on: number[] = [];
  for (let at = 0; at + 2 < list.length;) {
    const code = viewOf(list).getUint16(at, true);
    const value = list[at + 2]!;
    if (value & 1) on.push(code);
    at += 2 + (VALUE_BYTES[code >> 13]! || value + 1);
  }
  return on;
}

/** The stretch from `start` to `end`, cut where its marks change. */
export function* cutByMarks(marks: readonly Marked[], start: number, end: number): Generator<Marked> {
  let [low, high] = [0, marks.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (marks[middle]!.end <= start) low = middle + 1;
    else high = middle;
  }
  for (let mark = marks[low]; mark && mark.start < end; mark = marks[++low]) {
    if (mark.start > start) yield { start, end: (start = mark.start) };
    if (mark.end > start) yield { ...mark, start, end: (start = Math.min(mark.end, end)) };
  }
  if (start < end) yield { start, end };
}
