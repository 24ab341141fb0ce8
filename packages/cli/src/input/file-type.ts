import { CODECS, type Encoding } from './codecs.js';

/** What a file is, when it is not text that we can read. */
export type FileType = 'zip' | 'old-office' | 'pdf' | 'rtf' | 'archive' | 'utf-32' | 'binary';

/** How much of a file's start tells its type. */
export const HEAD_BYTES = 8192;

/* eslint-disable no-control-regex -- signatures are made of control characters */
const SIGNATURES: readonly (readonly [FileType, RegExp])[] = [
  ['zip', /^PK(?:\x03\x04|\x05\x06|\x07\x08)/],
  ['old-office', /^\xd0\xcf\x11\xe0/],
  ['pdf', /^(?:\xef\xbb\xbf)?\s*%PDF-/],
  // RTF looks like text, but its formatting codes can split a number.
  ['rtf', /^\{\\rtf\d/],
  // gzip, bzip2, xz, zstd, 7z, rar and tar
  [
    'archive',
    /^(?:\x1f\x8b|BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd|7z\xbc\xaf|Rar!\x1a|[^]{257}ustar(?:\0| {2}\0))/,
  ],
  ['utf-32', /^(?:\xff\xfe\0\0|\0\0\xfe\xff)/],
  ['binary', /^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|\x7fELF|SQLite format 3\0)/],
];
/* eslint-enable no-control-regex */

export function typeBySignature(head: Buffer): FileType | undefined {
  const text = head.toString('latin1');
  return SIGNATURES.find(([, signature]) => signature.test(text))?.[0];
}

export function encodingByMark(head: Buffer): Encoding | undefined {
  return (['utf-8', 'utf-16le', 'utf-16be'] as const).find(
    (encoding) => CODECS[encoding].codeAt(head, 0) === 0xfeff,
  );
}

/** UTF-16 with no byte-order mark still shows itself: ASCII characters keep their zero on the same side. */
export function guessUtf16(head: Buffer): Encoding | undefined {
  const [little, big] = (['utf-16le', 'utf-16be'] as const).map((encoding) =>
    countCodes(head, encoding, (code) => code < 0x7f && !isOddControl(code)),
  ) as [number, number];
  const [most, fewest] = [Math.max(little, big), Math.min(little, big)];
  if (most < 4 || most < head.length / 40 || most < fewest * 4) return undefined;
  return little > big ? 'utf-16le' : 'utf-16be';
}

/** One NUL does not make a log binary. Random bytes are about a tenth control characters. */
export function looksBinary(head: Buffer, encoding: Encoding): boolean {
  const controls = countCodes(head, encoding, isOddControl);
  return controls >= 2 && controls > (head.length / CODECS[encoding].unit) * 0.03;
}

function countCodes(head: Buffer, encoding: Encoding, isCounted: (code: number) => boolean): number {
  const { unit, codeAt } = CODECS[encoding];
  let count = 0;
  for (let at = 0; at < head.length; at += unit) if (isCounted(codeAt(head, at))) count++;
  return count;
}

/** Bell to carriage return, the end-of-file mark, escape and the separators all occur in real text. */
function isOddControl(code: number): boolean {
  return code < 0x07 || (code > 0x0d && code < 0x1a);
}
