/** Chinese characters and their punctuation, which take two columns each. */
const WIDE = /[\u3000-\u9fff\uff01-\uff60]/g;

/**
 * Takes the place of yargs's `string-width` in the bundle. That one compiles Unicode tables on every start,
 * for as long again as Node itself takes, and our help has only ASCII and Chinese.
 */
export default function helpWidth(text: string): number {
  return text.length + (text.match(WIDE)?.length ?? 0);
}
