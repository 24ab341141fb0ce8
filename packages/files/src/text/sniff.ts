import type { Encoding } from '../records.js';
import { CODECS } from './codecs.js';

export function encodingByMark(head: Uint8Array): Encoding | undefined {
  return (['utf-8', 'utf-16le', 'utf-16be'] as const).find(
    (encoding) => CODECS[encoding].codeAt(head, 0) === 0xfeff,
  );
}

/** UTF-16 with no byte-order mark still shows itself: ASCII characters keep their zero on the same side. */
export function guessUtf16(head: Uint8Array): Encoding | undefined {
  const [little, big] = (['utf-16le', 'utf-16be'] as const).map((encoding) =>
    countCodes(head, encoding, (code) => code < 0x7f && !isOddControl(code)),
  ) as [number, number];
  const [most, fewest] = [Math.max(little, big), Math.min(little, big)];
  if (most < 4 || most < head.length / 40 || most < fewest * 4) return undefined;
  return little > big ? 'utf-16le' : 'utf-16be';
}

/** One NUL does not make a log binary. Random bytes are about a tenth control characters. */
export function looksBinary(head: Uint8Array, encoding: Encoding): boolean {
  const controls = countCodes(head, encoding, isOddControl);
  return controls >= 2 && controls > (head.length / CODECS[encoding].unit) * 0.03;
}

function countCodes(head: Uint8Array, encoding: Encoding, isCounted: (code: number) => boolean): number {
  const { unit, codeAt } = CODECS[encoding];
  let count = 0;
  for (let at = 0; at < head.length; at += unit) if (isCounted(codeAt(head, at))) count++;
  return count;
}

/** Bell to carriage return, the end-of-file mark, escape and the separators all occur in real text. */
function isOddControl(code: number): boolean {
  return code < 0x07 || (code > 0x0d && code < 0x1a);
}

/** What a file's start says of its encoding. `given` wins, but `utf-16` leaves the byte order to a mark. */
export function encodingOf(head: Uint8Array, given: Encoding | undefined): Encoding | undefined {
  const marked = encodingByMark(head);
  if (given?.startsWith('utf-16') && marked?.startsWith('utf-16')) return marked;
  return given ?? marked ?? guessUtf16(head);
}
