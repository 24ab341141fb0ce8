/** Turns typed text into canonical text, and may stop once it has more than `limit` UTF-16 units. */
export type Tidy = (text: string, limit?: number) => string;

// Runs of characters to keep. \p{DI} is everything invisible: zero-width characters, BOMs, direction marks.
const VISIBLE = /[^\p{White_Space}\p{DI}]{1,32}/gu;
const VISIBLE_BUT_NOT_DASHES = /[^\p{White_Space}\p{DI}\p{Dash}]{1,32}/gu;

export const tidy: Tidy = (text, limit) => foldRuns(text, VISIBLE_BUT_NOT_DASHES, limit);
export const tidyKeepingDashes: Tidy = (text, limit) => foldRuns(text, VISIBLE, limit);

function foldRuns(text: string, runs: RegExp, limit = Infinity): string {
  if (typeof text !== 'string') throw new TypeError('text must be a string.');
  let result = '';
  runs.lastIndex = 0;
  for (let run = runs.exec(text); run && result.length <= limit; run = runs.exec(text))
    result += fold(run[0]);
  return result;
}

/** Full-width ASCII to half-width, and a-z to A-Z. Not NFKC or `toUpperCase`, which would let ① and ı in. */
export function fold(text: string): string {
  const codes: number[] = [];
  for (let index = 0; index < text.length; index++) {
    let code = text.charCodeAt(index);
    if (code >= 0xff01 && code <= 0xff5e) code -= 0xfee0;
    codes.push(code >= 0x61 && code <= 0x7a ? code - 0x20 : code);
  }
  return String.fromCharCode(...codes);
}
