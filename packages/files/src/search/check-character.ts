import type { Span } from '../document/cuts.js';

/**
 * A barcode font's text is a start character, the data, a check character and a stop character. These are Code 128's,
 * in the two mappings that its fonts use, and Code 39's. Each is matched against the start and what follows the data.
 */
const FRAMED = /^(?:[ËÌÐÑš›][^\p{Cc}][ÎÓœ]|\*[0-9A-Z]\*)$/u;

/** A barcode's check character is made from the hidden digits, and would leave one guess in a hundred. */
export function checkCharacterAfter(spans: readonly Span[]): Span | undefined {
  const [first, { run, to }] = [spans[0]!, spans.at(-1)!];
  if (first.from === 0 || to + 2 > run.text.length) return undefined;
  const frame = first.run.text.charAt(first.from - 1) + run.text.slice(to, to + 2);
  return FRAMED.test(frame) ? { run, from: to, to: to + 1 } : undefined;
}
